// What a list's priorities, pins and due dates ask of the order.

import type { Options } from "../base/options.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { SECONDS_A_DAY } from "../values/dates.js";
import type { Constraints } from "./problem.js";

/** With a soft priority, the weights fall from this to 1 by a constant ratio. */
const TOP_WEIGHT = 100;

export function constraintsOf({ priorities, due }: Jobs, { softPriority }: Options): Constraints {
  const { ranks, pins = new Map(), days } = priorities ?? {};
  const pinned = [...pins.keys()];
  const dues = due?.dues ?? [];
  const soft = softPriority && ranks ? classesOf(ranks) : undefined;
  const lowest = soft?.reduce((most, each) => Math.max(most, each), 0) ?? 0;
  // With no date to be late for, a job of the top class would otherwise gain nothing by it.
  const isUrgent = (job: number): boolean =>
    dues[job].kind === "urgent" || (dues[job].kind === "never" && lowest > 0 && soft?.[job] === 0);
  return {
    classes: soft ? new Float64Array(soft.length) : ranks,
    pins: priorities && {
      first: pinned.filter((job) => pins.get(job) !== "last"),
      last: pinned.filter((job) => pins.get(job) === "last"),
    },
    due: due && Float64Array.from(dues, ({ moment }) => moment),
    weights:
      soft &&
      Float64Array.from(soft, (each) => Math.round(TOP_WEIGHT ** (1 - each / (lowest || 1)))),
    urgent: new Set([...dues.keys()].filter(isUrgent)),
    dayEnds: days?.map((day) => day + SECONDS_A_DAY || Infinity),
  };
}

/** Each job's place among the distinct ranks. */
export function classesOf(ranks: Float64Array): Int32Array {
  const places = new Map(
    Array.from(Float64Array.from(new Set(ranks)).sort(), (rank, place) => [rank, place]),
  );
  return Int32Array.from(ranks, (rank) => places.get(rank) ?? 0);
}
