// The last job that is done on a line may still be on machine 2 when the plan starts. No other may meet it there.

import type { Jobs } from "../../read/jobs/jobs.js";
import { momentText } from "../../read/moment.js";
import type { Query } from "../state/messages.js";
import type { Revision } from "../state/work.js";
import { startNotice } from "./new-list.js";
import type { Replanned } from "./replan.js";
import { exactMoment, follow } from "./shown-plan.js";

/** In seconds. */
const ROUNDING = 0.5;

/** Where the job under way is no longer planned, the start moves to when it would have entered machine 2. */
export function afterUnderWay(jobs: Jobs, { model, marks, plan }: Query): Revision | undefined {
  const [first] = plan.steps;
  if (
    model !== "flowshop" ||
    !jobs.sheet ||
    first?.pin !== "underWay" ||
    first.handover === undefined
  )
    return undefined;
  if (follow(jobs, plan)[0].job !== undefined) return undefined;
  return {
    ...startingAt(first.handover),
    marks: marks.filter(({ kind }) => kind !== "underWay"),
    plan: { ...plan, steps: plan.steps.with(0, { ...first, pin: undefined }) },
  };
}

/** Where the first job would need machine 2 too soon, the start moves on by as much. */
export function afterOverlap({ report, shown: { busyUntil } }: Replanned): Revision | undefined {
  const { timeline, order } = report;
  if (report.model !== "flowshop" || !timeline || busyUntil === undefined || order.length === 0)
    return undefined;
  const overlap = busyUntil - exactMoment(timeline, report.machines[1].onClock.setUp(0));
  return overlap > ROUNDING
    ? startingAt(exactMoment(timeline, timeline.begins(0)) + overlap)
    : undefined;
}

function startingAt(moment: number): Revision {
  const at = momentText(moment);
  return { fields: { at }, notice: `${startNotice(at)}, so that machine 2 is free in time.` };
}
