// Which of the listed jobs are planned, and which of those are put first or last.

import { InputError, type Note } from "../../base/input-error.js";
import { leavesJobOut, MARK_KINDS, type Mark, type MarkKind } from "../../base/marks.js";
import type { Options } from "../../base/options.js";
import { grouped, listed, quoted } from "../../values/text.js";
import { trimmedAt } from "../grid/grid.js";
import { countingUp } from "../table/line-ranges.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { barringColumn, type Filter, requireValues } from "./filters.js";
import type { JobRefs } from "./job-refs.js";
import { findJobs } from "./named-jobs.js";

const MOST_NAMED = 10;

/** The pinned jobs, in the order in which they run. */
export type Pins = Map<number, MarkKind>;

export interface Choice {
  /** Its jobs are the planned ones. */
  table: Table;
  /** Where those are not just the listed ones: each one's place in the list. */
  places: Int32Array | undefined;
  pins: Pins;
  /** Why the job at this place in `table.leftOut` is not planned. */
  whyOut(at: number): string;
  /** For each mark, its job's place in the list, or -1 while it waits. */
  marked: Int32Array;
}

export function chooseJobs(
  table: Table,
  names: Profile | undefined,
  filters: Filter[],
  options: Options,
  marks: Mark[],
  refs: () => JobRefs,
): { choice: Choice; notes: Note[] } {
  const { grid, jobs } = table;
  const nameAt = (job: number): string => (names ? trimmedAt(grid, jobs[job], names.index) : "");
  const label = (job: number): string => quoted(nameAt(job) || `Job ${job + 1}`);
  const notes = requireValues(table, filters);
  const barring = barringColumn(table, filters);
  const marked = marks.length > 0 ? refs().find(marks) : new Int32Array(0);
  const kinds = new Map(
    marks.flatMap(({ kind }, at) => (marked[at] < 0 ? [] : [[marked[at], kind]])),
  );

  notes.push(...otherWorkNotes(marks, marked, refs));

  const wishes = (["skip", "first", "last"] as const).flatMap((kind) =>
    (options[kind] ?? []).map((name) => ({ kind, name })),
  );
  const named = findJobs(
    table,
    names,
    wishes.map(({ name }) => name),
    nameAt,
  );
  wishes.forEach(({ kind }, at) => {
    const job = named[at];
    const earlier = kinds.get(job) ?? (barring(jobs[job]) ? "skip" : kind);
    if (earlier !== kind) {
      const both = earlier === "skip" ? `left out and ${kind}` : "first and last";
      throw new InputError(`${label(job)} cannot be both ${both}. Choose one.`);
    }
    kinds.set(job, kind);
  });

  const isOut = new Uint8Array(jobs.length);
  for (let job = 0; job < jobs.length && filters.length > 0; job++)
    if (barring(jobs[job])) isOut[job] = 1;
  for (const [job, kind] of kinds) if (leavesJobOut(kind)) isOut[job] = 1;
  const ofKind = (wanted: MarkKind): number[] =>
    [...kinds.keys()].filter((job) => kinds.get(job) === wanted && !isOut[job]);
  const underWay = ofKind("underWay");
  const isAll = underWay.length === 0 && !isOut.includes(1);
  const all = countingUp(0, jobs.length);
  const out = isAll ? new Int32Array(0) : all.filter((job) => isOut[job]);
  // The order as listed could not go on in any other way than with the job that has begun.
  const places = isAll
    ? all
    : Int32Array.from([
        ...underWay,
        ...all.filter((job) => !isOut[job] && !underWay.includes(job)),
      ]);
  const planned = new Int32Array(jobs.length).fill(-1);
  for (let at = 0; at < places.length; at++) planned[places[at]] = at;

  const asked = out.filter((job) => kinds.get(job) !== "done");
  const labels = Array.from(asked.subarray(0, MOST_NAMED), label);
  if (asked.length > MOST_NAMED) labels.push(`${grouped(asked.length - MOST_NAMED)} more`);
  if (asked.length > 0)
    notes.push({ text: `Left out, as asked: ${listed(labels)}.`, isWarning: true });

  const pinned = [...underWay, ...ofKind("first"), ...ofKind("last")];
  const choice: Choice = {
    table: isAll
      ? table
      : { ...table, jobs: places.map((job) => jobs[job]), leftOut: out.map((job) => jobs[job]) },
    places: isAll ? undefined : places,
    pins: new Map(pinned.map((job) => [planned[job], kinds.get(job) as MarkKind])),
    whyOut(at) {
      const kind = kinds.get(out[at]);
      if (kind && leavesJobOut(kind)) return MARK_KINDS[kind];
      const { title, index } = barring(jobs[out[at]]) as Profile;
      return `${title || `Column ${index + 1}`} = ${trimmedAt(grid, jobs[out[at]], index)}`;
    },
    marked,
  };
  return { choice, notes };
}

/** About the done marks that found no job, although one job has their name. */
export function otherWorkNotes(marks: Mark[], marked: Int32Array, refs: () => JobRefs): Note[] {
  const again = marks.filter(
    (mark, at) => mark.kind === "done" && marked[at] < 0 && refs().onlyNamed(mark) !== undefined,
  );
  if (again.length === 0) return [];
  const [verb, it] = again.length > 1 ? ["were", "them"] : ["was", "it"];
  const text = `${listed(again.map(({ name }) => quoted(name)))} ${verb} marked done, but the list now has other values for ${it}, so that work is planned.`;
  return [{ text, isWarning: true }];
}
