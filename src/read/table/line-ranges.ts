// Rows as the user names them: "3-5,7-9".

import { InputError } from "../../base/input-error.js";
import { quoted } from "../../values/text.js";
import { type Grid, numberOf, rowNoun } from "../grid/grid.js";

/** The grid's rows that the ranges take in, rising. "5-" runs to the end. */
export function chosenRows(grid: Grid, text: string): Int32Array {
  const ranges = text.split(",").map((part) => {
    const [, from, dash, to] = /^\s*(\d+)\s*(?:([-–:])\s*(\d*))?\s*$/.exec(part) ?? [];
    const range = [Number(from), dash ? Number(to || Infinity) : Number(from)];
    if (range[0] >= 1 && range[0] <= range[1]) return range;
    throw new InputError(
      `${quoted(part)} is not a range of rows. Give rising numbers from 1, such as 3-5,7-9.`,
      { setting: "rows" },
    );
  });
  ranges.sort((a, b) => a[0] - b[0]);
  const { height } = grid.cells;
  const last = height > 0 ? numberOf(grid, height - 1) : 0;
  const past = ranges.find(([from]) => from > last);
  let next = 0;
  const rows = countingUp(0, height).filter((row) => {
    while (next < ranges.length && ranges[next][1] < numberOf(grid, row)) next++;
    return next < ranges.length && ranges[next][0] <= numberOf(grid, row);
  });
  if (rows.length > 0 && !past) return rows;
  const found = past
    ? `${rowNoun(grid)} ${past[0]} is past the last`
    : `${quoted(text)} holds no job; choose up to the last`;
  throw new InputError(`${found} ${rowNoun(grid)} with anything in it, ${last}.`, {
    setting: "rows",
  });
}

/** The shortest ranges for rising rows. Empty lines between neighbours do not break one. */
export function rangesOf(grid: Grid, rows: ArrayLike<number>): string[] {
  const ranges: string[] = [];
  for (let at = 0; at < rows.length; at++) {
    const from = numberOf(grid, rows[at]);
    while (rows[at + 1] === rows[at] + 1) at++;
    const to = numberOf(grid, rows[at]);
    ranges.push(to > from ? `${from}-${to}` : String(from));
  }
  return ranges;
}

export function countingUp(from: number, until: number): Int32Array {
  const numbers = new Int32Array(Math.max(0, until - from));
  for (let i = 0; i < numbers.length; i++) numbers[i] = from + i;
  return numbers;
}
