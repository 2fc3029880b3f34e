import { expect, test } from "vitest";
import { scheduleFlowShop, sequenceJobs, TooMuchWorkError } from "../../src/index.js";
import { seededRandom } from "../../src/values/random.js";
import { changeoverCost, exhaustive, isPermutation, ovenMinutes, runLine } from "../reference.js";

const respects = (priority, order) => order.every((job, step) => !(priority[job] < priority[order[step - 1]]));
const inUnits = (value) =>
  JSON.parse(JSON.stringify(value, (_, each) => (typeof each === "bigint" ? Number(each) / 1e6 : each)));

/** Each draws a problem in whole millionths, and gives the solver's result and the plain simulation's cost. */
const MODES = {
  rates(random, list, state, priority) {
    const [needs, leaves] = [list(state), list(state)];
    const [up, down] = [0, 1].map(() => BigInt(random(0, 3) * 500_000));
    const options = { start: state(), end: random(0, 1) ? state() : undefined, up, down };
    const { order, total } = sequenceJobs(...inUnits([needs, leaves]), { ...inUnits(options), priority });
    return { order, total, per: 1e12, cost: (each) => changeoverCost(needs, leaves, options, each) };
  },
  bands(random, list, state, priority) {
    const [needs, leaves] = [list(state), list(state)];
    const speed = () => BigInt(random(1, 4) * 500_000);
    const [upSpeed, downSpeed] = [0, 1].map(() => [{ speed: speed() }, { from: state(), speed: speed() }]);
    const options = { start: state(), end: random(0, 1) ? state() : undefined, upSpeed, downSpeed };
    const { order, total } = sequenceJobs(...inUnits([needs, leaves]), { ...inUnits(options), priority });
    return { order, total, per: 6e6, cost: (each) => ovenMinutes(needs, leaves, options, 6_000_000n, each) };
  },
  "a line"(random, list, state, priority) {
    const times = () => list(() => Math.abs(Number(state())));
    const [first, second, setups] = [times(), times(), random(0, 1) ? [times(), times()] : undefined];
    const scaled = (each) => each.map((time) => time / 1e6);
    const { order, makespan } = scheduleFlowShop(scaled(first), scaled(second), {
      setups: setups?.map(scaled),
      priority,
    });
    return { order, total: makespan, per: 1e6, cost: (each) => runLine(first, second, each, setups).makespan };
  },
};

test.each(Object.entries(MODES))("with %s, the order is the best of all that respect the priorities", (_, draw) => {
  const random = seededRandom(18);
  for (let i = 0; i < 1500; i++) {
    const n = i % 50 === 0 ? 7 : random(0, 6);
    const [reach, size, classes] = [[2, 6, 300][i % 3], [1n, 250_000n, 1_000_000n][random(0, 2)], random(1, 3)];
    const list = (item) => Array.from({ length: n }, item);
    const priority = list(() => random(0, classes) / 2 - 1);
    const { order, total, per, cost } = draw(random, list, () => BigInt(random(-reach, reach)) * size, priority);
    const least = exhaustive(n, (each) => (respects(priority, each) ? cost(each) : Infinity));
    expect([isPermutation(order, n), respects(priority, order), cost([...order])]).toEqual([true, true, least]);
    expect(total).toBe(Number(least) / per);
    const listed = [...order.keys()];
    if (respects(priority, listed) && cost(listed) === least) expect([...order]).toEqual(listed);
  }
});

test.each([
  [{ cycle: true, priority: [1, 2] }, TypeError, "left out of a cycle"],
  [{ start: 0, priority: [1] }, RangeError, "same length"],
  [{ start: 0, priority: [1, Number.NaN] }, RangeError, "priority[1] must be a finite number"],
  [{ start: 0, priority: [1, "2"] }, TypeError, "priority[1]"],
])("refuses %j", (options, kind, message) => {
  const call = () => sequenceJobs([1, 2], [1, 2], options);
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test("too much work has an error of its own", () => {
  const states = Array.from({ length: 10_002 }, (_, job) => job);
  expect(() => sequenceJobs(states, states, { start: 0, priority: states.map((job) => job % 2) })).toThrow(
    TooMuchWorkError,
  );
});
