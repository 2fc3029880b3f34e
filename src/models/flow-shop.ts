// Two machines in a line, with no wait between them. Machine 1 idles wherever a job's second time is
// longer than the next job's first, and after the last job: that is the descent of a route from 0 to 0.
// A machine may be set up before its job arrives, which only shifts what the job needs.

import { commonUnit } from "../engine/levels.js";
import type { Links } from "../schedule/chain.js";
import { latenessOf } from "../schedule/lateness.js";
import type { Phase, Time, Times } from "../schedule/timetable.js";
import { countJobs, wrongType } from "./arguments.js";
import { type Choice, checkedWishes, chooseOrder, type Wishes } from "./choice.js";
import {
  type Amount,
  exactNumber,
  exactSum,
  listInMillionths,
  MILLION,
  nearestNumber,
  PLACES,
} from "./decimals.js";
import type { DueResult } from "./due.js";
import type { Stops } from "./route.js";
import { checkedTariff } from "./tariff.js";

export interface Schedule {
  /** When the last job leaves machine 2. */
  makespan: number;
  /** The jobs as they run, by 0-based input position. */
  order: Int32Array;
  /** `starts[k]` is when `order[k]` enters machine 1, after any set-up. */
  starts: Float64Array;
}

export interface FlowShopOptions {
  /** For machines 1 and 2, the time to set up for each job. That may be done before the job arrives. */
  setups?: readonly [ArrayLike<number>, ArrayLike<number>] | undefined;
  /** One finite number for each job. Lower runs first; equal ones run in whatever order is best. */
  priority?: ArrayLike<number> | undefined;
  /**
   * When each job should leave machine 2, from the beginning, or Infinity. The order is then searched for:
   * the least total lateness that was found, and then the least makespan.
   */
  due?: ArrayLike<number> | undefined;
}

/**
 * The order with the least makespan for jobs that run on machine 1 and then at once on machine 2.
 * Times run from 0 to 10^9, and are rounded to six decimal places. Near-linear time.
 * If the given order is among the best, and respects any priorities, it is kept.
 *
 * @example scheduleFlowShop([5, 1], [2, 4]) // makespan 8, order 1 0, starts 0 1
 * @throws {TypeError} If an argument is not an array of numbers.
 * @throws {RangeError} If a time is out of range, the schedule is too long to be exact, or priorities take too much work.
 */
export function scheduleFlowShop(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  options: FlowShopOptions & { due: ArrayLike<number> },
): Schedule & DueResult;
export function scheduleFlowShop(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  options?: FlowShopOptions,
): Schedule;
export function scheduleFlowShop(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  options?: FlowShopOptions,
): Schedule {
  const line = checkedLine(first, second, options);
  const wishes = checkedWishes({ first }, options ?? {});
  const { makespan, order, machines, due } = solveFlowShop(line, wishes);
  const starts = new Float64Array(order.length).map((_, step) => machines[0].start(step));
  const late =
    wishes.deadlines && latenessOf(order, machines[1].finish, wishes.deadlines.due).steps;
  return { makespan, order, starts, ...(due && { late, withoutDue: nearestNumber(due.without) }) };
}

/** When one machine's set-up for `order[step]` begins, at the latest, and when the job starts and finishes. */
export type MachineTimes = Phase & { setUp: Time };

export interface SolvedLine extends Choice<Line> {
  makespan: number;
  machines: [MachineTimes, MachineTimes];
  /** Each job's start on machine 1, and its finish on machine 2. */
  times(): Times;
}

/** In millionths. A job needs `lead` less its set-up on machine 2, and leaves its time there. */
interface Line extends Stops {
  /** Its set-up and its time on machine 1. */
  lead: Float64Array;
  first: Float64Array;
}

export function solveFlowShop(asListed: Line, wishes: Wishes = {}): SolvedLine {
  const problem = { ...asListed, start: 0, end: 0, tariff: checkedTariff({ up: 0 }) };
  const choice = chooseOrder(
    { jobs: asListed, cost: makespanOf, problem, links: () => linksOf(asListed) },
    wishes,
  );
  const line = choice.sequenced;
  const { needs, leaves, lead, first } = line;

  // Every moment must be exact, so time is counted in ticks, and the finest time sets the limit.
  const tick = Math.min(...[...new Set(Object.values(line))].map(commonUnit));
  const makespan = exactNumber("the makespan", choice.best, PLACES - Math.log10(tick));
  const handovers = handoversOf(line, tick);
  const ticksPerUnit = MILLION / tick;
  const at = (step: number, offset: number): number =>
    (handovers[step] + offset / tick) / ticksPerUnit;
  const handover = (step: number): number => at(step, 0);
  const machines: SolvedLine["machines"] = [
    {
      setUp: (step) => at(step, -lead[step]),
      start: (step) => at(step, -first[step]),
      finish: handover,
    },
    {
      setUp: (step) => at(step, needs[step] - lead[step]),
      start: handover,
      finish: (step) => at(step, leaves[step]),
    },
  ];
  const times = (): Times => ({
    starts: handovers.map((_, step) => machines[0].start(step)),
    finishes: handovers.map((_, step) => machines[1].finish(step)),
    end: makespan,
  });
  return { ...choice, makespan, machines, times };
}

export function checkedLine(
  firsts: ArrayLike<number>,
  seconds: ArrayLike<number>,
  options?: FlowShopOptions,
): Line {
  countJobs({ first: firsts, second: seconds });
  const first = listInMillionths("first", firsts, 0);
  const leaves = listInMillionths("second", seconds, 0);
  const { setups, priority, due, ...others } = options ?? {};
  const [unknown] = Object.keys(others);
  if (unknown) throw wrongType("an option", "setups, priority or due", unknown);
  if (setups === undefined) return { needs: first, leaves, lead: first, first };

  if (!Array.isArray(setups) || setups.length !== 2)
    throw wrongType("setups", "two arrays, one for each machine", setups);
  const [one, two] = [0, 1].map((machine) => {
    countJobs({ first, [`setups[${machine}]`]: setups[machine] });
    return listInMillionths(`setups[${machine}]`, setups[machine], 0);
  });
  const lead = first.map((time, job) => time + one[job]);
  return { needs: lead.map((time, job) => time - two[job]), leaves, lead, first };
}

/** Machine 2 idles until the job has been through machine 1, and for its own set-up. */
function linksOf({ needs, leaves, lead, first }: Line): Links {
  const inUnits = (list: Float64Array): Float64Array => list.map((time) => time / MILLION);
  const run = inUnits(leaves);
  const nothing = new Float64Array(run.length + 1);
  const busy = nothing.slice();
  busy.set(run);
  const setUp = lead.map((time, job) => time - needs[job]);
  return {
    run,
    needs: [inUnits(lead), inUnits(setUp)],
    leaves: [busy, nothing],
    closing: nothing,
    head: inUnits(first),
  };
}

function makespanOf(line: Line): Amount {
  return {
    units: exactSum(line.needs.length + 1, (step) => delayAt(line, step)),
    per: BigInt(MILLION),
  };
}

function handoversOf(line: Line, tick: number): Float64Array {
  const handovers = new Float64Array(line.needs.length);
  for (let step = 0, ticks = 0; step < handovers.length; step++) {
    ticks += delayAt(line, step) / tick;
    handovers[step] = ticks;
  }
  return handovers;
}

/** With the jobs run as listed, the time from the handover before, or from 0, to this one's, or to the finish. */
function delayAt({ needs, leaves, lead }: Line, step: number): number {
  const busy = step > 0 ? leaves[step - 1] : 0;
  return step < needs.length ? lead[step] + Math.max(0, busy - needs[step]) : busy;
}
