// Who is late: by the due dates, or else by priorities that are days.

import type { ListPlan } from "../plan/from-jobs.js";
import type { Due } from "../read/due/due-dates.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import type { Lateness } from "../schedule/lateness.js";
import { dayText, SECONDS_A_DAY, timeOfDayText } from "../values/dates.js";
import { counted, grouped, listed, quoted } from "../values/text.js";
import { lengthText } from "./clock.js";
import { columnHeading, jobLabel } from "./headings.js";
import type { Late, Parts, Timeline } from "./report.js";
import { markColumn } from "./timeline.js";

const MOST_NAMED = 3;

export function lateOf(plan: ListPlan, byClass: string | undefined): Late | undefined {
  const { jobs, order, late } = plan;
  if (!late) return undefined;
  const remarks = jobs.due ? dueRemarks(plan, late) : byDayRemarks(late.steps.length, order.length);
  return { ...late, byClass, remarks: byClass ? [...remarks, byClass] : remarks };
}

function byDayRemarks(late: number, all: number): string[] {
  if (late === 0) return ["Every job finishes by its day."];
  const verb = late === 1 ? "finishes after its" : "finish after their";
  return [
    `${grouped(late)} of ${counted(all, "job")} ${verb} day.`,
    "Ordering by day does not promise to meet it.",
  ];
}

function dueRemarks({ jobs, order, problem }: ListPlan, { steps, by }: Lateness): string[] {
  const { due = [], calendar } = problem;
  const overdue = steps.filter((step) => due[order[step]] <= Number(calendar?.origin)).length;
  const { length } = steps;
  if (length === 0) return ["No job is late."];
  const worst = steps.toSorted((a, b) => by(b) - by(a) || a - b).subarray(0, MOST_NAMED);
  const names = Array.from(
    worst,
    (step) => `${quoted(jobLabel(jobs, order[step]))} by ${lengthText(by(step))}`,
  );
  if (length > MOST_NAMED) names.push(`${grouped(length - MOST_NAMED)} more`);
  const remarks = [
    `${grouped(length)} of ${counted(order.length, "job")} ${length > 1 ? "are" : "is"} late: ${listed(names)}.`,
  ];
  if (overdue > 0)
    remarks.push(
      `${counted(overdue, "job")} ${overdue > 1 ? "were" : "was"} overdue before work began.`,
    );
  return remarks;
}

export function lateParts(
  { jobs: { due }, order, late, problem }: ListPlan,
  timeline?: Timeline,
): Parts {
  if (!late || !timeline) return {};
  const { steps, by } = late;
  const flag = markColumn<AddedTitle>("finishes_late", "late", steps);
  const shared = { totals: [{ title: "Late jobs", value: steps.length }], json: { late: steps } };
  if (!due)
    return {
      ...shared,
      added: [flag],
      shown: steps.length > 0 ? [markColumn("Late", "late", steps)] : [],
    };

  const { origin, showsYear } = timeline.clock;
  const dueAt = (step: number): Due | undefined => due.dues[order[step]];
  const lateText = (step: number): string => {
    if (!(by(step) > 0)) return "";
    return lengthText(by(step)) + ((dueAt(step) as Due).moment <= origin ? ", overdue" : "");
  };
  return {
    ...shared,
    added: [{ title: "late_by", style: "seconds", at: (step) => Math.round(by(step)) || "" }, flag],
    shown: [
      {
        title: columnHeading(due.column, "Due"),
        isText: true,
        at: (step) =>
          problem.urgent?.has(order[step]) ? "urgent" : dueText(dueAt(step), showsYear),
      },
      ...(steps.length > 0 ? [{ title: "Late by", isText: true, at: lateText }] : []),
    ],
  };
}

function dueText(due: Due | undefined, showsYear: boolean): string {
  if (!due) return "";
  const { kind, moment } = due;
  if (kind === "never") return "none";
  if (kind === "day") return dayText(moment - SECONDS_A_DAY, showsYear).slice(4);
  return `${dayText(moment, showsYear).slice(4)} ${timeOfDayText(moment)}`;
}
