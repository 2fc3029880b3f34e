// Rows under any name that equal the sum of the jobs next to them. O(n).

import type { Body } from "./body.js";
import { Tally } from "./tally.js";

/** Sums of fewer rows than this are met by chance too often to say anything. */
export const TELLING_ROWS = 3;
/** In a table with no names, so is a sum up to this. */
const TELLING_SUM = 100;
/** A longer group is found only as the whole table. */
const LONGEST_GROUP = 10_000;

export function blockSums(body: Body, jobs: Int32Array): number[] {
  const isNamed = body.labels.length > 0;
  // One column of round numbers has groups by chance, so there only the whole table's sum tells.
  const isWide = body.values.length > 1;
  if (!isNamed && !(isWide && body.heading.titles)) return [];
  const subtotals = (isWide ? body.blocksOf(jobs) : []).flatMap((block) =>
    [block, block.toReversed()].flatMap((rows) => subtotalsIn(body, rows)),
  );
  const isSubtotal = new Set(subtotals);
  const rest = subtotals.length > 0 ? jobs.filter((row) => !isSubtotal.has(row)) : jobs;
  const totals = [0, rest.length - 1].flatMap((end) => {
    const others = new Tally(body, end === 0 ? rest.subarray(1) : rest.subarray(0, -1));
    return others.count >= TELLING_ROWS && isSumOf(others, rest[end]) ? [rest[end]] : [];
  });
  const isLarge = (row: number): boolean =>
    body.values.every(({ amounts }) => amounts[row] > TELLING_SUM);
  return [...subtotals, ...totals].filter((row) => isNamed || isLarge(row));
}

function subtotalsIn(body: Body, rows: Int32Array): number[] {
  // A grand total before the first group would spoil every sum, and so would a repeated job as a group of one.
  const mayBeTotal = body
    .filledValues(rows[0])
    .every(({ amounts }) => rows.every((row) => amounts[row] <= amounts[rows[0]]));
  for (const start of mayBeTotal ? [0, 1] : [0]) {
    for (const least of [1, TELLING_ROWS]) {
      const found: number[] = [];
      let [group, summed] = [new Tally(body), 0];
      for (let at = start; at < rows.length && group.count <= LONGEST_GROUP; at++) {
        if (group.count >= least && isSumOf(group, rows[at])) {
          found.push(rows[at]);
          [summed, group] = [summed + group.count, new Tally(body)];
        } else group.add(rows[at]);
      }
      // Short groups tell only if they fill the block, but for a grand total.
      const isTelling = least === TELLING_ROWS || (group.count <= 1 && summed > found.length);
      if (isTelling && summed >= TELLING_ROWS) return found;
    }
  }
  return [];
}

function isSumOf(tally: Tally, row: number): boolean {
  return tally.matches(row, "sum") > 0 && !tally.hasMixedSigns;
}
