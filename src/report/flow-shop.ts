import type { Decimal } from "../models/decimals.js";
import { solveFlowShop } from "../models/flow-shop.js";
import type { Jobs } from "../read/jobs/jobs.js";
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
  /** For each machine, when `order[step]` starts and finishes there. */
  machines: { start(step: number): number; finish(step: number): number }[];
}

export function flowShopReport(jobs: Jobs): FlowShopReport {
  const { first, second, clock: unit } = jobs;
  const { makespan, order, best, listed, moment } = solveFlowShop(first, second);
  const start = (step: number): number => moment(step, 0);
  const handover = (step: number): number => moment(step, 1);
  const finish = (step: number): number => moment(step, 2);
  const moments = [start, handover, handover, finish];
  const columns = <Title extends string>(titles: Title[]): Column<Title>[] =>
    titles.map((title, i) => ({ title, style: unit, at: moments[i] }));
  const show = (amount: Decimal): string => amountText(amount, unit) + unitSuffix(jobs);

  return {
    model: "flowshop",
    jobs,
    order,
    makespan,
    machines: [
      { start, finish: handover },
      { start: handover, finish },
    ],
    valueTitles: ["first", "second"],
    added: [STEP, ...columns(["m1_start", "m1_finish", "m2_start", "m2_finish"])],
    shown: [
      { ...STEP, title: "Step" },
      { title: namesHeading(jobs, "Job"), isText: true, at: (step) => jobLabel(jobs, order[step]) },
      ...columns(
        ([0, 1] as const).flatMap((machine) =>
          ["start", "finish"].map((what) => `${machineName(jobs, machine)} ${what}`),
        ),
      ),
    ],
    steps: order.length,
    headline: `Makespan: ${show(best)}`,
    remarks: () => [savingRemark(listed, best, show)],
    totals: () => totalsOf("Makespan", listed, best, unitSuffix(jobs), unit),
    json: () => ({
      makespan,
      order,
      starts: { length: order.length, item: start },
      handovers: { length: order.length, item: handover },
      finishes: { length: order.length, item: finish },
      listedMakespan: listed,
      saving: savingOf(listed, best),
      unit,
      names: namesInOrder(jobs, order),
    }),
  };
}
