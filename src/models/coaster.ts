// IOI 2016 "Roller Coaster Railroad" on the engine. A dummy section that takes any speed and leaves
// at 1 km/h closes the ride into a tour, whose descent is the length of track.

import { leastDescent } from "../engine/descent.js";
import type { States } from "../engine/match.js";
import { cheapestTour } from "../engine/tour.js";
import { countJobs, MAX_VALUE, wrongNumber } from "./arguments.js";

export interface Design {
  /** The least total length of track, in metres. */
  total: number;
  /** The sections as they are ridden, by 0-based input position. */
  order: Int32Array;
  /** n - 1 lengths in metres; `tracks[k]` follows `order[k]`. */
  tracks: Int32Array;
}

/** Speeds laid out for the engine, so that a reader can fill `s` and `t` with no copy. */
export interface Sections {
  s: Int32Array;
  t: Int32Array;
  states: States;
}

/**
 * The least total length of braking track. Section i may be entered at up to `s[i]` km/h and is
 * left at `t[i]` km/h. Takes up to 9,000,000 sections, in near-linear time.
 *
 * @example plan_roller_coaster([1, 4, 5, 6], [7, 3, 8, 6]) // 3
 * @throws {TypeError} If an argument is not an array of numbers.
 * @throws {RangeError} If the lengths differ, or a speed is not a whole number from 1 to 10^9.
 */
export function plan_roller_coaster(s: ArrayLike<number>, t: ArrayLike<number>): number;
/** The task's C form. `n` must be the length of both arrays. */
export function plan_roller_coaster(n: number, s: ArrayLike<number>, t: ArrayLike<number>): number;
export function plan_roller_coaster(...args: unknown[]): number {
  const hasCount = args.length > 2 && typeof args[0] !== "object";
  const [s, t] = args.slice(hasCount ? 1 : 0) as ArrayLike<number>[];
  const sections = checkedSections(s, t);
  if (hasCount && args[0] !== s.length) {
    throw wrongNumber("n", `the length of s and t, ${s.length}`, args[0]);
  }
  return leastTrack(sections);
}

/**
 * An optimal design: the order of the sections and the track between them. Near-linear time.
 *
 * @example designCoaster([1, 4, 5, 6], [7, 3, 8, 6]) // total 3, order 0 3 1 2, tracks 1 2 0
 * @throws {TypeError | RangeError} As {@link plan_roller_coaster} does.
 */
export function designCoaster(s: ArrayLike<number>, t: ArrayLike<number>): Design {
  return designFor(s, t, cheapestTour(checkedSections(s, t).states, s.length).slice(1));
}

/** An order with the least track that it allows. */
export function designFor(s: ArrayLike<number>, t: ArrayLike<number>, order: Int32Array): Design {
  const tracks = new Int32Array(Math.max(0, order.length - 1));
  let total = 0;
  for (let k = 0; k < tracks.length; k++) {
    tracks[k] = Math.max(0, t[order[k]] - s[order[k + 1]]);
    total += tracks[k];
  }
  return { total, order, tracks };
}

export function emptySections(
  count: number,
  allocate = (length: number): States => new Int32Array(length),
): Sections {
  const states = allocate(2 * count + 2);
  states[count] = MAX_VALUE;
  states[2 * count + 1] = 1;
  return { s: states.subarray(0, count), t: states.subarray(count + 1, -1), states };
}

/** Solves in place: the sections are overwritten. */
export function leastTrack(sections: Sections): number {
  return leastDescent(sections.states);
}

export function checkedSections(s: ArrayLike<number>, t: ArrayLike<number>): Sections {
  const sections = emptySections(countJobs({ s, t }));
  copySpeeds("s", s, sections.s);
  copySpeeds("t", t, sections.t);
  return sections;
}

export function isSpeed(value: unknown): value is number {
  return typeof value === "number" && value >= 1 && value <= MAX_VALUE && (value | 0) === value;
}

function copySpeeds(name: string, from: ArrayLike<number>, to: Int32Array): void {
  for (let i = 0; i < to.length; i++) {
    const speed = from[i];
    if (!isSpeed(speed)) {
      throw wrongNumber(`${name}[${i}]`, `a whole number from 1 to ${MAX_VALUE}`, speed);
    }
    to[i] = speed;
  }
}
