// A stable radix sort of 30-bit keys. O(n), in three passes of ten bits. A few keys are sorted by insertion.

import type { Int } from "./int.js";

const DIGIT_BITS = 10;
const DIGITS = 1 << DIGIT_BITS;
const DIGIT_MASK = DIGITS - 1;
export const KEY_RANGE = 1 << (3 * DIGIT_BITS);
/** Up to here, inserting the keys takes fewer steps than going through the digits' counts. */
const FEW_KEYS = 64;

/** (key, position) pairs, interleaved so that moving a pair touches one cache line. */
export type Pairs = Int32Array;

/**
 * Fills `sorted` with the keys in rising order, each followed by its position in `keys`.
 * Keys are below 2^30. Only the first pass reads them, so `scratch` may overlap them.
 */
export function sortKeys(keys: Int32Array, sorted: Pairs, scratch: Pairs): void {
  if (keys.length <= FEW_KEYS) sortByInsertion(keys, sorted);
  else sortByDigits(keys, sorted, scratch);
}

function sortByInsertion(keys: Int32Array, sorted: Pairs): void {
  for (let i = 0; i < keys.length; i++) {
    let slot = 2 * i;
    for (; slot > 0 && sorted[slot - 2] > keys[i]; slot -= 2) {
      sorted[slot] = sorted[slot - 2];
      sorted[slot + 1] = sorted[slot - 1];
    }
    sorted[slot] = keys[i];
    sorted[slot + 1] = i;
  }
}

function sortByDigits(keys: Int32Array, sorted: Pairs, scratch: Pairs): void {
  const slots = new Int32Array(3 * DIGITS);
  const end = 2 * keys.length;
  countDigits(keys, slots);
  countsToSlots(slots);
  scatterKeys(keys, sorted, slots);
  scatterPairs(sorted, scratch, end, slots.subarray(DIGITS), DIGIT_BITS);
  scatterPairs(scratch, sorted, end, slots.subarray(2 * DIGITS), 2 * DIGIT_BITS);
}

function countDigits(keys: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    counts[key & DIGIT_MASK]++;
    counts[DIGITS + ((key >> DIGIT_BITS) & DIGIT_MASK)]++;
    counts[2 * DIGITS + (key >> (2 * DIGIT_BITS))]++;
  }
}

/** Turns each digit's count into the index where its first pair belongs. */
function countsToSlots(counts: Int32Array): void {
  for (let i = 0, slot = 0; i < counts.length; i++) {
    if ((i & DIGIT_MASK) === 0) slot = 0;
    const count = counts[i];
    counts[i] = slot;
    slot += 2 * count;
  }
}

function scatterKeys(keys: Int32Array, to: Pairs, slots: Int32Array): void {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const slot = slots[key & DIGIT_MASK];
    slots[key & DIGIT_MASK] = slot + 2;
    to[slot] = key;
    to[slot + 1] = i;
  }
}

function scatterPairs(from: Pairs, to: Pairs, end: Int, slots: Int32Array, shift: Int): void {
  for (let i = 0; i < end; i += 2) {
    const key = from[i];
    const digit = (key >> shift) & DIGIT_MASK;
    const slot = slots[digit];
    slots[digit] = slot + 2;
    to[slot] = key;
    to[slot + 1] = from[i + 1];
  }
}
