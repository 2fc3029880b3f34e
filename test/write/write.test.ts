import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { secondsPerUnit } from "../../src/read/jobs/one-unit.js";
import { plainNumber, wrapped } from "../../src/values/text.js";
import { ByteBuffer } from "../../src/write/byte-buffer.js";
import { writeReport } from "../../src/write/write.js";
import { read, reportFor } from "../harness.js";
import { workbook } from "../read/workbook/making.js";

async function textOf(report, format, options) {
  const pieces = [...(await writeReport(report, format, options))];
  return Buffer.concat(pieces.map((piece) => Buffer.from(piece))).toString();
}

const schedule = async (content, ...rest) =>
  textOf(reportFor("flowshop", (await read(content, "flowshop")).jobs), ...rest);

describe("CSV", () => {
  test("keeps the user's rows, separator and decimal mark, with a mark for Excel", async () => {
    const input = 'Id;Nota;M1;M2\n007;"año; b";5,50;2\n008;;1;4,25\n';
    expect(await schedule(input, "csv")).toBe(
      "\ufeffId;Nota;M1;M2;step;m1_start;m1_finish;m2_start;m2_finish\n" +
        "008;;1;4,25;1;0;1;1;5,25\n" +
        '007;"año; b";5,50;2;2;1;6,5;6,5;8,5\n',
    );
  });

  test("makes no name a formula, and leaves a negative number alone", async () => {
    const { jobs } = await read("=job,temperature\n=1+1,-18\n@x,-17.5\n-y,-3\n+z,4\n", "changeover");
    const lines = (await textOf(reportFor("changeover", jobs, { start: "-20" }), "csv")).trim().split("\n");
    expect(lines.map((line) => line.split(",", 2).join())).toEqual([
      "'=job,temperature",
      "'=1+1,-18",
      "'@x,-17.5",
      "'-y,-3",
      "'+z,4",
    ]);
  });

  test("replaces the columns of an earlier run, and keeps a step of the user's own", async () => {
    const once = await schedule("step,Mix,Pour\nb,5,2\na,1,4\n", "csv");
    expect(once).toMatch(/^step,Mix,Pour,step_2,m1_start,m1_finish,m2_start,m2_finish\na,1,4,1,/);
    expect(await schedule(once, "csv")).toBe(once);
  });

  test("copies no cell that would start a formula under any separator", async () => {
    const input = "job,note,M1,M2\nA-1,x;-2+3,1,2\nB,-2+3,2,3\nC,-4,3,1\n";
    expect(await schedule(input, "csv")).toMatch(/\nA-1,"x;-2\+3",.*\nB,'-2\+3,.*\nC,-4,/);
  });

  test("spells every number as the table does", () => {
    const decimal = fc
      .tuple(fc.maxSafeInteger(), fc.nat(15), fc.nat(8))
      .map(([n, cut, places]) => Math.trunc(n / 10 ** cut) / 10 ** places);
    const property = fc.property(fc.oneof(decimal, fc.double({ noNaN: true })), (value) => {
      const out = new ByteBuffer();
      out.number(value, 46);
      expect(Buffer.from(out.take()).toString()).toBe(plainNumber(value));
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  test("keeps a long negative id from JSON", async () => {
    expect(await schedule('[{"id": -12345678901234567890, "m1": 1, "m2": 2}]', "csv")).toContain(
      "\n-12345678901234567890,",
    );
  });
});

test("a table uses the user's own headers and unit", async () => {
  const table = await schedule("Part,Cutting (min),Welding (min)\nA,5,2\n", "table");
  expect(table).toMatch(/^Step {2}Part {2}Cutting start {2}Welding start {2}Finish.*Makespan: 7 min/s);
});

test("durations are shown as written, and JSON counts the smallest unit", async () => {
  const input = "job,M1,M2\nA,1:30,0:00:05\n";
  expect(await schedule(input, "table")).toContain("Makespan: 1:30:05");
  expect(JSON.parse(await schedule(input, "json"))).toMatchObject({ makespan: 5405, unit: "seconds" });
});

test.each(["table", "csv", "json"])("no control character reaches a terminal in %s", async (format) => {
  const text = await schedule("job,M1,M2\nred\x1b[31m\x07\x9b\u202e,1,2\n", format, { mayBeShown: true });
  expect(text).toContain("red");
  expect(text).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
});

test("a long table is cut to its head and tail, and says how to get the rest", async () => {
  const lines = (await schedule(`M1,M2\n${"3,3\n".repeat(100)}`, "table", { mostRows: 4 })).split("\n");
  expect(lines.slice(1, 6).map((line) => line.trim().split(" ")[0])).toEqual(["1", "2", "...", "99", "100"]);
  expect(lines[3]).toContain("96 more rows. For all of them, add -o FILE");
});

test("JSON lists stay whole across batches", async () => {
  const { order, starts } = JSON.parse(await schedule(`M1,M2\n${"1,1\n".repeat(20_000)}`, "json"));
  const counting = Array.from({ length: 20_000 }, (_, step) => step);
  expect([order, starts]).toEqual([counting, counting]);
});

test("--steps narrows a CSV and a workbook, across batches", async () => {
  const { jobs } = await read(
    `Job,M1,M2\n${Array.from({ length: 9000 }, (_, job) => `J${job},1,1`).join("\n")}`,
    "flowshop",
  );
  const report = reportFor("flowshop", jobs);
  const lines = (await textOf(report, "csv", { steps: { from: 5, until: 8999 } })).trim().split("\n");
  expect([lines.length, lines[1], lines.at(-1)]).toEqual([
    8995,
    "J5,1,1,6,5,6,6,7",
    "J8998,1,1,8999,8998,8999,8999,9000",
  ]);
  const workbook = Buffer.concat([...(await writeReport(report, "xlsx", { steps: { from: 5, until: 7 } }))]);
  expect((await read(workbook, "flowshop")).names).toEqual(["J5", "J6"]);
});

test("Chinese and Japanese names line up", async () => {
  const table = await schedule("Job,M1,M2\nベース、小,1,2\nｶﾊﾞｰ,2,3\nabcdefghij,3,1\n", "table");
  expect(table).toMatch(/ベース、小 {9}0 .*ｶﾊﾞｰ {15}1 .*abcdefghij {9}3 /s);
});

test("a wide table folds its titles, and text wraps between words", async () => {
  const input = "Job,Cutting the long blanks to size (min),Welding the frames together (min)\nA,5,2\n";
  const lines = (await schedule(input, "table", { width: 50 })).split("\n");
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(50);
  expect(wrapped('To get a timetable, add --duration "Hold time".', 30)).toEqual([
    "To get a timetable, add",
    '--duration "Hold time".',
  ]);
});

describe("every kind of cell keeps its meaning through each pair of formats", () => {
  const sheet = (title, value, format) =>
    workbook({
      Jobs: [
        ["Job", `M1${title}`, `M2${title}`],
        ["A", { value, format }, { value, format }],
      ],
    });
  const text = (title, cell) => `Job;M1${title};M2${title}\nA;${cell};${cell}`;
  const secondsIn = async (bytes) => {
    const { jobs, pairs } = await read(bytes, "flowshop");
    return pairs[0].map((time) => time * secondsPerUnit(jobs));
  };
  const written = async (bytes, format) => {
    const pieces = await writeReport(reportFor("flowshop", (await read(bytes, "flowshop")).jobs), format);
    return Buffer.concat([...pieces]);
  };

  test.each([
    ["a number", text("", "12"), 720],
    ["a decimal comma", text("", "1,25"), 75],
    ["thousands", text("", "1.250,5"), 75_030],
    ["a unit in the header", text(" (h)", "1,5"), 5400],
    ["a unit over the header", ";Time (h);\nJob;Cut;Weld\nA;2;2", 7200],
    ["a unit in the cell", text("", "1,5 h"), 5400],
    ["a unit in the format", sheet("", 1.5, '0.0" h"'), 5400],
    ["hours and minutes", text("", "26:05"), 93_900],
    ["seconds", text("", "0:01:05"), 65],
    ["words", text("", "1h 10m"), 4200],
    ["mm:ss", text(" (mm:ss)", "2:00"), 120],
    ["mm:ss past the hour", text(" (mm:ss)", "62:00"), 3720],
    ["a time cell", sheet("", 1 / 16, "h:mm"), 5400],
    ["a time cell with seconds under mm:ss", sheet(" (mm:ss)", 1 / 720, "h:mm:ss"), 120],
    ["a time cell without them under mm:ss", sheet(" (mm:ss)", 1 / 12, "h:mm"), 120],
    ["JSON", '[{"Job": "A", "M1": 1.5, "M2": 1.5}]', 90],
  ])("%s", async (_, input, seconds) => {
    for (const first of ["csv", "xlsx"]) {
      const once = await written(input, first);
      for (const bytes of [input, once, await written(once, "csv"), await written(once, "xlsx")])
        expect(await secondsIn(bytes)).toEqual([seconds, seconds]);
    }
  });

  test("ids, dates, flags and text", async () => {
    const input = "Id,M1,M2,Due,Rush,Note\n007,1,2,2026-03-02,TRUE,1e3\n";
    expect(String(await written(await written(input, "xlsx"), "csv"))).toContain("\n007,1,2,2026-03-02,TRUE,1e3,");
  });
});
