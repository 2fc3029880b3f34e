// The library's function for changeovers.

import { costNumber } from "../models/machine.js";
import { checkedOven, type SequenceOptions } from "../models/oven.js";
import { type DueResult, planOf } from "./plan.js";
import { checkedConstraints } from "./problem.js";

export interface Sequence {
  /** The total cost of the changeovers. With a speed, in minutes. */
  total: number;
  /** The jobs as they run, by 0-based input position. */
  order: Int32Array;
}

export interface TimedSequence extends Sequence {
  /** When `order[k]` starts and finishes, from the beginning of the first changeover. */
  starts: Float64Array;
  finishes: Float64Array;
}

/**
 * The cheapest order for jobs that each need the machine in one state and leave it in another.
 * States lie within ±10^9, and all numbers are rounded to six decimal places. Near-linear time;
 * O(n log n) without an end. If the given order is among the cheapest, and respects any priorities, it is kept.
 *
 * @example sequenceJobs([220, 160], [210, 185], { start: 20, down: 3 }) // total 175, order 1 0
 * @example sequenceJobs([110], [110], { start: 20, upSpeed: 3, downSpeed: 1.5 }) // total 30 minutes
 * @throws {TypeError} If an argument has the wrong type, or there is neither a start nor a cycle.
 * @throws {RangeError} If a number is out of range, the total is too large to be exact, or priorities take too much work.
 */
export function sequenceJobs(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions & Record<"durations" | "due", ArrayLike<number>>,
): TimedSequence & DueResult;
export function sequenceJobs(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions & { durations: ArrayLike<number> },
): TimedSequence & Partial<DueResult>;
export function sequenceJobs(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions,
): Sequence & Partial<TimedSequence & DueResult>;
export function sequenceJobs(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions,
): Sequence & Partial<TimedSequence & DueResult> {
  const shop = checkedOven(needs, leaves, options);
  const { total, order, times, late, least } = planOf({
    shop,
    ...checkedConstraints({ needs }, options),
  });
  return {
    total: costNumber(shop, total),
    order,
    ...(times && { starts: times.starts, finishes: times.finishes }),
    ...(late && { late: late.steps, withoutDue: costNumber(shop, least) }),
  };
}
