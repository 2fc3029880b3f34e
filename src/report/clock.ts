// Lengths of time and wall-clock times, rounded for people.

import { InputError } from "../base/input-error.js";
import type { Measure } from "../read/jobs/one-unit.js";
import { dateText, dayText, LAST_MOMENT, SECONDS_A_DAY } from "../values/dates.js";
import { grouped } from "../values/text.js";
import type { Column, LazyList } from "./report.js";

/** Steps that take less than this many seconds are shown to the second. */
const BRISK_STEP = 300;

/** Puts a result's times on the wall clock. */
export interface Clock {
  /** When work begins, in seconds from 1970. */
  origin: number;
  /** The seconds in one unit of the result's time. */
  unitSeconds: number;
  /** To the nearest second. */
  moment(time: number): number;
  /** "Mon 2 Mar 06:00". */
  text(time: number): string;
  /** When its day begins, in seconds from 1970. */
  day(time: number): number;
  /** "06:00", or on a later day than `day`, "06:00+1". */
  bare(time: number, day: number): string;
}

/** Plain times are minutes unless the file states another unit. */
export function secondsPerUnit({ clock, unit }: Measure): number {
  return clock === "seconds" ? 1 : (unit?.seconds ?? 60);
}

export function clockFrom(
  origin: number,
  unitSeconds: number,
  elapsed: number,
  steps: number,
): Clock {
  // The nudge keeps an exact half second from rounding down as a double.
  const moment = (time: number): number => origin + Math.round(time * unitSeconds + 1e-7);
  if (!(moment(elapsed) <= LAST_MOMENT - 60)) {
    throw new InputError("the work would end after the year 9999. Check the unit of the times.");
  }
  const isBrisk =
    elapsed * unitSeconds < BRISK_STEP * steps && (unitSeconds < 60 || !Number.isInteger(elapsed));
  const shown = (time: number): number =>
    isBrisk ? moment(time) : 60 * Math.round(moment(time) / 60);
  const day = (time: number): number => SECONDS_A_DAY * Math.floor(shown(time) / SECONDS_A_DAY);
  const bare = (time: number, from: number): string => {
    const later = (day(time) - from) / SECONDS_A_DAY;
    return dateText(shown(time)).slice(11, isBrisk ? 19 : 16) + (later > 0 ? `+${later}` : "");
  };
  const text = (time: number): string => `${dayText(day(time))} ${bare(time, Infinity)}`;
  return { origin, unitSeconds, moment, text, day, bare };
}

/** Where a step runs past midnight, says how that is shown. */
export function midnightRemarks(
  { day }: Clock,
  steps: number,
  begins: (step: number) => number,
  ends: (step: number) => number,
): string[] {
  for (let step = 0; step < steps; step++)
    if (day(ends(step)) > day(begins(step)))
      return ["A time with +1 is on the day after its heading."];
  return [];
}

export function momentColumn<Title>(
  title: Title,
  clock: Clock,
  time: (step: number) => number,
): Column<Title> {
  return { title, style: "moment", at: (step) => clock.moment(time(step)) };
}

/** Such as "2026-03-02T06:00:00". */
export function momentList(
  clock: Clock | undefined,
  length: number,
  time: (step: number) => number,
): LazyList | undefined {
  return clock && { length, item: (step) => dateText(clock.moment(time(step))).replace(" ", "T") };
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
