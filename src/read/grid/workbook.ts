// One sheet of an .xlsx workbook to rows.

import readExcelFile from "read-excel-file/universal";
import { InputError } from "../../base/input-error.js";
import { type Cell, SECONDS_A_DAY } from "../../values/cell.js";
import { looksNumeric } from "../../values/numbers.js";
import { listed, quoted } from "../../values/text.js";
import { type Grid, type Reading, rowAdder } from "./grid.js";
import { safeWorkbook } from "./workbook-guard.js";

/** A time is stored as a date soon after the calendar's first day. No real date is this early. */
const LONGEST_TIME_IN_DAYS = 3650;

interface Sheet {
  name: string;
  grid: Grid;
}

export async function readWorkbook(bytes: Uint8Array, reading: Reading): Promise<Grid> {
  const sheets = await readSheets(bytes, reading.room ?? 1);
  reading.seen.sheets = sheets.map(({ name }) => name);
  const names = (some: Sheet[]): string => listed(some.map(({ name }) => quoted(name)));

  const wanted = reading.sheet?.trim().toLowerCase();
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ name }) => name.trim().toLowerCase() === wanted) ?? sheets[Number(wanted) - 1];
    if (sheet) return sheet.grid;
    throw new InputError(
      `there is no sheet ${quoted(reading.sheet ?? "")}, only ${names(sheets)}.`,
      "sheet",
    );
  }

  const withNumbers = (least: number): Sheet[] =>
    sheets.filter(({ grid }) => grid.rows.flat().filter(looksNumeric).length >= least);
  const tables =
    sheets.length === 1 ? sheets : [withNumbers(2), withNumbers(1)].find((some) => some.length);
  if (!tables)
    throw new InputError("no sheet of the workbook holds any numbers. Give each job a row.");
  if (tables.length > 1)
    throw new InputError(`the sheets ${names(tables)} all hold numbers.`, "sheet");
  if (sheets.filter(({ grid }) => grid.rows.length > 0).length > 1) {
    reading.notes.push(`Read the sheet ${names(tables)}, the only one with a table of numbers.`);
  }
  return tables[0].grid;
}

async function readSheets(bytes: Uint8Array, room: number): Promise<Sheet[]> {
  try {
    const { zip, isFrom1904 } = safeWorkbook(bytes, room);
    const firstDay = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    const sheets = await readExcelFile(zip.buffer as ArrayBuffer, { trim: false });
    return sheets.map(({ sheet, data }) => {
      const grid: Grid = { kind: "workbook", rows: [], lines: [] };
      const addRow = rowAdder(grid, room);
      data.forEach((row, index) => {
        addRow(
          row.map((value) => toCell(value, firstDay)),
          index + 1,
        );
      });
      return { name: sheet, grid };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      "the workbook is damaged. Open it in your spreadsheet program, and save it again.",
    );
  }
}

function toCell(value: unknown, firstDay: number): Cell {
  if (!(value instanceof Date)) return (value ?? "") as Cell;
  // The library cuts fractions off, which leaves some times a millisecond short.
  const time = Math.round(value.getTime() / 10) * 10;
  const seconds = (time - firstDay) / 1000;
  if (seconds < LONGEST_TIME_IN_DAYS * SECONDS_A_DAY) return { seconds };
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? "#NUM!" : date;
}
