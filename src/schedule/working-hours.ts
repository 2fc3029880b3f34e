// Working hours as one rising function from working time to the clock, and back. All in seconds.
//
// Time is cut into periods: each date with hours of its own, and the ordinary weeks between those.
// Within a period, whole weeks are counted by arithmetic, so a look-up takes O(log periods).

import { midnightOf, SECONDS_A_DAY, weekdayOf } from "../values/dates.js";

const WEEK = 7 * SECONDS_A_DAY;

/** In seconds. */
export type Span = [from: number, until: number];

/** Each day's times count from its midnight, and may run into the next day. */
export interface Days {
  /** From Monday. */
  week: Span[][];
  /** By when the day begins, in seconds from 1970. */
  dates: Map<number, Span[]>;
}

/** The open times, where a date's take the place of its weekday's, and the times that are closed within those. */
export interface Hours extends Days {
  /** By date: times that are open too, even in a weekly break. */
  extra: Days["dates"];
  closed: Days;
}

/** On a closing time, a start is the next opening, and a finish stays there. */
export type Side = "start" | "finish";

/** Open times that repeat. Work is counted from `anchor`, which the spans count from too. */
class Pattern {
  private readonly opens: number[];
  /** The work before each span, and then that of a whole repeat. */
  private readonly before = [0];

  constructor(
    private readonly spans: Span[],
    private readonly anchor: number,
    private readonly length: number,
  ) {
    this.opens = spans.map(([from]) => from);
    for (const [at, [from, until]] of spans.entries())
      this.before.push(this.before[at] + until - from);
  }

  workedBy(moment: number): number {
    const repeats = Math.floor((moment - this.anchor) / this.length);
    const rest = moment - this.anchor - repeats * this.length;
    const at = lastReached(this.opens, rest, "start");
    const within =
      at < 0 ? 0 : this.before[at] + Math.min(rest, this.spans[at][1]) - this.opens[at];
    return repeats * this.before[this.spans.length] + within;
  }

  /** NaN where nothing is open. */
  momentAt(worked: number, side: Side): number {
    const each = this.before[this.spans.length];
    const repeats = side === "start" ? Math.floor(worked / each) : Math.ceil(worked / each) - 1;
    const rest = worked - repeats * each;
    const at = lastReached(this.before, rest, side);
    return this.anchor + repeats * this.length + this.opens[at] + rest - this.before[at];
  }
}

export class WorkingHours {
  /** For each period: when it begins, the work before that, and its pattern. */
  private readonly begins: number[] = [];
  private readonly before: number[] = [];
  private readonly patterns: Pattern[] = [];
  /** From the pattern's count of work to ours. */
  private readonly offsets: number[] = [];

  /** All the work that the hours hold. Infinity unless they are only dates. */
  readonly total: number;

  /** Work is counted from the midnight before `origin`. */
  constructor(
    private readonly hours: Hours,
    origin: number,
  ) {
    const first = midnightOf(origin);
    const monday = first - weekdayOf(first) * SECONDS_A_DAY;
    const week = hours.week.flatMap((_, day) => {
      const [open, closed] = [hours, hours.closed].map(({ week }) =>
        withinDay(week[(day + 6) % 7], week[day]),
      );
      return without(open, closed).map((span) => shifted(span, day * SECONDS_A_DAY));
    });
    const ordinary = new Pattern(week, monday, WEEK);
    // A night shift runs into the next day, so that is special too.
    const special = new Set(
      [...hours.dates.keys(), ...hours.extra.keys(), ...hours.closed.dates.keys()].flatMap(
        (day) => [day, day + SECONDS_A_DAY],
      ),
    );
    const edges = new Set([first, ...[...special].flatMap((day) => [day, day + SECONDS_A_DAY])]);
    for (const day of [...edges].filter((each) => each >= first).sort((a, b) => a - b)) {
      const pattern = special.has(day)
        ? new Pattern(this.openOn(day), day, SECONDS_A_DAY)
        : ordinary;
      const worked = day > first ? this.workedBy(day) : 0;
      this.begins.push(day);
      this.before.push(worked);
      this.patterns.push(pattern);
      this.offsets.push(worked - pattern.workedBy(day));
    }
    this.total = week.length > 0 ? Infinity : this.before[this.before.length - 1];
  }

  workedBy(moment: number): number {
    const at = lastReached(this.begins, moment, "start");
    return this.patterns[at].workedBy(moment) + this.offsets[at];
  }

  /** NaN where the hours have run out by then. */
  momentAt(worked: number, side: Side): number {
    const at = lastReached(this.before, worked, side);
    return at < 0 ? this.begins[0] : this.patterns[at].momentAt(worked - this.offsets[at], side);
  }

  /** The open times of the day that begins at this moment, counted from it. */
  openOn(day: number): Span[] {
    const { dates, week, extra, closed } = this.hours;
    const usual = timesWithin(day, (each) => dates.get(each) ?? week[weekdayOf(each)]);
    const breaks = timesWithin(day, (each) => closed.week[weekdayOf(each)]);
    const open = [...without(usual, breaks), ...timesWithin(day, (each) => extra.get(each))];
    return without(
      mergedWithin(open, 0, SECONDS_A_DAY),
      timesWithin(day, (each) => closed.dates.get(each)),
    );
  }

  /** The times that are off on a date, in their order, from 1970. */
  get breakdowns(): Span[] {
    const spans = [...this.hours.closed.dates].flatMap(([day, times]) =>
      times.map((span) => shifted(span, day)),
    );
    return mergedWithin(spans, -Infinity, Infinity);
  }

  get hasTimesOff(): boolean {
    const { dates, closed } = this.hours;
    return dates.size + closed.week.flat().length > 0;
  }

  /** Whether any of this time is in a holiday or a weekly break. */
  isOffWithin([from, until]: Span): boolean {
    const { dates, closed } = this.hours;
    for (let day = midnightOf(from); day < until; day += SECONDS_A_DAY) {
      const off: Span[] =
        dates.get(day)?.length === 0
          ? [[0, SECONDS_A_DAY]]
          : timesWithin(day, (each) => closed.week[weekdayOf(each)]);
      if (mergedWithin(without(off, this.openOn(day)), from - day, until - day).length > 0)
        return true;
    }
    return false;
  }

  openBetween([from, until]: Span): Span[] {
    const open: Span[] = [];
    for (let day = midnightOf(from); day < until; day += SECONDS_A_DAY)
      open.push(...this.openOn(day).map((span) => shifted(span, day)));
    return mergedWithin(open, from, until);
  }
}

const shifted = ([from, until]: Span, by: number): Span => [from + by, until + by];

/** A day's own times, and what runs into it of those of the day before. */
function timesWithin(day: number, timesOn: (day: number) => Span[] | undefined): Span[] {
  return withinDay(timesOn(day - SECONDS_A_DAY) ?? [], timesOn(day) ?? []);
}

function withinDay(yesterday: Span[], today: Span[]): Span[] {
  const night = yesterday.map((span) => shifted(span, -SECONDS_A_DAY));
  return mergedWithin([...night, ...today], 0, SECONDS_A_DAY);
}

/** What is left of the spans, in their order. */
export function without(spans: Span[], taken: Span[]): Span[] {
  const cut = (rest: Span[], [start, end]: Span): Span[] =>
    rest
      .flatMap(([from, until]): Span[] => [
        [from, Math.min(until, start)],
        [Math.max(from, end), until],
      ])
      .filter(([from, until]) => from < until);
  return taken.reduce(cut, spans);
}

function mergedWithin(spans: Span[], first: number, last: number): Span[] {
  const merged: Span[] = [];
  for (const span of spans.sort((a, b) => a[0] - b[0])) {
    const [from, until] = [Math.max(first, span[0]), Math.min(last, span[1])];
    const previous = merged.at(-1);
    if (previous && from <= previous[1]) previous[1] = Math.max(previous[1], until);
    else if (from < until) merged.push([from, until]);
  }
  return merged;
}

/** The last of the rising marks that the value has reached, or for a finish has passed. -1 for none. */
export function lastReached(marks: number[], value: number, side: Side): number {
  let low = -1;
  let high = marks.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (marks[middle] < value || (marks[middle] === value && side === "start")) low = middle;
    else high = middle - 1;
  }
  return low;
}
