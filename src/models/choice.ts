// The order that a planner gets, in either model. No one is asked to reorder jobs for nothing, so an
// earlier plan's order is kept if it is among the best, or else the listed one.

import { inOrder } from "../engine/levels.js";
import type { Links } from "../schedule/chain.js";
import type { Deadlines } from "../schedule/lateness.js";
import { countJobs, wrongNumber } from "./arguments.js";
import type { Amount } from "./decimals.js";
import { bestOrderByDue, chainOf, type Rival, rivalOf } from "./due.js";
import { bestOrder, type Changeovers } from "./machine.js";
import { bestOrderByPriority } from "./priorities.js";

/** What bears on the order, beside its cost. */
export interface Wishes {
  priority?: Float64Array | undefined;
  deadlines?: Deadlines | undefined;
  lastOrder?: Int32Array | undefined;
  /** With due dates, the last order stands with no search, if it keeps the priorities. */
  isStanding?: boolean | undefined;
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
  /** With due dates: the least cost without them, and how late the order as listed is. */
  due?: { without: Amount; listed: Rival };
}

/** `jobs` is one of the caller's lists, by its name. */
export function checkedWishes(
  jobs: Record<string, ArrayLike<number>>,
  { priority, due }: Partial<Record<"priority" | "due", ArrayLike<number> | undefined>>,
): Wishes {
  const checked = (
    name: string,
    list: ArrayLike<number>,
    expected: string,
    accepts: (value: number) => boolean,
  ): Float64Array => {
    const values = new Float64Array(countJobs({ ...jobs, [name]: list }));
    for (let job = 0; job < values.length; job++) {
      if (!accepts(list[job])) throw wrongNumber(`${name}[${job}]`, expected, list[job]);
      values[job] = list[job];
    }
    return values;
  };
  const isTime = (time: number): boolean => Number.isFinite(time) || time === Infinity;
  return {
    ...(priority !== undefined && {
      priority: checked("priority", priority, "a finite number", Number.isFinite),
    }),
    ...(due !== undefined && {
      deadlines: { due: checked("due", due, "a finite number or Infinity", isTime) },
    }),
  };
}

/** A model's jobs, as each part of the choice needs them. */
interface Model<Jobs> {
  jobs: Jobs;
  /** That of jobs as they stand. */
  cost(jobs: Jobs): Amount;
  /** For the engine, and for the search. */
  problem: Changeovers;
  links(): Links;
}

export function chooseOrder<Jobs extends Record<keyof Jobs, Float64Array>>(
  { jobs, cost, problem, links }: Model<Jobs>,
  { priority, deadlines, lastOrder, isStanding, progress }: Wishes,
): Choice<Jobs> {
  const listed = cost(jobs);
  const isListedAllowed = !priority?.some((rank, job) => rank < priority[job - 1]);
  const choiceOf = (order: Int32Array): Choice<Jobs> => {
    const sequenced = sequencedAs(jobs, order);
    return { order, sequenced, best: cost(sequenced), listed, isListedAllowed };
  };
  const optimal = choiceOf(
    priority
      ? bestOrderByPriority(problem, priority, deadlines ? undefined : progress)
      : bestOrder(problem),
  );
  const asBefore = lastOrder && keeps(priority, lastOrder) ? choiceOf(lastOrder) : undefined;
  const asListed = (): Int32Array => optimal.order.map((_, job) => job);

  if (deadlines) {
    const chain = chainOf(links(), deadlines, priority);
    const known = [...(asBefore ? [asBefore.order] : []), ...(isListedAllowed ? [asListed()] : [])];
    const chosen =
      (isStanding && asBefore) ||
      choiceOf(bestOrderByDue(problem, chain, deadlines, known, optimal.order, progress));
    return {
      ...chosen,
      due: { without: optimal.best, listed: rivalOf(chain, asListed(), chosen.order) },
    };
  }
  if (asBefore?.best.units === optimal.best.units) return asBefore;
  if (listed.units !== optimal.best.units || !isListedAllowed) return optimal;
  return { ...optimal, order: asListed(), sequenced: jobs };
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
