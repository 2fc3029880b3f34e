// What each language provides: the programs that a solution's file can be made into.

import { existsSync } from "node:fs";
import { InputError } from "../../base/input-error.js";
import { type Ended, runProcess } from "../process.js";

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

export const mentionsFunction = ({ text }: SourceFile): boolean =>
  text.includes("plan_roller_coaster");

/** Runs the tool that a variable names, or else the usual one. */
export function runTool(variable: string, usual: string, args: string[]): Promise<Ended> {
  const named = process.env[variable] ?? "";
  const tool = existsSync(named) ? [named] : wordsIn(variable);
  const command = [...(tool.length > 0 ? tool : [usual]), ...args];
  return runProcess(command, { seconds: BUILD_SECONDS }).catch(() => {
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
