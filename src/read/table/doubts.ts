// Rows that may be jobs, and may not. Each rule gives the rows that it doubts, with its reason.

import { cellText, filledCells } from "../../values/cell.js";
import { rowAt } from "../grid/grid.js";
import { agrees, Block } from "./blocks.js";
import type { Body } from "./body.js";
import { opensWithLabel } from "./header.js";
import { words, wordsOf } from "./vocabulary.js";

/** Fewer rows than this have sums and ranges that another row meets by chance. */
const TELLING_ROWS = 3;
const TELLING_SUM = 100;
/** Settings and notes around a table take a few rows. */
const MOST_STRAY_ROWS = 5;

const SETTING = words(
  "ambient, room, capacity, rate, speed, limit, target, available, ambiente, capacidad",
);

/** The one doubt that calling the row a job does not settle. */
export const NO_VALUES = "has no values";

export type Doubts = [row: number, reason: string][];

/** Rows that equal the sum of the whole block above or below them. `rows` are those still taken for jobs. */
export function unlabelledSums(body: Body, rows: Int32Array): Doubts {
  const [above, below] = [rows, rows.toReversed()].map((some) => {
    const found = sumsOfWhatPrecedes(body, some);
    // A grand total at the other end would spoil every sum.
    return found.length === 0 && isGreatest(body, some)
      ? sumsOfWhatPrecedes(body, some.subarray(1))
      : found;
  });
  return [
    ...above.map((row): Doubts[0] => [row, "equals the sum of the rows above it"]),
    ...below.map((row): Doubts[0] => [row, "equals the sum of the rows below it"]),
  ];
}

/** In a table with no names, only large sums in several columns are more than chance. */
export function namelessSums(body: Body, rows: Int32Array): Doubts {
  if (body.values.length < 2) return [];
  return unlabelledSums(body, rows).filter(([row]) =>
    body.values.every(({ amounts }) => amounts[row] > TELLING_SUM),
  );
}

function isGreatest(body: Body, rows: Int32Array): boolean {
  const filled = body.filledValues(rows[0]);
  return (
    filled.length > 1 &&
    filled.every(({ amounts }) => rows.every((row) => amounts[row] <= amounts[rows[0]]))
  );
}

function sumsOfWhatPrecedes(body: Body, rows: Int32Array): number[] {
  const found: number[] = [];
  // A short block proves nothing alone, so its sum waits for another in the same chain.
  let waiting: { row: number; count: number }[] = [];
  let [all, block, part] = [new Block(body), new Block(body), new Block(body)];
  const sums = (some: Block, row: number, least: number): boolean =>
    some.count >= least && some.isSummedBy(row, "most") && !some.hasMixedSigns;

  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (
      at > 0 &&
      (Math.abs(row - rows[at - 1]) > 1 || body.isSetOff(Math.max(row, rows[at - 1])))
    ) {
      [block, part, waiting] = [new Block(body), new Block(body), []];
    }
    if (body.isZeros(row)) continue; // It would lengthen a block, and add no evidence.
    if (sums(part, row, 1)) {
      const isChained =
        part.count > 1 && body.values.length > 1 && waiting.some(({ count }) => count > 1);
      waiting.push({ row, count: part.count });
      const isSure =
        part.count >= TELLING_ROWS ||
        isChained ||
        (found.length > 0 && (part.count > 1 || at === rows.length - 1)) ||
        headsAGroup(body, row, part.count);
      part = new Block(body);
      if (isSure) {
        found.push(...waiting.splice(0).map((each) => each.row));
        block = new Block(body);
        continue;
      }
    } else if (sums(block, row, TELLING_ROWS) || sums(all, row, TELLING_ROWS)) {
      found.push(row);
      [block, part, waiting] = [new Block(body), new Block(body), []];
      continue;
    } else part.add(row);
    block.add(row);
    all.add(row);
  }
  return found;
}

/** Its name counts the group, as "Confirmed (2)" does, or it lacks a name that jobs have. */
function headsAGroup(body: Body, row: number, count: number): boolean {
  const isCounted = body.textsOf(row).some((text) => text.trim().endsWith(`(${count})`));
  return isCounted || (count > 1 && body.lacksALabel(row));
}

/** What a template's formulas leave under the last job. */
export function namelessZeros(body: Body, rows: Int32Array): Doubts {
  const isEmpty = (row: number): boolean =>
    body.isZeros(row) &&
    (body.isNameless(row) || (body.lacksALabel(row) && body.textsOf(row).length === 0));
  return Array.from(rows.filter(isEmpty), (row) => [row, "has no name, and only zeros"]);
}

/** First or last rows that stand apart, and whose values are far from all the others. */
export function strayEnds(body: Body, rows: Int32Array): Doubts {
  const most = Math.min(MOST_STRAY_ROWS, rows.length - TELLING_ROWS, Math.floor(rows.length / 3));
  return [false, true].flatMap((isFoot) => {
    const end = Array.from(
      { length: Math.max(0, most + 1) },
      (_, i) => rows[isFoot ? rows.length - 1 - i : i],
    );
    for (let count = most; count > 0; count--) {
      const strays = end.slice(0, count);
      const [inner, outer] = [end[count], end[count - 1]];
      const isApart =
        Math.abs(inner - outer) > 1 ||
        body.isSetOff(Math.max(inner, outer)) ||
        strays.every((row) => body.isNameless(row) || isSetting(body, row));
      const others = isFoot ? rows.subarray(0, -count) : rows.subarray(count);
      if (isApart && areFar(body, strays, others, 2)) {
        return strays.map((row): Doubts[0] => [
          row,
          "stands apart, and its values are far from the others",
        ]);
      }
    }
    return [];
  });
}

function isSetting(body: Body, row: number): boolean {
  return wordsOf(body.textsOf(row)[0] ?? "").some((word) => SETTING.has(word));
}

/** A few rows under the one total of a table are seldom more jobs. */
export function underTheTotal(summaries: Set<number>, rows: Int32Array): Doubts {
  if (summaries.size === 0) return [];
  const [first, last] = [...summaries].reduce(
    ([low, high], row) => [Math.min(low, row), Math.max(high, row)],
    [Infinity, -1],
  );
  const under = last - first < summaries.size ? rows.filter((row) => row > last) : [];
  const isFew =
    under.length <= MOST_STRAY_ROWS && 2 * under.length < rows.length - under.length + 1;
  return isFew ? Array.from(under, (row) => [row, "stands under the table's total"]) : [];
}

/** A mean proves little, as ovens repeat their temperatures. But this one has no name, and repeats nothing. */
export function namelessMean(body: Body, rows: Int32Array): Doubts {
  const [last, others] = [rows[rows.length - 1], rows.subarray(0, -1)];
  if (others.length < TELLING_ROWS || !body.isNameless(last)) return [];
  const block = Block.of(body, others);
  const filled = body.filledValues(last);
  const isMean = filled.every((column) =>
    agrees(column.amounts[last], block.figure("mean", column), 1),
  );
  const isNew = filled.some(({ amounts }) => others.every((row) => amounts[row] !== amounts[last]));
  return isMean && isNew ? [[last, "has no name, and is the mean of the rows above it"]] : [];
}

/** A first row that heads the columns with numbers: their positions, or the codes of machines. */
export function numericHeader(body: Body, rows: Int32Array, hasHeader: boolean): Doubts {
  if (rows.length < 2 || rows[0] !== body.start) return [];
  const cells = rowAt(body.grid, rows[0]);
  const texts = filledCells(cells).map((cell) => cellText(cell).trim());
  if (hasHeader) {
    const countsUp = texts.length > 2 && texts.every((text, index) => text === String(index + 1));
    const othersHaveWords = body.textsOf(rows[1]).length > 0;
    return countsUp && othersHaveWords ? [[rows[0], "only numbers the columns"]] : [];
  }
  const isHeading =
    (opensWithLabel(cells) && !opensWithLabel(rowAt(body.grid, rows[1]))) ||
    (rows.length > TELLING_ROWS &&
      body.values.length > 1 &&
      areFar(body, [rows[0]], rows.subarray(1), 20));
  return isHeading ? [[rows[0], "may be a header whose columns go by number"]] : [];
}

/** The values of each row, or most of a lone one's, are more than `factor` times the others' greatest, or as far below the least. */
function areFar(body: Body, strays: number[], others: Int32Array, factor: number): boolean {
  const block = Block.of(body, others);
  return strays.every((row) => {
    const filled = body.filledValues(row);
    if (filled.length === 0) return false;
    const far = filled.filter((column) => {
      const [low, high] = [block.figure("least", column), block.figure("greatest", column)];
      const amount = column.amounts[row];
      const edge = Math.min(high, Math.max(low, amount));
      const gap = Math.abs(amount - edge);
      // Across 0 a ratio says nothing.
      if (amount * edge <= 0) return gap > (high - low) / 4;
      return gap > (factor - 1) * Math.min(Math.abs(amount), Math.abs(edge));
    });
    return factor > 2 || strays.length > 1
      ? far.length === filled.length
      : 2 * far.length >= filled.length;
  });
}
