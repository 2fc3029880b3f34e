// Judges a coaster design with the proof alone: the engine has no say.

import { lowerBound } from "../proof/lower-bound.js";
import { ride } from "../proof/ride.js";
import { lengthOf, wrongType } from "./arguments.js";
import { checkedSections } from "./coaster.js";

export interface ProposedDesign {
  /** The sections as they are ridden, by 0-based input position. */
  order: ArrayLike<number>;
  /** `tracks[k]` follows `order[k]`. Without them, each track is as short as it may be. */
  tracks?: ArrayLike<number> | undefined;
}

export interface DesignCheck {
  /** The design breaks none of the task's rules. */
  valid: boolean;
  /** It is valid, and meets the lower bound. */
  optimal: boolean;
  /** Its metres of track. In an invalid design, those that could be ridden. */
  total: number;
  /** No design is shorter than this, and some design is this short. */
  lowerBound: number;
  /** A sentence for each of the first 20 broken rules, then a count of the rest. */
  problems: string[];
}

/**
 * Rides a design and compares it with a lower bound that is found without the solver. O(n log n).
 *
 * @example checkDesign([1, 4, 5, 6], [7, 3, 8, 6], { order: [0, 1, 3, 2] }) // total 4, lowerBound 3
 * @throws {TypeError} If `s`, `t`, `order` or `tracks` is not an array of numbers.
 * @throws {RangeError} If `s` and `t` are not valid sections. A bad design does not throw.
 */
export function checkDesign(
  s: ArrayLike<number>,
  t: ArrayLike<number>,
  design: ProposedDesign,
): DesignCheck {
  checkedSections(s, t);
  if (typeof design !== "object" || design === null) {
    throw wrongType("design", "an object with an order", design);
  }
  const { order, tracks } = design;
  requireNumbers("order", order);
  if (tracks !== undefined) requireNumbers("tracks", tracks);

  const { total, problems } = ride(s, t, order, tracks);
  const bound = lowerBound(s, t).total;
  const valid = problems.length === 0;
  return { valid, optimal: valid && total === bound, total, lowerBound: bound, problems };
}

function requireNumbers(name: string, list: ArrayLike<number>): void {
  for (let i = 0, length = lengthOf(name, list); i < length; i++) {
    if (typeof list[i] !== "number") throw wrongType(`${name}[${i}]`, "a number", list[i]);
  }
}
