// The order of one machine's jobs, with its changeovers and, given durations, its timetable.

import { MILLION, nearestNumber } from "../models/decimals.js";
import { costNumber, stateAfter, stateBefore } from "../models/machine.js";
import type { Oven } from "../models/oven.js";
import { nearestCosts } from "../models/tariff.js";
import type { ListPlan } from "../plan/from-jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import { plainTimetable, type Times, type Timetable } from "../schedule/timetable.js";
import {
  type Changeover,
  type OvenTimetable,
  type Sequenced,
  shownColumns,
} from "./changeover-table.js";
import { minutesText, withHours } from "./clock.js";
import { amountText, type Column, type Report, type Timeline, totalsOf } from "./report.js";
import { type ModelParts, shopReport } from "./shop.js";
import { momentColumn, timelineOf } from "./timeline.js";

const DIRECTIONS = ["down", "none", "up"] as const;

export interface ChangeoverReport extends Report, Sequenced, Pick<ModelParts, "show"> {
  model: "changeover";
  plan: ListPlan<Oven>;
  /** With closed time counted. */
  onClock: OvenTimetable | undefined;
}

export function changeoverReport(plan: ListPlan<Oven>): ChangeoverReport {
  const { jobs, order, sequenced: oven, times } = plan;
  const total = costNumber(oven, plan.total);
  const hasEnd = oven.end !== undefined;
  const steps = order.length + Number(hasEnd);
  const timetable = times && withChangeovers(times, plainTimetable(times));
  const onClock = times && plan.timetable && withChangeovers(times, plan.timetable);
  const timeline = onClock && timelineOf(plan, onClock.changeover.start, steps);
  const isTimed = oven.tariff.isTimed || !!timetable;

  const before = (step: number): number => stateBefore(oven, step);
  const after = (step: number): number => stateAfter(oven, step);
  const nearestCost = nearestCosts(oven.tariff);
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
  const described = { jobs, order, steps, changeover, isTimed, timetable, timeline };
  const title = isTimed ? "Total changeover time" : "Total changeover cost";
  const ends = `${timeline?.clock.hours ? " of work" : ""}${timeline ? `, and ends on ${timeline.clock.text(timeline.end)}` : ""}`;
  const report = shopReport(plan, {
    steps,
    timeline,
    show: (amount) => (isTimed ? minutesText(nearestNumber(amount)) : amountText(amount)),
    added: [
      { title: "changeover_from", style: jobs.clock, isForPrograms: true, at: from },
      { title: "changeover_direction", isText: true, isForPrograms: !!timetable, at: direction },
      { title: "changeover_cost", isForPrograms: !!timetable, at: cost },
      ...(hasEnd ? [closing] : []),
      ...(timetable ? timetableColumns(timetable, timeline) : []),
    ],
    shown: shownColumns(described, total),
    startText: timetable && ((step) => minutesText(timetable.start(step))),
    ending: timetable ? [`With the jobs, it takes ${withHours(timetable.end)}${ends}.`] : [],
    totalsOf: (others) => totalsOf({ [title]: plan.total, ...others }, isTimed ? "min" : ""),
    totals: timetable ? [{ title: "With the jobs (min)", value: timetable.end }] : [],
    leading: { total, order },
    json: {
      changeovers: { length: steps, item: changeover },
      starts: timetable && { length: order.length, item: timetable.start },
      finishes: timetable && { length: order.length, item: timetable.finish },
      elapsed: timetable?.end,
    },
  });
  const headline = `${title}: ${isTimed ? withHours(total) : amountText(plan.total)}`;
  return { model: "changeover", ...described, ...report, plan, onClock, headline };
}

function withChangeovers(plain: Times, timetable: Timetable): OvenTimetable {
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
