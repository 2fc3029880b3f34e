// Stops at rows that were cut into cells in the wrong places.

import { InputError } from "../../base/input-error.js";
import type { ModelName } from "../../base/model-names.js";
import type { Options } from "../../base/options.js";
import { cellText, isBlank, trimmedTexts } from "../../values/cell.js";
import { counted, quoted } from "../../values/text.js";
import { placeOf, rowAt, spreadOf, usualWidth } from "../grid/grid.js";
import type { Table } from "../table/table.js";
import { NOTATION } from "../task/arrays.js";
import { leavingOut } from "./row-questions.js";

export function requireWholeRows(table: Table, model: ModelName, options: Options): void {
  if (model === "changeover" && !options.decimal) requireClearCommas(table);
  requireNoCutList(table);
  requireEvenRows(table);
}

/** "180,5" may be two states or one. A one-cell heading, or lines without a comma, suggest one. */
function requireClearCommas({ grid, heading, jobs }: Table): void {
  if (grid.separator !== "," || (heading.titles?.length ?? 1) !== 1) return;
  const rows = spreadOf(jobs);
  const texts = rows.map((row) => rowAt(grid, row).join(","));
  const pair = texts.findIndex((text) => text.includes(","));
  const isOneNumber = texts.every((text) => /^-?\d+(,\d+)?$/.test(text));
  if (isOneNumber && pair >= 0 && (jobs[0] > 0 || texts.some((text) => !text.includes(",")))) {
    throw new InputError(
      `${placeOf(grid, rows[pair])}: ${quoted(texts[pair])} could be two values, or one with a decimal comma.`,
      {
        setting: "decimal",
        answers: [
          { action: "read one value", options: { decimal: "," } },
          { action: "read two", options: { decimal: "." } },
        ],
      },
    );
  }
}

/** A list in a notation that is not known falls apart at its commas, and its middle looks like values. */
function requireNoCutList({ grid, jobs }: Table): void {
  const texts = trimmedTexts(rowAt(grid, jobs[0] ?? -1));
  if (
    texts.some((text) => /[[{(] ?\d+,?$/.test(text)) &&
    texts.some((text) => /^\d+ ?[\]})]/.test(text))
  ) {
    throw new InputError(
      `${placeOf(grid, jobs[0])}: ${quoted(texts.join(" "))} looks like a list, not a row. ${NOTATION}`,
    );
  }
}

/** A cell too many or too few moves its neighbours into the wrong columns. */
function requireEvenRows(table: Table): void {
  const { grid, profiles, jobs } = table;
  if (grid.kind === "workbook") return;
  const width = profiles.length;
  const lastNumeric = profiles.findLastIndex(({ readings }) => readings);
  const usual = usualWidth(spreadOf(jobs).map((row) => rowAt(grid, row)));
  const isUneven = (row: number): boolean => {
    const length = grid.cells.widthOf(row);
    if (length === width || grid.kind !== "delimited") return length !== width;
    // Some programs drop empty cells at the end of a row, and some add one.
    if (length < width) return length <= lastNumeric;
    const isExtraBlank = rowAt(grid, row).slice(width).every(isBlank);
    return !isExtraBlank || (lastNumeric !== width - 1 && length !== usual);
  };
  const row = jobs.find(isUneven);
  if (row === undefined) return;
  const cells = rowAt(grid, row).map(cellText);
  const missing = profiles[cells.length]?.title;
  let advice = "Remove the extra, or put quotes around a cell that holds the separator.";
  if (cells.length < width)
    advice = `Add the missing value${missing ? ` for column ${quoted(missing)}` : ""}, or remove the line.`;
  else if (usual === width + 1 && table.heading.titles)
    advice =
      "The header is one cell short of the rows, as when R writes row names. Give each column a title.";
  throw new InputError(
    `${placeOf(grid, row)}: found ${counted(cells.length, "value")} in ${quoted(cells.join(grid.separator ?? " "))}; expected ${width}. ${advice}`,
    { answers: leavingOut(table, isUneven) },
  );
}
