// A grade as text for a student, and as JSON.

import { coasterReport } from "../report/coaster.js";
import { grouped, printable, quoted, shortened } from "../values/text.js";
import { jsonText } from "../write/json.js";
import { writeTable } from "../write/table.js";
import { writeTask } from "../write/task.js";
import { type Counterexample, type Grade, parseAnswer } from "./grade.js";
import { SUBTASKS } from "./suite.js";

const MOST_LINES = 30;
const MOST_SECTIONS = 50;

export function gradeText({ score, subtasks, counterexample }: Grade): string {
  const rows = subtasks.map(({ id, points, verdict, test }, index) => {
    const earned = `${points} of ${SUBTASKS[index].points}`.padStart(8);
    return `${String(id).padStart(7)}  ${earned}  ${verdict}${test ? ` on test ${test}` : ""}`;
  });
  const blocks = [["Subtask    Points  Verdict", ...rows].join("\n"), `Score: ${score} of 100`];

  const explained = new Set<string>();
  for (const { id, verdict, detail } of subtasks) {
    if (!detail || explained.has(verdict)) continue;
    explained.add(verdict);
    const lines = detail.split(/\r?\n/).filter((line) => !/^\s+at .*node:internal/.test(line));
    const shown = lines.slice(0, MOST_LINES).map((line) => printable(shortened(line, 300)));
    const title = verdict === "compile error" ? "It did not build:\n" : `Subtask ${id}: `;
    blocks.push(title + shown.join("\n") + (lines.length > MOST_LINES ? "\n..." : ""));
  }
  if (counterexample) blocks.push(...counterexampleBlocks(counterexample));
  return `${blocks.map((block) => block.trimEnd()).join("\n\n")}\n`;
}

function counterexampleBlocks({ s, t, expected, actual }: Counterexample): string[] {
  const answer =
    parseAnswer(actual) ?? (actual ? `${quoted(actual)}, which is not an integer` : "nothing");
  const answers = `Your answer:  ${answer}\nRight answer: ${expected}`;
  if (s.length > MOST_SECTIONS) {
    return [
      `The smallest failing input found has ${grouped(s.length)} sections. --format json gives all of it.`,
      answers,
    ];
  }
  const design = coasterReport({ first: Int32Array.from(s), second: Int32Array.from(t) });
  return [
    "The smallest failing input found:",
    new TextDecoder().decode(writeTask(s, t)),
    answers,
    "An optimal design:",
    [...writeTable({ ...design, remarks: () => design.remarks().slice(0, 1) })].join(""),
  ];
}

/** `actual` is a number where one can hold it, and otherwise the text that was printed. */
export function gradeJson({ counterexample: wrong, ...rest }: Grade): string {
  const isNumber =
    wrong && parseAnswer(wrong.actual) !== undefined && Number.isSafeInteger(Number(wrong.actual));
  const counterexample = wrong && {
    ...wrong,
    actual: isNumber ? Number(wrong.actual) : wrong.actual,
  };
  return `${jsonText({ ...rest, counterexample }, 2)}\n`;
}
