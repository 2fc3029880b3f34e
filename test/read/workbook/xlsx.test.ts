import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/base/input-error.js";
import { LIMITS } from "../../../src/base/limits.js";
import { readGrid } from "../../../src/read/grid/any-format.js";
import { cellText } from "../../../src/values/cell.js";
import { read, refusal, rowsOf } from "../../harness.js";
import { cellsOf, gridOf, textOf, workbook } from "./making.js";

const SHEET = "xl/worksheets/sheet1.xml";
const ROWS = [
  ["Job", "M1", "M2"],
  ["A", 35, 20],
  ["B", 12, 48],
];

async function edited(change) {
  const parts = unzipSync(workbook({ Jobs: ROWS }));
  return zipSync({ ...parts, [SHEET]: strToU8(change(strFromU8(parts[SHEET]))) }, { level: 1 });
}

const withCell = (cell) => edited((xml) => xml.replace(/<c r="B3".*?<\/c>/, cell));

test("reads a workbook that LibreOffice saved: a title, times, dates, formulas and a total", async () => {
  const { jobs, pairs, names, notes } = await read(readFileSync("test/samples/files/libreoffice.xlsx"), "flowshop");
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
  const bytes = workbook({ Notes: [["Hello"]], May: ROWS, June: ROWS.slice(0, 2) });
  expect((await read(bytes, "flowshop", { sheet: "june" })).pairs).toEqual([[35, 20]]);
  expect((await read(bytes, "flowshop", { sheet: "2" })).pairs).toHaveLength(2);
  await expect(read(bytes, "flowshop")).rejects.toMatchObject({
    message: 'the sheets "May" and "June" all hold numbers. Which is meant?',
    advice: { setting: "sheet" },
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

describe("reads", () => {
  const parts = unzipSync(workbook({ Jobs: [["x"], [{ value: 1, format: "yyyy-mm-dd" }]] }));
  const withParts = (rows, changes = {}) => {
    const all = { [SHEET]: () => `<worksheet><sheetData>${rows}</sheetData></worksheet>`, ...changes };
    const changed = Object.entries(all).map(([name, change]) => [name, strToU8(change(strFromU8(parts[name])))]);
    return zipSync({ ...parts, ...Object.fromEntries(changed) });
  };
  const inBook = (from, to) => ({ "xl/workbook.xml": (xml) => xml.replace(from, to) });
  const RUNS = "<t>a</t><r><rPr><b/></rPr><t> b</t></r><rPh><t>guide</t></rPh>";

  test.each([
    ["ISO durations", '<c t="d"><v>PT1H10M0.000S</v></c><c t="d"><v>PT26H</v></c>', "1:10|26:00"],
    ["ISO times of day", '<c t="d"><v>10:59:59.9999999999984025</v></c>', "11:00"],
    ["addresses in lower case", '<c r="b1"><v>1</v></c><c r="a1"><v>2</v></c>', "2|1"],
    ["addresses with no letters", '<c r="0"><v>1</v></c><c r="1"><v>2</v></c>', "1|2"],
    ["plain and rich runs in a cell", `<c t="inlineStr"><is>${RUNS}</is></c>`, "a b"],
    ["escapes", '<c t="str"><f>A9</f><v>a_x0009_b_x005F_x0041_</v></c>', "a\tb_x0041_"],
    ["a capital X as it stands", '<c t="str"><v>PLATE_X1200_B</v></c>', "PLATE_X1200_B"],
    ["flags", '<c t="b"><v>1</v></c><c t="b"><v>0</v></c>', "TRUE|FALSE"],
  ])("%s", async (_, cells, text) => {
    expect(await textOf(withParts(`<row>${cells}</row>`))).toBe(text);
  });

  test("plain and rich runs in a shared text", async () => {
    const texts = { "xl/sharedStrings.xml": () => `<sst><si/><si>${RUNS}</si></sst>` };
    expect(await textOf(withParts('<row><c t="s"><v>1</v></c></row>', texts))).toBe("a b");
  });

  test("an ISO date as it stands, where numbers count from 1904", async () => {
    const row = '<row><c s="4" t="d"><v>2026-03-02T00:00:00</v></c><c s="4"><v>1</v></c></row>';
    expect(await textOf(withParts(row, inBook("<workbookPr", '$& date1904="1"')))).toBe("2026-03-02|1904-01-02");
  });

  test("a sum that cells share", async () => {
    const row = '<c><f t="shared" si="0" ref="A1:B1">SUM(A2:A5)</f><v>1</v></c><c><f t="shared" si="0"/><v>2</v></c>';
    expect((await cellsOf(withParts(`<row>${row}</row>`)))[0].map((cell) => cell.sumsColumn)).toEqual([true, true]);
  });

  test.each([
    ['state="veryHidden" r:id=""', []],
    ['r:id="rId9"', [{ text: 'The sheet "Lost" is listed, but is not in the file.' }]],
  ])("past a sheet with no part: %s", async (attributes, notes) => {
    const bytes = withParts("<row><c><v>1</v></c></row>", inBook("<sheets>", `$&<sheet name="Lost" ${attributes}/>`));
    expect(await gridOf(bytes)).toMatchObject({ sheets: { chosen: "Jobs" }, notes });
  });
});

test("changed XML gives cells or a message", async () => {
  const parts = unzipSync(readFileSync("test/samples/sheets/styled.xlsx"));
  const names = Object.keys(parts).filter((name) => /sheet1.xml|workbook|styles|shared/.test(name));
  const put = fc.constantFrom(
    "",
    "0",
    "-1",
    "1e999",
    "99999999999",
    "XFE1",
    "A0",
    "x",
    "<",
    '"',
    "<c/>",
    "</row>",
    "&#0;",
  );
  const edits = fc.array(fc.tuple(fc.constantFrom(...names), fc.noBias(fc.nat()), put), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const changed = { ...parts };
    for (const [name, where, text] of changes) {
      // Every other piece is a value or a text.
      const pieces = strFromU8(changed[name]).split(/((?<==")[^"]*|(?<=>)[^<]+)/);
      changed[name] = strToU8(pieces.with((where % (pieces.length - 1)) | 1, text).join(""));
    }
    const result = await read(zipSync(changed, { level: 0 }), "flowshop").catch((error) => error);
    expect(result instanceof InputError || result.pairs.length >= 0).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test("a checkbox's anchor is no row", async () => {
  const anchor = "<controls><from><xdr:row>0</xdr:row></from></controls>";
  const bytes = await edited((xml) => xml.replace("</sheetData>", `<row r="1048576"/>$&${anchor}`));
  expect((await read(bytes, "flowshop")).names).toEqual(["A", "B"]);
});

test("no flipped bit changes a cell in silence", async () => {
  const bytes = workbook({ Jobs: [...ROWS, ["C", 7, { value: 46_000, format: "yyyy-mm-dd" }]] });
  const whole = await textOf(bytes);
  for (let at = 4; at < bytes.length; at++) {
    const changed = Buffer.from(bytes);
    changed[at] ^= 1 << (at % 8);
    const result = await textOf(changed).catch((error) => error);
    if (!(result instanceof InputError)) expect([at, result]).toEqual([at, whole]);
  }
});

test("a zip with 64-bit sizes is read", async () => {
  expect((await read(readFileSync("test/samples/formats/zip64.xlsx"), "flowshop")).pairs).toHaveLength(3);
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
    const parts = unzipSync(readFileSync("test/samples/sheets/libreoffice.ods"));
    const xml = strFromU8(parts["content.xml"]).replace("<table:table-row ", '$&table:number-rows-repeated="900000" ');
    expect(await refusal(zipSync({ ...parts, "content.xml": strToU8(xml) }))).toContain("past its limit");
  });

  test("tags, cells, text and merged ranges past counting", async () => {
    const endless = [
      "<c>".repeat(2000) + "</c>".repeat(2000),
      "<c/>".repeat(20_000),
      `<v>${"&amp;".repeat(300_000)}</v>`,
    ];
    for (const xml of endless) expect(await refusal(withCell(xml))).toContain("damaged");
    const merged = await edited((xml) => xml.replace("</sheetData>", `$&${'<mergeCell ref="A1:B1"/>'.repeat(21)}`));
    await expect(gridOf(merged, {}, { ...LIMITS, workbookRows: 10 })).rejects.toThrow("20 merged ranges");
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

describe("a package", () => {
  const parts = unzipSync(readFileSync("test/samples/formats/parts-at-the-root.xlsx"));
  const changed = (name, change) => ({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) });

  test("finds its parts by their relationships", async () => {
    const { "sheet1.xml": sheet, ...rest } = changed("_rels/workbook.xml.rels", (xml) =>
      xml.replace(/"[^"]*sheet1.xml/, '"./x/../My%20Data/ONE.part'),
    );
    for (const files of [parts, { ...rest, "my data/one.part": sheet }])
      expect((await read(zipSync(files), "flowshop")).pairs).toHaveLength(3);
  });

  test("takes an empty number as empty", async () => {
    const emptied = changed("sheet1.xml", (xml) => xml.replace(/(r="B2".*?<v>)\d+/, "$1 "));
    expect(await refusal(zipSync(emptied), "flowshop")).toContain("the cell is empty");
  });
});
