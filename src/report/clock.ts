// The wall clock, and lengths of time, rounded for people.

import type { Jobs } from "../read/jobs/jobs.js";
import { type Calendar, momentOf } from "../schedule/timetable.js";
import { dateText, dayText, midnightOf, SECONDS_A_DAY, yearOf } from "../values/dates.js";
import { grouped } from "../values/text.js";

/** Steps that take less than this many seconds are shown to the second. */
const BRISK_STEP = 300;

/** Puts times on the wall clock. They count from the origin, closed time included. */
export interface Clock extends Calendar {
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

/** `worked` is the plain time of all steps, and `end` is when the last one ends. */
export function clockFor(
  calendar: Calendar,
  jobs: Jobs,
  { worked, end, steps }: Record<"worked" | "end" | "steps", number>,
): Clock {
  const { origin, unitSeconds } = calendar;
  const moment = (time: number): number => momentOf(calendar, time);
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
  return { ...calendar, showsYear, moment, shown, text, bare };
}

/** Whether these moments and the due days lie in more than one year. */
export function spansYears({ priorities, due }: Jobs, ...moments: number[]): boolean {
  const dues = [...new Set(due?.dues)].map(({ moment }) => moment - 1);
  const days = new Set([...moments, ...new Set(priorities?.days), ...dues].filter(Number.isFinite));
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

/** "40 s", "25 min", "2 h 10 min" or "3 d 4 h". */
export function lengthText(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 60) return `${Math.ceil(seconds)} s`;
  if (minutes < 60) return `${minutes} min`;
  const hours = Math.round(minutes / 60);
  if (hours >= 48)
    return `${grouped(Math.floor(hours / 24))} d${hours % 24 ? ` ${hours % 24} h` : ""}`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ""}`;
}
