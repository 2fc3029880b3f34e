// The user's rows in the new order, as an .xlsx workbook. Text is written as text, never as a formula.

import writeExcelFile, { type Cell as SheetCell } from "write-excel-file/universal";
import { InputError } from "../base/input-error.js";
import { LIMITS } from "../base/limits.js";
import type { Sheet } from "../read/jobs/jobs.js";
import type { Column, Report } from "../report/report.js";
import { type Cell, cellText, SECONDS_A_DAY } from "../values/cell.js";
import { parseDuration, parseNumber } from "../values/numbers.js";
import { displayWidth, grouped, quoted } from "../values/text.js";
import { ownRows } from "./own-rows.js";

const LONGEST_TEXT = 32_767;
const MOST_EXACT_DIGITS = 15;

export async function writeWorkbook(report: Report): Promise<Uint8Array> {
  const { header, width, cellsAt } = ownRows(report);
  const count = report.order.length;
  if (count > LIMITS.workbookRows || count * width > LIMITS.workbookCells) {
    throw new InputError(
      `a workbook is limited to ${grouped(LIMITS.workbookRows)} rows and ${grouped(LIMITS.workbookCells)} cells, and this one would have ${grouped(count)} rows of ${width}. Use CSV instead.`,
    );
  }

  const rows: SheetCell[][] = [
    header.map((title) => ({ value: safeText(title), fontWeight: "bold" })),
  ];
  for (let step = 0; step < count; step++) {
    const cells = cellsAt(step);
    const own = Array.from({ length: width }, (_, column) =>
      sheetCell(typed(cells[column] ?? "", column, report.jobs.sheet)),
    );
    rows.push(own.concat(report.added.map((column) => addedCell(column, step))));
  }
  const sample = Array.from({ length: Math.min(count, 100) }, (_, step) => cellsAt(step));
  const columns = header.map((title, column) => {
    const widths = [title, ...sample.map((cells) => cellText(cells[column]))].map(displayWidth);
    return { width: Math.min(50, Math.max(10, ...widths) + 2) };
  });
  const blob = await writeExcelFile(rows, { sheet: "Order", columns, stickyRowsCount: 1 }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** Text from a text file becomes a number or a time where nothing of it is lost: "007" stays text. */
function typed(cell: Cell, column: number, sheet: Sheet | undefined): Cell {
  if (typeof cell !== "string" || !sheet) return cell;
  const { table, columns, decimal } = sheet;
  const value = parseNumber(cell, decimal);
  if (columns.includes(column)) return parseDuration(cell) ?? value;
  const hasTypes = table.kind === "workbook" || table.kind === "json";
  const isPlain = /^-?(0|[1-9]\d*)([.,]\d+)?$/.test(cell) && cell.length <= MOST_EXACT_DIGITS;
  const isSame =
    column === sheet.nameColumn
      ? String(value) === cell
      : !cell.includes(decimal === "." ? "," : ".");
  return !hasTypes && table.numeric.includes(column) && isPlain && isSame ? value : cell;
}

function sheetCell(cell: Cell): SheetCell {
  if (typeof cell === "string") return cell === "" ? null : safeText(cell);
  if (typeof cell !== "object") return cell;
  if (cell instanceof Date) {
    const hasTime = cell.getTime() % (1000 * SECONDS_A_DAY) !== 0;
    return { value: cell, format: hasTime ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd" };
  }
  return {
    value: cell.seconds / SECONDS_A_DAY,
    format: cell.seconds % 60 === 0 ? "[h]:mm" : "[h]:mm:ss",
  };
}

function addedCell(column: Column, step: number): SheetCell {
  const value = column.at(step);
  if (typeof value === "string" || !column.unit) return sheetCell(value);
  return sheetCell({ seconds: column.unit === "minutes" ? 60 * value : value });
}

/** XML cannot hold control characters, so a workbook spells them _x001B_, and escapes that spelling. */
function safeText(text: string): string {
  if (text.length > LONGEST_TEXT) {
    throw new InputError(
      `the text ${quoted(text)} is over the ${grouped(LONGEST_TEXT)} characters that a workbook's cell holds. Use CSV instead.`,
    );
  }
  const spelled = (char: string): string =>
    `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  // The library looks each text up in a plain object, where "constructor" is always found.
  if (text in Object.prototype) return `${text}\0`; // It drops the NUL as it writes.
  return text.replace(/_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}/giu, spelled);
}
