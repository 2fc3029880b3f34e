// What a saved workbook says of single jobs: their marks, and the order and the times that they had.

import { type LastPlan, MARK_KINDS, type Mark, type MarkKind } from "../../base/marks.js";
import { EXTRA_NAMES, type Options } from "../../base/options.js";
import { cellText, secondsIn } from "../../values/cell.js";
import { secondsOfSerial } from "../../values/dates.js";
import { rowsFrom, trimmedAt } from "../grid/grid.js";
import { barringColumn, readFilters } from "../jobs/filters.js";
import { JobRefs } from "../jobs/job-refs.js";
import { chooseNameColumn } from "../jobs/name-column.js";
import { findColumns } from "../jobs/named-columns.js";
import { type AddedTitle, WHY_LEFT_OUT } from "../table/added-columns.js";
import type { Table } from "../table/table.js";
import { keyFor } from "./setting-names.js";

/** `rows` are the settings, where a mark goes by its job's name and step. */
export function savedJobs(
  rows: string[][],
  table: Table,
  options: Options,
): { marks: Mark[]; lastPlan: LastPlan } {
  const { profiles } = table;
  const names = (["columns", ...EXTRA_NAMES] as const).filter((name) => name !== "priority");
  const counted = names.flatMap((name) => findColumns(profiles, options[name] ?? []));
  const [priority] = findColumns(profiles, options.priority ?? []);
  const refs = new JobRefs(table, chooseNameColumn(table, counted), counted, priority);
  return {
    marks: [...leftOutMarks(table, refs, options), ...listedMarks(rows, table, refs)],
    lastPlan: lastPlanIn(table, refs),
  };
}

function ourColumn({ profiles }: Table, title: AddedTitle): number {
  return (
    profiles.findLast((each) => each.isOurs && each.title.replace(/_\d+$/, "") === title)?.index ??
    -1
  );
}

function leftOutMarks(table: Table, refs: JobRefs, options: Options): Mark[] {
  const { grid, jobs } = table;
  const [titles = [], ...leftOut] = grid.saved?.leftOut
    ? rowsFrom(grid.saved.leftOut, 0, Infinity)
    : [];
  const barring = barringColumn(table, readFilters(table, options));
  return leftOut.flatMap((row, at): Mark[] => {
    const job = jobs.length - leftOut.length + at;
    const why = cellText(row[titles.indexOf(WHY_LEFT_OUT)]).trim();
    // A filter that still leaves the job out needs no mark.
    if (why.includes("=") && barring(jobs[job])) return [];
    return [{ ...refs.refOf(job), kind: keyFor(MARK_KINDS, why) === "done" ? "done" : "skip" }];
  });
}

function listedMarks(rows: string[][], table: Table, refs: JobRefs): Mark[] {
  const steps = ourColumn(table, "step");
  return rows.flatMap(([label, name = "", step], at) => {
    const kind: MarkKind | undefined = keyFor(MARK_KINDS, label);
    if (!kind) return [];
    // A row may have been copied or written over to make a new job, so its step alone does not tell.
    const job = table.jobs.findIndex(
      (row, each) =>
        trimmedAt(table.grid, row, steps) === step &&
        (refs.refOf(each).name === name || /^Job \d+$/.test(name)),
    );
    const waiting = { name, isOnlyName: true, row: "", copy: at, copies: 0, values: "" };
    return [{ ...(job < 0 ? waiting : refs.refOf(job)), kind }];
  });
}

/** By the steps, since the rows may have been sorted. */
function lastPlanIn(table: Table, refs: JobRefs): LastPlan {
  const [steps, finishes, lateness] = (["step", "finishes_at", "late_by"] as const).map((title) =>
    ourColumn(table, title),
  );
  const planned = Array.from(table.jobs, (row, job) => ({
    row,
    job,
    step: Number(trimmedAt(table.grid, row, steps)),
  }))
    .filter(({ step }) => step > 0)
    .sort((a, b) => a.step - b.step);
  const jobs = planned.map(({ row, job }) => {
    const [finish, late] = [finishes, lateness].map((column) => table.grid.cells.at(row, column));
    return {
      ...refs.plannedRefOf(job),
      finish: typeof finish === "object" ? secondsOfSerial(finish.value) : undefined,
      lateBy: typeof late === "object" ? secondsIn(late) : 0,
    };
  });
  return { jobs, mayStand: true };
}
