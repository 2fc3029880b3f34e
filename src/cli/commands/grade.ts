import { statSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import { InputError } from "../../base/input-error.js";
import type { Found } from "../../judge/class-folder.js";
import { allTests } from "../../judge/suite.js";
import type { Format } from "../../write/write.js";
import { indented } from "../advice.js";
import { onFile } from "../failure.js";
import type { OutputFlags } from "../flags.js";
import { emit, requireOtherFile } from "../output.js";
import { chooseFormat } from "../solve.js";
import { note, showStatus } from "../terminal.js";
import { withExamples, withOutputOptions } from "./options.js";

const LONGEST_LIMIT = 3600;
const FORMATS: Format[] = ["table", "csv", "json"];
const UNGRADED = {
  passedOver:
    "Passed over, as build folders, or files that only call or serve a solution beside them:",
  missing: "No solution was found in these. Unpack any archive:",
};

interface Flags extends OutputFlags {
  timeLimit: number;
  tests?: string;
}

function seconds(text: string): number {
  if (/^[\d.]+$/.test(text) && Number(text) > 0 && Number(text) <= LONGEST_LIMIT)
    return Number(text);
  throw new InvalidArgumentError(`Give seconds, above 0 and up to ${LONGEST_LIMIT}.`);
}

export function addGrade(program: Command, args: string[]): void {
  const command = program
    .command("grade")
    .description("score solutions by the task's subtasks, and find a small input that breaks one")
    .usage("[options] <file or folder...>\n       railroad grade [options] -- <command> [arg...]")
    .argument(
      "<solution...>",
      ".cpp, .c, .java, .py, .js or .ts files, or folders of them; or after --, a command",
    )
    .option("--time-limit <seconds>", "of processor time, for each test", seconds, 2)
    .option("--tests <folder>", "more inputs, beside ours: .in files, and files with no extension");
  withOutputOptions(command, FORMATS);
  withExamples(
    command,
    "grade examples/no-joins.js",
    "grade --time-limit 10 examples/no-joins.js examples/sorted.py",
  );

  command.action((words: string[], flags: Flags) => {
    const afterDashes = args.includes("--") ? args.length - args.indexOf("--") - 1 : 0;
    if (afterDashes === 0 || afterDashes === words.length)
      return runGrade(words, afterDashes > 0, flags);
    throw new InputError(
      "grade takes files, or a command after --, such as: railroad grade -- python3 solution.py",
    );
  });
}

async function runGrade(words: string[], isCommand: boolean, flags: Flags): Promise<void> {
  const format = chooseFormat(flags, FORMATS);
  const { solutionsAt } = await import("../../judge/class-folder.js");
  const { testsIn } = await import("../../judge/own-tests.js");
  const found: Found[] = [];
  for (const word of isCommand ? [] : words)
    found.push(await onFile(word, () => solutionsAt(word)));
  const files = new Set(found.flatMap(({ solutions }) => solutions));
  requireOtherFile(flags.output, [...words, ...files]);
  const { tests: folder, timeLimit } = flags;
  const own = folder === undefined ? undefined : await onFile(folder, () => testsIn(folder));
  for (const [kind, text] of Object.entries(UNGRADED) as [keyof typeof UNGRADED, string][]) {
    const paths = found.flatMap((each) => each[kind]).filter((path) => !files.has(path));
    if (paths.length > 0) note(`note: ${text}`, ...indented(paths));
  }
  for (const text of own?.notes ?? []) note(`note: ${text}`);
  const grading = { tests: allTests(own?.tests), seconds: timeLimit, status: showStatus };

  const { classCsv, classJson, classTable, gradeClass } = await import("../../judge/class.js");
  if (!isCommand && (words.length > 1 || statSync(words[0]).isDirectory())) {
    const grades = await gradeClass([...files], grading, note);
    const write = format === "table" ? classTable : format === "csv" ? classCsv : classJson;
    if (grades.some(({ score }) => score < 100)) process.exitCode = 1;
    return emit([write(grades, timeLimit)], flags.output);
  }
  const { gradeSolution } = await import("../../judge/solution.js");
  const { gradeJson, gradeText } = await import("../../judge/grade-report.js");
  const grade = await onFile(words[0], () =>
    gradeSolution(isCommand ? { command: words } : { file: words[0] }, grading),
  );
  const write = format === "table" ? gradeText : gradeJson;
  if (grade.score < 100) process.exitCode = 1;
  await emit(
    [format === "csv" ? classCsv([{ file: words.join(" "), ...grade }]) : write(grade, timeLimit)],
    flags.output,
  );
}
