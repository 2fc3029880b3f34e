// What the changeover and the flow shop share: jobs in millionths, and their best order on the engine.

import { descentByEnd } from "../engine/free-end.js";
import { type Ranked, rankValues } from "../engine/levels.js";
import { cheapestTour } from "../engine/tour.js";
import type { Amount } from "./decimals.js";

/** What each job needs and leaves, in millionths. */
export interface Stops {
  needs: Float64Array;
  leaves: Float64Array;
}

/** The repeating order with the least descent, beginning with job 0. */
export function bestCycle(stops: Stops): Int32Array {
  if (stops.needs.length === 0) return new Int32Array(0);
  const { states, levels } = asCycle(stops);
  return cheapestTour(states, 0, levels);
}

/** The order with the least descent from `start` to `end`. */
export function bestRoute(stops: Stops, start: number, end: number): Int32Array {
  const { states, levels } = withDummy(stops, start, end);
  return cheapestTour(states, stops.needs.length, levels).slice(1);
}

/** The cheapest order from `start` to anywhere, when a unit up and a unit down cost these rates. */
export function bestOpenRoute(stops: Stops, start: number, up: bigint, down: bigint): Int32Array {
  const dummy = stops.needs.length;
  const ranked = withDummy(stops, start, start);
  const descents = descentByEnd(ranked);
  // Rise less descent is the end plus a constant, so this is the cost but for a constant.
  const cost = (end: number): bigint =>
    up * BigInt(ranked.levels[end]) + (up + down) * BigInt(descents[end]);
  let best = 0;
  for (let end = 1, least = cost(0); end < descents.length; end++) {
    if (descents[end] >= descents[best]) continue; // A higher end must descend less to be cheaper.
    const candidate = cost(end);
    if (candidate < least) [best, least] = [end, candidate];
  }
  ranked.states[dummy] = best;
  return cheapestTour(ranked.states, dummy, ranked.levels).slice(1);
}

/** An optimal order with its cost, and the cost of the order as listed. */
export interface Choice {
  order: Int32Array;
  best: Amount;
  listed: Amount;
}

/** A planner is not asked to reorder jobs for nothing. */
export function keepListedIfBest(optimal: Int32Array, cost: (order: Int32Array) => Amount): Choice {
  const asListed = optimal.map((_, job) => job);
  const [best, listed] = [cost(optimal), cost(asListed)];
  return { order: listed.units === best.units ? asListed : optimal, best, listed };
}

export function asCycle({ needs, leaves }: Stops): Ranked {
  const values = new Float64Array(2 * needs.length);
  values.set(needs);
  values.set(leaves, needs.length);
  return rankValues(values);
}

/** A last job that needs the end and leaves the start closes the route into a tour. */
export function withDummy({ needs, leaves }: Stops, start: number, end: number): Ranked {
  const values = new Float64Array(2 * needs.length + 2);
  values.set(needs);
  values[needs.length] = end;
  values.set(leaves, needs.length + 1);
  values[values.length - 1] = start;
  return rankValues(values);
}
