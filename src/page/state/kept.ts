// Which steps of the plan on the screen are begun, and which a change must leave in their order.

import type { ShownPlan, ShownStep, Trace } from "../../base/shown-plan.js";

/** A day's work. Keeping more makes many more jobs late, and keeping less moves loads that are at the door. */
const KEPT_SECONDS = 16 * 3600;

/** Both count from the first step. */
export interface Standing {
  begun: number;
  kept: number;
}

/** `now` is the present minute, in seconds from 1970. */
export function standingOf(plan: ShownPlan, now: number): Standing {
  const { steps, isInUse, keptUpTo } = plan;
  if (!isInUse) return { begun: 0, kept: keptUpTo };
  // A plan that lies wholly in the past is a practice.
  const present = hasEnded(plan, now) ? -Infinity : now;
  const countOf = (holds: (step: (typeof steps)[number]) => boolean): number =>
    steps.findLastIndex(holds) + 1;
  const begun = countOf(({ begins, pin }) => toSecond(begins) < present || pin === "underWay");
  const next = steps.find(({ start }) => toSecond(start) >= present);
  const today = countOf(({ start }) => toSecond(start) <= toSecond(next?.start) + KEPT_SECONDS);
  return { begun, kept: Math.max(begun, today, keptUpTo) };
}

/**
 * On a line, a job with a long first part starts sooner than the one whose place it takes, and that moment may have
 * passed. An oven's job may likewise fit before a breakdown that the other had to wait for.
 */
export function tooEarlyIn(steps: ShownStep[], before: ShownPlan, now: number): Trace | undefined {
  const { begun } = standingOf(before, now);
  const isSame = (at: number, time: "start" | "finish"): boolean =>
    toSecond(steps[at]?.[time]) === toSecond(before.steps[at]?.[time]);
  // Where the begun steps have moved too, the planner is correcting the past.
  const isNextRetimed =
    !hasEnded(before, now) && isSame(begun - 1, "finish") && !isSame(begun, "start");
  const step = steps.find(
    ({ name, begins }, at) =>
      toSecond(begins) < now && (name === before.tooEarly?.name || (at === begun && isNextRetimed)),
  );
  return step && { name: step.name };
}

export const hasEnded = ({ steps }: ShownPlan, now: number): boolean =>
  toSecond(steps.at(-1)?.finish) <= now;

/** Without a clock it is NaN, which is before and after nothing. */
export const toSecond = (moment: number | undefined): number => Math.round(Number(moment));
