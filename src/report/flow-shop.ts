// The schedule of a two-machine line.

import type { Progress } from "../base/progress.js";
import type { Amount } from "../models/decimals.js";
import { type MachineTimes, solveFlowShop } from "../models/flow-shop.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import { valueText } from "../values/text.js";
import { priorityParts } from "./classes.js";
import { type Calendar, clockFor, secondsPerUnit, stretcher } from "./clock.js";
import { jobLabel, machineName, namesHeading, unitSuffix } from "./headings.js";
import {
  amountText,
  type Column,
  namesInOrder,
  type Report,
  STEP,
  savingOf,
  totalsOf,
} from "./report.js";
import {
  midnightRemarks,
  pauseRemarks,
  timeColumn,
  timelineOf,
  timelineParts,
} from "./timeline.js";

export interface FlowShopReport extends Report {
  model: "flowshop";
  makespan: number;
  /** Each machine's plain times, and those that count closed time too. */
  machines: { name: string; plain: MachineTimes; onClock: MachineTimes }[];
}

export function flowShopReport(
  jobs: Jobs,
  calendar?: Calendar,
  progress?: Progress,
): FlowShopReport {
  const { first, second, setups, priorities, clock: style } = jobs;
  const unbound = priorities && solveFlowShop(first, second, { setups }).best;
  const solved = solveFlowShop(
    first,
    second,
    { setups, priority: priorities?.ranks },
    progress,
    jobs.sheet?.lastOrder,
  );
  const { makespan, order, best, listed, machines: times } = solved;
  const [one, two] = times;
  const onClock = calendar?.hours
    ? withinHours(times, stretcher(calendar, secondsPerUnit(jobs)))
    : times;
  const machines = ([0, 1] as const).map((at) => ({
    name: machineName(jobs, at),
    plain: times[at],
    onClock: onClock[at],
  }));
  const steps = order.length;
  const end = steps > 0 ? onClock[1].finish(steps - 1) : 0;
  const timeline =
    calendar &&
    timelineOf(
      clockFor(calendar, jobs, secondsPerUnit(jobs), { worked: makespan, end, steps }),
      {
        // Either machine's set-up may come first.
        begins: (step) => Math.min(onClock[0].setUp(step), onClock[1].setUp(step)),
        start: onClock[0].start,
        finish: onClock[1].finish,
        end,
      },
      steps,
      (step) => two.finish(step) - one.start(step),
    );
  const timed = timelineParts(timeline, steps);
  const classes = priorityParts(jobs, { ...solved, unbound, timeline });

  const added = (
    title: AddedTitle,
    time: Column["at"],
    isForPrograms = !!timeline,
  ): Column<AddedTitle> => ({ title, style, isForPrograms, at: time });
  const shown = (title: string, time: (step: number) => number): Column =>
    timeline ? timeColumn(title, timeline, time) : { title, style, at: time };
  const show = (amount: Amount): string => amountText(amount, style) + unitSuffix(jobs);

  return {
    model: "flowshop",
    jobs,
    order,
    makespan,
    machines,
    timeline,
    late: classes.late,
    valueTitles: ["first", "second"],
    added: [
      STEP,
      added("m1_start", one.start),
      added("m1_finish", one.finish, true),
      added("m2_start", two.start),
      added("m2_finish", two.finish),
      ...(setups ? [added("m1_setup_start", one.setUp), added("m2_setup_start", two.setUp)] : []),
      ...timed.added,
      ...classes.added,
    ],
    shown: [
      { ...STEP, title: "Step" },
      { title: namesHeading(jobs, "Job"), isText: true, at: (step) => jobLabel(jobs, order[step]) },
      // A job leaves machine 1 as it starts on machine 2.
      ...machines.flatMap(({ name, onClock: { setUp, start } }) => [
        ...(setups ? [shown(`${name} set-up`, setUp)] : []),
        shown(`${name} start`, start),
      ]),
      shown("Finish", onClock[1].finish),
      ...timed.shown,
      ...classes.shown,
    ],
    steps,
    startText: (step) =>
      timeline
        ? `on ${timeline.clock.text(timeline.start(step))}`
        : `at ${valueText(one.start(step), style)}${unitSuffix(jobs)}`,
    headline: `Makespan: ${show(best)}`,
    remarks: () => [
      ...classes.remarks(show),
      ...(timeline
        ? [
            `The last job finishes on ${timeline.clock.text(end)}.`,
            ...pauseRemarks(timeline),
            ...midnightRemarks(timeline, steps),
          ]
        : []),
    ],
    comparison: () => classes.brief(show),
    totals: () => [
      ...totalsOf(
        "Makespan",
        { best, unbound, listed: classes.isListedAllowed ? listed : undefined },
        unitSuffix(jobs),
        style,
      ),
      ...timed.totals,
      ...classes.totals,
    ],
    json: () => ({
      makespan,
      order,
      starts: { length: steps, item: one.start },
      handovers: { length: steps, item: two.start },
      finishes: { length: steps, item: two.finish },
      listedMakespan: listed,
      saving: savingOf(listed, best),
      withoutPriority: unbound,
      unit: style,
      names: namesInOrder(jobs, order),
      ...timed.json,
      ...classes.json,
    }),
  };
}

function withinHours(
  [one, two]: MachineTimes[],
  stretch: ReturnType<typeof stretcher>,
): MachineTimes[] {
  const start = (step: number): number => stretch(one.start(step), "start");
  // Work of no length finishes as it starts, and no part of a job begins after it has finished.
  const finishOn =
    ({ finish }: MachineTimes) =>
    (step: number) =>
      Math.max(start(step), stretch(finish(step), "finish"));
  const finish = finishOn(two);
  const opening = (time: MachineTimes["start"]) => (step: number) =>
    Math.min(finish(step), stretch(time(step), "start"));
  return [
    { setUp: opening(one.setUp), start, finish: finishOn(one) },
    { setUp: opening(two.setUp), start: opening(two.start), finish },
  ];
}
