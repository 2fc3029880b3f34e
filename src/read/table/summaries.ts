// Rows that sum up the table are not jobs.

import { type Cell, cellText, isBlank } from "../../values/cell.js";
import { type DecimalMark, parseDuration, parseNumber } from "../../values/numbers.js";
import { quoted } from "../../values/text.js";
import { type Grid, placeOf, sliceGrid } from "../grid/grid.js";
import { wordsOf } from "./vocabulary.js";

const SUMMARY =
  /^((grand |gran |sub ?)?total(s|es)?( general)?|sum|summe|suma( total)?|gesamt|average|promedio)$/;
const MAY_BE_SUMMARY = /total|sum|gesamt|average|promedio/i;

export function withoutTotals(grid: Grid, numeric: number[], notes: string[]): Grid {
  let end = grid.rows.length;
  while (end > 1 && isSummaryLabel(labelOf(grid.rows[end - 1]))) end--;
  if (end === grid.rows.length && end > 2) {
    const label = labelOf(grid.rows[end - 1]);
    const isUnnamed =
      label === "" &&
      grid.rows[end - 2].some((cell, i) => !isBlank(cell) && isBlank(grid.rows[end - 1][i]));
    const isSuspect = isUnnamed || MAY_BE_SUMMARY.test(label);
    // Under a label that is not known, a sum may be a total in another language, or chance.
    const isSum = sumsUp(grid.rows, numeric);
    if (isSuspect && isSum) end--;
    else if (isSuspect || (isSum && end > 3))
      notes.push(`Read ${placeOf(grid, end - 1)} as a job. If it is a total, delete it.`);
  }
  for (let row = end; row < grid.rows.length; row++) {
    notes.push(`Left out ${placeOf(grid, row)}: it is a totals row, not a job.`);
  }

  const body = end < grid.rows.length ? sliceGrid(grid, 0, end) : grid;
  const inner = body.rows.findIndex((row) => row.some(isSummaryLabel));
  if (inner >= 0) {
    const label = quoted(cellText(body.rows[inner].find(isSummaryLabel)));
    notes.push(`Read ${placeOf(body, inner)}, ${label}, as a job. If it is a total, delete it.`);
  }
  return body;
}

/** The row's first text. */
function labelOf(row: Cell[]): string {
  return cellText(row.find((cell) => typeof cell === "string" && /\p{L}/u.test(cell)));
}

function isSummaryLabel(cell: Cell): boolean {
  return (
    typeof cell === "string" && MAY_BE_SUMMARY.test(cell) && SUMMARY.test(wordsOf(cell).join(" "))
  );
}

/** Each number in the last row is the sum of those above it. */
function sumsUp(rows: Cell[][], numeric: number[]): boolean {
  const last = rows[rows.length - 1];
  const columns = numeric.filter(
    (column) => !Number.isNaN(amount(last[column], ".") || amount(last[column], ",")),
  );
  const isSum = (column: number, mark: DecimalMark): boolean => {
    const total = amount(last[column], mark);
    if (Number.isNaN(total)) return false;
    const all = rows.reduce((sum, row) => sum + amount(row[column], mark), 0);
    return Math.abs(all - 2 * total) <= 1e-9 * Math.abs(total);
  };
  return columns.length > 0 && columns.every((column) => isSum(column, ".") || isSum(column, ","));
}

function amount(cell: Cell | undefined, mark: DecimalMark): number {
  if (typeof cell === "number") return cell;
  return parseDuration(cell)?.seconds ?? parseNumber(cellText(cell), mark);
}
