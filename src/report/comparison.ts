// How a planner's order compares with others, and what is proved of it.

import type { Amount } from "../models/decimals.js";
import type { ListPlan } from "../plan/from-jobs.js";
import { totalLateness } from "../schedule/lateness.js";
import { counted, listed as inWords } from "../values/text.js";
import { type Report, savingOf, savingRemark, savingTotals } from "./report.js";

type Show = (amount: Amount) => string;

interface Comparison extends Pick<Report, "claim" | "orderTitle"> {
  sentences: string[];
  /** The same in one line. */
  brief: string;
  /** The totals that the plan's is compared with. */
  others: Record<string, Amount>;
}

const UNPROVED = "This is the best order that was found, and a better one may exist.";

const KEPT = "Steps are kept in their order, so a better one may exist.";

export function comparisonOf(plan: ListPlan, show: Show): Comparison {
  const { jobs, total, least, withoutPriorities, listed, isProved } = plan;
  const others = {
    ...(listed.keepsPriorities && savingTotals(listed.total, total)),
    ...(withoutPriorities && { "Without priorities": withoutPriorities }),
    ...(jobs.due && { "Without due dates": least }),
  };
  if (mayLoseByKeeping(plan))
    return { sentences: [], brief: "", claim: KEPT, orderTitle: "The plan", others };
  const { column, pins = new Map() } = jobs.priorities ?? {};
  const isStrict = !!column && !plan.softClasses;
  const priorities =
    withoutPriorities && (isStrict || pins.size > 0)
      ? costOf("priorities", least, withoutPriorities, plan, show)
      : undefined;
  const dates = jobs.due && costOf(dueCauses(plan), total, least, plan, show);
  const compared = listed.keepsPriorities ? listedRemark(plan, show) : undefined;
  const areAsked = isStrict || [...pins].some(([, pin]) => pin !== "underWay");
  return {
    sentences: [
      ...[priorities, dates].flatMap((cost) => cost?.whole ?? []),
      (priorities ? compared?.replace("as any.", "as any that keeps them.") : compared) ??
        "The order as listed breaks the priorities, so it is not compared.",
    ],
    brief: [compared, areAsked && priorities?.brief, dates?.brief].filter(Boolean).join(" "),
    claim: jobs.due && (isProved ? "No order is better." : UNPROVED),
    orderTitle: jobs.due && !isProved ? "The best order that was found" : "The best order",
    others,
  };
}

/** Then nothing is said of other orders. Without due dates, only kept steps can make an order cost more than the least. */
function mayLoseByKeeping({ jobs, kept, outranking, total, least, isProved }: ListPlan): boolean {
  return outranking > 0 || (jobs.due ? !!kept && !isProved : total.units !== least.units);
}

/** The search may take more working time for a job's weight, to spare a line a wait, or to fit in hours that end. */
function dueCauses({ model, softClasses, problem: { calendar } }: ListPlan): string {
  const doHoursCount =
    calendar?.isUnattended && (model === "flowshop" || calendar.hours?.total !== Infinity);
  return inWords([
    "due dates",
    ...(softClasses?.includes(1) ? ["the soft priority"] : []),
    ...(doHoursCount ? ["the hours"] : []),
  ]);
}

function costOf(
  causes: string,
  total: Amount,
  without: Amount,
  { jobs, mayEndSooner }: ListPlan,
  show: Show,
): { brief: string; whole: string } {
  if (total.units !== without.units) {
    const cost = `The ${causes} cost ${show(savingOf(total, without))}`;
    const whole = `${cost}: the best order without them comes to ${show(without)}.`;
    return { brief: `${cost}.`, whole };
  }
  const cost = `The ${causes.replace(/(,| and) the .*/, "")} cost ${mayEndSooner ? "no working time" : "nothing"}`;
  const more = jobs.due || mayEndSooner ? "" : ": no order at all is better";
  return { brief: `${cost}.`, whole: `${cost}${more}.` };
}

function listedRemark(plan: ListPlan, show: Show): string {
  const { jobs, order, total, late, listed, mayEndSooner } = plan;
  if (!jobs.due) {
    if (mayEndSooner && listed.total.units === total.units)
      return "The order as listed already takes the least working time.";
    const saving = savingRemark(listed.total, total, show);
    return mayEndSooner ? saving.replace(/\.$/, " in working time.") : saving;
  }
  if (order.every((job, step) => job === step)) return "The order as listed is kept.";
  if (!listed.late || !late) return "The order as listed does not fit in the hours.";
  const count = listed.late.steps.length;
  // Its total and its count alone might make it look the better one.
  let but = "";
  if (!listed.keepsUrgent) but = ", but does not run the urgent jobs first";
  else if (count <= late.steps.length && totalLateness(listed.late) > totalLateness(late))
    but = ", but by more in all";
  return `The order as listed comes to ${show(listed.total)}, with ${count > 0 ? counted(count, "job") : "no job"} late${but}.`;
}
