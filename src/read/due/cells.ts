// What one cell of a column of due dates says. The first rule that fits decides.

import type { Options } from "../../base/options.js";
import { weekdayReadings } from "../../values/calendar-names.js";
import { type Cell, cellText } from "../../values/cell.js";
import { dateText, SECONDS_A_DAY, secondsOfSerial } from "../../values/dates.js";
import { amountWith, Form, meaningOf } from "../../values/meaning.js";
import { formatParts } from "../../values/number-format.js";
import type { DecimalMark } from "../../values/numbers.js";
import { halfWidth } from "../../values/text.js";
import { folded, says, saysOnly, wordsOf } from "../../values/vocabulary.js";
import { readDay, readTimeOfDay, type WrittenDay } from "../../values/written-dates.js";
import { isNoDate, isUrgent } from "../column/distinct.js";

/** A spreadsheet's numbers for the first days of 2020 and 2100, and for the last of 9999. */
const SERIALS = { from: 43_831, until: 73_051, never: 2_958_465 };
/** The Persian, Hijri and Buddhist calendars are in these years. */
const FAR_YEAR = /(?<![\d:+])(1[34]|2[56])\d\d(?![\d:])/;
const NAMED_ZONE =
  /\s*(?<![a-z])(z|(utc|gmt)( ?[-+]\d\d?(:?\d\d)?)?|[ecmp][sd]?t|[cew]es?t|mes?z|[bijk]st|ae[sd]t|msk|sgt|hkt)$/i;
/** After a plus sign, seconds or a T. Elsewhere, "07:00-09:00" is a window. */
const OFFSET = /\s*\+\d\d:?\d\d$|(?<=(\d:\d\d:\d\d([.,]\d+)?|\dT\d\d:\d\d))\s*[-+]\d\d(:?\d\d)?$/i;
const WINDOW_SIGN =
  /\s*(?:[-‐-―−~〜]|\.\.+)\s*|\s(?:to|until|till|bis|a|al|à|au|até|tot|do|до|по)\s/gi;
const WEEK = /^(?:(\d{4})\W?)?(\D*?)(\d\d?)(?:[-/. ,]+(\d{4})|\/(\d\d))?(\D*)$/;
const LONGEST = 80;
/** "6" may be a rank, "6.30" a date and "6 h" a length of time. */
const CLOCK_SIGN = /:|\dh\d|[ap]\.?m|uhr/i;

/** `time` is in seconds from midnight. Where a window runs into the next day, it is over 24 hours. */
export type DueCell = (
  | { kind: "never" | "urgent" | "far year" }
  | { kind: "time"; time: number }
  | { kind: "day"; day: WrittenDay; time: number | undefined }
  | { kind: "weekday"; name: string; time: number | undefined }
  | { kind: "week"; week: number; year: number | undefined }
) & { hasZone?: boolean };

type Settings = Pick<Options, "undated" | "urgent"> & { decimal: DecimalMark };
type Rule = (text: string, cell: Cell, settings: Settings) => DueCell | undefined;

/** Each has its name in docs/due-dates.md. */
export const DUE_RULES: { name: string; read: Rule }[] = [
  {
    name: "A word of yours",
    read(text, _, { undated = [], urgent = [] }) {
      const isIt = (word: string): boolean => isWord(text) && wordKey(word) === wordKey(text);
      if (undated.some(isIt)) return { kind: "never" };
      return urgent.some(isIt) ? { kind: "urgent" } : undefined;
    },
  },
  {
    name: "Another calendar",
    read: (text) =>
      FAR_YEAR.test(text.replace(OFFSET, "")) && readDay(text)?.hasYear
        ? { kind: "far year" }
        : undefined,
  },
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
      const time = timeIn(text);
      return time >= 0 && CLOCK_SIGN.test(text) ? { kind: "time", time } : undefined;
    },
  },
  {
    name: "A serial number",
    read(_, cell, { decimal }) {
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
  {
    name: "A weekday",
    read(text) {
      const [, before, name, after] =
        /^(\d.*\s)?([^\d\s,]+(?: ?\(.\))?)[\s,]*(?:(?:at|um) )?(\d.*)?$/.exec(text) ?? [];
      const clock = (before ?? after)?.trim().replace(/,$/, "");
      const time =
        clock === undefined ? undefined : CLOCK_SIGN.test(clock) ? timeIn(clock) : Number.NaN;
      const isOne =
        name && !(before && after) && !Number.isNaN(time) && weekdayReadings([name]).length > 0;
      return isOne ? { kind: "weekday", name, time } : undefined;
    },
  },
  {
    name: "A week",
    read(text) {
      const [, first, before = "", number, last, short, after = ""] = WEEK.exec(text) ?? [];
      const year = Number(first ?? last ?? `20${short}`) || undefined;
      const week = Number(number);
      // A sign alone stands before the number: "12 s" is no week.
      const isSaid =
        saysOnly(wordsOf(`${before} ${after}`), "week", "weekSign") &&
        (!!before || says(wordsOf(after), "week"));
      const isLength = /^\s*(weeks?|wks?)\.?$/i.test(after) && !before;
      return isSaid && !isLength && week >= 1 && week <= 53
        ? { kind: "week", week, year }
        : undefined;
    },
  },
  {
    name: "A window",
    read(text, _, settings) {
      for (const { 0: sign, index } of text.matchAll(WINDOW_SIGN)) {
        const end = windowEnd(text.slice(0, index), text.slice(index + sign.length), settings);
        if (end) return end;
      }
      return undefined;
    },
  },
];

/** A cell with a digit in it is never taken for a word: it is likely to be a date that was mistyped. */
export const isWord = (text: string): boolean => !/\p{Nd}|^#NOT CALCULATED$/u.test(text);
export const wordKey = (word: string): string => folded(word).trim().replace(/\s+/g, " ");

export function readDueCell(
  cell: Cell,
  settings: Settings,
  rules = DUE_RULES,
): DueCell | undefined {
  const written = halfWidth(cellText(cell)).trim();
  if (written.length > LONGEST && !isWord(written)) return undefined;
  const text = /\d(:\d\d|\s*[ap]\.?m)/i.test(written)
    ? written.replace(NAMED_ZONE, "").replace(OFFSET, "")
    : written;
  for (const { read } of rules) {
    const found = read(text, cell, settings);
    if (found) return { ...found, hasZone: text !== written };
  }
  return undefined;
}

const timeIn = (text: string): number => readTimeOfDay(text.replace(/(?<=:\d\d:\d\d),/, "."));

function dayIn(text: string, untimed?: number): DueCell | undefined {
  const day = readDay(text);
  const time = day?.time ? timeIn(day.time) : untimed;
  return day && !Number.isNaN(time) ? { kind: "day", day, time } : undefined;
}

/** Either end may leave out what the other says, as in "3-5 March", "KW 11-12" and "2 March 07:00-09:00". */
function windowEnd(opens: string, closes: string, settings: Settings): DueCell | undefined {
  const [from, to] = [opens, closes].map((text) =>
    readDueCell(text, settings, DUE_RULES.slice(0, -1)),
  );
  if (from?.kind === "week" && /^\d\d?$/.test(closes))
    return Number(closes) > from.week && Number(closes) <= 53
      ? { ...from, week: Number(closes) }
      : undefined;
  if (!to || to.kind === "never" || to.kind === "urgent") return undefined;
  const isShort = /^\d\d?\.?$/.test(opens) && (to.kind === "time" || /[^\d\s/-]/.test(closes));
  if (
    isShort ||
    to.kind === "far year" ||
    (from?.kind === to.kind && !(to.kind === "time" && isAfternoon(from, closes)))
  )
    return to;
  if (
    to.kind !== "time" ||
    !(from?.kind === "day" || from?.kind === "weekday") ||
    isAfternoon(from, closes)
  )
    return undefined;
  return { ...from, time: to.time + (to.time < (from.time ?? 0) ? SECONDS_A_DAY : 0) };
}

/** "9:00-5:00" ends in the afternoon or at night, and nothing says which. */
function isAfternoon(from: DueCell | undefined, closes: string): boolean {
  const opens = (from && "time" in from && from.time) || 0;
  return (
    /^[1-9]\d?:\d\d$/.test(closes) && opens <= SECONDS_A_DAY / 2 + 3600 && timeIn(closes) < opens
  );
}
