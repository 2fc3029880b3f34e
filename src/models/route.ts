// What the changeover and the flow shop share: jobs in millionths, and their best order on the engine.

import { descentByEnd } from "../engine/free-end.js";
import { fitValues, rankValues } from "../engine/levels.js";
import { cheapestTour } from "../engine/tour.js";
import { nearestNumber } from "./decimals.js";

/** What each job needs and leaves, in millionths. */
export interface Stops {
  needs: Float64Array;
  leaves: Float64Array;
}

/** The repeating order with the least descent, beginning with job 0. */
export function bestCycle(stops: Stops): Int32Array {
  if (stops.needs.length === 0) return new Int32Array(0);
  const { states, levels } = fitValues(asCycle(stops));
  return cheapestTour(states, 0, levels);
}

/** The order with the least descent from `start` to `end`. */
export function bestRoute(stops: Stops, start: number, end: number): Int32Array {
  const { states, levels } = fitValues(withDummy(stops, start, end));
  return cheapestTour(states, stops.needs.length, levels).slice(1);
}

/** The cheapest order from `start` to anywhere, when a unit up and a unit down cost these rates. */
export function bestOpenRoute(stops: Stops, start: number, up: bigint, down: bigint): Int32Array {
  const dummy = stops.needs.length;
  const ranked = rankValues(withDummy(stops, start, start));
  const descents = descentByEnd(ranked, up > 0n ? nearestNumber({ units: up, per: up + down }) : 0);
  // Rise less descent is the end plus a constant, so this is the cost but for a constant.
  const cost = (end: number): bigint =>
    up * BigInt(ranked.levels[end]) + (up + down) * BigInt(descents[end]);
  let best = descents.findIndex(Number.isFinite);
  for (let end = best + 1, least = cost(best); end < descents.length; end++) {
    if (descents[end] >= descents[best]) continue; // A higher end must descend less to be cheaper.
    const candidate = cost(end);
    if (candidate < least) [best, least] = [end, candidate];
  }
  ranked.states[dummy] = best;
  return cheapestTour(ranked.states, dummy, ranked.levels).slice(1);
}

export function asCycle({ needs, leaves }: Stops): Float64Array {
  const values = new Float64Array(2 * needs.length);
  values.set(needs);
  values.set(leaves, needs.length);
  return values;
}

/** A last job that needs the end and leaves the start closes the route into a tour. */
export function withDummy({ needs, leaves }: Stops, start: number, end: number): Float64Array {
  const values = new Float64Array(2 * needs.length + 2);
  values.set(needs);
  values[needs.length] = end;
  values.set(leaves, needs.length + 1);
  values[values.length - 1] = start;
  return values;
}
