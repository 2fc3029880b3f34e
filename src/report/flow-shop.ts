// The schedule of a two-machine line.

import type { Amount } from "../models/decimals.js";
import type { Line, MachineTimes } from "../models/line.js";
import type { ListPlan } from "../plan/from-jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import type { Time, Timetable } from "../schedule/timetable.js";
import { valueText } from "../values/text.js";
import { jobLabel, machineName, namesHeading, unitSuffix } from "./headings.js";
import { amountText, type Column, type Report, STEP, totalsOf } from "./report.js";
import { type ModelParts, shopReport } from "./shop.js";
import { timeColumn, timelineOf } from "./timeline.js";

export interface FlowShopReport extends Report, Pick<ModelParts, "show"> {
  model: "flowshop";
  plan: ListPlan<Line>;
  makespan: number;
  /** Each machine's plain times, and those that count closed time too. */
  machines: { name: string; plain: MachineTimes; onClock: MachineTimes }[];
}

export function flowShopReport(plan: ListPlan<Line>): FlowShopReport {
  const { jobs, order, total, times, timetable } = plan;
  const { setups, clock: style } = jobs;
  const makespan = times.end;
  const [one, two] = times.machines;
  const machines = times.machines.map((plain, at) => ({
    name: machineName(jobs, at),
    plain,
    onClock: timetable ? onClock(plain, timetable) : plain,
  }));
  const steps = order.length;
  // Either machine's set-up may come first.
  const begins: Time = (step) => Math.min(...machines.map(({ onClock }) => onClock.setUp(step)));
  const timeline = timelineOf(plan, begins, steps);

  const added = (
    title: AddedTitle,
    time: Column["at"],
    isForPrograms = !!timeline,
  ): Column<AddedTitle> => ({ title, style, isForPrograms, at: time });
  const shown = (title: string, time: (step: number) => number): Column =>
    timeline ? timeColumn(title, timeline, time) : { title, style, at: time };
  const show = (amount: Amount): string => amountText(amount, style) + unitSuffix(jobs);
  const report = shopReport(plan, {
    steps,
    timeline,
    show,
    added: [
      added("m1_start", one.start),
      added("m1_finish", one.finish, true),
      added("m2_start", two.start),
      added("m2_finish", two.finish),
      ...(setups ? [added("m1_setup_start", one.setUp), added("m2_setup_start", two.setUp)] : []),
    ],
    shown: [
      { ...STEP, title: "Step" },
      { title: namesHeading(jobs, "Job"), isText: true, at: (step) => jobLabel(jobs, order[step]) },
      // A job leaves machine 1 as it starts on machine 2.
      ...machines.flatMap(({ name, onClock: { setUp, start } }) => [
        ...(setups ? [shown(`${name} set-up`, setUp)] : []),
        shown(`${name} start`, start),
      ]),
      shown("Finish", machines[1].onClock.finish),
    ],
    startText: (step) => valueText(one.start(step), style) + unitSuffix(jobs),
    ending: timeline ? [`The last job finishes on ${timeline.clock.text(timeline.end)}.`] : [],
    totalsOf: (others) => totalsOf({ Makespan: total, ...others }, unitSuffix(jobs), style),
    leading: {
      makespan,
      order,
      starts: { length: steps, item: one.start },
      handovers: { length: steps, item: two.start },
      finishes: { length: steps, item: two.finish },
    },
  });
  const headline = `Makespan: ${show(total)}`;
  return { model: "flowshop", ...report, plan, makespan, machines, headline };
}

function onClock(plain: MachineTimes, { withJob }: Timetable): MachineTimes {
  return { ...withJob(plain), setUp: withJob({ start: plain.setUp, finish: plain.start }).start };
}
