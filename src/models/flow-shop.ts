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
import { bestRoute, type Choice, keepListedIfBest, type Stops } from "./route.js";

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
  const { makespan, order, moment } = solveFlowShop(first, second);
  return { makespan, order, starts: new Float64Array(order.length).map((_, k) => moment(k, 0)) };
}

export interface Timetable extends Choice {
  makespan: number;
  /** When `order[step]` has passed through 0, 1 or 2 machines. */
  moment(step: number, machines: 0 | 1 | 2): number;
}

export function solveFlowShop(first: ArrayLike<number>, second: ArrayLike<number>): Timetable {
  countJobs({ first, second });
  // A job needs its time on machine 1, and leaves its time on machine 2.
  const needs = listInMillionths("first", first, 0);
  const leaves = listInMillionths("second", second, 0);
  const times = { needs, leaves };
  const choice = keepListedIfBest(bestRoute(times, 0, 0), (order) => makespanOf(times, order));
  const { order } = choice;

  // Every moment must be exact, so time is counted in ticks, and the finest time sets the limit.
  const tick = commonTick(times);
  const makespan = exactNumber("the makespan", choice.best, PLACES - Math.log10(tick));
  const starts = new Float64Array(order.length);
  for (let step = 1; step < order.length; step++) {
    starts[step] = starts[step - 1] + delayAt(times, order, step) / tick;
  }
  const moment = (step: number, machines: number): number => {
    const spent =
      (machines > 0 ? needs[order[step]] : 0) + (machines > 1 ? leaves[order[step]] : 0);
    return (starts[step] + spent / tick) / (MILLION / tick);
  };
  return { ...choice, makespan, moment };
}

function makespanOf(times: Stops, order: Int32Array): Decimal {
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
