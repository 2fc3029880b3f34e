// Between a report and the plan that the page remembers of it.

import type { ShownPlan, ShownStep } from "../../base/shown-plan.js";
import { type Jobs, listedPlace } from "../../read/jobs/jobs.js";
import type { ShopReport } from "../../report/describe.js";
import type { Timeline } from "../../report/report.js";
import { valueText } from "../../values/text.js";

/** Of a longer list, only what is left after "Done up to here" is remembered. */
export const MOST_REMEMBERED = 10_000;

/** In seconds from 1970, and not rounded, so that a plan which goes on from there does not drift. */
export const exactMoment = ({ clock }: Timeline, time: number): number =>
  clock.origin + clock.unitSeconds * time;

export function stepsOf(report: ShopReport): ShownStep[] {
  const { jobs, order, timeline, late, plan } = report;
  const { sheet, first, second, clock } = jobs;
  if (!sheet) return [];
  return Array.from(order, (job, step) => ({
    ...sheet.refs().stepOf(listedPlace(jobs, job)),
    pin: sheet.pins.get(job),
    isUrgent: !!plan.problem.urgent?.has(job),
    ...(report.model === "changeover" && {
      needs: valueText(first[job], clock),
      leaves: valueText(second[job], clock),
    }),
    ...(timeline && {
      begins: exactMoment(timeline, timeline.begins(step)),
      start: exactMoment(timeline, timeline.start(step)),
      finish: exactMoment(timeline, timeline.finish(step)),
      lateBy: late?.by(step),
    }),
    ...(timeline &&
      report.model === "flowshop" && {
        handover: exactMoment(timeline, report.machines[1].onClock.start(step)),
      }),
  }));
}

export function figuresOf({ order, plan, show, timeline, late }: ShopReport): ShownPlan["figures"] {
  const end = timeline && exactMoment(timeline, timeline.end);
  return { jobs: order.length, total: show(plan.total), end, late: late?.steps.length ?? 0 };
}

/** What has become of a step's job: its place in the list, or -1, and if it is planned, which job it is. */
export interface Followed {
  place: number;
  job: number | undefined;
}

/** A step follows its job by its row or its name, or else stays with the row in its place, if that has one cell edited. */
export function follow({ sheet }: Jobs, { steps }: Pick<ShownPlan, "steps">): Followed[] {
  if (!sheet || steps.length === 0) return steps.map(() => ({ place: -1, job: undefined }));
  const { places = sheet.listed.jobs.keys() } = sheet;
  const jobAt = new Map(Array.from(places, (place, job) => [place, job]));
  const found = sheet.refs().find(steps);
  const taken = new Set(found);
  return steps.map((step, at) => {
    const isEdited =
      found[at] < 0 && !taken.has(step.place) && sheet.refs().isEditOf(step.place, step);
    const place = isEdited ? step.place : found[at];
    return { place, job: jobAt.get(place) };
  });
}
