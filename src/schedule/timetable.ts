// A plan on the clock, for either model. O(n) look-ups of the working hours.
//
// Plain times count only work, from the plan's beginning. A timetable's times count closed time too.
// Work pauses at closing, or if it is unattended, only each job's start waits for an opening, and no step
// overlaps a breakdown.

import { lastReached, type Side, type WorkingHours } from "./working-hours.js";

const KNOWN_MINUTES = 1 << 20;

/** By step. `end` is after any closing changeover. */
export interface Times {
  starts: Float64Array;
  finishes: Float64Array;
  end: number;
  /** On a line: how long before its job a step's set-ups begin. An oven's changeover follows the job before instead. */
  leadIn?: Time;
}

export type Time = (step: number) => number;

/** A part of each step's work. Step n has no job, and leads to the end. */
export interface Phase {
  start: Time;
  finish: Time;
}

/** When work is done. */
export interface Calendar {
  /** When it begins, in seconds from 1970. */
  origin: number;
  /** The seconds in one unit of time. */
  unitSeconds: number;
  hours?: WorkingHours | undefined;
  isUnattended?: boolean | undefined;
}

export interface Timetable extends Phase {
  end: number;
  /** Where work stops at closing: the steps whose job it interrupts. */
  paused?: Int32Array;
  /** From plain times to these, for work that goes with its job: a set-up, or one machine's share. */
  withJob(plain: Phase): Phase;
  /** The same for work that follows the job before at once, as a changeover does. */
  beforeJob(plain: Phase): Phase;
}

/** The nudge keeps an exact half second from rounding down as a double. */
const nearestSecond = (seconds: number): number => Math.round(seconds + 1e-5);

/** A timetable's time in seconds from 1970, to the nearest one. */
export function momentOf({ origin, unitSeconds }: Calendar, time: number): number {
  const whole = Math.floor(origin);
  return whole + nearestSecond(origin - whole + time * unitSeconds);
}

/** Undefined where the hours run out before the work does. */
export function timetableOf(plain: Times, calendar?: Calendar): Timetable | undefined {
  if (!calendar?.hours) return plainTimetable(plain);
  const { hours, isUnattended } = calendar;
  const horizon = horizonOf(calendar);
  if (!isUnattended) return plain.end > horizon ? undefined : attended(plain, calendar, hours);
  const timetable = unattended(plain, calendar, hours);
  const last = plain.starts.length - 1;
  return last >= 0 && timetable.start(last) > horizon ? undefined : timetable;
}

export function plainTimetable(plain: Times): Timetable {
  const same = (phase: Phase): Phase => phase;
  return { ...jobsOf(plain), end: plain.end, withJob: same, beforeJob: same };
}

/** The most work that the hours hold, or if it is unattended, the last time at which a job may start. */
export function horizonOf({ origin, unitSeconds, hours, isUnattended }: Calendar): number {
  if (!hours || hours.total === Infinity) return Infinity;
  // Times are rounded to the nearest second.
  const seconds = isUnattended
    ? hours.momentAt(hours.total, "finish") - origin - 0.501
    : hours.total - hours.workedBy(origin) + 0.499;
  return seconds / unitSeconds;
}

/** Gives when a job that is ready at some time may start. Once the hours have run out, that is at once. */
export function nextOpening(
  { origin, unitSeconds }: Calendar,
  hours: WorkingHours,
): (ready: number) => number {
  // A search asks about the same minutes again and again.
  const known = new Float64Array(KNOWN_MINUTES);
  const first = Math.floor(origin / 60);
  return (ready) => {
    const moment = nearestSecond(origin + unitSeconds * ready);
    const minute = Math.max(0, Math.floor(moment / 60) - first);
    const opening =
      known[minute] || hours.momentAt(hours.workedBy(60 * (first + minute)), "start") || -Infinity;
    if (minute < KNOWN_MINUTES) known[minute] = opening;
    return opening > moment ? (opening - origin) / unitSeconds : ready;
  };
}

/** When a step begins that could do so at `begins`. Its changeover or set-up takes `lead`, and its job `length`. */
export type Beginning = (begins: number, lead: number, length: number) => number;

/**
 * A step that would overlap a breakdown begins after it. Undefined where there is none. `waitsWhole` is for set-ups,
 * which wait for the opening with their job.
 */
export function afterBreakdowns(
  { origin, unitSeconds, hours }: Calendar,
  opening: (ready: number) => number,
  waitsWhole: boolean,
): Beginning | undefined {
  const breakdowns = hours?.breakdowns ?? [];
  if (breakdowns.length === 0) return undefined;
  const froms = breakdowns.map(([from]) => (from - origin) / unitSeconds);
  const untils = breakdowns.map(([, until]) => (until - origin) / unitSeconds);
  // Times are rounded to the nearest second.
  const near = 0.5 / unitSeconds;
  /** When the first breakdown within this time is over. */
  const overAt = (from: number, length: number): number | undefined => {
    const next = lastReached(untils, from + near, "start") + 1;
    return length > 0 && next < froms.length && froms[next] < from + length - near
      ? untils[next]
      : undefined;
  };
  return (earliest, lead, length) => {
    for (let begins = earliest; ; ) {
      const start = opening(begins + lead);
      const over = overAt(waitsWhole ? start - lead : begins, lead) ?? overAt(start, length);
      if (over === undefined) return begins;
      begins = over;
    }
  };
}

function jobsOf({ starts, finishes, end }: Times): Phase {
  return { start: (step) => starts[step] ?? end, finish: (step) => finishes[step] ?? end };
}

function attended(plain: Times, calendar: Calendar, hours: WorkingHours): Timetable {
  const { origin, unitSeconds } = calendar;
  const before = hours.workedBy(origin);
  const toClock = (time: number, side: Side): number => {
    const worked = before + time * unitSeconds;
    // Work of no length may start as the hours end.
    const moment =
      hours.momentAt(nearestSecond(worked), side) || hours.momentAt(hours.total, "finish");
    // The fraction of a second stays, so that a plan which goes on from here does not drift.
    return Math.max(0, moment - origin + worked - nearestSecond(worked)) / unitSeconds;
  };
  // Work of no length finishes as it starts, even at a closing time.
  const starts = plain.starts.map((time) => toClock(time, "start"));
  const finishes = plain.finishes.map((time, step) =>
    Math.max(starts[step], toClock(time, "finish")),
  );
  const end = Math.max(toClock(plain.end, "finish"), finishes.at(-1) ?? 0);
  const jobs = jobsOf({ starts, finishes, end });

  const onClock = (phase: Phase): Phase => {
    // No part of a step begins after the step has finished.
    const start: Time = (step) =>
      phase.start(step) < (plain.finishes[step] ?? plain.end)
        ? Math.min(jobs.finish(step), toClock(phase.start(step), "start"))
        : jobs.finish(step);
    return {
      start,
      finish: (step) => Math.max(start(step), toClock(phase.finish(step), "finish")),
    };
  };
  const paused = stepsWhere(starts.length, (step) => {
    const work = plain.finishes[step] - plain.starts[step];
    // Each end was rounded to the second, and the shortest pause is a minute.
    return (finishes[step] - starts[step] - work) * unitSeconds > 2;
  });
  return { ...jobs, end, paused, withJob: onClock, beforeJob: onClock };
}

/** Each wait, for an opening or for the end of a breakdown, delays all that follows. */
function unattended(plain: Times, calendar: Calendar, hours: WorkingHours): Timetable {
  const { starts, finishes, end, leadIn } = plain;
  const count = starts.length;
  const opening = nextOpening(calendar, hours);
  const beginning = afterBreakdowns(calendar, opening, !!leadIn);
  /** The waits before each step's changeover, and before its job. */
  const early = new Float64Array(count + 1);
  const delays = new Float64Array(count + 1);
  let delay = 0;
  for (let step = 0; step < count; step++) {
    if (beginning) {
      const lead = leadIn?.(step) ?? starts[step] - (finishes[step - 1] ?? 0);
      const begins = starts[step] + delay - lead;
      delay += beginning(begins, lead, finishes[step] - starts[step]) - begins;
    }
    early[step] = delay;
    const opens = opening(starts[step] + delay);
    if (opens > starts[step] + delay) delay = opens - starts[step];
    delays[step] = delay;
  }
  const last = finishes[count - 1] ?? 0;
  if (beginning) delay += beginning(last + delay, end - last, 0) - (last + delay);
  early[count] = delays[count] = delay;
  const delayed = ({ start, finish }: Phase, by: Float64Array): Phase => ({
    start: (step) => start(step) + by[step],
    finish: (step) => finish(step) + by[step],
  });
  return {
    ...delayed(jobsOf(plain), delays),
    end: end + delay,
    withJob: (phase) => delayed(phase, delays),
    beforeJob: (phase) => delayed(phase, early),
  };
}

export function stepsWhere(count: number, holds: (step: number) => boolean): Int32Array {
  return new Int32Array(count).map((_, step) => step).filter(holds);
}
