// Every kind of workbook is gathered here cell by cell, so that one set of limits holds for them all.

import { InputError, type Note } from "../../base/input-error.js";
import { type Limits, pastLimit } from "../../base/limits.js";
import type { Progress } from "../../base/progress.js";
import { type Cell, isBlank, type SheetNumber } from "../../values/cell.js";
import { columnLetters } from "../../values/letters.js";
import { grouped } from "../../values/text.js";
import { cellsOf, type Grid, type Merge } from "../grid/grid.js";
import { joined, type Look, type Piece } from "./pieces.js";

const ALL_EMPTY =
  "The sheet's formulas all hold empty text, so they may not have been calculated: open it in your spreadsheet program, recalculate it, and save it.";

/** Lines count from 1, as a spreadsheet shows them, and columns from 0. */
export class Sheet {
  isHidden = false;
  readonly hiddenLines = new Set<number>();
  readonly struckLines = new Set<number>();
  private readonly merges: Merge[] = [];
  private readonly isColumnHidden: Uint8Array;
  private readonly rows = new Map<number, Cell[]>();
  /** By column, the lines whose formula gave a 0 that is in doubt. Null once one has given anything else. */
  private readonly zeroLines = new Map<number, number[] | null>();
  private results: "none" | "all empty" | "some filled" = "none";
  /** Cells mostly come row by row. */
  private lastLine = 0;
  private lastRow: Cell[] = [];
  private height = 0;
  private width = 0;

  constructor(
    readonly name: string,
    private readonly book: Book,
  ) {
    this.isColumnHidden = new Uint8Array(book.limits.columns);
  }

  put(line: number, column: number, cell: Cell): void {
    if (isBlank(cell)) return;
    if (line > this.height || column >= this.width) this.growTo(line, column);
    if (line !== this.lastLine) {
      this.lastLine = line;
      this.lastRow = this.rows.get(line) ?? [];
      this.rows.set(line, this.lastRow);
    }
    const row = this.lastRow;
    while (row.length < column) row.push("");
    row[column] = cell;
  }

  /** A cell's value, with a note of its line where any of it is struck through. */
  seen(line: number, content: Cell | Piece[], look: Look | undefined): Cell {
    const { text, isStruck } = Array.isArray(content)
      ? joined(content, look)
      : { text: content, isStruck: look?.isStruck };
    if (isStruck && !isBlank(text)) this.struckLines.add(line);
    return text;
  }

  /** What a formula gave. `isInDoubt` where its writer asked for it to be worked out on opening. */
  putResult(line: number, column: number, cell: Cell, isInDoubt: boolean): void {
    this.put(line, column, cell);
    if (cell !== "") this.results = "some filled";
    else if (this.results === "none") this.results = "all empty";
    const lines = this.zeroLines.get(column);
    if (!isInDoubt || (typeof cell === "object" ? cell.value : cell) !== 0)
      this.zeroLines.set(column, null);
    else if (lines === undefined) this.zeroLines.set(column, [line]);
    else lines?.push(line);
  }

  /** A cell that spans more than itself. */
  merge(line: number, column: number, lines: number, columns: number): void {
    if (lines * columns <= 1) return;
    const most = 2 * this.book.limits.workbookRows;
    if (++this.book.merges > most) throw pastLimit(most, "merged ranges", "the workbook");
    this.merges.push({ lines: [line, line + lines - 1], columns: [column, column + columns - 1] });
  }

  hideColumns(from: number, count: number): void {
    this.isColumnHidden.fill(1, from, from + count);
  }

  grid(): Grid {
    const { hiddenLines, struckLines, merges, width } = this;
    this.forgetZeros();
    const hiddenColumns = new Set<number>();
    for (let column = 0; column < width; column++)
      if (this.isColumnHidden[column]) hiddenColumns.add(column);
    const lines = Int32Array.from(this.rows.keys()).sort();
    const rows = Array.from(lines, (line) => this.rows.get(line) ?? []);
    const cells = { ...cellsOf(rows), widthOf: (): number => width };
    const marks = { hiddenLines, hiddenColumns, struckLines, merges };
    const suspicion = this.results === "all empty" ? ALL_EMPTY : undefined;
    return { kind: "workbook", cells, lines, notes: [], suspicion, ...marks };
  }

  /** A program that cannot calculate saves 0 for every formula, so a column of those has no values. */
  private forgetZeros(): void {
    for (const [column, lines] of this.zeroLines) {
      for (const line of lines ?? []) {
        const zero = this.rows.get(line)?.[column] as SheetNumber | 0;
        this.put(line, column, { format: "General", ...(zero || {}), value: Number.NaN });
      }
    }
  }

  private growTo(line: number, column: number): void {
    this.book.area -= this.height * this.width;
    this.height = Math.max(this.height, line);
    this.width = Math.max(this.width, column + 1);
    this.book.area += this.height * this.width;
    this.book.requireRoom(line, column);
  }
}

export class Book {
  readonly sheets: Sheet[] = [];
  readonly notes: Note[] = [];
  /** The cells of all sheets, each counted from A1 to its farthest value. */
  area = 0;
  merges = 0;

  constructor(
    readonly limits: Limits,
    readonly progress?: Progress,
  ) {}

  addSheet(name = `Sheet${this.sheets.length + 1}`): Sheet {
    const sheet = new Sheet(name, this);
    if (this.sheets.push(sheet) <= this.limits.sheets) return sheet;
    throw pastLimit(this.limits.sheets, "sheets", "the workbook");
  }

  /** Refuses the cell that has just been added, if its place or the area is past a limit. */
  requireRoom(line: number, column: number): void {
    const { workbookRows, columns, workbookCells } = this.limits;
    if (line <= workbookRows && column < columns && this.area <= workbookCells) return;
    let limit = `${grouped(workbookCells)} cells`;
    if (line > workbookRows) limit = `${grouped(workbookRows)} rows`;
    if (column >= columns) limit = `${grouped(columns)} columns`;
    throw new InputError(
      `cell ${columnLetters(column)}${line} takes the workbook past its limit of ${limit}. Delete it if it is a stray, or save the sheet as CSV.`,
    );
  }
}
