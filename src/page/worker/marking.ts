// What becomes of the marks and the start: when a job is marked, and when the list changes under them.

import { type JobRef, type Mark, type MarkKind, rowKey } from "../../base/marks.js";
import { type Grid, rowAt } from "../../read/grid/grid.js";
import { otherWorkNotes } from "../../read/jobs/choice.js";
import { JobRefs, keyOfRow } from "../../read/jobs/job-refs.js";
import type { OwnSheet } from "../../read/jobs/jobs.js";
import type { Table } from "../../read/table/table.js";
import type { Solved } from "../../report/solve.js";
import { trimmedTexts } from "../../values/cell.js";
import { valueText } from "../../values/text.js";
import type { JobRow, Problem } from "../messages.js";
import type { Amendment } from "../work.js";
import { placesInOrder, planFrom, timeText } from "./last-plan.js";
import { startOfDues } from "./reader.js";

/** -1 where the job is no longer listed. */
function placeOf(listed: Table, { key, place }: JobRow): number {
  const isIt = (row: number | undefined): boolean =>
    row !== undefined && keyOfRow(listed, row) === key;
  return isIt(listed.jobs[place]) ? place : listed.jobs.findIndex(isIt);
}

/** Each as its job stands now. Those on the jobs at these places are left out. */
function otherMarks({ marks, marked, refs }: OwnSheet, places: number[] = []): Mark[] {
  const replaced = new Set(places);
  return marks.flatMap((mark, at) => {
    if (replaced.has(marked[at])) return [];
    return marked[at] < 0 ? mark : { ...refs().refOf(marked[at]), kind: mark.kind };
  });
}

/** Without a sheet, the list could not be read, and a row with a bad cell can still be left out. */
export function withMark(
  job: JobRow,
  kind: MarkKind,
  table: Table,
  sheet: OwnSheet | undefined,
  { marks }: Problem,
): Amendment | undefined {
  const place = placeOf(sheet?.listed ?? table, job);
  if (place < 0) return undefined;
  const mark = { ...(sheet?.refs() ?? new JobRefs(table)).refOf(place), kind };
  const others = sheet ? otherMarks(sheet, [place]) : marks;
  // The job that was put first most recently runs first, and likewise last.
  return { marks: kind === "first" ? [mark, ...others] : [...others, mark] };
}

/** -1 where it is not planned. */
export function stepOf(report: Solved, job: JobRow): number {
  const { sheet } = report.jobs;
  return sheet ? placesInOrder(report).indexOf(placeOf(sheet.listed, job)) : -1;
}

/** The rest of the plan goes on just as it was, so that work which went as planned moves nothing. */
export function doneUpTo(report: Solved, step: number, problem: Problem): Amendment | undefined {
  const { model, jobs, order, timeline, options } = report;
  if (!jobs.sheet || step < 0) return undefined;
  const { refs } = jobs.sheet;
  // On a line, the next job has begun by the time that this one is done.
  const hasBegun = model === "flowshop" && step + 1 < order.length;
  const places = placesInOrder(report).slice(0, step + (hasBegun ? 2 : 1));
  const marks = places.map(
    (place, at): Mark => ({ ...refs().refOf(place), kind: at > step ? "underWay" : "done" }),
  );

  const fields: Amendment["fields"] = {};
  if (timeline)
    fields.at = timeText(timeline, hasBegun ? timeline.begins(step + 1) : timeline.finish(step));
  if (model === "changeover") {
    fields.start = valueText(jobs.second[order[step]], jobs.clock);
    // A cycle's first changeover, from its last job, has been made, and must be made again at the end.
    if (options?.cycle)
      Object.assign(fields, { cycle: "", end: valueText(jobs.first[order[0]], jobs.clock) });
  }
  return {
    marks: [...otherMarks(jobs.sheet, places).filter(({ kind }) => kind !== "underWay"), ...marks],
    fields,
    lastPlan: planFrom(report, step + 1, hasBegun),
    begun: startOfDues(problem),
  };
}

/** What must change before the list is planned, if anything. */
export function amendmentFor(
  sheet: OwnSheet,
  { model, isListNew, lastPlan }: Problem,
): Amendment | undefined {
  if (model === "coaster") return undefined;
  const { jobs, clearAt } = lastPlan;
  // Another job could otherwise start so soon that it meets the last done one on machine 2.
  if (model === "flowshop" && clearAt && !isPlanned(sheet, jobs[0])) {
    const { marks, problems = [] } = isListNew ? forNewList(sheet) : { marks: otherMarks(sheet) };
    return {
      marks: marks.filter(({ kind }) => kind !== "underWay"),
      problems,
      fields: { at: clearAt },
      lastPlan: { jobs, mayStand: false },
    };
  }
  return isListNew ? forNewList(sheet) : undefined;
}

function isPlanned({ refs, places }: OwnSheet, job: JobRef): boolean {
  const [place] = refs().find([job]);
  return place >= 0 && (places?.includes(place) ?? true);
}

/** A done mark ends when a whole list arrives without its job. */
function forNewList(sheet: OwnSheet): Amendment {
  const hasEnded = ({ kind }: Mark, at: number): boolean => kind === "done" && sheet.marked[at] < 0;
  return {
    marks: otherMarks(sheet).filter((mark, at) => !hasEnded(mark, at)),
    problems: otherWorkNotes(sheet.marks, sheet.marked, sheet.refs).map(({ text }) => text),
  };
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
