// The order of one machine's jobs, with its changeovers and, given durations, its timetable.

import type { Progress } from "../base/progress.js";
import {
  checkedChangeovers,
  type SequenceOptions,
  solveChangeovers,
} from "../models/changeover.js";
import { type Amount, MILLION, nearestNumber } from "../models/decimals.js";
import { stateAfter, stateBefore } from "../models/machine.js";
import { nearestCosts } from "../models/tariff.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import { type Changeover, type Sequenced, shownColumns } from "./changeover-table.js";
import { priorityParts } from "./classes.js";
import {
  type Clock,
  clockFrom,
  midnightRemarks,
  minutesText,
  momentColumn,
  momentList,
  withHours,
} from "./clock.js";
import { type OvenTimetable, ovenTimetable } from "./oven-timetable.js";
import {
  amountText,
  type Column,
  namesInOrder,
  type Report,
  STEP,
  savingOf,
  totalsOf,
} from "./report.js";

const DIRECTIONS = ["down", "none", "up"] as const;
const CYCLE_REMARK =
  "The sequence repeats: the first changeover starts from what the last job leaves.";

export interface ChangeoverReport extends Report, Sequenced {
  model: "changeover";
}

/** `at` is when work begins, in seconds from 1970. */
export function changeoverReport(
  jobs: Jobs,
  options: SequenceOptions,
  at?: number,
  progress?: Progress,
): ChangeoverReport {
  const asListed = checkedChangeovers(jobs.first, jobs.second, options);
  const priority = jobs.priorities?.ranks;
  const choice = solveChangeovers({ ...asListed, priority }, progress);
  const { total, order, sequenced, best, listed } = choice;
  const unbound = priority && solveChangeovers(asListed).best;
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
  const closing: Column<AddedTitle> = {
    title: "closing_cost",
    isForPrograms: !!timetable,
    at: (step) => (step === order.length - 1 ? cost(step + 1) : ""),
  };
  // A speed's minutes are seldom a finite decimal.
  const exact = (amount: Amount): Amount | number =>
    problem.tariff.isTimed ? nearestNumber(amount) : amount;
  const solved = { jobs, order, steps, changeover, isTimed, timetable, clock };
  const classes = priorityParts(jobs, { ...choice, unbound, clock, finish: timetable?.finish });
  const title = isTimed ? "Total changeover time" : "Total changeover cost";

  return {
    model: "changeover",
    ...solved,
    valueTitles: ["needs", "leaves"],
    added: [
      STEP,
      { title: "changeover_from", style: jobs.clock, isForPrograms: true, at: from },
      { title: "changeover_direction", isText: true, isForPrograms: !!timetable, at: direction },
      { title: "changeover_cost", isForPrograms: !!timetable, at: cost },
      ...(hasEnd ? [closing] : []),
      ...(timetable ? timetableColumns(timetable, clock) : []),
      ...classes.added,
    ],
    shown: [...shownColumns(solved, total), ...classes.shown],
    dayOf: timetable && clock && ((step) => clock.day(timetable.begins(step))),
    startText:
      timetable &&
      ((step) =>
        clock
          ? `on ${clock.text(timetable.start(step))}`
          : `at ${minutesText(timetable.start(step))}`),
    headline: `${title}: ${isTimed ? withHours(total) : amountText(best)}`,
    remarks: () => [
      ...classes.remarks((amount) =>
        isTimed ? minutesText(nearestNumber(amount)) : amountText(amount),
      ),
      ...(timetable
        ? [
            `With the jobs, it takes ${withHours(timetable.elapsed)}${clock ? `, and ends on ${clock.text(timetable.elapsed)}` : ""}.`,
          ]
        : []),
      ...(timetable && clock
        ? midnightRemarks(clock, steps, timetable.begins, timetable.finish)
        : []),
      ...(options.cycle ? [CYCLE_REMARK] : []),
    ],
    totals: () => [
      ...totalsOf(
        title,
        { best, unbound, listed: classes.isListedAllowed ? listed : undefined },
        isTimed ? "min" : "",
      ),
      ...(timetable ? [{ title: "With the jobs (min)", value: timetable.elapsed }] : []),
    ],
    json: () => ({
      total,
      order,
      listedTotal: exact(listed),
      saving: exact(savingOf(listed, best)),
      withoutPriority: unbound && exact(unbound),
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
      ...classes.json,
    }),
  };
}

function timetableColumns(
  { begins, start, finish }: OvenTimetable,
  clock?: Clock,
): Column<AddedTitle>[] {
  const minutes: Column<AddedTitle>[] = [
    { title: "changeover_begins", at: begins },
    { title: "job_start", at: start },
    { title: "job_finish", at: finish },
  ];
  if (!clock) return minutes;
  return [
    ...minutes.map((column) => ({ ...column, isForPrograms: true })),
    momentColumn("changeover_begins_at", clock, begins),
    momentColumn("starts_at", clock, start),
    momentColumn("finishes_at", clock, finish),
  ];
}
