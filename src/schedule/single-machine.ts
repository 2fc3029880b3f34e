// Either model as a single machine with sequence-dependent changeovers, in plain numbers that are quick to search.
// A line's jobs run on machine 2, and its changeovers are that machine's idle time.

/** What a model knows of its jobs. Lists go by job. Those with one more item end with the state before the first job. */
export interface JobTimes {
  run: Float64Array;
  /** A changeover is the longer of two waits. Each is what the next job needs, less what the last one left. */
  needs: [Float64Array, Float64Array];
  leaves: [Float64Array, Float64Array];
  /** The changeover from a job to the end, with one more item. */
  closing: Float64Array;
  /** On a line: each job's time on machine 1, and how long before that its first set-up begins. */
  line?: { head: Float64Array; leadIn: Float64Array };
}

export interface SingleMachine extends JobTimes {
  /** From the beginning, and no less than 0. Infinity for none. */
  due: Float64Array;
  /** What a unit of each job's tardiness counts. The least is 1. */
  weights: Float64Array;
  /** Lower runs first. */
  ranks: Float64Array | undefined;
  /** Where jobs wait for an opening: when one begins its run, if the machine is free at this time and has this changeover to make. */
  runsFrom: ((job: number, free: number, changeover: number) => number) | undefined;
  /** Such a wait counts as a changeover, since the aim is the earliest end. */
  countsWaits: boolean;
  /** Where the hours end: the tardiness that is added if the last job finishes too late to fit. It outweighs any other. */
  overrun: ((last: number, finish: number) => number) | undefined;
}

export interface Score {
  /** The sum of how late each job is, times its weight. */
  tardiness: number;
  changeovers: number;
}

/** Times count to six decimal places, and sums of doubles may differ where they should be equal. */
export const isLess = (first: number, second: number): boolean =>
  first < second * (1 - 1e-11) - 5e-7;

export function changeoverOf({ needs, leaves }: JobTimes, from: number, to: number): number {
  return Math.max(needs[0][to] - leaves[0][from], needs[1][to] - leaves[1][from]);
}

/** O(n). `finishes` is filled in, by step. */
export function scoreOf(machine: SingleMachine, order: Int32Array, finishes?: Float64Array): Score {
  const { run, due, weights, closing, runsFrom, countsWaits, overrun } = machine;
  let last = run.length;
  let now = 0;
  let tardiness = 0;
  let changeovers = 0;
  for (let step = 0; step < order.length; step++) {
    const job = order[step];
    const changeover = changeoverOf(machine, last, job);
    const begins = runsFrom ? runsFrom(job, now, changeover) : now + changeover;
    changeovers += countsWaits ? begins - now : changeover;
    now = begins + run[job];
    tardiness += weights[job] * lateBy(now, due[job]);
    last = job;
    if (finishes) finishes[step] = now;
  }
  return {
    tardiness: tardiness + (overrun?.(last, now) ?? 0),
    changeovers: changeovers + closing[last],
  };
}

export function lateBy(finish: number, due: number): number {
  return isLess(due, finish) ? finish - due : 0;
}

/** Less tardiness, or as much and less in changeovers. */
export function isBetter(score: Score, than: Score): boolean {
  return (
    isLess(score.tardiness, than.tardiness) ||
    (!isLess(than.tardiness, score.tardiness) && isLess(score.changeovers, than.changeovers))
  );
}
