// A workbook's number as a cell, with what its format and its formula say.

import type { Cell } from "../../values/cell.js";
import { columnLetters } from "../../values/letters.js";
import { formatKind } from "../../values/number-format.js";

/** The days from the usual calendar's start to that of old Excel for Mac. */
const DAYS_TO_1904 = 1462;
const ERRORS = new Map<unknown, string>([
  [0x00, "#NULL!"],
  [0x07, "#DIV/0!"],
  [0x0f, "#VALUE!"],
  [0x17, "#REF!"],
  [0x1d, "#NAME?"],
  [0x24, "#NUM!"],
  [0x2a, "#N/A"],
]);
const SUMS = /^(ROUND\()?(SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV)|^[$A-Z\d+]+$/;

/** `value` is undefined where none was saved. `formula` is in A1 notation, without its "=". */
export function numberCell(
  value: number | undefined,
  format: string | undefined,
  formula?: string,
  column = 0,
): Cell {
  if (value === undefined && !formula) return "";
  if (value !== undefined && !Number.isFinite(value)) return "#NUM!";
  const cell = { value: value ?? Number.NaN, format: format || "General" };
  if (formula && sumsColumn(formula, columnLetters(column))) return { ...cell, sumsColumn: true };
  return cell.format === "General" && value !== undefined ? value : cell;
}

export function errorText(code: unknown): string {
  return ERRORS.get(code) ?? "#ERROR!";
}

export function since1900(value: number, format: string, isFrom1904: boolean): number {
  return isFrom1904 && formatKind(value, format) === "date" ? value + DAYS_TO_1904 : value;
}

/** A number as XML spells it. An empty one is no number, where JavaScript would make it 0. */
export function savedNumber(text: string | undefined): number | undefined {
  return text?.trim() ? Number(text) : undefined;
}

/** It works on several cells, all of its own column: SUM(B2:B7), B5+B9, or SUBTOTAL(109,[Cut]). */
function sumsColumn(formula: string, letters: string): boolean {
  if (/^(SUBTOTAL|AGGREGATE)\(.*\[/.test(formula)) return true;
  const columns = formula.match(/\b[A-Z]{1,3}(?=\$?\d+\b(?!\())/g) ?? [];
  const isOwnColumn = columns.every((each) => each === letters) && !formula.includes("!");
  return columns.length > 1 && isOwnColumn && SUMS.test(formula);
}
