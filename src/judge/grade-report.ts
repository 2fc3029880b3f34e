// A grade as text for a student, and as JSON. The score comes last, so that it stays on the screen.

import { planCoaster } from "../plan/coaster.js";
import { coasterReport } from "../report/coaster.js";
import { counted, grouped, printable, quoted, shortened, wrapped } from "../values/text.js";
import { jsonText } from "../write/json.js";
import { writeTable } from "../write/table.js";
import { writeTask } from "../write/task.js";
import type { Counterexample, Grade } from "./grade.js";
import { parseAnswer } from "./run-tests.js";
import { SUBTASKS } from "./suite.js";
import { CLOSE_RATIO, TO_STANDARD_ERROR } from "./timed-run.js";

const MOST_LINES = 14;
/** Up to this many sections are shown a line each, with their design, and up to the next as two lists. */
const [MOST_ROWS, MOST_SECTIONS] = [8, 50];
/** A share of the time limit that a slower machine may well pass. */
const NEAR_LIMIT = 0.75;

export const BUSY = " (the machine was busy)";

export function isMoreThanAnswer(printed: string): boolean {
  const words = printed.split(/[\s:=]+/);
  return words.length > 1 && words.some((word) => parseAnswer(word) !== undefined);
}

export function gradeText(grade: Grade, seconds: number): string {
  const { score, subtasks, counterexample, how } = grade;
  const blocks = counterexample ? counterexampleBlocks(counterexample) : [];
  const explained = new Set<string | undefined>();
  for (const { id, verdict, detail, test, generate } of subtasks) {
    const isLarge = Number(/\d+$/.exec(test ?? "")) > MOST_SECTIONS;
    const isNew = detail && verdict !== counterexample?.verdict && !explained.has(verdict);
    const isWorthMaking =
      generate && (isLarge || verdict === "time limit") && !explained.has(generate);
    const lines = [
      ...(isNew ? [excerpt(detail)] : []),
      ...(isWorthMaking ? [`To make its test: ${generate}`] : []),
    ];
    explained.add(verdict).add(generate);
    const title = verdict === "compile error" ? "It did not build:\n" : `Subtask ${id}: `;
    if (lines.length > 0) blocks.push(title + lines.join("\n"));
  }

  const rows = subtasks.map(({ id, points, verdict, test, slowest, wasBusy }, index) => {
    const earned = `${points} of ${SUBTASKS[index].points}`.padStart(8);
    const time = (slowest === undefined ? "-" : `${slowest.toFixed(2)} s`).padStart(7);
    return `${String(id).padStart(7)}  ${earned}  ${time}  ${verdict}${test ? ` on test ${printable(test)}` : ""}${wasBusy ? BUSY : ""}`;
  });
  blocks.push(
    ["Subtask    Points  Slowest  Verdict", ...rows].join("\n"),
    [`Score: ${score} of 100`, how, timeRemark(grade, seconds)].filter(Boolean).join("\n"),
  );
  return `${blocks.map((block) => block.trimEnd()).join("\n\n")}\n`;
}

/** Where the time came close to the limit, on either side of it. */
export function timeRemark({ subtasks }: Grade, limit: number): string | undefined {
  const close = subtasks.find(({ slowest = 0, verdict, isClose }) =>
    verdict === "accepted" ? slowest > NEAR_LIMIT * limit : isClose,
  );
  if (!close) return undefined;
  const more = Number((CLOSE_RATIO * limit).toPrecision(2));
  return `It was close: ${close.slowest} s against a limit of ${limit} s. On a busy or slow machine, add --time-limit ${more}.`;
}

/** A program's own words, safe to show, without the frames of what ran it, and with no line more than twice. */
function excerpt(text: string): string {
  const seen = new Map<string, number>();
  const all = text
    .split(/\r?\n/)
    .filter((line) => !/^\s+at .*(node:internal|reflect\.|RailroadMain)/.test(line));
  const fresh = all.filter((line) => {
    seen.set(line, (seen.get(line) ?? 0) + 1);
    return !/\w/.test(line) || (seen.get(line) ?? 0) <= 2;
  });
  // Python names the error in its last line, and the others in their first.
  const kept =
    fresh.length > MOST_LINES
      ? [...fresh.slice(0, MOST_LINES - 2), "...", ...fresh.slice(-2)]
      : fresh;
  const repeats = all.length - fresh.length;
  return [
    ...kept.map((line) => printable(shortened(line, 300))),
    ...(repeats > 0 ? [`(${counted(repeats, "repeated line")} left out)`] : []),
  ].join("\n");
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
    ...(isMoreThanAnswer(actual) ? [`It printed more than its answer. ${TO_STANDARD_ERROR}`] : []),
    ...(sanitizer ? [`The sanitizers found:\n${excerpt(sanitizer)}`] : []),
  ];
  if (s.length > MOST_SECTIONS) {
    const top = [...s, ...t].reduce((most, speed) => Math.max(most, speed));
    const size = `${grouped(s.length)} sections, with speeds up to ${grouped(top)}`;
    return [
      `The smallest failing input found has ${size}. --format json gives all of it.`,
      ...answers,
    ];
  }
  if (s.length > MOST_ROWS) {
    const lists = Object.entries({ s, t }).flatMap(([name, list]) =>
      wrapped(`${name} = [${list.join(", ")}]`, 80),
    );
    return [
      `The smallest failing input found has ${s.length} sections:`,
      lists.join("\n"),
      ...answers,
    ];
  }
  const design = coasterReport(
    planCoaster({ first: Int32Array.from(s), second: Int32Array.from(t) }),
  );
  const table = [...writeTable({ ...design, remarks: () => design.remarks().slice(0, 1) })].join(
    "",
  );
  // A crash is not about the design, and nor is stray output.
  const shown = detail || isMoreThanAnswer(actual) ? [] : ["An optimal design:", table];
  return [
    "The smallest failing input found:",
    new TextDecoder().decode(writeTask(s, t)),
    ...answers,
    ...shown,
  ];
}

/** `actual` is a number where one can hold it, and otherwise the text that was printed. */
export function gradeObject({ counterexample: wrong, ...rest }: Grade): object {
  const isNumber =
    wrong && parseAnswer(wrong.actual) !== undefined && Number.isSafeInteger(Number(wrong.actual));
  return {
    ...rest,
    counterexample: wrong && { ...wrong, actual: isNumber ? Number(wrong.actual) : wrong.actual },
  };
}

export function gradeJson(grade: Grade): string {
  return `${jsonText(gradeObject(grade), 2)}\n`;
}
