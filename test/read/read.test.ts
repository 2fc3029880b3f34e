// The whole reader: text goes in, and jobs or a message come out.

import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/base/limits.js";
import { read, refusal } from "../harness.js";

const PAIRS = [
  [35, 20],
  [12, 48],
  [7, 9],
];
const utf16 = (text) => Buffer.from(text, "utf16le");
const CSV = "Job,M1,M2\nAñil,35,20\nB,12,48\nC,7,9\n";

test.each(
  Object.entries({
    spaces: "35 20\n12   48\n7\t9",
    "spaces with names": "job  M1  M2\nred cap  35  20\nblue cap  12  48\nlid  7  9\n",
    semicolons: CSV.replaceAll(",", ";"),
    tabs: CSV.replaceAll(",", "\t"),
    "a sep= line": `sep=|\n${CSV.replaceAll(",", "|")}`,
    "a quoted line break": CSV.replace("B", '"B,\n""b"""'),
    "mixed line ends": "Job,M1,M2\r\nA,35,20\rB,12,48\nC,7,9",
    "an object of arrays": '{"second": [20, 48, 9], "first": [35, 12, 7]}',
    "an array of objects": '[{"m1": 35, "m2": 20}, {"m2": 48, "m1": "12"}, {"m1": 7, "m2": 9}]',
    "an array of pairs": "[[35, 20], [12, 48], [7, 9]]",
    "a size line": "3 2\n35 20\n12 48\n7 9\n",
    "jobs as columns": "3 2\n35 12 7\n20 48 9\n",
    "Taillard's captions":
      "number of jobs, number of machines, initial seed :\n3 2 8735\nprocessing times :\n35 12 7\n20 48 9\n",
    "a title, and empty rows and columns": "Week 12,,,,\n\n,Job,M1,,M2\n,A,35,,20\n,,,,\n,B,12,,48\n,C,7,,9\n",
    "text under letters, which are no machines": "M1,M2,C\n35,20,x\n12,48,y\n7,9,z\n",
    "no header": "A,35,20\nB,12,48\nC,7,9\n",
    "Spanish headers, swapped": " MÁQUINA 2 (min) ;Trabajo;máquina_1 (min)\n20;A;35\n48;B;12\n9;C;7\n",
    "an id that counts up": "1,35,20\n2,12,48\n3,7,9\n",
    "an id by its header": "Order no,cut,weld\n904,35,20\n17,12,48\n55,7,9\n",
    "a totals row": `${CSV}Total,54,77\n`,
    "a totals row without a label": `${CSV},54,77\n`,
  }),
)("reads %s", async (_, content) => {
  expect((await read(content, "flowshop")).pairs).toEqual(PAIRS);
});

test.each(
  Object.entries({
    "UTF-8 with a mark": [`\ufeff${CSV}`],
    "UTF-16": [utf16(`\ufeff${CSV}`)],
    "UTF-16, big end first": [utf16(`\ufeff${CSV}`).swap16()],
    "UTF-16 without a mark": [utf16(CSV)],
    "Windows-1252": [Buffer.from(CSV.replace("il", "\x80"), "latin1"), "Añ€"],
    "a named encoding": [Buffer.from(CSV, "latin1"), "Ańil", { encoding: "windows-1250" }],
  }),
)("decodes %s", async (_, [content, name = "Añil", options]) => {
  expect(await read(content, "flowshop", options)).toMatchObject({ pairs: PAIRS, names: [name, "B", "C"] });
});

test.each([
  ["1,5;12,0", 1.5, 12],
  ["1.234,5;1 000 000", 1234.5, 1e6],
  ["1,234.5;1'000", 1234.5, 1000],
  ["1e3;2.5E-1", 1000, 0.25],
  ["−18;+4", -18, 4],
  ["1:30;26:05", 90, 1565],
  ["1:30;0:00:05", 5400, 5],
])("reads the numbers %s", async (row, needs, leaves) => {
  expect((await read(`needs;leaves\n${row}\n`, "changeover")).pairs).toEqual([[needs, leaves]]);
});

describe("settings", () => {
  test("columns go by name or position", async () => {
    const text = "qty,Cut (min),weld\n5,35,20\n3,12,48\n8,7,9\n";
    for (const columns of [
      ["cut", "WELD"],
      ["2", "3"],
    ]) {
      expect((await read(text, "flowshop", { columns })).pairs).toEqual(PAIRS);
    }
  });

  test("a count can be read as a row", async () => {
    expect((await read("9 1\n4 5\n", "coaster", { count: false })).pairs).toEqual([
      [9, 1],
      [4, 5],
    ]);
  });

  test.each(["temperatura\n180,5\n200\n", "temperatura\n180,5\n200,0\n", "180,5\n200\n"])(
    "the decimal mark settles one column of commas in %j",
    async (text) => {
      await expect(read(text, "changeover")).rejects.toMatchObject({ advice: { setting: "decimal" } });
      const { jobs } = await read(text, "changeover", { decimal: "," });
      expect([...jobs.first]).toEqual([180.5, 200]);
    },
  );

  test("the decimal mark settles 1.234", async () => {
    const text = "M1\tM2\n1.234\t5\n";
    expect((await read(text, "flowshop", { decimal: "," })).pairs).toEqual([[1234, 5]]);
    expect((await read(text, "flowshop", { decimal: "." })).pairs).toEqual([[1.234, 5]]);
  });
});

test.each([
  ["cut,weld\n35,20\n", 'Read column "cut" as the time on machine 1'],
  [`${CSV}Total,54,77\n`, 'line 5, "Total 54 77". To read it as a job, add --rows 2-5'],
  [`${CSV}合计,54,77\n`, "Left out as a summary"],
  ["Order,M1,M2,Ref\n7,35,20,5\n9,1,2,5\n", 'The names are in column "Order". Not used: column "Ref"'],
  ["2 2\n35 20\n12 48\n", "Read line 1 as a count"],
  [Buffer.from(CSV, "latin1"), "windows-1252"],
])("says what it assumed in %j", async (content, note) => {
  expect((await read(content, "flowshop")).notes).toContain(note);
});

test.each([
  [CSV.replace("48", ""), 'line 3, column "M2": the cell is empty'],
  [CSV.replace("35", "#N/A"), 'line 2, column "M1": found "#N/A"'],
  [CSV.replace("35", "soon"), 'line 2, column "M1": found "soon"'],
  [CSV.replace("12", "-12"), "expected a time from 0"],
  [CSV.replace("12", "1e999"), 'found "1e999"'],
  [CSV.replace("B", '"B\nb"').replace(",9", ",x"), 'line 5, column "M2"'],
  [CSV.replace("12", "12,5"), "line 3: found 4 values"],
  [CSV.replace("B", '"B'), "line 3: a cell opens with a quote"],
  ["M1,M2\n1:30,0:20\n45,1:00\n", 'line 3, column "M1": found "45"; expected a duration'],
  ["M1;M2\n1,5;2\n2.5;3\n", "expected a number with a decimal comma"],
  ["M1 (min),M2 (h)\n30,2\n", "different units"],
  ["M1\tM2\n1.234\t5\n", "could be 1.234 or 1234", "decimal"],
  ["9 2\n35 20\n12 48\n", "cut short", "count"],
  ["jobs, machines\n7 0\n", "declares 7 jobs, but 0 rows follow"],
  ["2 2\n1 5\n7 3\n2 2\n4 4\n6 1\n", "each instance in a file of its own", "count"],
  ["4 3\n1 5 2 8\n7 3 3 1\n2 9 4 4\n", "found 3 machines", "columns"],
  ["id,time\n1,35\n2,12\n3,7\n", "which columns hold", "columns"],
  ['{"first": [1, 2], "second": [3]}', '"first" has 2 items and "second" has 1'],
  ['[{"m1": 1, "m2": 2, "m1": 3}]', "stands twice"],
  ["[\n[1, 2],\n[3, 4],\n[NaN, 6],\n[7, 8]\n]", "line 4: the JSON is not valid"],
  ["// times\n[[1, 2]]", "line 1: the JSON is not valid"],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), "damaged"],
  ["PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "damaged"],
])("refuses %j", async (content, message, setting) => {
  await expect(read(content, "flowshop")).rejects.toMatchObject({
    message: expect.stringContaining(message),
    advice: setting ? { setting } : {},
  });
});

test.each([
  ["levels of nesting", () => "[".repeat(1e6)],
  ["rows", () => "1,2\n".repeat(2 * LIMITS.rows + 1)],
  ["columns", () => "1,".repeat(LIMITS.columns + 1)],
  ["columns", () => "1 ".repeat(LIMITS.columns + 1)],
  ["keys in one object", () => `{${Array.from({ length: 20_000 }, (_, key) => `"k${key}":1`)}}`],
  ["cells", () => `${"1,".repeat(999)}1\n`.repeat(LIMITS.cells / 1000 + 1)],
])("refuses too many %s", async (things, make) => {
  await expect(read(make(), "flowshop")).rejects.toThrow(`${things}, which is the limit`);
});

test.each(
  Object.entries({
    'cells written ="420"': '"Job","M1","M2"\n="a,b",="35",="20"\n"=""007""",="12",48',
    "R's row names": '"M2","M1","Qty"\n"A",20,35,1\n"B",48,12,1',
    "R's row numbers, with spaces": '"Job" "M2" "M1"\n"1" "A" 20 35\n"2" "B" 48 12',
    "a quoted cell of many lines": `Job,Note,M1,M2\nA,"${"Check it; then 1 2 3.\n".repeat(3000)}",35,20\nB,,12,48`,
    "sizes on lines of their own": "2\n2\n35 20\n12 48",
  }),
)("reads %s", async (_, text) => {
  expect((await read(text, "flowshop")).pairs).toEqual(PAIRS.slice(0, 2));
});

test.each(["2\n3\n7 3 9\n4 8 1", "3\n2\n7 3 9\n4 8 1", "3\n2\n7 4\n3 8\n9 1"])(
  "reads the sizes in %j",
  async (text) => {
    expect((await read(text, "flowshop")).pairs.join(" ")).toBe("7,4 3,8 9,1");
  },
);

test('on a line, "2 1" is a job', async () => {
  expect(await read("2 1\n8 5\n2 9", "flowshop")).toMatchObject({
    pairs: { length: 3 },
    notes: expect.stringContaining("Read line 1 as a row"),
  });
});

test.each([
  ["Job,M1,M2,Note\nHubs,pending,later,\nPins,70,60,x\nRods,15,45,y", 'line 2, column "M1": found "pending"'],
  ["Hubs,pending,pending\nPins,70,60\nRods,15,45", 'line 1, column 2: found "pending"'],
  ['"Alpha","Beta"\n"A",35,20\n"B",12,48', "The header is one cell short"],
  ["Cut,Weld,Pack\n3,8,2\n4,6,9\n5,7,4", "1  Cut   3, 4, 5"],
  [
    `Job,M1,M2\n${Array.from({ length: 500 }, (_, job) => `For ${job},,\nJ${job},5,${job}`).join("\n")}`,
    '"For 0", has no',
  ],
])("asks about %#", async (text, message) => {
  expect(await refusal(text, "flowshop")).toContain(message);
});

test("doubts of several sorts are one question, and each sort can be kept", async () => {
  const text = "Job,M1,M2\nMonday,,\nA,5,2\nB,1,4\nC,3,3\nMax,5,4\n,2,2";
  const { answers } = (await read(text, "flowshop").catch((error) => error)).advice;
  expect(answers.map(({ options }) => options.rows)).toEqual(["3-5", "3-7", "3-6", "3-5,7"]);
});

test.each(["Date:,2026-01-19,Shift:,A", "Date: 19 Jan,,Shift: A,", ",,Planned by: night shift,"])(
  "%j just above the header is no part of it",
  async (form) => {
    const { jobs } = await read(`${form}\nJob,Customer,Web (mm),Note\nA,Elm,315,x\nB,Ash,640,y`, "changeover");
    expect(jobs.sheet.table.heading.titles).toEqual(["Job", "Customer", "Web (mm)", "Note"]);
  },
);

test.each(["Job,M1,M2\n1,35,20\n2,12,48\n3,7,9", "35,20\n12,48\n7,9"])(
  "a sentence about jobs and machines makes no count of %j",
  async (table) => {
    expect((await read(`Three jobs pass through two machines in turn.\n${table}`, "flowshop")).pairs).toEqual(PAIRS);
  },
);

test.each([
  ["W (in),L (ft)", "[[54,54],[24,24]]"],
  ["Kg,Slit size (mm)", "[[60,60],[40,40]]"],
  ["H (mm),D (mm)", "which column holds"],
  ["Pos 1 (mm),Pos 2 (mm)", "[[54,60],[24,40]]"],
])("two measures, %s, are a start and an end only if they are of one thing", async (header, outcome) => {
  expect(await refusal(`Job,${header}\nA,54,60\nB,24,40`, "changeover")).toContain(outcome);
});

test.each(["230-240°C", "230 - 240", "230 to 240", "~230"])(
  "a column of values such as %s is named by its cell",
  async (cell) => {
    expect(await refusal(`Product,Temp\nRye,${cell}\nBun,${cell}`, "changeover")).toContain(
      `line 2, column "Temp": found "${cell}"`,
    );
  },
);
