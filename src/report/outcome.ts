// What a planner's result says in either model: what is known of the order, its clock, its classes, and who is late.

import type { Amount } from "../models/decimals.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { counted } from "../values/text.js";
import { priorityParts } from "./classes.js";
import { lateOf, lateParts } from "./late.js";
import {
  type Chosen,
  type Parts,
  savingOf,
  savingRemark,
  type Timeline,
  type Verdict,
} from "./report.js";
import { timelineParts } from "./timeline.js";

type Show = (amount: Amount) => string;

export interface Outcome extends Required<Parts> {
  verdict: Verdict;
  remarks: string[];
}

export function outcomeOf(
  jobs: Jobs,
  chosen: Chosen,
  timeline: Timeline | undefined,
  show: Show,
): Outcome {
  const { order, best, unbound, due, isListedAllowed } = chosen;
  const late = lateOf(jobs, order, timeline);
  const parts = [
    timelineParts(timeline, order.length),
    priorityParts(jobs, order, timeline),
    lateParts(jobs, order, timeline, late),
  ];
  const isProved = best.units === due?.without.units && late?.steps.length === 0;
  const claim = due && {
    isProved,
    text: isProved
      ? "No order is better."
      : "This is the best order that was found, and a better one may exist.",
  };

  const prioritised = due?.without ?? best;
  const priorities = unbound ? [costOf("priorities", prioritised, unbound, show)] : [];
  const dates = due ? [costOf("due dates", best, due.without, show)] : [];
  const listed = isListedAllowed ? [listedRemark(chosen, late?.steps.length ?? 0, show)] : [];
  const { column, pins = [] } = jobs.priorities ?? {};
  const areAsked = column || [...pins].some(([, pin]) => pin !== "underWay");
  return {
    added: parts.flatMap(({ added = [] }) => added),
    shown: parts.flatMap(({ shown = [] }) => shown),
    totals: parts.flatMap(({ totals = [] }) => totals),
    json: Object.assign({}, ...parts.map(({ json }) => json)),
    verdict: {
      late,
      claim,
      comparison: [
        ...listed,
        ...[...(areAsked ? priorities : []), ...dates].map(({ brief }) => `${brief}.`),
      ].join(" "),
    },
    remarks: [
      ...priorities.map(
        ({ brief, more = due ? "" : ": no order at all is better" }) => `${brief}${more}.`,
      ),
      ...dates.map(({ brief, more = "" }) => `${brief}${more}.`),
      ...(isListedAllowed
        ? listed.map((text) =>
            unbound ? text.replace("as any.", "as any that keeps them.") : text,
          )
        : ["The order as listed breaks the priorities, so it is not compared."]),
      ...(late?.remarks ?? []),
      ...(claim ? [claim.text] : []),
    ],
  };
}

function costOf(
  what: string,
  total: Amount,
  without: Amount,
  show: Show,
): { brief: string; more?: string } {
  if (total.units === without.units) return { brief: `The ${what} cost nothing` };
  return {
    brief: `The ${what} cost ${show(savingOf(total, without))}`,
    more: `: the best order without them comes to ${show(without)}`,
  };
}

function listedRemark({ order, listed, best, due }: Chosen, ownLate: number, show: Show): string {
  if (!due) return savingRemark(listed, best, show);
  if (order.every((job, step) => job === step)) return "The order as listed is kept.";
  const { late, isLater } = due.listed;
  // Its count alone would make it look the better one.
  const more = isLater && late <= ownLate ? ", but by more in all" : "";
  return `The order as listed comes to ${show(listed)}, with ${late > 0 ? counted(late, "job") : "no job"} late${more}.`;
}
