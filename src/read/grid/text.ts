// Text to cells: tells how its columns are set apart, by a separator, a frame or spaces.

import { InputError } from "../../base/input-error.js";
import { type Limits, pastLimit } from "../../base/limits.js";
import type { Options } from "../../base/options.js";
import { type Cell, filledCells } from "../../values/cell.js";
import { LETTERS } from "../../values/letters.js";
import { isNearlyNumeric, looksNumeric } from "../../values/meaning.js";
import { countLines } from "../../values/text.js";
import { scanDelimited } from "./delimited.js";
import { isFramed, isRule, splitFramed } from "./framed.js";
import { type Grid, gatherRows, rowAt, rowsFrom, tooWide, usualWidth } from "./grid.js";

const SAMPLE = { characters: 30_000, rows: 6, longest: 5_000_000 };
const SEPARATORS = ["\t", ";", ",", "|"];

/** A quoted name, or a word with any bracketed unit after it. */
const WORD = /"[^"]{0,200}"(?!\S)|\S+(?: [([][^\s()[\]]{1,20}[)\]])?/g;

type Splitter = (line: string) => string[];

const byWord: Splitter = (line) =>
  line.match(WORD)?.map((word) => word.replace(/^"(.*)"$/, "$1")) ?? [];
const byWideGap: Splitter = (line) => line.trim().split(/\s{2,}|\t/);

export function readText(text: string, options: Options, limits: Limits): Grid {
  const declared = /^"?sep=([^\n"])"?[,;\t]*\n/i.exec(text);
  if (declared) return readDelimited(text.slice(declared[0].length - 1), declared[1], limits);

  const sample = openingOf(text);
  if (isFramed(sample.split("\n"))) return readLines(text, "delimited", splitFramed, limits);
  const separator = findSeparator(sample, options);
  if (!separator) {
    // Where wide gaps line more rows up than single spaces do, the single spaces are inside names.
    const isGapped = alignedRows(sample, byWideGap) > alignedRows(sample, byWord);
    return readLines(text, "spaces", isGapped ? byWideGap : byWord, limits);
  }
  const grid = readDelimited(text, separator, limits);
  return separator === "\t" ? withoutAligningTabs(grid, limits) : grid;
}

/** Whole rows from the top: enough characters, and enough rows however long those are. */
function openingOf(text: string): string {
  const opening = text.slice(0, SAMPLE.longest);
  // A line end inside a quoted cell ends no row.
  const marks = /(?<![^\n\t,;|])"[^"]*(?:""[^"]*)*"(?![^\n\t,;|])|\n/g;
  for (let rows = 0, mark = marks.exec(opening); mark; mark = marks.exec(opening)) {
    if (mark[0] === "\n" && ++rows >= SAMPLE.rows && marks.lastIndex >= SAMPLE.characters)
      return opening.slice(0, marks.lastIndex);
  }
  return opening;
}

/** The separator that sets numbers apart most evenly, if spaces do not do far better. */
function findSeparator(sample: string, { decimal }: Options): string | undefined {
  const spaced = sample
    .replace(/"[^"]*"/g, "name")
    .split("\n")
    .map(byWord)
    .filter((row) => row.length > 0 && 2 * row.filter(looksNumeric).length >= row.length);
  let best: string | undefined;
  let most = 0;
  for (const separator of SEPARATORS.filter((each) => sample.includes(each))) {
    // Beside a decimal comma, a comma can only separate cells that are quoted or have a header.
    if (separator === "," && decimal === "," && !new RegExp(`"|,\\s*[${LETTERS}]`).test(sample))
      continue;
    const scan = scanDelimited(sample, separator);
    const rows = rowsFrom(scan, 0, scan.cells.height);
    const split = rows.filter(isWellSplit);
    if (split.length === 0 || 2 * split.length < spaced.length) continue;
    // The right separator gives the header and the rows one width.
    const width = usualWidth(split);
    const fitting = rows.filter((row) => row.length === width);
    const even = fitting.length / (rows.length + scan.unclosed.length);
    if (even > most) [best, most] = [separator, even];
  }
  // A header alone has no numbers to set apart, but for those in "Machine 1".
  return best ?? /^[^\n]*?[a-z] \d([,;\t])[a-z][^\n]*\s*$/i.exec(sample.slice(0, 1000))?.[1];
}

/** Splitting "1,5 2,5" at its commas leaves two numbers in one cell, which gives it away. */
function isWellSplit(row: Cell[]): boolean {
  const isTwoNumbers = (cell: Cell): boolean =>
    /^\s*[-\d.]+\s+[-\d.]+\s*$/.test(String(cell)) && !looksNumeric(cell);
  const hasValue = row.some(looksNumeric) || row.some(isNearlyNumeric);
  return row.length > 1 && hasValue && !row.some(isTwoNumbers);
}

function readDelimited(text: string, separator: string, limits: Limits): Grid {
  const { cells, lines, unclosed } = scanDelimited(text, separator, limits);
  if (unclosed.length > 0) {
    throw new InputError(
      `line ${unclosed[0]}: a cell opens with a quote (") that is not closed at its end. Close it, and double any quote inside it.`,
    );
  }
  return { kind: "delimited", separator, cells, lines, notes: [] };
}

function readLines(text: string, kind: Grid["kind"], split: Splitter, limits: Limits): Grid {
  // Counting lines costs far less than splitting them, so a file that is too long is refused at once.
  const mostRows = limits.rows;
  if (countLines(text, 0, text.length) > 2 * mostRows) throw pastLimit(mostRows, "rows");
  function* rows(): Generator<[number, Cell[]]> {
    for (const [index, line] of text.split("\n").entries()) {
      if (line.length > limits.lineLength)
        throw pastLimit(limits.lineLength, "characters", `line ${index + 1}`);
      const row = isRule(line) ? [] : split(line);
      // A line with spaces may hold every job, so that is checked once the table is known.
      if (kind !== "spaces" && row.length > limits.columns) throw tooWide(`line ${index + 1}`);
      yield [index + 1, row.slice()]; // The copy drops the spare room of a grown array.
    }
  }
  return { kind, ...gatherRows(rows(), limits), notes: [] };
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
function withoutAligningTabs(grid: Grid, limits: Limits): Grid {
  const { cells, lines } = grid;
  if (isEven(grid)) return grid;
  const [widths, counts] = [new Set<number>(), new Set<number>()];
  for (let row = 0; row < cells.height && counts.size < 2; row++) {
    const count = filledCells(rowAt(grid, row)).length;
    if (count < 2) continue;
    counts.add(count);
    widths.add(cells.widthOf(row));
  }
  if (counts.size !== 1 || widths.size === 1) return grid;
  const rows = Array.from(lines, (line, row): [number, Cell[]] => [
    line,
    filledCells(rowAt(grid, row)),
  ]);
  return { ...grid, ...gatherRows(rows, limits) };
}

function isEven({ cells }: Grid): boolean {
  for (let row = 1; row < cells.height; row++) {
    if (cells.widthOf(row) !== cells.widthOf(0)) return false;
  }
  return true;
}
