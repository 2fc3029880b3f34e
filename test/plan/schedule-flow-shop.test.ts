import { expect, test } from "vitest";
import { scheduleFlowShop } from "../../src/index.js";
import { seededRandom } from "../../src/values/random.js";
import { exhaustive, isPermutation, runLine } from "../reference.js";

/** The same line, where a finished job may stay on machine 1 and block it. */
function blockingMakespan(first, second, order) {
  let [free1, free2] = [0, 0];
  for (const job of order) {
    free1 = Math.max(free1 + first[job], free2);
    free2 = free1 + second[job];
  }
  return free2;
}

test("agrees with exhaustive search, with no wait and with blocking", () => {
  const random = seededRandom(5);
  for (let i = 0; i < 2000; i++) {
    const n = i % 100 === 0 ? 7 : random(0, 6);
    const most = [2, 6, 50, 1e9][random(0, 3)];
    const [first, second] = [0, 1].map(() => Array.from({ length: n }, () => random(0, most)));
    const { makespan, order, starts } = scheduleFlowShop(first, second);

    expect(isPermutation(order, n)).toBe(true);
    expect({ makespan, starts: [...starts] }).toEqual(runLine(first, second, order));
    expect(makespan).toBe(exhaustive(n, (each) => runLine(first, second, each).makespan));
    expect(makespan).toBe(exhaustive(n, (each) => blockingMakespan(first, second, each)));
  }
});

test("agrees with exhaustive search with set-ups, in whole numbers and decimals", () => {
  const random = seededRandom(6);
  for (let i = 0; i < 2000; i++) {
    const [n, most, scale] = [random(0, 6), [2, 6, 50, 1e9][random(0, 3)], [1, 1000][i % 2]];
    const [first, second, ...setups] = [1, 1, 1, 1].map(() => Array.from({ length: n }, () => random(0, most)));
    const [p, q, ...scaled] = [first, second, ...setups].map((times) => times.map((time) => time / scale));
    const { makespan, order, starts } = scheduleFlowShop(p, q, { setups: scaled });

    const run = runLine(first, second, order, setups);
    expect(isPermutation(order, n)).toBe(true);
    expect([makespan, ...starts]).toEqual([run.makespan, ...run.starts].map((time) => time / scale));
    expect(run.makespan).toBe(exhaustive(n, (each) => runLine(first, second, each, setups).makespan));
  }
});

test.each([
  [{ setups: [[1]] }, "setups must be two arrays"],
  [{ setups: [[1], []] }, "first and setups[1] must have the same length"],
  [{ setups: [[-1], [0]] }, "setups[0][0] must be a number from 0"],
  [{ setup: [[1], [1]] }, '"setup"'],
])("refuses the options %j", (options, message) => {
  expect(() => scheduleFlowShop([1], [1], options)).toThrow(message);
});

test("decimal times add exactly", () => {
  const { makespan, starts } = scheduleFlowShop([0.1, 0.2, 0.4], [0, 0, 0]);
  expect([makespan, ...starts]).toEqual([0.7, 0, 0.1, 0.3]);
  expect(scheduleFlowShop([0.000001], [900000.5]).makespan).toBe(900000.500001);
});

test("a long schedule is exact in whole units, and refused in millionths", () => {
  const long = Array(20).fill(1e9);
  expect(scheduleFlowShop(long, long).starts.at(-1)).toBe(19e9);
  expect(() => scheduleFlowShop([0.000001, 0.999999, ...long], Array(22).fill(0))).toThrow(
    "the makespan must be below 8589934592 to be exact to 6 decimal places",
  );
});

test("a negative time is refused", () => {
  expect(() => scheduleFlowShop([1, 2], [3, -1])).toThrow(
    new RangeError("second[1] must be a number from 0 to 1000000000, got -1"),
  );
});
