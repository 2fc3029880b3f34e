// Either model as one chain of jobs with due times, in plain numbers that are quick to search.
//
// Each job runs for a time, and a gap lies before it. For an oven the gap is the changeover. For a line,
// the run is on machine 2, and the gap is that machine's idle time.

/** Lists go by job. Those that have one more item end with the state before the first job. */
export interface Chain {
  run: Float64Array;
  /** A gap is the longer of two waits. Each is what the next job needs, less what the last one left. */
  needs: [Float64Array, Float64Array];
  leaves: [Float64Array, Float64Array];
  /** The gap from a job to the end, with one more item. */
  closing: Float64Array;
  /** From the beginning, and no less than 0. Infinity for none. */
  due: Float64Array;
  /** Lower runs first. */
  priority: Float64Array | undefined;
  /** Where jobs wait for an opening: when one begins its run, if it could do so at this time. */
  runsFrom: ((job: number, ready: number) => number) | undefined;
}

/** What a model knows of its chain. */
export type Links = Pick<Chain, "run" | "needs" | "leaves" | "closing"> & {
  /** How long before its run each job starts: on a line, its time on machine 1. */
  head?: Float64Array;
};

export interface Score {
  lateness: number;
  gaps: number;
}

/** Sums of doubles may differ by this much where they should be equal. */
const isLess = (first: number, second: number): boolean => first < second * (1 - 1e-11) - 1e-7;

export function gapOf({ needs, leaves }: Chain, from: number, to: number): number {
  return Math.max(needs[0][to] - leaves[0][from], needs[1][to] - leaves[1][from]);
}

/** O(n). `finishes` is filled in, by step. */
export function scoreOf(chain: Chain, order: Int32Array, finishes?: Float64Array): Score {
  const { run, due, closing, runsFrom } = chain;
  let last = run.length;
  let now = 0;
  let lateness = 0;
  let gaps = 0;
  for (let step = 0; step < order.length; step++) {
    const job = order[step];
    const gap = gapOf(chain, last, job);
    now = (runsFrom ? runsFrom(job, now + gap) : now + gap) + run[job];
    lateness += lateBy(now, due[job]);
    gaps += gap;
    last = job;
    if (finishes) finishes[step] = now;
  }
  return { lateness, gaps: gaps + closing[last] };
}

export function lateBy(finish: number, due: number): number {
  return isLess(due, finish) ? finish - due : 0;
}

/** Less lateness in all, or as much and less in gaps. */
export function isBetter(score: Score, than: Score): boolean {
  return (
    isLess(score.lateness, than.lateness) ||
    (!isLess(than.lateness, score.lateness) && isLess(score.gaps, than.gaps))
  );
}
