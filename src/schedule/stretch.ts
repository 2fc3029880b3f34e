// A stretch of an order, from which jobs are taken out and put back where they add least.
// One pass finds a job's best place: going backward, it knows what a delay would cost the jobs behind.

import type { Random } from "../values/random.js";
import { type Chain, gapOf, lateBy, type Score, scoreOf } from "./chain.js";

/** A minute late is as bad as this many minutes of gaps. */
export const WEIGHT = 1000;
/** About one place in this many is passed over, so that the same choice is not made every time. */
const BLINK = 50;
/** What a call costs beside its loop, and a look at the working hours, in steps. */
const CALL_STEPS = 8;
const HOURS_STEPS = 3;

/** What stands around the stretch, and does not move. */
interface Frame {
  /** The job before it, or the chain's last index for none, and when that finishes. */
  before: number;
  begins: number;
  /** The job after it, or -1, and when that is ready now. */
  after: number;
  ends: number;
  /** Of the jobs after it: how many are late, and the least slack of the others. */
  late: number;
  slack: number;
}

function frameOf(chain: Chain, order: Int32Array, from: number, until: number): Frame {
  const finishes = new Float64Array(order.length);
  scoreOf(chain, order, finishes);
  const after = order[until] ?? -1;
  const ends = after < 0 ? 0 : finishes[until - 1] + gapOf(chain, order[until - 1], after);
  let late = 0;
  let slack = Infinity;
  for (let step = until; step < order.length; step++) {
    const own = chain.due[order[step]] - finishes[step];
    if (own < 0) late++;
    else slack = Math.min(slack, own);
  }
  return {
    before: order[from - 1] ?? order.length,
    begins: finishes[from - 1] ?? 0,
    after,
    ends,
    late,
    slack,
  };
}

export class Stretch {
  private readonly frame: Frame;
  /** By place. Place 0 is the job before the stretch. */
  private readonly jobs: Int32Array;
  private readonly gaps: Float64Array;
  private readonly finishes: Float64Array;
  private readonly slacks: Float64Array;
  private length = 0;
  /** How many places have been visited, which is the measure of work. */
  steps = 0;

  /** It takes the place of the steps from `from` up to `until`, and is empty at first. */
  constructor(
    private readonly chain: Chain,
    order: Int32Array,
    [from, until]: [number, number],
    private readonly random: Random,
  ) {
    const size = until - from + 1;
    this.frame = frameOf(chain, order, from, until);
    this.jobs = new Int32Array(size).fill(this.frame.before);
    this.gaps = new Float64Array(size);
    this.finishes = new Float64Array(size).fill(this.frame.begins);
    this.slacks = new Float64Array(size);
  }

  /** Holds these jobs, but for the steps that are marked. */
  load(order: Int32Array, isOut: Uint8Array): void {
    let length = 0;
    for (let step = 0; step < order.length; step++)
      if (!isOut[step]) this.jobs[++length] = order[step];
    this.length = length;
    this.retime(1);
  }

  /** Within its priority, and at most `reach` places from the end. */
  insert(job: number, reach = this.length): void {
    this.insertAt(job, this.bestPlace(job, Math.max(0, this.length - reach)) + 1);
  }

  /** At any place within its priority. */
  insertAnywhere(job: number): void {
    const { jobs, length } = this;
    const { priority } = this.chain;
    let place = this.random(1, length + 1);
    while (priority && place > 1 && priority[jobs[place - 1]] > priority[job]) place--;
    while (priority && place <= length && priority[jobs[place]] < priority[job]) place++;
    this.insertAt(job, place);
  }

  private insertAt(job: number, place: number): void {
    const { jobs } = this;
    for (let at = ++this.length; at > place; at--) jobs[at] = jobs[at - 1];
    jobs[place] = job;
    this.retime(place);
  }

  copyTo(order: Int32Array): Int32Array {
    for (let step = 0; step < this.length; step++) order[step] = this.jobs[step + 1];
    return order;
  }

  /** With a guess at what the jobs after the stretch gain or lose. `late` counts the late jobs. */
  score(): Score & { late: number } {
    const { jobs, finishes, length, frame } = this;
    let { late } = frame;
    let gaps = this.exitFrom(jobs[length]);
    const ends = finishes[length] + gaps;
    let lateness = late * ends + Math.max(0, ends - frame.ends - frame.slack);
    for (let place = 1; place <= length; place++) {
      const by = lateBy(finishes[place], this.chain.due[jobs[place]]);
      if (by > 0) late++;
      lateness += by;
      gaps += this.gaps[place];
    }
    this.steps += length + 4 * CALL_STEPS;
    return { lateness, gaps, late };
  }

  private exitFrom(job: number): number {
    const { after } = this.frame;
    return after < 0 ? this.chain.closing[job] : gapOf(this.chain, job, after);
  }

  // The next three are the hot loops, so they keep their lists in variables, and spell `gapOf` out.

  private retime(from: number): void {
    const { jobs, gaps, finishes, length } = this;
    const { run, runsFrom, needs, leaves } = this.chain;
    const { 0: needs0, 1: needs1 } = needs;
    const { 0: leaves0, 1: leaves1 } = leaves;
    let now = finishes[from - 1];
    for (let place = from, last = jobs[from - 1]; place <= length; place++) {
      const job = jobs[place];
      const gap = Math.max(needs0[job] - leaves0[last], needs1[job] - leaves1[last]);
      now = (runsFrom ? runsFrom(job, now + gap) : now + gap) + run[job];
      gaps[place] = gap;
      finishes[place] = now;
      last = job;
    }
    this.steps += (length - from + 1) * (runsFrom ? HOURS_STEPS : 1);
  }

  /** The place after which the job adds least. It guesses that a delay passes on unchanged. */
  private bestPlace(job: number, first: number): number {
    const { jobs, gaps, finishes, slacks, length, frame } = this;
    const { due, priority, needs, leaves } = this.chain;
    const { 0: needs0, 1: needs1 } = needs;
    const { 0: leaves0, 1: leaves1 } = leaves;
    const run = this.chain.run[job];
    const exit = this.exitFrom(jobs[length]);
    const spare = frame.slack - (finishes[length] + exit - frame.ends);
    // Of the jobs behind the place: how many are late, the least slack of the others, and the change in their gap.
    let late = frame.late + Number(spare < 0);
    let slack = spare < 0 ? Infinity : spare;
    let change = this.exitFrom(job) - exit;
    let least = Infinity;
    let best = -1;
    let blink = length - this.random(0, 2 * BLINK);
    let place = length;
    for (; ; place--) {
      const last = jobs[place];
      const ahead = priority && place > 0 ? priority[job] - priority[last] : 0;
      if (place === blink) blink -= this.random(1, 2 * BLINK);
      else if (ahead >= 0) {
        const gap = Math.max(needs0[job] - leaves0[last], needs1[job] - leaves1[last]);
        const delay = gap + run + change;
        let cost =
          gap +
          change +
          WEIGHT * (Math.max(0, finishes[place] + gap + run - due[job]) + late * delay);
        if (delay > slack) {
          const enough = (least - cost) / WEIGHT;
          cost =
            delay - slack < enough
              ? cost + WEIGHT * this.newLateness(place, delay, spare, enough)
              : Infinity;
        }
        if (cost < least) {
          least = cost;
          best = place;
        }
      }
      if (ahead > 0 || place === first) break;
      const own = due[last] - finishes[place];
      slacks[place] = own;
      if (own < 0) late++;
      else if (own < slack) slack = own;
      change = Math.max(needs0[last] - leaves0[job], needs1[last] - leaves1[job]) - gaps[place];
    }
    this.steps += length - place + CALL_STEPS;
    return best < 0 ? place : best;
  }

  /** What a delay adds for the jobs behind a place that are not late yet. It stops counting at `enough`. */
  private newLateness(place: number, delay: number, spare: number, enough: number): number {
    const { slacks, length } = this;
    let lateness = spare < 0 ? 0 : Math.max(0, delay - spare);
    let behind = place + 1;
    for (; behind <= length && lateness < enough; behind++)
      if (slacks[behind] >= 0 && slacks[behind] < delay) lateness += delay - slacks[behind];
    this.steps += (behind - place) >> 1;
    return lateness;
  }
}
