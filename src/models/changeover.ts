// One machine with one state (an oven's temperature, a mill's width) that costs to raise and lower.
// With both ends fixed, rise less descent is the same in every order, so the least descent is cheapest.

import { countJobs, MAX_VALUE, wrongType } from "./arguments.js";
import { bestBandedOrder } from "./banded.js";
import {
  type Amount,
  checkedMillionths,
  exactNumber,
  listInMillionths,
  nearestNumber,
} from "./decimals.js";
import {
  bestCycle,
  bestOpenRoute,
  bestRoute,
  type Choice,
  keepListedIfBest,
  type Stops,
} from "./route.js";
import { bandOf, checkedTariff, overlap, type Rates, type Tariff } from "./tariff.js";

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
  /** The least total cost of the changeovers. With a speed, in minutes. */
  total: number;
  /** The jobs as they run, by 0-based input position. */
  order: Int32Array;
}

/** A checked problem, in millionths. A cycle has no start. */
export interface Changeovers extends Stops {
  start: number | undefined;
  end: number | undefined;
  tariff: Tariff;
}

/**
 * The cheapest order for jobs that each need the machine in one state and leave it in another.
 * States lie within ±10^9, and all numbers are rounded to six decimal places. Near-linear time;
 * O(n log n) without an end. If the given order is among the cheapest, it is kept.
 *
 * @example sequenceJobs([220, 160], [210, 185], { start: 20, down: 3 }) // total 175, order 1 0
 * @example sequenceJobs([110], [110], { start: 20, upSpeed: 3, downSpeed: 1.5 }) // total 30 minutes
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

export function solveChangeovers(problem: Changeovers): Sequence & Choice<Stops> {
  const { needs, leaves, tariff } = problem;
  const choice = keepListedIfBest({ needs, leaves }, bestOrder(problem), (stops) =>
    costAsListed({ ...problem, ...stops }),
  );
  const { best } = choice;
  return {
    ...choice,
    total: tariff.isTimed ? nearestNumber(best) : exactNumber("the total", best),
  };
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
  const { start, end, cycle = false, up, down, upSpeed, downSpeed, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown)
    throw wrongType("an option", "start, end, cycle, up, down, upSpeed or downSpeed", unknown);
  if (typeof cycle !== "boolean") throw wrongType("cycle", "true or false", cycle);
  if (cycle && start !== undefined) throw wrongType("start", "left out of a cycle", start);
  if (cycle && end !== undefined) throw wrongType("end", "left out of a cycle", end);
  if (!cycle && start === undefined) throw wrongType("start", "given unless cycle is true", start);
  return {
    needs: listInMillionths("needs", needs, -MAX_VALUE),
    leaves: listInMillionths("leaves", leaves, -MAX_VALUE),
    start: cycle ? undefined : checkedMillionths("start", start, -MAX_VALUE),
    end: end === undefined ? undefined : checkedMillionths("end", end, -MAX_VALUE),
    tariff: checkedTariff({ up, down, upSpeed, downSpeed }),
  };
}

/** With the jobs run as listed, the state that the changeover before one starts from. Step n leads to the end. */
export function stateBefore({ leaves, start }: Changeovers, step: number): number {
  return step > 0 ? leaves[step - 1] : (start ?? leaves.at(-1) ?? 0);
}

/** The state that it moves to. Without an end, the last one stays where it is. */
export function stateAfter(problem: Changeovers, step: number): number {
  return step < problem.needs.length
    ? problem.needs[step]
    : (problem.end ?? stateBefore(problem, step));
}

/** Sums the travel in each band and direction, with a bigint step only when a double would overflow. */
function costAsListed(problem: Changeovers): Amount {
  const { tariff } = problem;
  const { bands } = tariff;
  const rates = bands.flatMap(({ up, down }) => [down, up]);
  const travel = new Float64Array(rates.length);
  let units = 0n;
  for (let step = 0; step <= problem.needs.length; step++) {
    const from = stateBefore(problem, step);
    const to = stateAfter(problem, step);
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    for (let band = bandOf(tariff, low); band < bands.length && bands[band].from < high; band++) {
      const slot = 2 * band + (to > from ? 1 : 0);
      travel[slot] += overlap(bands[band], low, high);
      if (travel[slot] <= 2 ** 52) continue;
      units += rates[slot] * BigInt(travel[slot]);
      travel[slot] = 0;
    }
  }
  return {
    units: rates.reduce((sum, rate, slot) => sum + rate * BigInt(travel[slot]), units),
    per: tariff.per,
  };
}

function bestOrder(problem: Changeovers): Int32Array {
  const { start, end, tariff } = problem;
  if (tariff.bands.length > 1) return bestBandedOrder(problem, tariff, start, end);
  if (start === undefined) return bestCycle(problem);
  if (end === undefined)
    return bestOpenRoute(problem, start, tariff.bands[0].up, tariff.bands[0].down);
  return bestRoute(problem, start, end);
}
