// The first half of Gilmore and Gomory's method: the cheapest choice of a successor for each job.
// The job with the k-th lowest leaving state is followed by the job with the k-th lowest need. O(n).

import { type Pairs, sortKeys } from "./sort.js";

/**
 * The state that each of n jobs needs, then the state that each leaves: 2n whole numbers below 2^30.
 * The engine takes this array over as working memory, because fresh pages cost more than arithmetic.
 */
export type States = Int32Array;

/** The state of rank k is at [2k], and its job at [2k + 1]. */
export interface Matching {
  needs: Pairs;
  leaves: Pairs;
}

export function match(states: States): Matching {
  const jobs = states.length >> 1;
  const needs = new Int32Array(states.length);
  const leaves = new Int32Array(states.length);
  sortKeys(states.subarray(0, jobs), needs, leaves);
  sortKeys(states.subarray(jobs), leaves, states);
  return { needs, leaves };
}

// Swapping the successors at ranks k and k + 1 adds the descent from the swap's top to its bottom,
// and is free where the top is not above the bottom:
//
//   needs    ----A[k]---------------------A[k+1]------->
//   leaves   ---------B[k]--------B[k+1]--------------->
//                     bottom <--- top

export function swapBottom(needs: Pairs, leaves: Pairs, rank: number): number {
  return Math.max(needs[2 * rank], leaves[2 * rank]);
}

export function swapTop(needs: Pairs, leaves: Pairs, rank: number): number {
  return Math.min(needs[2 * rank + 2], leaves[2 * rank + 2]);
}
