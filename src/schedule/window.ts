// A window of consecutive steps, from which jobs are taken out and put back where they add least.
// One pass finds a job's best place: going backward, it knows what a delay would cost the jobs behind.

import type { Random } from "../values/random.js";
import { changeoverOf, lateBy, type Score, type SingleMachine, scoreOf } from "./single-machine.js";

/** At this penalty, tardiness all but always counts for more than changeovers. */
export const FULL_PENALTY = 1000;
/** About one place in this many is passed over, so that the same choice is not made every time. */
const BLINK = 25;
/** What a call costs beside its loop, and a look at the working hours, in steps. */
const CALL_STEPS = 8;
const HOURS_STEPS = 3;

/** What stands around the window, and does not move. */
interface Frame {
  /** The job before it, or the machine's last index for none, and when that finishes. */
  before: number;
  begins: number;
  /** The job after it, or -1, and when that is ready now. */
  after: number;
  ends: number;
  /** Of the jobs after it: the weight of those that are late, and the least slack of the others. */
  late: number;
  slack: number;
  /** The last job of all, and how long after `ends` that finishes. */
  last: number;
  tail: number;
}

function frameOf(machine: SingleMachine, order: Int32Array, from: number, until: number): Frame {
  const finishes = new Float64Array(order.length);
  scoreOf(machine, order, finishes);
  const after = order[until] ?? -1;
  const ends = after < 0 ? 0 : finishes[until - 1] + changeoverOf(machine, order[until - 1], after);
  let late = 0;
  let slack = Infinity;
  for (let step = until; step < order.length; step++) {
    const own = machine.due[order[step]] - finishes[step];
    if (own < 0) late += machine.weights[order[step]];
    else slack = Math.min(slack, own);
  }
  const before = order[from - 1] ?? order.length;
  const last = order[order.length - 1];
  const tail = finishes[order.length - 1] - ends;
  return { before, begins: finishes[from - 1] ?? 0, after, ends, late, slack, last, tail };
}

export class Window {
  private readonly frame: Frame;
  /** By place. Place 0 is the job before the window. */
  private readonly jobs: Int32Array;
  private readonly changeovers: Float64Array;
  private readonly finishes: Float64Array;
  private readonly slacks: Float64Array;
  private length = 0;
  /** A minute late is as bad as this many minutes of changeovers. */
  penalty = FULL_PENALTY;
  /** How many places have been visited, which is the measure of work. */
  steps = 0;

  /** It takes the place of the steps from `from` up to `until`, and is empty at first. */
  constructor(
    private readonly machine: SingleMachine,
    order: Int32Array,
    [from, until]: [number, number],
    private readonly random: Random,
  ) {
    const size = until - from + 1;
    this.frame = frameOf(machine, order, from, until);
    this.jobs = new Int32Array(size).fill(this.frame.before);
    this.changeovers = new Float64Array(size);
    this.finishes = new Float64Array(size).fill(this.frame.begins);
    this.slacks = new Float64Array(size);
  }

  /** Holds these jobs, but for the steps that are marked. */
  load(order: Int32Array, isOut: Uint8Array): void {
    let length = 0;
    for (let step = 0; step < order.length; step++)
      if (!isOut[step]) this.jobs[++length] = order[step];
    this.length = length;
    this.retime(1, length);
  }

  /** Within its rank, and at most `reach` places from the end. */
  insert(job: number, reach = this.length): void {
    this.insertAt(job, this.bestPlace(job, Math.max(0, this.length - reach)) + 1);
  }

  /** At any place within its rank. */
  insertAnywhere(job: number): void {
    const { jobs, length } = this;
    const { ranks } = this.machine;
    let place = this.random(1, length + 1);
    while (ranks && place > 1 && ranks[jobs[place - 1]] > ranks[job]) place--;
    while (ranks && place <= length && ranks[jobs[place]] < ranks[job]) place++;
    this.insertAt(job, place);
  }

  private insertAt(job: number, place: number): void {
    const { jobs, changeovers, finishes, slacks, machine } = this;
    let until = ++this.length;
    if (!machine.runsFrom && place < until) {
      // With no waits, all that follows is later by the same, and only two changeovers are new.
      const delay =
        changeoverOf(machine, jobs[place - 1], job) +
        machine.run[job] +
        changeoverOf(machine, job, jobs[place]) -
        changeovers[place];
      this.steps += (until - place) >> 1;
      for (; until > place + 1; until--) {
        jobs[until] = jobs[until - 1];
        changeovers[until] = changeovers[until - 1];
        finishes[until] = finishes[until - 1] + delay;
        slacks[until] = slacks[until - 1] - delay;
      }
    }
    for (let at = until; at > place; at--) jobs[at] = jobs[at - 1];
    jobs[place] = job;
    this.retime(place, until);
  }

  copyTo(order: Int32Array): Int32Array {
    for (let step = 0; step < this.length; step++) order[step] = this.jobs[step + 1];
    return order;
  }

  /** With a guess at what the jobs after the window gain or lose. `late` is the weight of the late jobs. */
  score(): Score & { late: number } {
    const { jobs, finishes, slacks, length, frame } = this;
    const { due, weights, run, countsWaits, overrun } = this.machine;
    let { late } = frame;
    let changeovers = this.exitFrom(jobs[length]);
    const ends = finishes[length] + changeovers;
    let tardiness = late * ends + Math.max(0, ends - frame.ends - frame.slack);
    for (let place = 1; place <= length; place++) {
      const by = slacks[place] < 0 ? lateBy(finishes[place], due[jobs[place]]) : 0;
      if (by > 0) {
        late += weights[jobs[place]];
        tardiness += weights[jobs[place]] * by;
      }
      changeovers += countsWaits
        ? finishes[place] - finishes[place - 1] - run[jobs[place]]
        : this.changeovers[place];
    }
    if (overrun)
      tardiness +=
        frame.after < 0
          ? overrun(jobs[length], finishes[length])
          : overrun(frame.last, ends + frame.tail);
    this.steps += (length >> 1) + 4 * CALL_STEPS;
    return { tardiness, changeovers, late };
  }

  private exitFrom(job: number): number {
    const { after } = this.frame;
    return after < 0 ? this.machine.closing[job] : changeoverOf(this.machine, job, after);
  }

  // The next three are the hot loops, so they keep their lists in variables, and spell `changeoverOf` out.

  private retime(from: number, to: number): void {
    const { jobs, changeovers, finishes, slacks } = this;
    const { run, due, runsFrom, needs, leaves } = this.machine;
    const { 0: needs0, 1: needs1 } = needs;
    const { 0: leaves0, 1: leaves1 } = leaves;
    let now = finishes[from - 1];
    for (let place = from, last = jobs[from - 1]; place <= to; place++) {
      const job = jobs[place];
      const changeover = Math.max(needs0[job] - leaves0[last], needs1[job] - leaves1[last]);
      now = (runsFrom ? runsFrom(job, now, changeover) : now + changeover) + run[job];
      changeovers[place] = changeover;
      finishes[place] = now;
      slacks[place] = due[job] - now;
      last = job;
    }
    this.steps += (to - from + 1) * (runsFrom ? HOURS_STEPS : 1);
  }

  /** The place after which the job adds least. It guesses that a delay passes on unchanged. */
  private bestPlace(job: number, first: number): number {
    const { jobs, changeovers, finishes, slacks, length, frame, penalty, machine } = this;
    const { weights, ranks, needs, leaves } = machine;
    const { 0: needs0, 1: needs1 } = needs;
    const { 0: leaves0, 1: leaves1 } = leaves;
    const run = machine.run[job];
    const latest = machine.due[job] - run;
    // The job's own change of state is the most that it can save in changeovers.
    const leastDelay = run - Math.max(leaves0[job] - needs0[job], leaves1[job] - needs1[job]);
    const exit = this.exitFrom(jobs[length]);
    const spare = frame.slack - (finishes[length] + exit - frame.ends);
    // Of the jobs behind the place: the weight of the late ones, the least slack of the others, and the change in their changeover.
    let late = frame.late + Number(spare < 0);
    let slack = spare < 0 ? Infinity : spare;
    let place = length;
    // A place is not worth a look while the job would be far too late there, and the one before it can wait.
    while (
      late === 0 &&
      place > first &&
      finishes[place - 1] > latest + 2 * run &&
      slacks[place] > 2 * run &&
      !(ranks && ranks[jobs[place]] < ranks[job])
    ) {
      if (slacks[place] < slack) slack = slacks[place];
      place--;
    }
    this.steps += place + ((length - place) >> 2) + CALL_STEPS;
    let change =
      place === length
        ? this.exitFrom(job) - exit
        : changeoverOf(machine, job, jobs[place + 1]) - changeovers[place + 1];
    let least = Infinity;
    let best = -1;
    for (let blink = place - this.random(0, 2 * BLINK); ; place--) {
      const last = jobs[place];
      const ahead = ranks && place > 0 ? ranks[job] - ranks[last] : 0;
      if (place === blink) blink -= this.random(1, 2 * BLINK);
      else if (ahead >= 0) {
        const changeover = Math.max(needs0[job] - leaves0[last], needs1[job] - leaves1[last]);
        const delay = changeover + run + change;
        const own = weights[job] * Math.max(0, finishes[place] + changeover - latest);
        let cost = changeover + change + penalty * (own + late * delay);
        if (delay > slack && cost < least) {
          const enough = (least - cost) / penalty;
          cost =
            delay - slack < enough
              ? cost + penalty * this.newTardiness(place, delay, spare, enough)
              : Infinity;
        }
        if (cost < least) {
          least = cost;
          best = place;
        }
      }
      if (ahead > 0 || place === first) break;
      const lastSlack = slacks[place];
      if (lastSlack < 0) late += weights[last];
      else if (lastSlack < slack) slack = lastSlack;
      // Every earlier place delays these jobs too.
      if (lastSlack < leastDelay && leastDelay > 0) {
        const sure = late * leastDelay + (lastSlack < 0 ? 0 : leastDelay - lastSlack);
        if (penalty * sure > least) break;
      }
      change =
        Math.max(needs0[last] - leaves0[job], needs1[last] - leaves1[job]) - changeovers[place];
    }
    this.steps -= place;
    return best < 0 ? place : best;
  }

  /** What a delay adds for the jobs behind a place that are not late yet. It stops counting at `enough`. */
  private newTardiness(place: number, delay: number, spare: number, enough: number): number {
    const { slacks, length } = this;
    let tardiness = spare < 0 ? 0 : Math.max(0, delay - spare);
    let behind = place + 1;
    for (; behind <= length && tardiness < enough; behind++)
      if (slacks[behind] >= 0 && slacks[behind] < delay)
        tardiness += this.machine.weights[this.jobs[behind]] * (delay - slacks[behind]);
    this.steps += (behind - place) >> 1;
    return tardiness;
  }
}
