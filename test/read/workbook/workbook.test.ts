// What holds for every kind of workbook.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/base/input-error.js";
import { LIMITS } from "../../../src/base/limits.js";
import { gridOf, openCell, openRow, openSheet, xmlCell, xmlSheet } from "./making.js";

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
    const bytes = readFileSync(`test/samples/sheets/${name}`);
    for (const tight of [{ workbookRows: 6 }, { workbookCells: 20 }, { sheets: 0 }])
      await expect(gridOf(bytes, {}, { ...LIMITS, ...tight })).rejects.toThrow("limit");
  });
});

test.each(["sheets/old-excel.xls", "formats/code-page-1251.xls", "sheets/libreoffice.ods", "sheets/styled.xlsx"])(
  "changed bytes in %s give cells or a message",
  async (name) => {
    const file = readFileSync(`test/samples/${name}`);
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
