import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/universal";
import { LIMITS } from "../src/base/limits.js";
import { readGrid } from "../src/read/grid/any-format.js";
import { flowShopReport } from "../src/report/flow-shop.js";
import { cellText } from "../src/values/cell.js";
import { writeWorkbook } from "../src/write/workbook.js";
import { read, rowsOf } from "./harness.js";

const SHEET = "xl/worksheets/sheet1.xml";
const ROWS = [
  ["Job", "M1", "M2"],
  ["A", 35, 20],
  ["B", 12, 48],
];

async function workbook(sheets = { Jobs: ROWS }) {
  const list = Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }));
  return new Uint8Array(await (await writeExcelFile(list).toBlob()).arrayBuffer());
}

async function edited(change) {
  const parts = unzipSync(await workbook());
  return zipSync({ ...parts, [SHEET]: strToU8(change(strFromU8(parts[SHEET]))) }, { level: 1 });
}

const withCell = (cell) => edited((xml) => xml.replace(/<c r="B3".*?<\/c>/, cell));

test("reads a workbook that LibreOffice saved: a title, times, dates, formulas and a total", async () => {
  const { jobs, pairs, names, notes } = await read(readFileSync("test/files/libreoffice.xlsx"), "flowshop");
  expect(pairs).toEqual([
    [50, 20],
    [70, 60],
    [15, 1545],
    [40, 75],
  ]);
  expect(names).toEqual(["Añil", "Kerbs", "Pavers", "Sills"]);
  expect(jobs.clock).toBe("minutes");
  expect(rowsOf(jobs)[0].map(cellText)).toMatchObject({ 0: "007", 4: "2026-05-01", 5: "ab" });
  expect(notes).toContain("summary: row 8");
});

test("a sheet goes by name or position, and is never guessed", async () => {
  const bytes = await workbook({ Notes: [["Hello"]], May: ROWS, June: ROWS.slice(0, 2) });
  expect((await read(bytes, "flowshop", { sheet: "june" })).pairs).toEqual([[35, 20]]);
  expect((await read(bytes, "flowshop", { sheet: "2" })).pairs).toHaveLength(2);
  await expect(read(bytes, "flowshop")).rejects.toMatchObject({
    message: 'the sheets "May" and "June" all hold numbers. Which is meant?',
    setting: "sheet",
  });
});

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
  const report = flowShopReport(jobs);
  const bytes = await writeWorkbook(report);
  const back = rowsOf((await read(bytes, "flowshop")).jobs);
  expect(back.map((row) => row.slice(0, 5))).toEqual(
    [...report.order].map((job) => [`00${job}`, names[job], job + 0.5, 3, -job - 1]),
  );
  expect(strFromU8(unzipSync(bytes)[SHEET])).not.toContain("<f");
});

describe("a written workbook", () => {
  const written = async (content, model = "flowshop") =>
    writeWorkbook(flowShopReport((await read(content, model)).jobs));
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
        await workbook({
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

  test("moves dates of the 1904 system to the usual one", async () => {
    const row = await firstRow(await written(readFileSync("test/sheets/from-1904.xlsx")));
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
    expect(strFromU8(parts["xl/worksheets/sheet2.xml"]).match(/(?<=r="B\d"[^>]*><v>)\d+/g)).toEqual(["8", "11", "3"]);
    expect((await read(bytes, "flowshop")).notes).toBe("");
  });

  test("holds nothing that a spreadsheet program cannot open", async () => {
    expect((await firstRow(await written('[{"m1": 1, "m2": 2, "note": 1e999}]')))[2]).toBe("Infinity");
    const wide = `M1,M2${",x".repeat(LIMITS.columns - 3)}\n1,2${",y".repeat(LIMITS.columns - 3)}\n`;
    await expect(written(wide)).rejects.toThrow("16,384 columns");
  });
});

test("a row of formulas that sum their columns is left out, under any label", async () => {
  const sums = ["B", "C"].map((column) => `<c r="${column}4"><f>SUM(${column}2:${column}3)</f><v>1</v></c>`);
  const row = `<row r="4"><c r="A4" t="inlineStr"><is><t>Week</t></is></c>${sums.join("")}</row>`;
  const { names } = await read(await edited((xml) => xml.replace("</sheetData>", `${row}$&`)), "flowshop");
  expect(names).toEqual(["A", "B"]);
});

test("a height, a link or a width over a vast range costs nothing", async () => {
  const bytes = await edited((xml) =>
    xml
      .replace("<sheetData>", '<cols><col min="9" max="2000000000" hidden="1"/></cols>$&')
      .replace(
        "</sheetData>",
        '<row r="1048576" ht="9"/>$&<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
      ),
  );
  expect((await read(bytes, "flowshop")).names).toEqual(["A", "B"]);
});

describe("refuses", () => {
  const refusal = async (bytes) => (await read(await bytes, "flowshop").catch((error) => error)).message;

  test("an error cell, and a formula that was never calculated", async () => {
    expect(await refusal(withCell('<c r="B3" t="e"><v>#N/A</v></c>'))).toContain('row 3, column "M1": found "#N/A"');
    expect(await refusal(withCell('<c r="B3"><f>1+1</f></c>'))).toContain("the formula has no saved value");
  });

  test("one far-off cell", async () => {
    const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    expect(await refusal(edited((xml) => xml.replace("</sheetData>", stray)))).toContain("cell XFD1048576");
  });

  test("cells that an OpenDocument file repeats without end", async () => {
    const parts = unzipSync(readFileSync("test/sheets/libreoffice.ods"));
    const xml = strFromU8(parts["content.xml"]).replace("<table:table-row ", '$&table:number-rows-repeated="900000" ');
    expect(await refusal(zipSync({ ...parts, "content.xml": strToU8(xml) }))).toContain("past its limit");
  });

  test("padding", async () => {
    const padded = edited((xml) => xml.replace("<sheetData>", `<sheetData>${" ".repeat(4e6)}`));
    expect(await refusal(padded)).toContain("padded");
  });

  test("a part that inflates hugely, even where its size is a lie", async () => {
    const limits = { ...LIMITS, workbookXml: 20_000_000 };
    const bytes = Buffer.from(await edited((xml) => xml + " ".repeat(limits.workbookXml)));
    await expect(readGrid(bytes, {}, limits)).rejects.toThrow("once unpacked");
    bytes.writeUInt32LE(1000, bytes.lastIndexOf(SHEET) - 22); // Its size in the zip's directory.
    await expect(readGrid(bytes, {}, limits)).rejects.toThrow("damaged");
  });

  test("a zip that is no workbook", async () => {
    expect(await refusal(zipSync({ "a.txt": strToU8("1 2") }))).toContain("not a workbook");
  });
});
