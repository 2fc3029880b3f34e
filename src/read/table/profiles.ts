// What each column holds, from its header and a sample of its cells.

import type { ModelName } from "../../base/model-names.js";
import { type Cell, cellText, isBlank } from "../../values/cell.js";
import { Form, isDuration, isValue, type Meaning, meaningOf } from "../../values/meaning.js";
import { listed, quoted } from "../../values/text.js";
import type { Unit } from "../../values/units.js";
import { says, wordsOf } from "../../values/vocabulary.js";
import type { Grid } from "../grid/grid.js";
import { addedColumns } from "./added-columns.js";
import type { Heading } from "./header.js";
import { loneUnit, takeApart, unitFor } from "./header-unit.js";
import { type Said, whatItSays } from "./header-words.js";
import { numericColumns, type Readings, readColumn } from "./readings.js";

export interface Profile extends Said {
  index: number;
  /** "" where there is none. */
  title: string;
  kind: "number" | "duration" | "date" | "text" | "empty";
  /** Its cells, where it holds numbers or durations. */
  readings: Readings | undefined;
  /** The sample's values, rising. */
  amounts: number[];
  /** The share of the sample's rows that fill it. */
  filled: number;
  /** What the header states. `unit` is that, or else what the cells state. */
  headerUnit: Unit | undefined;
  /** It names the unit of other columns, row by row. */
  holdsUnits: boolean;
  isHidden: boolean;
  /** An earlier run of ours added it. */
  isOurs: boolean;
}

/** A column whose cells have been read. */
export type Chosen = Profile & { readings: Readings };

export interface Sample {
  /** The first rows under the header, in order. */
  opening: Cell[][];
  /** Rows from all over the table. */
  spread: Cell[][];
}

export function profileColumns(
  grid: Grid,
  { titles = [], groups = [] }: Heading,
  width: number,
  { opening, spread }: Sample,
  model: ModelName,
): Profile[] {
  const numeric = new Set(numericColumns(spread));
  const ours = addedColumns(titles);
  const meanings = spread.map((row) => row.map(meaningOf));
  const valued = meanings.filter((row) => row.some(({ form }) => isValue(form)));
  return Array.from({ length: width }, (_, index) => {
    const title = titles[index]?.trim() ?? "";
    const cells = valued.flatMap((row) => (row[index]?.form ? [row[index]] : []));
    const values = numeric.has(index) ? cells.filter(({ form }) => isValue(form)) : [];
    const texts = spread.map((row) => cellText(row[index]).trim()).filter(Boolean);
    const kind = kindOf(cells, values, texts);
    const cellUnit = unitFor(model, mostly(values, ({ unit }) => !!unit)?.unit);
    const own = whatItSays(title, model, kind === "duration" ? "time" : cellUnit?.dimension);
    const said = groups[index] ? underGroup(own, whatItSays(groups[index], model)) : own;
    const isCounter = said.sort === "unknown" && countsRows(opening, index, title, numeric.size);
    const holdsUnits = isUnitColumn(title, texts);
    return {
      ...said,
      index,
      title,
      kind,
      readings: numeric.has(index) ? readColumn(grid.cells, index) : undefined,
      amounts: values.map(({ amount }) => amount).sort((a, b) => a - b),
      filled: cells.length / valued.length || 0,
      sort: isCounter && said.role === undefined ? "id" : said.sort,
      headerUnit: said.unit,
      unit: said.unit ?? cellUnit,
      isPerPiece: (holdsUnits ? takeApart(texts[0], model) : said).isPerPiece,
      holdsUnits,
      isHidden: !!grid.hiddenColumns?.has(index),
      isOurs: ours.has(index),
    };
  });
}

/** A column of text is read only once it is chosen, so that its bad cells can be named. */
export function withReadings({ cells }: Grid, profile: Profile, given?: Unit): Chosen {
  return {
    ...profile,
    readings: profile.readings ?? readColumn(cells, profile.index),
    headerUnit: profile.headerUnit ?? given,
    unit: profile.unit ?? given,
  };
}

export function columnLabel({ title, index }: Profile): string {
  return title ? quoted(title) : String(index + 1);
}

export function describe(columns: Profile[]): string {
  return `column${columns.length > 1 ? "s" : ""} ${listed(columns.map(columnLabel))}`;
}

/** "Time (min)" over "Cut" and "Weld" speaks for them, but not for a "Qty" beside them. */
function underGroup(own: Said, group: Said): Said {
  if (![group.sort, "unknown", "set-up"].includes(own.sort) || group.sort === "id") return own;
  return {
    ...own,
    sort: own.sort === "unknown" ? group.sort : own.sort,
    unit: own.unit ?? group.unit,
    isPerPiece: own.isPerPiece || group.isPerPiece,
  };
}

/** The first cell that passes a test, if at least half of them do. */
function mostly(cells: Meaning[], test: (cell: Meaning) => boolean): Meaning | undefined {
  const passing = cells.filter(test);
  return 2 * passing.length >= cells.length ? passing[0] : undefined;
}

function kindOf(cells: Meaning[], values: Meaning[], texts: string[]): Profile["kind"] {
  if (values.length > 0)
    return mostly(values, ({ form }) => isDuration(form)) ? "duration" : "number";
  if (texts.length === 0) return "empty";
  return mostly(cells, ({ form }) => form === Form.Date) ? "date" : "text";
}

/** A letter alone is as likely a size or a grade, unless the header says that it is a unit. */
function isUnitColumn(title: string, texts: string[]): boolean {
  if (texts.length === 0) return false;
  if (says(wordsOf(title), "unit")) return texts.some(loneUnit);
  return texts.every(loneUnit) && texts.some((text) => text.length > 1);
}

/** A first column with leading zeros, or one with no header that counts up by one. */
function countsRows(
  opening: Cell[][],
  column: number,
  title: string,
  numericCount: number,
): boolean {
  if (!opening[0]?.slice(0, column).every(isBlank)) return false;
  const all = opening.map((row) => cellText(row[column]).trim());
  // A summary at the foot has no id.
  const texts = all.slice(0, all.findLastIndex((text) => /\d/.test(text)) + 1);
  if (texts.every((text) => /^\d+$/.test(text)) && texts.some((text) => /^0\d\d/.test(text)))
    return true;
  const from = Number(texts[0]);
  const isLongEnough = texts.length > 2 || (numericCount > 2 && (from === 0 || from === 1));
  return !title && isLongEnough && texts.every((text, index) => text === String(from + index));
}
