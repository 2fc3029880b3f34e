// Every kind of workbook is gathered here cell by cell, so that one set of limits holds for them all.

import { InputError } from "../../base/input-error.js";
import { type Limits, pastLimit } from "../../base/limits.js";
import { type Cell, isBlank } from "../../values/cell.js";
import { columnLetters } from "../../values/letters.js";
import { grouped } from "../../values/text.js";
import { cellsOf, type Grid, type Merge } from "../grid/grid.js";

/** Lines count from 1, as a spreadsheet shows them, and columns from 0. */
export class Sheet {
  isHidden = false;
  readonly hiddenLines = new Set<number>();
  readonly hiddenColumns = new Set<number>();
  readonly struckLines = new Set<number>();
  readonly merges: Merge[] = [];
  private readonly rows = new Map<number, Cell[]>();
  private height = 0;
  private width = 0;

  constructor(
    readonly name: string,
    private readonly book: Book,
  ) {}

  put(line: number, column: number, cell: Cell): void {
    if (isBlank(cell)) return;
    if (line > this.height || column >= this.width) this.growTo(line, column);
    const row = this.rows.get(line) ?? [];
    if (row.length === 0) this.rows.set(line, row);
    while (row.length < column) row.push("");
    row[column] = cell;
  }

  /** A cell that spans more than itself. */
  merge(line: number, column: number, lines: number, columns: number): void {
    if (lines * columns <= 1) return;
    this.merges.push({ lines: [line, line + lines - 1], columns: [column, column + columns - 1] });
  }

  hideColumns(from: number, count: number): void {
    const until = Math.min(from + count, this.book.limits.columns);
    for (let column = from; column < until; column++) this.hiddenColumns.add(column);
  }

  grid(): Grid {
    const { hiddenLines, hiddenColumns, struckLines, merges, width } = this;
    const lines = Int32Array.from(this.rows.keys()).sort();
    const rows = Array.from(lines, (line) => this.rows.get(line) ?? []);
    const cells = { ...cellsOf(rows), widthOf: (): number => width };
    const marks = { hiddenLines, hiddenColumns, struckLines, merges };
    return { kind: "workbook", cells, lines, notes: [], ...marks };
  }

  private growTo(line: number, column: number): void {
    this.book.area -= this.height * this.width;
    this.height = Math.max(this.height, line);
    this.width = Math.max(this.width, column + 1);
    this.book.area += this.height * this.width;
    requireRoom(line, column, this.book.area, this.book.limits);
  }
}

export class Book {
  readonly sheets: Sheet[] = [];
  /** The cells of all sheets, each counted from A1 to its farthest value. */
  area = 0;

  constructor(readonly limits: Limits) {}

  addSheet(name = `Sheet${this.sheets.length + 1}`): Sheet {
    const sheet = new Sheet(name, this);
    if (this.sheets.push(sheet) <= this.limits.sheets) return sheet;
    throw pastLimit(this.limits.sheets, "sheets", "the workbook");
  }
}

/** Refuses the cell that brings a workbook's area to `area`, if that or its place is past a limit. */
export function requireRoom(line: number, column: number, area: number, limits: Limits): void {
  const { workbookRows, columns, workbookCells } = limits;
  if (line <= workbookRows && column < columns && area <= workbookCells) return;
  let limit = `${grouped(workbookCells)} cells`;
  if (line > workbookRows) limit = `${grouped(workbookRows)} rows`;
  if (column >= columns) limit = `${grouped(columns)} columns`;
  throw new InputError(
    `cell ${columnLetters(column)}${line} takes the workbook past its limit of ${limit}. Delete it if it is a stray, or save the sheet as CSV.`,
  );
}
