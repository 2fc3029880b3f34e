// A report as the page shows it: a window of steps, which the chart and the table share.

import { boundCharts, rideChart, stepsChart } from "../../charts/chart.js";
import { keyOfRow } from "../../read/jobs/job-refs.js";
import { type Jobs, listedPlace, nameOf } from "../../read/jobs/jobs.js";
import { countingUp } from "../../read/table/line-ranges.js";
import { argumentFor, STAGES } from "../../report/argument.js";
import type { CoasterReport } from "../../report/coaster.js";
import type { AnyReport } from "../../report/describe.js";
import { jobLabel } from "../../report/headings.js";
import { daysOf, headingAt, shownText } from "../../report/layout.js";
import { allSteps, type Steps, stepsText } from "../../report/steps.js";
import { dayText } from "../../values/dates.js";
import { counted, printable, shortened } from "../../values/text.js";
import {
  type JobRow,
  type Lesson,
  MOST_SHOWN,
  type Query,
  type Result,
  type ShownTable,
} from "../state/messages.js";
import { stepOf } from "./marking.js";
import { type OwnColumn, otherColumns, withOwnColumns } from "./own-columns.js";
import { judgeOwnOrder } from "./own-order.js";
import { restartOf, standingIn, summaryOf } from "./summary.js";

const MOST_DAYS = 31;
/** Up to this many steps are shown whole. Of more, the first window has a step for each 45 px. */
const SHOWN_WHOLE = 60;
const STEP_WIDTH = 45;
const OWN = { columns: 4, longest: 120 };
const SIDE_BY_SIDE = { sections: 10, width: 700, gap: 14 };

/** Undefined where the user chose none, or all, or steps that are no longer there. A day's follow the plan. */
export function chosenSteps(report: AnyReport, { steps }: Query): Steps | undefined {
  const { steps: count } = report;
  if (steps?.day !== undefined)
    return dayChoices(report).find((each) => each.steps.day === steps.day)?.steps;
  const chosen = steps && { from: steps.from, until: Math.min(steps.until, count) };
  return chosen && chosen.from < count && chosen.until - chosen.from < count ? chosen : undefined;
}

/** The chosen steps or the first few, unless a search has found one outside them, or a job has been moved there. */
function stepsInView(report: AnyReport, query: Query): Steps {
  const { steps: count } = report;
  const { chartWidth, focused } = query;
  const found = query.found ?? (focused ? stepOf(report, focused) : -1);
  const usual =
    count <= SHOWN_WHOLE ? count : 5 * Math.max(2, Math.round(chartWidth / STEP_WIDTH / 5));
  const wanted = chosenSteps(report, query) ?? { from: 0, until: query.steps ? count : usual };
  const { from, until } = wanted;
  const steps = { ...wanted, until: Math.min(until, from + MOST_SHOWN) };
  if (found < 0 || (found >= from && found < steps.until)) return steps;
  const first = Math.max(0, Math.min(found - (usual >> 1), count - usual));
  return { from: first, until: first + usual };
}

export function resultOf(report: AnyReport, query: Query): Result {
  const { jobs, order, steps: count } = report;
  const { chartWidth, found } = query;
  const steps = stepsInView(report, query);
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
  const { columns } = withOwnColumns(report, texts, OWN.columns, OWN.longest);
  const chosen = chosenSteps(report, query);
  const isChosen = (step: number): boolean =>
    !chosen || (step >= chosen.from && step < chosen.until);
  const late = query.isOnlyLate
    ? report.late?.steps.filter(isChosen).subarray(0, MOST_SHOWN)
    : undefined;
  const table = tableOf(report, columns, steps, late);
  for (const row of report.model === "coaster" ? [] : table.rows)
    row.job = jobRow(jobs, order[row.step]);
  const marks = marksOf(jobs, query);
  return {
    ...summaryOf(report, marks),
    ...(report.model !== "coaster" && {
      standing: standingIn(report, query),
      restart: restartOf(report, query),
    }),
    hasLate: !!report.late?.steps.length,
    isList: report.model !== "coaster" && !!jobs.sheet,
    hasClock: !!report.timeline,
    count,
    steps,
    chosen,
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
        : stepsChart(report, width, isWhole ? report.orderTitle : stepsText(steps), {
            steps,
            marked,
          }),
    table,
    marks,
    ...(report.model === "coaster" &&
      count > 0 && { lesson: { ...lessonOf(report, query, width), isSideBySide } }),
  };
}

export function tableOf(
  report: AnyReport,
  columns: OwnColumn[],
  { from, until, day }: Steps,
  shown: Int32Array = countingUp(from, until),
): ShownTable {
  return {
    columns: columns.map(({ title, isText = false, worth }) => ({
      title: printable(title),
      isText,
      worth,
    })),
    rows: Array.from(shown, (step, index) => {
      const above = shown[index - 1];
      const { dayOf } = report.timeline ?? {};
      const isNewDay = index === 0 || (day === undefined && dayOf?.(step) !== dayOf?.(above));
      const heading = isNewDay ? headingAt(report, step, step, day) : undefined;
      const top = heading || above !== step - 1 ? step : above;
      const cells = columns.map((column) =>
        column.worth === undefined ? shownText(column, step, top, day) : String(column.at(step)),
      );
      return { step, heading, cells, isLate: !!report.late?.by(step) };
    }),
  };
}

function jobRow(jobs: Jobs, job: number | undefined): JobRow | undefined {
  if (job === undefined || !jobs.sheet) return undefined;
  const { table, pins } = jobs.sheet;
  return {
    name: printable(shortened(jobLabel(jobs, job))),
    key: keyOfRow(table, table.jobs[job]),
    place: listedPlace(jobs, job),
    isUnderWay: pins.get(job) === "underWay",
  };
}

export function marksOf({ sheet }: Jobs, { marks }: Query): Result["marks"] {
  return marks.map((mark, at) => ({
    ...mark,
    isWaiting: !sheet || sheet.marked[at] < 0,
  }));
}

function dayChoices(report: AnyReport): Result["days"] {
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
  { ownOrder, chartWidth }: Query,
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
