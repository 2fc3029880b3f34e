// A planner's days, through the page's own loop: no mark hides work, the order stays put, and a saved plan is whole.

import { describe, expect, test } from "vitest";
import { hasUnsaved } from "../../src/page/state/work.js";
import { seededRandom, shuffle } from "../../src/values/random.js";
import { Planner } from "./planner.js";

const HEADER = "Part;A;B;Hold;Gauge;Due;Tag";
const textOf = (jobs) => [HEADER, ...jobs.map((job) => job.join(";"))].join("\n");
/** The last cell tells the jobs apart for the test, as their names may not. */
const tagOf = (job) => job.at(-1);
const plannedTags = ({ view }) => view.result.table.rows.flatMap(({ job }) => job?.key.split("\t").at(-1) ?? []);
const answered = (planner, answer) => (planner.state.work.arrival ? planner.act({ type: "answer", answer }) : planner);

describe.each(["changeover", "flowshop"])("random days of a %s", (model) => {
  test.each([
    ["no due dates", {}, {}],
    ["due dates", { due: ["6"] }, {}],
    ["due dates and hours", { due: ["6"] }, { hours: "Mon-Fri 06:00-22:00" }],
    ["due dates, unattended", { due: ["6"] }, { hours: "Mon-Fri 06:00-22:00", unattended: "on" }],
  ])("with %s", async (_, due, clock) => {
    const random = seededRandom(33);
    let count = 0;
    const newJob = (name = `HT-${count}`) => [
      name,
      ...[20 * random(1, 5), 20 * random(1, 5), `${10 + ++count},5`],
      ["1,50", "1,5", "2", "02"][random(0, 3)],
      `0${random(1, 3)}.03.2027`,
      `t${count}`,
    ];
    for (let round = 0; round < 3; round++) {
      let jobs = Array.from({ length: 14 }, () => newJob());
      const columns = { columns: ["2", "3"], ...(model === "flowshop" ? { setups: ["4", "4"] } : { duration: ["4"] }) };
      const options = {
        ...columns,
        ...due,
        dates: "day-first",
        except: ["Gauge=1,50"],
        ...(round === 0 && { only: ["Gauge=1,5", "Gauge=02"] }),
      };
      // A value that is asked for must stay in the list.
      const kept = jobs.slice(0, 2);
      kept[0][4] = "1,5";
      kept[1][4] = "02";
      let planner = await new Planner().begin(model, textOf(jobs), options, {
        at: "2027-03-01T06:00",
        up: "7",
        down: "1,3",
        ...clock,
      });
      const [done, skipped] = [new Set(), new Set()];
      const isWanted = (job) => (round === 0 ? ["1,5", "02"].includes(job[4]) : job[4] !== "1,50");
      const keeping = (act) => async () => {
        const before = [plannedTags(planner), await planner.timetable()];
        const from = (await act()) ?? 0;
        expect([plannedTags(planner), await planner.timetable()]).toEqual(before.map((list) => list.slice(from)));
      };
      const marking = (kind, set) => async () => {
        const step = random(0, planner.jobs.length - 1);
        if (kind === "first" && planner.jobs[step].isUnderWay) return;
        set?.add(plannedTags(planner)[step]);
        await planner.mark(step, kind);
      };
      const actions = [
        keeping(async () => void (await planner.act({ type: "edit", text: textOf(shuffle(jobs, random)) }))),
        keeping(async () => void (await answered(await planner.open(textOf(shuffle(jobs, random))), "go on"))),
        keeping(async () => {
          planner = await new Planner().open(await planner.download("xlsx"));
          expect([planner.state.work.problems, hasUnsaved(planner.state)]).toEqual([[], false]);
        }),
        keeping(async () => {
          const steps = Math.min(random(1, 2), planner.jobs.length);
          for (const tag of plannedTags(planner).slice(0, steps)) done.add(tag);
          await planner.mark(steps - 1, "doneUpTo");
          return steps;
        }),
        marking("done", done),
        marking("skip", skipped),
        marking("first"),
        // The next export has lost some finished jobs, and has the next operation of those parts.
        async () => {
          const gone = jobs.filter((job) => done.has(tagOf(job)) && random(0, 1) && !kept.includes(job));
          jobs = [...jobs.filter((job) => !gone.includes(job)), ...gone.map(([name]) => newJob(name)), newJob()];
          await answered(await planner.act({ type: "open", text: textOf(jobs) }), "go on");
          expect(planner.marks.join()).not.toContain("waits");
        },
      ];
      for (let turn = 0; turn < 16 && planner.jobs.length > 0; turn++) {
        await actions[random(0, actions.length - 1)]();
        const open = jobs.filter((job) => isWanted(job) && !done.has(tagOf(job)) && !skipped.has(tagOf(job)));
        expect(plannedTags(planner).sort()).toEqual(open.map(tagOf).sort());
      }
    }
  });
});

const oven = (rows, options = {}, fields = {}) =>
  new Planner().begin(
    "changeover",
    `Part,Step,Temp,Hold,Due\n${rows}`,
    { columns: ["3"], duration: ["4"], ...options },
    { at: "2027-03-01T06:00", ...fields },
  );
const arriving = async (planner, rows) => answered(await planner.open(`Part,Step,Temp,Hold,Due\n${rows}`), "go on");

describe("a done mark", () => {
  const LIST = "HT-1,Harden,100,10,2027-03-02\nHT-2,Harden,200,10,2027-03-02";

  test.each([
    ["HT-1,Temper,50,10,2027-03-02", true],
    ["HT-1,Harden,100,11,2027-03-02", true],
    ["HT-1,Harden,100,10,2027-03-09", true],
    ["HT-1,Hardened,100.0,10,2 March 2027", false],
  ])("meets %j, and that is other work: %s", async (row, isOther) => {
    const planner = await arriving(await (await oven(LIST)).mark("HT-1", "done"), `${row}\n${LIST.split("\n")[1]}`);
    expect([planner.names.includes("HT-1"), /"HT-1" was marked done/.test(planner.state.work.problems)]).toEqual([
      isOther,
      isOther,
    ]);
  });

  test("waits while its row is typed over, and ends when a list arrives without it", async () => {
    const planner = await (await oven(LIST)).mark("HT-1", "done");
    await planner.act({ type: "edit", text: planner.state.work.text.replace("100", "10") });
    expect([planner.marks, planner.view.notes.some(({ text }) => text.includes("other values"))]).toEqual([
      ["HT-1 waits"],
      true,
    ]);
    await arriving(planner, LIST.split("\n")[1]);
    expect((await arriving(planner, LIST)).names).toEqual(["HT-2", "HT-1"]);
  });

  test("hides neither of two rows that are alike, once one has left the list", async () => {
    const twin = "HT-1,Harden,100,10,2027-03-02";
    const planner = await (await oven([twin, twin, LIST].join("\n"))).mark(1, "doneUpTo");
    for (let turn = 0; turn < 2; turn++)
      expect((await arriving(planner, `${twin}\n${LIST}`)).names).toEqual(["HT-1", "HT-2"]);
  });

  test("on one job moves no field, and clearing it moves none back", async () => {
    const planner = await (await oven(`${LIST}\nHT-3,Harden,300,10,`)).mark("HT-2", "done");
    expect([planner.names, planner.state.work.fields]).toEqual([
      ["HT-1", "HT-3"],
      { at: "2027-03-01T06:00", start: "20" },
    ]);
    await (await planner.mark("HT-1", "done")).act({ type: "clear marks" });
    expect([planner.names.length, planner.state.work.fields]).toMatchObject([
      3,
      { at: "2027-03-01T07:30", start: "100" },
    ]);
  });
});

test("due times with no day stay on their day as work is done, also in the saved plan", async () => {
  const planner = await oven("A,,20,300,6:30\nB,,20,400,7:00\nC,,20,500,7:30", { due: ["5"] });
  await planner.mark(1, "doneUpTo");
  for (const each of [planner, await new Planner().open(await planner.download("xlsx"))])
    expect(each.view.result.table.rows[0].cells.slice(-2)).toEqual(["1 Mar 07:30", "18 h 30 min, overdue"]);
});

test("a plan is searched afresh once a due date or a setting has changed", async () => {
  const planner = await oven("A,,300,10,2027-03-01 11:00\nB,,100,30,", { due: ["5"] });
  const { text } = planner.state.work;
  expect(planner.names).toEqual(["A", "B"]);
  expect((await planner.act({ type: "edit", text: text.replace("11:00", "23:00") })).names).toEqual(["B", "A"]);
  await planner.mark("A", "first");
  expect((await planner.act({ type: "unmark", mark: planner.view.result.marks[0] })).names).toEqual(["B", "A"]);
});

test("a setting that changes none of the plan's times may still allow a better one", async () => {
  const planner = await oven("A,,100,10,2027-03-09\nB,,300,10,2027-03-09", { due: ["5"] }, { start: "210" });
  expect(planner.names).toEqual(["B", "A"]);
  expect((await planner.act({ type: "field", id: "end", value: "300" })).names).toEqual(["A", "B"]);
});

test.each([
  ["left out", (planner) => planner.mark(0, "skip")],
  ["filtered out", (planner) => planner.act({ type: "choose", options: { except: ["Job=B"] } })],
  ["deleted", (planner) => planner.act({ type: "edit", text: "Job,M1,M2\nA,10,100\nC,5,1" })],
])("when the job under way is %s, machine 2 is not booked twice", async (_, act) => {
  const planner = await new Planner().begin(
    "flowshop",
    "Job,M1,M2\nA,10,100\nB,100,5\nC,5,1",
    {},
    { at: "2027-03-01T06:00" },
  );
  await (await (await planner.mark("C", "last")).mark("A", "first")).mark("A", "doneUpTo");
  expect(planner.state.work.fields.at).toBe("2027-03-01T06:10");
  expect(await (await act(planner)).timetable()).toEqual([["C", "2027-03-01T07:50:00", "2027-03-01T07:56:00"]]);
  expect((await planner.act({ type: "undo" })).state.work.fields.at).toBe("2027-03-01T06:10");
});

test.each([
  ["Batch,Temp,Hold\nA,100,5\nB,200,6", ["changeover"]],
  ["Order,Cut (min),Weld (min)\nA,1,2\nB,3,4", ["flowshop"]],
  ["Order,Cut,Weld\nA,1,2\nB,3,4", ["changeover", "flowshop"]],
  ["name,s,t\nA,1,2\nB,3,4", []],
  ["2\n1 2\n3 4", []],
])("the coaster offers %j to %j", async (text, offers) => {
  expect((await new Planner().open(text)).view.offers).toEqual(offers);
});

test("weekdays stay where they were as work is done, and a new week's list counts from its own week", async () => {
  const planner = await oven("A,,20,6500,Mon\nB,,20,1500,Tue\nC,,20,600,Wed\nD,,20,600,Thu", { due: ["5"] });
  const dueOf = ({ view }) => view.result.table.rows.at(-1).cells.at(-2);
  await (await (await planner.mark("D", "last")).mark("A", "first")).mark("B", "doneUpTo");
  expect(planner.state.work.fields.at).toMatch(/^2027-03-0[67]/);
  for (const each of [planner, await planner.reopened()]) expect(dueOf(each)).toBe("4 Mar");
  await arriving(await planner.at("2027-03-08T05:50"), "D,,20,600,Mon\nE,,20,9,Mon");
  expect(planner.view.notes.map(({ text }) => text).join()).toContain("as Mon 8 Mar 2027");
});

test("what a word was said to mean holds for the next export and in the saved plan", async () => {
  const planner = await oven("A,,20,60,TBD\nB,,30,60,2027-03-02", { due: ["5"] });
  await planner.act({ type: "choose", options: planner.view.error.answers[1].options });
  for (const each of [planner, await planner.reopened()])
    expect((await arriving(await each.act({ type: "draft" }), "B,,30,60,2027-03-02\nC,,900,60,tbd")).names).toEqual([
      "C",
      "B",
    ]);
});
