// The rows of a file of any format, before anything is known about what they mean.

import type { InputError } from "../../base/input-error.js";
import { LIMITS, pastLimit } from "../../base/limits.js";
import type { Progress } from "../../base/progress.js";
import { type Cell, isBlank } from "../../values/cell.js";
import { type DecimalMark, isPlaceholder, looksNumeric } from "../../values/numbers.js";

/** How many rows are looked at to tell a table's shape. */
export const SAMPLE_ROWS = 500;

/** What the user has settled about a file. */
export interface ReadOptions {
  /** Header names or 1-based positions. */
  columns?: string[] | undefined;
  /** False reads a first line that looks like a count as a row. */
  count?: boolean | undefined;
  decimal?: DecimalMark | undefined;
  encoding?: string | undefined;
  /** A name or a 1-based position. */
  sheet?: string | undefined;
}

/** One read in progress: its options, and what it has to tell the user. */
export interface Reading extends ReadOptions {
  notes: string[];
  progress?: Progress | undefined;
  /** Multiplies the limits on size, for a plan: that is a table with our columns added. */
  room?: number;
  /** The choices that the read came upon, kept even if it fails, so that a page can offer them. */
  seen: { columns?: string[]; sheets?: string[] };
}

export function startReading(options: ReadOptions = {}, progress?: Progress): Reading {
  return { ...options, progress, notes: [], seen: {} };
}

export interface Grid {
  kind: "spaces" | "delimited" | "json" | "workbook";
  /** Between the cells of a delimited file. */
  separator?: string;
  /** Known at this stage only where the format marks it. */
  header?: string[] | undefined;
  /** Empty rows are left out. */
  rows: Cell[][];
  /** For each row, its line in the file. */
  lines: number[];
  /** Instead, for each column, where the file lists its jobs across the page. */
  columnLines?: number[];
}

export function placeOf(grid: Grid, row: number, column = 0): string {
  if (grid.columnLines) return `line ${grid.columnLines[column]}, job ${row + 1}`;
  const line = grid.lines[row];
  if (grid.kind === "json") return line ? `line ${line} (item ${row + 1})` : `item ${row + 1}`;
  return `${grid.kind === "workbook" ? "row" : "line"} ${line}`;
}

export function sliceGrid(grid: Grid, start: number, end?: number): Grid {
  return { ...grid, rows: grid.rows.slice(start, end), lines: grid.lines.slice(start, end) };
}

/** Returns a function that adds a row to the grid, within the limits. */
export function rowAdder(grid: Grid, room = 1): (row: Cell[], line: number) => void {
  let cells = 0;
  return (row, line) => {
    if (row.every(isBlank)) return;
    // Only a file with spaces may list its jobs across the page.
    if (grid.kind !== "spaces" && row.length > LIMITS.columns) throw tooWide(`line ${line}`);
    cells += row.length;
    if (cells > LIMITS.cells * room) throw pastLimit(LIMITS.cells * room, "cells");
    if (grid.rows.length >= LIMITS.rows * room) throw pastLimit(LIMITS.rows * room, "rows");
    grid.rows.push(row);
    grid.lines.push(line);
  };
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

/** Where at least half of the filled cells are numbers, in rows from all over the table. */
export function numericColumns(rows: Cell[][]): number[] {
  const stride = Math.ceil(rows.length / SAMPLE_ROWS);
  const balance = new Map<number, { numbers: number; texts: number }>();
  for (let row = 0; row < rows.length; row += stride) {
    rows[row].forEach((cell, column) => {
      if (isBlank(cell) || isPlaceholder(cell)) return;
      const tally = balance.get(column) ?? { numbers: 0, texts: 0 };
      tally[looksNumeric(cell) ? "numbers" : "texts"]++;
      balance.set(column, tally);
    });
  }
  const numeric = [...balance].filter(([, { numbers, texts }]) => numbers >= texts);
  return numeric.map(([column]) => column).sort((a, b) => a - b);
}
