// Fits negative and wide values into the engine's 30-bit states. O(n).
// The values are whole numbers that lie within 2^53 of each other, and may be overwritten.

import type { States } from "./match.js";
import { KEY_RANGE } from "./sort.js";
import { extremes, sortedPositions } from "./wide-sort.js";

export interface Ranked {
  /** Each value's index in `levels`. */
  states: States;
  /** The distinct values, rising. */
  levels: Float64Array;
}

/** The values as they are, in their coarsest unit, where that fits. That spares a sort. */
export function fitValues(values: Float64Array): { states: States; levels?: Float64Array } {
  const { lowest, highest } = extremes(values);
  const unit = commonUnit(values);
  if ((highest - lowest) / unit >= KEY_RANGE) return rankValues(values);
  const states = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) states[i] = (values[i] - lowest) / unit;
  return { states };
}

export function rankValues(values: Float64Array): Ranked {
  const { lowest } = extremes(values);
  const unit = commonUnit(values);
  for (let i = 0; i < values.length; i++) values[i] = (values[i] - lowest) / unit;
  const positions = sortedPositions(values);
  const levels = inOrder(values, positions);
  const states = new Int32Array(values.length);
  let level = 0;
  for (let i = 0; i < positions.length; i++) {
    if (levels[i] > levels[level]) levels[++level] = levels[i];
    states[positions[i]] = level;
  }
  for (let i = 0; i <= level; i++) levels[i] = levels[i] * unit + lowest;
  return { states, levels: levels.subarray(0, level + 1) };
}

/** The largest power of ten, up to a million, that divides every value. */
export function commonUnit(values: Float64Array): number {
  let unit = 1e6;
  for (let i = 0; i < values.length; i++) {
    while (Math.round(values[i] / unit) * unit !== values[i]) unit /= 10;
  }
  return unit;
}

/** In a loop this tight, the processor fetches many scattered values at once. */
export function inOrder(values: Float64Array, positions: Int32Array): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let i = 0; i < picked.length; i++) picked[i] = values[positions[i]];
  return picked;
}
