// Random actions with a moving clock, through the page's own loop: no kept step moves unasked, no job is lost or
// planned twice, and the times are those of a plain simulation.

import { describe, expect, test } from "vitest";
import { seededRandom, shuffle } from "../../src/values/random.js";
import { Planner, secondsOf } from "./planner.js";

const HOUR = 3600;
const textOf = (seconds) => new Date(1000 * seconds).toISOString().slice(0, 16);
const SHIFTS = {
  "no hours": { hours: "", isOpen: () => true },
  days: { hours: "06:00-22:00", isOpen: (hour) => hour >= 6 && hour < 22 },
  nights: { hours: "22:00-06:00", isOpen: (hour) => hour < 6 || hour >= 22 },
};

/** Each step's beginning, start, handover and finish. It goes by the minute, as all of its times are whole. */
function simulate({ isLine, isUnattended, isOpen, breakdowns, speed }, { at, start }, jobs) {
  const opening = (time) => (isOpen(time) ? time : opening(time + 60));
  const origin = secondsOf(at);
  const downTimes = breakdowns.map((from) => (from - origin) / 60).sort((a, b) => a - b);
  /** From minutes of work to the clock. */
  const minutes = [];
  const clock = (worked, isFinish) => {
    while (minutes.length <= worked) minutes.push(opening((minutes.at(-1) ?? origin - 60) + 60));
    return isFinish ? minutes[worked - 1] + 60 : minutes[worked];
  };
  let [free1, free2, state] = [0, 0, Number(start)];
  return jobs.map(({ a, b }) => {
    let before = free2;
    let begin = isLine ? Math.max(free1, free2 - a) : free2 + Math.abs(a - state) / speed;
    const lead = isLine ? 0 : begin - before;
    while (isUnattended) {
      begin = (opening(origin + 60 * begin) - origin) / 60;
      const overlapped = (first, length) =>
        downTimes.find((from) => length > 0 && first < from + 60 && first + length > from);
      const from = overlapped(before, lead) ?? overlapped(begin, isLine ? a + b : b);
      if (from === undefined) break;
      [before, begin] = [from + 60, from + 60 + lead];
    }
    [free1, free2, state] = [begin + a, begin + (isLine ? a + b : b), a];
    const times = [isLine ? begin : before, begin, isLine ? free1 : begin, free2];
    const [begins, starts, handover, finish] = times.map((time, at) =>
      isUnattended ? origin + 60 * time : clock(time, at === 3),
    );
    return { begins, start: starts, handover, finish };
  });
}

class Shop {
  count = 0;
  speed = 2;
  breakdowns = [];
  /** The names of the jobs that are done or left out, and when the last that is done leaves machine 2. */
  out = new Set();
  busyUntil = 0;

  constructor(random, isLine, shift, isUnattended, columns) {
    Object.assign(this, { random, isLine, shift, isUnattended, columns });
    this.jobs = Array.from({ length: 12 }, () => this.newJob());
  }

  newJob(due = `2027-03-0${this.random(1, 5)}`) {
    const { random, isLine } = this;
    return {
      name: `J${++this.count}`,
      a: 20 * random(1, isLine ? 12 : 30),
      b: 20 * random(3, 15),
      due,
      rank: random(1, 2),
    };
  }

  isOpen = (time) =>
    SHIFTS[this.shift].isOpen((time / HOUR) % 24) &&
    !this.breakdowns.some((from) => time >= from && time < from + HOUR);

  get hours() {
    const off = this.breakdowns.map((from) => `${textOf(from).replace("T", " ")}-${textOf(from + HOUR).slice(11)} off`);
    return [SHIFTS[this.shift].hours, ...off].join("; ");
  }

  get text() {
    return ["Job,A,B,Due,Rank", ...this.jobs.map((job) => Object.values(job).join())].join("\n");
  }

  async begin() {
    const own = this.isLine ? { columns: ["2", "3"] } : { columns: ["2"], duration: ["3"] };
    const fields = {
      at: "2027-03-01T06:00",
      up: "2",
      down: "2",
      hours: this.hours,
      unattended: this.isUnattended ? "on" : "",
    };
    this.planner = await new Planner().begin(
      this.isLine ? "flowshop" : "changeover",
      this.text,
      { ...own, ...this.columns },
      fields,
    );
    await this.planner.act({ type: "use" });
    await this.planner.at(fields.at);
  }

  /** The plan as the simulation has it, and how many of its steps are begun and kept. */
  look() {
    const { names, now, state, jobs: rows, view } = this.planner;
    const jobs = names.map((name) => this.jobs.find((job) => job.name === name));
    const times = simulate(this, state.work.fields, jobs);
    const present = times.at(-1)?.finish <= now ? 0 : now;
    const begun = Math.max(times.filter(({ begins }) => begins < present).length, Number(!!rows[0]?.isUnderWay));
    const next = times.find(({ start }) => start >= present)?.start;
    const today = times.filter(({ start }) => start <= next + 16 * HOUR).length;
    const kept = Math.max(begun, today, names.indexOf(view.result.standing?.keptUpTo) + 1);
    return { names, jobs, times, begun, kept };
  }
}

const without = (names, ...gone) => names.filter((name) => !gone.includes(name));
const field = (id, value) => ({ type: "field", id, value });

/** Each acts, and gives the names that must then come first, or nothing where those are the kept ones. */
const ACTIONS = {
  async "a new export"(shop, { names, times, kept }) {
    const count = times.filter(({ finish }) => finish <= shop.planner.now).length;
    const finished = names.slice(0, Math.min(count, names.length - 1));
    shop.jobs = shuffle(
      [...shop.jobs.filter(({ name }) => !finished.includes(name)), shop.newJob(), shop.newJob()],
      shop.random,
    );
    await shop.planner.arrive(shop.text);
    if (finished.length === 0) return undefined;
    // What was under way on the evening before has its times still.
    expect(shop.look().times[0]).toEqual(times[finished.length]);
    shop.busyUntil = times[finished.length - 1].finish;
    return without(names.slice(0, kept), ...finished);
  },
  async "a rush job"(shop, { names, begun, kept }) {
    const rush = { ...shop.newJob("ASAP"), rank: 0 };
    shop.jobs.push(rush);
    const hasFirst = shop.planner.marks.some((mark) => mark.endsWith("first"));
    await shop.planner.act({ type: "edit", text: shop.text });
    if (hasFirst) return names.slice(0, begun);
    return shop.columns.due ? names.slice(0, kept).toSpliced(begun, 0, rush.name) : undefined;
  },
  async "an edited cell"(shop, { jobs }) {
    jobs[shop.random(0, jobs.length - 1)][shop.random(0, 1) ? "a" : "b"] = 20 * shop.random(1, 12);
    await shop.planner.act({ type: "edit", text: shop.text });
  },
  async "a breakdown"(shop) {
    if (shop.shift === "no hours") return;
    shop.breakdowns.push(HOUR * Math.ceil(shop.planner.now / HOUR + shop.random(0, 5)));
    await shop.planner.act(field("hours", shop.hours));
  },
  async "a changed speed"(shop) {
    shop.speed = [1, 2, 4, 5][shop.random(0, 3)];
    await shop.planner.act(field("up", String(shop.speed)), field("down", String(shop.speed)));
  },
  async "a cancelled job"(shop, { names, kept }) {
    const name = names[shop.random(0, Math.min(3, names.length - 1))];
    shop.out.add(name);
    await shop.planner.mark(name, shop.random(0, 1) || name === names[0] ? "skip" : "done");
    return without(names.slice(0, kept), name);
  },
  async "a late start"({ planner, random }) {
    const { origin, states } = planner.view.result.restart;
    const state = states[random(0, Math.max(0, states.length - 1))]?.state;
    if (origin < planner.now) await planner.act({ type: "restart", at: textOf(planner.now), state });
  },
  async "work that is done"(shop, { names, times }) {
    const count = times.filter(({ finish }) => finish <= shop.planner.now).length;
    if (count === 0) return names;
    for (const name of names.slice(0, count)) shop.out.add(name);
    shop.busyUntil = times[count - 1].finish;
    await shop.planner.mark(count - 1, "doneUpTo");
    expect(shop.look().times).toEqual(times.slice(count));
    return names.slice(count);
  },
  async "a move"({ planner, random }, { names, kept }) {
    const [from, to] = [0, 1].map(() => random(0, names.length - 1));
    await planner.mark(from, "move", to - from);
    return from === to
      ? names
      : names
          .toSpliced(from, 1)
          .toSpliced(to, 0, names[from])
          .slice(0, Math.max(kept, from + 1, to + 1));
  },
  async "put first"({ planner, random }, { names, begun, kept }) {
    const name = names[random(Math.min(begun, names.length - 1), names.length - 1)];
    if (names.indexOf(name) < begun) return names;
    await planner.mark(name, "first");
    return without(names.slice(0, kept), name).toSpliced(begun, 0, name);
  },
  async Reorder({ planner }, { names, begun }) {
    const offer = await planner.session.offer();
    await planner.reorder();
    expect([planner.names.join() !== names.join(), await planner.session.offer()]).toEqual([!!offer, undefined]);
    return names.slice(0, begun);
  },
  async Undo({ planner }, { names }) {
    await planner.mark(names.length - 1, "skip");
    await planner.act({ type: "undo" });
    return names;
  },
  async "a reload"(shop, { names }) {
    shop.planner = await shop.planner.reloaded();
    return names;
  },
  async "the saved workbook"(shop, { names, times }) {
    const reopened = await shop.planner.reopened();
    expect([reopened.view.result.standing, reopened.marks]).toEqual([
      shop.planner.view.result.standing,
      shop.planner.marks,
    ]);
    // From here on the list is typed again, as the same jobs.
    shop.planner = await reopened.act({ type: "edit", text: shop.text });
    expect(shop.look().times).toEqual(times);
    return names;
  },
};

const COLUMNS = [
  {},
  { due: ["4"] },
  { priority: ["5"] },
  { due: ["4"], priority: ["5"] },
  { due: ["4"], priority: ["5"], softPriority: true },
];

describe.each([
  ["an oven", false],
  ["a line", true],
])("the days of %s", (_, isLine) => {
  test.each([
    ["no hours", false],
    ["days", false],
    ["days", true],
    ["nights", false],
    ["nights", true],
  ])("with %s, unattended: %s", async (shift, isUnattended) => {
    const random = seededRandom(39 + shift.length + Number(isUnattended));
    for (let round = 0; round < COLUMNS.length; round++) {
      const shop = new Shop(random, isLine, shift, isUnattended, COLUMNS[round]);
      await shop.begin();
      for (let turn = 0; turn < 20 && shop.planner.names.length > 1; turn++) {
        await shop.planner.at(shop.planner.now + 600 * random(0, 30));
        const before = shop.look();
        const [what, act] = Object.entries(ACTIONS)[random(0, Object.keys(ACTIONS).length - 1)];
        const where = `round ${round}, turn ${turn}: ${what}`;
        expect(shop.planner.view.result.standing, where).toMatchObject({
          isInUse: true,
          begun: before.begun,
          kept: before.kept,
        });
        const leading = (await act(shop, before)) ?? before.names.slice(0, before.kept);

        const { names, times } = shop.look();
        expect(names.slice(0, leading.length), where).toEqual(leading);
        expect(names.toSorted(), where).toEqual(
          without(
            shop.jobs.map(({ name }) => name),
            ...shop.out,
          ).sort(),
        );
        const shown = (await shop.planner.timetable()).map(([, ...moments]) => moments.map(secondsOf));
        expect(shown, where).toEqual(times.map(({ start, finish }) => [start, finish]));
        if (isLine && names.length > 0) expect(times[0].handover, where).toBeGreaterThanOrEqual(shop.busyUntil);
      }
    }
  });
});
