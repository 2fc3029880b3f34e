// Which of the listed jobs are planned, and which of those are put first or last.

import { InputError, type Note, type ReadOptions } from "../../base/input-error.js";
import { grouped, listed, quoted } from "../../values/text.js";
import { trimmedAt } from "../grid/grid.js";
import { countingUp } from "../table/line-ranges.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { barringColumn, type Filter, requireValues } from "./filters.js";
import { findJobs } from "./named-jobs.js";

const MOST_NAMED = 10;

/** The end that each pinned job goes to, in the order given. */
export type Pins = Map<number, "first" | "last">;

export interface Choice {
  /** Its jobs are the planned ones. */
  table: Table;
  /** Where some are left out: each planned job's place among all that were listed. */
  places?: Int32Array;
  pins: Pins;
  notes: Note[];
}

export function chooseJobs(
  table: Table,
  names: Profile | undefined,
  filters: Filter[],
  options: ReadOptions,
): Choice {
  const { grid, jobs } = table;
  const nameAt = (job: number): string => (names ? trimmedAt(grid, jobs[job], names.index) : "");
  const label = (job: number): string => quoted(nameAt(job) || `Job ${job + 1}`);
  const notes = requireValues(table, filters);
  const isOut = new Uint8Array(jobs.length);
  const barring = barringColumn(table, filters);
  for (let job = 0; job < jobs.length && filters.length > 0; job++)
    if (barring(jobs[job])) isOut[job] = 1;

  const wishes = (["skip", "first", "last"] as const).flatMap((wish) =>
    (options[wish] ?? []).map((name) => ({ wish, name })),
  );
  const found = findJobs(
    table,
    names,
    wishes.map(({ name }) => name),
    nameAt,
  );
  const pins: Pins = new Map();
  wishes.forEach(({ wish }, at) => {
    const job = found[at];
    if (job === undefined) return;
    if (wish === "skip") isOut[job] = 1;
    else if (!isOut[job] && (pins.get(job) ?? wish) === wish) pins.set(job, wish);
    else {
      const both = isOut[job] ? `left out and ${wish}` : "first and last";
      throw new InputError(`${label(job)} cannot be both ${both}. Choose one.`);
    }
  });
  if (!isOut.includes(1)) return { table, pins, notes };

  const [places, out] = [0, 1].map((side) =>
    countingUp(0, jobs.length).filter((job) => isOut[job] === side),
  );
  const labels = Array.from(out.subarray(0, MOST_NAMED), label);
  if (out.length > MOST_NAMED) labels.push(`${grouped(out.length - MOST_NAMED)} more`);
  notes.push({ text: `Left out, as asked: ${listed(labels)}.`, isWarning: true });
  return {
    table: { ...table, jobs: places.map((job) => jobs[job]), leftOut: out.map((job) => jobs[job]) },
    places,
    pins: new Map([...pins].map(([job, end]) => [places.indexOf(job), end])),
    notes,
  };
}
