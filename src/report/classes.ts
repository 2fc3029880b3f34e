// What priorities add to a planner's result: each job's class, and who is late in each.

import type { Note } from "../base/input-error.js";
import { MARK_KINDS } from "../base/marks.js";
import { extremes } from "../engine/wide-sort.js";
import type { ListPlan } from "../plan/from-jobs.js";
import { priorityRanks } from "../plan/problem.js";
import { trimmedAt } from "../read/grid/grid.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { stepsWhere } from "../schedule/timetable.js";
import { dayText } from "../values/dates.js";
import { grouped, listed, quoted, shortened } from "../values/text.js";
import { spansYears } from "./clock.js";
import { columnHeading, LONGEST_HEADING } from "./headings.js";
import type { Parts, Timeline } from "./report.js";

export function priorityParts(plan: ListPlan, timeline?: Timeline): Parts {
  const { jobs, order, problem, softClasses } = plan;
  const ranks = priorityRanks(problem);
  if (!jobs.priorities || !ranks) return {};
  const { column, pins } = jobs.priorities;
  const begins = (step: number): boolean => ranks[order[step]] !== ranks[order[step - 1]];
  const classAt = new Int32Array(order.length);
  for (let step = 0; step < order.length; step++)
    classAt[step] = softClasses
      ? softClasses[order[step]] + 1
      : (classAt[step - 1] ?? 0) + Number(begins(step));
  const nameOf = classNames(jobs, timeline);
  const labelOf = (job: number): string => {
    const pin = pins.get(job);
    return pin ? MARK_KINDS[pin].toLowerCase() : nameOf(job);
  };
  return {
    added: [{ title: "priority_class", isForPrograms: !!column, at: (step) => classAt[step] }],
    shown: [
      {
        title: columnHeading(column, "Priority"),
        isText: true,
        isGrouping: !softClasses,
        at: (step) => (step < order.length ? labelOf(order[step]) : ""),
      },
    ],
    totals: lateByClass(plan, timeline).map(({ name, late }) => ({
      title: `Late jobs of priority ${quoted(name)}`,
      value: late,
    })),
    json: { classStarts: softClasses ? undefined : stepsWhere(order.length, begins) },
  };
}

function classNames(jobs: Jobs, timeline?: Timeline): (job: number) => string {
  const { priorities: { column, days } = {}, sheet } = jobs;
  const showsYear = timeline?.clock.showsYear ?? spansYears(jobs);
  return (job) => {
    if (!column || !sheet) return "others";
    if (days?.[job]) return dayText(days[job], showsYear).slice(4);
    return (
      shortened(
        trimmedAt(sheet.table.grid, sheet.table.jobs[job], column.index),
        LONGEST_HEADING,
      ) || "none"
    );
  };
}

/** With a soft priority and a job that is late: each class, from the top. */
function lateByClass(
  { jobs, order, late, softClasses }: ListPlan,
  timeline?: Timeline,
): { name: string; late: number; all: number }[] {
  if (!softClasses || !late?.steps.length) return [];
  const nameOf = classNames(jobs, timeline);
  const classes: ReturnType<typeof lateByClass> = [];
  order.forEach((job, step) => {
    classes[softClasses[job]] ??= { name: nameOf(job), late: 0, all: 0 };
    classes[softClasses[job]].all++;
    if (late.by(step) > 0) classes[softClasses[job]].late++;
  });
  return classes;
}

export function classRemark(plan: ListPlan, timeline?: Timeline): string | undefined {
  const counts = lateByClass(plan, timeline).map(
    ({ name, late, all }) => `${grouped(late)} of ${grouped(all)} in ${quoted(name)}`,
  );
  return counts.length > 1 ? `Late by priority: ${listed(counts)}.` : undefined;
}

/** A strict priority may be to blame for any late job that had to wait for a higher class. */
export function strictNotes({
  jobs,
  order,
  late,
  softClasses,
  problem: { classes },
}: ListPlan): Note[] {
  if (!jobs.due || !jobs.priorities?.column || softClasses || !classes) return [];
  const { lowest } = extremes(classes);
  if (!late?.steps.some((step) => classes[order[step]] > lowest)) return [];
  const text =
    "Each priority runs whole before the next, and that may make jobs late that need not be.";
  return [
    {
      text,
      answers: [
        { action: "let the priority only decide who is late", options: { softPriority: true } },
      ],
    },
  ];
}
