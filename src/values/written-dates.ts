// Days and times of day as people write them. Nothing is decided here: 03/04/26 gets a reading for
// each order of its parts.

import { monthNamed, weekdayReadings } from "./calendar-names.js";
import { yearOf } from "./dates.js";
import { LETTERS } from "./letters.js";
import { halfWidth } from "./text.js";

export const DATE_ORDERS = ["day-first", "month-first", "year-first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A leap year, so that 29 February is a day in it. */
const NO_YEAR = 2000;
const LONGEST = 60;
const TIME =
  /(?:[\s,]+(?:at |um )?|(?<=\d)T)(\d\d?(?::\d\d|\s*[ap]\.?m|h\d\d|\.\d\d(?=\s*(uhr)?$)).*)$/i;
const TIME_OF_DAY = /^(\d\d?)(?:[:.h](\d\d)(?::(\d\d(?:\.\d+)?))?)?\s*(?:([ap])\.?m\.?|h|uhr)?$/i;
const FILLERS = /(?<=\d)(st|nd|rd|th|er|º)\b| (de|of)(?= )|\s*(г\.?|года)$|\s*\([^\d()]+\)$/gi;
const PARTS = new RegExp(
  `^(\\d+|[${LETTERS}]+)[-/., ]*(\\d+|[${LETTERS}]+)(?:(?:[-/., ]+|(?<=\\D))(\\d+))?\\.?$`,
);
const EAST_ASIAN = /^(?:(\d+) ?[年년] ?)?(\d+) ?[月월] ?(\d+) ?[日号일]?$/;
/** Those that are no real day, or that have no signs between their parts. */
const NO_DAY =
  /^(0+[-/.]0+[-/.]0+|(0?0[-/.]0?1|0?1[-/.]0?0)[-/.]1900|1900-01-00|0{8}|99991231|(1753|1900|1970)0101|18991230)([ T].*)?$/;

export interface WrittenDay {
  /** When it begins, in seconds from 1970. NaN for an order that gives no real day. */
  readings: Record<DateOrder, number>;
  hasYear: boolean;
  /** The same for days that are written in the same way. */
  shape: string;
  /** What follows the day. */
  time: string;
}

type Parts = [year: string | undefined, month: string | number | undefined, day: string];

/** Undefined for any other text. */
export function readDay(written: string): WrittenDay | undefined {
  if (written.length > LONGEST) return undefined;
  const text = halfWidth(written).trim();
  const ending = TIME.exec(text);
  const attempts = [
    { day: text.slice(0, ending?.index), time: ending?.[1] ?? "" },
    { day: text, time: "" },
  ];
  for (const attempt of attempts) {
    const day = attempt.day.replace(FILLERS, "");
    const [, weekday, rest = ""] = /^([^\d\s,]+)[\s,]+(.+)/.exec(day) ?? [];
    // "mar 02.03." is a Spanish Tuesday, and "Mar 2 2026" is in March.
    const whole = /^\d+[./]\d/.test(rest) ? undefined : dayIn(day);
    const found = whole ?? dayIn(rest);
    if (found && (whole || weekdayReadings([weekday]).length > 0))
      return { ...found, time: attempt.time };
  }
  return undefined;
}

/** The seconds from midnight to "6:00", "06.30", "6h30", "6" or "2 pm", up to "24:00". NaN for other text. */
export function readTimeOfDay(text: string): number {
  const [, hours, minutes = 0, seconds = 0, half] = TIME_OF_DAY.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const time = 3600 * hour + 60 * Number(minutes) + Number(seconds);
  const isReal = Number(minutes) < 60 && Number(seconds) < 60 && !(half && Number(hours) > 12);
  return isReal && time <= 24 * 3600 ? time : Number.NaN;
}

function dayIn(text: string): Omit<WrittenDay, "time"> | undefined {
  const orders = partsOf(text);
  const [dayFirst, monthFirst = dayFirst, yearFirst = monthFirst] = orders.map(secondsOf);
  if (![dayFirst, monthFirst, yearFirst].some(Number.isFinite)) return undefined;
  return {
    readings: { "day-first": dayFirst, "month-first": monthFirst, "year-first": yearFirst },
    hasYear: orders[0][0] !== undefined,
    shape: text.replace(/\d+/g, ({ length }) => (length > 2 ? "Y" : "n")),
  };
}

/** One way to read the text, or else one for each order. */
function partsOf(text: string): Parts[] {
  const fixed = EAST_ASIAN.exec(text) ?? /^(20\d\d)(\d\d)(\d\d)$/.exec(text);
  if (fixed) return [[fixed[1], fixed[2], fixed[3]]];
  const [, a, b, c] = PARTS.exec(text) ?? [];
  if (a === undefined) return [];
  if (!/\d/.test(a)) return /\d/.test(b) ? [[c, monthNamed(a), b]] : [];
  const isNamed = !/\d/.test(b);
  if (!isNamed && !/^\d+ ?[-/.]/.test(text) && c === undefined) return [];
  const month = isNamed ? monthNamed(b) : b;
  if (a.length === 4) return [[a, month, c]];
  if (isNamed) return [[c, month, a]];
  const orders: Parts[] = [
    [c, b, a],
    [c, a, b],
  ];
  return c === undefined ? orders : [...orders, [a, b, c]];
}

function secondsOf([written, month, day]: Parts): number {
  if (written && written.length !== 2 && written.length !== 4) return Number.NaN;
  const year = Number(written ?? NO_YEAR) + (written?.length === 2 ? 2000 : 0);
  const date = new Date(Date.UTC(year, Number(month) - 1, Number(day)));
  const isReal = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return isReal ? date.getTime() / 1000 : Number.NaN;
}

/** What a database or a spreadsheet writes for no date: zeros, 1970-01-01 or earlier, or the year 9999. */
export function isEmptyDate(text: string): boolean {
  if (NO_DAY.test(text)) return true;
  const day = /(?<!\d)(\d{4})(?!\d)/.test(text) ? readDay(text) : undefined;
  const moments = Object.values(day?.readings ?? {}).filter(Number.isFinite);
  return moments.length > 0 && moments.every((moment) => moment <= 0 || yearOf(moment) === 9999);
}
