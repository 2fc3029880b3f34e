// One machine with one state, which costs to raise and lower: what an order costs, and the cheapest one.

import { bestBandedOrder } from "./banded.js";
import { type Amount, exactNumber, nearestNumber } from "./decimals.js";
import { bestCycle, bestOpenRoute, bestRoute, type Stops } from "./route.js";
import { bandOf, overlap, type Tariff } from "./tariff.js";

/** A checked problem, in millionths. A cycle has no start. */
export interface Changeovers extends Stops {
  start: number | undefined;
  end: number | undefined;
  tariff: Tariff;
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
export function costAsListed(problem: Changeovers): Amount {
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

/** A speed's minutes are seldom a finite decimal. Any other cost is exact, or refused. */
export function costNumber({ tariff }: Changeovers, cost: Amount): number {
  return tariff.isTimed ? nearestNumber(cost) : exactNumber("the total", cost);
}

export function bestOrder(problem: Changeovers): Int32Array {
  const { start, end, tariff } = problem;
  if (tariff.bands.length > 1) return bestBandedOrder(problem, tariff, start, end);
  if (start === undefined) return bestCycle(problem);
  if (end === undefined)
    return bestOpenRoute(problem, start, tariff.bands[0].up, tariff.bands[0].down);
  return bestRoute(problem, start, end);
}
