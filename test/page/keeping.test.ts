// Today's work stays put: each rule by example, through the page's own loop.

import { read as readOtherwise, utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { hasUnsaved } from "../../src/page/state/work.js";
import { Planner, secondsOf } from "./planner.js";

const HEADER = "Job,Temp,Hold (min),Due,Rank";
/** From 20° at ten a minute, four run on Monday and four on Tuesday. */
const ROWS = [..."ABCDEFGH"].map((name, at) => `${name},${100 * (at + 1)},230,,2`);
const textOf = (rows) => [HEADER, ...rows].join("\n");
const FIELDS = { at: "2027-03-01T06:00", up: "10", down: "10", hours: "06:00-22:00" };

async function draft(options = {}, fields = {}, rows = ROWS) {
  const chosen = { columns: ["2"], duration: ["3"], due: ["4"], ...options };
  const planner = await new Planner().begin("changeover", textOf(rows), chosen, { ...FIELDS, ...fields });
  return planner.at("2027-03-01T05:00");
}
const inUse = async (...settings) => (await draft(...settings)).act({ type: "use" });
const order = (planner) => planner.names.join("");
const field = (id, value) => ({ type: "field", id, value });
const edit = (rows) => ({ type: "edit", text: textOf(rows) });
const standing = ({ view }) => view.result.standing;

describe("after one new job", () => {
  test.each([
    ["a draft is planned afresh", draft, "05:00", "ANBCDEFGH"],
    ["a plan in use keeps 16 hours from its next job", inUse, "05:00", "ABCDNEFGH"],
    ["those hours move on with the day", inUse, "20:30", "ABCDEFGHN"],
  ])("%s", async (_, begin, time, expected) => {
    const planner = await (await begin()).at(`2027-03-01T${time}`);
    expect(order(await planner.arrive(textOf([...ROWS, "N,150,230,,2"])))).toBe(expected);
  });

  test("a plan that lies wholly in the past has nothing begun, and keeps its first day", async () => {
    const planner = await (await inUse()).at("2028-01-01T00:00");
    expect(standing(planner)).toMatchObject({ begun: 0, kept: 4 });
  });

  test("a plan with no clock has only the mark, which passes on when its job goes", async () => {
    const planner = await (await inUse({ due: undefined }, { at: "", hours: "" })).mark("C", "keep");
    expect(order(await planner.act(edit([...ROWS, "N,150,230,,2"])))).toBe("ABCNDEFGH");
    expect(standing(await planner.mark("C", "skip"))).toMatchObject({ kept: 2, keptUpTo: "B" });
    expect(order(await planner.act({ type: "unkeep" }))).toBe("ANBDEFGH");
  });

  test("jobs that tie keep their order", async () => {
    const rows = [..."ABCDEF"].map((name) => `${name},500,10,,2`);
    const planner = await draft({ due: undefined }, {}, rows);
    await planner.act(edit(["N,100,10,,2", ...rows.toReversed()]));
    expect(order(planner)).toBe("NABCDEF");
  });
});

test("a step is begun from the minute after its changeover begins", async () => {
  const planner = await inUse();
  const counts = [];
  for (const time of ["06:00", "06:01", "09:58", "09:59"])
    counts.push(standing(await planner.at(`2027-03-01T${time}`)).begun);
  expect(counts).toEqual([0, 1, 1, 2]);
});

describe("a kept step", () => {
  test.each([
    ["its setting", "B,950,230,,2"],
    ["its name", "X,200,230,,2"],
  ])("keeps its place when %s is edited", async (_, row) => {
    const planner = await (await inUse()).act(edit(ROWS.with(1, row)));
    expect(order(planner).slice(0, 4)).toBe(`A${row[0]}CD`);
  });

  test("is another job in a new list that has another setting for it, but not another time", async () => {
    expect(order(await (await inUse()).arrive(textOf(ROWS.with(1, "B,950,230,,2"))))).toBe("ACDEFGHB");
    expect(order(await (await inUse()).arrive(textOf(ROWS.with(1, "B,200,20,2027-03-09,2"))))).toBe("ABCDEFGH");
  });

  test("outranks the priorities, which Reorder then offers to obey", async () => {
    const planner = await inUse({ priority: ["5"] });
    await planner.arrive(textOf([...ROWS, "N,450,10,,1"]));
    expect([order(planner), planner.view.result.summary[1]]).toEqual([
      "ABCDNEFGH",
      expect.stringMatching(/^Steps are kept/),
    ]);
    expect((await planner.session.offer()).text).toMatch(/priorities\. It would also add 70 min in changeovers/);
    expect(order(await planner.reorder())[0]).toBe("N");
    expect(await planner.session.offer()).toBeUndefined();
  });

  test("drops out when it is put last, or its First is taken back", async () => {
    const planner = await (await (await inUse()).mark("B", "last")).mark("H", "first");
    expect(order(planner)).toBe("HACDEFGB");
    await planner.act({ type: "unmark", mark: planner.view.result.marks.find(({ kind }) => kind === "first") });
    expect(order(planner)).toMatch(/^ACD.{4}B$/);
  });

  test("is worked out once for all the typing in a field", async () => {
    const planner = await inUse();
    const typed = (action) => planner.act({ ...action, typingIn: "one" });
    await typed(edit(ROWS.slice(2)));
    await typed(edit([...ROWS, "N,150,230,,2"]));
    expect(order(planner)).toBe("ABCDNEFGH");
  });
});

describe("nothing goes before a begun step by itself", () => {
  const running = async (...settings) => (await inUse(...settings)).at("2027-03-01T11:00");

  test("not a job that is put first, twice in a row", async () => {
    const planner = await (await (await running()).mark("G", "first")).mark("H", "first");
    expect(order(planner).slice(0, 6)).toBe("ABHGCD");
    expect(order(await planner.mark("G", "first")).slice(0, 4)).toBe("ABGH");
    expect(order(await planner.mark("B", "first")).slice(0, 4)).toBe("ABGH");
  });

  test.each([
    ["new", (planner) => planner.arrive(textOf([...ROWS.slice(0, 7), "N,800,10,ASAP,2"])), "ABNCD"],
    ["edited", (planner) => planner.act(edit(ROWS.with(4, "E,500,230,ASAP,2"))), "ABECD"],
    ["begun itself", (planner) => planner.act(edit(ROWS.with(1, "B,200,230,ASAP,2"))), "ABCDE"],
    [
      "two, in their best order",
      (planner) => planner.act(edit([...ROWS, "N,150,9,ASAP,2", "M,90,9,ASAP,2", "L,250,9,ASAP,2"])),
      /^AB(NML|MNL)CD/,
    ],
  ])("not an urgent job: %s", async (_, act, expected) => {
    expect(order(await act(await running()))).toMatch(expected);
  });

  test("and an urgent job waits for the kept steps of a higher class", async () => {
    const rows = ROWS.map((row, at) => (at < 3 ? row.replace(/2$/, "1") : row));
    const planner = await running({ priority: ["5"] }, {}, rows);
    expect(order(await planner.arrive(textOf([...rows, "N,800,10,ASAP,2"]))).slice(0, 5)).toBe("ABCND");
  });
});

test("a move is obeyed, even past a begun step, and Reorder says what it cost", async () => {
  const planner = await (await inUse()).at("2027-03-01T07:00");
  await planner.mark("G", "move", planner.jobs[2]);
  expect([order(planner), standing(planner).keptUpTo]).toEqual(["ABGCDEFH", "F"]);
  expect((await planner.session.offer()).text).toBe(
    "Moving 1 job would save 80 min in changeovers and end work 9 h 20 min sooner.",
  );
  for (let turn = 0; turn < 3; turn++) await planner.mark("G", "move", -1);
  expect(order(planner)).toBe("GABCDEFH");
  await planner.reorder();
  expect([order(planner)[0], standing(planner).keptUpTo]).toEqual(["G", undefined]);
  expect(order(await planner.act({ type: "undo" }))).toBe("GABCDEFH");
});

test.each([
  ["Back to draft", (planner) => planner.act({ type: "draft" }), false],
  ["a list with none of its jobs", (planner) => planner.arrive(textOf(["X,1,1,,1", "Y,2,2,,1"])), false],
  ["typing such a list", (planner) => planner.act(edit(["X,1,1,,1", "Y,2,2,,1"])), false],
  [
    "Start afresh",
    async (planner) =>
      (await (await planner.mark("H", "skip")).open(textOf(ROWS))).act({ type: "answer", answer: "afresh" }),
    false,
  ],
  ["a cycle", (planner) => planner.act({ type: "choose", options: { due: undefined, cycle: true } }), undefined],
  ["Undo", (planner) => planner.act({ type: "undo" }), true],
  ["clearing the marks", (planner) => planner.act({ type: "clear marks" }), true],
])("a plan is still in use after %s: %s", async (_, act, isInUse) => {
  const planner = await (await draft()).act(field("up", "11"));
  await planner.download("csv");
  await act(await planner.act());
  expect(standing(planner)?.isInUse).toBe(isInUse);
});

describe("a night", () => {
  const MONDAY = "M,900,812,2027-03-01,2";
  const TUESDAY = ["T,580,200,2027-03-02,2", "U,570,200,2027-03-02,2"];
  const night = async () =>
    (await inUse({}, { unattended: "on" }, [MONDAY.replace("812", "890"), ...TUESDAY])).at("2027-03-02T05:50");

  test.each([
    ["", "TUN"],
    ["ASAP", "TNU"],
  ])("is not planned again when the morning's list has a job due %j", async (due, expected) => {
    const planner = await night();
    const [, tuesday] = await planner.timetable();
    await planner.arrive(textOf([`N,880,60,${due},2`, ...TUESDAY]));
    expect([order(planner), (await planner.timetable())[0]]).toEqual([expected, tuesday]);
    expect(planner.state.work).toMatchObject({
      fields: { at: "2027-03-01T22:18", start: "900" },
      notice: expect.stringMatching(/^"M" is no longer listed.*Mon 1 Mar 22:18/),
    });
  });

  test("takes no step as finished that should not be yet", async () => {
    const planner = await (await (await night()).at("2027-03-01T12:00")).arrive(textOf(TUESDAY));
    expect([planner.state.work.fields.at, planner.view.result.restart.warning]).toEqual([
      FIELDS.at,
      expect.stringContaining('"M" had begun'),
    ]);
  });
});

test("Start from now offers each state that the oven may be in, also in the saved workbook", async () => {
  const states = ({ view }) => view.result.restart.states.map(({ state }) => state);
  const planner = await (await (await draft()).mark("A", "doneUpTo")).at("2027-03-01T10:30");
  expect(states(planner)).toEqual(["100", "200"]);
  expect(states(await planner.mark("B", "skip"))).toEqual(["100", "300", "200"]);
  expect(states(await planner.mark("G", "done"))).toEqual(["700", "300", "200"]);
  expect(states(await planner.reopened())).toEqual(["700", "300", "200"]);
  await planner.act({ type: "restart", at: "2027-03-01T10:30", state: "300" });
  expect([states(planner), (await planner.timetable())[0].slice(0, 2)]).toEqual([
    ["300"],
    ["C", "2027-03-01T10:30:00"],
  ]);
});

describe("machine 2 is not booked twice", () => {
  const LIST = "Job,M1,M2\nA,10,100\nB,100,5\nC,5,1";
  const unmark = (planner) =>
    planner.act({ type: "unmark", mark: planner.view.result.marks.find(({ kind }) => kind === "underWay") });
  const ACTS = {
    "Under way is taken back": async (planner) => unmark(await planner.act({ type: "draft" })),
    "and another job is put first": async (planner) => (await unmark(planner)).mark("C", "first"),
    "a job is moved before it": (planner) => planner.mark("C", "move", -1),
    "the marks are cleared": (planner) => planner.act({ type: "clear marks" }, { type: "draft" }),
  };
  const begun = async () => {
    const planner = await new Planner().begin("flowshop", LIST, {}, { at: "2027-03-01T06:00" });
    return (await (await planner.mark("B", "first")).mark("A", "first")).mark("A", "doneUpTo");
  };
  const firstHandover = async (planner) => {
    const { startsAt, starts, handovers } = await planner.json();
    return secondsOf(startsAt[0]) + 60 * (handovers[0] - starts[0]);
  };

  test.each(Object.keys(ACTS))("when %s, before and after saving", async (name) => {
    for (const planner of [await begun(), await (await begun()).reopened()])
      expect(await firstHandover(await ACTS[name](planner))).toBeGreaterThanOrEqual(secondsOf("2027-03-01T07:50"));
  });

  test("when the job under way becomes shorter, and the start moves no further than it must", async () => {
    const planner = await begun();
    for (const time of ["1", "10", "90"])
      await planner.act({ type: "edit", text: LIST.replace("B,100", `B,${time}`), typingIn: "text" });
    expect(planner.state.work.fields.at).toBe("2027-03-01T06:20");
  });
});

describe("a step that a change times in the past", () => {
  const LIST = "Job,M1,M2,Due\nA,10,240,2027-03-01 11:00\nB,20,10,2027-03-01 20:00";
  const LONG = { Job: "R", M1: "200", M2: "10", Due: "2027-03-01 11:00" };
  const running = async (time = "2027-03-01T09:00") => {
    const planner = await new Planner().begin("flowshop", LIST, { due: ["4"] }, { at: "2027-03-01T06:00" });
    return (await planner.act({ type: "use" })).at(time);
  };
  const adding = async (planner, cells) => (await planner.save({ ...LONG, ...cells })) ?? planner;
  const warningOf = ({ view }) => view.result.restart.warning;
  const ACTS = {
    "a rush job": (planner) => adding(planner, { Due: "ASAP" }),
    "a move": async (planner) => (await adding(planner)).mark("R", "move", -1),
    "Put first": async (planner) => (await adding(planner)).mark("R", "first"),
    Reorder: async (planner) => (await adding(planner)).reorder(),
  };

  test.each(Object.keys(ACTS))("is pointed out after %s, until the advice is followed", async (name) => {
    const changed = await ACTS[name](await running());
    for (const planner of [await changed.reopened(), await changed.reloaded(), changed]) {
      expect(warningOf(planner)).toMatch(/^"R" is planned too early/);
      expect(warningOf(await planner.mark("A", "done"))).toMatch(/^"R" is planned too early/);
      expect(warningOf(await planner.act({ type: "restart", at: "2027-03-01T09:00" }))).toBe("");
      expect((await planner.timetable())[0]).toEqual(["R", "2027-03-01T09:00:00", "2027-03-01T12:30:00"]);
    }
  });

  test("is forgotten when it is moved on, or the change is undone", async () => {
    const rushed = async () => ACTS["a rush job"](await running());
    expect(warningOf(await (await rushed()).mark("R", "move", 1))).toBe("");
    expect(warningOf(await (await rushed()).act({ type: "undo" }))).toBe("");
  });

  test("is not one that there is time for, one that the planner backdates, or one in a practice", async () => {
    const planners = [
      await adding(await running(), { Due: "ASAP", M1: "70" }),
      await (await running()).act(field("at", "2027-03-01T04:30")),
      await adding(await (await running("2028-01-01T00:00")).mark("A", "done"), { Due: "ASAP" }),
    ];
    expect(planners.map(warningOf)).toEqual(["", "", ""]);
  });

  test("is not one whose set-up has begun when its workbook is reopened", async () => {
    const options = { columns: ["2", "3"], setups: ["4", "5"] };
    const list = "Job,M1,M2,S1,S2\nA,10,140,20,5\nB,20,100,45,30";
    const planner = await new Planner().begin("flowshop", list, options, { at: "2027-03-01T06:00" });
    await (await planner.mark("A", "first")).at("2027-03-01T08:30");
    const reopened = await planner.reopened();
    expect([standing(reopened).begun, warningOf(reopened)]).toEqual([2, ""]);
  });
});

describe("a saved workbook", () => {
  const moved = async (...settings) => (await inUse(...settings)).mark("B", "move", 1);
  async function edited(planner, change) {
    const book = readOtherwise(await planner.download("xlsx"), { cellNF: true });
    change(book.Sheets);
    const next = Object.assign(new Planner(), { now: planner.now });
    return next.open(write(book, { type: "buffer" }));
  }

  test("reopens to its plan and its mark on any later day, and is then saved", async () => {
    const planner = await (await moved({ priority: ["5"] })).arrive(textOf([...ROWS, "N,150,10,,1"]));
    await planner.act(field("hours", "06:00-08:00"));
    expect(hasUnsaved(planner.state)).toBe(true);
    for (const day of ["2027-03-01", "2027-03-04", "2029-01-01"]) {
      const reopened = await (await planner.at(`${day}T07:00`)).reopened();
      expect([await reopened.timetable(), standing(reopened), hasUnsaved(reopened.state)]).toEqual([
        await planner.timetable(),
        standing(planner),
        false,
      ]);
    }
  });

  test("with a new end state has the steps after the kept ones planned again", async () => {
    const monday = ROWS.slice(0, 4).map((row) => row.replace(",,", ",2027-03-01,"));
    const planner = await inUse({}, {}, [...monday, "X,350,230,,2", "Y,900,230,,2"]);
    const before = order(planner);
    const end = await edited(planner, ({ Totals }) => utils.sheet_add_aoa(Totals, [["End state", 20]], { origin: -1 }));
    expect([before, order(end)]).toEqual(["ABCDXY", "ABCDYX"]);
  });

  test("with a job made urgent runs that after the begun steps", async () => {
    const planner = await (await moved()).at("2027-03-01T07:00");
    const next = await edited(planner, ({ Order }) => utils.sheet_add_aoa(Order, [["ASAP"]], { origin: "D9" }));
    expect(order(next).slice(0, 5)).toBe("AHCBD");
  });
});
