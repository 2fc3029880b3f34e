import { LONGEST_INTEGER, prependInteger } from "./digits.js";

const [NEWLINE, SPACE] = [10, 32];

/** Sections in the task's own format. Some judges put a flag of 1 after the count. */
export function writeTask(s: ArrayLike<number>, t: ArrayLike<number>, hasFlag = false): Uint8Array {
  const bytes = new Uint8Array((2 * s.length + 2) * LONGEST_INTEGER);
  let at = bytes.length;
  bytes[--at] = NEWLINE;
  for (let i = s.length - 1; i >= 0; i--) {
    at = prependInteger(bytes, at, t[i]);
    bytes[--at] = SPACE;
    at = prependInteger(bytes, at, s[i]);
    bytes[--at] = NEWLINE;
  }
  if (hasFlag) {
    at = prependInteger(bytes, at, 1);
    bytes[--at] = SPACE;
  }
  return bytes.subarray(prependInteger(bytes, at, s.length));
}
