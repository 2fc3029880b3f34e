// The plan on the screen is remembered, so that the same jobs keep it: in any row order, after work that
// went as planned, and from a saved workbook. A second search for due dates might find another order.

import type { LastPlan } from "../../base/marks.js";
import type { Wishes } from "../../models/choice.js";
import type { Jobs } from "../../read/jobs/jobs.js";
import { momentText } from "../../read/moment.js";
import type { Timeline } from "../../report/report.js";
import type { Solved } from "../../report/solve.js";

/** A start that has moved is kept to a thousandth of a second, so a finish may round the other way. */
const ROUNDING = 1;

/** Each step's job, by its place in the list. */
export function placesInOrder({ jobs, order }: Solved): number[] {
  return Array.from(order, (job) => jobs.sheet?.places?.[job] ?? job);
}

export function timeText({ clock }: Timeline, time: number): string {
  return momentText(clock.origin + clock.unitSeconds * time);
}

/** The steps from this one on. */
export function planFrom(
  report: Solved,
  first = 0,
  isUnderWay = report.jobs.sheet?.pins.get(report.order[0]) === "underWay",
): LastPlan {
  const { jobs, timeline, late } = report;
  const refs = jobs.sheet?.refs();
  const planned = placesInOrder(report).flatMap((place, step) => {
    if (!refs || step < first) return [];
    const times = jobs.due &&
      timeline && { finish: timeline.clock.moment(timeline.finish(step)), lateBy: late?.by(step) };
    return { ...refs.plannedRefOf(place), ...times };
  });
  const handover = report.model === "flowshop" && isUnderWay && report.machines[1].onClock.start;
  return {
    jobs: planned,
    mayStand: true,
    clearAt: handover && timeline ? timeText(timeline, handover(first)) : undefined,
  };
}

/** The last plan if it stands, and otherwise a new one that begins from its order. */
export function planAfter<Result extends { report: Solved }>(
  jobs: Jobs,
  last: LastPlan,
  solveWith: (wishes: Wishes) => Result,
): Result {
  const { sheet, due } = jobs;
  if (!sheet || last.jobs.length === 0) return solveWith({});
  const { places = sheet.listed.jobs.keys() } = sheet;
  const jobAt = new Map(Array.from(places, (place, job) => [place, job]));
  const known = Array.from(sheet.refs().find(last.jobs)).flatMap((place) => jobAt.get(place) ?? []);
  const lastOrder = Int32Array.from(new Set([...known, ...jobAt.values()]));

  if (due && last.mayStand && known.length === last.jobs.length && known.length === jobAt.size) {
    const kept = solveWith({ lastOrder, isStanding: true });
    if (isAsItWas(planFrom(kept.report), last)) return kept;
  }
  return solveWith({ lastOrder });
}

function isAsItWas(now: LastPlan, last: LastPlan): boolean {
  return now.jobs.every((job, step) => {
    const before = last.jobs[step];
    const isNear = (key: "finish" | "lateBy"): boolean =>
      Math.abs(Number(job[key]) - Number(before[key])) <= ROUNDING;
    return (
      job.values === before.values &&
      job.priority === before.priority &&
      isNear("finish") &&
      isNear("lateBy")
    );
  });
}
