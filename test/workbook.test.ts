import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/universal";
import { LIMITS } from "../src/base/limits.js";
import { flowShopReport } from "../src/report/flow-shop.js";
import { writeWorkbook } from "../src/write/workbook.js";
import { read } from "./harness.js";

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
  expect(jobs.unit).toBe("minutes");
  expect(jobs.sheet.table.rows[0]).toMatchObject({ 0: "007", 4: new Date("2026-05-01"), 5: "ab" });
  expect(notes).toContain("Left out row 8");
});

test("a sheet goes by name or position, and is never guessed", async () => {
  const bytes = await workbook({ Notes: [["Hello"]], May: ROWS, June: ROWS.slice(0, 2) });
  expect((await read(bytes, "flowshop", { sheet: "june" })).pairs).toEqual([[35, 20]]);
  expect((await read(bytes, "flowshop", { sheet: "2" })).pairs).toHaveLength(2);
  await expect(read(bytes, "flowshop")).rejects.toMatchObject({
    message: 'the sheets "May" and "June" all hold numbers.',
    setting: "sheet",
  });
});

test("what is written reads back with every value, and holds no formula", async () => {
  const names = ["=1+1", "constructor", "__proto__", "e\x1b[1m", "_x000D_", "<b>&", "two\nlines"];
  const rows = names.map((name, job) => `00${job},"${name}",${job}.5,3,-${job + 1}`);
  const { jobs } = await read(`id,name,M1,M2,offset\n${rows.join("\n")}`, "flowshop");
  const report = flowShopReport(jobs);
  const bytes = await writeWorkbook(report);
  const back = (await read(bytes, "flowshop")).jobs.sheet.table.rows;
  expect(back.map((row) => row.slice(0, 5))).toEqual(
    [...report.order].map((job) => [`00${job}`, names[job], job + 0.5, 3, -job - 1]),
  );
  expect(strFromU8(unzipSync(bytes)[SHEET])).not.toContain("<f");
});

describe("refuses", () => {
  const refusal = async (bytes) => (await read(await bytes, "flowshop").catch((error) => error)).message;
  const inflating = () => edited((xml) => xml + " ".repeat(LIMITS.workbookXml));

  test("an error cell, and a formula that was never calculated", async () => {
    expect(await refusal(withCell('<c r="B3" t="e"><v>#N/A</v></c>'))).toContain('row 3, column "M1": found "#N/A"');
    expect(await refusal(withCell('<c r="B3"><f>1+1</f></c>'))).toContain("#NOT CALCULATED");
  });

  test("one far-off cell", async () => {
    const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    expect(await refusal(edited((xml) => xml.replace("</sheetData>", stray)))).toContain("cell XFD1048576");
  });

  test("padding", async () => {
    const padded = edited((xml) => xml.replace("<sheetData>", `<sheetData>${" ".repeat(4e6)}`));
    expect(await refusal(padded)).toContain("padded");
  });

  test("a part that inflates hugely, even where its size is a lie", async () => {
    const bytes = Buffer.from(await inflating());
    expect(await refusal(bytes)).toContain("once unpacked");
    bytes.writeUInt32LE(1000, bytes.lastIndexOf(SHEET) - 22); // Its size in the zip's directory.
    expect(await refusal(bytes)).toContain("damaged");
  });

  test("a zip that is no workbook", async () => {
    expect(await refusal(zipSync({ "a.txt": strToU8("1 2") }))).toContain("not a workbook");
  });
});
