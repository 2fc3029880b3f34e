// The wall clock, and lengths of time, rounded for people.
//
// A plan's plain times count work. With working hours they are first stretched into times that count
// closed time too, and everything with a clock goes by those.

import { InputError } from "../base/input-error.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { Measure } from "../read/jobs/one-unit.js";
import {
  dateText,
  dayText,
  LAST_MOMENT,
  midnightOf,
  SECONDS_A_DAY,
  yearOf,
} from "../values/dates.js";
import { grouped } from "../values/text.js";
import type { Side, WorkingHours } from "./working-hours.js";

/** Steps that take less than this many seconds are shown to the second. */
const BRISK_STEP = 300;

/** When work is done. */
export interface Calendar {
  /** When it begins, in seconds from 1970. */
  origin: number;
  hours?: WorkingHours | undefined;
  /** Only a job's start waits for the hours. */
  isUnattended?: boolean | undefined;
  /** What to throw where the hours run out. */
  outOfHours(): InputError;
}

/** Puts times on the wall clock. They count from the origin, closed time included. */
export interface Clock extends Calendar {
  /** The seconds in one unit of time. */
  unitSeconds: number;
  showsYear: boolean;
  /** To the nearest second. */
  moment(time: number): number;
  /** As it is shown, which is mostly to the minute. */
  shown(time: number): number;
  /** "Mon 2 Mar 06:00". */
  text(time: number): string;
  /** "06:00", or on another day than the one that begins at `day`, "06:00+1" or "23:59 Fri". */
  bare(time: number, day: number): string;
}

/** Plain times are minutes unless the file states another unit. */
export function secondsPerUnit({ clock, unit }: Measure): number {
  return clock === "seconds" ? 1 : (unit?.seconds ?? 60);
}

/** The nudge keeps an exact half second from rounding down as a double. */
export const nearestSecond = (seconds: number): number => Math.round(seconds + 1e-5);

/** From a plain time to one that counts closed time too. Work pauses at closing, and goes on at opening. */
export function stretcher(
  { origin, hours, outOfHours }: Calendar,
  unitSeconds: number,
): (time: number, side: Side) => number {
  if (!hours) return (time) => time;
  const before = hours.workedBy(origin);
  return (time, side) => {
    const worked = before + time * unitSeconds;
    const moment = hours.momentAt(nearestSecond(worked), side);
    if (Number.isNaN(moment)) throw outOfHours();
    // The fraction of a second stays, so that a plan which goes on from here does not drift.
    return Math.max(0, moment - origin + worked - nearestSecond(worked)) / unitSeconds;
  };
}

/** `worked` is the plain time of all steps, and `end` is when the last one ends. */
export function clockFor(
  calendar: Calendar,
  jobs: Jobs,
  unitSeconds: number,
  { worked, end, steps }: Record<"worked" | "end" | "steps", number>,
): Clock {
  const { origin } = calendar;
  const whole = Math.floor(origin);
  const moment = (time: number): number =>
    whole + nearestSecond(origin - whole + time * unitSeconds);
  if (!(moment(end) <= LAST_MOMENT - 60)) {
    throw new InputError("the work would end after the year 9999. Check the unit of the times.");
  }
  const isBrisk =
    worked * unitSeconds < BRISK_STEP * steps && (unitSeconds < 60 || !Number.isInteger(worked));
  const shown = (time: number): number =>
    isBrisk ? moment(time) : 60 * Math.round(moment(time) / 60);
  const showsYear = spansYears(jobs, origin, shown(end));
  const timeOfDay = (time: number): string => dateText(shown(time)).slice(11, isBrisk ? 19 : 16);
  const bare = (time: number, day: number): string => {
    const later = (midnightOf(shown(time)) - day) / SECONDS_A_DAY;
    if (later >= 0) return timeOfDay(time) + (later > 0 ? `+${later}` : "");
    const earlier = dayText(shown(time));
    return `${timeOfDay(time)} ${later > -7 ? earlier.slice(0, 3) : earlier.slice(4)}`;
  };
  const text = (time: number): string => `${dayText(shown(time), showsYear)} ${timeOfDay(time)}`;
  return { ...calendar, unitSeconds, showsYear, moment, shown, text, bare };
}

/** Whether these moments and the due days lie in more than one year. */
export function spansYears({ priorities }: Jobs, ...moments: number[]): boolean {
  const days = new Set([...moments, ...new Set(priorities?.days)].filter(Number.isFinite));
  return new Set([...days].map(yearOf)).size > 1;
}

/** "646.7 min". A short time keeps three digits. */
export function minutesText(minutes: number): string {
  const rounded = minutes < 10 ? Number(minutes.toPrecision(3)) : Number(minutes.toFixed(1));
  return `${grouped(rounded)} min`;
}

/** "646.7 min (10 h 47 min)". */
export function withHours(minutes: number): string {
  const whole = Math.round(minutes);
  const hours = `${grouped(Math.floor(whole / 60))} h${whole % 60 ? ` ${whole % 60} min` : ""}`;
  return minutesText(minutes) + (minutes >= 60 ? ` (${hours})` : "");
}
