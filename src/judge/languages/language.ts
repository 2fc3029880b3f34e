// What each language provides: the programs that a solution's file can be made into.

import { existsSync } from "node:fs";
import { InputError } from "../../base/input-error.js";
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

/** Runs the tool that a variable names, or else the usual one. Its temporary files go in `folder`, and so go with it. */
export function runTool(
  variable: string,
  usual: string,
  args: string[],
  folder: string,
): Promise<Ended> {
  const named = process.env[variable] ?? "";
  const tool = existsSync(named) ? [named] : wordsIn(variable);
  const command = [...(tool.length > 0 ? tool : [usual]), ...args];
  return runProcess(command, {
    seconds: BUILD_SECONDS,
    env: { ...process.env, ...temporaryIn(folder) },
  }).catch(() => {
    throw new InputError(`${command[0]} was not found. Install it, or name yours in ${variable}.`);
  });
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
