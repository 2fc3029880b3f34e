// The search for due dates. Its problem is total tardiness on a single machine with sequence-dependent
// set-ups, which is NP-hard, so the result is only the best that was found. Changeovers break ties.
//
// Its method is ruin and recreate (Schrimpf and others, 2000) under simulated annealing: a few jobs at a time
// are taken out and put back, and a worse order is accepted now and then. The work is a count of steps and
// the seed is fixed, so the same jobs always give the same order. O(n) memory.

import { type Random, seededRandom, shuffle } from "../values/random.js";
import { isBetter, isLess, type Score, type SingleMachine, scoreOf } from "./single-machine.js";
import { FULL_PENALTY, Window } from "./window.js";

/** A longer list is searched a window at a time, in sweeps whose windows overlap. */
const WINDOW_SIZE = 200;
const MOST_WINDOWS = 100;
const SWEEPS = 4;
const MOST_TAKEN = 10;
const MOST_BLIND = 4;
/** The share of the steps that may go on tardiness, and of the rest on the jobs after the last late one. */
const SHARE = 0.85;
/** So many jobs after the last late one may help to make it less late. */
const HELPERS = 15;

/** What the search is after, in one phase. */
interface Phase {
  aim: keyof Score;
  /** The first temperature, in changeovers of the usual length. */
  heat: number;
  /** Where it is set, the penalty for tardiness begins at this, and follows how often the order is late. */
  penalty?: number;
}
const LESS_LATE: Phase = { aim: "tardiness", heat: 1 };
// Good orders lie between late ones, so the way to them is shorter if a little tardiness is borne for a while.
const FEWER_CHANGEOVERS: Phase = { aim: "changeovers", heat: 5, penalty: 3 };
const POLISH: Phase = { aim: "changeovers", heat: 0.5 };

export interface SearchOptions {
  /** No order has less in changeovers. */
  bound: number;
  /** How many leading steps the ranks leave no choice about. */
  fixed: number;
  progress: ((fraction: number) => void) | undefined;
}

/** `starts` keep the ranks, and in a tie the earlier one stays. */
export function searchOrder(
  machine: SingleMachine,
  starts: Int32Array[],
  { bound, fixed, progress }: SearchOptions,
): Int32Array {
  const count = machine.run.length - fixed;
  const random = seededRandom(1);
  // Some 26 million for 200 jobs, and 112 million for 10,000.
  const steps = Math.min(enoughFor(count), 12e6 + 1e6 * Math.sqrt(count));
  let [best] = starts;
  let score = scoreOf(machine, best);
  const offer = (order: Int32Array): void => {
    const own = scoreOf(machine, order);
    if (!isBetter(own, score)) return;
    best = order;
    score = own;
  };
  const mayImprove = (): boolean =>
    count > 1 && isBetter({ tardiness: 0, changeovers: bound }, score);

  starts.forEach(offer);
  if (mayImprove()) offer(builtByDue(machine, best, Math.ceil(steps / count / 4), random));
  const spans = spansOf(count);
  for (let at = 0; at < spans.length && mayImprove(); at++) {
    offer(
      improved(
        machine,
        best,
        [fixed + spans[at][0], fixed + spans[at][1]],
        steps / spans.length,
        random,
      ),
    );
    progress?.((at + 1) / spans.length);
  }
  return best;
}

const enoughFor = (jobs: number): number => 60_000 * jobs * jobs;

/** By rank, and then by due time. */
export function sortedByDue(
  { ranks, due }: Pick<SingleMachine, "ranks" | "due">,
  order: Int32Array,
): Int32Array {
  return order.toSorted((a, b) => (ranks ? ranks[a] - ranks[b] : 0) || due[a] - due[b] || 0);
}

/** Each job in turn goes where it adds least. Where there is time to spare, that alone comes close to the best. */
function builtByDue(
  machine: SingleMachine,
  order: Int32Array,
  reach: number,
  random: Random,
): Int32Array {
  const window = new Window(machine, order, [0, order.length], random);
  const sorted = sortedByDue(machine, order);
  for (const job of sorted) window.insert(job, reach);
  return window.copyTo(sorted);
}

function spansOf(count: number): [number, number][] {
  if (count <= WINDOW_SIZE) return [[0, count]];
  const size = Math.max(WINDOW_SIZE, Math.ceil(count / MOST_WINDOWS));
  const spans: [number, number][] = [];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let edge = -Math.floor((sweep * size) / SWEEPS); edge < count; edge += size) {
      const from = Math.max(0, Math.min(edge, count - size));
      spans.push([from, from + size]);
    }
  }
  return spans;
}

/** Tardiness is settled by the jobs up to the last late one. Those after it need only stay on time. */
function improved(
  machine: SingleMachine,
  order: Int32Array,
  [from, until]: [number, number],
  steps: number,
  random: Random,
): Int32Array {
  const whole = order.slice();
  let spare = steps;
  const search = (first: number, end: number, phase: Phase, most: number): void => {
    if (end - first < 2) return;
    const window = new Window(machine, whole, [first, end], random);
    const budget = Math.min(most, enoughFor(end - first));
    anneal(machine, window, whole.subarray(first, end), phase, budget, random);
    spare -= window.steps;
  };
  const lateUntil = (): number => Math.min(until, Math.max(from, stepsUntilOnTime(machine, whole)));

  if (lateUntil() > from) {
    const end = Math.min(until, lateUntil() + HELPERS);
    search(from, end, LESS_LATE, (SHARE * steps * (end - from)) / (until - from));
  }
  search(lateUntil(), until, FEWER_CHANGEOVERS, SHARE * spare);
  search(from, until, POLISH, spare);
  return whole;
}

/** After so many steps, no job is late. */
function stepsUntilOnTime(machine: SingleMachine, order: Int32Array): number {
  const finishes = new Float64Array(order.length);
  scoreOf(machine, order, finishes);
  const last = order.length - 1;
  if (machine.overrun?.(order[last], finishes[last])) return order.length;
  return 1 + order.findLastIndex((job, step) => isLess(machine.due[job], finishes[step]));
}

/** Improves `best` in place, until the window has taken `budget` steps or the aim is 0. */
function anneal(
  machine: SingleMachine,
  window: Window,
  best: Int32Array,
  { aim, heat, penalty }: Phase,
  budget: number,
  random: Random,
): void {
  const current = best.slice();
  const isOut = new Uint8Array(best.length);
  const byDue = (a: number, b: number): number => machine.due[a] - machine.due[b] || 0;
  // Saving time is also the way to less tardiness, so on that way the changeovers count as much.
  const costOf = ({ tardiness, changeovers }: Score): number =>
    (aim === "tardiness" ? 1 : window.penalty) * tardiness + changeovers;
  window.penalty = penalty ?? FULL_PENALTY;
  window.load(current, isOut);
  let score = window.score();
  let bestScore = score;

  while (window.steps < budget && bestScore[aim] > 0) {
    const left = 1 - window.steps / budget;
    if (penalty) {
      const isLate = isLess(bestScore.tardiness, score.tardiness);
      window.penalty = adapted(window.penalty, isLate, 1 - left);
    }
    const taken = ruined(machine, current, isOut, random);
    window.load(current, isOut);
    // The hours can swallow a delay, add a night or run out, which the choice of a place does not foresee.
    const isBlind =
      !!(machine.runsFrom ?? machine.overrun) && taken.length <= MOST_BLIND && random(0, 1) === 0;
    for (const job of random(0, 2) ? taken.sort(byDue) : shuffle(taken, random)) {
      if (isBlind) window.insertAnywhere(job);
      else window.insert(job);
    }
    const next = window.score();
    if (isBetter(next, bestScore)) {
      bestScore = next;
      window.copyTo(best);
    }
    // A changeover costs more where it delays late jobs.
    const cooling = aim === "tardiness" ? score.late * left : left * left * left;
    const temperature = heat * cooling * (bestScore.changeovers / best.length);
    if (costOf(next) <= costOf(score) + temperature * exponential(random)) {
      score = next;
      window.copyTo(current);
    }
  }
}

/** It settles where the order is late about half of the time at first, and an eighth at the end. */
function adapted(penalty: number, isLate: boolean, progress: number): number {
  const change = isLate ? 0.0035 * (1 + 9 * progress * progress) : -0.005;
  return Math.min(FULL_PENALTY, Math.max(0.3, penalty * (1 + change)));
}

/** Marks the steps to take out: a run of neighbours, any steps, or two runs whose jobs may change places. */
function ruined(
  { needs: [needs] }: SingleMachine,
  order: Int32Array,
  isOut: Uint8Array,
  random: Random,
): number[] {
  const taken: number[] = [];
  const anyStep = (): number => random(0, order.length - 1);
  const takeRun = (around: number, length: number): void => {
    const first = Math.max(0, Math.min(order.length - length, around - random(0, length - 1)));
    for (let step = first; step < first + length; step++) {
      if (!isOut[step]) taken.push(order[step]);
      isOut[step] = 1;
    }
  };
  isOut.fill(0);
  const count = random(1, Math.min(MOST_TAKEN, order.length));
  const kind = count === 1 ? 0 : random(0, 2);
  if (kind === 0) takeRun(anyStep(), count);
  else if (kind === 1) for (let each = 0; each < count; each++) takeRun(anyStep(), 1);
  else {
    const one = anyStep();
    takeRun(one, count - (count >> 1));
    const unlikeness = (step: number): number =>
      isOut[step] ? Infinity : Math.abs(needs[order[step]] - needs[order[one]]);
    let other = anyStep();
    for (let tries = 1; tries < 8; tries++) {
      const step = anyStep();
      if (unlikeness(step) < unlikeness(other)) other = step;
    }
    takeRun(other, count >> 1);
  }
  return taken;
}

/** Roughly -log of a random fraction. Math.log itself may round differently from browser to browser. */
function exponential(random: Random): number {
  return Math.LN2 * (Math.clz32(random(1, 2 ** 30)) - 1.5);
}
