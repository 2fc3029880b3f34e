// The next plan, from the one on the screen. The same jobs with the same settings keep their whole plan, in any row
// order. After any other change the kept steps stay in their order, and the rest is planned behind them.

import { asInputError } from "../../base/input-error.js";
import { type Labels, OPTION_NAMES, OPTIONS, picked } from "../../base/options.js";
import type { Progress } from "../../base/progress.js";
import type { ShownPlan, ShownStep, Trace } from "../../base/shown-plan.js";
import { constraintsOf } from "../../plan/constraints.js";
import { planJobs } from "../../plan/from-jobs.js";
import type { Planning } from "../../plan/plan.js";
import type { Jobs } from "../../read/jobs/jobs.js";
import { reportOf, type ShopReport } from "../../report/describe.js";
import { standingOf, tooEarlyIn } from "../state/kept.js";
import type { Query } from "../state/messages.js";
import { keptGroups, stayingJobs } from "./keeping.js";
import {
  exactMoment,
  type Followed,
  figuresOf,
  follow,
  MOST_REMEMBERED,
  stepsOf,
} from "./shown-plan.js";

/** A start that has moved is kept to a thousandth of a second, so a time may round the other way. */
const ROUNDING = 1;
/** What the others decide shows in the jobs themselves. */
const BEARING = OPTION_NAMES.filter(
  (name) =>
    name === "unit" || name === "decimal" || !["reading", "jobs"].includes(OPTIONS[name].group),
);

const label: Labels = (name) => OPTIONS[name].label ?? name;

export interface Replanned {
  report: ShopReport;
  shown: ShownPlan;
}

/** A cycle has no first step, and a long list is not remembered. */
export const mayBeKept = ({ sheet, first }: Jobs, { options }: Query): boolean =>
  !!sheet && first.length <= MOST_REMEMBERED && !options.cycle;

function reportWith(jobs: Jobs, { model, options }: Query, planning: Planning): ShopReport {
  return reportOf(planJobs(model, jobs, options, label, planning)) as ShopReport;
}

/** Undefined where that order cannot be had, as when it does not fit in the hours. */
export function tryReport(jobs: Jobs, query: Query, planning: Planning): ShopReport | undefined {
  try {
    return reportWith(jobs, query, planning);
  } catch (error) {
    if (asInputError(error)) return undefined;
    throw error;
  }
}

export function replan(jobs: Jobs, query: Query, progress?: Progress): Replanned {
  const { plan, now } = query;
  const followed = follow(jobs, plan);
  const earlier = followed.flatMap(({ job }) => job ?? []);
  const hasSameJobs = earlier.length === plan.steps.length && earlier.length === jobs.first.length;
  const mayStand = hasSameJobs && (plan.settings ?? settingsOf(query)) === settingsOf(query);
  const staying = stayingJobs(jobs, plan, followed);
  const isKeeping = mayBeKept(jobs, query);
  const standing = isKeeping ? standingOf(plan, now) : { begun: 0, kept: 0 };
  const report =
    (mayStand && standingReport(jobs, query, earlier)) ||
    reportWith(jobs, query, {
      earlier,
      kept: keptGroups(jobs, constraintsOf(jobs, query.options), plan, staying, standing),
      progress,
    });

  if (jobs.first.length > MOST_REMEMBERED || !jobs.sheet)
    return {
      report,
      shown: jobs.sheet
        ? { ...plan, figures: figuresOf(report), isInUse: false, keptUpTo: 0 }
        : plan,
    };
  const covered = new Set(staying.slice(0, plan.keptUpTo));
  const isOtherList =
    followed.length > 0 &&
    [...followed.map(({ place }) => place), ...jobs.sheet.marked].every((place) => place < 0);
  const steps = stepsOf(report);
  const has = (list: ShownStep[], trace?: Trace): boolean =>
    list.some(({ name }) => name === trace?.name);
  const unlessBack = (trace?: Trace): Trace | undefined =>
    isOtherList || (has(steps, trace) && !has(plan.steps, trace)) ? undefined : trace;
  const cancelled = cancelledIn(jobs, plan.steps.slice(0, standing.begun), followed, staying);
  const isInUse = plan.isInUse && isKeeping && !isOtherList;
  const shown: ShownPlan = {
    steps,
    figures: figuresOf(report),
    settings: settingsOf(query),
    isInUse,
    keptUpTo: isKeeping ? report.order.findLastIndex((job) => covered.has(job)) + 1 : 0,
    busyUntil: busyUntilOf(report, plan),
    doneLast: unlessBack(plan.doneLast),
    cancelled: unlessBack(cancelled ?? plan.cancelled),
    tooEarly: isInUse ? tooEarlyIn(steps, plan, now) : undefined,
  };
  return { report, shown };
}

function settingsOf({ model, options, firstStart, weekStart }: Query): string {
  return JSON.stringify([model, picked(options, BEARING), firstStart, weekStart]);
}

/** Undefined where the plan does not come out as it was. */
function standingReport(jobs: Jobs, query: Query, earlier: number[]): ShopReport | undefined {
  const { steps, saved } = query.plan;
  const report = tryReport(jobs, query, { earlier, isStanding: true });
  if (!report) return undefined;
  const [{ value, style }] = report.totals();
  const total = value * (style === "minutes" ? 60 : 1);
  if (
    saved &&
    (report.plan.outranking > saved.outranking || Math.abs(total - (saved.total ?? total)) > 1e-3)
  )
    return undefined;
  const isSame = (now: ShownStep, at: number): boolean => {
    const isNear = (key: "start" | "finish" | "lateBy"): boolean =>
      Math.abs((now[key] ?? 0) - (steps[at][key] ?? 0)) <= ROUNDING;
    const areEqual = (["values", "priority", "pin"] as const).every(
      (key) => now[key] === steps[at][key],
    );
    return areEqual && isNear("start") && isNear("finish") && (!jobs.due || isNear("lateBy"));
  };
  return stepsOf(report).every(isSame) ? report : undefined;
}

/** The last of the begun steps that was taken out, and not because it is done. */
function cancelledIn(
  { sheet }: Jobs,
  begun: ShownStep[],
  followed: Followed[],
  staying: (number | undefined)[],
): Trace | undefined {
  const done = new Set(
    sheet?.marked.filter((place, at) => place >= 0 && sheet.marks[at].kind === "done"),
  );
  const step = begun.findLast(
    (_, at) => staying[at] === undefined && !done.has(followed[at].place),
  );
  return step && { name: step.name, state: step.needs };
}

/** A workbook of an earlier release does not say, and then machine 2 counts as busy until the job under way needs it. */
function busyUntilOf(report: ShopReport, { busyUntil, saved }: ShownPlan): number | undefined {
  const { timeline, jobs, order } = report;
  if (!timeline || report.model !== "flowshop") return busyUntil;
  if (busyUntil !== undefined) return busyUntil > timeline.clock.origin ? busyUntil : undefined;
  const isUnderWay = !!saved && jobs.sheet?.pins.get(order[0]) === "underWay";
  return isUnderWay ? exactMoment(timeline, report.machines[1].onClock.setUp(0)) : undefined;
}
