// Due dates, for either model: the engine gives the starts, and the search goes on from the best of them.

import { leadInOf, lineJobTimes } from "../models/line.js";
import { ovenJobTimes } from "../models/oven.js";
import { bestOrderByPriority, MAX_WORK, workFor } from "../models/priorities.js";
import { singleMachineOf } from "../schedule/lateness.js";
import { type SearchOptions, searchOrder, sortedByDue } from "../schedule/search.js";
import { scoreOf } from "../schedule/single-machine.js";
import { nextOpening } from "../schedule/timetable.js";
import type { Problem, Shop } from "./problem.js";

/** All the coarse starts together may take this many of the engine's steps. Each has a share of them for each job. */
const COARSE_WORK = 600_000;
const JOB_WORK = 4;

/** `known` are kept, in turn, where nothing better is found. `cheapest` is the best order without due dates. */
export function bestOrderByDue(
  problem: Problem,
  ranks: Float64Array | undefined,
  known: Int32Array[],
  cheapest: Int32Array,
  options: Omit<SearchOptions, "bound">,
): Int32Array {
  const { shop, weights, calendar } = problem;
  const due = problem.due as Float64Array;
  const jobs = shop.model === "flowshop" ? lineJobTimes(shop) : ovenJobTimes(shop);
  const machine = singleMachineOf(jobs, { due, weights, ranks, calendar });
  const isLate = scoreOf(machine, cheapest).tardiness > 0;
  const starts = isLate ? startsByDue(shop, ranks, due, cheapest) : [];
  const { changeovers } = scoreOf({ ...machine, countsWaits: false }, cheapest);
  const bound = changeovers + (leastWait(problem) ?? 0);
  return searchOrder(machine, [...known, cheapest, ...starts], { ...options, bound });
}

/** For an unattended line: how long the first job must wait for the hours, whichever it is. */
export function leastWait({ shop, calendar }: Problem): number | undefined {
  if (shop.model !== "flowshop" || !calendar?.hours || !calendar.isUnattended) return undefined;
  const opening = nextOpening(calendar, calendar.hours);
  return shop.needs.reduce((least, _, job) => {
    const ready = leadInOf(shop, job);
    return Math.min(least, opening(ready) - ready);
  }, Infinity);
}

/** The best orders with each due time as a class, and with 2, 4, 8 and so on of them to a class. */
function startsByDue(
  shop: Shop,
  priority: Float64Array | undefined,
  due: Float64Array,
  order: Int32Array,
): Int32Array[] {
  const sorted = sortedByDue({ ranks: priority, due }, order);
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
    const work = limit < 0 ? Infinity : workFor(shop.leaves, ranks, width === 1 ? limit : 0);
    if (work > limit) continue;
    if (width > 1) spare = limit - work;
    starts.push(bestOrderByPriority(shop, ranks));
  }
  return starts;
}
