// When work begins, as it was typed.

import { InputError } from "../base/input-error.js";
import { dateText } from "../values/dates.js";
import { listed, quoted } from "../values/text.js";
import { type DateOrder, readDay, readTimeOfDay } from "../values/written-dates.js";

const FIRST_MOMENT = Date.UTC(1901, 0) / 1000;

/** Seconds from 1970, where the text is a day and perhaps a time, and has one reading. NaN otherwise. */
export function momentIn(text: string, order?: DateOrder): number {
  const [day, other] = daysIn(text, order);
  const time = readTimeOfDay(readDay(text)?.time || "0");
  return other === undefined && day >= FIRST_MOMENT ? day + time : Number.NaN;
}

export function readMoment(text: string, label: string, order?: DateOrder): number {
  const moment = momentIn(text, order);
  if (!Number.isNaN(moment)) return moment;
  const days = daysIn(text, order).map((day) => dateText(day).slice(0, 10));
  if (days.length > 1) {
    throw new InputError(
      `${label}: the day in ${quoted(text)} could be ${listed(days, "or")}. Write it as one of these.`,
    );
  }
  if (/^\s*\d{4}-\d\d?-\d\d?([ T]+\d\d?(:\d\d){1,2})?\s*$/.test(text)) {
    throw new InputError(
      `${label}: ${quoted(text)} is no real date and time after 1900. Give the year, the month and the day, in that order.`,
    );
  }
  throw new InputError(
    `${label}: found ${text ? quoted(text) : "nothing"}; expected a date with its year and a time with no zone, such as "2026-03-02 06:00".`,
  );
}

/** "2026-03-02T06:00", with seconds and their thousandths where it has any. */
export function momentText(seconds: number): string {
  return new Date(Math.round(1000 * seconds)).toISOString().replace(/(:00)?\.000Z$|Z$/, "");
}

/** The days that the text may mean. Where it may mean several, an order that is given decides. */
export function daysIn(text: string, order?: DateOrder): number[] {
  const day = readDay(text);
  if (!day?.hasYear) return [];
  const days = order && day.readings[order] ? [day.readings[order]] : Object.values(day.readings);
  return [...new Set(days.filter(Number.isFinite))];
}
