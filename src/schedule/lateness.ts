// Which jobs finish after they are due, and by how much: on the clock, and as the search counts it.

import type { JobTimes, SingleMachine } from "./single-machine.js";
import {
  afterBreakdowns,
  type Calendar,
  horizonOf,
  nextOpening,
  stepsWhere,
  type Time,
} from "./timetable.js";

export interface Lateness {
  steps: Int32Array;
  /** 0 for a job that is on time. */
  by: Time;
}

/** `due` goes by job, and counts as `finish` does. It is Infinity for a job that is never late. */
export function latenessOf(order: Int32Array, finish: Time, due: ArrayLike<number>): Lateness {
  const by: Time = (step) => Math.max(0, finish(step) - due[order[step]]);
  return { by, steps: stepsWhere(order.length, (step) => by(step) > 0) };
}

export function totalLateness({ steps, by }: Lateness): number {
  return steps.reduce((sum, step) => sum + by(step), 0);
}

interface Aims {
  /** In seconds from 1970, or with no calendar, in the jobs' unit from the beginning. */
  due: Float64Array;
  weights?: Float64Array | undefined;
  ranks?: Float64Array | undefined;
  calendar?: Calendar | undefined;
}

/** Beyond this, sums of doubles would lose the lighter jobs altogether. */
const HEAVIEST = 1e9;

/** Tardiness counts working time, or clock time where work is unattended. */
export function singleMachineOf(
  jobs: JobTimes,
  { due, weights, ranks, calendar }: Aims,
): SingleMachine {
  const { run, line, closing } = jobs;
  const { origin = 0, unitSeconds = 1, hours, isUnattended } = calendar ?? {};
  const counted = (moment: number): number =>
    hours && !isUnattended && moment >= origin && moment < Infinity
      ? hours.workedBy(moment) - hours.workedBy(origin)
      : moment - origin;
  const opening = calendar && hours && isUnattended ? nextOpening(calendar, hours) : undefined;
  const horizon = calendar ? horizonOf(calendar) : Infinity;
  const length = (job: number): number => run[job] + (line?.head[job] ?? 0);
  const lightest = weights?.reduce((least, weight) => Math.min(least, weight), Infinity) ?? 1;
  const scaled = run.map((_, job) => Math.min(HEAVIEST, (weights?.[job] ?? 1) / lightest));
  // No order that fits is later than this in all.
  const worst =
    scaled.reduce((sum, weight) => sum + weight, 0) *
    run.reduce((end, _, job) => end + length(job), Math.max(1, horizon));
  const overrun = (last: number, finish: number): number => {
    const over = finish + (isUnattended ? -length(last) : closing[last]) - horizon;
    return over > 0 ? worst * (1 + over) : 0;
  };
  return {
    ...jobs,
    // A job that is overdue is later by the same in every order.
    due: due.map((moment) => Math.max(0, counted(moment) / unitSeconds)),
    weights: scaled,
    ranks,
    runsFrom: calendar && opening && unattendedRuns(jobs, calendar, opening),
    countsWaits: !!(opening && line),
    overrun: horizon < Infinity ? overrun : undefined,
  };
}

function unattendedRuns(
  { run, line }: JobTimes,
  calendar: Calendar,
  opening: (ready: number) => number,
): SingleMachine["runsFrom"] {
  const beginning = afterBreakdowns(calendar, opening, !!line);
  return (job, free, changeover) => {
    const head = line ? line.head[job] : 0;
    const ready = free + changeover - head;
    if (!beginning) return opening(ready) + head;
    const lead = line ? line.leadIn[job] : changeover;
    return opening(beginning(ready - lead, lead, head + run[job]) + lead) + head;
  };
}
