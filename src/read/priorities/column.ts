// A priority column as its distinct values, which is all that a way of ranking them gets to see.

import type { Note } from "../../base/input-error.js";
import type { Options } from "../../base/options.js";
import type { DecimalMark } from "../../values/numbers.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";

export interface Value {
  text: string;
  /** Where it first appears. */
  row: number;
}

export interface PriorityColumn {
  table: Table;
  profile: Profile;
  /** Those of the planned jobs, as they first appear. None is blank. */
  values: Value[];
  /** Those that only the jobs that are left out have. They may settle a doubt, and need not fit. */
  others: Value[];
  options: Options & { decimal: DecimalMark };
}

export interface Ranking {
  /** For each value. Lower runs first. */
  ranks: number[];
  /** Each rank is when a day of a known year begins, in seconds from 1970. */
  areDays?: boolean;
  notes?: Note[];
}

/** Undefined where the values are not of its kind. A text is why their order is in doubt all the same. */
export type Ranker = (column: PriorityColumn) => Ranking | string | undefined;

export function spanOf(numbers: number[]): number {
  return numbers.reduce((a, b) => Math.max(a, b)) - numbers.reduce((a, b) => Math.min(a, b));
}

/** Whether two rankings put the values in the same order. */
export function agree(first: number[], second: number[]): boolean {
  const sorted = [...first.keys()].sort((a, b) => first[a] - first[b]);
  const stepOf = (ranks: number[], at: number): number =>
    Math.sign(ranks[sorted[at]] - ranks[sorted[at - 1]]);
  return sorted.every((_, at) => at === 0 || stepOf(first, at) === stepOf(second, at));
}
