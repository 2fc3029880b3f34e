// The closed tour with the least total descent: match, then patch the cycles into one.
// Near-linear time. Here a job goes by the rank of its leaving state, so a swap is of two neighbours.

import { Matching, type States, swapBottom, swapTop } from "./match.js";
import { join, separateSets } from "./sets.js";
import type { Pairs } from "./sort.js";
import { sortedPositions } from "./wide-sort.js";

/**
 * Every job in tour order, beginning with the job `first`.
 * With `levels`, each state stands for `levels[state]`, which is how wide values get in.
 */
export function cheapestTour(states: States, first: number, levels?: Float64Array): Int32Array {
  const jobs = states.length >> 1;
  const matching = new Matching(states);
  const successor = states.subarray(0, jobs);
  const spare = states.subarray(jobs);

  rankJobs(matching.leaves, spare);
  const firstRank = spare[first];
  linkRanks(matching.needs, spare, successor);

  const swaps = chooseSwaps(matching, spare, labelCycles(successor, spare), levels);
  applySwaps(matching, swaps, successor);
  return walk(successor, matching.leaves, firstRank);
}

function rankJobs(leaves: Pairs, rankOfJob: Int32Array): void {
  for (let rank = 0; rank < rankOfJob.length; rank++) rankOfJob[leaves[2 * rank + 1]] = rank;
}

function linkRanks(needs: Pairs, rankOfJob: Int32Array, successor: Int32Array): void {
  for (let rank = 0; rank < successor.length; rank++) {
    successor[rank] = rankOfJob[needs[2 * rank + 1]];
  }
}

/** Numbers the cycles from 0, and counts them. */
function labelCycles(successor: Int32Array, cycleOf: Int32Array): number {
  cycleOf.fill(-1);
  let cycles = 0;
  for (let start = 0; start < successor.length; start++) {
    if (cycleOf[start] >= 0) continue;
    for (let rank = start; cycleOf[rank] < 0; rank = successor[rank]) cycleOf[rank] = cycles;
    cycles++;
  }
  return cycles;
}

/** Kruskal's algorithm over the cycles. Returns the lower rank of each chosen swap, rising. */
function chooseSwaps(
  { needs, leaves }: Matching,
  cycleOf: Int32Array,
  cycles: number,
  levels: Float64Array | undefined,
): Int32Array {
  const sets = separateSets(new Int32Array(cycles));
  const chosen = new Int32Array(cycles - 1);
  const paidRanks = new Int32Array(cycleOf.length);
  const paidCosts = new Float64Array(cycleOf.length);
  let count = 0;
  let paid = 0;

  // Free swaps need no sorting, and often they are enough.
  for (let rank = 0; rank + 1 < cycleOf.length && count < chosen.length; rank++) {
    if (cycleOf[rank] === cycleOf[rank + 1]) continue;
    const bottom = swapBottom(needs, leaves, rank);
    const top = swapTop(needs, leaves, rank);
    if (top > bottom) {
      paidRanks[paid] = rank;
      paidCosts[paid++] = levels ? levels[top] - levels[bottom] : top - bottom;
    } else if (join(sets, cycleOf[rank], cycleOf[rank + 1])) {
      chosen[count++] = rank;
    }
  }
  if (count === chosen.length) return chosen;

  for (const swap of sortedPositions(paidCosts.subarray(0, paid))) {
    const rank = paidRanks[swap];
    if (join(sets, cycleOf[rank], cycleOf[rank + 1])) chosen[count++] = rank;
  }
  return chosen.sort();
}

/**
 * Neighbouring swaps move the same successor, so their order matters. In this order each adds just
 * the cost that it was chosen for (Gilmore and Gomory, 1964).
 */
function applySwaps({ needs, leaves }: Matching, swaps: Int32Array, successor: Int32Array): void {
  for (let i = swaps.length - 1; i >= 0; i--) {
    if (needs[2 * swaps[i]] >= leaves[2 * swaps[i]]) swapSuccessors(successor, swaps[i]);
  }
  for (let i = 0; i < swaps.length; i++) {
    if (needs[2 * swaps[i]] < leaves[2 * swaps[i]]) swapSuccessors(successor, swaps[i]);
  }
}

function swapSuccessors(successor: Int32Array, rank: number): void {
  const lower = successor[rank];
  successor[rank] = successor[rank + 1];
  successor[rank + 1] = lower;
}

function walk(successor: Int32Array, leaves: Pairs, firstRank: number): Int32Array {
  const tour = new Int32Array(successor.length);
  for (let step = 0, rank = firstRank; step < tour.length; step++, rank = successor[rank]) {
    tour[step] = leaves[2 * rank + 1];
  }
  return tour;
}
