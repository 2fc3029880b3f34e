// When each job starts and finishes on a machine with changeovers, from the beginning.
// The running time is exact, and each moment is rounded once.

import type { Times } from "../schedule/timetable.js";
import { gcd, lcm, MILLION, nearestNumber } from "./decimals.js";
import { type Changeovers, stateAfter, stateBefore } from "./machine.js";
import { moveCost } from "./tariff.js";

/** How long each job holds the machine. */
export interface Durations {
  millionths: Float64Array;
  /** The seconds in their unit, where a changeover's has 60. */
  unitSeconds: number;
}

/** `problem` lists the jobs in their new order, and `durations` as they were given. */
export function ovenTimes(problem: Changeovers, order: Int32Array, durations: Durations): Times {
  const { tariff } = problem;
  const milliseconds = BigInt(1000 * durations.unitSeconds);
  const inMinute = BigInt(60_000 * MILLION);
  const per = lcm(tariff.per, inMinute / gcd(inMinute, milliseconds));
  const perMove = per / tariff.per;
  const perMillionth = (per * milliseconds) / inMinute;

  let units = 0n;
  const after = (more: bigint): number => {
    units += more;
    return nearestNumber({ units, per });
  };
  const afterMove = (step: number): number =>
    after(perMove * moveCost(tariff, stateBefore(problem, step), stateAfter(problem, step)));
  const starts = new Float64Array(order.length);
  const finishes = new Float64Array(order.length);
  order.forEach((job, step) => {
    starts[step] = afterMove(step);
    finishes[step] = after(perMillionth * BigInt(durations.millionths[job]));
  });
  return { starts, finishes, end: afterMove(order.length) };
}
