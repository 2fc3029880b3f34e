// What priorities add to a planner's result: where each class begins, what they cost, and which jobs are late.

import type { Amount } from "../models/decimals.js";
import { isInOrder } from "../models/priorities.js";
import { trimmedAt } from "../read/grid/grid.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import { countingUp } from "../read/table/line-ranges.js";
import { dayText, SECONDS_A_DAY } from "../values/dates.js";
import { counted, grouped, shortened } from "../values/text.js";
import type { Clock } from "./clock.js";
import { type Column, type JsonValue, savingOf, savingRemark } from "./report.js";

const LONGEST_LABEL = 30;

export interface PriorityParts {
  added: Column<AddedTitle>[];
  shown: Column[];
  /** They take the place of the remark on the saving. */
  remarks(show: (amount: Amount) => string): string[];
  json: Record<string, JsonValue>;
  /** The order as listed may be compared with ours. */
  isListedAllowed: boolean;
}

interface Outcome {
  order: Int32Array;
  best: Amount;
  listed: Amount;
  /** The best total in any order. */
  unbound: Amount | undefined;
  clock: Clock | undefined;
  finish: ((step: number) => number) | undefined;
}

export function priorityParts({ priorities, sheet }: Jobs, outcome: Outcome): PriorityParts {
  const { order, best, listed, unbound, clock, finish } = outcome;
  if (!priorities || !sheet || !unbound) {
    const remarks: PriorityParts["remarks"] = (show) => [savingRemark(listed, best, show)];
    return { added: [], shown: [], remarks, json: {}, isListedAllowed: true };
  }
  const { ranks, column, days, pins } = priorities;
  const begins = (step: number): boolean => ranks[order[step]] !== ranks[order[step - 1]];
  const classAt = new Int32Array(order.length);
  for (let step = 0; step < order.length; step++)
    classAt[step] = (classAt[step - 1] ?? 0) + Number(begins(step));
  const labelOf = (job: number): string => {
    if (pins.has(job) || !column) return pins.get(job) ?? "others";
    if (days?.[job]) return dayText(days[job]).slice(4);
    return (
      shortened(trimmedAt(sheet.table.grid, sheet.table.jobs[job], column.index), LONGEST_LABEL) ||
      "none"
    );
  };
  const steps = countingUp(0, order.length);
  const isLate =
    days &&
    clock &&
    finish &&
    ((step: number): boolean => clock.moment(finish(step)) > days[order[step]] + SECONDS_A_DAY);
  const late = isLate && steps.filter(isLate);
  const lateColumn = { isText: true, at: (step: number): string => (isLate?.(step) ? "late" : "") };
  const isListedAllowed = isInOrder(ranks);

  return {
    isListedAllowed,
    added: [
      { title: "priority_class", isForPrograms: !!column, at: (step) => classAt[step] },
      ...(late ? [{ ...lateColumn, title: "finishes_late" as const }] : []),
    ],
    shown: [
      {
        title: shortened(column?.title || "Priority", LONGEST_LABEL),
        isText: true,
        isGrouping: true,
        at: (step) => (step < order.length ? labelOf(order[step]) : ""),
      },
      ...(late?.length ? [{ ...lateColumn, title: "Late" }] : []),
    ],
    remarks: (show) => [
      best.units === unbound.units
        ? "The priorities cost nothing: no order at all is better."
        : `The priorities cost ${show(savingOf(best, unbound))}: the best order without them comes to ${show(unbound)}.`,
      isListedAllowed
        ? savingRemark(listed, best, show).replace("as any.", "as any that keeps them.")
        : "The order as listed breaks the priorities, so it is not compared.",
      ...(late ? lateRemarks(late.length, order.length) : []),
    ],
    json: { classStarts: steps.filter(begins), late },
  };
}

function lateRemarks(late: number, all: number): string[] {
  if (late === 0) return ["Every job finishes by its day."];
  const verb = late === 1 ? "finishes after its" : "finish after their";
  return [
    `${grouped(late)} of ${counted(all, "job")} ${verb} day.`,
    "Ordering by day does not promise to meet it.",
  ];
}
