// What one cell of a column of due dates says. The first rule that fits decides.

import { type Cell, cellText } from "../../values/cell.js";
import { dateText, secondsOfSerial } from "../../values/dates.js";
import { amountWith, Form, meaningOf } from "../../values/meaning.js";
import { formatParts } from "../../values/number-format.js";
import type { DecimalMark } from "../../values/numbers.js";
import { halfWidth } from "../../values/text.js";
import { readDay, readTimeOfDay, type WrittenDay } from "../../values/written-dates.js";
import { isNoDate, isUrgent } from "./column.js";

/** A spreadsheet's numbers for the first days of 2020 and 2100, and for the last of 9999. */
const SERIALS = { from: 43_831, until: 73_051, never: 2_958_465 };
const ZONE = /\s*(z|(utc|gmt)?[-+]\d\d?(:?\d\d)?|\b(utc|gmt|[a-z]{1,3}t))$/i;
/** "6" may be a rank, "6.30" a date and "6 h" a length of time. */
const CLOCK_SIGN = /:|\dh\d|[ap]\.?m|uhr/i;

/** `time` is in seconds from midnight. */
export type DueCell =
  | { kind: "never" | "urgent" }
  | { kind: "time"; time: number }
  | { kind: "day"; day: WrittenDay; time: number | undefined };

type Rule = (text: string, cell: Cell, decimal: DecimalMark) => DueCell | undefined;

/** Each has its name in docs/due-dates.md. */
export const DUE_RULES: { name: string; read: Rule }[] = [
  {
    name: "No date",
    read(text, cell) {
      const isNone = /^0([.,]0+)?$/.test(text) || Math.floor(Number(text)) === SERIALS.never;
      return isNone || isNoDate(cell) ? { kind: "never" } : undefined;
    },
  },
  { name: "Urgent", read: (text) => (isUrgent(text) ? { kind: "urgent" } : undefined) },
  {
    name: "A time alone",
    read(text) {
      const time = CLOCK_SIGN.test(halfWidth(text)) ? timeIn(halfWidth(text)) : Number.NaN;
      return time >= 0 ? { kind: "time", time } : undefined;
    },
  },
  {
    name: "A serial number",
    read(_, cell, decimal) {
      const { form, amount, unit } = meaningOf(cell);
      const serial =
        form >= Form.Number && form < Form.TwoParts && !unit
          ? amountWith(decimal, form, amount)
          : 0;
      if (!(serial >= SERIALS.from && serial < SERIALS.until)) return undefined;
      return dayIn(dateText(Math.round(secondsOfSerial(serial))).slice(0, serial % 1 ? 19 : 10));
    },
  },
  {
    name: "A date",
    read(text, cell) {
      // A workbook's midnight is only in its format.
      const showsClock = typeof cell === "object" && formatParts(cell.format).hasClock;
      return dayIn(text, showsClock ? 0 : undefined);
    },
  },
];

export function readDueCell(cell: Cell, decimal: DecimalMark): DueCell | undefined {
  const text = cellText(cell).trim();
  for (const { read } of DUE_RULES) {
    const found = read(text, cell, decimal);
    if (found) return found;
  }
  return undefined;
}

function timeIn(text: string): number {
  return readTimeOfDay(text.replace(ZONE, "").replace(/(?<=:\d\d:\d\d),/, "."));
}

function dayIn(text: string, untimed?: number): DueCell | undefined {
  const day = readDay(text);
  const time = day?.time ? timeIn(day.time) : untimed;
  return day && !Number.isNaN(time) ? { kind: "day", day, time } : undefined;
}
