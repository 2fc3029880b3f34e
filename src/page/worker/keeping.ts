// Which jobs go first after a change, and in which order: the kept steps, and what may come between them.

import type { ShownPlan, ShownStep } from "../../base/shown-plan.js";
import { type Constraints, priorityRanks, urgentRanks } from "../../plan/problem.js";
import type { Jobs } from "../../read/jobs/jobs.js";
import type { Standing } from "../state/kept.js";
import type { Followed } from "./shown-plan.js";

/** Each step's job, unless it drops out: it is no longer planned, has been put last, or its "First" is taken back. */
export function stayingJobs(
  { sheet }: Jobs,
  { steps }: ShownPlan,
  followed: Followed[],
): (number | undefined)[] {
  return followed.map(({ job }, at) => {
    const was = steps[at].pin;
    const pin = job === undefined ? undefined : sheet?.pins.get(job);
    return (pin === "last" && was !== "last") || (was === "first" && !pin) ? undefined : job;
  });
}

/** In groups, which run in turn. Only new urgent jobs of one class share a group, whose order is left to the solver. */
export function keptGroups(
  jobs: Jobs,
  constraints: Constraints,
  plan: ShownPlan,
  staying: (number | undefined)[],
  { begun, kept }: Standing,
): number[][] {
  const present = (list: typeof staying): number[] => list.filter((job) => job !== undefined);
  if (present(staying.slice(0, kept)).length === 0) return [];
  const stepOf = new Map(staying.map((job, at) => [job, plan.steps[at]]));
  const pins = [...(jobs.sheet?.pins ?? [])];
  const pinned = (kind: string): number[] =>
    pins.flatMap(([job, pin]) => (pin === kind ? job : []));
  const leading = new Set([
    ...pinned("underWay"),
    ...present(staying.slice(0, begun)),
    ...pinned("first").filter((job) => stepOf.get(job)?.pin !== "first"),
  ]);
  const others = present(staying.slice(begun, kept)).filter((job) => !leading.has(job));

  const ranks = priorityRanks(constraints);
  const rankOf = (job: number): number => ranks?.[job] ?? 0;
  // Becoming urgent never sends a kept step further back.
  const staysAhead = (job: number): boolean =>
    others.includes(job) &&
    others.slice(others.indexOf(job)).some((each) => rankOf(each) < rankOf(job));
  const urgent = newlyUrgent(constraints, plan, staying, stepOf).filter(
    (job) => !leading.has(job) && jobs.sheet?.pins.get(job) !== "last" && !staysAhead(job),
  );
  const groups = others.filter((job) => !urgent.includes(job)).map((job) => [job]);
  for (const rank of [...new Set(urgent.map(rankOf))].sort((a, b) => a - b)) {
    const at = groups.findLastIndex(([job]) => rankOf(job) < rank) + 1;
    // After all the kept steps, the solver knows its place.
    if (at < groups.length)
      groups.splice(
        at,
        0,
        urgent.filter((job) => rankOf(job) === rank),
      );
  }
  return [...Array.from(leading, (job) => [job]), ...groups];
}

function newlyUrgent(
  constraints: Constraints,
  { saved }: ShownPlan,
  staying: (number | undefined)[],
  stepOf: Map<number | undefined, ShownStep>,
): number[] {
  const ranks = urgentRanks(constraints) ?? [];
  // In a workbook, a job has been made urgent since it was saved if it stands behind one that it outranks.
  const isBehind = (job: number): boolean =>
    staying
      .slice(saved?.outranking, staying.indexOf(job))
      .some((each) => each !== undefined && ranks[each] > ranks[job]);
  return [...(constraints.urgent ?? [])].filter((job) => {
    const step = stepOf.get(job);
    return !step || !(step.isUrgent ?? !isBehind(job));
  });
}
