// Every claim and figure of a result, against exhaustive search.

import { describe, expect, test } from "vitest";
import { nearestNumber } from "../../src/models/decimals.js";
import { seededRandom } from "../../src/values/random.js";
import { read, reportFor } from "../harness.js";
import { permutations } from "../reference.js";
import { exhaustive, isBetter, keeps, planned, randomShop, rankOf, simulated, softened } from "../shop.js";

function mixedShop(random, isLine, clock) {
  const shop = randomShop(random, isLine, clock, random(2, 5));
  const [hasDue, hasPriority, isRelaxed, hasUrgent] = [3, 1, 1, 1].map((most) => random(0, most) > 0);
  for (const job of shop.jobs) {
    job.isUrgent = hasDue && hasUrgent && random(0, 3) === 0;
    if (isRelaxed) job.due += 1440 * random(0, 9);
    if (job.isUrgent || !hasDue) job.due = Infinity;
    if (!hasPriority) job.rank = 1;
  }
  const days = clock !== "none" && hasDue && random(0, 1) ? random(2, 3) : Infinity;
  const mixed = { ...shop, hasDue, hasPriority, days, first: random(0, 3) ? undefined : "J1" };
  return hasDue && random(0, 2) === 0 ? softened(mixed, random) : mixed;
}

const numberOf = (amount) => (typeof amount === "object" ? nearestNumber(amount) : amount);
const isNear = (text, value) => Math.abs(Number(text.replaceAll(",", "")) - value) < 0.051;
const isSame = (first, second) => Math.abs(first - second) < 1e-6;
const leastOf = (outcomes, key) => Math.min(...outcomes.map((outcome) => outcome[key]));

/** What each sentence claims. `own` is the plan, and `allowed` are the orders that keep the priorities. */
const CLAIMS = [
  [/^No order is better\.$/, ({ own, allowed }) => !allowed.some((each) => isBetter(each, own))],
  [/^The priorities cost nothing: no order at all/, ({ own, all }) => isSame(own.cost, leastOf(all, "cost"))],
  [/^The priorities cost (nothing|no working time)\.$/, ({ least, free }) => isSame(least, free)],
  [
    /^The priorities cost ([\d,.]+).* comes to ([\d,.]*\d)/,
    ({ least, free }, cost, without) => isNear(cost, least - free) && isNear(without, free),
  ],
  [/^The due dates cost nothing\.$/, ({ own, allowed }) => isSame(own.cost, leastOf(allowed, "cost"))],
  [/^The due dates cost no working time\.$/, ({ own, least }) => isSame(own.total, least)],
  [
    /^The due dates\D* cost ([\d,.]+).* comes to ([\d,.]*\d)/,
    ({ own, least }, cost, without) => isNear(cost, own.total - least) && isNear(without, least),
  ],
  [/^The order as listed breaks the priorities/, ({ shop }) => !keeps(shop, shop.jobs, rankOf)],
  [/^The order as listed does not fit/, ({ listed }) => !listed.fits],
  [/^The order as listed is kept/, ({ shop, jobs }) => jobs.every((job, step) => job === shop.jobs[step])],
  [/already as good as any/, ({ listed, allowed }) => isSame(listed.cost, leastOf(allowed, "cost"))],
  [/already takes the least working time/, ({ listed, least }) => isSame(listed.total, least)],
  [
    /listed comes to ([\d,.]+).* saves ([\d,.]+).*\)( in working time)?\.$/,
    ({ own, listed }, total, saving, isWork) =>
      isNear(total, listed.total) &&
      isNear(saving, listed.total - own.total) &&
      (!!isWork || listed.cost - own.cost > listed.total - own.total - 1e-6),
  ],
  [
    /listed comes to ([\d,.]*\d).* with (no|\d+) jobs? late(.*urgent)?/,
    ({ shop, listed }, total, late, urgent) =>
      isNear(total, listed.total) && (Number(late) || 0) === listed.late && !urgent === keeps(shop, shop.jobs),
  ],
  [
    /^Late by priority: (.*)\.$/,
    ({ shop, jobs }, counts) => {
      const isLate = (step) =>
        simulated(shop, jobs.slice(0, step + 1)).late > simulated(shop, jobs.slice(0, step)).late;
      const expected = [1, 2, 3].flatMap((rank) => {
        const steps = [...jobs.keys()].filter((step) => jobs[step].rank === rank);
        return steps.length > 0 ? `${steps.filter(isLate).length} of ${steps.length} in "${rank}"` : [];
      });
      return counts.replace(" and", ",") === expected.join(", ");
    },
  ],
  [/^(No|\d+) (?:of \d+ jobs|job) (?:is|are) late/, ({ own }, late) => (Number(late) || 0) === own.late],
];
const NO_CLAIM = /^(This is the best order that was found|With the jobs|The last job|A time with)|overdue|pause/;

describe.each([
  ["an oven", false],
  ["a line", true],
])("for %s", (_, isLine) => {
  test.each(["none", "hours", "unattended"])("with the clock %s, every sentence is true", async (clock) => {
    const random = seededRandom(38);
    const used = new Set();
    let misses = 0;
    for (let round = 0; round < 250; round++) {
      const shop = mixedShop(random, isLine, clock);
      const report = await planned(shop).catch((error) => error);
      if (report instanceof Error) {
        expect([report.message, exhaustive(shop).fits]).toEqual([expect.stringContaining("run out"), false]);
        continue;
      }
      const orders = [...permutations(shop.jobs.length)].map((order) => order.map((job) => shop.jobs[job]));
      const all = orders.map((order) => simulated(shop, order));
      const allowed = all.filter((_, at) => keeps(shop, orders[at], rankOf));
      const jobs = Array.from(report.order, (job) => shop.jobs[job]);
      const [own, listed] = [jobs, shop.jobs].map((order) => simulated(shop, order));
      const facts = {
        shop,
        jobs,
        own,
        listed,
        all,
        allowed,
        least: leastOf(allowed, "total"),
        free: leastOf(all, "total"),
      };
      expect([own.fits, keeps(shop, jobs)]).toEqual([true, true]);
      misses += Number(shop.hasDue && isBetter(exhaustive(shop), own));

      const json = report.json();
      const figures = [
        json.total ?? json.makespan,
        json.listedTotal ?? json.listedMakespan,
        json.withoutDue,
        json.withoutPriority,
        json.late?.length,
      ];
      const isRanked = shop.hasPriority || shop.first || shop.last;
      expect(figures.map(numberOf)).toEqual(
        [own.total, listed.total, shop.hasDue && facts.least, !!isRanked && facts.free, shop.hasDue && own.late].map(
          (figure) => (figure === false ? undefined : expect.closeTo(figure, 6)),
        ),
      );
      for (const sentence of report.remarks().filter((text) => !NO_CLAIM.test(text))) {
        const [pattern, holds] = CLAIMS.find(([each]) => each.test(sentence)) ?? [/^/, () => false];
        expect(holds(facts, ...pattern.exec(sentence).slice(1)), `${round}: ${sentence}`).toBe(true);
        used.add(pattern);
      }
      // What can be proved is said.
      const isPlain = own.late === 0 && isSame(own.cost, facts.least);
      if (shop.hasDue && isPlain) expect(report.remarks()).toContain("No order is better.");
    }
    expect(used.size).toBeGreaterThan(10);
    // The search's own tests have no ASAP, and no hours that end.
    expect(misses).toBeLessThanOrEqual(2);
  });
});

const AT = { at: "2026-03-02 06:00", due: ["Due"] };
const OVEN = { ...AT, start: "20", upSpeed: ["3"], downSpeed: ["1.5"], duration: ["Hold"] };
async function resultOf(model, text, options) {
  const report = reportFor(model, (await read(text, model, options)).jobs, options);
  return [[...report.order], report.remarks().join("\n")];
}

test("ASAP is a due date, and its cost is theirs", async () => {
  const list = "Job,Temp,Hold,Due\nA,100,10,2026-03-10\nB,200,10,2026-03-10\nC,900,10,ASAP";
  const [order, text] = await resultOf("changeover", list, OVEN);
  expect(order).toEqual([2, 1, 0]);
  expect(text).toContain("The due dates cost 533.3 min: the best order without them comes to 293.3 min.");
  expect(text).not.toMatch(/priorit|No order is better/);
});

test.each(["06:00", "05:00"])("an unattended line from %s ends soonest, and proves only that", async (time) => {
  const options = { ...AT, at: `2026-03-02 ${time}`, hours: "06:00-14:00", unattended: true };
  const list = "Job,M1,M2,Due\nA,360,540,2026-04-10\nB,240,60,2026-04-10";
  const [order, text] = await resultOf("flowshop", list, options);
  expect([order, text]).toEqual([[1, 0], expect.stringMatching(/hours cost 180.*may exist.*Tue 3 Mar 01:00/s)]);
  expect((await resultOf("flowshop", list.replace("540", "40"), options))[1]).toContain("No order is better");
});

test("an order that fits in the hours is better than any that does not", async () => {
  const list = "Job,Temp,Hold,Due\nA,100,60,\nB,200,60,\nC,300,900,2026-03-02";
  const options = { ...OVEN, hours: "2026-03-02 06:00-22:00", unattended: true };
  expect(await resultOf("changeover", list, options)).toEqual([
    [0, 1, 2],
    expect.stringContaining("1 of 3 jobs is late"),
  ]);
});

test.each([
  ["s", 3600],
  ["h", 1],
])("a line whose times are in %s is searched in that unit", async (unit, hour) => {
  const list = `Job,M1,M2,Due\nA,${hour},${4 * hour},2026-03-02 23:00\nB,${5 * hour},${2 * hour},2026-03-02 13:00`;
  expect((await resultOf("flowshop", list, { ...AT, unit }))[0]).toEqual([1, 0]);
  expect((await resultOf("flowshop", list.replace("13:00", "14:00"), { ...AT, unit }))[0]).toEqual([0, 1]);
});
