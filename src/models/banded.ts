// The best order when rates vary with the state: the general form in Gilmore and Gomory's paper.
//
// Let H be the cost of crossing a stretch of states up and then down again. An order costs a constant plus
// its descent measured in H, so bands only change the gaps' widths. Those can pass 2^53, but the engine
// only compares them, so it is given their ranks. O(n) beside the engine, for any number of bands.

import { treesByEnd } from "../engine/free-end.js";
import { type Ranked, rankValues } from "../engine/levels.js";
import { cheapestTour } from "../engine/tour.js";
import { sortedPositions } from "../engine/wide-sort.js";
import { nearestNumber } from "./decimals.js";
import { asCycle, type Stops, withDummy } from "./route.js";
import { bandOf, crossing, overlap, type Tariff } from "./tariff.js";

/** Widths are first sorted as whole numbers up to this, each off by well under 1. */
const ROUGH_RANGE = 2 ** 44;

/** Without a start the order repeats, and without an end it finishes wherever is cheapest. */
export function bestBandedOrder(
  stops: Stops,
  tariff: Tariff,
  start?: number,
  end?: number,
): Int32Array {
  const dummy = stops.needs.length;
  if (dummy === 0) return new Int32Array(0);
  const values = start === undefined ? asCycle(stops) : withDummy(stops, start, end ?? start);
  const measured = measure(values, tariff);
  const { states, ranks } = measured;
  if (start === undefined) return cheapestTour(states, 0, ranks);
  if (end === undefined) {
    let [best, least] = [0, 0n];
    forEachEnd(measured, tariff, (level, cost) => {
      if (cost < least) [best, least] = [level, cost];
    });
    states[dummy] = best;
  }
  return cheapestTour(states, dummy, ranks).slice(1);
}

/**
 * The best order from `start` back to there, and for each of the `ends`, how much more the best order to it
 * costs, in 1/`per`. The ends rise, and each is a state that some job leaves.
 */
export function costsByEnd(
  stops: Stops,
  tariff: Tariff,
  start: number,
  ends: Float64Array,
): { roundTrip: Int32Array; costs: bigint[] } {
  const measured = measure(withDummy(stops, start, start), tariff);
  const { states, levels, ranks } = measured;
  const costs: bigint[] = [];
  let toStart = 0n;
  forEachEnd(measured, tariff, (level, cost) => {
    if (levels[level] === start) toStart = cost;
    if (levels[level] === ends[costs.length]) costs.push(cost);
  });
  const roundTrip = cheapestTour(states, stops.needs.length, ranks).subarray(1);
  return { roundTrip, costs: costs.map((cost) => cost - toStart) };
}

/** The states' levels, and a stand-in for each whose gaps are as wide as the true ones rank. */
interface Measured extends Ranked {
  ranks: Float64Array;
  narrowestFirst: Int32Array;
}

function measure(values: Float64Array, tariff: Tariff): Measured {
  const { states, levels } = rankValues(values);
  const narrowestFirst = gapsByWidth(levels, tariff);
  const ranks = new Float64Array(levels.length);
  narrowestFirst.forEach((gap, place) => {
    ranks[gap + 1] = place + 1;
  });
  for (let level = 1; level < ranks.length; level++) ranks[level] += ranks[level - 1];
  return { states, levels, ranks, narrowestFirst };
}

function widthOf(tariff: Tariff, levels: Float64Array, gap: number): bigint {
  return (
    crossing(tariff, "up", levels[gap], levels[gap + 1]) +
    crossing(tariff, "down", levels[gap], levels[gap + 1])
  );
}

/** A radix sort of rough widths, then exact comparisons among neighbours that are too close to call. */
function gapsByWidth(levels: Float64Array, tariff: Tariff): Int32Array {
  const rough = roughWidths(levels, tariff);
  const gaps = sortedPositions(rough);
  for (let from = 0, until = 1; from < gaps.length; from = until++) {
    while (until < gaps.length && rough[gaps[until]] - rough[gaps[until - 1]] <= 1) until++;
    if (until - from < 2) continue;
    const close = Array.from(gaps.subarray(from, until), (gap) => ({
      gap,
      width: widthOf(tariff, levels, gap),
    }));
    close.sort((a, b) => Number(a.width > b.width) - Number(a.width < b.width));
    gaps.set(
      close.map(({ gap }) => gap),
      from,
    );
  }
  return gaps;
}

function roughWidths(levels: Float64Array, tariff: Tariff): Float64Array {
  const { bands, per } = tariff;
  const rates = bands.map(({ up, down }) => nearestNumber({ units: up + down, per }));
  const widths = new Float64Array(levels.length - 1);
  let widest = 0;
  for (let gap = 0; gap < widths.length; gap++) {
    const low = levels[gap];
    const high = levels[gap + 1];
    for (let band = bandOf(tariff, low); band < bands.length && bands[band].from < high; band++) {
      widths[gap] += rates[band] * overlap(bands[band], low, high);
    }
    widest = Math.max(widest, widths[gap]);
  }
  return widths.map((width) => Math.floor((width / (widest || 1)) * ROUGH_RANGE));
}

/**
 * Tells `visit` how much more it costs to end at each level than at the lowest.
 *
 * From one end to the next, the spanning tree gains or loses at most one paid gap. Every gap has a rank
 * of its own, so the change in the tree's weight names that gap, and its true width can be counted.
 */
function forEachEnd(
  { states, levels, ranks, narrowestFirst }: Measured,
  tariff: Tariff,
  visit: (level: number, cost: bigint) => void,
): void {
  const { trees, flows } = treesByEnd({ states, levels: ranks });
  let cost = 0n;
  visit(0, cost);
  for (let end = 1; end < levels.length; end++) {
    // To end above a gap is to rise through it once more, or else to fall through it once less.
    const isSpared = flows[end - 1] > 0;
    const extra = crossing(tariff, isSpared ? "down" : "up", levels[end - 1], levels[end]);
    cost += isSpared ? -extra : extra;
    const change = trees[end] - trees[end - 1];
    if (change !== 0) {
      const width = widthOf(tariff, levels, narrowestFirst[Math.abs(change) - 1]);
      cost += change > 0 ? width : -width;
    }
    visit(end, cost);
  }
}
