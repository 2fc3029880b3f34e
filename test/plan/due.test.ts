import { expect, test } from "vitest";
import { scheduleFlowShop, sequenceJobs } from "../../src/index.js";

const plain = (result) =>
  JSON.parse(JSON.stringify(result, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)));
const states = [100, 300, 200];
const oven = (more) => sequenceJobs(states, states, { start: 0, durations: [10, 10, 10], ...more });

test("says who is late, and what the due dates cost", () => {
  expect(plain(oven({ due: [Infinity, 310, -5] }))).toEqual({
    ...{ total: 500, order: [2, 1, 0], starts: [200, 310, 520], finishes: [210, 320, 530] },
    ...{ late: [0, 1], withoutDue: 300 },
  });
  expect(plain(scheduleFlowShop([5, 1], [2, 4], { due: [7, Infinity] }))).toEqual({
    makespan: 11,
    order: [0, 1],
    starts: [0, 6],
    late: [],
    withoutDue: 8,
  });
});

test("keeps the given order where nothing is better, and takes an empty list", () => {
  expect([...scheduleFlowShop([1, 1, 1], [1, 1, 1], { due: [9, 8, 7] }).order]).toEqual([0, 1, 2]);
  expect(plain(scheduleFlowShop([], [], { due: [] }))).toMatchObject({ order: [], late: [], withoutDue: 0 });
});

test.each([
  [{ due: [1, 2] }, "needs and due must have the same length"],
  [{ due: [1, 2, Number.NaN] }, "due[2] must be a finite number or Infinity"],
  [{ weights: [1, 2, 3] }, "due must be given beside weights"],
  [{ due: [1, 2, 3], weights: [1, 2] }, "needs and weights must have the same length"],
  ...[0, -1, Infinity, Number.NaN, "2"].map((bad) => [
    { due: [1, 2, 3], weights: [1, bad, 1] },
    "weights[1] must be a finite number above 0",
  ]),
  [{ due: [1, 2, 3], durations: undefined }, "durations must be given beside due"],
  [{ due: [1, 2, 3], start: undefined, cycle: true }, "due must be left out of a cycle"],
])("refuses %j", (options, message) => {
  expect(() => oven(options)).toThrow(message);
});

test("rounds due times to six places, as it does the finishes that they are held against", () => {
  const lateIn = (due) => [...scheduleFlowShop([0.7], [0.1], { due: [due] }).late];
  expect([0.7 + 0.1, 0.7999995, 0.7999994, 1e300, -1e300].map(lateIn)).toEqual([[], [], [0], [], [0]]);
  const thirds = { start: 0, upSpeed: 3, downSpeed: 3, durations: [0] };
  expect([...sequenceJobs([100], [100], { ...thirds, due: [100 / 3] }).late]).toEqual([]);
  // Job 1 is on time in either order, so the cheaper one stands.
  expect([...oven({ due: [Infinity, 329.9999996, Infinity] }).order]).toEqual([0, 2, 1]);
});

test("weights decide who is late, in any scale, and a priority stays strict beside them", () => {
  const orderWith = (options) => [...scheduleFlowShop([5, 5], [5, 5], { due: [10, 10], ...options }).order];
  const weightings = [
    [1, 2],
    [2e-9, 1e-9],
    [1e-300, 1e300],
  ];
  expect(weightings.map((weights) => orderWith({ weights }))).toEqual([
    [1, 0],
    [0, 1],
    [1, 0],
  ]);
  expect(orderWith({ weights: [1, 2], priority: [1, 2] })).toEqual([0, 1]);
});
