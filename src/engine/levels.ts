// Fits negative and wide values into the engine's 30-bit states, by ranking them. O(n).

import type { States } from "./match.js";
import { sortedPositions } from "./sort.js";

export interface Ranked {
  /** Each value's index in `levels`. */
  states: States;
  /** The distinct values, rising. */
  levels: Float64Array;
}

/** Takes whole numbers that lie within 2^53 of each other. */
export function rankValues(values: Float64Array): Ranked {
  const lowest = values.reduce((least, value) => Math.min(least, value));
  const positions = sortedPositions(values.map((value) => value - lowest));
  const states = new Int32Array(values.length);
  const levels = new Float64Array(values.length);
  let level = 0;
  levels[0] = lowest;
  for (const position of positions) {
    if (values[position] > levels[level]) levels[++level] = values[position];
    states[position] = level;
  }
  return { states, levels: levels.subarray(0, level + 1) };
}
