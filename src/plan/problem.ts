// All that a planner's order depends on, as plain arrays. The library's arguments and a list's jobs both lead here.

import { inOrder } from "../engine/levels.js";
import { extremes } from "../engine/wide-sort.js";
import { countJobs, wrongNumber, wrongType } from "../models/arguments.js";
import { type Amount, rounded } from "../models/decimals.js";
import { type Line, makespanOf } from "../models/line.js";
import { costAsListed } from "../models/machine.js";
import type { Oven } from "../models/oven.js";
import type { Calendar } from "../schedule/timetable.js";

export type Shop = Oven | Line;

/** What bears on the order, beside its cost. Lists go by job. */
export interface Constraints {
  /** Lower runs first. */
  classes?: Float64Array | undefined;
  /** Beside classes: the jobs that run before all others, and after them, each in turn. */
  pins?: { first: number[]; last: number[] } | undefined;
  /** In seconds from 1970, or with no calendar, in the shop's unit from the beginning. Infinity for none. */
  due?: Float64Array | undefined;
  /** What a unit of each job's lateness counts. By default, all count alike. */
  weights?: Float64Array | undefined;
  /** The jobs that are due as soon as possible. Each runs first within its class. */
  urgent?: Set<number> | undefined;
  /** Where the classes are days: when each job's ends. That says who is late, and changes no order. */
  dayEnds?: Float64Array | undefined;
  calendar?: Calendar | undefined;
}

export interface Problem<Kind extends Shop = Shop> extends Constraints {
  shop: Kind;
}

/** `jobs` is one of the caller's lists, by its name. */
export function checkedConstraints(
  jobs: Record<string, ArrayLike<number>>,
  options: Partial<Record<"priority" | "due" | "weights", ArrayLike<number> | undefined>>,
): Constraints {
  const checked = (
    name: keyof typeof options,
    expected: string,
    accepts: (value: number) => boolean,
  ): Float64Array | undefined => {
    const list = options[name];
    if (list === undefined) return undefined;
    return new Float64Array(countJobs({ ...jobs, [name]: list })).map((_, job) => {
      if (accepts(list[job])) return list[job];
      throw wrongNumber(`${name}[${job}]`, expected, list[job]);
    });
  };
  if (options.weights !== undefined && options.due === undefined)
    throw wrongType("due", "given beside weights", options.due);
  const isWeight = (weight: number): boolean => Number.isFinite(weight) && weight > 0;
  const isTime = (time: number): boolean => Number.isFinite(time) || time === Infinity;
  return {
    classes: checked("priority", "a finite number", Number.isFinite),
    due: checked("due", "a finite number or Infinity", isTime)?.map(rounded),
    weights: checked("weights", "a finite number above 0", isWeight),
  };
}

/** The classes and the pins as one rank for each job. */
export function priorityRanks({ classes, pins }: Constraints): Float64Array | undefined {
  if (!classes || !pins) return classes;
  const ranks = withFirst(
    classes,
    pins.first.map((job) => [job]),
  );
  const { highest } = extremes(ranks);
  for (const [turn, job] of pins.last.entries()) ranks[job] = highest + 1 + turn;
  return ranks;
}

/** The same with the urgent jobs first in each. */
export function urgentRanks(constraints: Constraints): Float64Array | undefined {
  const { due, urgent } = constraints;
  const ranks = priorityRanks(constraints);
  if (!due || !urgent?.size) return ranks;
  return due.map((_, job) => 2 * (ranks?.[job] ?? 0) + Number(!urgent.has(job)));
}

/** With these groups of jobs before all others, each in turn. */
export function withFirst(ranks: Float64Array, groups: number[][]): Float64Array {
  const changed = ranks.slice();
  const first = extremes(ranks).lowest - groups.length;
  for (const [turn, group] of groups.entries())
    for (const job of group) changed[job] = first + turn;
  return changed;
}

/** How many leading steps must be passed over for the rest to keep the ranks. */
export function outranking(ranks: Float64Array | undefined, order: Int32Array): number {
  let step = ranks ? order.length - 1 : 0;
  while (ranks && step > 0 && ranks[order[step - 1]] <= ranks[order[step]]) step--;
  return Math.max(0, step);
}

export const keepsRanks = (ranks: Float64Array | undefined, order: Int32Array): boolean =>
  outranking(ranks, order) === 0;

/** An order of a shop's jobs. */
export interface Ordered<Kind extends Shop = Shop> {
  order: Int32Array;
  /** The shop with its jobs listed in that order. */
  sequenced: Kind;
  /** The cost of the changeovers, or the makespan. */
  total: Amount;
}

const totalOf = (shop: Shop): Amount =>
  shop.model === "flowshop" ? makespanOf(shop) : costAsListed(shop);

export function asListed<Kind extends Shop>(shop: Kind): Ordered<Kind> {
  const order = new Int32Array(shop.needs.length);
  for (let job = 0; job < order.length; job++) order[job] = job;
  return { order, sequenced: shop, total: totalOf(shop) };
}

export function ordered<Kind extends Shop>(shop: Kind, order: Int32Array): Ordered<Kind> {
  // One list may stand under several names.
  const lists = [...new Set(Object.values(shop))].filter((value) => value instanceof Float64Array);
  const picked = new Map(lists.map((list) => [list, inOrder(list, order)]));
  const entries = Object.entries(shop).map(([name, value]) => [name, picked.get(value) ?? value]);
  const sequenced = Object.fromEntries(entries);
  return { order, sequenced, total: totalOf(sequenced) };
}
