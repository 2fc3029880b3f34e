// Jobs that the user names, to put them first or last or to leave them out.

import { InputError, type JobName, type Note, type ReadOptions } from "../../base/input-error.js";
import { listed, quoted } from "../../values/text.js";
import { numberOf, rowNoun, trimmedAt } from "../grid/grid.js";
import { describe, type Profile } from "../table/profiles.js";
import { RowKind } from "../table/row-kinds.js";
import type { Table } from "../table/table.js";

/** The end that each pinned job goes to, in the order given. */
export type Pins = Map<number, "first" | "last">;

export interface NamedJobs {
  /** Without the jobs that are left out. */
  table: Table;
  /** Then, each job's place among all that were listed, so that a job with no name keeps its number. */
  places?: Int32Array;
  pins: Pins;
  notes: Note[];
}

export function applyNamedJobs(
  table: Table,
  names: Profile | undefined,
  options: ReadOptions,
): NamedJobs {
  const { grid, jobs } = table;
  const nameAt = (job: number): string => (names ? trimmedAt(grid, jobs[job], names.index) : "");
  const label = (job: number): string => quoted(nameAt(job) || `Job ${job + 1}`);
  const wishes = (["skip", "first", "last"] as const).flatMap((wish) =>
    (options[wish] ?? []).map((name) => ({ wish, name })),
  );
  const found = findJobs(
    table,
    names,
    wishes.map(({ name }) => name),
    nameAt,
  );
  const wishOf = new Map<number, (typeof wishes)[number]["wish"]>();
  wishes.forEach(({ wish }, at) => {
    const job = found[at];
    if (job === undefined) return;
    const earlier = wishOf.get(job) ?? wish;
    if (earlier !== wish) {
      const both = earlier === "skip" ? `left out and ${wish}` : "first and last";
      throw new InputError(`${label(job)} cannot be both ${both}. Choose one.`);
    }
    wishOf.set(job, wish);
  });

  const skipped = [...wishOf.keys()].filter((job) => wishOf.get(job) === "skip");
  const pins: Pins = new Map();
  for (const [job, wish] of wishOf)
    if (wish !== "skip") pins.set(job - skipped.filter((each) => each < job).length, wish);
  if (skipped.length === 0) return { table, pins, notes: [] };

  const kinds = table.kinds.slice();
  for (const job of skipped) kinds[jobs[job]] = RowKind.Unchosen;
  const places = jobs.map((_, job) => job).filter((job) => wishOf.get(job) !== "skip");
  const notes = [{ text: `Left out, as asked: ${listed(skipped.map(label))}.`, isWarning: true }];
  return { table: { ...table, kinds, jobs: places.map((job) => jobs[job]) }, places, pins, notes };
}

/** One pass over the jobs serves every name. A row that is no longer a job gives undefined. */
function findJobs(
  { grid, jobs }: Table,
  names: Profile | undefined,
  wanted: JobName[],
  nameAt: (job: number) => string,
): (number | undefined)[] {
  const keyOf = (name: string): string => name.trim().toLowerCase();
  const fitting = new Map(
    wanted.flatMap((name) => (typeof name === "string" ? [[keyOf(name), [] as number[]]] : [])),
  );
  for (let job = 0; job < jobs.length && fitting.size > 0; job++) {
    const name = nameAt(job);
    for (const key of name ? [keyOf(name)] : [`${job + 1}`, `job ${job + 1}`])
      fitting.get(key)?.push(job);
  }
  let jobOnLine: Map<number, number> | undefined;
  const onLine = (line: number): number[] => {
    jobOnLine ??= new Map(Array.from(jobs, (row, job) => [numberOf(grid, row), job]));
    return [jobOnLine.get(line) ?? []].flat();
  };

  return wanted.map((name) => {
    if (typeof name === "number") return onLine(name)[0];
    const alike = fitting.get(keyOf(name)) ?? [];
    const exact = alike.filter((job) => nameAt(job) === name.trim());
    const line = Number(/^(?:row|line|item) (\d+)$/i.exec(name)?.[1]);
    const matches = [exact, alike, line ? onLine(line) : []].find(({ length }) => length > 0) ?? [];
    if (matches.length === 1) return matches[0];
    const text = quoted(name);
    if (matches.length === 0) {
      const how = names
        ? `Jobs go by ${describe([names])}, such as ${quoted(nameAt(0))}`
        : `Jobs go by number, from 1 to ${jobs.length}`;
      throw new InputError(`there is no job ${text}. ${how}.`);
    }
    const lines = matches.map((job) => `${rowNoun(grid)} ${numberOf(grid, jobs[job])}`);
    throw new InputError(
      `${text} fits the jobs on ${listed(lines)}. Name one by its place, as "${lines[0]}".`,
    );
  });
}
