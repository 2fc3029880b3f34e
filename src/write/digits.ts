// Whole numbers straight to bytes. For millions of them, strings would cost more than solving.

const ZERO = 48;

/** Ten digits and a separator. */
export const LONGEST_INTEGER = 11;

/**
 * Digits come out lowest first, so a buffer fills from its end: this puts a number from 0 to 2^31 - 1
 * just before `end`, and returns where it starts.
 */
export function prependInteger(buffer: Uint8Array, end: number, value: number): number {
  let at = end;
  let rest = value | 0;
  do {
    const tens = (rest / 10) | 0;
    buffer[--at] = ZERO + rest - 10 * tens;
    rest = tens;
  } while (rest > 0);
  return at;
}
