// The least total descent of a closed tour, without building the tour.
// Near-linear time, and 16 bytes a job beside the input.
//
// A run of ranks that free swaps connect is a block. Each job ties the block of its need to the
// block of its leaving state, and Kruskal's algorithm buys the swaps that connect the rest.

import { type Int, max } from "./int.js";
import { Matching, type States, swapBottom, swapTop } from "./match.js";
import { join, type Sets, separateSets } from "./sets.js";
import { type Pairs, sortKeys } from "./sort.js";

/** Takes at least one job. Exact while the total is below 2^53. */
export function leastDescent(states: States): number {
  const jobs = states.length >> 1;
  const matching = new Matching(states);
  const needs = matching.needs;
  const leaves = matching.leaves;
  const matched = matchedDescent(needs, leaves);

  // The swap that costs costs[i] lies between blocks i and i + 1.
  const costs = states.subarray(0, markBlocks(needs, leaves, states));
  if (costs.length === 0) return matched;

  const blockOfJob = states.subarray(jobs);
  noteBlockOfEachNeed(needs, blockOfJob);
  const blocks = separateSets(needs, costs.length + 1);
  const joinsLeft = costs.length - tieBlocks(leaves, blockOfJob, blocks);
  if (joinsLeft === 0) return matched;

  sortKeys(costs, leaves, states);
  return matched + buySwaps(leaves, blocks, joinsLeft);
}

function matchedDescent(needs: Pairs, leaves: Pairs): number {
  let descent: number = 0;
  for (let i = 0; i < needs.length; i += 2) descent += max(0, leaves[i] - needs[i]);
  return descent;
}

/** Overwrites each rank's states with its block, lists the paid swaps' costs, and counts them. */
function markBlocks(needs: Pairs, leaves: Pairs, costs: Int32Array): Int {
  const last = (needs.length >> 1) - 1;
  let block = 0;
  for (let rank = 0; rank <= last; rank++) {
    const cost = rank < last ? swapTop(needs, leaves, rank) - swapBottom(needs, leaves, rank) : 0;
    needs[2 * rank] = leaves[2 * rank] = block;
    if (cost > 0) costs[block++] = cost;
  }
  return block;
}

function noteBlockOfEachNeed(needs: Pairs, blockOfJob: Int32Array): void {
  for (let i = 0; i < needs.length; i += 2) blockOfJob[needs[i + 1]] = needs[i];
}

/** Returns how many joins the jobs make by themselves. */
function tieBlocks(leaves: Pairs, blockOfJob: Int32Array, blocks: Sets): Int {
  let joins = 0;
  for (let i = 0; i < leaves.length; i += 2) {
    const needBlock = blockOfJob[leaves[i + 1]];
    if (needBlock !== leaves[i] && join(blocks, needBlock, leaves[i])) joins++;
  }
  return joins;
}

function buySwaps(cheapestFirst: Pairs, blocks: Sets, joins: Int): number {
  let paid: number = 0;
  for (let i = 0, left = joins; left > 0; i += 2) {
    const block = cheapestFirst[i + 1];
    if (join(blocks, block, block + 1)) {
      paid += cheapestFirst[i];
      left--;
    }
  }
  return paid;
}
