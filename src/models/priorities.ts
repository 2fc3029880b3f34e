// The best order when jobs fall into classes, and each class runs whole before the next.
//
// Only the state at a boundary ties one class to the next, so with best[k](e) as the least cost of being at
// state e after class k,
//
//   best[k](e) = least, over the states s in best[k - 1], of best[k - 1](s) + the cost of class k from s to e.
//
// One pass of the engine gives that cost from one s to every e. So the time is near-linear in the sum, over
// neighbouring classes, of the earlier one's distinct leaving states times the later one's jobs.

import { inOrder } from "../engine/levels.js";
import { costsByEnd } from "./banded.js";
import { bestOrder, type Changeovers, costAsListed } from "./machine.js";
import type { Stops } from "./route.js";
import { moveCost, type Tariff } from "./tariff.js";

/** No list of 10,000 jobs passes this. */
export const MAX_WORK = 25_000_000;

/** Told apart from other range errors, because valid arguments can cause it. */
export class TooMuchWorkError extends RangeError {
  constructor(readonly work: number) {
    super(
      `priority must take at most ${MAX_WORK} steps (each class's distinct leaving states times the next class's jobs), got ${work}`,
    );
  }
}

/** The cheapest way found to be at a state after a class, from a way through the classes before it. */
interface Way {
  state: number;
  cost: bigint;
  before?: Way;
  /** The class's own order, where it is known already. */
  order?: Int32Array;
}

/** The problem must have a start. `progress` hears how far the work has come, from 0 to 1. */
export function bestOrderByPriority(
  problem: Changeovers,
  priority: Float64Array,
  progress?: (fraction: number) => void,
): Int32Array {
  const { needs, leaves, start = 0, end, tariff } = problem;
  const { members, bounds } = classesOf(priority);
  const sorted = { needs: inOrder(needs, members), leaves: inOrder(leaves, members) };
  const count = bounds.length - 1;
  const stopsOf = (k: number): Stops => ({
    needs: sorted.needs.subarray(bounds[k], bounds[k + 1]),
    leaves: sorted.leaves.subarray(bounds[k], bounds[k + 1]),
  });
  const work = workOf(sorted.leaves, bounds, MAX_WORK);
  if (work > MAX_WORK) throw new TooMuchWorkError(work);

  let ways: Way[] = [{ state: start, cost: 0n }];
  for (let k = 0; k < count; k++) {
    const [stops, isLast] = [stopsOf(k), k === count - 1];
    const tried = (index: number): void =>
      progress?.((bounds[k] + (stops.needs.length * index) / ways.length) / needs.length);
    // Before a class of one job, the state to reach is known.
    const target = bounds[k + 2] === bounds[k + 1] + 1 ? sorted.needs[bounds[k + 1]] : undefined;
    ways =
      isLast || target !== undefined || stops.needs.length === 1
        ? [cheapestWay(ways, stops, isLast ? end : target, tariff, tried)]
        : undominated(waysToEachEnd(ways, stops, tariff, tried), tariff);
  }

  const order = new Int32Array(needs.length);
  for (let k = count - 1, way = ways[0]; way.before; k--, way = way.before) {
    const own =
      way.order ?? bestOrder({ ...stopsOf(k), tariff, start: way.before.state, end: way.state });
    for (let step = 0; step < own.length; step++)
      order[bounds[k] + step] = members[bounds[k] + own[step]];
  }
  return order;
}

/** Class k is `members` from `bounds[k]` up to `bounds[k + 1]`, in the order as listed. */
function classesOf(priority: Float64Array): { members: Int32Array; bounds: number[] } {
  const slots = new Map<number, number>();
  for (const rank of priority) slots.set(rank, (slots.get(rank) ?? 0) + 1);
  const bounds = [0];
  for (const rank of Float64Array.from(slots.keys()).sort()) {
    const from = bounds[bounds.length - 1];
    bounds.push(from + (slots.get(rank) ?? 0));
    slots.set(rank, from);
  }
  const members = new Int32Array(priority.length);
  priority.forEach((rank, job) => {
    const slot = slots.get(rank) ?? 0;
    members[slot] = job;
    slots.set(rank, slot + 1);
  });
  return { members, bounds };
}

/** The steps that these priorities would take. Under `enough`, it may be only a bound. */
export function workFor(leaves: Float64Array, priority: Float64Array, enough: number): number {
  const { members, bounds } = classesOf(priority);
  return workOf(inOrder(leaves, members), bounds, enough);
}

function workOf(leaves: Float64Array, bounds: number[], enough: number): number {
  const workWith = (statesIn: (from: number, until: number) => number): number =>
    bounds
      .slice(2)
      .reduce(
        (sum, until, k) => sum + statesIn(bounds[k], bounds[k + 1]) * (until - bounds[k + 1]),
        0,
      );
  // Counting distinct states takes time, and there are no more of them than jobs.
  const bound = workWith((from, until) => until - from);
  return bound <= enough
    ? bound
    : workWith((from, until) => new Set(leaves.subarray(from, until)).size);
}

const ONE_JOB = Int32Array.of(0);

/** Through the class to `end`, or with no end, to wherever is cheapest. */
function cheapestWay(
  ways: Way[],
  stops: Stops,
  end: number | undefined,
  tariff: Tariff,
  tried: (index: number) => void,
): Way {
  let best: Way | undefined;
  ways.forEach((before, index) => {
    const start = before.state;
    const order = stops.needs.length === 1 ? ONE_JOB : bestOrder({ ...stops, tariff, start, end });
    const state = end ?? stops.leaves[order[order.length - 1]];
    const cost = before.cost + costOf(stops, order, tariff, start, state);
    if (!best || cost < best.cost) best = { state, cost, before, order };
    tried(index + 1);
  });
  return best as Way;
}

function costOf(
  { needs, leaves }: Stops,
  order: Int32Array,
  tariff: Tariff,
  start: number,
  end: number,
): bigint {
  if (order === ONE_JOB)
    return moveCost(tariff, start, needs[0]) + moveCost(tariff, leaves[0], end);
  return costAsListed({
    needs: inOrder(needs, order),
    leaves: inOrder(leaves, order),
    tariff,
    start,
    end,
  }).units;
}

/** The cheapest way to each state that a job of the class leaves, lowest state first. */
function waysToEachEnd(
  ways: Way[],
  stops: Stops,
  tariff: Tariff,
  tried: (index: number) => void,
): Way[] {
  const ends = Float64Array.from(new Set(stops.leaves)).sort();
  const best: Way[] = [];
  ways.forEach((before, index) => {
    const { costs, roundTrip } = costsByEnd(stops, tariff, before.state, ends);
    const base = before.cost + costOf(stops, roundTrip, tariff, before.state, before.state);
    costs.forEach((more, at) => {
      if (!best[at] || base + more < best[at].cost)
        best[at] = { state: ends[at], cost: base + more, before };
    });
    tried(index + 1);
  });
  return best;
}

/** Without the ways that another one, and a move from there, would match. One sweep each way finds them. */
function undominated(rising: Way[], tariff: Tariff): Way[] {
  const sweep = (ways: Way[]): Way[] => {
    const kept = [ways[0]];
    for (const way of ways) {
      const last = kept[kept.length - 1];
      if (way.cost < last.cost + moveCost(tariff, last.state, way.state)) kept.push(way);
    }
    return kept;
  };
  return sweep(sweep(rising).reverse());
}
