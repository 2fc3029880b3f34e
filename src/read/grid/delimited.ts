// CSV and its kin. The text stays whole, and a cell is two offsets into it, so a million rows cost a
// few typed arrays and no objects. One pass, O(n).

import { LIMITS, pastLimit } from "../../base/limits.js";
import { countLines } from "../../values/text.js";
import { type Cells, tooWide } from "./grid.js";

const [NEWLINE, SPACE, QUOTE, EQUALS, TILDE] = [10, 32, 34, 61, 126];

export class TextCells implements Cells {
  readonly text: string;
  readonly height: number;
  /** Where each cell starts. After a row's last cell comes one more entry, past its line end. */
  readonly starts: Int32Array;
  /** For each row, and one past the last, the index of its first entry in `starts`. */
  readonly rows: Int32Array;

  constructor(text: string, starts: Int32Array, rows: Int32Array) {
    this.text = text;
    this.starts = starts;
    this.rows = rows;
    this.height = rows.length - 1;
  }

  widthOf(row: number): number {
    return this.rows[row + 1] - this.rows[row] - 1;
  }

  at(row: number, column: number): string {
    if (column >= this.widthOf(row)) return "";
    const index = this.rows[row] + column;
    return unquoted(this.text.slice(this.starts[index], this.starts[index + 1] - 1));
  }

  rowsWith(pattern: RegExp): number[] {
    const { text, starts, rows, height } = this;
    const found: number[] = [];
    const search = new RegExp(pattern);
    for (let row = 0; row < height && search.test(text); row++) {
      while (row < height - 1 && starts[rows[row + 1]] < search.lastIndex) row++;
      found.push(row);
      search.lastIndex = starts[rows[row + 1] - 1];
    }
    return found;
  }
}

export interface Scan {
  cells: TextCells;
  lines: Int32Array;
  /** The lines on which a cell opens with a quote that is not closed at its end. */
  unclosed: number[];
}

export function scanDelimited(text: string, separator: string, limits = LIMITS): Scan {
  const code = separator.charCodeAt(0);
  const { rows: mostRows, cells: mostCells } = limits;
  // Pages that are never written cost nothing, so the arrays have room for any text.
  const starts = new Int32Array(Math.min(2 * text.length + 2, mostCells + mostRows + 2));
  const rows = new Int32Array(Math.min(text.length, mostRows) + 2);
  const lines = new Int32Array(rows.length);
  const unclosed: number[] = [];
  let height = 0;
  let count = 0;

  for (let at = 0, line = 1; at < text.length; line++) {
    lines[height] = line;
    for (let isOpen = true; isOpen; ) {
      if (count - height >= mostCells) throw pastLimit(mostCells, "cells");
      starts[count++] = at;
      const closed = closingOf(text, at, code);
      if (closed < 0) unclosed.push(line);
      else if (closed > at) line += countLines(text.slice(at, closed), 0, closed - at);
      at = cellEnd(text, Math.max(at, closed), code);
      isOpen = at < text.length && text.charCodeAt(at) === code;
      at++;
    }
    starts[count++] = at;
    if (isEmptyRow(text, starts[rows[height]], at - 1, separator)) count = rows[height];
    else if (count - rows[height] - 1 > limits.columns) throw tooWide(`line ${lines[height]}`);
    else if (height >= mostRows) throw pastLimit(mostRows, "rows");
    else rows[++height] = count;
    if (unclosed.length > 100) break; // Each may have searched to the end of the text.
  }
  const cells = new TextCells(text, starts, rows.subarray(0, height + 1));
  return { cells, lines: lines.subarray(0, height), unclosed };
}

function cellEnd(text: string, start: number, separator: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === separator || char === NEWLINE) break;
  }
  return at;
}

/** `start` itself for a cell with no quotes. */
function closingOf(text: string, start: number, separator: number): number {
  const first = text.charCodeAt(start);
  if (first === QUOTE) return quotedEnd(text, start, separator);
  const isKeptAsText = first === EQUALS && text.charCodeAt(start + 1) === QUOTE;
  return isKeptAsText ? Math.max(start, quotedEnd(text, start + 1, separator)) : start;
}

/** Where a quoted cell ends, after any spaces. -1 if it is not closed there. */
function quotedEnd(text: string, start: number, separator: number): number {
  let at = text.indexOf('"', start + 1) + 1;
  while (at > 0 && text.charCodeAt(at) === QUOTE) at = text.indexOf('"', at + 1) + 1;
  if (at === 0) return -1;
  while (text.charCodeAt(at) === SPACE && separator !== SPACE) at++;
  return cellEnd(text, at, separator) === at ? at : -1;
}

/** Exports write ="007" so that a spreadsheet keeps the text as it is. */
function unquoted(cell: string): string {
  const isQuoted = cell.charCodeAt(0) === QUOTE;
  const text = isQuoted ? cell.slice(1, cell.lastIndexOf('"')).replaceAll('""', '"') : cell;
  if (text.charCodeAt(0) !== EQUALS) return text;
  return /^="((?:[^"]|"")*)"\s*$/.exec(text)?.[1].replaceAll('""', '"') ?? text;
}

function isEmptyRow(text: string, start: number, end: number, separator: string): boolean {
  const first = text.charCodeAt(start);
  if (first > QUOTE && first <= TILDE && text[start] !== separator) return false;
  return /^(\s|"\s*")*$/.test(
    text.slice(start, Math.min(end, start + 1e5)).replaceAll(separator, ""),
  );
}
