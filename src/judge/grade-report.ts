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

export function gradeText({ score, subtasks, counterexample, how }: Grade): string {
  const rows = subtasks.map(({ id, points, verdict, test, slowest }, index) => {
    const earned = `${points} of ${SUBTASKS[index].points}`.padStart(8);
    const time = (slowest === undefined ? "-" : `${slowest.toFixed(2)} s`).padStart(7);
    return `${String(id).padStart(7)}  ${earned}  ${time}  ${verdict}${test ? ` on test ${test}` : ""}`;
  });
  const blocks = [
    ["Subtask    Points  Slowest  Verdict", ...rows].join("\n"),
    [`Score: ${score} of 100`, ...(how ? [how] : [])].join("\n"),
  ];

  const explained = new Set<string | undefined>();
  for (const { id, verdict, detail, test, generate } of subtasks) {
    const isLarge = Number(/\d+$/.exec(test ?? "")) > MOST_SECTIONS;
    const lines = [
      ...(detail && verdict !== counterexample?.verdict && !explained.has(verdict)
        ? [excerpt(detail)]
        : []),
      ...(generate && (isLarge || verdict === "time limit") && !explained.has(generate)
        ? [`To make its test: ${generate}`]
        : []),
    ];
    explained.add(verdict).add(generate);
    const title = verdict === "compile error" ? "It did not build:\n" : `Subtask ${id}: `;
    if (lines.length > 0) blocks.push(title + lines.join("\n"));
  }
  if (counterexample) blocks.push(...counterexampleBlocks(counterexample));
  return `${blocks.map((block) => block.trimEnd()).join("\n\n")}\n`;
}

/** A program's own words, safe to show, without the frames of what ran it. */
function excerpt(text: string): string {
  const lines = text
    .split(/\r?\n/)
    .filter((line) => !/^\s+at .*(node:internal|reflect\.|RailroadMain)/.test(line));
  const shown = lines.slice(0, MOST_LINES).map((line) => printable(shortened(line, 300)));
  return shown.join("\n") + (lines.length > MOST_LINES ? "\n..." : "");
}

function counterexampleBlocks({
  s,
  t,
  expected,
  actual,
  detail,
  sanitizer,
}: Counterexample): string[] {
  const answer =
    parseAnswer(actual) ?? (actual ? `${quoted(actual)}, which is not an integer` : "nothing");
  const answers = [
    `${detail ? excerpt(detail) : `Your answer:  ${answer}`}\nRight answer: ${expected}`,
    ...(sanitizer ? [`The sanitizers found:\n${excerpt(sanitizer)}`] : []),
  ];
  if (s.length > MOST_SECTIONS) {
    const top = [...s, ...t].reduce((most, speed) => Math.max(most, speed));
    return [
      `The smallest failing input found has ${grouped(s.length)} sections, with speeds up to ${grouped(top)}. --format json gives all of it.`,
      ...answers,
    ];
  }
  const design = coasterReport({ first: Int32Array.from(s), second: Int32Array.from(t) });
  return [
    "The smallest failing input found:",
    new TextDecoder().decode(writeTask(s, t)),
    ...answers,
    // A crash is not about the design.
    ...(detail
      ? []
      : [
          "An optimal design:",
          [...writeTable({ ...design, remarks: () => design.remarks().slice(0, 1) })].join(""),
        ]),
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
