// The library's function for a two-machine no-wait line.

import { nearestNumber } from "../models/decimals.js";
import { checkedLine, type FlowShopOptions } from "../models/line.js";
import { type DueResult, planOf } from "./plan.js";
import { checkedConstraints } from "./problem.js";

export interface Schedule {
  /** When the last job leaves machine 2. */
  makespan: number;
  /** The jobs as they run, by 0-based input position. */
  order: Int32Array;
  /** `starts[k]` is when `order[k]` enters machine 1, after any set-up. */
  starts: Float64Array;
}

/**
 * The order with the least makespan for jobs that run on machine 1 and then at once on machine 2.
 * Times run from 0 to 10^9, and are rounded to six decimal places. Near-linear time.
 * If the given order is among the best, and respects any priorities, it is kept.
 *
 * @example scheduleFlowShop([5, 1], [2, 4]) // makespan 8, order 1 0, starts 0 1
 * @throws {TypeError} If an argument is not an array of numbers.
 * @throws {RangeError} If a time is out of range, the schedule is too long to be exact, or priorities take too much work.
 */
export function scheduleFlowShop(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  options: FlowShopOptions & { due: ArrayLike<number> },
): Schedule & DueResult;
export function scheduleFlowShop(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  options?: FlowShopOptions,
): Schedule & Partial<DueResult>;
export function scheduleFlowShop(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  options?: FlowShopOptions,
): Schedule & Partial<DueResult> {
  const shop = checkedLine(first, second, options);
  const { order, times, late, least } = planOf({
    shop,
    ...checkedConstraints({ first }, options ?? {}),
  });
  const due = late && { late: late.steps, withoutDue: nearestNumber(least) };
  return { makespan: times.end, order, starts: times.starts, ...due };
}
