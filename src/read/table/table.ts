// Finds the table in a grid: below any title, count and header, and above any totals.

import { InputError } from "../../base/input-error.js";
import { LIMITS } from "../../base/limits.js";
import { cellText, isBlank, rowText } from "../../values/cell.js";
import { looksNumeric } from "../../values/numbers.js";
import { counted, quoted } from "../../values/text.js";
import {
  type Grid,
  numericColumns,
  placeOf,
  type Reading,
  SAMPLE_ROWS,
  tooWide,
  usualWidth,
} from "../grid/grid.js";
import { findCountLine, requireCount, rowsAfter } from "../task/count-line.js";
import { splitHeader } from "./header.js";
import { withoutTotals } from "./summaries.js";
import { type ModelName, roleOf, VOCABULARY } from "./vocabulary.js";

/** A grid of jobs and nothing else. */
export interface Table extends Grid {
  width: number;
  /** The columns that mostly hold numbers. */
  numeric: number[];
  /** The format says that each row is values alone, so none of them is an id. */
  isBare: boolean;
}

export function findTable(whole: Grid, model: ModelName, reading: Reading): Table {
  const countLine = findCountLine(whole, model, reading);
  const grid = countLine ? rowsAfter(countLine, whole, reading) : whole;
  // A file with spaces is checked only now, when jobs listed across the page have been turned.
  const wide = grid.rows.findIndex((row) => row.length > LIMITS.columns);
  if (wide >= 0) throw tooWide(placeOf(grid, wide));
  if (!countLine && !grid.rows.some((row) => row.some(looksNumeric))) {
    const found = grid.rows.length
      ? `no numbers: ${placeOf(grid, 0)} reads ${quoted(rowText(grid.rows[0]))}`
      : "no rows";
    throw new InputError(
      `the file has ${found}. Give each ${VOCABULARY[model].noun} a row, with its values in columns.`,
    );
  }

  // Where the count takes in the first row, words there are bad values, unless they are known headers.
  const isCounted =
    grid.rows.length === countLine?.count &&
    !grid.rows[0]?.some((cell) => roleOf(cellText(cell), model) >= 0);
  const isMarked =
    isCounted ||
    grid.header ||
    grid.columnLines ||
    (grid.kind === "json" && grid.rows[0].some(looksNumeric));
  const headed = isMarked ? grid : splitHeader(grid, model, reading);
  const body = withoutTotals(headed, numericColumns(headed.rows), reading.notes);
  const bareWidth = countLine ? Math.max(2, countLine.second ?? 2) : grid.kind === "json" ? 2 : 0;
  const width = body.header?.length ?? usualWidth(body.rows.slice(0, SAMPLE_ROWS), bareWidth);
  const numeric = numericColumns(body.rows);
  // A changeover may have a name and one value, so there a first column of text is no bad value.
  const isBare =
    !body.header && width <= bareWidth && (model !== "changeover" || numeric.includes(0));
  const table = { ...body, width, numeric, isBare };
  if (countLine) requireCount(countLine, table, model, reading);
  requireEvenRows(table);
  return table;
}

/** A cell too many or too few moves its neighbours into the wrong columns. */
function requireEvenRows(table: Table): void {
  const { rows, width, numeric, kind } = table;
  if (kind === "workbook") return;
  const endsInNumber = numeric.includes(width - 1);
  const usual = usualWidth(rows.slice(0, SAMPLE_ROWS));
  rows.forEach((row, index) => {
    if (row.length === width) return;
    // Some programs drop empty cells at the end of a row, and some add one.
    const isHarmless =
      kind === "delimited" &&
      (row.length < width
        ? row.length > (numeric.at(-1) ?? 0)
        : row.slice(width).every(isBlank) && (endsInNumber || row.length === usual));
    if (isHarmless) return;
    const missing = table.header?.[row.length];
    const advice =
      row.length < width
        ? `Add the missing value${missing ? ` for column ${quoted(missing)}` : ""}, or remove the line.`
        : "Remove the extra, or put quotes around a cell that holds the separator.";
    throw new InputError(
      `${placeOf(table, index)}: found ${counted(row.length, "value")} in ${quoted(row.map(cellText).join(table.separator ?? " "))}; expected ${width}. ${advice}`,
    );
  });
}
