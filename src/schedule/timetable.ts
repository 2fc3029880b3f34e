// A plan on the clock, for either model. O(n) look-ups of the working hours.
//
// Plain times count only work, from the plan's beginning. A timetable's times count closed time too.
// Work pauses at closing, or if it is unattended, only each job's start waits for an opening.

import type { Side, WorkingHours } from "./working-hours.js";

const KNOWN_MINUTES = 1 << 20;

/** By step. `end` is after any closing changeover. */
export interface Times {
  starts: Float64Array;
  finishes: Float64Array;
  end: number;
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
  /** What to throw where the hours run out. */
  outOfHours(): Error;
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

export function timetableOf(plain: Times, calendar?: Calendar): Timetable {
  if (!calendar?.hours) {
    const same = (phase: Phase): Phase => phase;
    return { ...jobsOf(plain), end: plain.end, withJob: same, beforeJob: same };
  }
  return (calendar.isUnattended ? unattended : attended)(plain, calendar, calendar.hours);
}

/** Gives when a job that is ready at some time may start, or Infinity where the hours have run out. */
export function openingsOf(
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
      known[minute] || hours.momentAt(hours.workedBy(60 * (first + minute)), "start") || Infinity;
    if (minute < KNOWN_MINUTES) known[minute] = opening;
    return opening > moment ? (opening - origin) / unitSeconds : ready;
  };
}

function jobsOf({ starts, finishes, end }: Times): Phase {
  return { start: (step) => starts[step] ?? end, finish: (step) => finishes[step] ?? end };
}

function attended(plain: Times, calendar: Calendar, hours: WorkingHours): Timetable {
  const { origin, unitSeconds, outOfHours } = calendar;
  const before = hours.workedBy(origin);
  const stretch = (time: number, side: Side): number => {
    const worked = before + time * unitSeconds;
    const moment = hours.momentAt(nearestSecond(worked), side);
    if (Number.isNaN(moment)) throw outOfHours();
    // The fraction of a second stays, so that a plan which goes on from here does not drift.
    return Math.max(0, moment - origin + worked - nearestSecond(worked)) / unitSeconds;
  };
  // Work of no length finishes as it starts, even at a closing time.
  const starts = plain.starts.map((time) => stretch(time, "start"));
  const finishes = plain.finishes.map((time, step) =>
    Math.max(starts[step], stretch(time, "finish")),
  );
  const end = Math.max(stretch(plain.end, "finish"), finishes.at(-1) ?? 0);
  const jobs = jobsOf({ starts, finishes, end });

  const onClock = (phase: Phase): Phase => {
    // No part of a step begins after the step has finished.
    const start: Time = (step) =>
      phase.start(step) < (plain.finishes[step] ?? plain.end)
        ? Math.min(jobs.finish(step), stretch(phase.start(step), "start"))
        : jobs.finish(step);
    return {
      start,
      finish: (step) => Math.max(start(step), stretch(phase.finish(step), "finish")),
    };
  };
  const paused = stepsWhere(starts.length, (step) => {
    const work = plain.finishes[step] - plain.starts[step];
    // Each end was rounded to the second, and the shortest pause is a minute.
    return (finishes[step] - starts[step] - work) * unitSeconds > 2;
  });
  return { ...jobs, end, paused, withJob: onClock, beforeJob: onClock };
}

/** Each wait for an opening delays all that follows. */
function unattended(plain: Times, calendar: Calendar, hours: WorkingHours): Timetable {
  const count = plain.starts.length;
  /** The waits before each step. */
  const delays = new Float64Array(count + 2);
  const openingAfter = openingsOf(calendar, hours);
  plain.starts.forEach((start, step) => {
    const ready = start + delays[step];
    const opening = openingAfter(ready);
    if (opening === Infinity) throw calendar.outOfHours();
    delays[step + 1] = opening > ready ? opening - start : delays[step];
  });
  delays[count + 1] = delays[count];
  const delayed = ({ start, finish }: Phase, ownWait: 0 | 1): Phase => ({
    start: (step) => start(step) + delays[step + ownWait],
    finish: (step) => finish(step) + delays[step + ownWait],
  });
  return {
    ...delayed(jobsOf(plain), 1),
    end: plain.end + delays[count],
    withJob: (phase) => delayed(phase, 1),
    beforeJob: (phase) => delayed(phase, 0),
  };
}

export function stepsWhere(count: number, holds: (step: number) => boolean): Int32Array {
  return new Int32Array(count).map((_, step) => step).filter(holds);
}
