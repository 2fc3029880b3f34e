import { describe, expect, test } from "vitest";
import { checkDesign, designCoaster, plan_roller_coaster } from "../../src/index.js";
import { FAMILY_NAMES, generate } from "../../src/judge/families.js";
import { seededRandom } from "../../src/values/random.js";
import { exhaustive, rideLength, subsetDp, trackLength } from "../reference.js";

/** The total, the design and the proof must all give the expected length. */
function expectTotal(s, t, total) {
  const design = designCoaster(s, t);
  const check = checkDesign(s, t, design);
  const found = [plan_roller_coaster(s, t), design.total, rideLength(s, t, design), check.lowerBound];
  if (found.some((each) => each !== total) || !check.optimal) {
    expect.fail(`${found} instead of ${total} for s = ${s.slice(0, 20)}; t = ${t.slice(0, 20)}`);
  }
}

function tieHeavy(n, random) {
  const most = [3, 6, 12, 40, 1e9][random(0, 4)];
  const speeds = () => Array.from({ length: n }, () => random(1, most));
  const s = speeds();
  const t = random(0, 1) ? speeds() : s.map((speed) => Math.min(most, speed + random(0, 2)));
  if (random(0, 1)) [s[0], t[0]] = [1, most];
  return { s, t };
}

describe("the least track", () => {
  test("the task's example, in both forms", () => {
    const [s, t] = [Object.freeze([1, 4, 5, 6]), Object.freeze([7, 3, 8, 6])];
    expect(plan_roller_coaster(s, t)).toBe(3);
    expect(plan_roller_coaster(4, s, t)).toBe(3);
    expect(designCoaster(s, t)).toEqual({
      total: 3,
      order: Int32Array.of(0, 3, 1, 2),
      tracks: Int32Array.of(1, 2, 0),
    });
  });

  test.each([
    [[], [], 0],
    [[5], [1e9], 0],
    [[3, 12], [17, 15], 5],
    [[4, 2], [6, 6], 2],
    [[3, 3], [3, 3], 0],
    [[1, 1, 1, 1], [1e9, 1e9, 1e9, 1e9], 2999999997],
    [[7, 13, 9, 8, 2, 19, 12], [15, 11, 9, 8, 19, 6, 14], 4],
  ])("s = %j, t = %j gives %d", expectTotal);

  test("agrees with exhaustive search up to 8 sections", () => {
    const random = seededRandom(1);
    for (const [n, cases] of [
      [2, 500],
      [3, 1500],
      [4, 3000],
      [5, 3000],
      [6, 1500],
      [7, 300],
      [8, 40],
    ]) {
      for (let i = 0; i < cases; i++) {
        const { s, t } = tieHeavy(n, random);
        expectTotal(
          s,
          t,
          exhaustive(n, (order) => trackLength(s, t, order)),
        );
      }
    }
  });

  test("agrees with the subset DP up to 16 sections", () => {
    const random = seededRandom(2);
    for (let n = 9; n <= 16; n++) {
      for (let i = 0; i < 4 << (16 - n); i++) {
        const { s, t } = tieHeavy(n, random);
        expectTotal(s, t, subsetDp(s, t));
      }
    }
  });

  test.each(FAMILY_NAMES)("the design meets the proof's bound on %s input", (family) => {
    for (const n of [0, 1, 2, 3, 10, 50, 300, 5000, 200_000]) {
      const { s, t } = generate(family, n, n);
      expect(s).toHaveLength(n);
      expectTotal(s, t, plan_roller_coaster(s, t));
    }
  });

  test("takes any array-like, and leaves it unchanged", () => {
    const s = Int32Array.of(6, 5, 4, 1);
    const t = { 0: 6, 1: 8, 2: 3, 3: 7, length: 4 };
    expect(checkDesign(s, t, designCoaster(s, t))).toMatchObject({ optimal: true, total: 3 });
    expect(plan_roller_coaster(s, t)).toBe(3);
    expect([...s]).toEqual([6, 5, 4, 1]);
  });
});

test.each([
  [
    [
      [1, 0],
      [1, 1],
    ],
    RangeError,
    "s[1] must be a whole number from 1 to 1000000000, got 0",
  ],
  [[[1], [1.5]], RangeError, "t[0] must be a whole number from 1 to 1000000000, got 1.5"],
  [[[4294967297], [1]], RangeError, "got 4294967297"],
  [[[1e9 + 1], [1]], RangeError, "got 1000000001"],
  [[[NaN], [1]], RangeError, "got NaN"],
  [[["1"], [1]], TypeError, 'got the string "1"'],
  [[[1n], [1]], TypeError, "got the bigint 1"],
  [[[1], [1, 2]], RangeError, "s and t must have the same length, got 1 and 2"],
  [[null, [1]], TypeError, "s must be an array of numbers, got null"],
  [[[1]], TypeError, "t must be an array of numbers, got undefined"],
  [["12", "34"], TypeError, "s must be an array of numbers"],
  [[2, [1], [1]], RangeError, "n must be the length of s and t, 1, got 2"],
  [[{ length: 9000001 }, { length: 9000001 }], RangeError, "at most 9000000"],
])("bad arguments %# are refused", (args, kind, message) => {
  expect(() => plan_roller_coaster(...args)).toThrow(kind);
  expect(() => plan_roller_coaster(...args)).toThrow(message);
});
