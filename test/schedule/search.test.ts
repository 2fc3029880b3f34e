// The search for due dates, against exhaustive search over a simulation of its own.

import { describe, expect, test } from "vitest";
import { scheduleFlowShop, sequenceJobs } from "../../src/index.js";
import { solve } from "../../src/report/solve.js";
import { seededRandom } from "../../src/values/random.js";
import { read } from "../harness.js";
import { isPermutation } from "../reference.js";

/** Times are minutes from a Monday's midnight, and the hours are 06:00 to 22:00. */
const DAY = 1440;
const clockText = (minute) => new Date(Date.UTC(2027, 2, 1, 0, minute)).toISOString().slice(0, 16);
const workedBy = (minute) => 960 * Math.floor(minute / DAY) + Math.min(960, Math.max(0, (minute % DAY) - 360));
function opening(minute) {
  const time = (minute + 1e-6) % DAY;
  return time < 360 ? minute + 1e-6 + 360 - time : time >= 1320 ? minute + 1e-6 + DAY + 360 - time : minute;
}
/** It cools 0.5 a minute below 300, and 2 from there up. */
const cooling = (state) => 2 * Math.min(state, 300) + Math.max(0, state - 300) / 2;
const move = (from, to) => (to > from ? (to - from) / 3 : cooling(from) - cooling(to));

function randomShop(random, isLine, clock, count) {
  const time = () => 15 * random(0, 16);
  const [hasSetups, hasRanks, isOneState] = [random(0, 1), random(0, 2) === 0, random(0, 1)];
  const origin = 60 * random(0, 23) + DAY;
  const jobs = Array.from({ length: count }, (_, job) => {
    const a = isLine ? time() : 20 * random(5, 40);
    const b = isLine ? time() : isOneState ? a : 20 * random(5, 40);
    const [c, d] = [0, 1].map(() => (isLine ? hasSetups * 5 * random(0, 12) : 15 + time()));
    const due = random(0, 7) ? origin + 1 + 30 * random(-4, (isLine ? 7 : 14) * count) : Infinity;
    return { name: `J${job}`, a, b, c, d, due, rank: hasRanks ? random(1, 2) : 1 };
  });
  const pinned = random(0, 3) ? undefined : "J0";
  return { isLine, clock, origin, jobs, pinned, end: !isLine && random(0, 1) ? 100 : undefined };
}

const rankOf = ({ pinned }, { name, rank }) => (name === pinned ? 9 : rank);

function beginning({ clock, origin }) {
  const now = clock === "hours" ? workedBy(origin) : origin;
  return { now, free1: now, state: 20, lateness: 0, gaps: 0 };
}

function after({ isLine, clock }, { now, free1, state, lateness, gaps }, { a, b, c, d, due }) {
  const ready = isLine ? Math.max(free1 + c, now + d - a) : now + move(state, a);
  const start = clock === "unattended" ? opening(ready) : ready;
  const finish = start + (isLine ? a + b : c);
  const limit = clock === "hours" && due < Infinity ? workedBy(due) : due;
  return {
    ...{ now: finish, free1: start + a, state: b },
    lateness: lateness + Math.max(0, finish - limit),
    gaps: gaps + ready + (isLine ? a : 0) - now,
  };
}

const ended = ({ end }, { state, lateness, gaps }) => [lateness, gaps + (end ? move(state, end) : 0)];
const scoreOf = (shop, jobs) =>
  ended(
    shop,
    jobs.reduce((at, job) => after(shop, at, job), beginning(shop)),
  );
const isBetter = (first, second) =>
  first[0] < second[0] - 1e-4 || (first[0] < second[0] + 1e-4 && first[1] < second[1] - 1e-4);

function exhaustive(shop, at = beginning(shop), rest = shop.jobs, best = [Infinity, Infinity]) {
  if (at.lateness > best[0] + 1e-4) return best;
  if (rest.length === 0) return isBetter(ended(shop, at), best) ? ended(shop, at) : best;
  const next = Math.min(...rest.map((job) => rankOf(shop, job)));
  return rest
    .filter((job) => rankOf(shop, job) === next)
    .reduce(
      (least, job) =>
        exhaustive(
          shop,
          after(shop, at, job),
          rest.filter((each) => each !== job),
          least,
        ),
      best,
    );
}

async function planned({ isLine, clock, origin, jobs, pinned, end }) {
  const rows = jobs.map(({ name, a, b, c, d, rank, due }) => [
    name,
    a,
    b,
    c,
    d,
    rank,
    due < Infinity ? clockText(due) : "",
  ]);
  const options = {
    ...{ columns: ["2", "3"], rows: "2-", priority: ["Rank"], due: ["Due"], last: pinned && [pinned] },
    ...{
      at: clockText(origin),
      hours: clock === "none" ? undefined : "06:00-22:00",
      unattended: clock === "unattended",
    },
    ...(isLine
      ? { setups: ["4", "5"] }
      : { duration: ["4"], start: "20", end: end && String(end), upSpeed: ["3"], downSpeed: ["0.5", "2@300"] }),
  };
  const model = isLine ? "flowshop" : "changeover";
  const list = await read(`Job,A,B,C,D,Rank,Due\n${rows.join("\n")}`, model, options);
  return solve(model, list.jobs, options, String).report;
}

describe.each([
  ["an oven", false],
  ["a line", true],
])("%s", (_, isLine) => {
  test.each(["none", "hours", "unattended"])(
    "with the clock %s equals exhaustive search on 99% of small lists",
    async (clock) => {
      const random = seededRandom(32);
      let misses = 0;
      for (let round = 0; round < 100; round++) {
        const shop = randomShop(random, isLine, clock, round < 20 ? random(1, 6) : random(7, 8));
        const { order, claim } = await planned(shop);
        const jobs = Array.from(order, (job) => shop.jobs[job]);
        const ranks = jobs.map((job) => rankOf(shop, job));
        expect([isPermutation(order, shop.jobs.length), ranks]).toEqual([true, ranks.toSorted()]);
        const score = scoreOf(shop, jobs);
        const byDue = shop.jobs.toSorted((a, b) => rankOf(shop, a) - rankOf(shop, b) || a.due - b.due);
        expect(score[0]).toBeLessThan(scoreOf(shop, byDue)[0] + 1e-4);
        const isMissed = isBetter(exhaustive(shop), score);
        expect(isMissed && claim.isProved).toBe(false);
        misses += Number(isMissed);
      }
      expect(misses).toBeLessThanOrEqual(1);
    },
  );

  test("a list of several windows keeps its priorities, beats the order by due date, and is the same twice", async () => {
    const shop = randomShop(seededRandom(5), isLine, "unattended", 450);
    for (const [at, job] of shop.jobs.entries()) job.rank = at % 9 ? 2 : 1;
    const { order } = await planned(shop);
    const jobs = Array.from(order, (job) => shop.jobs[job]);
    const ranks = jobs.map((job) => rankOf(shop, job));
    const byDue = shop.jobs.toSorted((a, b) => rankOf(shop, a) - rankOf(shop, b) || a.due - b.due);
    expect([isPermutation(order, 450), ranks, isBetter(scoreOf(shop, jobs), scoreOf(shop, byDue))]).toEqual([
      true,
      ranks.toSorted(),
      true,
    ]);
    expect((await planned(shop)).order).toEqual(order);
  });
});

describe("the library", () => {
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
    [{ due: [1, 2, 3], durations: undefined }, "durations must be given beside due"],
    [{ due: [1, 2, 3], start: undefined, cycle: true }, "due must be left out of a cycle"],
  ])("refuses %j", (options, message) => {
    expect(() => oven(options)).toThrow(message);
  });
});
