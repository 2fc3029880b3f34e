// A problem to its plan: the order, its times, who is late, and what is proved. A plan holds facts, and no words.
//
// No one is asked to reorder jobs for nothing, so an earlier order is kept if it is among the best, or else the
// listed one.

import { type Amount, nearestNumber, rounded } from "../models/decimals.js";
import { type Line, type LineTimes, lineTimes } from "../models/line.js";
import { bestOrder } from "../models/machine.js";
import { ovenTimes } from "../models/oven.js";
import { bestOrderByPriority } from "../models/priorities.js";
import { type Lateness, latenessOf } from "../schedule/lateness.js";
import { isLess } from "../schedule/single-machine.js";
import {
  momentOf,
  type Time,
  type Times,
  type Timetable,
  timetableOf,
} from "../schedule/timetable.js";
import { bestOrderByDue, leastWait } from "./due-order.js";
import { continued } from "./earlier.js";
import {
  asListed,
  keepsRanks,
  type Ordered,
  ordered,
  outranking,
  type Problem,
  priorityRanks,
  type Shop,
  urgentRanks,
  withFirst,
} from "./problem.js";

/** What due dates add to the library's result. */
export interface DueResult {
  /** The steps whose job finishes after it is due. */
  late: Int32Array;
  /** The least total, or makespan, that keeps the priorities and ignores the due dates. */
  withoutDue: number;
}

export interface Timed<Kind extends Shop = Shop> extends Ordered<Kind> {
  /** They count only work. An oven has none without durations. */
  times: Kind extends Line ? LineTimes : Times | undefined;
  /** On the calendar. Undefined too where its hours run out. */
  timetable: Timetable | undefined;
  /** In seconds, or with no calendar, in the shop's unit. */
  late: Lateness | undefined;
}

export interface Plan<Kind extends Shop = Shop> extends Timed<Kind> {
  problem: Problem<Kind>;
  /** The least total that keeps the priorities, whatever is due. */
  least: Amount;
  /** How many leading steps there are before the order keeps the priorities. Only kept steps break those. */
  outranking: number;
  /** It is a line that waits for the hours, and another order might wait less. */
  mayEndSooner: boolean;
  /** No order that keeps the priorities is better. */
  isProved: boolean;
}

export interface Planning {
  /** The order of an earlier plan, which may lack some jobs. */
  earlier?: number[] | undefined;
  /** It has them all, and is taken as it is. */
  isStanding?: boolean | undefined;
  /** Groups of jobs that run first, each in turn, whatever their priorities. */
  kept?: number[][] | undefined;
  /** Hears how far the work has come, from 0 to 1. */
  progress?: ((fraction: number) => void) | undefined;
}

export function planOf<Kind extends Shop>(
  problem: Problem<Kind>,
  planning: Planning = {},
): Plan<Kind> {
  const { shop, due, urgent } = problem;
  const { earlier = [], isStanding, kept = [] } = planning;
  const found = isStanding ? undefined : bestOrderFor(problem, planning);
  const plan = timed(problem, found?.best ?? ordered(shop, Int32Array.from(earlier)));
  const isPlain = found && kept.length === 0 && !urgent?.size;
  const least = (isPlain ? found.cheapest : cheapestOrder(shop, priorityRanks(problem))).total;
  const wait = leastWait(problem);
  const mayEndSooner =
    wait !== undefined && isLess(nearestNumber(plan.total) + wait, plan.timetable?.end ?? Infinity);
  const outranked = isPlain ? 0 : outranking(urgentRanks(problem), plan.order);
  const isLeast = plan.total.units === least.units && outranked === 0;
  const isProved = isLeast && !mayEndSooner && !(due && plan.late?.steps.length);
  return { ...plan, problem, least, outranking: outranked, mayEndSooner, isProved };
}

/** `cheapest` is the best that ignores the due dates. */
function bestOrderFor<Kind extends Shop>(
  problem: Problem<Kind>,
  { earlier, kept = [], progress }: Planning,
): Record<"best" | "cheapest", Ordered<Kind>> {
  const { shop, due } = problem;
  const own = urgentRanks(problem);
  const ranks = kept.length > 0 ? withFirst(own ?? new Float64Array(shop.needs.length), kept) : own;
  const cheapest = cheapestOrder(shop, ranks, due ? undefined : progress);
  const known = [
    ...(earlier?.length ? [ordered(shop, continued(shop, ranks, earlier))] : []),
    ...[asListed(shop)].filter(({ order }) => keepsRanks(ranks, order)),
  ];
  if (!due)
    return {
      cheapest,
      best: known.find(({ total }) => total.units === cheapest.total.units) ?? cheapest,
    };
  const fixed = [...kept, []].findIndex(({ length }) => length !== 1);
  const orders = known.map(({ order }) => order);
  const order = bestOrderByDue(problem, ranks, orders, cheapest.order, { fixed, progress });
  return { cheapest, best: ordered(shop, order) };
}

export function cheapestOrder<Kind extends Shop>(
  shop: Kind,
  ranks?: Float64Array,
  progress?: Planning["progress"],
): Ordered<Kind> {
  return ordered(shop, ranks ? bestOrderByPriority(shop, ranks, progress) : bestOrder(shop));
}

export function timed<Kind extends Shop>(problem: Problem, chosen: Ordered<Kind>): Timed<Kind> {
  const { calendar, due = problem.dayEnds } = problem;
  const { order, sequenced, total }: Ordered = chosen;
  const times = sequenced.model === "flowshop" ? lineTimes(sequenced, total) : ovenTimes(sequenced);
  const timetable = times && calendar && timetableOf(times, calendar);
  const finish: Time | undefined = calendar
    ? timetable && ((step) => momentOf(calendar, timetable.finish(step)))
    : times && ((step) => rounded(times.finishes[step]));
  const late = due && finish && latenessOf(order, finish, due);
  return { ...chosen, times: times as Timed<Kind>["times"], timetable, late };
}
