// What priorities add to a planner's result: where each class begins, what they cost, and which jobs are late.

import { MARK_KINDS } from "../base/marks.js";
import type { Amount } from "../models/decimals.js";
import { trimmedAt } from "../read/grid/grid.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import { latenessOf } from "../schedule/lateness.js";
import { stepsWhere } from "../schedule/timetable.js";
import { dayText, SECONDS_A_DAY } from "../values/dates.js";
import { counted, grouped, shortened } from "../values/text.js";
import { spansYears } from "./clock.js";
import {
  type Column,
  type JsonValue,
  savingOf,
  savingRemark,
  type Timeline,
  type Total,
} from "./report.js";
import { markColumn } from "./timeline.js";

const LONGEST_LABEL = 30;

export interface PriorityParts {
  added: Column<AddedTitle>[];
  shown: Column[];
  /** They take the place of the remark on the saving. */
  remarks(show: (amount: Amount) => string): string[];
  /** The same in one line. */
  brief(show: (amount: Amount) => string): string;
  totals: Total[];
  json: Record<string, JsonValue>;
  late?: Int32Array | undefined;
}

interface Outcome {
  order: Int32Array;
  best: Amount;
  listed: Amount;
  isListedAllowed: boolean;
  /** The best total in any order. */
  unbound: Amount | undefined;
  timeline: Timeline | undefined;
}

export function priorityParts(jobs: Jobs, outcome: Outcome): PriorityParts {
  const { priorities, sheet } = jobs;
  const { order, best, listed, isListedAllowed, unbound, timeline } = outcome;
  if (!priorities || !sheet || !unbound) {
    const remarks: PriorityParts["remarks"] = (show) => [savingRemark(listed, best, show)];
    return {
      added: [],
      shown: [],
      remarks,
      brief: (show) => remarks(show)[0],
      totals: [],
      json: {},
    };
  }
  const { ranks, column, days, pins } = priorities;
  const begins = (step: number): boolean => ranks[order[step]] !== ranks[order[step - 1]];
  const classAt = new Int32Array(order.length);
  for (let step = 0; step < order.length; step++)
    classAt[step] = (classAt[step - 1] ?? 0) + Number(begins(step));
  const showsYear = timeline?.clock.showsYear ?? spansYears(jobs);
  const labelOf = (job: number): string => {
    const pin = pins.get(job);
    if (pin || !column) return pin ? MARK_KINDS[pin].toLowerCase() : "others";
    if (days?.[job]) return dayText(days[job], showsYear).slice(4);
    return (
      shortened(trimmedAt(sheet.table.grid, sheet.table.jobs[job], column.index), LONGEST_LABEL) ||
      "none"
    );
  };
  const due = days?.map((day) => day + SECONDS_A_DAY || Infinity);
  const late =
    due &&
    timeline &&
    latenessOf(order, (step) => timeline.clock.moment(timeline.finish(step)), due).steps;

  return {
    added: [
      { title: "priority_class", isForPrograms: !!column, at: (step) => classAt[step] },
      ...(late ? [markColumn<AddedTitle>("finishes_late", "late", late)] : []),
    ],
    shown: [
      {
        title: shortened(column?.title || "Priority", LONGEST_LABEL),
        isText: true,
        isGrouping: true,
        at: (step) => (step < order.length ? labelOf(order[step]) : ""),
      },
      ...(late?.length ? [markColumn("Late", "late", late)] : []),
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
    brief: (show) =>
      [
        ...(isListedAllowed ? [savingRemark(listed, best, show)] : []),
        ...(column || [...pins.values()].some((pin) => pin !== "underWay")
          ? [
              `The priorities cost ${best.units === unbound.units ? "nothing" : show(savingOf(best, unbound))}.`,
            ]
          : []),
      ].join(" "),
    late,
    totals: late ? [{ title: "Late jobs", value: late.length }] : [],
    json: { classStarts: stepsWhere(order.length, begins), late },
  };
}

export function lateRemarks(late: number, all: number): string[] {
  if (late === 0) return ["Every job finishes by its day."];
  const verb = late === 1 ? "finishes after its" : "finish after their";
  return [
    `${grouped(late)} of ${counted(all, "job")} ${verb} day.`,
    "Ordering by day does not promise to meet it.",
  ];
}
