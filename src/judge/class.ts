// Grades many solutions, one after another, and gives a row for each.

import { InputError } from "../base/input-error.js";
import { displayWidth, printable } from "../values/text.js";
import { csvText } from "../write/csv.js";
import { jsonText } from "../write/json.js";
import { failedToCompile, type Grade } from "./grade.js";
import { gradeObject, timeRemark } from "./grade-report.js";
import { type Grading, gradeSolution } from "./solution.js";
import { SUBTASKS } from "./suite.js";

export type Graded = Grade & { file: string };

export async function gradeClass(
  files: string[],
  { tests, seconds, status }: Grading,
): Promise<Graded[]> {
  // Making a large input takes longer than most solutions do.
  const kept = tests.map((test) => {
    let input: ReturnType<typeof test.input> | undefined;
    return { ...test, input: () => (input ??= test.input()) };
  });
  const grades: Graded[] = [];
  for (const [index, file] of files.entries()) {
    const own = (text: string): void =>
      status(`Solution ${index + 1} of ${files.length}, ${file}: ${text}`);
    const grade = await gradeSolution({ file }, { tests: kept, seconds, status: own }).catch(
      (error) => {
        // A missing compiler or an unreadable file is this solution's trouble alone.
        if (error instanceof InputError || error.syscall) return failedToCompile(error.message);
        throw error;
      },
    );
    grades.push({ file, ...grade });
  }
  return grades;
}

const verdictOf = ({ subtasks }: Grade): string =>
  subtasks.find(({ verdict }) => verdict !== "accepted")?.verdict ?? "accepted";

export function classTable(grades: Graded[], seconds: number): string {
  const titles = ["Score", ...SUBTASKS.map(({ id }) => `Sub ${id}`)];
  const rows = grades.map((grade) => {
    const points = [grade.score, ...grade.subtasks.map((each) => each.points)];
    const isClose = timeRemark(grade, seconds) ? " *" : "";
    return [grade.file, ...points.map(String), verdictOf(grade) + isClose].map(printable);
  });
  const width = Math.max(4, ...rows.map(([file]) => displayWidth(file)));
  const lines = [["File", ...titles, "Verdict"], ...rows].map(([file, ...cells]) =>
    [
      file + " ".repeat(width - displayWidth(file)),
      ...cells.map((cell, at) => cell.padStart(titles[at]?.length ?? 0)),
    ].join("  "),
  );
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
  const header = ["file", "score", ...SUBTASKS.map(({ id }) => `subtask_${id}`), "verdict"];
  const rows = grades.map((grade) => [
    csvText(printable(grade.file), ","),
    grade.score,
    ...grade.subtasks.map(({ points }) => points),
    verdictOf(grade),
  ]);
  const text = [header, ...rows].map((row) => `${row.join()}\n`).join("");
  // Excel needs a byte-order mark to read accents.
  return /[\x80-\uffff]/.test(text) ? `\ufeff${text}` : text;
}

export function classJson(grades: Graded[]): string {
  return `${jsonText(grades.map(gradeObject), 2)}\n`;
}
