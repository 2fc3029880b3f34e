// The cells of a file of any format, before anything is known about what they mean.

import type { InputError, Note } from "../../base/input-error.js";
import { LIMITS, type Limits, pastLimit } from "../../base/limits.js";
import { type Cell, cellText, isBlank } from "../../values/cell.js";
import { countLines } from "../../values/text.js";

/** How many rows are looked at to tell a table's shape. */
export const SAMPLE_ROWS = 500;
/** Its multiples never repeat their fractions. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Rows of cells. Empty rows are left out. */
export interface Cells {
  readonly height: number;
  widthOf(row: number): number;
  /** "" past the end of the row. */
  at(row: number, column: number): Cell;
  /** The rows whose text may match a global pattern, rising. */
  rowsWith(pattern: RegExp): number[];
}

/** Cells that a workbook has merged, by 1-based line and 0-based column, ends included. */
export interface Merge {
  lines: [number, number];
  columns: [number, number];
}

export interface Grid {
  kind: "spaces" | "delimited" | "json" | "workbook";
  cells: Cells;
  /** For each row, its line in the file, where it has one. */
  lines: ArrayLike<number>;
  notes: Note[];
  /** A likely cause, to add to any refusal. */
  suspicion?: string | undefined;
  /** Between the cells of a delimited file. */
  separator?: string;
  /** Known at this stage only where the format marks it. */
  header?: string[] | undefined;
  /** For each column, its line, where the file lists its jobs across the page. */
  columnLines?: number[];
  sheets?: { names: string[]; chosen: string };
  hiddenLines?: Set<number>;
  struckLines?: Set<number>;
  hiddenColumns?: Set<number>;
  merges?: Merge[];
  /** What a workbook that we wrote holds beside its list. */
  saved?:
    | { total: Cell | undefined; settings: Cell[][]; leftOut: Grid | undefined; note: Note }
    | undefined;
  /** In a plan that is reopened: its title, the lines that are known to be jobs, and the last of the first sheet. */
  title?: string;
  jobLines?: Set<number>;
  lastOwnLine?: number;
}

export function cellsOf(rows: Cell[][]): Cells {
  return {
    height: rows.length,
    widthOf: (row) => rows[row].length,
    at: (row, column) => rows[row][column] ?? "",
    rowsWith: (pattern) =>
      [...rows.keys()].filter((row) =>
        rows[row].some((cell) => typeof cell === "string" && cell.search(pattern) >= 0),
      ),
  };
}

/** Gathers numbered rows, within the limits. */
export function gatherRows(
  numbered: Iterable<[line: number, row: Cell[]]>,
  limits: Limits,
): Pick<Grid, "cells" | "lines"> {
  const rows: Cell[][] = [];
  const lines: number[] = [];
  let cells = 0;
  for (const [line, row] of numbered) {
    if (row.every(isBlank)) continue;
    cells += row.length;
    if (cells > limits.cells) throw pastLimit(limits.cells, "cells");
    if (rows.length >= limits.rows) throw pastLimit(limits.rows, "rows");
    rows.push(row);
    lines.push(line);
  }
  return { cells: cellsOf(rows), lines };
}

export function trimmedAt({ cells }: Grid, row: number, column: number): string {
  return cellText(cells.at(row, column)).trim();
}

export function rowAt({ cells }: Pick<Grid, "cells">, row: number): Cell[] {
  if (row < 0 || row >= cells.height) return [];
  return Array.from({ length: cells.widthOf(row) }, (_, column) => cells.at(row, column));
}

export function rowsFrom(grid: Pick<Grid, "cells">, start: number, most = SAMPLE_ROWS): Cell[][] {
  const length = Math.min(most, grid.cells.height - start);
  return Array.from({ length }, (_, index) => rowAt(grid, start + index));
}

/** A few hundred of the rows, from all over. Uneven steps keep it from falling in with a pattern of rows. */
export function spreadOf(rows: Int32Array): number[] {
  if (rows.length <= SAMPLE_ROWS) return [...rows];
  const stride = rows.length / SAMPLE_ROWS;
  const places = Array.from({ length: SAMPLE_ROWS }, (_, i) => (i + ((i * GOLDEN) % 1)) * stride);
  return [...new Set(places.map((place) => rows[Math.floor(place)]))];
}

/** The number by which the user names a row: its line, or its place among JSON's items. */
export function numberOf(grid: Grid, row: number): number {
  return grid.kind === "json" || grid.columnLines ? row + 1 : grid.lines[row];
}

/** Those of the rows that stand on one of these lines. */
export function rowsOnLines(grid: Grid, rows: Int32Array, lines?: Set<number>): Int32Array {
  return lines?.size ? rows.filter((row) => lines.has(numberOf(grid, row))) : new Int32Array(0);
}

export function rowNoun(grid: Grid): string {
  if (grid.columnLines) return "job";
  return { json: "item", workbook: "row", spaces: "line", delimited: "line" }[grid.kind];
}

export function placeOf(grid: Grid, row: number, column = 0): string {
  if (grid.columnLines) return `line ${grid.columnLines[column]}, job ${row + 1}`;
  const beyond = grid.lines[row] - (grid.lastOwnLine ?? Infinity);
  if (beyond > 0) return `row ${beyond} of the jobs that are left out`;
  const place = `${rowNoun(grid)} ${numberOf(grid, row)}`;
  return grid.kind === "json" && grid.lines[row] ? `line ${grid.lines[row]} (${place})` : place;
}

export function isAfterBlank(grid: Grid, row: number): boolean {
  const skipped = row > 0 ? grid.lines[row] - grid.lines[row - 1] - 1 : 0;
  if (!(skipped > 0) || grid.kind === "json") return false;
  if (grid.kind !== "delimited") return true;
  const above = rowAt(grid, row - 1)
    .map(cellText)
    .join("");
  return skipped > countLines(above, 0, above.length);
}

export function tooWide(place: string): InputError {
  return pastLimit(LIMITS.columns, "columns", place);
}

/** The length that most rows have. In a tie it is the expected one, or else the longer. */
export function usualWidth(rows: Cell[][], expected = 0): number {
  const votes = new Map([[expected, 0.5]]);
  for (const row of rows) votes.set(row.length, (votes.get(row.length) ?? 0) + 1);
  return [...votes].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}
