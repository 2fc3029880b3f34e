// The schedule of a two-machine line.

import type { Progress } from "../base/progress.js";
import type { Amount } from "../models/decimals.js";
import { type MachineTimes, solveFlowShop } from "../models/flow-shop.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import { valueText } from "../values/text.js";
import { priorityParts } from "./classes.js";
import {
  type Clock,
  clockFrom,
  midnightRemarks,
  momentColumn,
  momentList,
  secondsPerUnit,
} from "./clock.js";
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

export interface FlowShopReport extends Report {
  model: "flowshop";
  makespan: number;
  machines: (MachineTimes & { name: string })[];
  clock: Clock | undefined;
}

/** `at` is when work begins, in seconds from 1970. */
export function flowShopReport(jobs: Jobs, at?: number, progress?: Progress): FlowShopReport {
  const { first, second, setups, priorities, clock: style } = jobs;
  const unbound = priorities && solveFlowShop(first, second, { setups }).best;
  const solved = solveFlowShop(first, second, { setups, priority: priorities?.ranks }, progress);
  const { makespan, order, best, listed, machines: times } = solved;
  const [one, two] = times;
  const machines = times.map((each, index) => ({
    ...each,
    name: machineName(jobs, index as 0 | 1),
  }));
  const steps = order.length;
  const clock = at === undefined ? undefined : clockFrom(at, secondsPerUnit(jobs), makespan, steps);

  const classes = priorityParts(jobs, { ...solved, unbound, clock, finish: two.finish });
  // Either machine's set-up may come first.
  const begins = (step: number): number =>
    setups ? Math.min(one.setUp(step), two.setUp(step)) : one.start(step);
  const dayOf = clock && ((step: number): number => clock.day(begins(step)));

  const added = (
    title: AddedTitle,
    time: Column["at"],
    isForPrograms = !!clock,
  ): Column<AddedTitle> => ({ title, style, isForPrograms, at: time });
  const shown = (title: string, time: (step: number) => number): Column =>
    clock && dayOf
      ? { title, isText: true, at: (step) => clock.bare(time(step), dayOf(step)) }
      : { title, style, at: time };
  const show = (amount: Amount): string => amountText(amount, style) + unitSuffix(jobs);

  return {
    model: "flowshop",
    jobs,
    order,
    makespan,
    machines,
    clock,
    valueTitles: ["first", "second"],
    added: [
      STEP,
      added("m1_start", one.start),
      added("m1_finish", one.finish, true),
      added("m2_start", two.start),
      added("m2_finish", two.finish),
      ...(setups ? [added("m1_setup_start", one.setUp), added("m2_setup_start", two.setUp)] : []),
      ...(clock
        ? [
            momentColumn<AddedTitle>("starts_at", clock, one.start),
            momentColumn<AddedTitle>("finishes_at", clock, two.finish),
          ]
        : []),
      ...classes.added,
    ],
    shown: [
      { ...STEP, title: "Step" },
      { title: namesHeading(jobs, "Job"), isText: true, at: (step) => jobLabel(jobs, order[step]) },
      // A job leaves machine 1 as it starts on machine 2.
      ...machines.flatMap(({ name, setUp, start }) => [
        ...(setups ? [shown(`${name} set-up`, setUp)] : []),
        shown(`${name} start`, start),
      ]),
      shown("Finish", two.finish),
      ...classes.shown,
    ],
    steps,
    dayOf,
    startText: (step) =>
      clock
        ? `on ${clock.text(one.start(step))}`
        : `at ${valueText(one.start(step), style)}${unitSuffix(jobs)}`,
    headline: `Makespan: ${show(best)}`,
    remarks: () => [
      ...classes.remarks(show),
      ...(clock
        ? [
            `The last job finishes on ${clock.text(makespan)}.`,
            ...midnightRemarks(clock, steps, begins, two.finish),
          ]
        : []),
    ],
    totals: () =>
      totalsOf(
        "Makespan",
        { best, unbound, listed: classes.isListedAllowed ? listed : undefined },
        unitSuffix(jobs),
        style,
      ),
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
      startsAt: momentList(clock, steps, one.start),
      finishesAt: momentList(clock, steps, two.finish),
      ...classes.json,
    }),
  };
}
