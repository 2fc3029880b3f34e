import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startWith, update } from "../../src/page/state/work.js";
import { seededRandom } from "../../src/values/random.js";
import { Planner } from "./planner.js";

const HEADER = "Batch,Temp,Hold";
const ROWS = ["Axles,100,10", "Bolts,200,20", "Cams,300,30", "Dies,400,40"];
const listOf = (rows) => [HEADER, ...rows].join("\n");
const oven = (rows = ROWS) =>
  new Planner().begin("changeover", listOf(rows), { duration: ["3"] }, { at: "2026-03-02T06:00" });
const edit = (rows) => ({ type: "edit", text: listOf(rows), typingIn: "text" });

describe("Undo", () => {
  const frozen = (value) => {
    if (value && typeof value === "object") Object.values(Object.freeze(value)).forEach(frozen);
    return value;
  };
  const word = fc.constantFrom("a", "b", "c");
  const mark = fc.record({
    name: word,
    row: word,
    copy: fc.nat(1),
    kind: fc.constantFrom("first", "last", "skip", "done"),
  });
  const change = fc.oneof(
    fc.record({ type: fc.constant("model"), model: fc.constantFrom("changeover", "flowshop") }),
    fc.record({ type: fc.constantFrom("edit", "replace"), text: word }),
    fc.record({ type: fc.constantFrom("open", "paste"), file: fc.record({ id: fc.nat(), name: word }) }),
    fc.record({ type: fc.constant("field"), id: fc.constantFrom("at", "start"), value: word }),
    fc.record({ type: fc.constant("choose"), options: fc.record({ unit: word }) }),
    fc.record({ type: fc.constant("mark"), marks: fc.array(mark), fields: fc.record({ at: word }) }),
    fc.record({ type: fc.constant("unmark"), mark }),
    fc.constant({ type: "clear marks" }),
  );
  const sequel = fc.oneof(
    fc.record({ type: fc.constant("read"), headers: fc.array(word) }),
    fc.record({ type: fc.constant("answer"), answer: fc.constantFrom("go on", "afresh") }),
    fc.constantFrom({ type: "pause" }, { type: "view", steps: { from: 1, until: 2 } }),
  );

  test("goes back one change at a time, and no action alters an earlier value", () => {
    const turns = fc.array(fc.oneof(fc.constant("undo"), fc.tuple(change, sequel), fc.tuple(change)), {
      maxLength: 40,
      size: "max",
    });
    const property = fc.property(turns, (all) => {
      let state = frozen(startWith(""));
      const before = [];
      for (const turn of all) {
        const { work } = state;
        for (const action of turn === "undo" ? [{ type: "undo" }] : turn) state = frozen(update(state, action));
        if (turn === "undo") expect(state.work).toBe(before.pop() ?? work);
        else before.push(work);
        expect(JSON.parse(JSON.stringify(state))).toEqual(state);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("takes typing in one field as one change", () => {
    const type = (id, value) => ({ type: "field", id, value, typingIn: id });
    const actions = [type("up", "1"), type("up", "12"), type("end", "5"), { type: "pause" }, type("end", "50")];
    const { past } = actions.reduce(update, startWith(""));
    expect(past.map(({ fields }) => [fields.up, fields.end].join())).toEqual([",", "12,", "12,5"]);
  });
});

describe("a mark", () => {
  test("follows its job through random typing, sorting and pasting", async () => {
    const random = seededRandom(27);
    for (let round = 0; round < 12; round++) {
      let rows = [...ROWS];
      const planner = await (await (await oven()).mark("Bolts", "doneUpTo")).mark("Dies", "skip");
      const { at } = planner.state.work.fields;
      for (let turn = 0; turn < 8; turn++) {
        const row = random(0, rows.length - 1);
        const edits = [
          () => rows.toSpliced(row, 0, `New ${turn},${random(50, 500)},5`),
          () => [...rows.slice(row), ...rows.slice(0, row)].reverse(),
          () => rows.with(row, rows[row].replace(/\d+$/, /Axles|Bolts/.test(rows[row]) ? "0$&" : random(1, 99))),
        ];
        if (random(0, 3) === 0) await planner.act({ type: "edit", text: "" });
        rows = edits[random(0, 2)]();
        await planner.act(edit(rows));
        const others = rows.map((each) => each.split(",")[0]).filter((name) => !/Axles|Bolts|Dies/.test(name));
        expect(planner.names.sort()).toEqual(others.sort());
        expect([planner.marks, planner.state.work.fields.at]).toEqual([["Axles done", "Bolts done", "Dies skip"], at]);
        expect(await planner.timetable()).toHaveLength(others.length);
      }
    }
  });

  test("never moves to another job of the same name, but waits for its own", async () => {
    const planner = await (await oven([...ROWS, "Axles,500,50"])).mark(0, "skip");
    await planner.act(edit([...ROWS.slice(1), "Axles,500,50"]));
    expect([planner.names.at(-1), planner.marks]).toEqual(["Axles", ["Axles waits"]]);
    await planner.act(edit(["Axles,500,50", ...ROWS]));
    expect([planner.names, planner.marks]).toEqual([["Bolts", "Cams", "Dies", "Axles"], ["Axles skip"]]);
  });

  test("takes one of the rows that are alike in every cell", async () => {
    const planner = await (await oven([ROWS[0], ...ROWS, ROWS[0]])).mark(0, "doneUpTo");
    expect((await planner.mark(0, "doneUpTo")).names).toEqual(["Axles", "Bolts", "Cams", "Dies"]);
  });

  test("is asked about when a file has its job, and lapses with another list", async () => {
    const marked = async () => (await oven()).mark("Axles", "doneUpTo");
    for (const [answer, count, at] of [
      ["go on", 3, "2026-03-02T07:30"],
      ["afresh", 4, "2026-03-02T07:30"],
    ]) {
      const planner = await (await marked()).open(listOf(ROWS));
      expect(planner.state.work.arrival.isAsked).toBe(true);
      await planner.act({ type: "answer", answer });
      expect([planner.names.length, planner.state.work.fields.at]).toEqual([count, at]);
    }
    const { state } = await (await marked()).open(listOf(["Hubs,1,2"]));
    expect(state.work).toMatchObject({
      arrival: undefined,
      marks: [],
      fields: { at: "2026-03-02T07:30", start: "100" },
    });
  });
});

test.each(["changeover", "cycle", "unattended", "flowshop"])(
  "work that goes as planned moves nothing: %s",
  async (mode) => {
    const random = seededRandom(3);
    const model = mode === "flowshop" ? mode : "changeover";
    for (let round = 0; round < 12; round++) {
      const value = () => 20 * random(0, 6);
      const rows = Array.from({ length: 10 }, (_, job) => [
        `J${job}`,
        value(),
        value(),
        value(),
        value(),
        ["Mon", "Tue", "Thu"][random(0, 2)],
      ]);
      const options = {
        ...{ columns: ["2", "3"], rows: "2-" },
        ...(model === "flowshop" ? { setups: ["4", "5"] } : { duration: ["4"] }),
        ...(round % 2 && mode !== "cycle" && { priority: ["6"] }),
      };
      const fields = {
        at: "2026-03-02T20:00",
        up: "7",
        down: "1.3",
        hours: round % 3 ? "Mon-Fri 06:00-22:00" : "",
        [mode]: "on",
      };
      const planner = await new Planner().begin(model, `Job,A,B,C,D,Day\n${rows.join("\n")}`, options, fields);
      if (round % 4 === 1 && mode !== "cycle") await (await planner.mark("J3", "first")).mark("J4", "last");
      for (let rest = await planner.timetable(); rest.length > 0; ) {
        const step = Math.min(random(0, 2), rest.length - 1);
        rest = rest.slice(step + 1);
        expect(await (await planner.mark(step, "doneUpTo")).timetable()).toEqual(rest);
      }
      expect(planner.view.result.headline).toBe("All is done");
    }
  },
);

test("search takes several words, shows the whole row, and says that a job is done", async () => {
  const { calls } = await (await oven()).mark("Axles", "doneUpTo");
  expect(await calls.find({ text: "30 CAM", turn: 0 })).toMatchObject({
    step: 1,
    row: "Batch: Cams · Temp: 300 · Hold: 30",
  });
  expect(await calls.find({ text: "axles", turn: 0 })).toMatchObject({ step: undefined, reply: "Axles is done." });
});

test("each day of a printout has the job that runs on into it", async () => {
  const { calls } = await (await oven()).act({ type: "field", id: "at", value: "2026-03-02T22:35" });
  const { rows } = (await calls.printout()).table;
  expect(rows.slice(0, 2).map(({ heading, cells }) => [heading, cells[1], ...cells.slice(-2)].join())).toEqual([
    "Mon 2 Mar,Axles,23:55,00:05+1",
    "Tue 3 Mar,Axles,23:55 Mon,00:05",
  ]);
});

test("a printout names the columns that it has no room for", async () => {
  const titles = Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZ", (letter) => `Remark ${letter}`);
  const rows = ["Axles,620", "Bolts,180"].map((job) => [job, ...titles.map(() => "some words")].join());
  const planner = await new Planner().begin("changeover", [`Batch,Temp °C,${titles}`, ...rows].join("\n"));
  const { leftOff, table } = await planner.calls.printout();
  const printed = titles.filter((title) => JSON.stringify(table).includes(title));
  expect([printed.length > 0, leftOff.length > 0, [...printed, ...leftOff]]).toEqual([true, true, titles]);
});
