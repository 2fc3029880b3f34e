import { expect, test } from "vitest";
import { sequenceJobs } from "../../src/index.js";
import { FAMILY_NAMES, generate } from "../../src/judge/families.js";
import { seededRandom } from "../../src/values/random.js";
import { exhaustive, isPermutation, ovenMinutes } from "../reference.js";

const MODES = {
  "a cycle": () => ({ cycle: true }),
  "a fixed end": (state) => ({ start: state(), end: state() }),
  "a free end": (state) => ({ start: state() }),
};
/** Round speeds make ties, and speeds a millionth apart make differences that no double can see. */
const SPEEDS = [
  (random) => BigInt(random(1, 4) * 500_000),
  (random) => BigInt(random(1, 9_999_999)),
  (random) => 999_999_999_999_990n + BigInt(random(0, 9)),
];

/** The same value with each bigint of millionths as a number. */
const inUnits = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === "bigint" ? Number(each) / 1e6 : each)));

test.each(Object.keys(MODES))("speeds in bands with %s agree with exhaustive search, exactly", (mode) => {
  const random = seededRandom(7);
  for (let i = 0; i < 1500; i++) {
    const n = i % 50 === 0 ? 6 : random(0, 5);
    const [reach, size] = [[3, 8, 500][random(0, 2)], [1n, 250_000n, 10n ** 12n][random(0, 2)]];
    const state = () => BigInt(random(-reach, reach)) * size;
    const speed = () => SPEEDS[i % 3](random);
    const bands = () => {
      const edges = [...new Set(Array.from({ length: random(0, 4) }, state))].sort((a, b) => Number(a - b));
      return [{ speed: speed() }, ...edges.map((from) => ({ from, speed: speed() }))];
    };
    const needs = Array.from({ length: n }, state);
    const leaves = needs.map((need) => [need, state(), need + size][random(0, 2)]);
    const options = { ...MODES[mode](state), upSpeed: bands(), downSpeed: bands() };
    const per = [...options.upSpeed, ...options.downSpeed].reduce((product, band) => product * band.speed, 1n);
    const minutes = (order) => ovenMinutes(needs, leaves, options, per, order);

    const { total, order } = sequenceJobs(...inUnits([needs, leaves, options]));
    const best = exhaustive(n, minutes);
    const nearest = Number(`${(best * 10n ** 120n) / per}e-120`);
    if (minutes([...order]) !== best || total !== nearest || !isPermutation(order, n)) {
      expect.fail(`${total} instead of ${nearest} for ${JSON.stringify(inUnits({ needs, leaves, options }))}`);
    }
  }
});

test.each(FAMILY_NAMES)("a free end with bands is the best of all fixed ends on %s input", (family) => {
  const { s, t } = generate(family, 45, 1);
  const edges = [...new Set(s)].sort((a, b) => a - b).filter((_, index) => index % 9 === 4);
  const bands = (speed) => [{ speed }, ...edges.map((from, index) => ({ from, speed: speed + ((index * 7) % 5) }))];
  const options = { start: s[0], upSpeed: bands(0.700001), downSpeed: bands(1.3) };
  const fixed = t.map((end) => sequenceJobs(s, t, { ...options, end }).total);
  expect(sequenceJobs(s, t, options).total).toBe(Math.min(...fixed));
});

test.each([
  [{ upSpeed: 3, downSpeed: 1.5 }, 30 + 60],
  [{ upSpeed: 3, down: 0.5 }, 30 + 45],
  [{ up: 0, downSpeed: [{ speed: 0.5 }, { from: 50, speed: 2 }] }, 30 + 60],
])("90 degrees up and down again with %j take %d minutes", (rates, total) => {
  expect(sequenceJobs([110], [110], { start: 20, end: 20, ...rates }).total).toBe(total);
});

test.each([
  [{ upSpeed: 0, down: 1 }, RangeError, "upSpeed must be a number from 0.000001"],
  [{ upSpeed: 3 }, TypeError, "down or downSpeed must be given"],
  [{ upSpeed: 3, up: 1, down: 1 }, TypeError, "up must be left out beside upSpeed"],
  [{ upSpeed: "3", down: 1 }, TypeError, "a number or an array of bands"],
  [{ upSpeed: [], down: 1 }, RangeError, "from 1 to 32, got 0"],
  [{ upSpeed: [{ from: 0, speed: 1 }], down: 1 }, TypeError, "left out of the first band"],
  [{ upSpeed: [{ speed: 1 }, { speed: 2 }], down: 1 }, TypeError, "upSpeed[1].from must be a number"],
  [{ upSpeed: [{ speed: 1, form: 2 }], down: 1 }, TypeError, '"form"'],
  [{ upSpeed: [{ speed: 1 }, { from: 5, speed: 2 }, { from: 5, speed: 3 }], down: 1 }, RangeError, "above 5"],
])("the rates %j are refused", (rates, kind, message) => {
  const call = () => sequenceJobs([1], [1], { start: 0, ...rates });
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
