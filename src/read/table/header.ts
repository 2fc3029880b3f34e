// Tells the header from the titles above it and the rows below it, by the columns that hold numbers.

import { InputError } from "../../base/input-error.js";
import type { ModelName } from "../../base/model-names.js";
import type { Options } from "../../base/options.js";
import { type Cell, cellText, filledCells, isBlank, trimmedTexts } from "../../values/cell.js";
import { Form, looksNumeric, meaningOf } from "../../values/meaning.js";
import { says, wordsOf } from "../../values/vocabulary.js";
import {
  type Grid,
  isAfterBlank,
  placeOf,
  rowAt,
  rowsFrom,
  SAMPLE_ROWS,
  spreadOf,
  usualWidth,
} from "../grid/grid.js";
import { loneUnit } from "./header-unit.js";
import { isLabelHeader, isValueHeader, whatItSays } from "./header-words.js";
import { numericColumns } from "./readings.js";

/** How many lines above a sure header may look like rows, as "Week,12" does. */
const NUMERIC_TITLES = 3;
/** A known name outweighs any number of unknown ones. */
const KNOWN = 100_000;

/** The rows from `top` to `bodyStart - 1` are the header. Those above them are titles. */
export interface Heading {
  top: number;
  bodyStart: number;
  /** For each column, with any unit from a row of units. Undefined where there is no header. */
  titles?: string[] | undefined;
  /** For each column, what stands over its title, such as "Time (min)" over "Cut" and "Weld". */
  groups?: string[] | undefined;
}

/** What the rows of a table look like. */
interface Shape {
  /** The row has the width of one. Only spaces leave that in doubt. */
  fits(row: Cell[]): boolean;
  /** The columns that hold numbers. */
  columns: number[];
  /** Rows have more than one cell filled. */
  isWide: boolean;
}

export const isWord = (cell: Cell | undefined): boolean => meaningOf(cell).form === Form.Text;
const valuesOf = (row: Cell[], { columns }: Shape): Cell[] => columns.map((at) => row[at] ?? "");

/** Looks from the row `start` on. Where the user has chosen the job rows, it looks above those. */
export function findHeading(
  grid: Grid,
  start: number,
  chosen: Int32Array | undefined,
  model: ModelName,
  options: Options,
): Heading {
  const opening = rowsFrom(grid, start, Math.min(SAMPLE_ROWS, (chosen?.[0] ?? Infinity) - start));
  const shape = shapeOf(grid, chosen ? spreadOf(chosen).map((row) => rowAt(grid, row)) : opening);
  const asked = options.columns?.map((name) => name.toLowerCase()) ?? [];
  const isKnown = (cell: Cell): boolean =>
    isValueHeader(cellText(cell), model) || asked.includes(cellText(cell).trim().toLowerCase());
  const scoreOf = (row: Cell[]): number =>
    headerScore(row, shape, isKnown) || Number(!!chosen && opensWithLabel(row));

  if (start === 0 && lacksFirstTitle(grid, shape, model))
    return { top: 0, bodyStart: 1, titles: ["", ...rowAt(grid, 0).map(cellText)] };

  const first = firstHeader(grid, start, opening, shape, scoreOf);
  const nearest =
    chosen && laterHeader(grid, Math.max(start, first + 2), chosen[0], shape, scoreOf);
  const header = nearest ?? first;
  if (header >= 0) return withNeighbours(grid, header, start, chosen?.[0] ?? Infinity, shape);

  let bodyStart = chosen?.[0] ?? start;
  while (!chosen && bodyStart < grid.cells.height && isTitle(rowAt(grid, bodyStart), grid, shape)) {
    bodyStart++;
  }
  if (bodyStart === grid.cells.height) bodyStart = start;
  if (!chosen && bodyStart - start > SAMPLE_ROWS) {
    throw new InputError(
      `the first numbers are on ${placeOf(grid, bodyStart)}. Delete the text above the table.`,
    );
  }
  return { top: bodyStart, bodyStart };
}

/** Its first cell is a word such as "Job", whatever follows. */
export function opensWithLabel(row: Cell[]): boolean {
  const label = cellText(filledCells(row)[0]).trim();
  return /^[^\d#]{2,}$/.test(label) && !/[-_/]/.test(label) && isLabelHeader(label);
}

/** R gives its row names no header, which moves every title one column to the left, some onto words. */
function lacksFirstTitle(grid: Grid, shape: Shape, model: ModelName): boolean {
  const [titles = [], ...rows] = rowsFrom(grid, 0);
  const isLonger = (row: Cell[]): boolean => row.length === titles.length + 1;
  if (rows.length === 0 || !titles.every(isWord) || !rows.every(isLonger)) return false;
  const misplaced = (shift: number): number =>
    titles.filter((title, at) => {
      const { sort, role } = whatItSays(cellText(title), model);
      const isOverNumbers = shape.columns.includes(at + shift);
      return !isOverNumbers && (role !== undefined || !["unknown", "id", "due"].includes(sort));
    }).length;
  return misplaced(0) > 0 && misplaced(1) === 0;
}

/** One word in every column of values, such as "pending", names no columns. */
function isJobInWords(row: Cell[], shape: Shape): boolean {
  const [word, ...others] = valuesOf(row, shape).map(cellText);
  const isRepeated = others.length > 0 && word !== "" && others.every((other) => other === word);
  return isRepeated && !opensWithLabel(row) && whatItSays(word, "changeover").sort === "unknown";
}

function shapeOf(grid: Grid, sample: Cell[][]): Shape {
  const numbered = sample.filter((row) => row.some(looksNumeric));
  const width = usualWidth(numbered);
  const fits = (row: Cell[]): boolean => grid.kind !== "spaces" || row.length === width;
  const rows = numbered.filter(fits);
  const columns = numericColumns(rows).filter(
    (column) => 2 * rows.filter((row) => looksNumeric(row[column])).length >= rows.length,
  );
  return { fits, columns, isWide: usualWidth(rows.map(filledCells)) > 1 };
}

function firstHeader(
  grid: Grid,
  start: number,
  opening: Cell[][],
  shape: Shape,
  scoreOf: (row: Cell[]) => number,
): number {
  let [header, best, dataRows] = [-1, 0, 0];
  for (const [index, row] of opening.entries()) {
    const score = header >= 0 && isUnitsRow(row, shape) ? 0 : scoreOf(row);
    // Among equals the first wins, so that a row of bad cells is not taken for the header.
    const isBetter =
      score > best || (score > 0 && score === best && isAfterBlank(grid, start + index));
    if (
      dataRows === 0
        ? isBetter
        : header < 0 && (score > KNOWN || (score > 1 && opensWithLabel(row)))
    )
      [header, best] = [start + index, score];
    else if (shape.fits(row) && valuesOf(row, shape).every(looksNumeric) && row.some(looksNumeric))
      dataRows++;
    if (dataRows > NUMERIC_TITLES) break;
  }
  return header;
}

/** The header of a later table, where the chosen rows lie in one. */
function laterHeader(
  grid: Grid,
  from: number,
  until: number,
  shape: Shape,
  scoreOf: (row: Cell[]) => number,
): number | undefined {
  for (let row = until - 1; row >= from; row--) {
    if (!shape.columns.every((column) => isWord(grid.cells.at(row, column)))) continue;
    const cells = rowAt(grid, row);
    const score = isUnitsRow(cells, shape) ? 0 : scoreOf(cells);
    if (score > KNOWN || (score > 0 && (isAfterBlank(grid, row) || isAfterBlank(grid, row - 1))))
      return row;
  }
  return undefined;
}

/** 0 for a row that cannot be the header. */
function headerScore(row: Cell[], shape: Shape, isKnown: (cell: Cell) => boolean): number {
  if (!shape.fits(row) || isJobInWords(row, shape)) return 0;
  if (numbersItsColumns(row)) return 1;
  const values = valuesOf(row, shape);
  const names = values.filter((cell) => [Form.Text, Form.Date].includes(meaningOf(cell).form));
  const known = names.filter(isKnown).length;
  const isLoneTitle = shape.isWide && filledCells(row).length === 1 && known === 0;
  if (values.some(looksNumeric) || names.length === 0 || isLoneTitle) return 0;
  if (known === 0 && isForm(row) && !opensWithLabel(row)) return 0.5;
  return KNOWN * known + names.length + Number(row.some((cell) => isLabelHeader(cellText(cell))));
}

/** Labels with their values, as in "Date: 2026-01-19, Shift: A". "Machine A: Saw" is a header, though. */
function isForm(row: Cell[]): boolean {
  const texts = trimmedTexts(filledCells(row));
  const hasValue = texts.some((text) => !/[:：]$/.test(text));
  return texts.some((text) => {
    const [, label, value] = /^([^:：(\d]+)(?::(?= |$)|：)(.*)/.exec(text) ?? [];
    return label && hasValue && !(value && says(wordsOf(label), "machine"));
  });
}

/** "Job,1,2" or ",0,1". */
function numbersItsColumns([first, ...rest]: Cell[]): boolean {
  const from = cellText(rest[0]).trim() === "0" ? 0 : 1;
  const countsUp = rest.every((cell, index) => cellText(cell).trim() === String(from + index));
  return rest.length > 1 && countsUp && (isBlank(first) || opensWithLabel([first]));
}

/** With no header under it, a line is a title only if it cannot be a row with bad cells. */
function isTitle(row: Cell[], grid: Grid, shape: Shape): boolean {
  const values = valuesOf(row, shape);
  if (values.some(looksNumeric) || isJobInWords(row, shape)) return false;
  if (grid.kind !== "spaces") return row.length === 1 || values.some(isWord);
  return !shape.fits(row) && !row.slice(-values.length).every(looksNumeric);
}

function isUnitsRow(row: Cell[], shape: Shape): boolean {
  const values = valuesOf(row, shape);
  const words = values.filter(isWord).map(cellText);
  const units = words.filter(loneUnit);
  return !values.some(looksNumeric) && units.length > 0 && 2 * units.length >= words.length;
}

/** A header's cells that span two rows, or several columns, leave blanks that a job's row would not. */
function interlocks(upper: string[], lower: string[], shape: Shape): boolean {
  if (shape.columns.some((column) => isBlank(upper[column]) && !isBlank(lower[column])))
    return true;
  const others = [...upper.keys()].filter((column) => !shape.columns.includes(column));
  const filled = others.map((column) => filledCells([upper[column], lower[column] ?? ""]).length);
  return filled.includes(1) && !filled.includes(2) && !isJobInWords(lower, shape);
}

/** A header may have groups over it or parts under it, and then a row of units. */
function withNeighbours(
  grid: Grid,
  header: number,
  start: number,
  until: number,
  shape: Shape,
): Heading {
  const texts = (row: number): string[] => rowAt(grid, row).map(cellText);
  const isWords = (row: number): boolean => {
    const values = valuesOf(rowAt(grid, row), shape);
    const isInside = row >= start && row < Math.min(until, grid.cells.height - 1);
    return isInside && grid.kind !== "spaces" && values.some(isWord) && !values.some(looksNumeric);
  };
  const hasParts =
    isWords(header + 1) &&
    !isUnitsRow(rowAt(grid, header + 1), shape) &&
    interlocks(texts(header), texts(header + 1), shape);
  const hasGroups =
    !hasParts &&
    isWords(header - 1) &&
    !isAfterBlank(grid, header) &&
    !isForm(rowAt(grid, header - 1));
  const [top, bottom] = [header - Number(hasGroups), header + Number(hasParts)];

  const [upper, lower] = [top < bottom ? texts(top) : [], texts(bottom)];
  const next = rowAt(grid, bottom + 1);
  const hasUnits = bottom + 1 < until && shape.fits(next) && isUnitsRow(next, shape);
  const groups: string[] = [];
  const uses = new Map<string, number>();
  for (const title of lower) uses.set(title, (uses.get(title) ?? 0) + 1);
  const titles = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [own = "", above = ""] = [lower[column], upper[column]];
    const isSpanned = isBlank(above) && !isBlank(own) && !isBlank(lower[column - 1]);
    groups[column] = isSpanned ? groups[column - 1] : above;
    const needsGroup = isBlank(own) || hasParts || uses.get(own) !== 1;
    const title = needsGroup && upper.length > 0 ? `${groups[column]} ${own}`.trim() : own;
    const unit = hasUnits
      ? cellText(next[column])
          .trim()
          .replace(/^[([](.*)[)\]]$/, "$1")
      : "";
    return loneUnit(unit) ? `${title} (${unit})`.trim() : title;
  });
  return { top, bodyStart: bottom + 1 + Number(hasUnits), titles, groups };
}
