// Which steps of the plan on the screen are begun, and which a change must leave in their order.

import type { ShownPlan } from "../../base/shown-plan.js";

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

export const hasEnded = ({ steps }: ShownPlan, now: number): boolean =>
  toSecond(steps.at(-1)?.finish) <= now;

/** Without a clock it is NaN, which is before and after nothing. */
export const toSecond = (moment: number | undefined): number => Math.round(Number(moment));
