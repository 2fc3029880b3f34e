// When each job starts and finishes on a machine with changeovers, from the beginning.
// The running time is exact, and each moment is rounded once.

import type { Links } from "../schedule/chain.js";
import type { Times } from "../schedule/timetable.js";
import { gcd, lcm, MILLION, nearestNumber } from "./decimals.js";
import { type Changeovers, stateAfter, stateBefore } from "./machine.js";
import { type Band, moveCost } from "./tariff.js";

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

/** A changeover is a difference of two running totals: the time to rise to each state, or to fall from it. */
export function ovenLinks(
  { needs, leaves, start = 0, end, tariff }: Changeovers,
  durations: Durations,
): Links {
  const [rise, fall] = (["up", "down"] as const).map((direction) => {
    const rates = tariff.bands.map((band) =>
      nearestNumber({ units: band[direction], per: tariff.per }),
    );
    const within = ({ from, until }: Band, state: number): number =>
      Math.max(from, Math.min(until, state));
    const sign = direction === "up" ? 1 : -1;
    return (state: number): number =>
      sign *
      tariff.bands.reduce(
        (sum, band, at) => sum + rates[at] * (within(band, state) - within(band, start)),
        0,
      );
  });
  const left = new Float64Array(leaves.length + 1).fill(start);
  left.set(leaves);
  return {
    run: durations.millionths.map((length) => (length / MILLION) * (durations.unitSeconds / 60)),
    needs: [needs.map(rise), needs.map(fall)],
    leaves: [left.map(rise), left.map(fall)],
    closing: left.map((state) =>
      end === undefined ? 0 : Math.max(rise(end) - rise(state), fall(end) - fall(state)),
    ),
  };
}
