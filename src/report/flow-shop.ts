// The schedule of a two-machine line.

import type { Wishes } from "../models/choice.js";
import type { Amount } from "../models/decimals.js";
import { checkedLine, type MachineTimes, solveFlowShop } from "../models/flow-shop.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import { type Calendar, type Time, type Timetable, timetableOf } from "../schedule/timetable.js";
import { valueText } from "../values/text.js";
import { jobLabel, machineName, namesHeading, unitSuffix } from "./headings.js";
import { outcomeOf } from "./outcome.js";
import {
  amountText,
  type Column,
  namesInOrder,
  type Report,
  STEP,
  savingOf,
  totalsOf,
} from "./report.js";
import { midnightRemarks, pauseRemarks, timeColumn, timelineOf } from "./timeline.js";

export interface FlowShopReport extends Report {
  model: "flowshop";
  makespan: number;
  /** Each machine's plain times, and those that count closed time too. */
  machines: { name: string; plain: MachineTimes; onClock: MachineTimes }[];
}

export function flowShopReport(
  jobs: Jobs,
  calendar?: Calendar,
  wishes: Wishes = {},
): FlowShopReport {
  const { first, second, setups, priorities, clock: style } = jobs;
  const line = checkedLine(first, second, { setups });
  const unbound = priorities && solveFlowShop(line).best;
  const solved = solveFlowShop(line, wishes);
  const { makespan, order, best, listed } = solved;
  const [one, two] = solved.machines;
  const times = calendar && solved.times();
  const timetable = times && timetableOf(times, calendar);
  const machines = ([0, 1] as const).map((at) => {
    const plain = solved.machines[at];
    return {
      name: machineName(jobs, at),
      plain,
      onClock: timetable ? onClock(plain, timetable) : plain,
    };
  });
  const steps = order.length;
  // Either machine's set-up may come first.
  const begins: Time = (step) => Math.min(...machines.map(({ onClock }) => onClock.setUp(step)));
  const timeline = timetable && timelineOf(calendar, jobs, times, timetable, begins);

  const added = (
    title: AddedTitle,
    time: Column["at"],
    isForPrograms = !!timeline,
  ): Column<AddedTitle> => ({ title, style, isForPrograms, at: time });
  const shown = (title: string, time: (step: number) => number): Column =>
    timeline ? timeColumn(title, timeline, time) : { title, style, at: time };
  const show = (amount: Amount): string => amountText(amount, style) + unitSuffix(jobs);
  const chosen = { ...solved, unbound };
  const outcome = outcomeOf(jobs, chosen, timeline, show);

  return {
    model: "flowshop",
    jobs,
    order,
    makespan,
    machines,
    timeline,
    ...outcome.verdict,
    valueTitles: ["first", "second"],
    added: [
      STEP,
      added("m1_start", one.start),
      added("m1_finish", one.finish, true),
      added("m2_start", two.start),
      added("m2_finish", two.finish),
      ...(setups ? [added("m1_setup_start", one.setUp), added("m2_setup_start", two.setUp)] : []),
      ...outcome.added,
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
      ...outcome.shown,
    ],
    steps,
    startText: (step) =>
      timeline
        ? `on ${timeline.clock.text(timeline.start(step))}`
        : `at ${valueText(one.start(step), style)}${unitSuffix(jobs)}`,
    headline: `Makespan: ${show(best)}`,
    remarks: () => [
      ...outcome.remarks,
      ...(timeline
        ? [
            `The last job finishes on ${timeline.clock.text(timeline.end)}.`,
            ...pauseRemarks(timeline),
            ...midnightRemarks(timeline, steps),
          ]
        : []),
    ],
    totals: () => [...totalsOf("Makespan", chosen, unitSuffix(jobs), style), ...outcome.totals],
    json: () => ({
      makespan,
      order,
      starts: { length: steps, item: one.start },
      handovers: { length: steps, item: two.start },
      finishes: { length: steps, item: two.finish },
      listedMakespan: listed,
      saving: savingOf(listed, best),
      withoutPriority: unbound,
      withoutDue: solved.due?.without,
      unit: style,
      names: namesInOrder(jobs, order),
      ...outcome.json,
    }),
  };
}

function onClock(plain: MachineTimes, { withJob }: Timetable): MachineTimes {
  return { ...withJob(plain), setUp: withJob({ start: plain.setUp, finish: plain.start }).start };
}
