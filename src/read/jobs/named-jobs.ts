// Finds the jobs that the user names.

import { InputError } from "../../base/input-error.js";
import { listed, quoted } from "../../values/text.js";
import { numberOf, rowNoun } from "../grid/grid.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";

/** One pass over the jobs serves every name. */
export function findJobs(
  { grid, jobs }: Table,
  names: Profile | undefined,
  wanted: string[],
  nameAt: (job: number) => string,
): number[] {
  const keyOf = (name: string): string => name.trim().toLowerCase();
  const fitting = new Map(wanted.map((name) => [keyOf(name), [] as number[]]));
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
