// Tells the header from the titles above it and the rows below it, by the columns that hold numbers.

import { InputError } from "../../base/input-error.js";
import { type Cell, cellText, filledCells, isBlank, rowText } from "../../values/cell.js";
import { isPlaceholder, looksNumeric } from "../../values/numbers.js";
import { quoted } from "../../values/text.js";
import {
  type Grid,
  numericColumns,
  placeOf,
  type Reading,
  SAMPLE_ROWS,
  sliceGrid,
  usualWidth,
} from "../grid/grid.js";
import { isLabelHeader, type ModelName, roleOf } from "./vocabulary.js";

/** How many lines above a known header may look like rows, as "Week,12" does. */
const NUMERIC_TITLES = 3;
/** A known name outweighs any number of unknown ones. */
const KNOWN = 100_000;

/** What the rows of a table look like. */
interface Shape {
  /** The row has the width of one. Only spaces leave that in doubt. */
  fits(row: Cell[]): boolean;
  /** Its cells in the columns that hold numbers. */
  valuesOf(row: Cell[]): Cell[];
  /** Rows have more than one cell filled. */
  isWide: boolean;
}

const isWord = (cell: Cell): boolean =>
  !isBlank(cell) && !isPlaceholder(cell) && !looksNumeric(cell);

export function splitHeader(grid: Grid, model: ModelName, reading: Reading): Grid {
  const shape = shapeOf(grid);
  const asked = reading.columns?.map((name) => name.toLowerCase()) ?? [];
  const isKnown = (cell: Cell): boolean =>
    roleOf(cellText(cell), model) >= 0 || asked.includes(cellText(cell).trim().toLowerCase());

  const header = findHeader(grid, shape, isKnown);
  const titles =
    header >= 0
      ? header
      : Math.max(
          0,
          grid.rows.findIndex((row) => !isTitle(row, grid, shape)),
        );
  if (titles > SAMPLE_ROWS) {
    throw new InputError(
      `the first numbers are on ${placeOf(grid, titles)}. Delete the text above the table.`,
    );
  }
  grid.rows.slice(0, titles).forEach((row, index) => {
    if (header >= 0 && !row.some(looksNumeric)) return;
    reading.notes.push(`Left out ${placeOf(grid, index)} as a title: ${quoted(rowText(row))}.`);
  });
  const body = sliceGrid(grid, Math.max(titles, header + 1));
  const names = grid.rows[header]?.map(cellText);
  const mayBeOneColumn = model === "changeover" && (header < 0 || names.length === 1);
  if (mayBeOneColumn && !reading.decimal) {
    requireClearCommas(body, body.rows.length < grid.rows.length);
  }
  return { ...body, header: names };
}

function shapeOf(grid: Grid): Shape {
  const numbered = grid.rows.slice(0, SAMPLE_ROWS).filter((row) => row.some(looksNumeric));
  const width = usualWidth(numbered);
  const fits = (row: Cell[]): boolean => grid.kind !== "spaces" || row.length === width;
  const rows = numbered.filter(fits);
  const columns = numericColumns(rows).filter(
    (column) => 2 * rows.filter((row) => looksNumeric(row[column])).length >= rows.length,
  );
  const valuesOf = (row: Cell[]): Cell[] => columns.map((column) => row[column] ?? "");
  return { fits, valuesOf, isWide: usualWidth(rows.map(filledCells)) > 1 };
}

function findHeader(grid: Grid, shape: Shape, isKnown: (cell: Cell) => boolean): number {
  let [header, best, dataRows] = [-1, 0, 0];
  for (const [index, row] of grid.rows.slice(0, SAMPLE_ROWS).entries()) {
    const score = headerScore(row, shape, isKnown);
    // Among equals the first wins, so that a row of bad cells is not taken for the header.
    const isAfterGap = grid.lines[index] > grid.lines[index - 1] + 1;
    const isBetter = score > best || (score > 0 && score === best && isAfterGap);
    if (dataRows === 0 ? isBetter : header < 0 && score > KNOWN) [header, best] = [index, score];
    else if (shape.fits(row) && shape.valuesOf(row).every(looksNumeric) && row.some(looksNumeric))
      dataRows++;
    if (dataRows > NUMERIC_TITLES) break;
  }
  return header;
}

/** 0 for a row that cannot be the header. */
function headerScore(row: Cell[], shape: Shape, isKnown: (cell: Cell) => boolean): number {
  if (!shape.fits(row)) return 0;
  if (numbersItsColumns(row)) return 1;
  const values = shape.valuesOf(row);
  const names = values.filter(isWord);
  const known = names.filter(isKnown).length;
  const isLoneTitle = shape.isWide && filledCells(row).length === 1 && known === 0;
  if (values.some(looksNumeric) || names.length === 0 || isLoneTitle) return 0;
  return KNOWN * known + names.length + Number(row.some((cell) => isLabelHeader(cellText(cell))));
}

/** "Job,1,2" or ",0,1". */
function numbersItsColumns([first, ...rest]: Cell[]): boolean {
  const label = cellText(first).trim();
  const from = cellText(rest[0]).trim() === "0" ? 0 : 1;
  const countsUp = rest.every((cell, index) => cellText(cell).trim() === String(from + index));
  return (
    rest.length > 1 &&
    countsUp &&
    (label === "" || (/^\p{L}+$/u.test(label) && label.length > 1 && isLabelHeader(label)))
  );
}

/** With no header under it, a line is a title only if it cannot be a row with bad cells. */
function isTitle(row: Cell[], grid: Grid, shape: Shape): boolean {
  const values = shape.valuesOf(row);
  if (values.some(looksNumeric)) return false;
  if (grid.kind !== "spaces") return row.length === 1 || values.some(isWord);
  return !shape.fits(row) && !row.slice(-values.length).every(looksNumeric);
}

/** "180,5" may be two states or one. A one-cell heading, or lines without a comma, suggest one. */
function requireClearCommas(body: Grid, hasTitle: boolean): void {
  if (body.separator !== ",") return;
  const texts = body.rows.slice(0, SAMPLE_ROWS).map((row) => row.join(","));
  const pair = texts.findIndex((text) => text.includes(","));
  const isOneNumber = texts.every((text) => /^-?\d+(,\d+)?$/.test(text));
  if (isOneNumber && pair >= 0 && (hasTitle || texts.some((text) => !text.includes(",")))) {
    throw new InputError(
      `${placeOf(body, pair)}: ${quoted(texts[pair])} could be two values, or one with a decimal comma.`,
      "decimal",
    );
  }
}
