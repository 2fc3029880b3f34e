// Scans lines that are two speeds with one space between, using vector instructions.
// One mask of the non-digits in 32 bytes finds both numbers, and multiply-adds give their values.

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const ZERO: i8 = 48;
const MAX_SPEED = 1_000_000_000;

/** The digits that one vector holds. A longer number would lose its first ones. */
const MAX_DIGITS = 16;

/** How many lines the last scan took. */
export let rowsTaken = 0;

/**
 * Takes up to `room` lines into the arrays at `s` and `t`, and returns the address of the first line
 * that it left. A newline must stand just before `end`.
 */
export function scanPlainLines(start: i32, end: i32, s: i32, t: i32, room: i32): i32 {
  let at = start;
  let rows = 0;
  for (; at < end && rows < room; rows++) {
    const stops = nonDigits(at) | (nonDigits(at + 16) << 16);
    const gap = at + ctz(stops);
    const stop = at + ctz(stops & (stops - 1));
    const last = load<u8>(stop) === RETURN ? stop + 1 : stop;
    if (load<u8>(gap) !== SPACE || load<u8>(last) !== NEWLINE) break;
    if (gap - at > MAX_DIGITS || stop - gap - 1 > MAX_DIGITS) break;

    const fours = i16x8.narrow_i32x4_s(groupsOfFour(at, gap), groupsOfFour(gap + 1, stop));
    const eights = joinPairs(fours, 10_000);
    const limit = i64(i32x4.extract_lane(eights, 0)) * 100_000_000 + i32x4.extract_lane(eights, 1);
    const exit = i64(i32x4.extract_lane(eights, 2)) * 100_000_000 + i32x4.extract_lane(eights, 3);
    if (limit < 1 || limit > MAX_SPEED || exit < 1 || exit > MAX_SPEED) break;

    store<i32>(s + 4 * rows, i32(limit));
    store<i32>(t + 4 * rows, i32(exit));
    at = last + 1;
  }
  rowsTaken = rows;
  return at;
}

/** The 16 bytes from `at`, with the ten digits, and no other byte, turned into 0 to 9. */
function digitsAt(at: i32): v128 {
  return v128.xor(v128.load(at), i8x16.splat(ZERO));
}

function nonDigits(at: i32): i32 {
  return i8x16.bitmask(i8x16.gt_u(digitsAt(at), i8x16.splat(9)));
}

/** The number from `start` to `end`, as four digits of base 10,000. */
function groupsOfFour(start: i32, end: i32): v128 {
  const placeValues = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  const digits = v128.and(
    digitsAt(end - 16),
    i8x16.lt_s(placeValues, i8x16.splat(i8(end - start))),
  );
  const high = joinPairs(i16x8.extend_low_i8x16_u(digits), 10);
  const low = joinPairs(i16x8.extend_high_i8x16_u(digits), 10);
  return joinPairs(i16x8.narrow_i32x4_s(high, low), 100);
}

/** Makes each two 16-bit digits of `base` one 32-bit number. */
function joinPairs(digits: v128, base: i32): v128 {
  return i32x4.dot_i16x8_s(digits, i32x4.splat((1 << 16) | base));
}
