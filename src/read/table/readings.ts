// A column's cells, read once, in flat arrays that go by the grid's rows.

import type { Cell } from "../../values/cell.js";
import { Form, isValue, meaningOf } from "../../values/meaning.js";
import type { Unit } from "../../values/units.js";
import { TextCells } from "../grid/delimited.js";
import type { Cells } from "../grid/grid.js";

const [COMMA, MINUS, POINT, ZERO] = [44, 45, 46, 48];
/** A double holds this many digits, and their quotient by a power of ten is then rounded rightly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, places) => 10 ** places);

export interface Readings {
  forms: Uint8Array;
  /** 0 where a cell is no value. */
  amounts: Float64Array;
  /** Empty unless some cell states its unit. */
  units: (Unit | undefined)[];
}

export function readColumn(cells: Cells, index: number): Readings {
  const { height } = cells;
  const column: Readings = {
    forms: new Uint8Array(height),
    amounts: new Float64Array(height),
    units: [],
  };
  for (let row = 0; row < height; row++) {
    if (cells instanceof TextCells && scanPlain(cells, row, index, column)) continue;
    const { form, amount, unit } = meaningOf(cells.at(row, index));
    column.forms[row] = form;
    column.amounts[row] = amount;
    if (unit) column.units[row] = unit;
  }
  return column;
}

/** The hot path: digits with at most a minus and a mark go from the text to the arrays, with no string. */
function scanPlain(cells: TextCells, row: number, index: number, column: Readings): boolean {
  if (index >= cells.widthOf(row)) return false;
  const { text, starts } = cells;
  const end = starts[cells.rows[row] + index + 1] - 1;
  let start = starts[cells.rows[row] + index];
  const isNegative = text.charCodeAt(start) === MINUS;
  if (isNegative) start++;
  if (end <= start || end - start > EXACT_DIGITS) return false;

  let digits = 0;
  let markAt = end;
  for (let at = start; at < end; at++) {
    const char = text.charCodeAt(at);
    if ((char ^ ZERO) < 10) digits = 10 * digits + (char ^ ZERO);
    else if (markAt === end && at > start && (char === POINT || char === COMMA)) markAt = at;
    else return false;
  }
  const places = Math.max(0, end - markAt - 1);
  const mayBeThousands = places === 3 && markAt - start <= 3 && text.charCodeAt(start) !== ZERO;
  if (markAt === end) column.forms[row] = Form.Number;
  else if (text.charCodeAt(markAt) === POINT)
    column.forms[row] = mayBeThousands ? Form.PointOrThousands : Form.Point;
  else column.forms[row] = mayBeThousands ? Form.CommaOrThousands : Form.Comma;
  column.amounts[row] = (isNegative ? -digits : digits) / POWERS_OF_TEN[places];
  return true;
}

/** Where at least half of the filled cells are values. */
export function numericColumns(rows: Cell[][]): number[] {
  const balance = new Map<number, number>();
  for (const row of rows) {
    row.forEach((cell, column) => {
      const { form } = meaningOf(cell);
      if (form === Form.Blank || form === Form.Placeholder) return;
      balance.set(column, (balance.get(column) ?? 0) + (isValue(form) ? 1 : -1));
    });
  }
  const numeric = [...balance].filter(([, surplus]) => surplus >= 0);
  return numeric.map(([column]) => column).sort((a, b) => a - b);
}
