// Each kind of workbook, read as its specification says.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { InputError } from "../src/base/input-error.js";
import { LIMITS } from "../src/base/limits.js";
import { readGrid } from "../src/read/grid/any-format.js";
import { rowsFrom } from "../src/read/grid/grid.js";
import { cellText } from "../src/values/cell.js";
import { read, refusal } from "./harness.js";

const gridOf = (content, options = {}, limits = LIMITS) => readGrid(Buffer.from(content), options, limits);
const cellsOf = async (content, options) => rowsFrom(await gridOf(content, options), 0);
const textOf = async (content, options) =>
  (await cellsOf(content, options)).map((row) => row.map(cellText).join("|")).join(" / ");

const xmlSheet = (rows, styles = "") =>
  `<?xml version="1.0"?><Workbook xmlns:ss="s"><Styles>${styles}</Styles><Worksheet ss:Name="S"><Table>${rows}</Table></Worksheet></Workbook>`;
const xmlCell = (type, text, attributes = "") => `<Cell ${attributes}><Data ss:Type="${type}">${text}</Data></Cell>`;
const openSheet = (rows, styles = "") =>
  `<?xml version="1.0"?><office:document>${styles}<table:table table:name="S">${rows}</table:table></office:document>`;
const openRow = (cells, attributes = "") => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const openCell = (type, attributes, inner = "") =>
  `<table:table-cell office:value-type="${type}" ${attributes}>${inner}</table:table-cell>`;

describe("HTML", () => {
  test.each(
    Object.entries({
      "omitted end tags": ["<tr><td><font>1<td><b>2<tbody><td>3<th>4", "1|2 / 3|4"],
      "a field before the first cell": ['<tr><input value="9"><td>1</td><td>2</td></tr>', "1|2"],
      entities: ["<tr><td>M&aacute;q &deg;F &#241;&#x6f22;&amp", "Máq °F ñ漢&"],
      "a table in a cell": ["<tr><td>1<td><table><tr><td>a<td>b</table><tr><td>2<td>c", "1|a\nb / 2|c"],
      "a table that only frames another": ["<tr><td><table><tr><td>1<td>2<tr><td>3<td>4</table>", "1|2 / 3|4"],
      spans: ["<tr><td rowspan=9>1<td colspan=2>2<td>3<tr><td>4<td>5<tbody><tr><td>6", "1|2||3 / |4|5| / 6|||"],
      "styled pieces": ["<tr><td><b>1</b><span class=x>2</span>.<i>5</i><td>m<sup>2</sup>", "12.5|m2"],
      "pieces that are no one number": [
        "<tr><td><s>1</s> 200<td>15<sup>1</sup><td>1<br>5<td><p>1<p>5<td><span style='display:none'>0</span>5",
        "1\n200|15\n1|1\n5|1\n5|0\n5",
      ],
      "scripts and comments": ["<tr><td>1<script>x='<td>'</script><!-- <td>9 --><td>2", "1|2"],
      "a hidden cell, which takes no place": ["<tr><td>a<td>b<tr><td style='display:none'>9<td>1<td>2", "a|b| / 1|2|9"],
      "exact values": [
        '<tr><td x:num="5.4">5<td x:num="46100">3/19/26<td x:num="7">007<td x:num>8<td x:num=".03125">0:45<td x:num="3">##',
        "5.4|3/19/26|007|8|0:45|3",
      ],
    }),
  )("with %s", async (_, [rows, expected]) => {
    expect(await textOf(`<table>${rows}</table>`)).toBe(expected);
  });

  test("hides rows and columns by style, class or attribute", async () => {
    const rows = "<tr><td>1<tr class='a gone'><td>2<tr hidden><td>3<tbody style='DISPLAY: none'><tr><td>4";
    const grid = await gridOf(`<style>p{} tr.gone {display:none}</style><table><col><col hidden span=2>${rows}`);
    expect([[...grid.hiddenLines], [...grid.hiddenColumns]].join(" ")).toBe("2,3,4 1,2");
  });

  test("is in the encoding that it declares", async () => {
    const html = '<meta charset="windows-1251"><table><tr><td>\xc2\xe0\xeb<td>1';
    expect(await textOf(Buffer.from(html, "latin1"))).toBe("Вал|1");
  });
});

describe("OpenDocument", () => {
  test.each([
    ["PT00H00M12.7S", "0:00:12.7"],
    ["PT0.125S", "0:00:00.125"],
    ["-PT00H30M00S", "-0:30"],
    ["P1DT2H", "26:00"],
  ])("keeps the time %s", async (time, text) => {
    expect(await textOf(openSheet(openRow(openCell("time", `office:time-value="${time}"`))))).toBe(text);
  });

  test("repeats rows and cells, and passes over comments", async () => {
    const note = "<office:annotation><text:p>9</text:p></office:annotation>";
    const cells =
      openCell("string", "", `${note}<text:p>a<text:s text:c="2"/>b</text:p><text:p>c</text:p>`) +
      openCell("float", 'office:value=""') +
      openCell("float", 'office:value="5" table:number-columns-repeated="2"');
    expect(await textOf(openSheet(openRow(cells, 'table:number-rows-repeated="2"')))).toBe(
      "a  b\nc||5|5 / a  b\nc||5|5",
    );
  });

  test("keeps a number's format, and knows a sum", async () => {
    const styles = `<number:number-style style:name="N"><number:number number:decimal-places="1" number:min-integer-digits="1"/>
      <number:text> °C</number:text></number:number-style><style:style style:name="c" style:data-style-name="N"/>`;
    const cell = openCell("float", 'office:value="5" table:style-name="c" table:formula="of:=SUM([.A2:.A7])"');
    expect(await cellsOf(openSheet(openRow(cell), styles))).toEqual([
      [{ value: 5, format: '0.0" °C"', sumsColumn: true }],
    ]);
  });
});

describe("XML Spreadsheet", () => {
  test("places its cells, and takes an empty number as empty", async () => {
    const cells = [
      xmlCell("Number", "", 'ss:MergeAcross="1"'),
      xmlCell("Number", " 5 "),
      xmlCell("DateTime", "1899-12-31T01:30:12.700", 'ss:Index="5" ss:StyleID="t"'),
      xmlCell("DateTime", "2026-03-02T00:00:00.000"),
      `<Cell><ss:Data ss:Type="String"><B>a</B>b</ss:Data><Comment><Data>c</Data></Comment></Cell>`,
    ];
    const styles = '<Style ss:ID="t"><NumberFormat ss:Format="Long Time"/></Style>';
    expect(await textOf(xmlSheet(`<Row>${cells.join("")}</Row>`, styles))).toBe("||5||1:30:12.7|2026-03-02|ab");
  });

  test("is refused where it is cut short", async () => {
    const whole = xmlSheet(`<Row>${xmlCell("Number", 1)}${xmlCell("Number", 2)}</Row>`);
    expect(await refusal(whole.replace(/<\/Table.*/, ""), "flowshop")).toContain("damaged");
  });
});

describe(".xlsx", () => {
  const parts = unzipSync(readFileSync("test/formats/parts-at-the-root.xlsx"));
  const edited = (name, change) => ({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) });

  test("finds its parts by their relationships", async () => {
    const { "sheet1.xml": sheet, ...rest } = edited("_rels/workbook.xml.rels", (xml) =>
      xml.replace(/"[^"]*sheet1.xml/, '"./x/../My%20Data/ONE.part'),
    );
    for (const files of [parts, { ...rest, "my data/one.part": sheet }])
      expect((await read(zipSync(files), "flowshop")).pairs).toHaveLength(3);
  });

  test("takes an empty number as empty", async () => {
    const emptied = edited("sheet1.xml", (xml) => xml.replace(/(r="B2".*?<v>)\d+/, "$1 "));
    expect(await refusal(zipSync(emptied), "flowshop")).toContain("the cell is empty");
  });
});

describe("an old .xls", () => {
  test("is read in its own code page, or in the one that is named", async () => {
    const bytes = readFileSync("test/formats/code-page-1251.xls");
    expect(await textOf(bytes)).toContain("Валик");
    expect(await textOf(bytes, { encoding: "windows-1252" })).toContain("Âàëèê");
  });

  test("is read without its damaged properties", async () => {
    expect((await read(readFileSync("test/formats/damaged-properties.xls"), "flowshop")).pairs).not.toEqual([]);
  });

  test("is refused for a cell in no column, and for sectors that lead in a circle", async () => {
    const [far, circle] = [0, 1].map(() => readFileSync("test/sheets/old-excel.xls"));
    far[far.indexOf(Buffer.from("fd000a00", "hex")) + 7] = 0xff;
    const directory = circle.readInt32LE(48);
    circle.writeInt32LE(directory, 512 * (circle.readInt32LE(76) + 1) + 4 * directory);
    for (const bytes of [far, circle]) expect(await refusal(bytes, "changeover")).toContain("damaged");
  });
});

describe("every limit holds in", () => {
  const repeated = (rows, columns, row, cell) => row(cell.repeat(columns)).repeat(rows);
  const formats = {
    CSV: (rows, columns) => repeated(rows, columns, (cells) => `${cells.slice(1)}\n`, ",1"),
    "a framed table": (rows, columns) => repeated(rows, columns, (cells) => `${cells}|\n`, "| 1 "),
    HTML: (rows, columns) => `<table>${repeated(rows, columns, (cells) => `<tr>${cells}`, "<td>1")}`,
    "XML Spreadsheet": (rows, columns) =>
      xmlSheet(repeated(rows, columns, (cells) => `<Row>${cells}</Row>`, xmlCell("Number", 1))),
    OpenDocument: (rows, columns) => openSheet(repeated(rows, columns, openRow, openCell("float", 'office:value="1"'))),
  };
  const small = { ...LIMITS, rows: 10, workbookRows: 10, columns: 8, cells: 40, workbookCells: 40 };

  test.each(Object.entries(formats))("%s", async (_, make) => {
    expect((await gridOf(make(10, 4), {}, small)).cells.height).toBe(10);
    await expect(gridOf(make(11, 2), {}, small)).rejects.toThrow("10 rows");
    await expect(gridOf(make(2, 9), {}, small)).rejects.toThrow("columns");
    await expect(gridOf(make(7, 6), {}, small)).rejects.toThrow("40 cells");
  });

  test.each(["old-excel.xls", "libreoffice.ods", "no-r.xlsx"])("%s", async (name) => {
    const bytes = readFileSync(`test/sheets/${name}`);
    for (const tight of [{ workbookRows: 6 }, { workbookCells: 20 }, { sheets: 0 }])
      await expect(gridOf(bytes, {}, { ...LIMITS, ...tight })).rejects.toThrow("limit");
  });
});

test.each(["sheets/old-excel.xls", "formats/code-page-1251.xls", "sheets/libreoffice.ods", "sheets/styled.xlsx"])(
  "changed bytes in %s give cells or a message",
  async (name) => {
    const file = readFileSync(`test/${name}`);
    // A change to packed bytes seldom gets past the unpacking.
    const sample = file[0] === 0x50 ? zipSync(unzipSync(file), { level: 0 }) : file;
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(sample.length - 1)), fc.nat(255)), { maxLength: 3 });
    const property = fc.asyncProperty(edits, async (changes) => {
      const bytes = Buffer.from(sample);
      for (const [at, byte] of changes) bytes[at] = byte;
      const result = await gridOf(bytes).catch((error) => error);
      expect(result instanceof InputError || result.cells.height >= 0).toBe(true);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  },
);
