// A report as the page shows it: a window of steps, which the chart and the table share.

import type { ReadOptions } from "../../base/input-error.js";
import { boundCharts, rideChart, stepsChart } from "../../charts/chart.js";
import { numberOf, rowNoun, trimmedAt } from "../../read/grid/grid.js";
import { type Jobs, nameOf } from "../../read/jobs/jobs.js";
import { argumentFor, STAGES } from "../../report/argument.js";
import type { CoasterReport } from "../../report/coaster.js";
import { jobLabel } from "../../report/headings.js";
import { daysOf, headingAt, shownText } from "../../report/layout.js";
import type { Column } from "../../report/report.js";
import type { Solved } from "../../report/solve.js";
import { allSteps, type Steps, stepsText } from "../../report/steps.js";
import { dateText } from "../../values/dates.js";
import { counted, printable, shortened, valueText } from "../../values/text.js";
import {
  type Calls,
  type JobRow,
  type Lesson,
  MOST_SHOWN,
  type Problem,
  type Result,
  type ShownTable,
} from "../messages.js";
import { judgeOwnOrder } from "./own-order.js";

const MOST_DAYS = 31;
/** Up to this many steps are shown whole. Of more, the first window has a step for each 45 px. */
const SHOWN_WHOLE = 60;
const STEP_WIDTH = 45;
const SIDE_BY_SIDE = { sections: 10, width: 700, gap: 14 };

/** Undefined where the user chose none, or all, or steps that are no longer there. */
export function chosenSteps({ steps: count }: Solved, { steps }: Problem): Steps | undefined {
  const chosen = steps && { from: steps.from, until: Math.min(steps.until, count) };
  return chosen && chosen.from < count && chosen.until - chosen.from < count ? chosen : undefined;
}

/** The chosen steps or the first few, unless a search has found one outside them. */
function stepsInView(report: Solved, problem: Problem): Steps {
  const [{ steps: count }, { chartWidth, found }] = [report, problem];
  const usual =
    count <= SHOWN_WHOLE ? count : 5 * Math.max(2, Math.round(chartWidth / STEP_WIDTH / 5));
  const { from, until } = chosenSteps(report, problem) ?? {
    from: 0,
    until: problem.steps ? count : usual,
  };
  const steps = { from, until: Math.min(until, from + MOST_SHOWN) };
  if (found === undefined || (found >= from && found < steps.until)) return steps;
  const first = Math.max(0, Math.min(found - (usual >> 1), count - usual));
  return { from: first, until: first + usual };
}

export function resultOf(report: Solved, problem: Problem): Result {
  const { headline, shown, jobs, order, steps: count } = report;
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
  const table = tableOf(report, shown, steps);
  for (const [index, row] of report.model === "coaster" ? [] : table.rows.entries()) {
    const job = order[from + index];
    if (job !== undefined)
      row.job = { line: lineOf(jobs, job), name: printable(shortened(jobLabel(jobs, job))) };
  }
  return {
    headline,
    remarks: report.remarks(),
    count,
    steps,
    chosen: chosenSteps(report, problem),
    days: daysOf(report, MOST_DAYS),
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
    table,
    wishes: wishesOf(jobs, problem.options),
    ...(report.model === "coaster" &&
      count > 0 && { lesson: { ...lessonOf(report, problem, width), isSideBySide } }),
  };
}

export function tableOf(report: Solved, columns: Column[], { from, until }: Steps): ShownTable {
  return {
    columns: columns.map(({ title, isText = false }) => ({ title: printable(title), isText })),
    rows: Array.from({ length: until - from }, (_, index) => {
      const heading = headingAt(report, from + index, from);
      const top = heading ? from + index : from;
      return { heading, cells: columns.map((column) => shownText(column, from + index, top)) };
    }),
  };
}

function lineOf({ sheet }: Jobs, job: number): number {
  return sheet ? numberOf(sheet.table.grid, sheet.table.jobs[job]) : 0;
}

/** The jobs that the user has put first or last, or left out. */
export function wishesOf({ sheet }: Jobs, { first, last, skip }: ReadOptions): Result["wishes"] {
  const nameOn = new Map<unknown, string>(
    [first, last, skip].flatMap((lines = []) => lines.map((line) => [line, ""])),
  );
  const { table, names } = sheet ?? {};
  for (let row = 0; table && nameOn.size > 0 && row < table.kinds.length; row++) {
    const line = numberOf(table.grid, row);
    if (!nameOn.has(line)) continue;
    const name = names && trimmedAt(table.grid, row, names.index);
    nameOn.set(line, printable(shortened(name || `${rowNoun(table.grid)} ${line}`)));
  }
  const rowsOf = (lines: ReadOptions["skip"] = []): JobRow[] =>
    lines
      .map((line) => ({ line: Number(line), name: nameOn.get(line) ?? "" }))
      .filter(({ name }) => name);
  return { first: rowsOf(first), last: rowsOf(last), skip: rowsOf(skip) };
}

/** The rest begins when the job at this step has finished, and from the state that it leaves. */
export function doneUpTo(report: Solved, step: number): Awaited<ReturnType<Calls["done"]>> {
  if (report.model === "coaster") return undefined;
  const { jobs, order, clock } = report;
  const finish = report.model === "flowshop" ? report.machines[1].finish : report.timetable?.finish;
  const at =
    clock &&
    finish &&
    dateText(clock.moment(finish(step)))
      .replace(" ", "T")
      .replace(/:00$/, "");
  return {
    lines: Array.from(order.subarray(0, step + 1), (job) => lineOf(jobs, job)),
    fields: {
      ...(at && { at }),
      ...(report.model === "changeover" && {
        cycle: "",
        start: valueText(jobs.second[order[step]], jobs.clock),
      }),
    },
  };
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
