// One sheet, from SheetJS's objects to our cells.

import { type CellObject, utils, type WorkBook } from "@e965/xlsx";
import type { Cell } from "../../values/cell.js";
import { formatKind } from "../../values/number-format.js";
import { type Grid, gatherRows } from "./grid.js";
import type { Hidden } from "./sheet-xml.js";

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

type Row = (CellObject | undefined)[];

export function sheetGrid(
  book: WorkBook,
  name: string,
  hidden: Hidden | undefined,
  room: number,
): Grid {
  const sheet = book.Sheets[name];
  const data: Row[] = sheet["!data"] ?? [];
  // The array may have a million holes.
  const filled = Object.keys(data).map(Number);
  const { WBProps, CalcPr } = (book.Workbook ?? {}) as {
    WBProps?: { date1904?: boolean };
    CalcPr?: { fullCalcOnLoad?: string };
  };
  const asksToCalculate = /^(1|true)$/.test(String(CalcPr?.fullCalcOnLoad));
  const placeholders = asksToCalculate ? zeroedColumns(filled.map((row) => data[row])) : new Set();
  const widthOf = (row: Row): number =>
    row.findLastIndex((cell) => (cell?.t !== "z" ? cell : cell.f)) + 1;
  const length = filled.reduce((most, row) => Math.max(most, widthOf(data[row])), 0);

  function* rows(): Generator<[number, Cell[]]> {
    for (const row of filled) {
      const cells = Array.from({ length }, (_, column) =>
        toCell(data[row][column], column, placeholders.has(column), !!WBProps?.date1904),
      );
      data[row] = []; // Frees SheetJS's objects as ours are made.
      yield [row + 1, cells];
    }
  }
  const hiddenIn = (list: { hidden?: boolean }[] = []): number[] =>
    Object.keys(list)
      .map(Number)
      .filter((index) => list[index]?.hidden);
  return {
    kind: "workbook",
    ...gatherRows(rows(), room),
    notes: [],
    hiddenLines: hidden?.lines ?? new Set(hiddenIn(sheet["!rows"]).map((row) => row + 1)),
    hiddenColumns: hidden?.columns ?? new Set(hiddenIn(sheet["!cols"])),
    merges: (sheet["!merges"] ?? []).map(({ s, e }) => ({
      lines: [s.r + 1, e.r + 1],
      columns: [s.c, e.c],
    })),
  };
}

/** A program that cannot calculate saves 0 for every formula, and asks for them to be worked out. */
function zeroedColumns(rows: Row[]): Set<number> {
  const [zeroed, calculated] = [new Set<number>(), new Set<number>()];
  for (const row of rows) {
    row.forEach((cell, column) => {
      if (cell?.f) (cell.v === 0 ? zeroed : calculated).add(column);
    });
  }
  return new Set([...zeroed].filter((column) => !calculated.has(column)));
}

function toCell(
  cell: CellObject | undefined,
  column: number,
  isZeroed: boolean,
  isFrom1904: boolean,
): Cell {
  if (!cell || (cell.t === "z" && !cell.f)) return "";
  const { t: type, v: saved, f: formula } = cell;
  if (type === "e") return ERRORS.get(saved) ?? "#ERROR!";
  if (typeof saved === "string" || typeof saved === "boolean") return saved;
  const isUnsaved = formula && (type === "z" || isZeroed || saved === undefined || saved === null);
  if (!isUnsaved && !Number.isFinite(saved))
    return saved === undefined || saved === null ? "" : "#NUM!";

  const format = typeof cell.z === "string" && cell.z ? cell.z : "General";
  let value = isUnsaved ? Number.NaN : (saved as number);
  if (isFrom1904 && formatKind(value, format) === "date") value += DAYS_TO_1904;
  if (formula && isAggregate(formula, utils.encode_col(column)))
    return { value, format, isAggregate: true };
  return format === "General" && !isUnsaved ? value : { value, format };
}

/** It works on several cells, all of its own column: SUM(B2:B7), B5+B9, or SUBTOTAL(109,[Cut]). */
function isAggregate(formula: string, letters: string): boolean {
  if (/^(SUBTOTAL|AGGREGATE)\(.*\[/.test(formula)) return true;
  const columns = formula.match(/\b[A-Z]{1,3}(?=\$?\d+\b(?!\())/g) ?? [];
  const sums =
    /^(ROUND\()?(SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV)|^[$A-Z\d+]+$/;
  return (
    columns.length > 1 &&
    columns.every((each) => each === letters) &&
    !formula.includes("!") &&
    sums.test(formula)
  );
}
