// A workbook's number as a cell, with what its format and its formula say.

import type { Cell } from "../../values/cell.js";
import { SECONDS_A_DAY, serialOfText } from "../../values/dates.js";
import { parseDuration } from "../../values/durations.js";
import { columnLetters } from "../../values/letters.js";
import { formatKind, LOCAL_DATE, LOCAL_MOMENT } from "../../values/number-format.js";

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
/** The formats that a file need not spell out, each with its numbers. The others show plain numbers. */
const BUILT_IN_FORMATS: [format: string, ...numbers: number[]][] = [
  ["0", 1],
  ["0.00", 2],
  ["#,##0", 3],
  ["#,##0.00", 4],
  ["0%", 9],
  ["0.00%", 10],
  ["0.00E+00", 11],
  ["# ?/?", 12],
  ["# ??/??", 13],
  [LOCAL_DATE, 14],
  ["d-mmm-yy", 15],
  ["d-mmm", 16],
  ["mmm-yy", 17],
  ["h:mm AM/PM", 18],
  ["h:mm:ss AM/PM", 19],
  ["h:mm", 20, 32, 34],
  ["h:mm:ss", 21, 33, 35],
  [LOCAL_MOMENT, 22],
  ["yyyy-mm-dd", 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58],
  ["#,##0 ;(#,##0)", 37],
  ["#,##0 ;[Red](#,##0)", 38],
  ["#,##0.00;(#,##0.00)", 39],
  ["#,##0.00;[Red](#,##0.00)", 40],
  ["mm:ss", 45],
  ["[h]:mm:ss", 46],
  ["mm:ss.0", 47],
  ["##0.0E+0", 48],
  ["@", 49],
];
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

/** A date, a time of day or a duration, as ISO 8601 spells it. It counts from 1900 in any workbook. */
export function isoCell(
  text: string,
  format: string | undefined,
  formula?: string,
  column = 0,
): Cell {
  const duration = parseDuration(text.trim().replace(/^T|Z$/g, ""));
  const value = duration ? duration.seconds / SECONDS_A_DAY : serialOfText(text);
  const plain = duration ? "[h]:mm:ss" : value < 1 ? "h:mm:ss" : "yyyy-mm-dd";
  const isFormatted = format && formatKind(value, format) !== "number";
  return numberCell(value, isFormatted ? format : plain, formula, column);
}

export function builtInFormats(): Map<number, string> {
  return new Map(
    BUILT_IN_FORMATS.flatMap(([format, ...numbers]) => numbers.map((each) => [each, format])),
  );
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
