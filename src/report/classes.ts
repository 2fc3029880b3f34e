// What priorities add to a planner's result: each job's class.

import { MARK_KINDS } from "../base/marks.js";
import { trimmedAt } from "../read/grid/grid.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { stepsWhere } from "../schedule/timetable.js";
import { dayText } from "../values/dates.js";
import { shortened } from "../values/text.js";
import { spansYears } from "./clock.js";
import { columnHeading, LONGEST_HEADING } from "./headings.js";
import type { Parts, Timeline } from "./report.js";

export function priorityParts(
  jobs: Jobs,
  order: Int32Array,
  timeline: Timeline | undefined,
): Parts {
  const { priorities, sheet } = jobs;
  if (!priorities || !sheet) return {};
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
      shortened(
        trimmedAt(sheet.table.grid, sheet.table.jobs[job], column.index),
        LONGEST_HEADING,
      ) || "none"
    );
  };
  return {
    added: [{ title: "priority_class", isForPrograms: !!column, at: (step) => classAt[step] }],
    shown: [
      {
        title: columnHeading(column, "Priority"),
        isText: true,
        isGrouping: true,
        at: (step) => (step < order.length ? labelOf(order[step]) : ""),
      },
    ],
    json: { classStarts: stepsWhere(order.length, begins) },
  };
}
