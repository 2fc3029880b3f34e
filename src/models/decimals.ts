// Exact decimals. Values are counted in millionths: up to 10^9 they stay below 2^53, so adding and
// subtracting two of them is exact. Sums and products are bigints until they are handed out.

import { MAX_VALUE, wrongNumber } from "./arguments.js";

export const PLACES = 6;
export const MILLION = 10 ** PLACES;

/** Enough for 55 bits of any amount from 2^-200 up. */
const SPARE_BITS = 256n;

/** The number `units / per`. */
export interface Amount {
  units: bigint;
  per: bigint;
}

/** Told apart from other range errors, because valid arguments can cause it. */
export class InexactTotalError extends RangeError {}

/** Rounds as the decimal digits read, with halves away from zero. */
export function toMillionths(value: number): number {
  const nearest = Math.round(value * MILLION);
  if (nearest / MILLION === value) return nearest + 0; // Adding 0 turns -0 into 0.
  const [digits, exponent] = Math.abs(value).toExponential().split("e");
  return Math.sign(value) * Math.round(Number(`${digits}e${Number(exponent) + PLACES}`)) + 0;
}

/** To six decimal places. A number that is too large to have as many stays as it is. */
export function rounded(value: number): number {
  return Math.abs(value) < 2 ** 53 / MILLION ? toMillionths(value) / MILLION : value;
}

export function checkedMillionths(name: string, value: unknown, least: number): number {
  if (!isInRange(value, least)) throw outOfRange(name, value, least);
  return toMillionths(value);
}

export function listInMillionths(
  name: string,
  list: ArrayLike<number>,
  least: number,
): Float64Array {
  const millionths = new Float64Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (!isInRange(value, least)) throw outOfRange(`${name}[${i}]`, value, least);
    millionths[i] = toMillionths(value);
  }
  return millionths;
}

/** Adds whole numbers from 0 to 2^52 exactly, with a bigint step only when a double would overflow. */
export function exactSum(count: number, term: (index: number) => number): bigint {
  let sum = 0n;
  let part = 0;
  for (let i = 0; i < count; i++) {
    part += term(i);
    if (part > 2 ** 52) {
      sum += BigInt(part);
      part = 0;
    }
  }
  return sum + BigInt(part);
}

/** Every digit, with no exponent and no trailing zeros, where `per` is a power of ten. */
export function decimalText({ units, per }: Amount): string {
  if (units < 0n) return `-${decimalText({ units: -units, per })}`;
  const places = String(per).length - 1;
  const digits = String(units).padStart(places + 1, "0");
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return digits.slice(0, point) + (fraction && `.${fraction}`);
}

export function nearestNumber({ units, per }: Amount): number {
  if (units < 0n) return -nearestNumber({ units: -units, per });
  if (units <= Number.MAX_SAFE_INTEGER && per <= Number.MAX_SAFE_INTEGER)
    return Number(units) / Number(per);
  // A quotient with bits to spare, and a last bit for any remainder, rounds as the true one does.
  const scaled = units << SPARE_BITS;
  const quotient = scaled / per;
  return Number(quotient * per === scaled ? quotient : quotient | 1n) / 2 ** Number(SPARE_BITS);
}

export function gcd(first: bigint, second: bigint): bigint {
  return second === 0n ? first : gcd(second, first % second);
}

export function lcm(first: bigint, second: bigint): bigint {
  return (first / gcd(first, second)) * second;
}

/** The total as a number, unless numbers of its size are too far apart to hold its decimals. */
export function exactNumber(name: string, total: Amount, leastPlaces = 0): number {
  const text = decimalText(total);
  const places = Math.min(PLACES, Math.max(leastPlaces, text.split(".")[1]?.length ?? 0));
  const limit = 2 ** (53 - Math.ceil(places * Math.log2(10)));
  if (Number(text) >= limit) {
    throw new InexactTotalError(
      `${name} must be below ${limit} to be exact to ${places} decimal places, got ${text}`,
    );
  }
  return Number(text);
}

function isInRange(value: unknown, least: number): value is number {
  return typeof value === "number" && value >= least && value <= MAX_VALUE;
}

function outOfRange(name: string, value: unknown, least: number): Error {
  return wrongNumber(name, `a number from ${least} to ${MAX_VALUE}`, value);
}
