// The chosen columns as numbers. A cell that is not one is named, never skipped.

import { InputError, type Setting } from "../../base/input-error.js";
import { MAX_VALUE } from "../../models/arguments.js";
import { isSpeed } from "../../models/coaster.js";
import { MILLION, toMillionths } from "../../models/decimals.js";
import { type Cell, cellText, isBlank } from "../../values/cell.js";
import { type DecimalMark, otherMark, parseDuration, parseNumber } from "../../values/numbers.js";
import { grouped, plainNumber, quoted, type TimeUnit } from "../../values/text.js";
import { placeOf, type Reading } from "../grid/grid.js";
import type { Table } from "../table/table.js";
import type { ModelName } from "../table/vocabulary.js";
import { columnLabel, type ValueColumns } from "./choose-columns.js";

interface Rule {
  expected: string;
  accepts(value: number): boolean;
}

const MOST = grouped(MAX_VALUE);
const MARK_NAMES = { ".": "point", ",": "comma" };

export const RULES: Record<ModelName | "rate", Rule> = {
  coaster: { expected: `a whole number from 1 to ${MOST}`, accepts: isSpeed },
  changeover: {
    expected: `a number from -${MOST} to ${MOST}`,
    accepts: (value) => Math.abs(value) <= MAX_VALUE,
  },
  flowshop: {
    expected: `a time from 0 to ${MOST}`,
    accepts: (value) => value >= 0 && value <= MAX_VALUE,
  },
  rate: {
    expected: `a cost from 0 to ${MOST}`,
    accepts: (value) => value >= 0 && value <= MAX_VALUE,
  },
};

export const ROUNDED_NOTE = "Values with more than six decimal places were rounded to six.";

export interface Values {
  first: Float64Array;
  second: Float64Array;
  decimal: DecimalMark;
  /** Set where the file writes durations. */
  unit: TimeUnit | undefined;
}

export function readValues(
  table: Table,
  columns: ValueColumns,
  model: ModelName,
  reading: Reading,
): Values {
  const decimal = reading.decimal ?? findDecimalMark(table, columns, reading.notes);
  const unit = model === "coaster" ? undefined : findTimeUnit(table, columns);
  const rule = RULES[model];
  const [first, second] = columns.map(() => new Float64Array(table.rows.length));
  let isRounded = false;

  const read = (row: number, column: number): number => {
    const cell = table.rows[row][column];
    const value = unit ? durationIn(cell, unit) : numberIn(cell, decimal);
    if (!rule.accepts(value)) {
      const isOtherMark =
        !unit && Number.isNaN(value) && !Number.isNaN(numberIn(cell, otherMark(decimal)));
      let expected = rule.expected;
      if (unit && Number.isNaN(value)) expected = "a duration such as 1:30, like the others";
      if (isOtherMark) expected = `a number with a decimal ${MARK_NAMES[decimal]}, like the others`;
      throw badCell(
        table,
        row,
        column,
        `; expected ${expected}. Correct the value, or remove the row.`,
      );
    }
    const rounded = toMillionths(value) / MILLION;
    isRounded ||= rounded !== value;
    return rounded;
  };
  for (let row = 0; row < table.rows.length; row++) {
    first[row] = read(row, columns[0]);
    second[row] = read(row, columns[1]);
  }
  if (isRounded) reading.notes.push(ROUNDED_NOTE);
  return { first, second, decimal, unit };
}

/** NaN where the cell holds none. */
function numberIn(cell: Cell | undefined, mark: DecimalMark): number {
  if (typeof cell === "number") return cell;
  return typeof cell === "string" ? parseNumber(cell, mark) : Number.NaN;
}

export function durationIn(cell: Cell | undefined, unit: TimeUnit): number {
  const duration = parseDuration(cell);
  if (duration) return duration.seconds / (unit === "minutes" ? 60 : 1);
  return numberIn(cell, ".") === 0 ? 0 : Number.NaN; // 0 is the same in any unit.
}

function badCell(
  table: Table,
  row: number,
  column: number,
  rest: string,
  setting?: Setting,
): InputError {
  const cell = table.rows[row][column];
  const where =
    placeOf(table, row, column) +
    (table.columnLines ? "" : `, column ${columnLabel(table, column)}`);
  const found = isBlank(cell) ? "the cell is empty" : `found ${quoted(cellText(cell).trim())}`;
  return new InputError(`${where}: ${found}${rest}`, setting);
}

function findTimeUnit(table: Table, columns: ValueColumns): TimeUnit | undefined {
  let unit: TimeUnit | undefined;
  let [durations, numbers] = [0, 0];
  for (const row of table.rows) {
    for (const column of columns) {
      const duration = parseDuration(row[column]);
      if (duration) unit = duration.showsSeconds || unit === "seconds" ? "seconds" : "minutes";
      if (duration) durations++;
      else if (row[column] !== "0" && row[column] !== 0) numbers++;
    }
  }
  // In a mix, the rarer kind is reported as the mistake.
  return durations >= numbers ? unit : undefined;
}

/** One mark holds for the whole file. "1.234" reads both ways, so other cells or the separator decide. */
function findDecimalMark(table: Table, columns: ValueColumns, notes: string[]): DecimalMark {
  const usual = table.separator === ";" ? "," : ".";
  const chosen = surveyMarks(table, columns);
  const mark =
    chosen.mark ??
    surveyMarks(
      table,
      table.numeric.filter((column) => !columns.includes(column)),
    ).mark;
  if (mark || !chosen.doubtful) return mark ?? usual;

  const [row, column] = chosen.doubtful;
  const text = cellText(table.rows[row][column]).trim();
  const isUsualMark = text.includes(usual);
  if (table.separator === "," && isUsualMark) return usual;
  if (table.separator === "," || (isUsualMark && table.separator !== "\t")) {
    notes.push(
      `Read ${quoted(text)} on ${placeOf(table, row, column)} as ${plainNumber(parseNumber(text, usual))}, with a decimal ${MARK_NAMES[usual]}.`,
    );
    return usual;
  }
  const readings = [parseNumber(text, "."), parseNumber(text, ",")].map(plainNumber);
  throw badCell(table, row, column, `, which could be ${readings.join(" or ")}.`, "decimal");
}

/** The mark that the first telling cell shows, or else the first cell that reads both ways. */
function surveyMarks(
  table: Table,
  columns: number[],
): { mark?: DecimalMark; doubtful?: [number, number] | undefined } {
  let doubtful: [number, number] | undefined;
  for (let row = 0; row < table.rows.length; row++) {
    for (const column of columns) {
      const cell = table.rows[row][column];
      if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
      const marks = ([".", ","] as const).filter((mark) => !Number.isNaN(parseNumber(cell, mark)));
      if (marks.length === 1) return { mark: marks[0] };
      if (marks.length === 2) doubtful ??= [row, column];
    }
  }
  return { doubtful };
}
