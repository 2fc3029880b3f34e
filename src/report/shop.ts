// A planner's report in either model: the model's own parts, then its clock, its classes, who is late, and the verdict.

import { type Amount, nearestNumber } from "../models/decimals.js";
import type { ListPlan } from "../plan/from-jobs.js";
import { classRemark, priorityParts, strictNotes } from "./classes.js";
import { comparisonOf } from "./comparison.js";
import { lateOf, lateParts } from "./late.js";
import { namesInOrder, type Parts, type Report, STEP, savingOf } from "./report.js";
import { midnightRemarks, pauseRemarks, timelineNotes, timelineParts } from "./timeline.js";

export interface ModelParts extends Parts, Pick<Report, "steps" | "timeline" | "startText"> {
  show(amount: Amount): string;
  /** The total, and those that it is compared with, for a workbook. */
  totalsOf(others: Record<string, Amount>): ReturnType<Report["totals"]>;
  /** When the work ends. */
  ending: string[];
  /** JSON's keys before the comparison. `json` has those after it. */
  leading: NonNullable<Parts["json"]>;
}

export const CYCLE_REMARK =
  "The sequence repeats: the first changeover starts from what the last job leaves.";

export function shopReport(
  plan: ListPlan,
  own: ModelParts,
): Omit<Report, "model" | "headline"> & Pick<ModelParts, "show"> {
  const { jobs, options, order, total, least, withoutPriorities, listed, sequenced } = plan;
  const { steps, timeline, startText } = own;
  const late = lateOf(plan, classRemark(plan, timeline));
  const { brief, sentences, others, ...verdict } = comparisonOf(plan, own.show);
  const parts = [
    own,
    timelineParts(timeline, order.length),
    priorityParts(plan, timeline),
    lateParts(plan, timeline),
  ];
  // A speed's minutes are seldom a finite decimal.
  const exact = (amount: Amount): Amount | number =>
    sequenced.tariff.isTimed ? nearestNumber(amount) : amount;
  return {
    ...{ jobs, options, order, steps, timeline, startText, late, comparison: brief },
    ...verdict,
    outranking: plan.outranking,
    show: own.show,
    notes: [
      ...new Set([
        ...(jobs.notes ?? []),
        ...plan.notes,
        ...timelineNotes(plan, timeline),
        ...strictNotes(plan),
      ]),
    ],
    added: [STEP, ...parts.flatMap(({ added = [] }) => added)],
    shown: parts.flatMap(({ shown = [] }) => shown),
    remarks: () => [
      ...sentences,
      ...(late?.remarks ?? []),
      ...(verdict.claim ? [verdict.claim] : []),
      ...own.ending,
      ...(timeline ? [...pauseRemarks(timeline), ...midnightRemarks(timeline, steps)] : []),
      ...(options.cycle ? [CYCLE_REMARK] : []),
    ],
    totals: () => [...own.totalsOf(others), ...parts.flatMap(({ totals = [] }) => totals)],
    json: () => ({
      ...own.leading,
      [plan.model === "flowshop" ? "listedMakespan" : "listedTotal"]: exact(listed.total),
      saving: exact(savingOf(listed.total, total)),
      withoutPriority: withoutPriorities && exact(withoutPriorities),
      withoutDue: jobs.due && exact(least),
      unit: jobs.clock,
      names: namesInOrder(jobs, order),
      ...Object.assign({}, ...parts.map(({ json }) => json)),
    }),
  };
}
