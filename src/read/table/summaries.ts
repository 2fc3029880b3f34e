// Rows that say that they sum up others, by a label, a missing name or a formula. They are not jobs.

import { rowAt, sampleOf } from "../grid/grid.js";
import { agrees, Block } from "./blocks.js";
import type { Body } from "./body.js";
import { type Label, labelledRows } from "./summary-labels.js";

/** A summary may cover this many blocks, or else all of them. */
const MOST_BLOCKS = 64;
const MANY_ALIKE = 3;
/** A smaller sum is met by chance too often to prove anything by itself. */
const TELLING_SUM = 20;

export interface Summaries {
  sure: Set<number>;
  /** Labelled and set apart as a summary is, but the arithmetic does not bear it out. */
  suspect: number[];
  labels: Map<number, Label>;
}

export function findSummaries(body: Body): Summaries {
  const labels = labelledRows(body);
  const marked = new Set(labels.keys());
  const sure = new Set<number>();
  for (let row = body.start; row < body.end; row++) {
    if (!body.hasValues(row)) continue;
    if (body.grid.kind === "workbook" && isAggregate(body, row)) sure.add(row);
    if (sure.has(row) || body.isNameless(row)) marked.add(row);
  }

  const { blocks, blocksBefore } = blocksBetween(body, marked);
  const all = blocks.reduce((sum, block) => sum.plus(block), new Block(body));
  let foot = body.end;
  while (foot > body.start && (marked.has(foot - 1) || !body.hasValues(foot - 1))) foot--;
  const isApartAtFoot = (row: number): boolean =>
    row >= foot && (body.isSetOff(row) || sure.has(row - 1));
  const isSaid = (row: number, label?: Label): boolean => {
    if (!label?.isWhole || !label.isFirst || all.count === 0) return false;
    return label.isSure ? label.isAlone || row >= foot : isApartAtFoot(row);
  };

  const addsUp = (row: number, least: number): boolean => {
    const label = labels.get(row);
    const fits = (block: Block): boolean =>
      block.count >= least && (label ? bearsOut(label, block, row) : block.isSummedBy(row, "most"));
    return fits(all) || someRun(blocks, blocksBefore.get(row) ?? 0, fits);
  };
  // Where most rows of one look do not add up, it is just how jobs look here, and the rest do so by chance.
  const looks = [
    [...labels.keys()].filter((row) => !labels.get(row)?.isWhole),
    [...marked].filter((row) => !labels.has(row)),
  ];
  for (const rows of looks.filter((some) => some.length >= MANY_ALIKE)) {
    const sample = sampleOf(Int32Array.from(rows));
    if (2 * sample.filter((row) => addsUp(row, 1)).length < sample.length)
      for (const row of rows) blocksBefore.delete(row);
  }

  // To repeat one row proves nothing, unless the table is known to have summaries.
  for (const least of [2, 1]) {
    for (const row of blocksBefore.keys()) {
      const isTried = least > 1 || sure.size > 0 || rowAt(body.grid, row).includes("*");
      if (!sure.has(row) && isTried && (isSaid(row, labels.get(row)) || addsUp(row, least)))
        sure.add(row);
    }
  }
  const suspect = [...labels].filter(
    ([row, { isSure, isFirst }]) =>
      !sure.has(row) &&
      isFirst &&
      body.hasValues(row) &&
      (isApartAtFoot(row) || (isSure && body.lacksALabel(row))),
  );
  return { sure, suspect: suspect.map(([row]) => row), labels };
}

/** The less that a label says, the more the arithmetic must. */
function bearsOut(
  { figure, isWhole, isFirst, isAlone }: Label,
  block: Block,
  row: number,
): boolean {
  const filled = block.body.filledValues(row);
  if (figure === "sum") {
    const isTelling = filled.every(({ amounts }) => Math.abs(amounts[row]) >= TELLING_SUM);
    const isAnyEnough = isAlone && isTelling && block.count > 1;
    const isEnough = isWhole || isAlone || (isTelling && (isFirst || filled.length > 1));
    return isEnough && block.isSummedBy(row, isAnyEnough ? "any" : "most");
  }
  return (
    (isAlone || (isWhole && figure === "mean")) &&
    block.count > (isWhole && figure === "mean" ? 1 : 2) &&
    filled.length > 0 &&
    filled.every((column) => agrees(column.amounts[row], block.figure(figure, column), 1))
  );
}

/** Whether some run of blocks that ends just above a row, or begins just below it, fits. */
function someRun(blocks: Block[], before: number, fits: (block: Block) => boolean): boolean {
  const above = blocks.slice(Math.max(0, before - MOST_BLOCKS), before).reverse();
  return [above, blocks.slice(before, before + MOST_BLOCKS)].some((side) => {
    let run: Block | undefined;
    return side.some((block) => {
      run = run ? run.plus(block) : block;
      return fits(run);
    });
  });
}

/** The runs of plain rows, which end at a marked row, a blank line or a row of text. */
function blocksBetween(
  body: Body,
  marked: Set<number>,
): { blocks: Block[]; blocksBefore: Map<number, number> } {
  const blocks: Block[] = [];
  const blocksBefore = new Map<number, number>();
  let open: Block | undefined;
  for (let row = body.start; row < body.end && marked.size > 0; row++) {
    if (marked.has(row)) blocksBefore.set(row, blocks.length);
    const isPlain = !marked.has(row) && body.hasValues(row);
    if (!isPlain || body.isSetOff(row)) open = undefined;
    if (!isPlain) continue;
    if (!open) {
      open = new Block(body);
      blocks.push(open);
    }
    open.add(row);
  }
  return { blocks, blocksBefore };
}

function isAggregate(body: Body, row: number): boolean {
  const cells = body.filledValues(row).map(({ index }) => body.grid.cells.at(row, index));
  return (
    2 * cells.filter((cell) => typeof cell === "object" && cell.sumsColumn).length > cells.length
  );
}
