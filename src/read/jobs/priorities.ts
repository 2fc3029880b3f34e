// Which jobs run before which: a column of priorities or due days, and the jobs that are put first or last.

import { InputError, type Note, type ReadOptions } from "../../base/input-error.js";
import { cellText } from "../../values/cell.js";
import { amountWith, Form, isDuration } from "../../values/meaning.js";
import type { DecimalMark } from "../../values/numbers.js";
import { listed, quoted } from "../../values/text.js";
import { trimmedAt } from "../grid/grid.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { readDays } from "./due-days.js";
import type { Pins } from "./named-jobs.js";
import { cellPlace } from "./values.js";

/** Beyond any number in a column, so blanks and pinned jobs can go around those. */
const FAR = 2 ** 50;

export interface Priorities {
  /** For each job. Lower runs first. */
  ranks: Float64Array;
  column: Profile | undefined;
  /** Where that holds dates: when each job's day begins, in seconds from 1970. NaN for a blank. */
  days: Float64Array | undefined;
  pins: Pins;
}

export function readPriorities(
  table: Table,
  column: Profile | undefined,
  pins: Pins,
  options: ReadOptions & { decimal: DecimalMark },
): { priorities?: Priorities; notes: Note[] } {
  if (!column && options.priorityOrder) {
    throw new InputError("an order of priorities is given, but not their column.", {
      setting: "priority",
    });
  }
  if (!column && pins.size === 0) return { notes: [] };
  const dated = column && !column.readings ? readDays(table, column, options) : undefined;
  let values: Float64Array = dated?.days ?? new Float64Array(table.jobs.length);
  if (column && options.priorityOrder) values = placesIn(options.priorityOrder, table, column);
  else if (column && !dated) values = numbersIn(table, column, options.decimal);

  const ranks = values.map((value) => (Number.isNaN(value) ? FAR : value));
  [...pins].forEach(([job, end], place) => {
    ranks[job] = (end === "first" ? -2 : 2) * FAR + place;
  });
  return { priorities: { ranks, column, days: dated?.days, pins }, notes: dated?.notes ?? [] };
}

function textsOf({ grid, jobs }: Table, { index }: Profile): string[] {
  return Array.from(jobs, (row) => trimmedAt(grid, row, index));
}

function numbersIn(table: Table, column: Profile, decimal: DecimalMark): Float64Array {
  const { readings, kind } = column;
  if (!readings && kind !== "empty") {
    const words = [...new Set(textsOf(table, column))].filter(Boolean).map(quoted);
    const message = `${describe([column])} holds words, so their order is needed: ${listed(words)}.`;
    throw new InputError(message, { setting: "priorityOrder" });
  }
  return Float64Array.from(table.jobs, (row) => {
    const form = readings?.forms[row] ?? Form.Blank;
    if (!readings || form === Form.Blank) return Number.NaN;
    const isAlike = form >= Form.Number && isDuration(form) === (kind === "duration");
    const value = amountWith(decimal, form, readings.amounts[row]);
    if (isAlike && Math.abs(value) < FAR) return value;
    const found = quoted(cellText(table.grid.cells.at(row, column.index)));
    throw new InputError(
      `${cellPlace(table, row, column)}: found ${found}; expected a number like the others, or nothing. Correct it, or give the order of the values.`,
      { setting: "priorityOrder" },
    );
  });
}

function placesIn(order: string[], table: Table, column: Profile): Float64Array {
  // "1.0" and "1" are one value, and so are "High" and "high".
  const keyOf = (text: string): string =>
    text
      .trim()
      .toLowerCase()
      .replace(/^(\d+)[.,]0+$/, "$1");
  const places = new Map<string, number>();
  for (const value of order.filter(keyOf)) {
    if (places.has(keyOf(value)))
      throw new InputError(`${quoted(value)} stands twice in the order of priorities. Remove one.`);
    places.set(keyOf(value), places.size);
  }
  const texts = textsOf(table, column);
  const missing = [...new Set(texts.filter((text) => text && !places.has(keyOf(text))))];
  if (missing.length === 0)
    return Float64Array.from(texts, (text) => places.get(keyOf(text)) ?? Number.NaN);
  const place = cellPlace(table, table.jobs[texts.indexOf(missing[0])], column);
  throw new InputError(
    `${place}: the order of priorities lacks ${listed(missing.map(quoted))}. List every value, from first to last.`,
  );
}
