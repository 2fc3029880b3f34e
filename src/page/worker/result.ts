// A report as the page shows it: a window of steps, which the chart and the table share.

import { boundCharts, rideChart, stepsChart } from "../../charts/chart.js";
import { nameOf } from "../../read/jobs/jobs.js";
import { argumentFor, STAGES } from "../../report/argument.js";
import type { CoasterReport } from "../../report/coaster.js";
import { jobLabel } from "../../report/headings.js";
import { shownText } from "../../report/layout.js";
import type { Solved } from "../../report/solve.js";
import { allSteps, type Steps, stepsText } from "../../report/steps.js";
import { counted, printable } from "../../values/text.js";
import { type Lesson, MOST_PRINTED, type Problem, type Result } from "../messages.js";
import { judgeOwnOrder } from "./own-order.js";

/** Up to this many steps are shown whole. Of more, the first window has a step for each 45 px. */
const SHOWN_WHOLE = 60;
const STEP_WIDTH = 45;
const SIDE_BY_SIDE = { sections: 10, width: 700, gap: 14 };

export function resultOf(report: Solved, problem: Problem): Result {
  const { headline, shown, steps: count } = report;
  const { chartWidth, found } = problem;
  const usual =
    count <= SHOWN_WHOLE ? count : 5 * Math.max(2, Math.round(chartWidth / STEP_WIDTH / 5));
  const { from, until } =
    problem.steps && problem.steps.from < count ? problem.steps : { from: 0, until: usual };
  const steps = { from, until: Math.min(until, count) };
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
  const rowsOf = ({ from: first, until: end }: Steps): string[][] =>
    Array.from({ length: end - first }, (_, row) =>
      shown.map((column) => shownText(column, first + row)),
    );
  return {
    headline,
    remarks: report.remarks(),
    count,
    steps,
    overview: isWhole
      ? undefined
      : stepsChart(report, chartWidth, `All ${counted(count, "step")}`, {
          steps: allSteps(report),
          marked: steps,
        }),
    chart: stepsChart(report, width, isWhole ? "The best order" : stepsText(steps), {
      steps,
      marked,
    }),
    table: {
      columns: shown.map(({ title, isText = false }) => ({ title: printable(title), isText })),
      rows: rowsOf(steps),
    },
    printedRows: rowsOf({ from: 0, until: Math.min(count, MOST_PRINTED) }),
    ...(report.model === "coaster" &&
      count > 0 && { lesson: { ...lessonOf(report, problem, width), isSideBySide } }),
  };
}

export function findSteps({ jobs, order, model }: Solved, text: string): number[] {
  const wanted = text.trim().toLowerCase();
  const [whole, partial]: number[][] = [[], []];
  order.forEach((job, step) => {
    const name = (
      model === "coaster" ? nameOf(jobs, job) || String(job) : jobLabel(jobs, job)
    ).toLowerCase();
    // "150" means "Job 150" sooner than "Job 1500".
    if (name === wanted || name.replace(/^\D+/, "") === wanted) whole.push(step);
    else if (name.includes(wanted)) partial.push(step);
  });
  return whole.concat(partial);
}

function lessonOf(
  report: CoasterReport,
  { ownOrder, chartWidth }: Problem,
  width: number,
): Omit<Lesson, "isSideBySide"> {
  const sentences = argumentFor(report.bound());
  const { ride, title, ...own } = judgeOwnOrder(report, ownOrder);
  return {
    sentences: STAGES.map((stage) => sentences[stage]),
    pictures: boundCharts(report, chartWidth),
    chart: rideChart(ride, width, title),
    ...own,
  };
}
