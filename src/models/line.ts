// Two machines in a line, with no wait between them. Machine 1 idles wherever a job's second time is
// longer than the next job's first, and after the last job: that is the descent of a route from 0 to 0.
// A machine may be set up before its job arrives, which only shifts what the job needs.

import { commonUnit } from "../engine/levels.js";
import type { JobTimes } from "../schedule/single-machine.js";
import type { Phase, Time, Times } from "../schedule/timetable.js";
import { countJobs, requireKnown, wrongType } from "./arguments.js";
import {
  type Amount,
  exactNumber,
  exactSum,
  listInMillionths,
  MILLION,
  PLACES,
} from "./decimals.js";
import type { Changeovers } from "./machine.js";
import { checkedTariff } from "./tariff.js";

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
  /** It needs `due`. A number above 0 for each job: what a unit of its lateness counts. */
  weights?: ArrayLike<number> | undefined;
}

/** In millionths. A job needs `lead` less its set-up on machine 2, and leaves its time there. */
export interface Line extends Changeovers {
  model: "flowshop";
  /** Its set-up and its time on machine 1. */
  lead: Float64Array;
  first: Float64Array;
}

/** When one machine's set-up for a step begins, at the latest, and when the job starts and finishes. */
export type MachineTimes = Phase & { setUp: Time };

/** A job starts on machine 1, and finishes on machine 2. */
export interface LineTimes extends Times {
  machines: [MachineTimes, MachineTimes];
}

/** With the jobs run as listed, which takes `makespan`. */
export function lineTimes(line: Line, makespan: Amount): LineTimes {
  const { needs, leaves, lead, first } = line;
  // Every moment must be exact, so time is counted in ticks, and the finest time sets the limit.
  const tick = Math.min(...[...new Set([needs, leaves, lead, first])].map(commonUnit));
  const end = exactNumber("the makespan", makespan, PLACES - Math.log10(tick));
  const ticksPerUnit = MILLION / tick;
  const [handovers, starts, finishes] = [0, 1, 2].map(() => new Float64Array(needs.length));
  const at = (step: number, offset: number): number =>
    (handovers[step] + offset / tick) / ticksPerUnit;
  for (let step = 0, ticks = 0; step < needs.length; step++) {
    ticks += delayAt(line, step) / tick;
    handovers[step] = ticks;
    starts[step] = at(step, -first[step]);
    finishes[step] = at(step, leaves[step]);
  }
  const handover: Time = (step) => at(step, 0);
  const machines: LineTimes["machines"] = [
    { setUp: (step) => at(step, -lead[step]), start: (step) => starts[step], finish: handover },
    {
      setUp: (step) => at(step, needs[step] - lead[step]),
      start: handover,
      finish: (step) => finishes[step],
    },
  ];
  return { starts, finishes, end, machines, leadIn: (step) => leadInOf(line, step) };
}

export function checkedLine(
  firsts: ArrayLike<number>,
  seconds: ArrayLike<number>,
  options?: FlowShopOptions,
): Line {
  countJobs({ first: firsts, second: seconds });
  const first = listInMillionths("first", firsts, 0);
  const leaves = listInMillionths("second", seconds, 0);
  requireKnown(options ?? {}, ["setups", "priority", "due", "weights"]);
  const { setups } = options ?? {};
  const route = { start: 0, end: 0, tariff: checkedTariff({ up: 0 }) };
  const line: Line = { model: "flowshop", ...route, needs: first, leaves, lead: first, first };
  if (setups === undefined) return line;

  if (!Array.isArray(setups) || setups.length !== 2)
    throw wrongType("setups", "two arrays, one for each machine", setups);
  const [one, two] = [0, 1].map((machine) => {
    countJobs({ first, [`setups[${machine}]`]: setups[machine] });
    return listInMillionths(`setups[${machine}]`, setups[machine], 0);
  });
  const lead = first.map((time, job) => time + one[job]);
  return { ...line, needs: lead.map((time, job) => time - two[job]), lead };
}

/** Machine 2 idles until the job has been through machine 1, and for its own set-up. */
export function lineJobTimes(line: Line): JobTimes {
  const { needs, leaves, lead, first } = line;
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
    line: { head: inUnits(first), leadIn: first.map((_, job) => leadInOf(line, job)) },
  };
}

/** How long before the job enters machine 1 its first set-up begins, which may be that of machine 2. */
export function leadInOf({ needs, lead, first }: Line, job: number): number {
  return (lead[job] - first[job] + Math.max(0, -needs[job])) / MILLION;
}

export function makespanOf(line: Line): Amount {
  return {
    units: exactSum(line.needs.length + 1, (step) => delayAt(line, step)),
    per: BigInt(MILLION),
  };
}

/** With the jobs run as listed, the time from the handover before, or from 0, to this one's, or to the finish. */
function delayAt({ needs, leaves, lead }: Line, step: number): number {
  const busy = step > 0 ? leaves[step - 1] : 0;
  return step < needs.length ? lead[step] + Math.max(0, busy - needs[step]) : busy;
}
