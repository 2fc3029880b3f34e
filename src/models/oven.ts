// One machine with one state (an oven's temperature, a mill's width) that costs to raise and lower.
// With both ends fixed, rise less descent is the same in every order, so the least descent is cheapest.

import type { JobTimes } from "../schedule/single-machine.js";
import type { Times } from "../schedule/timetable.js";
import { countJobs, MAX_VALUE, requireKnown, wrongType } from "./arguments.js";
import {
  checkedMillionths,
  gcd,
  lcm,
  listInMillionths,
  MILLION,
  nearestNumber,
} from "./decimals.js";
import { type Changeovers, stateAfter, stateBefore } from "./machine.js";
import { type Band, checkedTariff, moveCost, type Rates } from "./tariff.js";

interface Jobs extends Rates {
  /** How long each job holds the machine, in the unit of the total. The result then has a timetable. */
  durations?: ArrayLike<number> | undefined;
}

interface FromStart extends Jobs {
  /** The machine's state before the first job. */
  start: number;
  /** The state to finish in. Without it, the sequence finishes wherever is cheapest. */
  end?: number | undefined;
  cycle?: false | undefined;
  /** One finite number for each job. Lower runs first; equal ones run in whatever order is best. */
  priority?: ArrayLike<number> | undefined;
  /**
   * When each job should be finished, from the beginning, or Infinity. It needs `durations`. The order is
   * then searched for: the least total lateness that was found, and then the least cost.
   */
  due?: ArrayLike<number> | undefined;
  /** It needs `due`. A number above 0 for each job: what a unit of its lateness counts. */
  weights?: ArrayLike<number> | undefined;
}

interface Repeating extends Jobs {
  /** The last job is followed by the first. */
  cycle: true;
  start?: undefined;
  end?: undefined;
  priority?: undefined;
  due?: undefined;
  weights?: undefined;
}

export type SequenceOptions = FromStart | Repeating;

export interface Oven extends Changeovers {
  model: "changeover";
  /** How long each job holds the machine, in millionths of a unit that has `durationSeconds`. A changeover's has 60. */
  durations: Float64Array | undefined;
  durationSeconds: number;
}

const OPTION_NAMES =
  "start end cycle up down upSpeed downSpeed priority durations due weights".split(" ");

export function checkedOven(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions,
): Oven {
  countJobs({ needs, leaves });
  if (typeof options !== "object" || options === null) {
    throw wrongType("options", "{ start } or { cycle: true }", options);
  }
  requireKnown(options, OPTION_NAMES);
  const { start, end, cycle = false, durations, due } = options;
  if (typeof cycle !== "boolean") throw wrongType("cycle", "true or false", cycle);
  for (const name of cycle ? (["start", "end", "priority", "due"] as const) : [])
    if (options[name] !== undefined) throw wrongType(name, "left out of a cycle", options[name]);
  if (due !== undefined && durations === undefined)
    throw wrongType("durations", "given beside due", durations);
  if (!cycle && start === undefined) throw wrongType("start", "given unless cycle is true", start);
  if (durations !== undefined) countJobs({ needs, durations });
  return {
    model: "changeover",
    needs: listInMillionths("needs", needs, -MAX_VALUE),
    leaves: listInMillionths("leaves", leaves, -MAX_VALUE),
    start: cycle ? undefined : checkedMillionths("start", start, -MAX_VALUE),
    end: end === undefined ? undefined : checkedMillionths("end", end, -MAX_VALUE),
    tariff: checkedTariff(options),
    durations: durations && listInMillionths("durations", durations, 0),
    durationSeconds: 60,
  };
}

/** With the jobs run as listed. The running time is exact, and each moment is rounded once. */
export function ovenTimes(oven: Oven): Times | undefined {
  const { tariff, durations } = oven;
  if (!durations) return undefined;
  const milliseconds = BigInt(1000 * oven.durationSeconds);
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
    after(perMove * moveCost(tariff, stateBefore(oven, step), stateAfter(oven, step)));
  const starts = new Float64Array(durations.length);
  const finishes = new Float64Array(durations.length);
  durations.forEach((duration, step) => {
    starts[step] = afterMove(step);
    finishes[step] = after(perMillionth * BigInt(duration));
  });
  return { starts, finishes, end: afterMove(durations.length) };
}

/** A changeover is a difference of two running totals: the time to rise to each state, or to fall from it. */
export function ovenJobTimes(oven: Oven): JobTimes {
  const { needs, leaves, start = 0, end, tariff, durations, durationSeconds } = oven;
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
    run: (durations as Float64Array).map((length) => (length / MILLION) * (durationSeconds / 60)),
    needs: [needs.map(rise), needs.map(fall)],
    leaves: [left.map(rise), left.map(fall)],
    closing: left.map((state) =>
      end === undefined ? 0 : Math.max(rise(end) - rise(state), fall(end) - fall(state)),
    ),
  };
}
