// The order of one machine's jobs, with its changeovers and, given durations, its timetable.

import {
  checkedChangeovers,
  type SequenceOptions,
  solveChangeovers,
} from "../models/changeover.js";
import type { Wishes } from "../models/choice.js";
import { type Amount, MILLION, nearestNumber, toMillionths } from "../models/decimals.js";
import { stateAfter, stateBefore } from "../models/machine.js";
import { nearestCosts } from "../models/tariff.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import { type Calendar, type Times, timetableOf } from "../schedule/timetable.js";
import {
  type Changeover,
  type OvenTimetable,
  type Sequenced,
  shownColumns,
} from "./changeover-table.js";
import { minutesText, secondsPerUnit, withHours } from "./clock.js";
import { outcomeOf } from "./outcome.js";
import {
  amountText,
  type Column,
  namesInOrder,
  type Report,
  STEP,
  savingOf,
  type Timeline,
  totalsOf,
} from "./report.js";
import { midnightRemarks, momentColumn, pauseRemarks, timelineOf } from "./timeline.js";

const DIRECTIONS = ["down", "none", "up"] as const;
export const CYCLE_REMARK =
  "The sequence repeats: the first changeover starts from what the last job leaves.";

export interface ChangeoverReport extends Report, Sequenced {
  model: "changeover";
  /** With closed time counted. */
  onClock: OvenTimetable | undefined;
}

export function changeoverReport(
  jobs: Jobs,
  options: SequenceOptions,
  calendar?: Calendar,
  wishes: Wishes = {},
): ChangeoverReport {
  const durations = jobs.durations && {
    millionths: jobs.durations.values.map(toMillionths),
    unitSeconds: secondsPerUnit(jobs.durations),
  };
  const asListed = { ...checkedChangeovers(jobs.first, jobs.second, options), durations };
  const choice = solveChangeovers(asListed, wishes);
  const { total, order, sequenced, best, listed, times } = choice;
  const unbound = jobs.priorities && solveChangeovers({ ...asListed, durations: undefined }).best;
  const problem = { ...asListed, ...sequenced };
  const hasEnd = problem.end !== undefined;
  const steps = order.length + Number(hasEnd);
  const timetable = times && ovenTimetable(times);
  const onClock = times && calendar && ovenTimetable(times, calendar);
  const timeline =
    onClock && timelineOf(calendar, jobs, times, onClock, onClock.changeover.start, steps);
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
  const solved = { jobs, order, steps, changeover, isTimed, timetable, timeline };
  const title = isTimed ? "Total changeover time" : "Total changeover cost";
  const show = (amount: Amount): string =>
    isTimed ? minutesText(nearestNumber(amount)) : amountText(amount);
  const chosen = { ...choice, unbound };
  const outcome = outcomeOf(jobs, chosen, timeline, show);

  return {
    model: "changeover",
    ...solved,
    onClock,
    ...outcome.verdict,
    valueTitles: ["needs", "leaves"],
    added: [
      STEP,
      { title: "changeover_from", style: jobs.clock, isForPrograms: true, at: from },
      { title: "changeover_direction", isText: true, isForPrograms: !!timetable, at: direction },
      { title: "changeover_cost", isForPrograms: !!timetable, at: cost },
      ...(hasEnd ? [closing] : []),
      ...(timetable ? timetableColumns(timetable, timeline) : []),
      ...outcome.added,
    ],
    shown: [...shownColumns(solved, total), ...outcome.shown],
    startText:
      timetable &&
      ((step) =>
        timeline
          ? `on ${timeline.clock.text(timeline.start(step))}`
          : `at ${minutesText(timetable.start(step))}`),
    headline: `${title}: ${isTimed ? withHours(total) : amountText(best)}`,
    remarks: () => [
      ...outcome.remarks,
      ...(timetable
        ? [
            `With the jobs, it takes ${withHours(timetable.end)}${calendar?.hours ? " of work" : ""}${timeline ? `, and ends on ${timeline.clock.text(timeline.end)}` : ""}.`,
          ]
        : []),
      ...(timeline ? [...pauseRemarks(timeline), ...midnightRemarks(timeline, steps)] : []),
      ...(options.cycle ? [CYCLE_REMARK] : []),
    ],
    totals: () => [
      ...totalsOf(title, chosen, isTimed ? "min" : ""),
      ...(timetable ? [{ title: "With the jobs (min)", value: timetable.end }] : []),
      ...outcome.totals,
    ],
    json: () => ({
      total,
      order,
      listedTotal: exact(listed),
      saving: exact(savingOf(listed, best)),
      withoutPriority: unbound && exact(unbound),
      withoutDue: choice.due && exact(choice.due.without),
      unit: jobs.clock,
      names: namesInOrder(jobs, order),
      changeovers: { length: steps, item: changeover },
      ...(timetable && {
        starts: { length: order.length, item: timetable.start },
        finishes: { length: order.length, item: timetable.finish },
        elapsed: timetable.end,
      }),
      ...outcome.json,
    }),
  };
}

function ovenTimetable(plain: Times, calendar?: Calendar): OvenTimetable {
  const timetable = timetableOf(plain, calendar);
  const changeover = timetable.beforeJob({
    start: (step) => plain.finishes[step - 1] ?? 0,
    finish: (step) => plain.starts[step] ?? plain.end,
  });
  return { ...timetable, changeover };
}

function timetableColumns(
  { changeover, start, finish }: OvenTimetable,
  timeline?: Timeline,
): Column<AddedTitle>[] {
  const minutes: Column<AddedTitle>[] = [
    { title: "changeover_begins", at: changeover.start },
    { title: "job_start", at: start },
    { title: "job_finish", at: finish },
  ];
  if (!timeline) return minutes;
  return [
    ...minutes.map((column) => ({ ...column, isForPrograms: true })),
    momentColumn("changeover_begins_at", timeline.clock, timeline.begins),
  ];
}
