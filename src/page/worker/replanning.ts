// What the page needs to mark a job: how to know it again, and how the plan goes on once it is done.

import { type JobRef, type Mark, rowKey } from "../../base/marks.js";
import { type Grid, rowAt } from "../../read/grid/grid.js";
import { JobRefs, keyOfRow } from "../../read/jobs/job-refs.js";
import type { Jobs, OwnSheet } from "../../read/jobs/jobs.js";
import { momentText } from "../../read/moment.js";
import type { Table } from "../../read/table/table.js";
import type { Solved } from "../../report/solve.js";
import { trimmedTexts } from "../../values/cell.js";
import { valueText } from "../../values/text.js";
import type { JobRow } from "../messages.js";
import type { WorkDone } from "../work.js";

/** By a job's place in the list. A job that has a mark keeps the reference that the mark has. */
function referrer(listed: Table, sheet?: OwnSheet): (place: number) => JobRef {
  const refs = new JobRefs(listed, sheet?.names);
  const marks = new Map(sheet?.marks.map((mark, at) => [sheet.marked[at], mark]));
  return (place) => marks.get(place) ?? refs.refOf(place);
}

/** -1 where the job is no longer listed. */
function placeOf(listed: Table, { key, place }: JobRow): number {
  const isIt = (row: number | undefined): boolean =>
    row !== undefined && keyOfRow(listed, row) === key;
  return isIt(listed.jobs[place]) ? place : listed.jobs.findIndex(isIt);
}

export function referenceTo(job: JobRow, listed: Table, sheet?: OwnSheet): JobRef | undefined {
  const place = placeOf(listed, job);
  return place < 0 ? undefined : referrer(listed, sheet)(place);
}

/** The rest of the plan goes on just as it was, so that work which went as planned moves nothing. */
export function doneUpTo(report: Solved, job: JobRow): WorkDone | undefined {
  const { model, jobs, order, timeline, options } = report;
  if (!jobs.sheet) return undefined;
  const { listed, places } = jobs.sheet;
  const inOrder = Array.from(order, (each) => places?.[each] ?? each);
  const step = inOrder.indexOf(placeOf(listed, job));
  if (step < 0) return undefined;
  const refs = inOrder.map(referrer(listed, jobs.sheet));
  const marks = refs.slice(0, step + 1).map((ref): Mark => ({ ...ref, kind: "done" }));
  const lastOrder = refs.slice(step + 1);
  // On a line, the next job has begun by the time that this one is done.
  const hasBegun = model === "flowshop" && lastOrder.length > 0;
  if (hasBegun) marks.push({ ...lastOrder[0], kind: "underWay" });

  const fields: WorkDone["fields"] = {};
  if (timeline) {
    const { origin, unitSeconds } = timeline.clock;
    fields.at = momentText(
      origin + unitSeconds * (hasBegun ? timeline.begins(step + 1) : timeline.finish(step)),
    );
  }
  if (model === "changeover") {
    fields.start = valueText(jobs.second[order[step]], jobs.clock);
    // A cycle's first changeover, from its last job, has been made, and must be made again at the end.
    if (options?.cycle)
      Object.assign(fields, { cycle: "", end: valueText(jobs.first[order[0]], jobs.clock) });
  }
  return { marks, lastOrder, fields };
}

/** The planned jobs as the last plan ran them, and then any new ones. */
export function orderAsBefore({ sheet }: Jobs, lastOrder: JobRef[]): Int32Array | undefined {
  if (!sheet || lastOrder.length === 0) return undefined;
  const { listed, names, places = listed.jobs.keys() } = sheet;
  const planned = new Map(Array.from(places, (place, job) => [place, job]));
  const found = Array.from(new JobRefs(listed, names).find(lastOrder)).flatMap(
    (place) => planned.get(place) ?? [],
  );
  return Int32Array.from(new Set([...found, ...planned.values()]));
}

/** Whether any row looks like one of these jobs. What cannot be read yet may hold them too. */
export function holdsAny(grid: Grid | undefined, jobs: JobRef[]): boolean {
  if (!grid || jobs.length === 0) return jobs.length > 0;
  const known = new Set(jobs.flatMap(({ row, name }) => [row, name]));
  // A list that has been through a download has our columns after its own.
  const widths = [...new Set(jobs.map(({ row }) => row.split("\t").length))];
  for (let row = 0; row < grid.cells.height; row++) {
    const texts = trimmedTexts(rowAt(grid, row));
    const keys = [...texts, ...widths.map((width) => rowKey(texts.slice(0, width)))];
    if (keys.some((key) => key !== "" && known.has(key))) return true;
  }
  return false;
}
