// Hundreds of tiny inputs with low speeds. A mistake that shows once in a hundred tries shows here.

import { plan_roller_coaster } from "../models/coaster.js";
import { type Random, seededRandom } from "../values/random.js";
import type { Input } from "./families.js";
import type { Test } from "./test.js";

export const TINY = "tiny";
const SIZES = [2, 3, 4, 5, 6, 7, 8];
const TOP_SPEEDS = [8, 30, 100];
const POSITIVE = 600;
const ZERO = 100;

export function tinyTests(): Test[] {
  const random = seededRandom(2016);
  const seen = new Set<string>();
  // 7, 3 and 2 share no factor, so the index runs through every mix of size, speed and kind.
  return Array.from({ length: POSITIVE + ZERO }, (_, index) => {
    const [n, top, isNear] = [SIZES[index % 7], TOP_SPEEDS[index % 3], index % 2 === 1];
    for (;;) {
      const input = draw(n, top, isNear, random);
      const isWanted = plan_roller_coaster(input.s, input.t) > 0 === index < POSITIVE;
      const key = `${input.s} ${input.t}`;
      if (!isWanted || seen.has(key)) continue;
      seen.add(key);
      const name = `${String(index + 1).padStart(3, "0")}-${isNear ? "near" : "uniform"}-${n}`;
      return { folder: TINY, name, n, input: () => input };
    }
  });
}

function draw(n: number, top: number, isNear: boolean, random: Random): Input {
  const s = Array.from({ length: n }, () => random(1, top));
  const reach = isNear ? Math.ceil(top / 4) : top;
  return {
    s,
    t: s.map((speed) => random(Math.max(1, speed - reach), Math.min(top, speed + reach))),
  };
}
