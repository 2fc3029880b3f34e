// Finds the table in a grid: its header, what each column holds, and what each row is.

import { InputError, type Note } from "../../base/input-error.js";
import { LIMITS, pastLimit } from "../../base/limits.js";
import { type ModelName, TERMS } from "../../base/model-names.js";
import type { Options } from "../../base/options.js";
import { cellText, rowText } from "../../values/cell.js";
import { isNearlyNumeric, looksNumeric } from "../../values/meaning.js";
import type { DecimalMark } from "../../values/numbers.js";
import { quoted } from "../../values/text.js";
import {
  type Grid,
  placeOf,
  rowAt,
  rowsOnLines,
  SAMPLE_ROWS,
  spreadOf,
  tooWide,
  trimmedAt,
  usualWidth,
} from "../grid/grid.js";
import { type CountLine, findCountLine, requireCount, turnedGrid } from "../task/count-line.js";
import { Body } from "./body.js";
import { shownMark, usualMark } from "./decimal-mark.js";
import { findHeading, type Heading } from "./header.js";
import { isValueHeader } from "./header-words.js";
import { chosenRows, countingUp } from "./line-ranges.js";
import { type Profile, profileColumns } from "./profiles.js";
import { RowKind, rowsOfKind } from "./row-kinds.js";
import { applyRowRules, type RowRule } from "./row-rules.js";

export interface Table {
  /** What each row of the grid is. */
  kinds: Uint8Array;
  /** For each doubtful row, the rule that found it. */
  doubts: Map<number, RowRule>;
  grid: Grid;
  heading: Heading;
  /** One for each column. */
  profiles: Profile[];
  /** The grid's rows that are jobs. */
  jobs: Int32Array;
  /** Once jobs have been chosen, the rows of the others. Their cells may settle a doubt, but never stop a run. */
  leftOut: Int32Array;
  /** The format says that each row is values alone, so none of them is an id. */
  isBare: boolean;
  countLine: CountLine | undefined;
  /** The decimal mark that its numbers suggest, before any are chosen. */
  mark: DecimalMark;
  notes: Note[];
}

export function findTable(whole: Grid, model: ModelName, options: Options): Table {
  const found = options.count === false || whole.jobLines ? undefined : findCountLine(whole, model);
  const countLine = found && "count" in found ? found : undefined;
  const grid = (countLine && turnedGrid(countLine, whole)) ?? whole;
  const start = countLine && !grid.columnLines ? countLine.row + 1 : 0;
  const { height } = grid.cells;
  // A file with spaces is checked only now, when jobs listed across the page have been turned.
  for (let row = start; row < height && grid.kind === "spaces"; row++) {
    if (grid.cells.widthOf(row) > LIMITS.columns) throw tooWide(placeOf(grid, row));
  }
  if (!countLine) requireNumbers(grid, model);

  // Where the count takes in the first row, words there are bad values, unless they are known headers.
  const isCounted =
    height - start === countLine?.count &&
    !rowAt(grid, start).some((cell) => isValueHeader(cellText(cell), model));
  const isMarked =
    isCounted ||
    grid.header ||
    grid.columnLines ||
    (grid.kind === "json" && rowAt(grid, 0).some(looksNumeric));
  const chosen = options.rows === undefined ? undefined : chosenRows(grid, options.rows);
  const heading: Heading = isMarked
    ? { top: start, bodyStart: start, titles: grid.header }
    : findHeading(grid, start, chosen, model, options);

  const below = chosen ?? countingUp(heading.bodyStart, height);
  const [opening, spread] = [[...below.subarray(0, SAMPLE_ROWS)], spreadOf(below)].map((some) =>
    some.map((row) => rowAt(grid, row)),
  );
  const bareWidth = countLine ? Math.max(2, countLine.second ?? 2) : grid.kind === "json" ? 2 : 0;
  const width = heading.titles?.length ?? usualWidth(opening, bareWidth);
  if (width * height > 2 * LIMITS.cells) throw pastLimit(LIMITS.cells, "cells");
  const profiles = profileColumns(grid, heading, width, { opening, spread }, model);

  const mark = options.decimal ?? shownMark(profiles, below) ?? usualMark(grid);
  const kinds = new Uint8Array(height).fill(chosen ? RowKind.Unchosen : RowKind.Job);
  kinds.fill(RowKind.Title, 0, heading.top).fill(RowKind.Header, heading.top, heading.bodyStart);
  for (const row of chosen ?? []) kinds[row] = RowKind.Job;
  const doubts =
    chosen || isCounted ? new Map() : applyRowRules(new Body(grid, heading, profiles, mark), kinds);
  for (const row of chosen ? [] : rowsOnLines(grid, below, grid.jobLines)) {
    kinds[row] = RowKind.Job;
    doubts.delete(row);
  }
  for (const row of options.visible ? rowsOnLines(grid, below, grid.hiddenLines) : [])
    if (kinds[row] === RowKind.Job || doubts.delete(row)) kinds[row] = RowKind.Hidden;
  const jobs = rowsOfKind(kinds, RowKind.Job);

  const notes = [...grid.notes, ...(found && "text" in found ? [found] : [])];
  if (countLine && !chosen) notes.push(...requireCount(countLine, jobs.length, model));
  // A changeover may have a name and one value, so there a first column of text is no bad value.
  const isBare =
    !heading.titles && width <= bareWidth && (model !== "changeover" || !!profiles[0]?.readings);
  const leftOut = new Int32Array(0);
  return { kinds, doubts, grid, heading, profiles, jobs, leftOut, isBare, countLine, mark, notes };
}

/** The chosen jobs' rows, and then those of the jobs that are left out. */
export function everyJob({ jobs, leftOut }: Table): Int32Array {
  if (leftOut.length === 0) return jobs;
  const rows = new Int32Array(jobs.length + leftOut.length);
  rows.set(jobs);
  rows.set(leftOut, jobs.length);
  return rows;
}

function requireNumbers(grid: Grid, model: ModelName): void {
  const { height } = grid.cells;
  for (let row = 0; row < height; row++) if (rowAt(grid, row).some(looksNumeric)) return;
  for (let row = 1; row < Math.min(height, SAMPLE_ROWS); row++) {
    const column = rowAt(grid, row).findIndex(isNearlyNumeric);
    if (column < 0) continue;
    const title = grid.header?.[column] ?? trimmedAt(grid, row - 1, column);
    throw new InputError(
      `${placeOf(grid, row, column)}, column ${title ? quoted(title) : column + 1}: found ${quoted(trimmedAt(grid, row, column))}; expected one number. Correct that column's values.`,
    );
  }
  const found =
    height > 0
      ? `no numbers: ${placeOf(grid, 0)} reads ${quoted(rowText(rowAt(grid, 0)))}`
      : "no rows";
  throw new InputError(
    `the file has ${found}. Give each ${TERMS[model].noun} a row, with its values in columns.`,
  );
}
