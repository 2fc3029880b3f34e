// What each language provides: the programs that a solution's file can be made into.

import { existsSync } from "node:fs";
import { InputError } from "../../base/input-error.js";
import { shortened } from "../../values/text.js";
import { type Ended, runProcess, temporaryIn } from "../process.js";

const BUILD_SECONDS = 120;

export interface SourceFile {
  /** Absolute. */
  file: string;
  text: string;
  /** A temporary folder to build in. */
  folder: string;
}

export interface Program {
  command: string[];
  /** The task's function is called by a main of ours, which needs no other first line. */
  entry: "main" | "function";
  /** Its input may be one test after another. It then prints a line for each, from a fresh copy of the solution. */
  takesMany?: boolean;
  /** Such as "C++11", where there was a choice. */
  builtAs?: string;
  /** Builds it again so that it names its own faults, where that can be done. */
  sanitized?(): Promise<string[] | undefined>;
}

export interface BuildFailure {
  compileError: string;
}

/** The usual program comes first. Later ones are built only if they are asked for. */
export type Language = (source: SourceFile) => AsyncGenerator<Program | BuildFailure>;

const SIGNATURES: [RegExp, string][] = [
  [/\.c$/i, "long long plan_roller_coaster(int n, int s[], int t[])"],
  [/\.java$/i, "long plan_roller_coaster(int[] s, int[] t)"],
  [/\.py$/i, "def plan_roller_coaster(s, t)"],
  [/[jt]s$/i, "export function plan_roller_coaster(s, t)"],
];
const CPP_SIGNATURE = "long long plan_roller_coaster(std::vector<int> s, std::vector<int> t)";

/** Without its comments. */
export function codeIn({ file, text }: Pick<SourceFile, "file" | "text">): string {
  const comments = /\.py$/i.test(file)
    ? /("""|'{3})[\s\S]*?\1|("[^"\n]*"|'[^'\n]*')|#.*/g
    : /(\/\*)[\s\S]*?\*\/|("[^"\n]*")|\/\/.*/g;
  return text.replace(comments, "$2");
}

export const mentionsFunction = (source: SourceFile): boolean =>
  codeIn(source).includes("plan_roller_coaster");

export function noFunction({ file }: SourceFile): BuildFailure {
  const signature = SIGNATURES.find(([ending]) => ending.test(file))?.[1] ?? CPP_SIGNATURE;
  return {
    compileError: `plan_roller_coaster was not found. Define it as: ${signature}\nOr else read the input and print the answer yourself.`,
  };
}

export interface Tool {
  /** The variable that names it, in place of the usual one. */
  variable: string;
  usual: string;
  /** What to install to get it. */
  from: string;
  /** The flag that asks for its version, and what a working one says to that. */
  version: [string, RegExp];
}

/**
 * Its temporary files go in `folder`, and so go with it. Windows and macOS ship tools that only say to install
 * the real one, so a failure is the solution's only if the tool can name its version.
 */
export async function runTool(
  { variable, usual, from, version: [flag, expected] }: Tool,
  args: string[],
  folder: string,
  hasWorked: (ended: Ended) => boolean = ({ exit }) => exit === 0,
): Promise<Ended> {
  const named = process.env[variable] ?? "";
  const words = existsSync(named) ? [named] : wordsIn(variable);
  const tool = words.length > 0 ? words : [usual];
  const broken = (trouble: string): Error =>
    new InputError(`${tool[0]} ${trouble}. Install ${from}, or name yours in ${variable}.`);
  const run = (...more: string[]): Promise<Ended> =>
    runProcess([...tool, ...more], {
      seconds: BUILD_SECONDS,
      env: { ...process.env, ...temporaryIn(folder) },
    }).catch(() => {
      throw broken("was not found");
    });
  const ended = await run(...args);
  if (hasWorked(ended)) return ended;
  const { exit, output, errors } = await run(flag);
  const said = `${output}${errors}`.trim();
  if (exit === 0 && expected.test(said)) return ended;
  throw broken(
    `does not work${said && `: it says ${JSON.stringify(shortened(said.split("\n")[0], 160))}`}`,
  );
}

/** A variable's words, as a shell would split them. */
export function wordsIn(variable: string): string[] {
  const words = process.env[variable]?.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

export function failureOf({ stopped, errors }: Ended): BuildFailure {
  return {
    compileError: stopped ? `The build was stopped after ${BUILD_SECONDS} s.` : errors.trim(),
  };
}
