// A report as the page shows it: a window of steps, which the chart and the table share.

import { boundCharts, rideChart, stepsChart } from "../../charts/chart.js";
import { keyOfRow } from "../../read/jobs/job-refs.js";
import { type Jobs, nameOf } from "../../read/jobs/jobs.js";
import { argumentFor, STAGES } from "../../report/argument.js";
import type { CoasterReport } from "../../report/coaster.js";
import { jobLabel } from "../../report/headings.js";
import { daysOf, headingAt, orderTitle, shownText } from "../../report/layout.js";
import type { Solved } from "../../report/solve.js";
import { allSteps, type Steps, stepsText } from "../../report/steps.js";
import { dayText } from "../../values/dates.js";
import { counted, printable, shortened } from "../../values/text.js";
import {
  type JobRow,
  type Lesson,
  MOST_SHOWN,
  type Problem,
  type Result,
  type ShownTable,
} from "../messages.js";
import { type OwnColumn, otherColumns, withOwnColumns } from "./own-columns.js";
import { judgeOwnOrder } from "./own-order.js";
import { summaryOf } from "./summary.js";

const MOST_DAYS = 31;
/** Up to this many steps are shown whole. Of more, the first window has a step for each 45 px. */
const SHOWN_WHOLE = 60;
const STEP_WIDTH = 45;
const OWN = { columns: 4, longest: 120 };
const SIDE_BY_SIDE = { sections: 10, width: 700, gap: 14 };

/** Undefined where the user chose none, or all, or steps that are no longer there. A day's follow the plan. */
export function chosenSteps(report: Solved, { steps }: Problem): Steps | undefined {
  const { steps: count } = report;
  if (steps?.day !== undefined)
    return dayChoices(report).find((each) => each.steps.day === steps.day)?.steps;
  const chosen = steps && { from: steps.from, until: Math.min(steps.until, count) };
  return chosen && chosen.from < count && chosen.until - chosen.from < count ? chosen : undefined;
}

/** The chosen steps or the first few, unless a search has found one outside them. */
function stepsInView(report: Solved, problem: Problem): Steps {
  const [{ steps: count }, { chartWidth, found }] = [report, problem];
  const usual =
    count <= SHOWN_WHOLE ? count : 5 * Math.max(2, Math.round(chartWidth / STEP_WIDTH / 5));
  const wanted = chosenSteps(report, problem) ?? { from: 0, until: problem.steps ? count : usual };
  const { from, until } = wanted;
  const steps = { ...wanted, until: Math.min(until, from + MOST_SHOWN) };
  if (found === undefined || (found >= from && found < steps.until)) return steps;
  const first = Math.max(0, Math.min(found - (usual >> 1), count - usual));
  return { from: first, until: first + usual };
}

export function resultOf(report: Solved, problem: Problem): Result {
  const { jobs, order, steps: count } = report;
  const { chartWidth, found } = problem;
  const steps = stepsInView(report, problem);
  const { from } = steps;
  const isWhole = steps.until - from === count;
  const marked =
    found !== undefined && found >= from && found < steps.until
      ? { from: found, until: found + 1 }
      : undefined;

  const isSideBySide =
    report.model === "coaster" &&
    count <= SIDE_BY_SIDE.sections &&
    chartWidth >= SIDE_BY_SIDE.width;
  const width = isSideBySide ? (chartWidth - SIDE_BY_SIDE.gap) / 2 : chartWidth;
  const texts = otherColumns(report).filter(({ kind }) => kind === "text");
  const table = tableOf(
    report,
    withOwnColumns(report, texts, OWN.columns, OWN.longest).columns,
    steps,
  );
  for (const [index, row] of report.model === "coaster" ? [] : table.rows.entries())
    row.job = jobRow(jobs, order[from + index]);
  const marks = marksOf(jobs, problem);
  return {
    ...summaryOf(report, marks),
    hasClock: !!report.timeline,
    count,
    steps,
    chosen: chosenSteps(report, problem),
    days: dayChoices(report),
    overview: isWhole
      ? undefined
      : stepsChart(report, chartWidth, `All ${counted(count, "step")}`, {
          steps: allSteps(report),
          marked: steps,
        }),
    chart:
      count === 0
        ? undefined
        : stepsChart(report, width, isWhole ? orderTitle(report) : stepsText(steps), {
            steps,
            marked,
          }),
    table,
    marks,
    ...(report.model === "coaster" &&
      count > 0 && { lesson: { ...lessonOf(report, problem, width), isSideBySide } }),
  };
}

export function tableOf(
  report: Solved,
  columns: OwnColumn[],
  { from, until, day }: Steps,
): ShownTable {
  return {
    columns: columns.map(({ title, isText = false, worth }) => ({
      title: printable(title),
      isText,
      worth,
    })),
    rows: Array.from({ length: until - from }, (_, index) => {
      const heading = headingAt(report, from + index, from, day);
      const top = heading ? from + index : from;
      const cells = columns.map((column) =>
        column.worth === undefined
          ? shownText(column, from + index, top, day)
          : String(column.at(from + index)),
      );
      return { heading, cells, isLate: !!report.late?.by(from + index) };
    }),
  };
}

function jobRow(jobs: Jobs, job: number | undefined): JobRow | undefined {
  if (job === undefined || !jobs.sheet) return undefined;
  const { table, places, pins } = jobs.sheet;
  return {
    name: printable(shortened(jobLabel(jobs, job))),
    key: keyOfRow(table, table.jobs[job]),
    place: places?.[job] ?? job,
    isUnderWay: pins.get(job) === "underWay",
  };
}

export function marksOf({ sheet }: Jobs, { marks }: Problem): Result["marks"] {
  return marks.map((mark, at) => ({
    ...mark,
    isWaiting: !sheet || sheet.marked[at] < 0,
  }));
}

function dayChoices(report: Solved): Result["days"] {
  const days: Result["days"] = [];
  for (const steps of daysOf(report, allSteps(report))) {
    if (
      days.push({ title: dayText(steps.day, report.timeline?.clock.showsYear), steps }) ===
      MOST_DAYS
    )
      break;
  }
  return days;
}

function lessonOf(
  report: CoasterReport,
  { ownOrder, chartWidth }: Problem,
  width: number,
): Omit<Lesson, "isSideBySide"> {
  const argument = argumentFor(report.bound());
  const sentences = STAGES.map((stage) => argument[stage]);
  const pictures = boundCharts(report, chartWidth);
  const { ride, title, ...own } = judgeOwnOrder(report, ownOrder);
  const tracing = (): string => {
    const order = Array.from(report.order, (section) =>
      printable(nameOf(report.jobs, section) || String(section)),
    );
    return `Follow that loop from speed 1, a move in each row. It meets the sections in the order ${order.join(", ")}, and then closes. That is the best order, and its braking is the track.`;
  };
  return {
    steps:
      pictures.length > 1
        ? [...sentences, tracing()].map((sentence, at) => ({
            sentences: [sentence],
            picture: pictures[at],
          }))
        : [{ sentences, picture: pictures[0] }],
    chart: rideChart(ride, width, title),
    ...own,
  };
}
