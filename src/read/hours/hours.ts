// Working hours as they were typed: "Mon-Fri 06:00-12:00,12:30-22:00; Sat 06:00-12:00; 2026-12-25 off".

import { InputError, type Note } from "../../base/input-error.js";
import type { Options } from "../../base/options.js";
import { type Days, type Hours, type Span, without } from "../../schedule/working-hours.js";
import { weekdayReadings } from "../../values/calendar-names.js";
import { SECONDS_A_DAY, weekdayOf } from "../../values/dates.js";
import { grouped, quoted } from "../../values/text.js";
import type { DateOrder } from "../../values/written-dates.js";
import { daysIn } from "../moment.js";
import { EXAMPLE, type Fault, lengthOf, type Part, partsIn, withTime } from "./parts.js";

const MOST_DATES = 10_000;
const TO_ADD = 'To add to the hours, write "extra" after its times.';

const isDate = (day: string): boolean => /^\d/.test(day);

/** A part with times and "off" closes just those times. */
const isClosure = ({ isOff, times }: Part): boolean => isOff && times.length > 0;

export function readHours(
  text: string,
  label: string,
  { dates, unattended }: Options = {},
): Hours & { notes: Note[] } {
  const fault: Fault = (part, problem) => new InputError(`${label}: ${quoted(part)} ${problem}`);
  const written = text
    .split(/[;；\n]/)
    .filter((part) => part.trim())
    .flatMap((part) => partsIn(part.trim(), fault));
  const weekdays = weekdaysIn(written, fault);
  const days = new Map<Part, number[]>();
  const named = new Set<number>();
  for (const part of written) {
    days.set(part, daysOf(part, weekdays, MOST_DATES - named.size, dates, fault));
    for (const day of days.get(part) ?? []) named.add(day);
  }
  const { partOn, losses } = partsInForce(days, fault);
  if (written.every(({ isOff }) => isOff))
    throw fault(text, `has no open time. Give hours ${EXAMPLE}.`);

  const timesOf = (holds: (part: Part) => boolean): Days => {
    const times = new Map<number, Span[]>();
    for (const part of written.filter(holds))
      for (const day of days.get(part) ?? [])
        times.set(day, [...(times.get(day) ?? []), ...part.times]);
    return byDay(times);
  };
  const usual = byDay(new Map([...partOn].map(([day, { times }]) => [day, times])));
  const extra = timesOf(({ isExtra }) => isExtra);
  const open = { ...usual, week: usual.week.map((times, day) => [...times, ...extra.week[day]]) };
  // A breakdown at night stops an unattended machine all the same.
  const closesNothing = (part: Part): boolean =>
    !days
      .get(part)
      ?.some(
        (day) =>
          (unattended && day >= 7) ||
          [open, extra].some((each) => closesAny(each, day, part.times)),
      );
  const notes = [
    ...[...losses].map(
      ([later, earlier]) =>
        `On its days, ${quoted(later.text)} replaces ${quoted(earlier.text)}, and does not add to it. ${TO_ADD}`,
    ),
    ...written
      .filter((part) => isClosure(part) && closesNothing(part))
      .map(
        (part) =>
          `${quoted(part.text)} closes no working time. Check its day, and write its times on a 24-hour clock.`,
      ),
  ];
  return {
    ...open,
    extra: extra.dates,
    closed: timesOf(isClosure),
    notes: notes.map((each) => ({ text: each, isWarning: true })),
  };
}

/** For each day, the part that gives its hours. `losses` has, for a part, an earlier one whose times it takes away. */
function partsInForce(
  days: Map<Part, number[]>,
  fault: Fault,
): { partOn: Map<number, Part>; losses: Map<Part, Part> } {
  const partOn = new Map<number, Part>();
  const losses = new Map<Part, Part>();
  const parts: Part[] = [];
  for (const [part, own] of days) {
    if (isClosure(part) || part.isExtra) continue;
    // Just the same days again, with other times, are a split day.
    const same = partOn.get(own[0]);
    const isSplit =
      same &&
      !same.isOff &&
      !part.isOff &&
      new Set(days.get(same)).size === new Set(own).size &&
      own.every((day) => partOn.get(day) === same) &&
      lengthOf(without(part.times, same.times)) === lengthOf(part.times);
    if (isSplit) {
      for (const [opens, closes] of part.written)
        withTime(same, opens, closes, (_, problem) => fault(part.text, problem));
      continue;
    }
    parts.push(part);
    for (const day of own) {
      const earlier = partOn.get(day);
      if (earlier && mayAddTo(earlier, part)) losses.set(part, earlier);
      partOn.set(day, part);
    }
  }
  for (const [day, part] of partOn) {
    const usual = day < 7 ? undefined : partOn.get(weekdayOf(day));
    if (usual && mayAddTo(usual, part)) losses.set(part, usual);
  }
  const inForce = new Set(partOn.values());
  const replaced = parts.find((part) => !inForce.has(part));
  if (replaced)
    throw fault(
      replaced.text,
      'is wholly replaced by a later part. Remove one, or write "extra" after the later one\'s times.',
    );
  return { partOn, losses };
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
