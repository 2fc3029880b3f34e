// Working hours as they were typed: "Mon-Fri 06:00-12:00,12:30-22:00; Sat 06:00-12:00; 2026-12-25 off".

import { InputError, type Note } from "../base/input-error.js";
import type { Hours, Span } from "../schedule/working-hours.js";
import { type Days, without } from "../schedule/working-hours.js";
import { weekdayReadings } from "../values/calendar-names.js";
import { SECONDS_A_DAY, weekdayOf } from "../values/dates.js";
import { LETTERS } from "../values/letters.js";
import { grouped, halfWidth, quoted } from "../values/text.js";
import { isPhrase } from "../values/vocabulary.js";
import { type DateOrder, readTimeOfDay } from "../values/written-dates.js";
import { daysIn } from "./moment.js";

const MOST_DATES = 10_000;
const NOON = SECONDS_A_DAY / 2;
const EXAMPLE = 'such as "Mon-Fri 06:00-22:00" or "2026-12-25 off"';
const TWO_TIMES = 'For two times on one day, write "06:00-12:00,13:00-22:00".';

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

/** A part with times and "off" closes just those times. */
const isClosure = ({ isOff, times }: Part): boolean => isOff && times.length > 0;

export function readHours(
  text: string,
  label: string,
  order?: DateOrder,
): Hours & { notes: Note[] } {
  const fault: Fault = (part, problem) => new InputError(`${label}: ${quoted(part)} ${problem}`);
  const parts = text
    .split(/[;；\n]/)
    .filter((part) => part.trim())
    .flatMap((part) => partsIn(part.trim(), fault));
  const weekdays = weekdaysIn(parts, fault);
  const partOn = new Map<number, Part>();
  const closed = new Map<number, Span[]>();
  /** For each part, an earlier one whose times it takes away. */
  const losses = new Map<Part, Part>();
  const days = new Map<Part, number[]>();
  for (const part of parts) {
    days.set(part, daysOf(part, weekdays, MOST_DATES - partOn.size - closed.size, order, fault));
    for (const day of days.get(part) ?? []) {
      if (isClosure(part)) closed.set(day, [...(closed.get(day) ?? []), ...part.times]);
      else {
        const earlier = partOn.get(day);
        if (earlier && mayAddTo(earlier, part)) losses.set(part, earlier);
        partOn.set(day, part);
      }
    }
  }
  for (const [day, part] of partOn) {
    const usual = day < 7 ? undefined : partOn.get(weekdayOf(day));
    if (usual && mayAddTo(usual, part)) losses.set(part, usual);
  }

  const inForce = new Set(partOn.values());
  const replaced = parts.find((part) => !inForce.has(part) && !isClosure(part));
  if (replaced) throw fault(replaced.text, `is wholly replaced by a later part. ${TWO_TIMES}`);
  if (parts.every(({ isOff }) => isOff))
    throw fault(text, `has no open time. Give hours ${EXAMPLE}.`);
  const open = byDay(new Map([...partOn].map(([day, { times }]) => [day, times])));
  const idle = parts.filter(
    (part) => isClosure(part) && !days.get(part)?.some((day) => closesAny(open, day, part.times)),
  );
  const notes = [
    ...[...losses].map(
      ([later, earlier]) =>
        `On its days, ${quoted(later.text)} replaces ${quoted(earlier.text)}, and does not add to it. ${TWO_TIMES}`,
    ),
    ...idle.map(
      (part) =>
        `${quoted(part.text)} closes no working time. Check its day, and write its times on a 24-hour clock.`,
    ),
  ];
  return {
    ...open,
    closed: byDay(closed),
    notes: notes.map((each) => ({ text: each, isWarning: true })),
  };
}

/** A weekday goes by its number, and a date by its moment, which is far larger. */
function daysOf(
  part: Part,
  weekdays: Map<string, number>,
  room: number,
  order: DateOrder | undefined,
  fault: Fault,
): number[] {
  if (part.days.length === 0) return [0, 1, 2, 3, 4, 5, 6];
  const days: number[] = [];
  for (const [first, last] of part.days) {
    const [from, to] = [first, last].map(
      (day) => weekdays.get(day) ?? dateOf(day, part, order, fault),
    );
    if (isDate(first) !== isDate(last) || (isDate(first) && to < from))
      throw fault(part.text, "has a range that does not run from one day to a later one.");
    const count = 1 + (isDate(first) ? (to - from) / SECONDS_A_DAY : (to - from + 7) % 7);
    if (days.length + count > room)
      throw fault(
        part.text,
        `takes the dates past the limit of ${grouped(MOST_DATES)}. Use weekdays.`,
      );
    for (let day = 0; day < count; day++)
      days.push(isDate(first) ? from + day * SECONDS_A_DAY : (from + day) % 7);
  }
  return days;
}

function byDay(times: Map<number, Span[]>): Days {
  return {
    week: Array.from({ length: 7 }, (_, day) => times.get(day) ?? []),
    dates: new Map([...times].filter(([day]) => day >= 7)),
  };
}

const lengthOf = (spans: Span[]): number =>
  spans.reduce((sum, [from, until]) => sum + until - from, 0);

/** Times that lie mostly outside the earlier ones, and leave some of those out, look like one more shift. */
function mayAddTo(earlier: Part, later: Part): boolean {
  const isMostlyNew = 2 * lengthOf(without(later.times, earlier.times)) > lengthOf(later.times);
  return isMostlyNew && without(earlier.times, later.times).length > 0;
}

function closesAny({ week, dates }: Days, day: number, times: Span[]): boolean {
  const open = [-1, 0, 1].flatMap((later) => {
    const moment = day + later * SECONDS_A_DAY;
    const own =
      day < 7 ? week[(day + later + 7) % 7] : (dates.get(moment) ?? week[weekdayOf(moment)]);
    return own.map((span) => span.map((time) => time + later * SECONDS_A_DAY) as Span);
  });
  return lengthOf(without(times, open)) < lengthOf(times);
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
    else if (!first) part.times.push(spanOf(opens, closes, part.times.at(-1), written, fault));
    else if (!isPhrase(first, "daily")) part.days.push([first, last]);
  }
  // In "06:00-22:00, 12:00-12:30 off", the first times would be closed too.
  if (
    parts.some(
      ({ isOff, times }) =>
        isOff &&
        times.some((span, at) => lengthOf(without([span], times.slice(0, at))) < lengthOf([span])),
    )
  )
    throw fault(
      written,
      'has times within each other. Put a semicolon before the times that are "off".',
    );
  if (parts.length > 0 && parts.every(({ isOff, times }) => isOff || times.length > 0))
    return parts;
  throw fault(written, `needs either times or "off" after its days, ${EXAMPLE}.`);
}

function spanOf(
  opens: string,
  closes: string,
  before: Span | undefined,
  part: string,
  fault: Fault,
): Span {
  const [from, until] = [opens, closes].map(readTimeOfDay);
  if (!(from < SECONDS_A_DAY && until >= 0))
    throw fault(
      part,
      `has ${quoted(until >= 0 ? opens : closes)}, at which no work can ${until >= 0 ? "begin" : "end"}. A day runs from 00:00 to 24:00.`,
    );
  // "9-5" is no night shift, and "1-5pm" does not begin at one in the morning.
  const isUnsaid = (time: string): boolean => /^([1-9]([:.]\d\d)?|1\d)$/.test(time);
  const isShort = until <= from && from <= NOON && isUnsaid(closes);
  // Nor does "8:00-12:00, 1:00-5:00" go on at night.
  const isAfterMorning =
    !!before && before[0] < NOON && from < before[1] && from + NOON >= before[1] && until <= NOON;
  const isUnpadded = (time: string): boolean => /^[1-9]\d?([:.]\d\d)?$/.test(time);
  const isAfternoon = isAfterMorning && isUnsaid(opens) && isUnpadded(closes);
  if (isShort || isAfternoon || (/p/i.test(closes) && isUnsaid(opens) && from + NOON < until))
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
