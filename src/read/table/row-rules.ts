// Which rows are no jobs. A row is left out only on its own word, its label or its formula; arithmetic
// alone only asks. The rules are tried in order, and the first that finds a row decides it.

import { filledCells, trimmedTexts } from "../../values/cell.js";
import { rowAt, rowsOnLines } from "../grid/grid.js";
import { blockSums, TELLING_ROWS } from "./block-sums.js";
import type { Body } from "./body.js";
import { opensWithLabel } from "./header.js";
import * as seen from "./row-facts.js";
import { RowKind, rowsOfKind } from "./row-kinds.js";
import { Tally } from "./tally.js";

/** Settings and notes around a table take a few rows. */
const MOST_STRAY_ROWS = 5;

interface Scene {
  body: Body;
  marked: seen.RowFacts[];
  /** What each row is so far. */
  kinds: Uint8Array;
}

export interface RowRule {
  /** As docs/files.md has it. */
  name: string;
  kind: RowKind;
  /** For a question: what follows the row's text. */
  reason?: string;
  find(scene: Scene): Iterable<number>;
}

const where = (test: (facts: seen.RowFacts, scene: Scene) => unknown): RowRule["find"] =>
  function* (scene) {
    for (const facts of scene.marked)
      if (scene.kinds[facts.row] === RowKind.Job && test(facts, scene)) yield facts.row;
  };

const summary = (name: string, find: RowRule["find"]): RowRule => ({
  name,
  kind: RowKind.Summary,
  find,
});
const doubt = (name: string, reason: string, find: RowRule["find"]): RowRule => ({
  name,
  kind: RowKind.Doubtful,
  reason,
  find,
});

export const SECOND_HEADER = doubt(
  "Second header",
  "is a header again, so a second table may begin there",
  where(
    ({ row, hasValues }, { body }) =>
      !hasValues && (seen.repeatsHeader(body, row) || seen.headsAnotherTable(body, row)),
  ),
);
export const NO_VALUES = doubt(
  "No values",
  "has no values",
  where(({ row }, { body }) => seen.isBlankUnderValues(body, row)),
);

export const ROW_RULES: RowRule[] = [
  summary(
    "Formula",
    where(({ row }, { body }) => seen.sumsByFormula(body, row)),
  ),
  summary(
    "Plain label",
    where(({ label, runs }) => label?.isSure && label.isAlone && runs[2].count > 0),
  ),
  summary(
    "Label that adds up",
    where((facts) => {
      const isSureSum = facts.hasGap
        ? seen.addsUp(facts)
        : facts.isLast && seen.isFigureOf(facts, "sum", TELLING_ROWS, 2);
      return facts.label?.figure === "sum" && isSureSum;
    }),
  ),
  summary(
    "Nameless total",
    where(
      (facts) => facts.isNameless && facts.isLast && seen.isFigureOf(facts, "sum", TELLING_ROWS),
    ),
  ),
  summary(
    "Figure under a total",
    where((facts, { kinds }) => {
      const { row, label, isLast } = facts;
      const isUnder = isLast && kinds[row - 1] === RowKind.Summary;
      return isUnder && label?.isAlone && label.figure && seen.isFigureOf(facts, label.figure, 2);
    }),
  ),
  { name: "Footnote", kind: RowKind.Footnote, find: footnotes },
  SECOND_HEADER,
  doubt("Numbered header", "may be a header whose columns go by number", numberedHeader),
  NO_VALUES,
  doubt("Struck through", "is struck through", ({ body, kinds }) =>
    rowsOnLines(body.grid, jobsIn(kinds), body.grid.struckLines),
  ),
  doubt("Named like a summary", "is named like a summary or a setting", where(mayBeSummary)),
  doubt(
    "Nameless",
    "has no name",
    where((facts, { body }) => {
      const { row, isNameless, hasValues, isLast, runs } = facts;
      const isOdd =
        isLast || seen.isZeros(body, row) || seen.addsUp(facts) || runs[2].excludes(row);
      return isNameless && hasValues && isOdd;
    }),
  ),
  doubt("Under the total", "stands under the table's total", underTheTotal),
  doubt("Apart", "stands apart, with values outside those of the other rows", strays),
  doubt("Sum of its block", "equals the sum of the rows next to it", ({ body, kinds }) =>
    blockSums(body, jobsIn(kinds)),
  ),
];

/** Marks the rows in `kinds`, and gives the rule that put each doubtful one in doubt. */
export function applyRowRules(body: Body, kinds: Uint8Array): Map<number, RowRule> {
  const doubts = new Map<number, RowRule>();
  if (body.values.length === 0) return doubts;
  const scene = { body, kinds, marked: seen.markRows(body) };
  for (const rule of ROW_RULES) {
    for (const row of rule.find(scene)) {
      kinds[row] = rule.kind;
      if (rule.kind === RowKind.Doubtful) doubts.set(row, rule);
    }
  }
  return doubts;
}

const jobsIn = (kinds: Uint8Array): Int32Array => rowsOfKind(kinds, RowKind.Job);

function mayBeSummary(facts: seen.RowFacts, { kinds }: Scene): boolean {
  const { row, label, hasValues, hasGap, isLast, runs } = facts;
  if (!label || !hasValues) return false;
  const { figure, isSure, isAlone } = label;
  const [above, , all] = runs;
  const fits = (run: Tally): boolean =>
    !!figure && run.matches(row, figure, isSure) * run.count > 1;
  if (isSure) return hasGap || runs.some(fits) || all.excludes(row);
  if (isLast && isAlone && kinds[row - 1] !== RowKind.Job) return true;
  // A job called "Max" or "Soma" is met in any place, and may be the least of all, which no maximum or sum is.
  const isAtAnEnd = isLast || above.count === 0;
  return (
    (isAtAnEnd && (fits(all) || all.excludes(row, figure))) ||
    (figure === "sum" && seen.addsUp(facts))
  );
}

/** Text at the foot, from a blank row or a summary on. */
function footnotes({ body, kinds }: Scene): number[] {
  const foot: number[] = [];
  let count = 0;
  for (let row = body.end - 1; row > body.start; row--) {
    if (kinds[row] !== RowKind.Summary && !seen.isProse(body, row)) break;
    if (kinds[row] === RowKind.Job) foot.push(row);
    if (body.isApart(row) || kinds[row - 1] === RowKind.Summary) count = foot.length;
  }
  return foot.slice(0, count);
}

/** "1, 2, 3" under the header, or with no header, a first row such as "Job, 4100, 4200". */
function numberedHeader({ body }: Scene): number[] {
  const [first, second] = [0, 1].map((offset) => rowAt(body.grid, body.start + offset));
  const texts = trimmedTexts(filledCells(first));
  const countsUp = texts.length > 2 && texts.every((text, index) => text === String(index + 1));
  const isHeader = body.heading.titles
    ? countsUp && body.textsOf(body.start + 1).length > 0
    : body.labels.length > 0 &&
      second.length > 0 &&
      opensWithLabel(first) &&
      !opensWithLabel(second);
  return isHeader ? [body.start] : [];
}

/** The few rows under a table's only summaries. */
function underTheTotal({ kinds }: Scene): Int32Array {
  const [summaries, jobs] = [rowsOfKind(kinds, RowKind.Summary), jobsIn(kinds)];
  const last = summaries[summaries.length - 1];
  const under = last - summaries[0] < summaries.length ? jobs.filter((row) => row > last) : jobs;
  return isFew(under, jobs) ? under : new Int32Array(0);
}

/** The first or the last block, where it is short, and all its rows lie outside the range of the others. */
function strays({ body, kinds }: Scene): number[] {
  const jobs = jobsIn(kinds);
  const blocks = body.blocksOf(jobs);
  return [blocks[0], blocks[blocks.length - 1]].flatMap((end, isLast) => {
    if (blocks.length < 2 || !isFew(end, jobs)) return [];
    const others = new Tally(
      body,
      isLast ? jobs.subarray(0, -end.length) : jobs.subarray(end.length),
    );
    return end.every((row) => others.excludes(row)) ? [...end] : [];
  });
}

function isFew(some: Int32Array, jobs: Int32Array): boolean {
  return (
    some.length <= MOST_STRAY_ROWS &&
    3 * some.length <= jobs.length + 1 &&
    jobs.length > TELLING_ROWS
  );
}
