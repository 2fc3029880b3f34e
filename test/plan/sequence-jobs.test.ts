import { expect, test } from "vitest";
import { sequenceJobs } from "../../src/index.js";
import { FAMILY_NAMES, generate } from "../../src/judge/families.js";
import { seededRandom } from "../../src/values/random.js";
import { changeoverCost, exhaustive, isPermutation } from "../reference.js";

const MODES = {
  "a cycle": () => ({ cycle: true }),
  "a fixed end": (state) => ({ start: state(), end: state() }),
  "a free end": (state) => ({ start: state() }),
};

test.each(Object.keys(MODES))("%s agrees with exhaustive search", (mode) => {
  const random = seededRandom(3);
  for (let i = 0; i < 4000; i++) {
    const n = i % 100 === 0 ? 7 : random(0, 6);
    const reach = [2, 5, 20, 1e9][random(0, 3)];
    const state = () => random(-reach, reach);
    const needs = Array.from({ length: n }, state);
    const leaves = needs.map((need) => [need, state(), Math.min(reach, need + 1)][random(0, i % 3)]);
    const options = { ...MODES[mode](state), up: random(0, 3), down: random(0, 3) };
    const cost = (order) => changeoverCost(needs, leaves, options, order);

    const { total, order } = sequenceJobs(needs, leaves, options);
    const best = exhaustive(n, cost);
    if (total !== best || cost([...order]) !== best || !isPermutation(order, n)) {
      expect.fail(`${total} instead of ${best} for ${JSON.stringify({ needs, leaves, options })}`);
    }
  }
});

test.each(Object.keys(MODES))("%s is exact with millionths beside large states", (mode) => {
  const random = seededRandom(4);
  const state = () => BigInt(random(-2, 2)) * 10n ** 14n + BigInt(random(-3, 3));
  const decimal = (millionths) => Number(millionths) / 1e6;
  for (let i = 0; i < 300; i++) {
    const needs = Array.from({ length: 5 }, state);
    const leaves = needs.map((need) => (i % 2 ? need : state()));
    const ends = MODES[mode](state);
    const best = exhaustive(5, (order) => changeoverCost(needs, leaves, { ...ends, up: 1n, down: 2n }, order));
    const options = Object.entries(ends).map(([key, end]) => [key, end === true || decimal(end)]);
    const { total } = sequenceJobs(needs.map(decimal), leaves.map(decimal), {
      ...Object.fromEntries(options),
      down: 2,
    });
    expect(total).toBe(decimal(best));
  }
});

test.each(FAMILY_NAMES)("a free end is the best of all fixed ends on %s input", (family) => {
  for (let seed = 0; seed < 6; seed++) {
    const { s, t } = generate(family, 40 + seed, seed);
    const options = { start: s[0] - seed, up: 1 + (seed % 3), down: 2 };
    const fixed = t.map((end) => sequenceJobs(s, t, { ...options, end }).total);
    expect(sequenceJobs(s, t, options).total).toBe(Math.min(...fixed));
  }
});

test("a published cycle of seven jobs costs 57", () => {
  const needs = [7, 16, 22, 18, 4, 45, 34];
  const { total, order } = sequenceJobs(needs, [1, 15, 26, 40, 3, 19, 31], { cycle: true });
  expect([total, order[0]]).toEqual([57, 0]);
});

test("an order that is already best is kept", () => {
  expect([...sequenceJobs([5, 5, 5], [5, 5, 5], { start: 0 }).order]).toEqual([0, 1, 2]);
});

test.each([
  [[0.1, 0.2], [0, 0], {}, 0.3],
  [[0.000001, 900000.5], [0, 0], {}, 900000.500001],
  [[1.0000005], [0], {}, 1.000001],
  [[-1.0000005], [0], {}, 1.000001],
  [[0.0000004], [0], {}, 0],
  [[0.000001], [0], { up: 0.000001 }, 1e-12],
  [[3], [0], { up: 0.1 }, 0.3],
  [Array(20).fill(1e9), Array(20).fill(-1e9), {}, 39e9],
])("decimals are exact: %j", (needs, leaves, rates, total) => {
  expect(sequenceJobs(needs, leaves, { start: 0, ...rates }).total).toBe(total);
});

test.each([
  [[NaN], { start: 0 }, RangeError, "needs[0] must be a number from -1000000000 to 1000000000, got NaN"],
  [[1], { start: Infinity }, RangeError, "start must be a number"],
  [[1], { start: 0, end: "5" }, TypeError, "end must be a number"],
  [[1], { start: 0, up: -1 }, RangeError, "up must be a number from 0 to 1000000000, got -1"],
  [[1], {}, TypeError, "start must be given unless cycle is true"],
  [[1], undefined, TypeError, "options must be"],
  [[1], { cycle: true, start: 0 }, TypeError, "start must be left out of a cycle"],
  [[1], { cycle: true, end: 0 }, TypeError, "end must be left out of a cycle"],
  [[1], { cycle: "yes" }, TypeError, "cycle must be true or false"],
  [[1], { start: 0, dwon: 3 }, TypeError, '"dwon"'],
  [[1e9], { start: 0, up: 1e9 }, RangeError, "the total must be below 9007199254740992"],
  [[999999999.000001], { start: 0, up: 11 }, RangeError, "exact to 6 decimal places"],
])("bad arguments %# are refused", (needs, options, kind, message) => {
  expect(() => sequenceJobs(needs, [0], options)).toThrow(kind);
  expect(() => sequenceJobs(needs, [0], options)).toThrow(message);
});

test("with durations, it gives each step's start and finish", () => {
  const options = { start: 20, end: 20, upSpeed: 3, downSpeed: 1.5, durations: [30, 0.1] };
  const { total, order, starts, finishes } = sequenceJobs([200, 110], [170, 110], { ...options, priority: [2, 1] });
  expect([total, ...[order, starts, finishes].map((list) => [...list])]).toEqual([
    160,
    [1, 0],
    [30, 60.1],
    [30.1, 90.1],
  ]);
  expect(Object.keys(sequenceJobs([1], [1], { start: 0 }))).toEqual(["total", "order"]);
  expect(() => sequenceJobs([1], [1], options)).toThrow("needs and durations must have the same length");
  expect(() => sequenceJobs([1], [1], { cycle: true, durations: [-1] })).toThrow(
    "durations[0] must be a number from 0",
  );
});
