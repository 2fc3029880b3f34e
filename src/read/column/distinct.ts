// A column of priorities or due dates as its distinct values, which is all that a way of ranking them gets to see.

import type { Note } from "../../base/input-error.js";
import type { Options } from "../../base/options.js";
import { type Cell, cellText } from "../../values/cell.js";
import { formatParts } from "../../values/number-format.js";
import type { DecimalMark } from "../../values/numbers.js";
import { isPhrase, withoutSigns } from "../../values/vocabulary.js";
import { isEmptyDate } from "../../values/written-dates.js";
import { trimmedAt } from "../grid/grid.js";
import type { Profile } from "../table/profiles.js";
import { everyJob, type Table } from "../table/table.js";

export interface Value {
  text: string;
  /** Where it first appears. */
  row: number;
  /** How many listed jobs have it. */
  count: number;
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
  /** For each value. Lower runs first, and Infinity is a blank. */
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

/** `valueOfJob` is -1 for a blank, which a dash is too. */
export function distinctValues(
  table: Table,
  profile: Profile,
  options: PriorityColumn["options"],
): { column: PriorityColumn; valueOfJob: Int32Array } {
  const { grid, jobs } = table;
  const places = new Map<string, number>();
  const all: Value[] = [];
  const found = everyJob(table).map((row) => {
    const text = trimmedAt(grid, row, profile.index);
    if (/^[-–—]*$/.test(text) && !(text && options.priorityOrder?.includes(text))) return -1;
    // A workbook may have a number's unit, or a date's midnight, only in its format.
    const cell = grid.cells.at(row, profile.index);
    const key = typeof cell === "object" ? text + cell.format : text;
    if (!places.has(key)) places.set(key, all.push({ text, row, count: 0 }) - 1);
    const at = places.get(key) ?? -1;
    all[at].count++;
    return at;
  });
  const valueOfJob = found.subarray(0, jobs.length);
  const count = 1 + valueOfJob.reduce((most, at) => Math.max(most, at), -1);
  const [values, others] = [all.slice(0, count), all.slice(count)];
  return { column: { table, profile, values, others, options }, valueOfJob };
}

export function isUrgent(text: string): boolean {
  return isPhrase(withoutSigns(text), "urgent");
}

/** A workbook's day 0 has no date in its text, if its format shows a clock. */
export function isNoDate(cell: Cell): boolean {
  if (typeof cell === "object" && cell.value === 0) return formatParts(cell.format).hasCalendar;
  return isEmptyDate(cellText(cell).trim());
}
