// The rows under the header, as the rules on rows see them: their values, names and blank lines.

import { cellText, isBlank } from "../../values/cell.js";
import { LETTER, LETTERS } from "../../values/letters.js";
import { amountWith, Form, isValue } from "../../values/meaning.js";
import type { DecimalMark } from "../../values/numbers.js";
import { type Grid, isAfterBlank, rowAt } from "../grid/grid.js";
import { type Heading, isWord } from "./header.js";
import { loneUnit } from "./header-unit.js";
import type { Profile } from "./profiles.js";
import type { Readings } from "./readings.js";

const NAMING = new RegExp(`[${LETTERS}\\d]`);
/** So many rows show whether a blank line follows every one. */
const SPACING_ROWS = 20;

export interface ValueColumn extends Pick<Readings, "forms" | "amounts"> {
  index: number;
}

export class Body {
  readonly start: number;
  readonly end: number;
  /** The columns in which most rows have a value. */
  readonly values: ValueColumn[];
  /** The columns in which most rows have a name or an id. */
  readonly labels: number[];
  private readonly isDoubleSpaced: boolean;

  constructor(
    readonly grid: Grid,
    readonly heading: Heading,
    profiles: Profile[],
    mark: DecimalMark,
  ) {
    [this.start, this.end] = [heading.bodyStart, grid.cells.height];
    const usual = profiles.filter((each) => !each.isOurs && !each.holdsUnits && each.filled >= 0.5);
    const numeric = usual.filter(({ readings }) => readings);
    const measures = numeric.filter(({ sort }) => sort !== "id");
    const values = measures.length > 0 ? measures : numeric;
    this.values = values.flatMap(({ index, readings }) =>
      readings ? [{ index, forms: readings.forms, amounts: amountsWith(mark, readings) }] : [],
    );
    this.labels = usual.filter((each) => !values.includes(each)).map(({ index }) => index);
    const last = Math.min(this.end, this.start + SPACING_ROWS);
    let gaps = 0;
    for (let row = this.start + 1; row < last; row++) gaps += Number(isAfterBlank(grid, row));
    this.isDoubleSpaced = gaps > 1 && gaps === last - this.start - 1;
  }

  hasValues(row: number): boolean {
    for (const { forms } of this.values) if (isValue(forms[row])) return true;
    return false;
  }

  filledValues(row: number): ValueColumn[] {
    return this.values.filter(({ forms }) => isValue(forms[row]));
  }

  isApart(row: number): boolean {
    return !this.isDoubleSpaced && isAfterBlank(this.grid, row);
  }

  /** The runs of rows that no other row or blank line breaks. */
  blocksOf(rows: Int32Array): Int32Array[] {
    const blocks: Int32Array[] = [];
    for (let from = 0, at = 1; at <= rows.length; at++) {
      if (rows[at] === rows[at - 1] + 1 && !this.isApart(rows[at])) continue;
      blocks.push(rows.subarray(from, at));
      from = at;
    }
    return blocks;
  }

  /** Without a name, where the others have one. */
  isNameless(row: number): boolean {
    for (const column of this.labels)
      if (NAMING.test(cellText(this.grid.cells.at(row, column)))) return false;
    return this.labels.length > 0;
  }

  /** It leaves a column empty that most rows fill. */
  hasGap(row: number): boolean {
    const lacksName = this.labels.some((column) => isBlank(this.grid.cells.at(row, column)));
    return lacksName || this.values.some(({ forms }) => forms[row] === Form.Blank);
  }

  /** Its cells that hold words, but for units. Spaces split one name into several cells. */
  textsOf(row: number): string[] {
    const texts = rowAt(this.grid, row)
      .filter(isWord)
      .map(cellText)
      .filter((text, index) => LETTER.test(text) && (index === 0 || !loneUnit(text)));
    return this.grid.kind === "spaces" && texts.length > 0 ? [texts.join(" ")] : texts;
  }
}

function amountsWith(mark: DecimalMark, { forms, amounts }: Readings): Float64Array {
  if (!forms.includes(mark === "." ? Form.CommaOrThousands : Form.PointOrThousands)) return amounts;
  return amounts.map((amount, row) => amountWith(mark, forms[row], amount) || amount);
}
