// What each column holds, from its header and a sample of its cells.

import { type Cell, cellText, isBlank } from "../../values/cell.js";
import { Form, isDuration, isValue, meaningOf } from "../../values/meaning.js";
import { listed, quoted } from "../../values/text.js";
import type { Dimension, Unit } from "../../values/units.js";
import type { Grid } from "../grid/grid.js";
import { type Column, interpretColumn, numericColumns } from "./column.js";
import type { Heading } from "./header.js";
import {
  dimensionOf,
  headerUnit,
  isPerUnit,
  loneUnit,
  type Purpose,
  purposeOf,
  unitFor,
} from "./header-words.js";
import { ownColumns } from "./own-columns.js";
import { isLabelHeader, type ModelName } from "./vocabulary.js";

export interface Profile {
  index: number;
  /** "" where there is none. */
  title: string;
  kind: "number" | "duration" | "date" | "text" | "empty";
  /** Its cells, where it holds numbers or durations. */
  column: Column | undefined;
  /** The sample's values, rising. */
  amounts: number[];
  /** The share of the sample's rows that fill it. */
  filled: number;
  /** What the header states. */
  headerUnit: Unit | undefined;
  /** That, or else what the cells state. */
  unit: Unit | undefined;
  dimension: Dimension | undefined;
  purpose: Purpose | undefined;
  isPerUnit: boolean;
  /** It names the unit of other columns, row by row. */
  holdsUnits: boolean;
  isId: boolean;
  isHidden: boolean;
  /** An earlier run of ours added it. */
  isOurs: boolean;
}

/** A column whose cells have been interpreted. */
export type Chosen = Profile & { column: Column };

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
  const ours = ownColumns(titles);
  const meanings = spread.map((row) => row.map(meaningOf));
  const valued = meanings.filter((row) => row.some(({ form }) => isValue(form)));
  return Array.from({ length: width }, (_, index) => {
    const [title = "", group = ""] = [titles[index]?.trim(), groups[index]];
    const cells = valued.flatMap((row) => (row[index]?.form ? [row[index]] : []));
    const values = numeric.has(index) ? cells.filter(({ form }) => isValue(form)) : [];
    const stated = headerUnit(title, model) ?? headerUnit(group, model);
    const inUnits = values.filter((value) => value.unit);
    const unit =
      stated ??
      (2 * inUnits.length >= values.length ? unitFor(model, inUnits[0]?.unit) : undefined);
    const texts = spread.map((row) => cellText(row[index]).trim()).filter(Boolean);
    return {
      index,
      title,
      kind: numeric.has(index) ? valueKind(values) : textKind(cells, texts),
      column: numeric.has(index) ? interpretColumn(grid.cells, index) : undefined,
      amounts: values.map(({ amount }) => amount).sort((a, b) => a - b),
      filled: cells.length / valued.length || 0,
      headerUnit: stated,
      unit,
      dimension: unit?.dimension ?? dimensionOf(title),
      purpose: purposeOf(title),
      isPerUnit: [title, group, texts[0] ?? ""].some(isPerUnit),
      holdsUnits: holdsUnits(title, texts),
      isId: isLabelHeader(title) || isCounter(opening, index, numeric.size),
      isHidden: !!grid.hiddenColumns?.has(index),
      isOurs: ours.has(index),
    };
  });
}

export function columnLabel({ title, index }: Profile): string {
  return title ? quoted(title) : String(index + 1);
}

export function describe(columns: Profile[]): string {
  return `column${columns.length > 1 ? "s" : ""} ${listed(columns.map(columnLabel))}`;
}

function valueKind(values: { form: Form }[]): Profile["kind"] {
  return 2 * values.filter(({ form }) => isDuration(form)).length > values.length
    ? "duration"
    : "number";
}

function textKind(cells: { form: Form }[], texts: string[]): Profile["kind"] {
  if (texts.length === 0) return "empty";
  return 2 * cells.filter(({ form }) => form === Form.Date).length > cells.length ? "date" : "text";
}

/** A letter alone is as likely a size or a grade, unless the header says that it is a unit. */
function holdsUnits(title: string, texts: string[]): boolean {
  const units = texts.filter(loneUnit);
  const isSaid = /\b(units?|scale|uom|u\/m|um|unidad(es)?|einheit)\b/i.test(
    title.replaceAll("_", " "),
  );
  return isSaid
    ? units.length > 0
    : units.length === texts.length && units.some((text) => text.length > 1);
}

/** A first column with leading zeros, or that counts up by one. */
function isCounter(opening: Cell[][], column: number, numericCount: number): boolean {
  if (opening.length === 0 || opening[0].slice(0, column).some((cell) => !isBlank(cell)))
    return false;
  const all = opening.map((row) => cellText(row[column]).trim());
  // A summary at the foot has no id.
  const texts = all.slice(0, all.findLastIndex((text) => /\d/.test(text)) + 1);
  if (texts.every((text) => /^\d+$/.test(text)) && texts.some((text) => /^0\d\d/.test(text)))
    return true;
  const from = Number(texts[0]);
  const isLongEnough = texts.length > 2 || (numericCount > 2 && (from === 0 || from === 1));
  return isLongEnough && texts.every((text, index) => text === String(from + index));
}
