// The engine and the proof against each other, quickly enough for mutation testing. They share no
// code, so a fault in one shows as a disagreement.

import { expect, test } from "vitest";
import { descentByEnd, treesByEnd } from "../../src/engine/free-end.js";
import { fitValues, rankValues } from "../../src/engine/levels.js";
import { cheapestTour } from "../../src/engine/tour.js";
import { sortedPositions } from "../../src/engine/wide-sort.js";
import { designCoaster, plan_roller_coaster } from "../../src/index.js";
import { FAMILY_NAMES, generate } from "../../src/judge/families.js";
import { lowerBound } from "../../src/proof/lower-bound.js";
import { seededRandom } from "../../src/values/random.js";
import { rideLength, trackLength } from "../reference.js";

const inputs = (sizes, seeds) =>
  sizes.flatMap((n) =>
    FAMILY_NAMES.flatMap((family) => Array.from({ length: seeds }, (_, seed) => generate(family, n, seed))),
  );

function tourDescent(needs, leaves) {
  const { states, levels } = rankValues(Float64Array.from([...needs, ...leaves]));
  const tour = cheapestTour(states, 0, levels);
  expect(new Set(tour).size).toBe(needs.length);
  return trackLength(needs, leaves, [...tour, 0]);
}

test("the total, the design and the bound agree", () => {
  for (const { s, t } of inputs([0, 1, 2, 5, 12, 40], 2)) {
    const { total } = lowerBound(s, t);
    expect([plan_roller_coaster(s, t), rideLength(s, t, designCoaster(s, t))]).toEqual([total, total]);
  }
});

test("wide and negative states give the same tour, to scale", () => {
  const widen = (speed) => (speed - 5e8) * 999_983;
  for (const { s, t } of inputs([9], 2)) {
    const descent = tourDescent([...s, 1e9].map(widen), [...t, 1].map(widen));
    expect(descent / 999_983).toBeCloseTo(lowerBound(s, t).total, 3);
  }
});

test("one sweep gives the descent to every end", () => {
  const random = seededRandom(5);
  for (let round = 0; round < 60; round++) {
    const state = () => random(0, 9 + round) ** 2;
    const needs = Array.from({ length: 1 + (round % 9) }, state);
    const leaves = [...needs.map((need) => (random(0, 2) ? need : state())), state()];
    const ranked = rankValues(Float64Array.from([...needs, leaves.at(-1), ...leaves]));
    const swept = [...descentByEnd(ranked)];
    const solved = [...ranked.levels].map((end) => tourDescent([...needs, end], leaves));
    expect(swept.map((each) => each - swept[0])).toEqual(solved.map((each) => each - solved[0]));
  }
});

test("skipping spans keeps every cheapest end, and skips some", () => {
  let skipped = 0;
  for (const { s, t } of inputs([3, 16], 1)) {
    const ranked = rankValues(Float64Array.from([...s, s[1], ...t, s[1]]));
    const all = descentByEnd(ranked);
    for (const slope of [0, 0.25, 1]) {
      const cheapest = (descents) => {
        const costs = [...descents].map((descent, end) => descent + slope * ranked.levels[end]);
        return costs.map((cost) => cost === Math.min(...costs));
      };
      const some = descentByEnd(ranked, slope);
      expect(cheapest(some)).toEqual(cheapest(all));
      skipped += some.filter((descent) => descent === Infinity).length;
    }
    const { trees, flows } = treesByEnd(ranked);
    const spared = ranked.levels
      .subarray(1)
      .reduce((sum, level, gap) => sum + (flows[gap] > 0) * (level - ranked.levels[gap]), 0);
    expect(trees.at(-1) - spared).toBe(all.at(-1));
  }
  expect(skipped).toBeGreaterThan(300);
});

test("values that fit are shifted and scaled, and wider ones ranked", () => {
  expect(fitValues(Float64Array.of(700, -200, 0))).toEqual({ states: Int32Array.of(9, 0, 2) });
  expect(fitValues(Float64Array.of(10 * 2 ** 29, 10, -10 * 2 ** 29)).states).toEqual(Int32Array.of(2, 1, 0));
  expect(rankValues(Float64Array.of(700, -200)).levels).toEqual(Float64Array.of(-200, 700));
});

test("ranks are dense, and the sort is stable at the edges of its digits", () => {
  expect(rankValues(Float64Array.of(7, -2, 7, 0))).toEqual({
    states: Int32Array.of(2, 0, 2, 1),
    levels: Float64Array.of(-2, 0, 7),
  });
  expect([...sortedPositions(Float64Array.of(2 ** 30, 1, 2 ** 30, 0))]).toEqual([3, 1, 0, 2]);
  expect([...sortedPositions(Float64Array.of(1, 0))]).toEqual([1, 0]);
});

test("few keys and many are sorted alike, ties in their first order", () => {
  const random = seededRandom(64);
  const digit = () => [0, 1, 512, 1023][random(0, 3)];
  for (let n = 0; n <= 200; n++) {
    const values = Float64Array.from({ length: n }, () =>
      [0, 10, 20, 30].reduce((sum, bit) => sum + digit() * 2 ** bit, 0),
    );
    expect([...sortedPositions(values)]).toEqual([...values.keys()].sort((a, b) => values[a] - values[b]));
  }
});

test("among equal optima, the free swaps are taken from the lowest rank up", () => {
  expect([...designCoaster([3, 2], [2, 2]).order]).toEqual([0, 1]);
});
