// The search for due dates, against exhaustive search over a simulation of its own.

import { describe, expect, test } from "vitest";
import { dueLists, OVEN, simulate } from "../../bench/due-lists.js";
import { scheduleFlowShop, sequenceJobs } from "../../src/index.js";
import { checkedLine, lineJobTimes } from "../../src/models/line.js";
import { checkedOven, ovenJobTimes } from "../../src/models/oven.js";
import { singleMachineOf } from "../../src/schedule/lateness.js";
import { scoreOf } from "../../src/schedule/single-machine.js";
import { Window } from "../../src/schedule/window.js";
import { seededRandom, shuffle } from "../../src/values/random.js";
import { isPermutation } from "../reference.js";
import { exhaustive, isBetter, keeps, planned, randomShop, simulated, softened, urgentRankOf } from "../shop.js";

const byDue = (shop) => shop.jobs.toSorted((a, b) => urgentRankOf(shop, a) - urgentRankOf(shop, b) || a.due - b.due);

async function searched(shop) {
  const { order } = await planned(shop);
  const jobs = Array.from(order, (job) => shop.jobs[job]);
  expect([isPermutation(order, shop.jobs.length), keeps(shop, jobs)]).toEqual([true, true]);
  return { order, score: simulated(shop, jobs) };
}

describe.each([
  ["an oven", false],
  ["a line", true],
])("%s", (_, isLine) => {
  test.each(
    ["none", "hours", "unattended"].flatMap((clock) => [
      [clock, "strict"],
      [clock, "soft"],
    ]),
  )("with the clock %s and a %s priority equals exhaustive search on 99% of small lists", async (clock, priority) => {
    const random = seededRandom(32);
    let misses = 0;
    for (let round = 0; round < 100; round++) {
      const strict = randomShop(random, isLine, clock, round < 60 ? random(1, 6) : random(7, 8));
      const shop = priority === "soft" ? softened(strict, random) : strict;
      const { score } = await searched(shop);
      expect(isBetter(simulated(shop, byDue(shop)), score)).toBe(false);
      misses += Number(isBetter(exhaustive(shop), score));
    }
    expect(misses).toBeLessThanOrEqual(1);
  });

  test("a list of several windows keeps its priorities, beats the order by due date, and is the same twice", async () => {
    const shop = randomShop(seededRandom(5), isLine, "unattended", 450);
    for (const [at, job] of shop.jobs.entries()) job.rank = at % 9 ? 2 : 1;
    const { order, score } = await searched(shop);
    expect(isBetter(score, simulated(shop, byDue(shop)))).toBe(true);
    expect((await planned(shop)).order).toEqual(order);
  });
});

test("on 50 jobs it finds the best orders that far longer searches have found", () => {
  const scores = dueLists(50).map((list) => {
    const { isLine, first, second, run, due } = list;
    const { order } = isLine
      ? scheduleFlowShop(first, second, { due })
      : sequenceJobs(first, second, { ...OVEN, durations: run, due });
    return simulate(list, order);
  });
  expect(scores).toEqual([
    [0, 1370],
    [2100, 1760],
    [135, 95],
  ]);
});

describe("a window of an order", () => {
  const random = seededRandom(7);
  const line = (each) => lineJobTimes(checkedLine(each(1, 50), each(1, 50)));
  const oven = (each) =>
    ovenJobTimes(checkedOven(each(20, 90), each(20, 90), { ...OVEN, end: 20, durations: each(1, 50) }));
  const waits = { runsFrom: (_, free, changeover) => 60 * Math.ceil((free + changeover) / 60), countsWaits: true };
  const ending = { overrun: (last, finish) => last + 7 * finish };

  function randomWindow(count, isAtEnd, jobTimes = line, clock = {}) {
    const each = (least, most) => Float64Array.from({ length: count }, () => random(least, most));
    const machine = { ...singleMachineOf(jobTimes(each), { due: each(0, 45 * count), weights: each(1, 3) }), ...clock };
    const order = Int32Array.from(shuffle([...machine.run.keys()], random));
    const span = [random(0, 3), count - (isAtEnd ? 0 : random(1, 3))];
    // The largest number is never one at which a place is passed over.
    const open = () => new Window(machine, order, span, (_, most) => most);
    const scoreWith = (part) => {
      const whole = order.slice();
      whole.set(part, span[0]);
      return scoreOf(machine, whole);
    };
    return { machine, open, part: order.slice(...span), behind: order.slice(span[1]), scoreWith };
  }

  test.each([
    ["a line", line, {}, true],
    ["an oven", oven, {}, true],
    ["a line that waits for openings", line, waits, true],
    ["an oven whose hours end", oven, ending, true],
    ["a line, before overdue jobs", line, {}, false],
    ["an oven whose hours end, before overdue jobs", oven, ending, false],
  ])("gains and loses just what the whole order does: %s", (_, jobTimes, clock, isAtEnd) => {
    for (let round = 0; round < 50; round++) {
      const { machine, open, part, behind, scoreWith } = randomWindow(10, isAtEnd, jobTimes, clock);
      for (const job of behind) machine.due[job] = 0;
      const window = open();
      const outside = (jobs) => {
        const [own, whole] = [window.score(), scoreWith(jobs)];
        return [whole.tardiness - own.tardiness, whole.changeovers - own.changeovers];
      };
      window.load(part, new Uint8Array(part.length));
      const before = outside(part);
      window.load(part, Uint8Array.of(1, 1));
      window.insertAnywhere(part[0]);
      window.insert(part[1]);
      expect(outside(window.copyTo(part))).toEqual(before.map((figure) => expect.closeTo(figure, 6)));
    }
  });

  test.each([
    [true, 0],
    [false, 15],
  ])("puts a job back where it adds least (at the end: %s)", (isAtEnd, mostMisses) => {
    let misses = 0;
    for (let round = 0; round < 300; round++) {
      const { open, part, scoreWith } = randomWindow(12, isAtEnd);
      const window = open();
      const costOf = (jobs) => 1000 * scoreWith(jobs).tardiness + scoreWith(jobs).changeovers;
      const [job, ...others] = part;
      window.load(part, Uint8Array.of(1));
      window.insert(job);
      const least = Math.min(...Array.from(part, (_, at) => costOf(others.toSpliced(at, 0, job))));
      misses += Number(costOf(window.copyTo(part)) > least);
    }
    // Before the end, it can only guess what becomes of the jobs behind.
    expect(misses).toBeLessThanOrEqual(mostMisses);
  });
});
