// One machine with one state (an oven's temperature, a mill's width) that costs to raise and lower.
// With both ends fixed, rise less descent is the same in every order, so the least descent is cheapest.

import type { Links } from "../schedule/chain.js";
import { latenessOf } from "../schedule/lateness.js";
import type { Times } from "../schedule/timetable.js";
import { countJobs, MAX_VALUE, wrongType } from "./arguments.js";
import { type Choice, checkedWishes, chooseOrder, type Wishes } from "./choice.js";
import {
  type Amount,
  checkedMillionths,
  exactNumber,
  listInMillionths,
  nearestNumber,
} from "./decimals.js";
import type { DueResult } from "./due.js";
import { type Changeovers, costAsListed } from "./machine.js";
import { type Durations, ovenLinks, ovenTimes } from "./oven-times.js";
import type { Stops } from "./route.js";
import { checkedTariff, type Rates } from "./tariff.js";

interface Jobs extends Rates {
  /** How long each job holds the machine, in the unit of the total. The result then has a timetable. */
  durations?: ArrayLike<number> | undefined;
}

interface FromStart extends Jobs {
  /** The machine's state before the first job. */
  start: number;
  /** The state to finish in. Without it, the sequence finishes wherever is cheapest. */
  end?: number | undefined;
  cycle?: false | undefined;
  /** One finite number for each job. Lower runs first; equal ones run in whatever order is best. */
  priority?: ArrayLike<number> | undefined;
  /**
   * When each job should be finished, from the beginning, or Infinity. It needs `durations`. The order is
   * then searched for: the least total lateness that was found, and then the least cost.
   */
  due?: ArrayLike<number> | undefined;
}

interface Repeating extends Jobs {
  /** The last job is followed by the first. */
  cycle: true;
  start?: undefined;
  end?: undefined;
  priority?: undefined;
  due?: undefined;
}

export type SequenceOptions = FromStart | Repeating;

export interface Sequence {
  /** The total cost of the changeovers. With a speed, in minutes. */
  total: number;
  /** The jobs as they run, by 0-based input position. */
  order: Int32Array;
}

export interface TimedSequence extends Sequence {
  /** When `order[k]` starts and finishes, from the beginning of the first changeover. */
  starts: Float64Array;
  finishes: Float64Array;
}

/**
 * The cheapest order for jobs that each need the machine in one state and leave it in another.
 * States lie within ±10^9, and all numbers are rounded to six decimal places. Near-linear time;
 * O(n log n) without an end. If the given order is among the cheapest, and respects any priorities, it is kept.
 *
 * @example sequenceJobs([220, 160], [210, 185], { start: 20, down: 3 }) // total 175, order 1 0
 * @example sequenceJobs([110], [110], { start: 20, upSpeed: 3, downSpeed: 1.5 }) // total 30 minutes
 * @throws {TypeError} If an argument has the wrong type, or there is neither a start nor a cycle.
 * @throws {RangeError} If a number is out of range, the total is too large to be exact, or priorities take too much work.
 */
export function sequenceJobs(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: FromStart & Record<"durations" | "due", ArrayLike<number>>,
): TimedSequence & DueResult;
export function sequenceJobs(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions & { durations: ArrayLike<number> },
): TimedSequence;
export function sequenceJobs(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions,
): Sequence;
export function sequenceJobs(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions,
): Sequence | TimedSequence {
  const problem = checkedChangeovers(needs, leaves, options);
  const wishes = checkedWishes({ needs }, options);
  const { total, order, times, due } = solveChangeovers(problem, wishes);
  if (!times) return { total, order };
  const { starts, finishes } = times;
  const late =
    wishes.deadlines && latenessOf(order, (step) => finishes[step], wishes.deadlines.due).steps;
  return {
    total,
    order,
    starts,
    finishes,
    ...(due && { late, withoutDue: totalOf(problem, due.without) }),
  };
}

function totalOf({ tariff }: Changeovers, amount: Amount): number {
  return tariff.isTimed ? nearestNumber(amount) : exactNumber("the total", amount);
}

type Problem = Changeovers & { durations: Durations | undefined };

export function solveChangeovers(
  problem: Problem,
  wishes: Wishes = {},
): Sequence & Choice<Stops> & { times: Times | undefined } {
  const { needs, leaves, durations } = problem;
  const cost = (stops: Stops): Amount => costAsListed({ ...problem, ...stops });
  const links = (): Links => ovenLinks(problem, durations as Durations);
  const choice = chooseOrder({ jobs: { needs, leaves }, cost, problem, links }, wishes);
  const { best, order, sequenced } = choice;
  return {
    ...choice,
    total: totalOf(problem, best),
    times: durations && ovenTimes({ ...problem, ...sequenced }, order, durations),
  };
}

export function checkedChangeovers(
  needs: ArrayLike<number>,
  leaves: ArrayLike<number>,
  options: SequenceOptions,
): Problem {
  countJobs({ needs, leaves });
  if (typeof options !== "object" || options === null) {
    throw wrongType("options", "{ start } or { cycle: true }", options);
  }
  const {
    start,
    end,
    cycle = false,
    up,
    down,
    upSpeed,
    downSpeed,
    priority,
    durations,
    due,
    ...others
  } = options;
  const [unknown] = Object.keys(others);
  if (unknown)
    throw wrongType(
      "an option",
      "start, end, cycle, up, down, upSpeed, downSpeed, priority, durations or due",
      unknown,
    );
  if (typeof cycle !== "boolean") throw wrongType("cycle", "true or false", cycle);
  if (cycle && start !== undefined) throw wrongType("start", "left out of a cycle", start);
  if (cycle && end !== undefined) throw wrongType("end", "left out of a cycle", end);
  if (cycle && priority !== undefined) throw wrongType("priority", "left out of a cycle", priority);
  if (cycle && due !== undefined) throw wrongType("due", "left out of a cycle", due);
  if (due !== undefined && durations === undefined)
    throw wrongType("durations", "given beside due", durations);
  if (!cycle && start === undefined) throw wrongType("start", "given unless cycle is true", start);
  if (durations !== undefined) countJobs({ needs, durations });
  return {
    needs: listInMillionths("needs", needs, -MAX_VALUE),
    leaves: listInMillionths("leaves", leaves, -MAX_VALUE),
    start: cycle ? undefined : checkedMillionths("start", start, -MAX_VALUE),
    end: end === undefined ? undefined : checkedMillionths("end", end, -MAX_VALUE),
    tariff: checkedTariff({ up, down, upSpeed, downSpeed }),
    durations: durations && {
      millionths: listInMillionths("durations", durations, 0),
      unitSeconds: 60,
    },
  };
}
