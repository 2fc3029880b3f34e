// An input as a solution gets it, with its answer. Making a large one takes longer than most solutions do.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { plan_roller_coaster } from "../models/coaster.js";
import { writeTask } from "../write/task.js";
import type { Input } from "./families.js";
import type { Test } from "./test.js";

/** From this many sections on, a test is worth keeping. */
export const LARGE = 10_000;

export interface Case {
  n: number;
  expected: number;
  input(): Input;
  /** In the task's format. */
  bytes(hasFlag: boolean): Uint8Array;
}

export type CaseOf = (test: Test) => Case;

export function caseOf({ s, t }: Input): Case {
  return {
    n: s.length,
    expected: plan_roller_coaster(s, t),
    input: () => ({ s, t }),
    bytes: (hasFlag) => writeTask(s, t, hasFlag),
  };
}

export const madeAnew: CaseOf = (test) => caseOf(test.input());

/** Makes each large test once. It is kept on disk, since every program takes longer to start from a process that holds more memory. */
export function keptIn(folder: string): CaseOf {
  const kept = new Map<Test, Case>();
  return (test) => {
    const known = kept.get(test);
    if (known) return known;
    const made = madeAnew(test);
    if (test.n < LARGE) return made;
    const file = join(folder, `${kept.size}.in`);
    writeFileSync(file, made.bytes(false));
    kept.set(test, storedCase(test, made.expected, file));
    return made;
  };
}

function storedCase({ n, input }: Test, expected: number, file: string): Case {
  const bytes = (hasFlag: boolean): Uint8Array => {
    const plain = readFileSync(file);
    return hasFlag
      ? Buffer.concat([Buffer.from(`${n} 1`), plain.subarray(String(n).length)])
      : plain;
  };
  return { n, expected, input, bytes };
}
