import { type Command, InvalidArgumentError } from "commander";
import { InputError } from "../../base/input-error.js";
import { withExamples } from "../examples.js";
import { onFile } from "../failure.js";
import { emit, requireOtherFile } from "../output.js";
import { chooseFormat, type OutputFlags, VERDICT_FORMATS, withOutputOptions } from "../solve.js";
import { showStatus } from "../terminal.js";

const LONGEST_LIMIT = 3600;

function seconds(text: string): number {
  if (/^[\d.]+$/.test(text) && Number(text) > 0 && Number(text) <= LONGEST_LIMIT)
    return Number(text);
  throw new InvalidArgumentError(`Give seconds, above 0 and up to ${LONGEST_LIMIT}.`);
}

export function addGrade(program: Command, args: string[]): void {
  const command = program
    .command("grade")
    .description("score a solution by the task's subtasks, and find a small input that breaks it")
    .usage("[options] <solution>\n       railroad grade [options] -- <command> [arg...]")
    .argument("<solution...>", "a .cpp, .c, .java, .py, .js or .ts file; or after --, a command")
    .option("--time-limit <seconds>", "of processor time, for each test", seconds, 2);
  withOutputOptions(command, VERDICT_FORMATS);
  withExamples(command, "grade examples/no-joins.js", "grade --time-limit 10 examples/sorted.py");

  command.action(async (words: string[], flags: OutputFlags & { timeLimit: number }) => {
    const format = chooseFormat(flags, VERDICT_FORMATS);
    const afterDashes = args.includes("--") ? args.length - args.indexOf("--") - 1 : 0;
    if (words.length !== Math.max(1, afterDashes)) {
      throw new InputError(
        "grade takes one file, or a command after --, such as: railroad grade -- python3 solution.py",
      );
    }
    requireOtherFile(flags.output, words);
    const { gradeSolution } = await import("../../judge/solution.js");
    const { gradeJson, gradeText } = await import("../../judge/grade-report.js");

    const solution = afterDashes > 0 ? { command: words } : { file: words[0] };
    const grade = await onFile(words[0], () =>
      gradeSolution(solution, flags.timeLimit, showStatus),
    );
    await emit([format === "json" ? gradeJson(grade) : gradeText(grade)], flags.output);
    if (grade.score < 100) process.exitCode = 1;
  });
}
