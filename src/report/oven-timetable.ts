// When each job starts and finishes on a machine with changeovers, in minutes from the beginning.
// The running time is exact, and each moment is rounded once.

import { gcd, lcm, MILLION, nearestNumber, toMillionths } from "../models/decimals.js";
import { type Changeovers, stateAfter, stateBefore } from "../models/machine.js";
import { moveCost } from "../models/tariff.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { secondsPerUnit } from "./clock.js";

export interface OvenTimetable {
  /** When the changeover before a step begins. Step n is the closing one, which starts and finishes at the end. */
  begins(step: number): number;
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
    start: (step) => starts[step],
    finish: (step) => finishes[step],
    elapsed: finishes[order.length],
  };
}
