// What a workbook's number format says about its number: a time, a date, or an amount in a unit.

import { type Unit, unitNamed } from "./units.js";

/** No time lasts this many days, so the cell is a date that shows only its time of day. */
const LONGEST_TIME = 3650;
/** Some programs write a time as a moment in the calendar's first days. */
const FIRST_DAYS = 10;

/** Excel's formats 14 and 22, which follow the reader's country. No file spells them so: the writer gives them their numbers back. */
export const LOCAL_DATE = "[local]yyyy-mm-dd";
export const LOCAL_MOMENT = "[local]yyyy-mm-dd hh:mm";

interface FormatParts {
  hasCalendar: boolean;
  hasClock: boolean;
  /** It counts hours past 24, as [h]:mm does. */
  isElapsed: boolean;
  showsDays: boolean;
  showsSeconds: boolean;
  unit: Unit | undefined;
}

const known = new Map<string, FormatParts>();

export function formatParts(format: string): FormatParts {
  const parts = known.get(format) ?? takeApart(format);
  known.set(format, parts);
  return parts;
}

export function formatKind(value: number, format: string): "number" | "time" | "date" {
  const { hasCalendar, hasClock, isElapsed } = formatParts(format);
  if (!hasClock) return hasCalendar ? "date" : "number";
  const isTime = hasCalendar ? value >= 0 && value < FIRST_DAYS : isElapsed || value < LONGEST_TIME;
  return isTime ? "time" : "date";
}

function takeApart(format: string): FormatParts {
  let [codes, words, isElapsed] = ["", "", false];
  for (const [token, quoted, escaped, bracket] of format.matchAll(
    /"([^"]*)"|\\(.)|\[([^\]]*)\]|[_*].|general|e[-+]|./gi,
  )) {
    if (token === ";") break; // The rest is for negative numbers, zeros and text.
    if (bracket === undefined) {
      if (/^[a-z]$/i.test(token)) codes += token.toLowerCase();
      else words += quoted ?? escaped ?? (/^[^\d#?.,()+\-/:@]$/.test(token) ? token : "");
    } else if (/^(h+|m+|s+)$/i.test(bracket)) {
      [codes, isElapsed] = [`${codes}h${bracket.toLowerCase()}`, true];
    } else words += /^\$([^-]*)/.exec(bracket)?.[1] ?? "";
  }
  const hasClock = /[hs]/.test(codes);
  // Beside a clock, m is minutes, and d alone counts days.
  const hasCalendar = hasClock ? /y|dm+h|mmm|md/.test(codes) : /[ymd]/.test(codes);
  const [showsDays, showsSeconds] = [codes.includes("d"), codes.includes("s")];
  return { hasCalendar, hasClock, isElapsed, showsDays, showsSeconds, unit: unitNamed(words) };
}
