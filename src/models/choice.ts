// The order that a planner gets, in either model. No one is asked to reorder jobs for nothing, so an
// earlier plan's order is kept if it is among the best, or else the listed one.

import { inOrder } from "../engine/levels.js";
import { countJobs, wrongNumber } from "./arguments.js";
import type { Amount } from "./decimals.js";
import { bestOrder, type Changeovers } from "./machine.js";
import { bestOrderByPriority } from "./priorities.js";

/** What bears on the order, beside its cost. */
export interface Wishes {
  priority?: Float64Array | undefined;
  lastOrder?: Int32Array | undefined;
  /** Hears how far the work has come, from 0 to 1. */
  progress?: ((fraction: number) => void) | undefined;
}

/** An order with its cost, and the cost of the order as listed. */
export interface Choice<Jobs> {
  order: Int32Array;
  /** The jobs in that order. */
  sequenced: Jobs;
  best: Amount;
  listed: Amount;
  /** The order as listed keeps the priorities. */
  isListedAllowed: boolean;
}

/** `jobs` is one of the caller's lists, by its name. */
export function checkedWishes(
  jobs: Record<string, ArrayLike<number>>,
  { priority }: { priority?: ArrayLike<number> | undefined },
): Wishes {
  if (priority === undefined) return {};
  const ranks = new Float64Array(countJobs({ ...jobs, priority }));
  for (let job = 0; job < ranks.length; job++) {
    if (!Number.isFinite(priority[job]))
      throw wrongNumber(`priority[${job}]`, "a finite number", priority[job]);
    ranks[job] = priority[job];
  }
  return { priority: ranks };
}

/** `problem` is what the engine solves, and `cost` is that of jobs as they stand. */
export function chooseOrder<Jobs extends Record<keyof Jobs, Float64Array>>(
  jobs: Jobs,
  problem: Changeovers,
  cost: (jobs: Jobs) => Amount,
  { priority, lastOrder, progress }: Wishes,
): Choice<Jobs> {
  const listed = cost(jobs);
  const isListedAllowed = !priority?.some((rank, job) => rank < priority[job - 1]);
  const choiceOf = (order: Int32Array): Choice<Jobs> => {
    const sequenced = sequencedAs(jobs, order);
    return { order, sequenced, best: cost(sequenced), listed, isListedAllowed };
  };
  const optimal = choiceOf(
    priority ? bestOrderByPriority(problem, priority, progress) : bestOrder(problem),
  );
  const asBefore = lastOrder && keeps(priority, lastOrder) ? choiceOf(lastOrder) : undefined;
  if (asBefore?.best.units === optimal.best.units) return asBefore;
  if (listed.units !== optimal.best.units || !isListedAllowed) return optimal;
  return { ...optimal, order: optimal.order.map((_, job) => job), sequenced: jobs };
}

function keeps(priority: Float64Array | undefined, order: Int32Array): boolean {
  return !priority || !order.some((job, step) => priority[job] < priority[order[step - 1]]);
}

function sequencedAs<Jobs extends Record<keyof Jobs, Float64Array>>(
  jobs: Jobs,
  order: Int32Array,
): Jobs {
  // One list may stand under several names.
  const lists = new Map(
    [...new Set(Object.values<Float64Array>(jobs))].map((list) => [list, inOrder(list, order)]),
  );
  return Object.fromEntries(
    Object.entries<Float64Array>(jobs).map(([name, list]) => [name, lists.get(list)]),
  ) as Jobs;
}
