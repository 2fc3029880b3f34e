// The schedule of a two-machine line.

import type { Amount } from "../models/decimals.js";
import { type MachineTimes, solveFlowShop } from "../models/flow-shop.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { OwnTitle } from "../read/table/own-columns.js";
import { type Clock, clockFrom, momentColumn, momentList, secondsPerUnit } from "./clock.js";
import { jobLabel, machineName, namesHeading, unitSuffix } from "./headings.js";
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

export interface FlowShopReport extends Report {
  model: "flowshop";
  makespan: number;
  machines: (MachineTimes & { name: string })[];
  clock: Clock | undefined;
}

/** `at` is when work begins, in seconds from 1970. */
export function flowShopReport(jobs: Jobs, at?: number): FlowShopReport {
  const { first, second, setups, clock: style } = jobs;
  const {
    makespan,
    order,
    best,
    listed,
    machines: times,
  } = solveFlowShop(first, second, { setups });
  const [one, two] = times;
  const machines = times.map((each, index) => ({
    ...each,
    name: machineName(jobs, index as 0 | 1),
  }));
  const steps = order.length;
  const clock = at === undefined ? undefined : clockFrom(at, secondsPerUnit(jobs), makespan, steps);

  const added = (title: OwnTitle, time: Column["at"]): Column<OwnTitle> => ({
    title,
    style,
    at: time,
  });
  const shown = (title: string, time: (step: number) => number): Column =>
    clock ? { title, at: (step) => clock.text(time(step)) } : { title, style, at: time };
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
      added("m1_finish", one.finish),
      added("m2_start", two.start),
      added("m2_finish", two.finish),
      ...(setups ? [added("m1_setup_start", one.setUp), added("m2_setup_start", two.setUp)] : []),
      ...(clock
        ? [
            momentColumn<OwnTitle>("starts_at", clock, one.start),
            momentColumn<OwnTitle>("finishes_at", clock, two.finish),
          ]
        : []),
    ],
    shown: [
      { ...STEP, title: "Step" },
      { title: namesHeading(jobs, "Job"), isText: true, at: (step) => jobLabel(jobs, order[step]) },
      ...machines.flatMap(({ name, setUp, start, finish }) => [
        ...(setups ? [shown(`${name} set-up`, setUp)] : []),
        shown(`${name} start`, start),
        shown(`${name} finish`, finish),
      ]),
    ],
    steps,
    headline: `Makespan: ${show(best)}`,
    remarks: () => [
      savingRemark(listed, best, show),
      ...(clock ? [`The last job finishes on ${clock.text(makespan)}.`] : []),
    ],
    totals: () => totalsOf("Makespan", listed, best, unitSuffix(jobs), style),
    json: () => ({
      makespan,
      order,
      starts: { length: steps, item: one.start },
      handovers: { length: steps, item: two.start },
      finishes: { length: steps, item: two.finish },
      listedMakespan: listed,
      saving: savingOf(listed, best),
      unit: style,
      names: namesInOrder(jobs, order),
      startsAt: momentList(clock, steps, one.start),
      finishesAt: momentList(clock, steps, two.finish),
    }),
  };
}
