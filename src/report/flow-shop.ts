import { solveFlowShop } from "../models/flow-shop.js";
import type { Jobs } from "../read/jobs/jobs.js";
import {
  amountText,
  type Column,
  jobLabel,
  namesInOrder,
  type Report,
  STEP,
  savingOf,
  savingRemark,
} from "./report.js";

export interface FlowShopReport extends Report {
  model: "flowshop";
  makespan: number;
  /** For each machine, when `order[step]` starts and finishes there. */
  machines: { start(step: number): number; finish(step: number): number }[];
}

export function flowShopReport(jobs: Jobs): FlowShopReport {
  const { first, second, unit } = jobs;
  const { makespan, order, best, listed, moment } = solveFlowShop(first, second);
  const start = (step: number): number => moment(step, 0);
  const handover = (step: number): number => moment(step, 1);
  const finish = (step: number): number => moment(step, 2);
  const moments = [start, handover, handover, finish];
  const columns = (titles: string[]): Column[] =>
    titles.map((title, i) => ({ title, unit, at: moments[i] }));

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
      { title: "Job", isText: true, at: (step) => jobLabel(jobs, order[step]) },
      ...columns(["M1 start", "M1 finish", "M2 start", "M2 finish"]),
    ],
    steps: order.length,
    headline: `Makespan: ${amountText(best, unit)}`,
    remarks: () => [savingRemark(listed, best, (amount) => amountText(amount, unit))],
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
