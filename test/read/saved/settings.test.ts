// A downloaded workbook reopens as the plan that it was.

import { readFileSync } from "node:fs";
import { read as readOtherwise, utils, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { hasUnsaved } from "../../../src/page/state/work.js";
import { railroad, read, scratch } from "../../harness.js";
import { Planner } from "../../page/planner.js";

const LIST = `Week 10;;;;;
Batch;Grade;Heat;Hold (h);Tag;Status
Axles;3;620;1,5;red;open
Bolts;1;180;2;green;open
Cams;2;850;0,5;red;void
Dies;9;520;1;green;open
Dies;9;220;1;amber;open
Hubs;4;400;TBD;red;open
Pins;4;410;3;amber;open
Total;5;300;3;amber;open`;
const FIELDS = { at: "2026-03-06T12:00", hours: "Mon-Fri 6-14", up: "7", down: "0,5", end: "20", unattended: "on" };

async function oven() {
  const options = {
    rows: "3-",
    columns: ["3"],
    duration: ["4"],
    priority: ["5"],
    priorityOrder: ["red", "amber", "green"],
    except: ["6=void", "Batch=Hubs"],
  };
  const planner = await new Planner().begin("changeover", LIST, options, FIELDS);
  await planner.act({ type: "bands", bands: { up: [], down: [{ from: "300", speed: "2" }] } });
  return (await (await planner.mark(1, "doneUpTo")).mark("Bolts", "first")).mark("Total", "last");
}

/** As another program would save it. */
function edited(bytes, change) {
  const book = readOtherwise(bytes, { cellNF: true });
  change(book.Sheets, (sheet, rows, origin = -1) => utils.sheet_add_aoa(sheet, rows, { origin }));
  return write(book, { type: "buffer" });
}

test("with its columns, speeds, hours, start and marks, twice in a row", async () => {
  const first = await oven();
  let planner = first;
  for (let turn = 0; turn < 2; turn++) {
    planner = await new Planner().open(await planner.download("xlsx"));
    expect([await planner.timetable(), planner.marks, planner.state.work.problems]).toEqual([
      await first.timetable(),
      first.marks,
      [],
    ]);
    expect([!hasUnsaved(planner.state), (await planner.calls.printout()).title]).toEqual([true, "Week 10"]);
  }
});

test("on a line, with the job that is under way, and when all is done", async () => {
  const options = { columns: ["4", "6"], quantity: ["2"], setups: ["3", "5"] };
  const planner = await new Planner().begin("flowshop", readFileSync("examples/routing.csv", "utf8"), options, FIELDS);
  for (const step of [0, 2]) {
    const reopened = await new Planner().open(await (await planner.mark(step, "doneUpTo")).download("xlsx"));
    expect([await reopened.timetable(), reopened.marks]).toEqual([await planner.timetable(), planner.marks]);
  }
});

test("after rows and a column were added", async () => {
  const planner = await oven();
  const bytes = edited(await planner.download("xlsx"), ({ Order }, add) => {
    add(Order, [
      ["Axles", 1, 300, 1, "red", "open"],
      ["Rods", 1, 310, 1, "red", "void"],
    ]);
    add(Order, [["Remark"]], "Z1");
  });
  const reopened = await new Planner().open(bytes);
  expect([reopened.names.toSorted(), reopened.marks]).toEqual([["Axles", ...planner.names].sort(), planner.marks]);
});

test("a setting that cannot be read is named, and the rest still opens", async () => {
  const planner = await oven();
  const bytes = edited(await planner.download("xlsx"), ({ Totals }, add) => {
    Object.values(Totals).find(({ v }) => v === FIELDS.hours).v = "whenever";
    add(Totals, [["Colour", "blue"]]);
  });
  const { names, state } = await new Planner().open(bytes);
  expect(names).toEqual(planner.names);
  expect(state.work.problems.join("\n")).toMatch(/^.*"Working hours".*"whenever".*\n.*"Colour".*$/);
});

test("one that the command wrote, which itself reads only the first sheet", async () => {
  const flags =
    "sequence examples/week.csv --start 20 --up-speed 3 --down 0 --duration Hold --priority Due --skip Cams --first Hubs --hours 6-22 --at 18.01.2027";
  const { names, startsAt, finishesAt } = JSON.parse(railroad(`${flags} --format json`.split(" ")).stdout);
  railroad([...flags.split(" "), "-o", scratch("plan.xlsx")]);
  const bytes = readFileSync(scratch("plan.xlsx"));
  expect(await (await new Planner().open(bytes)).timetable()).toEqual(
    names.map((name, at) => [name, startsAt[at], finishesAt[at]]),
  );
  expect(await read(bytes, "changeover")).toMatchObject({
    names,
    notes: expect.stringContaining('the 1 job on "Left out"'),
  });
});

test("one whose jobs were deleted gets the message of any list with no numbers", async () => {
  const bytes = edited(
    await (await new Planner().begin("changeover", "Job,Heat\nA,300\nB,100")).download("xlsx"),
    (sheets) => {
      sheets.Order = utils.aoa_to_sheet([
        ["Job", "Heat"],
        ["none", "yet"],
      ]);
    },
  );
  expect((await new Planner().open(bytes)).view.error.text).toMatch(/no numbers/);
});

test("a workbook of some steps is no saved plan", async () => {
  const planner = await (await oven()).act({ type: "view", steps: { from: 0, until: 2 } });
  const { SheetNames, Sheets } = readOtherwise(await planner.download("xlsx"));
  expect([SheetNames, utils.sheet_to_csv(Sheets.Totals).includes("Format version")]).toEqual([
    ["Order", "Totals"],
    false,
  ]);
});

test("a mark does not move to a job that was written over its row", async () => {
  const bytes = edited(await (await oven()).download("xlsx"), ({ Order }, add) => add(Order, [["Rods"]], "A2"));
  expect((await new Planner().open(bytes)).marks).toContain("Bolts waits");
});

test.each([
  ["coaster", "4\n1 7\n4 3\n5 8\n6 6", "Total track: 3 m"],
  ["flowshop", "5 2\n1 4\n1 4", "Total time: 12"],
  ["changeover", "300\n100\n200", "Total changeover cost: 280"],
])("a %s with no header or names", async (model, text, headline) => {
  const planner = await new Planner().begin(model, text, { count: model === "coaster" });
  expect((await new Planner().open(await planner.download("xlsx"))).view.result.headline).toBe(headline);
});

test.each([
  [
    "oven",
    ["Axles skip", "Bushings done", "Dies done", "Hubs first"],
    [
      ["Hubs", "2026-03-02T16:46:40", "2026-03-02T19:16:40"],
      ["Cams", "2026-03-02T21:46:40", "2026-03-03T00:46:40"],
      ["Flanges", "2026-03-03T06:00:00", "2026-03-03T10:00:00"],
      ["Eyelets", "2026-03-03T17:30:00", "2026-03-03T19:00:00"],
    ],
  ],
  [
    "line",
    ["Brackets done", "Plates underWay"],
    [
      ["Plates", "2026-03-02T06:45:00", "2026-03-02T08:25:00"],
      ["Rails", "2026-03-02T08:10:00", "2026-03-02T09:50:00"],
      ["Posts", "2026-03-02T09:07:00", "2026-03-02T10:19:00"],
    ],
  ],
])("the %s's workbook of format version 3, as 66da3ba wrote it", async (name, marks, timetable) => {
  const planner = await new Planner().open(readFileSync(`test/samples/saved/66da3ba-${name}.xlsx`));
  expect([planner.marks, await planner.timetable(), planner.state.work.problems]).toEqual([marks, timetable, []]);
});

test.each([
  [
    "oven",
    ["Cams done", "Eyelets skip", "Flanges last", "Hubs first", "Idlers done"],
    [
      ["Hubs", "2026-03-03T07:36:40", "2026-03-03T09:06:40"],
      ["Jaws", "2026-03-03T10:00:00", "2026-03-03T11:00:00"],
      ["Bushings", "2026-03-03T15:13:20", "2026-03-03T16:13:20"],
      ["Gears", "2026-03-03T16:16:40", "2026-03-03T17:16:40"],
      ["Axles", "2026-03-03T19:40:00", "2026-03-03T21:10:00"],
      ["Dies", "2026-03-04T06:16:40", "2026-03-04T07:46:40"],
      ["Flanges", "2026-03-04T09:46:40", "2026-03-04T10:46:40"],
    ],
    [1, 2],
  ],
  [
    "line",
    ["Clips underWay", "Lugs done"],
    [
      ["Clips", "2026-03-02T06:30:00", "2026-03-02T07:20:00"],
      ["Rails", "2026-03-02T06:50:00", "2026-03-02T21:50:00"],
      ["Posts", "2026-03-03T06:00:00", "2026-03-03T11:00:00"],
    ],
    [],
  ],
])("the %s's workbook with due dates, as a873d88 wrote it", async (name, marks, timetable, late) => {
  const planner = await new Planner().open(readFileSync(`test/samples/saved/a873d88-${name}.xlsx`));
  expect([planner.marks, await planner.timetable(), planner.state.work.problems]).toEqual([marks, timetable, []]);
  expect(JSON.parse(await planner.download("json")).late).toEqual(late);
});
