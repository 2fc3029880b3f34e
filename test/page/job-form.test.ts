// Jobs that are added or edited on the page, and the line that says what a change did.

import { read as readOtherwise, utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { changeLine } from "../../src/page/state/change-line.js";
import { Planner } from "./planner.js";

const TITLES = ["Job", "Temp", "Hold", "Due", "Note"];
const JOBS = [
  ["A", 100, 60, "2027-03-01", "x"],
  ["B", 200, 70, "2027-03-02", "y"],
  ["C", 300, 80, "2027-03-02", "z"],
];
const NEW = { Job: "R 17", Temp: "150", Hold: "45", Due: "2027-03-01", Note: '=1+1, "a" | <b>' };
const joined = (between, rows = [TITLES, ...JOBS]) => rows.map((row) => row.join(between)).join("\n");

function workbook(bookType, more = []) {
  const rows = JOBS.map(([name, temp, hold, due, note]) => [
    name,
    { t: "n", v: temp, z: "0.0" },
    hold,
    { t: "n", v: Date.parse(due) / 864e5 + 25569, z: "d mmm yy" },
    note,
  ]);
  return write(utils.book_new(utils.aoa_to_sheet([["Week 9"], TITLES, ...rows, ...more])), {
    type: "buffer",
    bookType,
  });
}

const LISTS = {
  CSV: joined(","),
  "CSV with a total": `${joined(";")}\nTotal;600;210;;`,
  "tabs and line ends in a cell": joined("\t").replace("z", '"two\nlines"'),
  spaces: joined("  "),
  Markdown: joined(" | ", [TITLES, TITLES.map(() => "---"), ...JOBS]).replace(/^|$/gm, "|"),
  JSON: JSON.stringify(JOBS.map((job) => Object.fromEntries(TITLES.map((title, at) => [title, job[at]])))),
  "text that is too long to edit": joined(",").replace("z", "z".repeat(30_000)) + "\n".repeat(200_000),
  xlsx: workbook("xlsx"),
  "xlsx with a total": workbook("xlsx", [["Total", 600, 210]]),
  xls: workbook("biff8"),
  ods: workbook("ods"),
};

async function opened(list, model = "changeover", options = {}) {
  const planner = await (await new Planner().act({ type: "model", model })).open(list);
  const own = model === "flowshop" ? { columns: ["2", "3"] } : { columns: ["2"], duration: ["3"] };
  return planner.act({ type: "choose", options: { ...own, due: ["4"], at: "2027-03-01T06:00", ...options } });
}
const lineOf = ({ state: { before, work } }) => changeLine(before, work.plan, work.marks);

describe.each(["changeover", "flowshop"])("a %s", (model) => {
  test.each(Object.keys(LISTS))("from %s takes new and edited jobs, twice in a row", async (kind) => {
    const planner = await opened(LISTS[kind], model);
    for (const [typed, name] of [
      [NEW],
      [{ ...NEW, Job: "R18" }],
      [{ Job: "Bb", Temp: "210" }, "B"],
      [{ Hold: "50" }, "R18"],
    ])
      expect(await planner.save(typed, name)).toBeUndefined();
    const rows = (each) => each.jobs.map(({ key }) => key.split("\t").slice(0, 4).join()).sort();
    const expected = [
      "A,100,60,2027-03-01",
      "Bb,210,70,2027-03-02",
      "C,300,80,2027-03-02",
      "R 17,150,45,2027-03-01",
      "R18,150,50,2027-03-01",
    ];
    for (const each of [planner, await planner.reloaded(), await planner.reopened()])
      expect(rows(each)).toEqual(expected);
    expect(String(await planner.download("csv"))).toContain(`"'=1+1, ""a"" | <b>"`);
    expect(JSON.stringify(await planner.calls.printout())).toContain("R 17");
    await planner.act({ type: "undo" }, { type: "undo" }, { type: "undo" });
    expect(planner.names.sort()).toEqual(["A", "B", "C", "R 17"]);
  });
});

test("in a workbook, the new cells are like their neighbours, and the others stay as they are", async () => {
  const planner = await opened(LISTS.xlsx);
  await planner.save({ ...NEW, Temp: "150,5" });
  await planner.save({ Note: "007" }, "A");
  const { Order } = readOtherwise(await planner.download("xlsx"), { cellNF: true }).Sheets;
  const shown = (row) => [..."ABCDE"].map((column) => `${Order[column + row].t} ${Order[column + row].w}`);
  expect([2, 3].map(shown)).toEqual([
    ["s A", "n 100.0", "n 60", "n 1 Mar 27", "s 007"],
    ["s R 17", "n 150.5", "n 45", "n 1 Mar 27", `s ${NEW.Note}`],
  ]);
});

test.each([
  [LISTS.CSV, { Temp: "hot" }, 1, /^Column "Temp": found "hot"/],
  [LISTS.xlsx, { Hold: "" }, 2, /^Column "Hold": the cell is empty/],
  [LISTS.xlsx, { Due: "03/04/2027" }, 3, /^Column "Due": .* more than one way\. Write it as/],
  [LISTS.CSV.replace(/2027-03-(\d\d)/g, "$1.03.2027"), { Due: "03.25.2027" }, undefined, /how the other jobs are read/],
])("a bad cell is named, and changes nothing: %#", async (list, typed, column, error) => {
  const planner = await opened(list);
  const { work } = planner.state;
  expect(await planner.save({ ...NEW, ...typed })).toEqual({ column, error: expect.stringMatching(error) });
  expect([planner.state.work, planner.names.length]).toEqual([work, 3]);
});

test.each([
  ["2027-03-25", "year first"],
  ["25/03/2027", "day first"],
  ["03/25/2027", "month first"],
  ["02.03.2027", "day first"],
])("beside %s, the form says that a date has the %s", async (date, words) => {
  const { calls } = await opened(LISTS.CSV.replace(/2027-03-\d\d/g, date));
  expect((await calls.fields()).map(({ hint }) => hint.includes(words))).toEqual([false, false, false, true, false]);
});

test("an edited job keeps its place and its mark, whatever is changed", async () => {
  const planner = await (await (await opened(LISTS.xlsx)).mark("A", "first")).act({ type: "use" });
  await planner.save({ Job: "Z", Temp: "900" }, "A");
  await planner.save({ Job: "Y", Temp: "950" }, "B");
  expect([planner.names, planner.marks]).toEqual([["Z", "Y", "C"], ["Z first"]]);
});

test("a new job begins with what a filter asks for, and is said to be left out if it has something else", async () => {
  const planner = await opened(LISTS.CSV, "changeover", { only: ["Note=x"] });
  const { Note: _, ...typed } = NEW;
  await planner.save(typed);
  await planner.save({ ...NEW, Job: "Q" });
  expect([planner.names, planner.state.work.notice]).toEqual([
    ["A", "R 17"],
    expect.stringMatching(/"Q" was added, but is not planned/),
  ]);
});

describe("a new list", () => {
  const lostIn = ({ state }) => state.work.lost.map(({ name }) => name);
  async function withAdded() {
    const planner = await opened(LISTS.xlsx);
    for (const Job of ["R1", "R2", "R3"]) await planner.save({ ...NEW, Job });
    return planner.mark("R3", "done");
  }
  const WITH_R2 = `${LISTS.CSV}\nR2,150,45,2027-03-01,`;

  test("shows each added job that it lacks, also after the saved workbook, until that is dealt with", async () => {
    for (const planner of [await withAdded(), await (await withAdded()).reopened()]) {
      expect(lostIn(await planner.arrive(WITH_R2))).toEqual(["R1"]);
      expect(lostIn(await planner.arrive(LISTS.CSV))).toEqual(["R1"]);
      await planner.save(Object.fromEntries(planner.state.work.lost[0].cells));
      expect([lostIn(planner), planner.names.includes("R1")]).toEqual([[], true]);
      expect(lostIn(await planner.arrive(LISTS.CSV))).toEqual(["R1"]);
      expect(lostIn(await planner.act({ type: "dismiss", name: "R1" }))).toEqual([]);
    }
  });
});

test("one line says what each change did", async () => {
  const planner = await opened(LISTS.CSV);
  const after = async (act) => {
    await act;
    return lineOf(planner);
  };
  expect([
    await after(planner.save({ ...NEW, Hold: "1000" })),
    await after(planner.act({ type: "undo" })),
    await after(planner.mark("C", "move", -2)),
    await after(planner.save({ Job: "D" }, "C")),
    await after(planner.mark("D", "doneUpTo")),
    await after(planner.mark("A", "skip")),
    await after(planner.arrive("Job,Temp,Hold,Due,Note\nX,1,1,,\nY,2,2,,")),
  ]).toEqual([
    "Added R 17. No job moved. Work ends 16 h 40 min later, and 1 more job is late.",
    "Removed R 17. No job moved. Work ends 16 h 40 min sooner, and 1 fewer job is late.",
    "1 job moved. Work ends 5 h later.",
    "Changed D. No job moved. Work ends at the same time.",
    "Finished D. No job moved. Work ends at the same time.",
    "Left out A. No job moved. Work ends 4 h 20 min sooner.",
    "",
  ]);
});

test("the top gives the lateness in all, and the table can show just the late jobs", async () => {
  const planner = await opened(
    LISTS.CSV.replace("B,200,70,2027-03-02", "B,200,70,2027-02-28").replace("80,2027-03-02", "80,2027-02-28"),
  );
  expect(planner.view.result.summary[0]).toContain("2 jobs finish late, by 23 h 20 min in all.");
  expect((await planner.act({ type: "only late", isOnlyLate: true })).names).toEqual(["B", "C"]);
});
