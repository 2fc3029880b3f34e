// What can be seen of a row that may be no job. One cheap pass marks those few, and nothing is decided here.

import { cellText, rowText } from "../../values/cell.js";
import { Form, isValue } from "../../values/meaning.js";
import {
  besides,
  type Concept,
  FIRST_EAST_ASIAN,
  says,
  spellingsOf,
  wordsOf,
} from "../../values/vocabulary.js";
import { rowAt } from "../grid/grid.js";
import type { Body } from "./body.js";
import { type Figure, Tally } from "./tally.js";

/** Words for a summary, each with its figure, and whether no job is ever called just that. */
const LABELS: [Concept, Figure | undefined, isSure: boolean][] = [
  ["total", "sum", true],
  ["average", "mean", true],
  ["maybeTotal", "sum", false],
  ["maybeAverage", "mean", false],
  ["greatest", "greatest", false],
  ["least", "least", false],
  ["otherFigure", undefined, false],
];

export interface Label {
  figure: Figure | undefined;
  isSure: boolean;
  /** The row says nothing else, as in "Grand total". */
  isAlone: boolean;
}

export interface RowFacts {
  row: number;
  /** Where the row's only text has a word for a summary, or it has one beside an empty cell. */
  label: Label | undefined;
  hasValues: boolean;
  isNameless: boolean;
  hasGap: boolean;
  /** No ordinary job follows it. */
  isLast: boolean;
  /** The ordinary jobs next above it, those next below it, and all of them. */
  runs: [above: Tally, below: Tally, all: Tally];
}

export function markRows(body: Body): RowFacts[] {
  const labels = labelledRows(body);
  const marked: RowFacts[] = [];
  const all = new Tally(body);
  let [run, lastJob] = [new Tally(body), -1];
  /** The marked rows just above the run that is growing. */
  let heads: RowFacts[] = [];
  for (let row = body.start; row < body.end; row++) {
    const hasValues = body.hasValues(row);
    const isNameless = body.isNameless(row);
    if (!hasValues || isNameless || labels.has(row) || sumsByFormula(body, row)) {
      const runs: RowFacts["runs"] = [run, run, all];
      const facts = { row, label: labels.get(row), hasValues, isNameless, runs };
      marked.push({ ...facts, hasGap: body.hasGap(row), isLast: false });
      heads.push(marked[marked.length - 1]);
      continue;
    }
    if (heads.length > 0 || body.isApart(row)) run = new Tally(body);
    for (const { runs } of heads) runs[1] = run;
    if (heads.length > 0) heads = [];
    run.add(row);
    all.add(row);
    lastJob = row;
  }
  for (const facts of marked) facts.isLast = facts.row > lastJob;
  return marked;
}

function labelledRows(body: Body): Map<number, Label> {
  const spellings = LABELS.flatMap(([concept]) => spellingsOf(concept));
  // One search of the whole text finds the rows to look at. It lets any accent stand for any other.
  const [spaced, joined] = [false, true].map((isJoined) =>
    spellings.filter((word) => word >= FIRST_EAST_ASIAN === isJoined).join("|"),
  );
  const pattern = new RegExp(
    `(?<![a-z]|\\d )(${spaced})(?![a-z])|${joined}|m[eé]dia|maximo|minimo`,
    "gi",
  );
  const labels = new Map<number, Label>();
  for (const row of body.grid.cells.rowsWith(pattern)) {
    const label = row >= body.start && labelOf(body, row);
    if (label) labels.set(row, label);
  }
  return labels;
}

function labelOf(body: Body, row: number): Label | undefined {
  const texts = body.textsOf(row);
  const words = besides(texts.flatMap(wordsOf), "grand");
  const [concept, figure, isSure = false] = LABELS.find(([each]) => says(words, each)) ?? [];
  if (!concept || !(texts.length === 1 || (isSure && body.hasGap(row)))) return undefined;
  const hasId = body.labels.some((column) =>
    /^\d+$/.test(cellText(body.grid.cells.at(row, column))),
  );
  const isWord =
    words.length === 1 && (words[0] < FIRST_EAST_ASIAN || spellingsOf(concept).includes(words[0]));
  return { figure, isSure, isAlone: isWord && !hasId };
}

export function sumsByFormula(body: Body, row: number): boolean {
  if (body.grid.kind !== "workbook") return false;
  const cells = body.filledValues(row).map(({ index }) => body.grid.cells.at(row, index));
  return (
    2 * cells.filter((cell) => typeof cell === "object" && cell.sumsColumn).length > cells.length
  );
}

/** Whether its values are this figure of some run of jobs: at least `rows` of them, in at least `columns`. */
export function isFigureOf(
  { row, runs }: RowFacts,
  figure: Figure,
  rows: number,
  columns = 1,
): boolean {
  return runs.some((run) => run.count >= rows && run.matches(row, figure) >= columns);
}

/** To repeat one value of one row is chance. Two rows, or two columns, are more. */
export function addsUp(facts: RowFacts): boolean {
  return isFigureOf(facts, "sum", 2) || isFigureOf(facts, "sum", 1, 2);
}

export function isBlankUnderValues({ values }: Body, row: number): boolean {
  return values.every(({ forms }) => forms[row] === Form.Blank);
}

export function isZeros({ values }: Body, row: number): boolean {
  return values.every(
    ({ forms, amounts }) => amounts[row] === 0 && forms[row] !== Form.Uncalculated,
  );
}

/** Words, and no value or mark for a missing one. */
export function isProse(body: Body, row: number): boolean {
  const forms = body.values.map(({ forms }) => forms[row]);
  // Spaces split a sentence into cells, and any number in it may fall under a column.
  if (body.grid.kind === "spaces" && forms.some(isValue) && !forms.every(isValue))
    return !!body.textsOf(row)[0]?.includes(" ");
  return !forms.some(isValue) && !forms.includes(Form.Placeholder);
}

export function repeatsHeader(
  { grid, heading }: Pick<Body, "grid" | "heading">,
  row: number,
): boolean {
  const text = rowText(rowAt(grid, row));
  for (let header = heading.top; header < heading.bodyStart; header++)
    if (text === rowText(rowAt(grid, header))) return true;
  return false;
}

/** Other words over every column of values, after a blank row and perhaps a title. */
export function headsAnotherTable(body: Body, row: number): boolean {
  const words = body.values.map(({ index }) => cellText(body.grid.cells.at(row, index)));
  return (
    (body.isApart(row) || (body.isApart(row - 1) && !body.hasValues(row - 1))) &&
    body.values.some(({ forms }) => forms[row] === Form.Text) &&
    new Set(words).size === words.length &&
    body.hasValues(row + 1)
  );
}
