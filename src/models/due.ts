// Due dates, for either model: the engine gives the starts, and the search goes on from the best of them.

import { type Chain, isBetter, type Links, lateBy, scoreOf } from "../schedule/chain.js";
import type { Deadlines } from "../schedule/lateness.js";
import { searchOrder, sortedByDue } from "../schedule/search.js";
import type { Changeovers } from "./machine.js";
import { bestOrderByPriority, MAX_WORK, workFor } from "./priorities.js";

/** All the coarse starts together may take this many of the engine's steps. Each has a share of them for each job. */
const COARSE_WORK = 600_000;
const JOB_WORK = 4;

/** What due dates add to the library's result. */
export interface DueResult {
  /** The steps whose job finishes after it is due. */
  late: Int32Array;
  /** The least total, or makespan, that keeps the priorities and ignores the due dates. */
  withoutDue: number;
}

export function chainOf(
  { head, ...links }: Links,
  { due, openingAfter }: Deadlines,
  priority: Float64Array | undefined,
): Chain {
  return {
    ...links,
    // A job that is overdue is later by the same in every order.
    due: due.map((time) => Math.max(0, time)),
    priority,
    runsFrom:
      openingAfter &&
      ((job, ready) => (head ? openingAfter(ready - head[job]) + head[job] : openingAfter(ready))),
  };
}

/** `known` are kept, in turn, where nothing better is found. `optimal` is the best order without due dates. */
export function bestOrderByDue(
  problem: Changeovers,
  chain: Chain,
  { due, given = due }: Deadlines,
  known: Int32Array[],
  optimal: Int32Array,
  progress?: (fraction: number) => void,
): Int32Array {
  const { lateness, gaps } = scoreOf(chain, optimal);
  const starts = lateness > 0 ? startsByDue(problem, { ...chain, due: given }, optimal) : [];
  return searchOrder(chain, [...known, optimal, ...starts], gaps, progress);
}

/** How an order fares beside the chosen one. */
export interface Rival {
  late: number;
  /** Its total lateness is more. */
  isLater: boolean;
}

export function rivalOf(chain: Chain, order: Int32Array, chosen: Int32Array): Rival {
  const finishes = new Float64Array(order.length);
  const { lateness } = scoreOf(chain, order, finishes);
  return {
    late: order.filter((job, step) => lateBy(finishes[step], chain.due[job]) > 0).length,
    isLater: isBetter({ ...scoreOf(chain, chosen), gaps: 0 }, { lateness, gaps: 0 }),
  };
}

/** The best orders with each due time as a class, and with 2, 4, 8 and so on of them to a class. */
function startsByDue(problem: Changeovers, chain: Chain, order: Int32Array): Int32Array[] {
  const { priority, due } = chain;
  const sorted = sortedByDue(chain, order);
  const classesOf = (width: number): Float64Array => {
    const ranks = new Float64Array(sorted.length);
    for (let step = 1, rank = 0, times = 0; step < sorted.length; step++) {
      const job = sorted[step];
      const last = sorted[step - 1];
      if (priority && priority[job] !== priority[last]) times = width;
      else if (due[job] !== due[last]) times++;
      if (times === width) {
        rank++;
        times = 0;
      }
      ranks[job] = rank;
    }
    return ranks;
  };

  const starts = [sorted];
  let spare = COARSE_WORK;
  for (let width = 1, times = new Set(due).size; width < times; width *= 2) {
    const ranks = classesOf(width);
    const limit = width === 1 ? MAX_WORK : spare - JOB_WORK * sorted.length;
    const work = limit < 0 ? Infinity : workFor(problem.leaves, ranks, width === 1 ? limit : 0);
    if (work > limit) continue;
    if (width > 1) spare = limit - work;
    starts.push(bestOrderByPriority(problem, ranks));
  }
  return starts;
}
