// Disjoint sets in one array: a root holds minus its set's size, any other member its parent.
// Union by size with path halving, so an operation takes near-constant time.

import type { Int } from "./int.js";

export type Sets = Int32Array;

/** Makes each of the first `count` indices of `memory` a set of its own. */
export function separateSets(memory: Int32Array, count: Int = memory.length): Sets {
  return memory.fill(-1, 0, count);
}

export function findRoot(sets: Sets, member: Int): Int {
  let node = member;
  while (sets[node] >= 0) {
    const parent = sets[node];
    if (sets[parent] < 0) return parent;
    node = sets[node] = sets[parent];
  }
  return node;
}

/** Joins two members' sets, and tells whether they were apart. */
export function join(sets: Sets, first: Int, second: Int): boolean {
  const firstRoot = findRoot(sets, first);
  const secondRoot = findRoot(sets, second);
  if (firstRoot === secondRoot) return false;
  const larger = sets[firstRoot] <= sets[secondRoot] ? firstRoot : secondRoot;
  const smaller = firstRoot + secondRoot - larger;
  sets[larger] += sets[smaller];
  sets[smaller] = larger;
  return true;
}
