// Working hours as they were typed: "Mon-Fri 06:00-12:00,12:30-22:00; Sat 06:00-12:00; 2026-12-25 off".

import { InputError } from "../base/input-error.js";
import type { Hours, Span } from "../schedule/working-hours.js";
import { weekdayReadings } from "../values/calendar-names.js";
import { SECONDS_A_DAY } from "../values/dates.js";
import { LETTERS } from "../values/letters.js";
import { grouped, halfWidth, quoted } from "../values/text.js";
import { isPhrase } from "../values/vocabulary.js";
import { type DateOrder, readTimeOfDay } from "../values/written-dates.js";
import { daysIn } from "./moment.js";

const MOST_DATES = 10_000;
const NOON = SECONDS_A_DAY / 2;
const EXAMPLE = 'such as "Mon-Fri 06:00-22:00" or "2026-12-25 off"';

const DATE = String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)|\d\d?[-/.]\d\d?[-/.]\d{4}`;
const TIME = String.raw`\d+(?:[:.h]\d+)?(?: ?(?:[ap]\.?m\.?|h|uhr)(?![a-z]))?`;
const DAY = `${DATE}|[${LETTERS}]+(?:-feira)?\\.?`;
/** A day or a time, or a range of them, after any comma. */
const ITEM = new RegExp(`[\\s,:/&、]*(?:(${DAY})(?: ?- ?(${DAY}))?|(${TIME}) ?- ?(${TIME}))`, "iy");

interface Part {
  text: string;
  /** The first and last of each range. */
  days: [string, string][];
  times: Span[];
  isOff: boolean;
}

type Fault = (part: string, problem: string) => InputError;

const isDate = (day: string): boolean => /^\d/.test(day);

export function readHours(text: string, label: string, order?: DateOrder): Hours {
  const fault: Fault = (part, problem) => new InputError(`${label}: ${quoted(part)} ${problem}`);
  const parts = text
    .split(/[;；\n]/)
    .filter((part) => part.trim())
    .flatMap((part) => partsIn(part.trim(), fault));
  const weekdays = weekdaysIn(parts, fault);
  // A weekday's key is its number, and a date's is far larger.
  const partOn = new Map<number, Part>();
  for (const part of parts) {
    for (const [first, last] of part.days) {
      const [from, to] = [first, last].map(
        (day) => weekdays.get(day) ?? dateOf(day, part, order, fault),
      );
      if (isDate(first) !== isDate(last) || (isDate(first) && to < from))
        throw fault(part.text, "has a range that does not run from one day to a later one.");
      const count = 1 + (isDate(first) ? (to - from) / SECONDS_A_DAY : (to - from + 7) % 7);
      if (partOn.size + count > MOST_DATES)
        throw fault(
          part.text,
          `takes the dates past the limit of ${grouped(MOST_DATES)}. Use weekdays.`,
        );
      for (let day = 0; day < count; day++)
        partOn.set(isDate(first) ? from + day * SECONDS_A_DAY : (from + day) % 7, part);
    }
    for (let day = 0; day < 7 && part.days.length === 0; day++) partOn.set(day, part);
  }

  const inForce = new Set(partOn.values());
  const replaced = parts.find((part) => !inForce.has(part));
  if (replaced) {
    throw fault(
      replaced.text,
      'is wholly replaced by a later part. For two times on one day, write "06:00-12:00,13:00-22:00".',
    );
  }
  if (parts.every(({ isOff }) => isOff))
    throw fault(text, `has no open time. Give hours ${EXAMPLE}.`);
  return {
    week: Array.from({ length: 7 }, (_, day) => partOn.get(day)?.times ?? []),
    dates: new Map([...partOn].flatMap(([day, { times }]) => (day < 7 ? [] : [[day, times]]))),
  };
}

/** Usually one, but a comma may stand for the semicolon. */
function partsIn(written: string, fault: Fault): Part[] {
  const text = halfWidth(written)
    .replace(/\s+/g, " ")
    .replace(/[‐-―−~〜]|\.\.+| (to|bis|a|à|till|until|tot) /gi, "-")
    .replace(/ (and|und|y|et) /gi, ",")
    .replace(/[,. ]+$/, "");
  const parts: Part[] = [];
  const items = new RegExp(ITEM);
  while (items.lastIndex < text.length) {
    const [item, first, last = first, opens, closes] = items.exec(text) ?? [];
    if (!item) throw fault(written, `cannot be read. Give days and then times, ${EXAMPLE}.`);
    const isOff = !!first && isPhrase(item.replace(/^[\s,:]+/, ""), "off");
    let part = parts.at(-1);
    if (!part || (first && !isOff && (part.isOff || part.times.length > 0))) {
      part = { text: written, days: [], times: [], isOff: false };
      parts.push(part);
    }
    if (isOff) part.isOff = true;
    else if (!first) part.times.push(spanOf(opens, closes, written, fault));
    else if (!isPhrase(first, "daily")) part.days.push([first, last]);
  }
  if (parts.length > 0 && parts.every(({ isOff, times }) => isOff !== times.length > 0))
    return parts;
  throw fault(written, `needs either times or "off" after its days, ${EXAMPLE}.`);
}

function spanOf(opens: string, closes: string, part: string, fault: Fault): Span {
  const [from, until] = [opens, closes].map(readTimeOfDay);
  if (!(from < SECONDS_A_DAY && until >= 0))
    throw fault(
      part,
      `has ${quoted(until >= 0 ? opens : closes)}, at which no work can ${until >= 0 ? "begin" : "end"}. A day runs from 00:00 to 24:00.`,
    );
  // "9-5" is no night shift, and "1-5pm" does not begin at one in the morning.
  const isUnsaid = (time: string): boolean => /^([1-9]([:.]\d\d)?|1\d)$/.test(time);
  const isShort = until <= from && from <= NOON && isUnsaid(closes);
  if (isShort || (/p/i.test(closes) && isUnsaid(opens) && from + NOON < until))
    throw fault(part, 'may be meant on a 12-hour clock. Write it as in "09:00-17:00".');
  return [from, until > from ? until : until + SECONDS_A_DAY];
}

/** All the weekdays are in one language. */
function weekdaysIn(parts: Part[], fault: Fault): Map<string, number> {
  const named = parts.flatMap(({ days, text }) =>
    days.flat().flatMap((name) => (isDate(name) ? [] : [{ name, text }])),
  );
  const names = [...new Set(named.map(({ name }) => name))];
  const [days = [], ...others] = names.length > 0 ? weekdayReadings(names) : [];
  const doubtful = names.find((_, at) => others.some((other) => other[at] !== days[at]));
  const unknown = names.find(
    (_, at) => days.length === 0 && weekdayReadings(names.slice(0, at + 1)).length === 0,
  );
  const odd = named.find(({ name }) => name === (unknown ?? doubtful));
  if (!odd) return new Map(names.map((name, at) => [name, days[at]]));
  const problem = unknown
    ? "is no weekday, or is in another language than the others"
    : "may be more than one weekday";
  throw fault(odd.text, `has ${quoted(odd.name)}, which ${problem}. Write it in full.`);
}

function dateOf(day: string, { text }: Part, order: DateOrder | undefined, fault: Fault): number {
  const [date, other] = daysIn(day, order);
  if (date > 7 && other === undefined) return date;
  const problem = other === undefined ? "is no real date" : "can be read in two ways";
  throw fault(text, `has ${quoted(day)}, which ${problem}. Write it as in 2026-12-25.`);
}
