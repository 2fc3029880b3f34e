// The cells of an .xlsx, through SheetJS.

import { type CellObject, read, type WorkBook } from "@e965/xlsx";
import type { Cell } from "../../values/cell.js";
import type { Sheet } from "./book.js";
import { errorText, numberCell, since1900 } from "./numbers.js";

export interface Settings {
  isFrom1904: boolean;
  /** Its writer asked for every formula to be worked out on opening. */
  asksToCalculate: boolean;
}

type Row = (CellObject | undefined)[];

export function fillSheets(bytes: Uint8Array, sheets: Sheet[], settings: Settings): void {
  // Styles bring the hidden rows and columns.
  const wanted = { dense: true, cellNF: true, cellStyles: true, cellText: false, cellHTML: false };
  const { SheetNames, Sheets } = quietly(() => read(bytes, { type: "array", ...wanted }));
  sheets.forEach((sheet, index) => {
    const theirs = Sheets[SheetNames[index]];
    const data: Row[] = theirs["!data"] ?? [];
    const zeroed = settings.asksToCalculate ? zeroedColumns(data) : new Set();
    // These arrays may have a million holes.
    for (const row of Object.keys(data).map(Number)) {
      data[row].forEach((cell, column) => {
        if (cell) sheet.put(row + 1, column, toCell(cell, column, zeroed.has(column), settings));
      });
      data[row] = []; // Frees SheetJS's objects as ours are made.
    }
    for (const [row, line] of Object.entries(theirs["!rows"] ?? []))
      if (line?.hidden) sheet.hiddenLines.add(Number(row) + 1);
    for (const [column, each] of Object.entries(theirs["!cols"] ?? []))
      if (each?.hidden) sheet.hideColumns(Number(column), 1);
    for (const { s, e } of theirs["!merges"] ?? [])
      sheet.merge(s.r + 1, s.c, e.r - s.r + 1, e.c - s.c + 1);
  });
}

/** A program that cannot calculate saves 0 for every formula. */
function zeroedColumns(rows: Row[]): Set<number> {
  const [zeroed, calculated] = [new Set<number>(), new Set<number>()];
  for (const row of Object.values(rows)) {
    row.forEach((cell, column) => {
      if (cell?.f) (cell.v === 0 ? zeroed : calculated).add(column);
    });
  }
  return new Set([...zeroed].filter((column) => !calculated.has(column)));
}

function toCell(cell: CellObject, column: number, isZeroed: boolean, settings: Settings): Cell {
  const { t: type, v: saved, f: formula } = cell;
  if (type === "e") return errorText(saved);
  if (typeof saved === "string" || typeof saved === "boolean") return saved;
  const format = typeof cell.z === "string" ? cell.z : "General";
  const isSaved = type !== "z" && typeof saved === "number" && !(formula && isZeroed);
  const value = isSaved ? since1900(saved, format, settings.isFrom1904) : undefined;
  return numberCell(value, format, formula, column);
}

/** SheetJS prints complaints about formats that it reads well enough. */
function quietly(work: () => WorkBook): WorkBook {
  const { console } = globalThis;
  const { error, log, warn } = console;
  const ignore = (): void => {};
  Object.assign(console, { error: ignore, log: ignore, warn: ignore });
  try {
    return work();
  } finally {
    Object.assign(console, { error, log, warn });
  }
}
