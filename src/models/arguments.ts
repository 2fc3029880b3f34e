// The limits that all models share, and the errors for arguments that break them.

/** 9,000,000 tracks of under 10^9 m each stay below 2^53, so a coaster's total is always exact. */
export const MAX_JOBS = 9_000_000;
export const MAX_VALUE = 1_000_000_000;

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${describe(value)}`);
}

/** A RangeError for a number, and a TypeError for anything else. */
export function wrongNumber(name: string, expected: string, value: unknown): Error {
  if (typeof value !== "number") return wrongType(name, expected, value);
  return new RangeError(`${name} must be ${expected}, got ${value}`);
}

export function lengthOf(name: string, list: ArrayLike<number>): number {
  if (typeof list !== "object" || !Number.isInteger(list?.length) || list.length < 0) {
    throw wrongType(name, "an array of numbers", list);
  }
  return list.length;
}

/** The length that two named lists share. */
export function countJobs(lists: Record<string, ArrayLike<number>>): number {
  const [first, second] = Object.entries(lists).map(([name, list]) => lengthOf(name, list));
  const names = Object.keys(lists).join(" and ");
  if (first !== second) {
    throw new RangeError(`${names} must have the same length, got ${first} and ${second}`);
  }
  if (first > MAX_JOBS) {
    throw new RangeError(`${names} must have at most ${MAX_JOBS} items, got ${first}`);
  }
  return first;
}

/** So that a misspelt option is not taken as left out. */
export function requireKnown(options: object, names: string[]): void {
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown)
    throw wrongType("an option", `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`, unknown);
}

function describe(value: unknown): string {
  if (typeof value === "string") return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === "bigint") return `the bigint ${value}`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
