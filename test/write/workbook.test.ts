import { readFileSync } from "node:fs";
import { read as readOtherwise, utils } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/base/limits.js";
import { cellText } from "../../src/values/cell.js";
import { writeWorkbook } from "../../src/write/workbook.js";
import { read, reportFor, rowsOf } from "../harness.js";
import { workbook } from "../read/workbook/making.js";

const SHEET = "xl/worksheets/sheet1.xml";

test("what is written reads back with every value, and holds no formula", async () => {
  const names = [
    "=1+1",
    "constructor",
    "__proto__",
    "e\x1b[1m",
    "_x000D_",
    "_x0041\x01",
    "<b>&",
    "two\nlines",
    "a\ufffdb",
    "_xFFFD_",
  ];
  const rows = names.map((name, job) => `00${job},"${name}",${job}.5,3,-${job + 1}`);
  const { jobs } = await read(`id,name,M1,M2,offset\n${rows.join("\n")}`, "flowshop");
  const report = reportFor("flowshop", jobs);
  const bytes = Buffer.concat([...writeWorkbook(report)]);
  const back = rowsOf((await read(bytes, "flowshop")).jobs);
  expect(back.map((row) => row.slice(0, 5))).toEqual(
    [...report.order].map((job) => [`00${job}`, names[job], job + 0.5, 3, -job - 1]),
  );
  expect(strFromU8(unzipSync(bytes)[SHEET])).not.toContain("<f");
  const [, ...theirs] = utils.sheet_to_json(readOtherwise(bytes).Sheets.Order, { header: 1 });
  expect(theirs).toEqual(back.map((row) => row.map((cell) => cell.value ?? cell)));
});

test("has the parts, and the order of elements, that a release wrote, and complete styles", async () => {
  const outline = (bytes) =>
    Object.entries(unzipSync(bytes)).map(([name, part]) => [
      name,
      name.includes("styles") || [...new Set(strFromU8(part).match(/<\w+/g))],
    ]);
  const report = reportFor("coaster", (await read(readFileSync("examples/coaster.txt"), "coaster")).jobs);
  const bytes = Buffer.concat([...writeWorkbook(report)]);
  expect(outline(bytes)).toEqual(outline(readFileSync("test/samples/plans/0a1f47d.xlsx")));
  const parts = unzipSync(bytes);
  expect(strFromU8(parts["xl/styles.xml"])).toMatch(
    /^(?!.*theme).*<fonts.*<fills.*<borders.*<cellStyleXfs.*<cellXfs.*<cellStyles.*name="Normal"/,
  );
  expect(strFromU8(parts[SHEET])).toContain('<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft"');
});

describe("a written workbook", () => {
  const written = async (content, model = "flowshop") =>
    Buffer.concat([...writeWorkbook(reportFor("flowshop", (await read(content, model)).jobs))]);
  const firstRow = async (bytes) => rowsOf((await read(bytes, "flowshop")).jobs)[0];

  test("keeps each number's format, and dates before 1910", async () => {
    const cells = [
      { value: 42, format: "000000" },
      { value: 0.035, format: "0.0%" },
      { value: 12.5, format: '#,##0.00" €"' },
      { value: 1828, format: "yyyy-mm-dd" },
    ];
    const row = await firstRow(
      await written(
        workbook({
          Jobs: [
            ["M1", "M2", "Lot", "Scrap", "Price", "Built"],
            [1, 2, ...cells],
          ],
        }),
      ),
    );
    expect(row.slice(2, 6)).toEqual(cells);
    expect(cellText(row[5])).toBe("1905-01-01");
  });

  test("keeps a date that follows the reader's country apart from one that is spelled out", async () => {
    const parts = unzipSync(
      workbook({
        Jobs: [
          ["M1", "M2", "A", "B", "C"],
          [1, 2, ...["x", "y", "m/d/yy"].map((format) => ({ value: 46_086, format }))],
        ],
      }),
    );
    const styles = strFromU8(parts["xl/styles.xml"])
      .replace('<xf numFmtId="164"', '<xf numFmtId="14"')
      .replace('<xf numFmtId="165"', '<xf numFmtId="22"');
    const again = strFromU8(
      unzipSync(await written(await written(zipSync({ ...parts, "xl/styles.xml": strToU8(styles) }))))["xl/styles.xml"],
    );
    expect(again.match(/(?<=numFmtId=")[1-9]\d*|formatCode="[^"]*/g)).toEqual([
      "166",
      'formatCode="m/d/yy',
      "14",
      "22",
      "166",
    ]);
  });

  test("moves dates of the 1904 system to the usual one", async () => {
    const row = await firstRow(await written(readFileSync("test/samples/sheets/from-1904.xlsx")));
    expect(row.slice(0, 4).map(cellText)).toEqual(["B", "1:00", "4:00", "2026-03-02"]);
  });

  test("keeps a unit that the cells state", async () => {
    const { jobs, pairs } = await read(await written("Job,Cut,Weld\nA,1.5 h,2 h\n"), "flowshop");
    expect([pairs, jobs.unit.symbol]).toEqual([[[1.5, 2]], "h"]);
  });

  test("prints one page wide under its header, with the totals as numbers on a second sheet", async () => {
    const bytes = await written("Job,M1,M2\nA,5,2\nB,1,4\n");
    const parts = unzipSync(bytes);
    expect(strFromU8(parts["xl/workbook.xml"])).toContain("Order!$1:$1");
    expect(strFromU8(parts[SHEET])).toMatch(/fitToPage="1".*fitToWidth="1" fitToHeight="0"/);
    expect(strFromU8(parts["xl/worksheets/sheet2.xml"]).match(/(?<=r="B[2-4]"[^>]*><v>)\d+/g)).toEqual([
      "8",
      "11",
      "3",
    ]);
    expect((await read(bytes, "flowshop")).notes).toMatch(/^Passed over the settings on the sheet "Totals"[^\n]*$/);
  });

  test("holds nothing that a spreadsheet program cannot open", async () => {
    expect((await firstRow(await written('[{"m1": 1, "m2": 2, "note": 1e999}]')))[2]).toBe("Infinity");
    const wide = `M1,M2${",x".repeat(LIMITS.columns - 3)}\n1,2${",y".repeat(LIMITS.columns - 3)}\n`;
    await expect(written(wide)).rejects.toThrow("16,384 columns");
  });
});
