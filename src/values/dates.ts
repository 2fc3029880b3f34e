// Wall-clock times, as seconds from 1970. They have no zone and no daylight saving, so only UTC
// arithmetic is used, and the result is the same everywhere.

export const SECONDS_A_DAY = 86_400;
export const FIRST_MONDAY = 4 * SECONDS_A_DAY;
/** The last second of the year 9999, where workbooks and four-digit years end. */
export const LAST_MOMENT = 253_402_300_799;

const SERIAL_OF_1970 = 25_569;
/** Workbooks count a 29 February 1900, which never was. */
const PHANTOM_DAY = 60;

const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|ene|abr|ago|dic)[a-z]{0,7}\\.?";
const DAY = `\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.](\\d\\d){1,2}|\\d\\d?[- ]${MONTH}([- ]\\d{2,4})?`;
const TIME = "\\d\\d?:\\d\\d(:\\d\\d([.,]\\d+)?)?";
const DATE = new RegExp(
  `^((${DAY})([ T,]+${TIME} ?([ap]m|z|[-+]\\d\\d:?\\d\\d)?)?|${TIME} ?[ap]m)$`,
  "i",
);

/** A day, or a time of day with am or pm. Whether 01/02 is in January is not settled here. */
export function isDateText(text: string): boolean {
  return DATE.test(text);
}

export function secondsOfSerial(serial: number): number {
  const days = serial - SERIAL_OF_1970 + (serial >= 1 && serial < PHANTOM_DAY ? 1 : 0);
  return Math.round(days * SECONDS_A_DAY * 100) / 100;
}

/** A workbook's number for "2026-03-02" or "1899-12-31T01:30:00.000". NaN for anything else. */
export function serialOfText(text: string): number {
  const [day, time = "00:00"] = text.trim().split("T");
  const serial = serialOfSeconds(Date.parse(`${day}T${time.replace(/[-+Z].*/, "")}Z`) / 1000);
  return serial >= 1 && serial <= PHANTOM_DAY ? serial - 1 : serial;
}

export function serialOfSeconds(seconds: number): number {
  return seconds / SECONDS_A_DAY + SERIAL_OF_1970;
}

/** "Mon 2 Mar", or "Mon 2 Mar 2026". */
export function dayText(seconds: number, withYear = false): string {
  const [weekday, day, month, year] = new Date(1000 * seconds).toUTCString().split(/,? /);
  return `${weekday} ${Number(day)} ${month}${withYear ? ` ${year}` : ""}`;
}

export function midnightOf(seconds: number): number {
  return SECONDS_A_DAY * Math.floor(seconds / SECONDS_A_DAY);
}

/** From Monday as 0. */
export function weekdayOf(seconds: number): number {
  return ((Math.floor((seconds - FIRST_MONDAY) / SECONDS_A_DAY) % 7) + 7) % 7;
}

export function yearOf(seconds: number): number {
  return new Date(1000 * seconds).getUTCFullYear();
}

/** "2026-03-02 06:00:00". */
export function dateText(seconds: number): string {
  const date = new Date(1000 * seconds);
  if (Number.isNaN(date.getTime())) return "#NUM!";
  return date
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000)?Z$/, "");
}

/** "06:30", without the seconds. */
export function timeOfDayText(seconds: number): string {
  return dateText(seconds).slice(11, 16);
}
