// The order of one machine's jobs, with its changeovers and, given durations, its timetable.

import {
  checkedChangeovers,
  type SequenceOptions,
  solveChangeovers,
  stateAfter,
  stateBefore,
} from "../models/changeover.js";
import { type Amount, MILLION, nearestNumber } from "../models/decimals.js";
import { nearestCosts } from "../models/tariff.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { OwnTitle } from "../read/table/own-columns.js";
import { grouped, valueText } from "../values/text.js";
import {
  type Clock,
  clockFrom,
  minutesText,
  momentColumn,
  momentList,
  withHours,
} from "./clock.js";
import { jobLabel, namesHeading, unitSuffix, valueHeading } from "./headings.js";
import { type OvenTimetable, ovenTimetable } from "./oven-timetable.js";
import {
  amountText,
  type Column,
  namesInOrder,
  type Report,
  STEP,
  savingOf,
  savingRemark,
  totalsOf,
} from "./report.js";

const DIRECTIONS = ["down", "none", "up"] as const;
const CYCLE_REMARK =
  "The sequence repeats: the first changeover starts from what the last job leaves.";

export interface Changeover {
  from: number;
  to: number;
  direction: (typeof DIRECTIONS)[number];
  cost: number;
}

export interface ChangeoverReport extends Report {
  model: "changeover";
  /** The one before `order[step]`. With a fixed end, step n is the one to the end. */
  changeover(step: number): Changeover;
  /** Costs are minutes. */
  isTimed: boolean;
  timetable: OvenTimetable | undefined;
  clock: Clock | undefined;
}

/** `at` is when work begins, in seconds from 1970. */
export function changeoverReport(
  jobs: Jobs,
  options: SequenceOptions,
  at?: number,
): ChangeoverReport {
  const asListed = checkedChangeovers(jobs.first, jobs.second, options);
  const { total, order, sequenced, best, listed } = solveChangeovers(asListed);
  const problem = { ...asListed, ...sequenced };
  const hasEnd = problem.end !== undefined;
  const steps = order.length + Number(hasEnd);
  const timetable = jobs.durations && ovenTimetable(problem, order, jobs.durations);
  const clock =
    timetable && at !== undefined ? clockFrom(at, 60, timetable.elapsed, steps) : undefined;
  const isTimed = problem.tariff.isTimed || !!timetable;

  const before = (step: number): number => stateBefore(problem, step);
  const after = (step: number): number => stateAfter(problem, step);
  const nearestCost = nearestCosts(problem.tariff);
  const from = (step: number): number => before(step) / MILLION;
  const direction = (step: number): Changeover["direction"] =>
    DIRECTIONS[Math.sign(after(step) - before(step)) + 1];
  const cost = (step: number): number => nearestCost(before(step), after(step));
  const changeover = (step: number): Changeover => ({
    from: from(step),
    to: after(step) / MILLION,
    direction: direction(step),
    cost: cost(step),
  });
  const closing: Column<OwnTitle> = {
    title: "closing_cost",
    at: (step) => (step === order.length - 1 ? cost(step + 1) : ""),
  };
  // A speed's minutes are seldom a finite decimal.
  const exact = (amount: Amount): Amount | number =>
    problem.tariff.isTimed ? nearestNumber(amount) : amount;
  const solved = { jobs, order, steps, changeover, isTimed, timetable, clock };
  const title = isTimed ? "Total changeover time" : "Total changeover cost";

  return {
    model: "changeover",
    ...solved,
    valueTitles: ["needs", "leaves"],
    added: [
      STEP,
      { title: "changeover_from", style: jobs.clock, at: from },
      { title: "changeover_direction", isText: true, at: direction },
      { title: "changeover_cost", at: cost },
      ...(hasEnd ? [closing] : []),
      ...(timetable ? timetableColumns(timetable, clock) : []),
    ],
    shown: shownColumns(solved, total),
    headline: `${title}: ${isTimed ? withHours(total) : amountText(best)}`,
    remarks: () => [
      savingRemark(listed, best, (amount) =>
        isTimed ? minutesText(nearestNumber(amount)) : amountText(amount),
      ),
      ...(timetable
        ? [
            `With the jobs, it takes ${withHours(timetable.elapsed)}${clock ? `, and ends on ${clock.text(timetable.elapsed)}` : ""}.`,
          ]
        : []),
      ...(options.cycle ? [CYCLE_REMARK] : []),
    ],
    totals: () => [
      ...totalsOf(title, listed, best, isTimed ? "min" : ""),
      ...(timetable ? [{ title: "With the jobs (min)", value: timetable.elapsed }] : []),
    ],
    json: () => ({
      total,
      order,
      listedTotal: exact(listed),
      saving: exact(savingOf(listed, best)),
      unit: jobs.clock,
      names: namesInOrder(jobs, order),
      changeovers: { length: steps, item: changeover },
      ...(timetable && {
        starts: { length: order.length, item: timetable.start },
        finishes: { length: order.length, item: timetable.finish },
        elapsed: timetable.elapsed,
        startsAt: momentList(clock, order.length, timetable.start),
        finishesAt: momentList(clock, order.length, timetable.finish),
      }),
    }),
  };
}

function timetableColumns(
  { begins, start, finish }: OvenTimetable,
  clock?: Clock,
): Column<OwnTitle>[] {
  const minutes: Column<OwnTitle>[] = [
    { title: "changeover_begins", at: begins },
    { title: "job_start", at: start },
    { title: "job_finish", at: finish },
  ];
  if (!clock) return minutes;
  return [
    ...minutes,
    momentColumn("changeover_begins_at", clock, begins),
    momentColumn("starts_at", clock, start),
    momentColumn("finishes_at", clock, finish),
  ];
}

function shownColumns(
  report: Pick<
    ChangeoverReport,
    "jobs" | "order" | "steps" | "changeover" | "isTimed" | "timetable" | "clock"
  >,
  total: number,
): Column[] {
  const { jobs, order, steps, changeover, isTimed, timetable, clock } = report;
  const style = jobs.clock;
  const ifJob =
    (value: (step: number) => number | string, otherwise = ""): Column["at"] =>
    (step) =>
      step < order.length ? value(step) : otherwise;
  const move = (step: number): string => {
    const { from, to, direction } = changeover(step);
    const size = Math.round(Math.abs(to - from) * MILLION) / MILLION;
    return size > 0 ? `${direction} ${valueText(size, style)}${unitSuffix(jobs)}` : direction;
  };
  // Enough places to show a usual changeover with two digits.
  const places = Math.min(6, Math.max(1, 1 - Math.floor(Math.log10(total / steps || 1))));
  const minutes = (value: number): string => grouped(value.toFixed(places));
  const when = (time: number): string => clock?.text(time) ?? minutes(time);
  const unit = clock ? "" : " (min)";
  const isOneState = jobs.sheet && jobs.sheet.pair[0] === jobs.sheet.pair[1];
  return [
    { title: "Step", at: ifJob((step) => step + 1) },
    {
      title: namesHeading(jobs, "Job"),
      isText: true,
      at: ifJob((step) => jobLabel(jobs, order[step]), "(end)"),
    },
    { title: "From", style, at: (step) => changeover(step).from },
    { title: "Changeover", isText: true, at: move },
    isTimed
      ? { title: "Minutes", at: (step) => minutes(changeover(step).cost) }
      : { title: "Cost", at: (step) => changeover(step).cost },
    { title: valueHeading(jobs, 0, "Needs"), style, at: (step) => changeover(step).to },
    ...(isOneState
      ? []
      : [
          {
            title: valueHeading(jobs, 1, "Leaves"),
            style,
            at: ifJob((step) => jobs.second[order[step]]),
          },
        ]),
    ...(timetable
      ? [
          { title: `Change begins${unit}`, at: (step: number) => when(timetable.begins(step)) },
          { title: `Job starts${unit}`, at: ifJob((step) => when(timetable.start(step))) },
          { title: `Job finishes${unit}`, at: ifJob((step) => when(timetable.finish(step))) },
        ]
      : []),
  ];
}
