// What becomes of the marks, the start and the plan when the planner asks something of one job.

import type { Mark, MarkKind } from "../../base/marks.js";
import type { ShownPlan } from "../../base/shown-plan.js";
import { JobRefs, keyOfRow } from "../../read/jobs/job-refs.js";
import { listedPlace, type OwnSheet } from "../../read/jobs/jobs.js";
import { momentText } from "../../read/moment.js";
import type { Table } from "../../read/table/table.js";
import type { AnyReport } from "../../report/describe.js";
import type { JobRequest, JobRow, Query } from "../state/messages.js";
import type { Revision } from "../state/work.js";
import { startOfDues } from "./reader.js";
import type { Replanned } from "./replan.js";
import { stepsOf } from "./shown-plan.js";

/** -1 where the job is no longer listed. */
export function placeOf(listed: Table, { key, place }: JobRow): number {
  const isIt = (row: number | undefined): boolean =>
    row !== undefined && keyOfRow(listed, row) === key;
  return isIt(listed.jobs[place]) ? place : listed.jobs.findIndex(isIt);
}

/** Each as its job stands now. Those on the jobs at these places are left out. */
export function otherMarks({ marks, marked, refs }: OwnSheet, places: number[] = []): Mark[] {
  const replaced = new Set(places);
  return marks.flatMap((mark, at) => {
    if (replaced.has(marked[at])) return [];
    return marked[at] < 0 ? mark : { ...refs().refOf(marked[at]), kind: mark.kind };
  });
}

/** -1 where it is not planned. */
export function stepOf({ jobs, order }: AnyReport, job: JobRow): number {
  const place = jobs.sheet ? placeOf(jobs.sheet.listed, job) : -1;
  return order.findIndex((each) => listedPlace(jobs, each) === place);
}

export function revisionFor(
  request: JobRequest,
  { report, shown }: Replanned,
  query: Query,
): Revision | undefined {
  const { sheet } = report.jobs;
  const step = stepOf(report, request.job);
  if (!sheet || step < 0) return undefined;
  if (request.kind === "move") {
    const to = typeof request.to === "number" ? step + request.to : stepOf(report, request.to);
    if (to === step || !shown.steps[to]) return undefined;
    const isFirstMoved = Math.min(step, to) === 0;
    const marks = query.marks.filter(({ kind }) => kind !== "underWay" || !isFirstMoved);
    return { marks, plan: withMove(shown, step, to) };
  }
  const { job, kind } = request;
  if (kind === "keep")
    return {
      plan: { ...shown, keptUpTo: step + 1, ...(step + 1 < shown.keptUpTo && { settings: "" }) },
    };
  // The next job is not done out of turn.
  if (kind === "doneUpTo" || (kind === "done" && step === 0)) {
    const steps = stepsOf(report);
    const done = steps.slice(0, step + 1).map(({ place }) => place);
    return goneOn({ ...shown, steps }, step + 1, sheet, steps[step + 1]?.place, query, done);
  }
  const { name = job.name, leaves: state } = shown.steps[step] ?? {};
  const plan = {
    ...shown,
    // A job that is put first or last again is so anew.
    steps: shown.steps.map((each, at) =>
      at === step && each.pin === kind ? { ...each, pin: undefined } : each,
    ),
    ...(kind === "done" && { isInUse: true, doneLast: { name, state } }),
  };
  return { ...withMark(job, kind, sheet.listed, sheet, query), plan };
}

/** Without a sheet, the list could not be read, and a row with a bad cell can still be left out. */
export function withMark(
  job: JobRow,
  kind: MarkKind,
  table: Table,
  sheet: OwnSheet | undefined,
  { marks }: Query,
): Revision | undefined {
  const place = placeOf(sheet?.listed ?? table, job);
  if (place < 0) return undefined;
  const mark = { ...(sheet?.refs() ?? new JobRefs(table)).refOf(place), kind };
  const others = sheet ? otherMarks(sheet, [place]) : marks;
  // The job that was put first most recently runs first, and likewise last.
  return { marks: kind === "first" ? [mark, ...others] : [...others, mark] };
}

/**
 * After the first `count` steps, the plan goes on just as it was, so that work which went as planned moves nothing.
 * `next` is the place in the list of the job after them, and `done` are the places of those to mark.
 */
export function goneOn(
  plan: ShownPlan,
  count: number,
  sheet: OwnSheet,
  next: number | undefined,
  query: Query,
  done: number[] = [],
): Revision & Required<Pick<Revision, "marks" | "fields" | "plan">> {
  const last = plan.steps[count - 1];
  const rest = plan.steps.slice(count);
  const isLine = query.model === "flowshop";
  // On a line, the next job has begun by the time that this one is done.
  const hasBegun = isLine && rest.length > 0;
  const underWay = hasBegun && next !== undefined ? [next] : [];
  const marked = (places: number[], kind: MarkKind): Mark[] =>
    places.map((place) => ({ ...sheet.refs().refOf(place), kind }));
  const at = hasBegun ? rest[0].begins : last.finish;
  return {
    marks: [
      ...otherMarks(sheet, [...done, ...underWay]).filter(({ kind }) => kind !== "underWay"),
      ...marked(done, "done"),
      ...marked(underWay, "underWay"),
    ],
    fields: {
      ...(at !== undefined && { at: momentText(at) }),
      ...(last.leaves !== undefined && { start: last.leaves }),
      // A cycle's first changeover, from its last job, has been made, and must be made again at the end.
      ...(query.options.cycle && { cycle: "", end: plan.steps[0].needs ?? "" }),
    },
    plan: {
      steps: hasBegun ? rest.with(0, { ...rest[0], pin: "underWay" }) : rest,
      isInUse: true,
      keptUpTo: Math.max(0, plan.keptUpTo - count),
      busyUntil: isLine ? last.finish : undefined,
      tooEarly: plan.tooEarly,
    },
    firstStart: startOfDues(query),
    weekStart: query.weekStart ?? query.options.at,
  };
}

/** The times stay in their places, so that as many steps count as begun and as kept. */
function withMove(plan: ShownPlan, from: number, to: number): ShownPlan {
  const moved = plan.steps.toSpliced(from, 1).toSpliced(to, 0, plan.steps[from]);
  const steps = moved.map((step, at) => {
    const { begins, start, finish } = plan.steps[at];
    const pin = step.pin === "underWay" && at > 0 ? undefined : step.pin;
    return { ...step, begins, start, finish, pin };
  });
  return { ...plan, steps, settings: "", keptUpTo: Math.max(plan.keptUpTo, from + 1, to + 1) };
}
