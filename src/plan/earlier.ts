// An earlier order, made fit for the jobs as they are now with as few moves as may be.

import { moveCost } from "../models/tariff.js";
import type { Shop } from "./problem.js";

/** Finding a place takes O(n), so any more new jobs just go last in their rank. */
const MOST_PLACED = 20;

/** It keeps the ranks, and each job that `earlier` lacks is where it adds least. */
export function continued(
  shop: Shop,
  ranks: Float64Array | undefined,
  earlier: number[],
): Int32Array {
  const known = new Set(earlier);
  const added = [...shop.needs.keys()].filter((job) => !known.has(job));
  const rankOf = (job: number): number => ranks?.[job] ?? 0;
  const order = [...earlier, ...added.slice(MOST_PLACED)].sort((a, b) => rankOf(a) - rankOf(b));
  for (const job of added.slice(0, MOST_PLACED)) {
    let best: { step: number; cost: bigint } | undefined;
    for (let step = 0; step <= order.length; step++) {
      if (step < order.length && rankOf(order[step]) < rankOf(job)) continue;
      if (step > 0 && rankOf(order[step - 1]) > rankOf(job)) break;
      const cost = detour(shop, order[step - 1], job, order[step]);
      if (!best || cost <= best.cost) best = { step, cost };
    }
    order.splice(best?.step ?? 0, 0, job);
  }
  return Int32Array.from(order);
}

/** At either end of the order, a neighbour is undefined. */
function detour(
  { needs, leaves, start, end, tariff }: Shop,
  before: number,
  job: number,
  after: number,
): bigint {
  const move = (from?: number, to?: number): bigint =>
    from === undefined || to === undefined ? 0n : moveCost(tariff, from, to);
  const from = leaves[before] ?? start;
  const to = needs[after] ?? end;
  return move(from, needs[job]) + move(leaves[job], to) - move(from, to);
}
