// A stable sort of values too wide for one radix sort: 30 bits at a time, the lowest first. O(n).

import { KEY_RANGE, type Pairs, sortKeys } from "./sort.js";

/** The positions of whole numbers from 0 to 2^53, smallest number first. */
export function sortedPositions(values: Float64Array): Int32Array {
  const sorted = new Int32Array(2 * values.length);
  const scratch = new Int32Array(2 * values.length);
  const keys = scratch.subarray(0, values.length);
  let positions: Int32Array | undefined;
  const largest = extremes(values).highest;
  for (let unit = 1; unit <= largest || !positions; unit *= KEY_RANGE) {
    takeDigits(values, positions, unit, keys);
    sortKeys(keys, sorted, scratch);
    positions = reordered(positions, sorted);
  }
  return positions;
}

export function extremes(values: Float64Array): { lowest: number; highest: number } {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < lowest) lowest = values[i];
    if (values[i] > highest) highest = values[i];
  }
  return { lowest, highest };
}

function takeDigits(
  values: Float64Array,
  positions: Int32Array | undefined,
  unit: number,
  keys: Int32Array,
): void {
  // `&` drops the fraction and wraps at 2^32, which leaves these 30 bits as they are.
  for (let i = 0; i < keys.length; i++)
    keys[i] = (values[positions ? positions[i] : i] / unit) & (KEY_RANGE - 1);
}

function reordered(earlier: Int32Array | undefined, sorted: Pairs): Int32Array {
  const positions = new Int32Array(sorted.length >> 1);
  for (let i = 0; i < positions.length; i++)
    positions[i] = earlier ? earlier[sorted[2 * i + 1]] : sorted[2 * i + 1];
  return positions;
}
