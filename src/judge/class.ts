// Grades many solutions, one after another, and gives a row for each.

import { resolve } from "node:path";
import { displayWidth, padded, printable, quoted, shortened } from "../values/text.js";
import { csvText } from "../write/csv.js";
import { jsonText } from "../write/json.js";
import { keptIn } from "./case.js";
import { failedToCompile, type Grade } from "./grade.js";
import { BUSY, gradeObject, isMoreThanAnswer, timeRemark } from "./grade-report.js";
import { parseAnswer } from "./run-tests.js";
import { type Grading, gradeSolution, inTemporaryFolder } from "./solution.js";
import { SUBTASKS } from "./suite.js";
import { TO_STANDARD_ERROR } from "./timed-run.js";

const TABLE_WIDTH = 100;
/** What the other columns leave of that. */
const FILE_WIDTH = 48;

export type Graded = Grade & { file: string };

/** `tell` hears of each score as it comes, so that none is lost if the run is stopped. */
export function gradeClass(
  files: string[],
  grading: Grading,
  tell: (text: string) => void,
): Promise<Graded[]> {
  return inTemporaryFolder(async (folder) => {
    const caseFor = keptIn(folder);
    const grades: Graded[] = [];
    for (const [index, file] of files.entries()) {
      const status = (text: string): void =>
        grading.status(`Solution ${index + 1} of ${files.length}, ${file}: ${text}`);
      const grade = await gradeSolution({ file }, { ...grading, status, caseFor }).catch(
        (error) => {
          // An unreadable file is this solution's trouble alone. A broken tool is not.
          if (error.syscall) return failedToCompile(error.message);
          throw error;
        },
      );
      grades.push({ file, ...grade });
      tell(
        `${index + 1} of ${files.length}: ${file}: ${grade.score}, ${verdictOf(grade)}${busyIn(grade)}`,
      );
    }
    return grades;
  });
}

const verdictOf = ({ subtasks }: Grade): string =>
  subtasks.find(({ verdict }) => verdict !== "accepted")?.verdict ?? "accepted";

const busyIn = ({ subtasks }: Grade): string =>
  subtasks.some(({ wasBusy }) => wasBusy) ? BUSY : "";

/** Why it does not have full marks, in one line. */
function detailOf({ file, subtasks, counterexample }: Graded): string {
  const { verdict, detail = "", test } = subtasks.find((each) => each.verdict !== "accepted") ?? {};
  const lines = detail.split("\n").map((line) => line.trim());
  if (verdict === "compile error") {
    const line = lines.find((each) => /\w*error\b|undefined reference/i.test(each)) ?? lines[0];
    return line.replace(`${resolve(file)}:`, "line ");
  }
  if (!verdict) return "";
  const { actual } = counterexample?.verdict === verdict ? counterexample : { actual: "0" };
  if (detail || parseAnswer(actual) !== undefined)
    return `test ${test}${detail && `: ${lines[0]}`}`;
  if (actual === "") return `test ${test}: it printed nothing`;
  if (!isMoreThanAnswer(actual)) return `test ${test}: it printed no integer: ${quoted(actual)}`;
  return `test ${test}: it printed more than the answer: ${quoted(actual)}. ${TO_STANDARD_ERROR}`;
}

/** Paths that are too long lose the folders that all share, and then their middles. */
function fittedPaths(paths: string[]): string[] {
  let rests = paths;
  const folderOf = (path: string): string => /^[^/\\]*[/\\]/.exec(path)?.[0] ?? "";
  const isLong = (path: string): boolean => displayWidth(path) > FILE_WIDTH - 2;
  while (
    rests.some(isLong) &&
    rests.every((path) => folderOf(path) && folderOf(path) === folderOf(rests[0]))
  )
    rests = rests.map((path) => path.slice(folderOf(path).length));
  return rests.map((rest) => {
    const path = rests === paths ? rest : `…/${rest}`;
    const letters = [...path];
    for (let kept = FILE_WIDTH; displayWidth(path) > FILE_WIDTH; kept--) {
      const [head, tail] = [Math.ceil(0.6 * kept), Math.floor(0.4 * kept)];
      const cut = `${letters.slice(0, head).join("")}…${letters.slice(-tail).join("")}`;
      if (displayWidth(cut) <= FILE_WIDTH) return cut;
    }
    return path;
  });
}

export function classTable(grades: Graded[], seconds: number): string {
  const titles = ["Score", ...SUBTASKS.map(({ id }) => `Sub ${id}`)];
  const paths = fittedPaths(grades.map(({ file }) => printable(file)));
  const rows = grades.map((grade, at) => {
    const points = [grade.score, ...grade.subtasks.map((each) => each.points)];
    const isClose = timeRemark(grade, seconds) ? " *" : "";
    return [paths[at], ...points.map(String), verdictOf(grade) + busyIn(grade) + isClose];
  });
  const width = Math.max(4, ...rows.map(([file]) => displayWidth(file)));
  const lines = [["File", ...titles, "Verdict"], ...rows].map(([file, ...cells]) =>
    [padded(file, width), ...cells.map((cell, at) => cell.padStart(titles[at]?.length ?? 0))].join(
      "  ",
    ),
  );
  grades.forEach((grade, at) => {
    const [detail, advice] = detailOf(grade).split(new RegExp(` (?=${TO_STANDARD_ERROR}$)`));
    for (const text of [detail, advice])
      if (text) lines[at + 1] += `\n  ${printable(shortened(text, TABLE_WIDTH - 2))}`;
  });
  const full = grades.filter(({ score }) => score === 100).length;
  const remarks = [
    `${full} of ${grades.length} have 100 points.${full < grades.length ? " Grade one alone to see where it goes wrong." : ""}`,
    ...(grades.some((grade) => timeRemark(grade, seconds))
      ? ["* Close to the time limit, which --time-limit changes."]
      : []),
  ];
  return `${lines.join("\n")}\n\n${remarks.join("\n")}\n`;
}

export function classCsv(grades: Graded[]): string {
  const header = [
    "file",
    "score",
    ...SUBTASKS.map(({ id }) => `subtask_${id}`),
    "verdict",
    "detail",
  ];
  const rows = grades.map((grade) => [
    csvText(printable(grade.file), ","),
    grade.score,
    ...grade.subtasks.map(({ points }) => points),
    verdictOf(grade),
    csvText(printable(detailOf(grade) + busyIn(grade)), ","),
  ]);
  const text = [header, ...rows].map((row) => `${row.join()}\n`).join("");
  // Excel needs a byte-order mark to read accents.
  return /[\x80-\uffff]/.test(text) ? `\ufeff${text}` : text;
}

export function classJson(grades: Graded[]): string {
  return `${jsonText(grades.map(gradeObject), 2)}\n`;
}
