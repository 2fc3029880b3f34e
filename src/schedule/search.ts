// The search for the least total lateness, and then the least gaps. That problem is NP-hard, so the result
// is only the best that was found. It is never worse than any order that it was given.
//
// From the best start, a few jobs at a time are taken out and put back, and a worse order is accepted as
// annealing does. The work is a count of steps and the seed is fixed, so the same chain always gives the
// same order. O(n) memory.

import { type Random, seededRandom, shuffle } from "../values/random.js";
import { type Chain, isBetter, type Score, scoreOf } from "./chain.js";
import { Stretch, WEIGHT } from "./stretch.js";

/** A longer list is searched a window at a time, in sweeps whose windows overlap. */
const WINDOW = 200;
const MOST_WINDOWS = 100;
const SWEEPS = 4;
const MOST_TAKEN = 10;
const MOST_BLIND = 4;
/** The share of the steps that may go on lateness. The rest go on the gaps. */
const FOR_LATENESS = 0.6;

/** `starts` keep the priorities, and in a tie the earlier one stays. No order has less in gaps than `bound`. */
export function searchOrder(
  chain: Chain,
  starts: Int32Array[],
  bound: number,
  progress?: (fraction: number) => void,
): Int32Array {
  const count = chain.run.length;
  const random = seededRandom(1);
  // Some 34 million for 200 jobs, and 146 million for 10,000.
  const steps = Math.min(60_000 * count * count, 16e6 + 1.3e6 * Math.sqrt(count));
  let [best] = starts;
  let score = scoreOf(chain, best);
  const offer = (order: Int32Array): void => {
    const own = scoreOf(chain, order);
    if (!isBetter(own, score)) return;
    best = order;
    score = own;
  };
  const mayImprove = (): boolean => isBetter({ lateness: 0, gaps: bound }, score);

  starts.forEach(offer);
  if (mayImprove()) offer(builtByDue(chain, best, Math.ceil(steps / count / 4), random));
  const windows = windowsOf(count);
  for (let at = 0; at < windows.length && mayImprove(); at++) {
    offer(improved(chain, best, windows[at], steps / windows.length, random));
    progress?.((at + 1) / windows.length);
  }
  return best;
}

/** By priority, and then by due time. */
export function sortedByDue({ priority, due }: Chain, order: Int32Array): Int32Array {
  return order.toSorted(
    (a, b) => (priority ? priority[a] - priority[b] : 0) || due[a] - due[b] || 0,
  );
}

/** Each job in turn goes where it adds least. Where there is time to spare, that alone comes close to the best. */
function builtByDue(chain: Chain, order: Int32Array, reach: number, random: Random): Int32Array {
  const stretch = new Stretch(chain, order, [0, order.length], random);
  const sorted = sortedByDue(chain, order);
  for (const job of sorted) stretch.insert(job, reach);
  return stretch.copyTo(sorted);
}

function windowsOf(count: number): [number, number][] {
  if (count <= WINDOW) return [[0, count]];
  const size = Math.max(WINDOW, Math.ceil(count / MOST_WINDOWS));
  const windows: [number, number][] = [];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let edge = -Math.floor((sweep * size) / SWEEPS); edge < count; edge += size) {
      const from = Math.max(0, Math.min(edge, count - size));
      windows.push([from, from + size]);
    }
  }
  return windows;
}

function improved(
  chain: Chain,
  order: Int32Array,
  window: [number, number],
  steps: number,
  random: Random,
): Int32Array {
  const stretch = new Stretch(chain, order, window, random);
  const whole = order.slice();
  const part = whole.subarray(...window);
  anneal(chain, stretch, part, "lateness", FOR_LATENESS * steps, random);
  anneal(chain, stretch, part, "gaps", steps, random);
  return whole;
}

/** Improves `best` in place, until the stretch has taken `until` steps or the aim is 0. */
function anneal(
  chain: Chain,
  stretch: Stretch,
  best: Int32Array,
  aim: keyof Score,
  until: number,
  random: Random,
): void {
  const current = best.slice();
  const isOut = new Uint8Array(best.length);
  const byDue = (a: number, b: number): number => chain.due[a] - chain.due[b] || 0;
  // Saving time is also the way to less lateness, so on that way the gaps count as much.
  const weight = aim === "gaps" ? WEIGHT : 1;
  const costOf = ({ lateness, gaps }: Score): number => weight * lateness + gaps;
  stretch.load(current, isOut);
  let score = stretch.score();
  let bestScore = score;
  const span = until - stretch.steps;

  while (stretch.steps < until && bestScore[aim] > 0) {
    const taken = takenFrom(current, isOut, random);
    stretch.load(current, isOut);
    // A wait for the hours can swallow a delay or add a night, which the choice of a place does not foresee.
    const isBlind = !!chain.runsFrom && taken.length <= MOST_BLIND && random(0, 1) === 0;
    for (const job of random(0, 1) ? taken.sort(byDue) : shuffle(taken, random)) {
      if (isBlind) stretch.insertAnywhere(job);
      else stretch.insert(job);
    }
    const next = stretch.score();
    if (isBetter(next, bestScore)) {
      bestScore = next;
      stretch.copyTo(best);
    }
    // The heat begins at what one more gap would cost, which is more where it delays late jobs.
    const heat =
      ((bestScore.gaps / best.length) *
        (aim === "gaps" ? 2 : score.late) *
        (until - stretch.steps)) /
      span;
    if (costOf(next) <= costOf(score) + heat * exponential(random)) {
      score = next;
      stretch.copyTo(current);
    }
  }
}

/** Marks a run of neighbours half of the time, and otherwise any steps. */
function takenFrom(order: Int32Array, isOut: Uint8Array, random: Random): number[] {
  const count = random(1, Math.min(MOST_TAKEN, order.length));
  const first = random(0, 1) ? random(0, order.length - count) : -1;
  const taken: number[] = [];
  isOut.fill(0);
  for (let each = 0; each < count; each++) {
    const step = first < 0 ? random(0, order.length - 1) : first + each;
    if (!isOut[step]) taken.push(order[step]);
    isOut[step] = 1;
  }
  return taken;
}

/** Roughly -log of a random fraction. Math.log itself may round differently from browser to browser. */
function exponential(random: Random): number {
  return Math.LN2 * (Math.clz32(random(1, 2 ** 30)) - 1.5);
}
