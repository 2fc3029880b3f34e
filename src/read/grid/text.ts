// Text to rows: CSV and its kin through Papa Parse, and columns set apart by spaces.

import Papa from "papaparse";
import { InputError } from "../../base/input-error.js";
import { LIMITS, pastLimit } from "../../base/limits.js";
import { BATCH } from "../../base/progress.js";
import { filledCells } from "../../values/cell.js";
import { looksNumeric } from "../../values/numbers.js";
import { countLines } from "../../values/text.js";
import { type Grid, type Reading, rowAdder, usualWidth } from "./grid.js";

const SAMPLE_CHARACTERS = 30_000;
const SEPARATORS = ["\t", ";", ",", "|"];

/** A quoted name, or a word with any bracketed unit after it. */
const WORD = /"[^"]{0,200}"(?!\S)|\S+(?: [([][^\s()[\]]{1,20}[)\]])?/g;

type Splitter = (line: string) => string[];

const byWord: Splitter = (line) =>
  line.match(WORD)?.map((word) => word.replace(/^"(.*)"$/, "$1")) ?? [];
const byWideGap: Splitter = (line) => line.trim().split(/\s{2,}|\t/);

export function readTextTable(text: string, reading: Reading): Grid {
  // Counting lines costs far less than splitting them, so a file that is too long is refused at once.
  const mostLines = 2 * LIMITS.rows * (reading.room ?? 1);
  if (countLines(text, 0, text.length) > mostLines) throw pastLimit(mostLines / 2, "rows");

  const declared = /^"?sep=([^\n"])"?[,;\t]*\n/i.exec(text);
  if (declared) return readDelimited(text.slice(declared[0].length - 1), declared[1], reading);

  const opening = text.slice(0, 10 * SAMPLE_CHARACTERS);
  const sample = opening.slice(0, opening.indexOf("\n", SAMPLE_CHARACTERS) + 1 || undefined);
  const separator = findSeparator(sample, reading);
  if (!separator) return readSpaced(text, sample, reading);
  const grid = readDelimited(text, separator, reading);
  return separator === "\t" ? withoutAligningTabs(grid) : grid;
}

/** The separator that sets numbers apart most evenly, if spaces do not do far better. */
function findSeparator(sample: string, { decimal }: Reading): string | undefined {
  const lines = sample
    .replace(/"[^"]*"/g, "name")
    .split("\n")
    .map(byWord);
  const spaced = lines.filter(
    (row) => row.length > 0 && 2 * row.filter(looksNumeric).length >= row.length,
  );
  let best: string | undefined;
  let most = 0;
  for (const separator of SEPARATORS) {
    // Beside a decimal comma, a comma can only separate cells that are quoted or have a header.
    if (separator === "," && decimal === "," && !/"|,\s*\p{L}/u.test(sample)) continue;
    const { data: rows, errors } = Papa.parse<string[]>(sample, {
      delimiter: separator,
      newline: "\n",
    });
    const split = rows.filter(isWellSplit);
    if (split.length === 0 || 2 * split.length < spaced.length) continue;
    // The right separator gives the header and the rows one width.
    const width = usualWidth(split);
    const even = rows.filter((row) => row.length === width).length / (rows.length + errors.length);
    if (even > most) [best, most] = [separator, even];
  }
  return best;
}

/** Splitting "1,5 2,5" at its commas leaves two numbers in one cell, which gives it away. */
function isWellSplit(row: string[]): boolean {
  const isTwoNumbers = (cell: string): boolean =>
    /^\s*[-\d.]+\s+[-\d.]+\s*$/.test(cell) && !looksNumeric(cell);
  return row.length > 1 && row.some(looksNumeric) && !row.some(isTwoNumbers);
}

function readDelimited(text: string, separator: string, reading: Reading): Grid {
  const grid: Grid = { kind: "delimited", separator, rows: [], lines: [] };
  requireFewCells(text, separator, reading);
  const addRow = rowAdder(grid, reading.room);
  let line = 1;
  let at = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        throw new InputError(
          `line ${line}: a cell opens with a quote (") that is not closed at its end. Close it, and double any quote inside it.`,
        );
      }
      addRow(data.slice(), line); // The copy drops the spare room of a grown array.
      line += countLines(text, at, meta.cursor);
      at = meta.cursor;
      if (line % BATCH === 0) reading.progress?.(at / text.length);
    },
  });
  return grid;
}

/** One line of nothing but separators would otherwise be split before any limit is met. */
function requireFewCells(text: string, separator: string, { room = 1 }: Reading): void {
  const code = separator.charCodeAt(0);
  let cells = 0;
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) === code) cells++;
  if (cells > LIMITS.cells * room) throw pastLimit(LIMITS.cells * room, "cells");
}

function readSpaced(text: string, sample: string, reading: Reading): Grid {
  const grid: Grid = { kind: "spaces", rows: [], lines: [] };
  const addRow = rowAdder(grid, reading.room);
  // Where wide gaps line more rows up than single spaces do, the single spaces are inside names.
  const split = alignedRows(sample, byWideGap) > alignedRows(sample, byWord) ? byWideGap : byWord;
  const lines = text.split("\n");
  lines.forEach((line, index) => {
    if (line.length > LIMITS.lineLength)
      throw pastLimit(LIMITS.lineLength, "characters", `line ${index + 1}`);
    const isRule = /^[-=\s]+$/.test(line) && /--|==/.test(line);
    if (!isRule) addRow(split(line).slice(), index + 1);
    if (index % BATCH === 0) reading.progress?.(index / lines.length);
  });
  return grid;
}

function alignedRows(sample: string, split: Splitter): number {
  const rows = sample
    .split("\n")
    .map(split)
    .filter((row) => row.length > 1);
  const width = usualWidth(rows);
  return rows.filter((row) => row.length === width).length;
}

/** Rows of unequal length that all hold the same number of values were lined up with extra tabs. */
function withoutAligningTabs(grid: Grid): Grid {
  const rows = grid.rows.filter((row) => filledCells(row).length > 1);
  const values = rows.length > 0 ? filledCells(rows[0]).length : 0;
  const isAligned =
    rows.some((row) => row.length !== rows[0].length) &&
    rows.every((row) => filledCells(row).length === values);
  return isAligned ? { ...grid, rows: grid.rows.map(filledCells) } : grid;
}
