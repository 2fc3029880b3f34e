// One machine with one state (an oven's temperature, a mill's width) that costs to raise and lower.
// With both ends fixed, rise less descent is the same in every order, so the least descent is cheapest.

import { countJobs, MAX_VALUE, wrongType } from "./arguments.js";
import {
  checkedMillionths,
  type Decimal,
  exactNumber,
  exactSum,
  listInMillionths,
  PLACES,
} from "./decimals.js";
import {
  bestCycle,
  bestOpenRoute,
  bestRoute,
  type Choice,
  keepListedIfBest,
  type Stops,
} from "./route.js";

interface Rates {
  /** The cost of raising the state by one unit: 0 or more, and 1 by default. */
  up?: number | undefined;
  /** The cost of lowering the state by one unit: 0 or more, and 1 by default. */
  down?: number | undefined;
}

interface FromStart extends Rates {
  /** The machine's state before the first job. */
  start: number;
  /** The state to finish in. Without it, the sequence finishes wherever is cheapest. */
  end?: number | undefined;
  cycle?: false | undefined;
}

interface Repeating extends Rates {
  /** The last job is followed by the first. */
  cycle: true;
  start?: undefined;
  end?: undefined;
}

export type SequenceOptions = FromStart | Repeating;

export interface Sequence {
  /** The least total cost of the changeovers. */
  total: number;
  /** The jobs as they run, by 0-based input position. */
  order: Int32Array;
}

/** A checked problem, in millionths. A cycle has no start. */
export interface Changeovers extends Stops {
  start: number | undefined;
  end: number | undefined;
  up: bigint;
  down: bigint;
}

/**
 * The cheapest order for jobs that each need the machine in one state and leave it in another.
 * States lie within ±10^9, and all numbers are rounded to six decimal places. Near-linear time;
 * O(n log n) without an end. If the given order is among the cheapest, it is kept.
 *
 * @example sequenceJobs([220, 160], [210, 185], { start: 20, down: 3 }) // total 175, order 1 0
 * @throws {TypeError} If an argument has the wrong type, or there is neither a start nor a cycle.
 * @throws {RangeError} If a number is out of range, or the total is too large to be exact.
 */
export function sequenceJobs(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions,
): Sequence {
  const { total, order } = solveChangeovers(checkedChangeovers(needs, leaves, options));
  return { total, order };
}

export function solveChangeovers(problem: Changeovers): Sequence & Choice {
  const choice = keepListedIfBest(bestOrder(problem), (order) => orderCost(problem, order));
  return { ...choice, total: exactNumber("the total", choice.best) };
}

export function checkedChangeovers(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions,
): Changeovers {
  countJobs({ needs, leaves });
  if (typeof options !== "object" || options === null) {
    throw wrongType("options", "{ start } or { cycle: true }", options);
  }
  const { start, end, cycle = false, up = 1, down = 1, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw wrongType("an option", "start, end, cycle, up or down", unknown);
  if (typeof cycle !== "boolean") throw wrongType("cycle", "true or false", cycle);
  if (cycle && start !== undefined) throw wrongType("start", "left out of a cycle", start);
  if (cycle && end !== undefined) throw wrongType("end", "left out of a cycle", end);
  if (!cycle && start === undefined) throw wrongType("start", "given unless cycle is true", start);
  return {
    needs: listInMillionths("needs", needs, -MAX_VALUE),
    leaves: listInMillionths("leaves", leaves, -MAX_VALUE),
    start: cycle ? undefined : checkedMillionths("start", start, -MAX_VALUE),
    end: end === undefined ? undefined : checkedMillionths("end", end, -MAX_VALUE),
    up: BigInt(checkedMillionths("up", up, 0)),
    down: BigInt(checkedMillionths("down", down, 0)),
  };
}

/** The state that the changeover before `order[step]` starts from. Step n leads to the end. */
export function stateBefore(problem: Changeovers, order: Int32Array, step: number): number {
  if (step > 0) return problem.leaves[order[step - 1]];
  return problem.start ?? problem.leaves[order[order.length - 1]] ?? 0;
}

/** How far that changeover moves the state: negative is down. */
export function changeAt(problem: Changeovers, order: Int32Array, step: number): number {
  const target = step < order.length ? problem.needs[order[step]] : problem.end;
  return target === undefined ? 0 : target - stateBefore(problem, order, step);
}

export function costOf({ up, down }: Changeovers, rise: bigint, fall: bigint): Decimal {
  return { units: up * rise + down * fall, places: 2 * PLACES };
}

function orderCost(problem: Changeovers, order: Int32Array): Decimal {
  const travel = (direction: number): bigint =>
    exactSum(order.length + 1, (step) => Math.max(0, direction * changeAt(problem, order, step)));
  return costOf(problem, travel(1), travel(-1));
}

function bestOrder(problem: Changeovers): Int32Array {
  const { start, end, up, down } = problem;
  if (start === undefined) return bestCycle(problem);
  if (end === undefined) return bestOpenRoute(problem, start, up, down);
  return bestRoute(problem, start, end);
}
