// The rows under the header, as the rules on rows see them: their values, names and blank lines.

import { cellText, isBlank } from "../../values/cell.js";
import { LETTER, LETTERS } from "../../values/letters.js";
import { amountWith, Form, isValue } from "../../values/meaning.js";
import type { DecimalMark } from "../../values/numbers.js";
import { type Grid, isAfterBlank, rowAt } from "../grid/grid.js";
import type { Column } from "./column.js";
import { isWord } from "./header.js";
import { loneUnit } from "./header-words.js";
import type { Profile } from "./profiles.js";

const NAMING = new RegExp(`[${LETTERS}\\d]`);

export interface ValueColumn extends Pick<Column, "forms" | "amounts"> {
  index: number;
}

export class Body {
  readonly grid: Grid;
  readonly start: number;
  readonly end: number;
  /** The columns in which most rows have a value. */
  readonly values: ValueColumn[];
  /** The columns in which most rows have a name or an id. */
  readonly labels: number[];
  private readonly isDoubleSpaced: boolean;

  constructor(grid: Grid, start: number, profiles: Profile[], mark: DecimalMark) {
    this.grid = grid;
    this.start = start;
    this.end = grid.cells.height;
    const usual = profiles.filter(({ isOurs, filled }) => !isOurs && filled >= 0.5);
    const numeric = usual.filter(({ column }) => column);
    const values = numeric.some(({ isId }) => !isId)
      ? numeric.filter(({ isId }) => !isId)
      : numeric;
    this.values = values.flatMap(({ index, column }) =>
      column ? [{ index, forms: column.forms, amounts: amountsWith(mark, column) }] : [],
    );
    this.labels = usual
      .filter((each) => !values.includes(each) && !each.holdsUnits)
      .map(({ index }) => index);
    const last = Math.min(this.end, start + 20);
    let gaps = 0;
    for (let row = start + 1; row < last; row++) gaps += Number(isAfterBlank(grid, row));
    this.isDoubleSpaced = gaps > 1 && gaps === last - start - 1;
  }

  hasValues(row: number): boolean {
    for (const { forms } of this.values) if (isValue(forms[row])) return true;
    return false;
  }

  isZeros(row: number): boolean {
    for (const { amounts } of this.values) if (amounts[row] !== 0) return false;
    return (
      this.hasValues(row) && this.values.every(({ forms }) => forms[row] !== Form.Uncalculated)
    );
  }

  filledValues(row: number): ValueColumn[] {
    return this.values.filter(({ forms }) => isValue(forms[row]));
  }

  isSetOff(row: number): boolean {
    return !this.isDoubleSpaced && isAfterBlank(this.grid, row);
  }

  /** Without a name where the others have one. In a table of values alone, with a value missing. */
  isNameless(row: number): boolean {
    const { labels, values, grid } = this;
    if (labels.length === 0) return values.some(({ forms }) => forms[row] === Form.Blank);
    for (const column of labels)
      if (NAMING.test(cellText(grid.cells.at(row, column)))) return false;
    return true;
  }

  lacksALabel(row: number): boolean {
    return this.labels.some((column) => isBlank(this.grid.cells.at(row, column)));
  }

  /** Its cells that hold words, but for units. */
  textsOf(row: number): string[] {
    return rowAt(this.grid, row)
      .filter(isWord)
      .map(cellText)
      .filter((text, index) => LETTER.test(text) && (index === 0 || !loneUnit(text)));
  }
}

function amountsWith(mark: DecimalMark, { forms, amounts }: Column): Float64Array {
  if (!forms.includes(mark === "." ? Form.CommaOrThousands : Form.PointOrThousands)) return amounts;
  return amounts.map((amount, row) => amountWith(mark, forms[row], amount) || amount);
}
