// The first half of Gilmore and Gomory's method: the cheapest choice of a successor for each job.
// The job with the k-th lowest leaving state is followed by the job with the k-th lowest need. O(n).

import { type Int, max, min } from "./int.js";
import { type Pairs, sortKeys } from "./sort.js";

/**
 * The state that each of n jobs needs, then the state that each leaves: 2n whole numbers below 2^30.
 * The engine takes this array over as working memory, because fresh pages cost more than arithmetic.
 */
export type States = Int32Array;

/** The state of rank k is at [2k], and its job at [2k + 1]. */
export class Matching {
  readonly needs: Pairs;
  readonly leaves: Pairs;

  constructor(states: States) {
    const jobs = states.length >> 1;
    this.needs = new Int32Array(states.length);
    this.leaves = new Int32Array(states.length);
    sortKeys(states.subarray(0, jobs), this.needs, this.leaves);
    sortKeys(states.subarray(jobs), this.leaves, states);
  }
}

// Swapping the successors at ranks k and k + 1 adds the descent from the swap's top to its bottom,
// and is free where the top is not above the bottom:
//
//   needs    ----A[k]---------------------A[k+1]------->
//   leaves   ---------B[k]--------B[k+1]--------------->
//                     bottom <--- top

export function swapBottom(needs: Pairs, leaves: Pairs, rank: Int): Int {
  return max(needs[2 * rank], leaves[2 * rank]);
}

export function swapTop(needs: Pairs, leaves: Pairs, rank: Int): Int {
  return min(needs[2 * rank + 2], leaves[2 * rank + 2]);
}
