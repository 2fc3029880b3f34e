// When each job starts and finishes on a machine with changeovers, in minutes from the beginning.
// The running time is exact, and each moment is rounded once.

import { gcd, lcm, MILLION, nearestNumber, toMillionths } from "../models/decimals.js";
import { type Changeovers, stateAfter, stateBefore } from "../models/machine.js";
import { moveCost } from "../models/tariff.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { type Calendar, nearestSecond, secondsPerUnit, stretcher } from "./clock.js";

export interface OvenTimetable {
  /** When the changeover before a step begins. Step n is the closing one, which starts and finishes at the end. */
  begins(step: number): number;
  /** When that changeover is over. */
  ready(step: number): number;
  start(step: number): number;
  finish(step: number): number;
  /** With the closing changeover. */
  elapsed: number;
}

/** `problem` lists the jobs in their new order, and `durations` as they were read. */
export function ovenTimetable(
  problem: Changeovers,
  order: Int32Array,
  durations: Required<Jobs>["durations"],
): OvenTimetable {
  const { tariff } = problem;
  const [milliseconds, inMinute] = [
    BigInt(1000 * secondsPerUnit(durations)),
    BigInt(60_000 * MILLION),
  ];
  const durationPer = inMinute / gcd(inMinute, milliseconds);
  const per = lcm(tariff.per, durationPer);
  const [perMove, perMillionth] = [per / tariff.per, (per * milliseconds) / inMinute];

  const [starts, finishes] = [
    new Float64Array(order.length + 1),
    new Float64Array(order.length + 1),
  ];
  let units = 0n;
  for (let step = 0; step <= order.length; step++) {
    units += perMove * moveCost(tariff, stateBefore(problem, step), stateAfter(problem, step));
    starts[step] = nearestNumber({ units, per });
    if (step < order.length)
      units += perMillionth * BigInt(toMillionths(durations.values[order[step]]));
    finishes[step] = nearestNumber({ units, per });
  }
  return {
    begins: (step) => (step > 0 ? finishes[step - 1] : 0),
    ready: (step) => starts[step],
    start: (step) => starts[step],
    finish: (step) => finishes[step],
    elapsed: finishes[order.length],
  };
}

/** The same, with closed time counted. */
export function withinHours(plain: OvenTimetable, jobs: number, calendar: Calendar): OvenTimetable {
  if (!calendar.hours) return plain;
  if (calendar.isUnattended) return unattended(plain, jobs, calendar);
  const stretch = stretcher(calendar, 60);
  const start = (step: number): number =>
    step < jobs ? stretch(plain.start(step), "start") : finish(step);
  // Work of no length finishes as it starts, even at a closing time.
  const finish = (step: number): number =>
    Math.max(
      stretch(plain.finish(step), "finish"),
      step < jobs ? start(step) : step > 0 ? finish(step - 1) : 0,
    );
  const begins = (step: number): number =>
    step === jobs && plain.begins(step) === plain.elapsed
      ? finish(step)
      : stretch(plain.begins(step), "start");
  const ready = (step: number): number =>
    Math.max(begins(step), stretch(plain.ready(step), "finish"));
  return { begins, ready, start, finish, elapsed: finish(jobs) };
}

/** Changeovers and jobs run on by themselves, so each wait for an opening delays all that follows. */
function unattended(
  plain: OvenTimetable,
  jobs: number,
  { origin, hours, outOfHours }: Calendar,
): OvenTimetable {
  /** The waits before each step. */
  const delays = new Float64Array(jobs + 2);
  for (let step = 0; step < jobs && hours; step++) {
    const ready = nearestSecond(origin + 60 * (plain.ready(step) + delays[step]));
    const opening = hours.momentAt(hours.workedBy(ready), "start");
    if (Number.isNaN(opening)) throw outOfHours();
    delays[step + 1] = opening > ready ? (opening - origin) / 60 - plain.start(step) : delays[step];
  }
  delays[jobs + 1] = delays[jobs];
  return {
    begins: (step) => plain.begins(step) + delays[step],
    ready: (step) => plain.ready(step) + delays[step],
    start: (step) => plain.start(step) + delays[step + 1],
    finish: (step) => plain.finish(step) + delays[step + 1],
    elapsed: plain.elapsed + delays[jobs],
  };
}
