// Grades a real solution: builds it in a temporary folder, finds how to call it, and runs it on all cores.

import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { delimiter, extname, join, resolve } from "node:path";
import { InputError } from "../base/input-error.js";
import { onInterrupt } from "../system/interrupt.js";
import { passedInBatches } from "./batches.js";
import { type CaseOf, caseOf } from "./case.js";
import { failedToCompile, type Grade, grade } from "./grade.js";
import { c, cpp } from "./languages/c.js";
import { java } from "./languages/java.js";
import { javascript, typescript } from "./languages/javascript.js";
import { type Language, mentionsFunction, noFunction } from "./languages/language.js";
import { python } from "./languages/python.js";
import { IS_WINDOWS, temporaryIn } from "./process.js";
import type { Status } from "./run-tests.js";
import { SANITIZER_OPTIONS, sanitizerFinding } from "./sanitizer.js";
import type { Test } from "./test.js";
import { runTimed } from "./timed-run.js";
import { chooseWay, describeWay, type WayRunner } from "./ways.js";

export type Solution = { file: string } | { command: string[] };

export interface Grading {
  tests: Test[];
  /** The time limit. */
  seconds: number;
  status: Status;
  caseFor?: CaseOf;
}

export const KNOWN_FILES = ".cpp, .c, .java, .py, .js or .ts file";
const LANGUAGES: [RegExp, Language][] = [
  [/^\.(cpp|cc|cxx|c\+\+)$/, cpp],
  [/^\.c$/, c],
  [/^\.java$/, java],
  [/^\.py$/, python],
  [/^\.[mc]?js$/, javascript],
  [/^\.[mc]?ts$/, typescript],
];
/** The sanitizers slow a program several times over. */
const SANITIZED_SECONDS = 10;

export function gradeSolution(
  solution: Solution,
  { tests, seconds, status, caseFor }: Grading,
): Promise<Grade> {
  return inTemporaryFolder(async (folder) => {
    status("Building the solution");
    const way = await findWay(solution, folder, seconds);
    if ("compileError" in way) return failedToCompile(way.compileError);

    const runners = Array.from({ length: availableParallelism() }, (_, worker) =>
      runnerIn(join(folder, `worker-${worker}`), solution, seconds),
    );
    const passed = await passedInBatches(tests, way, runners, seconds, status);
    const result = await grade(
      tests.filter((test) => !passed.has(test)),
      runners.map((run) => (given) => run(way, given)),
      status,
      caseFor,
    );
    const { counterexample } = result;
    if (counterexample && way.sanitized && "file" in solution) {
      status("Running the failing input under the sanitizers");
      const command = await way.sanitized();
      const run = runnerIn(
        join(folder, "sanitized"),
        solution,
        SANITIZED_SECONDS,
        SANITIZER_OPTIONS,
      );
      const outcome = command && (await run({ ...way, command }, caseOf(counterexample)));
      if (outcome && "detail" in outcome)
        counterexample.sanitizer = sanitizerFinding(outcome.detail, resolve(solution.file));
    }
    return { ...result, how: describeWay(way) };
  });
}

export async function findWay(
  solution: Solution,
  folder: string,
  seconds: number,
): ReturnType<typeof chooseWay> {
  const run = runnerIn(join(folder, "probes"), solution, seconds);
  if ("command" in solution) {
    requireProgram(solution.command[0]);
    return chooseWay([{ command: solution.command, entry: "main" }], run);
  }
  const file = resolve(solution.file);
  const text = readFileSync(file, "latin1");
  const language = languageOf(file) as Language;
  const source = { file, text, folder };
  const way = await chooseWay(language(source), run);
  // Its author meant a function to be called, under some other name.
  return "isSilent" in way && way.isSilent && !mentionsFunction(source) ? noFunction(source) : way;
}

export function languageOf(file: string): Language | undefined {
  return LANGUAGES.find(([pattern]) => pattern.test(extname(file).toLowerCase()))?.[1];
}

/** A file runs in this folder, where it can harm nothing by accident. A command stays where it was typed. */
function runnerIn(folder: string, solution: Solution, seconds: number, variables = {}): WayRunner {
  mkdirSync(folder);
  const [inputFile, outputFile] = [join(folder, "input.txt"), join(folder, "output.txt")];
  const isFile = "file" in solution;
  const env = {
    ...process.env,
    ...(isFile && { ONLINE_JUDGE: "1", EVAL: "1", ...temporaryIn(folder) }),
    ...variables,
  };
  return async ({ command, sendsFlag }, given) => {
    // Some file systems flush a file that is emptied and written again, so it is made anew.
    rmSync(inputFile, { force: true });
    writeFileSync(inputFile, given.bytes(sendsFlag));
    const launch = {
      command,
      inputFile,
      env,
      hasLargeStack: isFile,
      folder: isFile ? folder : undefined,
    };
    const outcome = await runTimed(launch, seconds);
    // Some judges that define EVAL give a solution input.txt, and read output.txt.
    if (!isFile || !existsSync(outputFile)) return outcome;
    const isAnswer =
      "output" in outcome && outcome.output === "" && statSync(outputFile).size < 1000;
    const output = isAnswer ? readFileSync(outputFile, "utf8") : undefined;
    rmSync(outputFile, { recursive: true });
    return output === undefined ? outcome : { ...outcome, output };
  };
}

/** The shell that times a command would report a missing one as a crash. */
function requireProgram(program: string): void {
  if (IS_WINDOWS) return;
  const folders = program.includes("/") ? [""] : (process.env.PATH ?? "").split(delimiter);
  const found = folders.map((folder) => resolve(folder, program)).find(existsSync);
  if (!found) throw new InputError("there is no such program. Check its name, or give its path.");
  accessSync(found, constants.X_OK);
}

export async function inTemporaryFolder<Result>(
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "railroad-"));
  const removeFolder = (): void => {
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // A virus scanner or the solution may have locked a file. The grade matters more.
    }
  };
  const forget = onInterrupt(removeFolder);
  try {
    return await work(folder);
  } finally {
    forget();
    removeFolder();
  }
}
