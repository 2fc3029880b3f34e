// Two machines in a line, with no wait between them. Machine 1 idles wherever a job's second time is
// longer than the next job's first, and after the last job: that is the descent of a route from 0 to 0.

import { countJobs } from "./arguments.js";
import {
  type Decimal,
  exactNumber,
  exactSum,
  listInMillionths,
  MILLION,
  PLACES,
} from "./decimals.js";
import { bestRoute, listedOrder, type Stops } from "./route.js";

export interface Schedule {
  /** When the last job leaves machine 2. */
  makespan: number;
  /** The jobs as they run, by 0-based input position. */
  order: Int32Array;
  /** `starts[k]` is when `order[k]` enters machine 1. */
  starts: Float64Array;
}

/**
 * The order with the least makespan for jobs that run on machine 1 and then at once on machine 2.
 * Times run from 0 to 10^9, and are rounded to six decimal places. Near-linear time.
 * If the given order is among the best, it is kept.
 *
 * @example scheduleFlowShop([5, 1], [2, 4]) // makespan 8, order 1 0, starts 0 1
 * @throws {TypeError} If an argument is not an array of numbers.
 * @throws {RangeError} If a time is out of range, or the schedule is too long to be exact.
 */
export function scheduleFlowShop(first: ArrayLike<number>, second: ArrayLike<number>): Schedule {
  const times = checkedTimes(first, second);
  const best = bestRoute(times, 0, 0);
  const span = makespanOf(times, best);
  const listed = listedOrder(best.length);
  const order = makespanOf(times, listed).units === span.units ? listed : best;

  // Every moment of the schedule must be exact, so the finest time sets the limit.
  const tick = commonTick(times);
  const makespan = exactNumber("the makespan", span, PLACES - Math.log10(tick));
  const starts = new Float64Array(order.length);
  for (let step = 1, ticks = 0; step < order.length; step++) {
    ticks += delayAt(times, order, step) / tick;
    starts[step] = ticks / (MILLION / tick);
  }
  return { makespan, order, starts };
}

/** A job needs its time on machine 1, and leaves its time on machine 2. */
export function checkedTimes(first: ArrayLike<number>, second: ArrayLike<number>): Stops {
  countJobs({ first, second });
  return {
    needs: listInMillionths("first", first, 0),
    leaves: listInMillionths("second", second, 0),
  };
}

export function makespanOf(times: Stops, order: Int32Array): Decimal {
  return { units: exactSum(order.length, (k) => delayAt(times, order, k + 1)), places: PLACES };
}

/** The time from the start of the job before `step` to the start of this one, or to the finish. */
function delayAt({ needs, leaves }: Stops, order: Int32Array, step: number): number {
  const job = order[step - 1];
  const overlap = step < order.length ? needs[order[step]] : 0;
  return needs[job] + Math.max(0, leaves[job] - overlap);
}

/** The largest power of ten, up to one whole unit, that divides every time. */
function commonTick({ needs, leaves }: Stops): number {
  let tick = MILLION;
  for (let job = 0; job < needs.length; job++) {
    while (needs[job] % tick !== 0 || leaves[job] % tick !== 0) tick /= 10;
  }
  return tick;
}
