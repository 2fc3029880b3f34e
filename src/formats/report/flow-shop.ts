import { MILLION, nearestNumber, PLACES, toMillionths } from "../../models/decimals.js";
import { checkedTimes, makespanOf, scheduleFlowShop } from "../../models/flow-shop.js";
import { listedOrder } from "../../models/route.js";
import type { Jobs } from "../read/jobs.js";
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
  const { makespan, order, starts } = scheduleFlowShop(first, second);
  const times = checkedTimes(first, second);
  const best = makespanOf(times, order);
  const listed = makespanOf(times, listedOrder(order.length));

  const start = (step: number): number => starts[step];
  const handover = (step: number): number => later(starts[step], times.needs[order[step]]);
  const finish = (step: number): number => later(handover(step), times.leaves[order[step]]);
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
      starts,
      handovers: { length: order.length, item: handover },
      finishes: { length: order.length, item: finish },
      listedMakespan: listed,
      saving: savingOf(listed, best),
      unit,
      names: namesInOrder(jobs, order),
    }),
  };
}

/** Adds in decimal, so that 0.1 and 0.2 make 0.3. */
function later(moment: number, millionths: number): number {
  // Up to 2^50 millionths, a double is close enough to round back to them.
  if (moment * MILLION < 2 ** 50) return (toMillionths(moment) + millionths) / MILLION;
  const [whole, fraction = ""] = String(moment).split(".");
  return nearestNumber({
    units: BigInt(whole + fraction.padEnd(PLACES, "0")) + BigInt(millionths),
    places: PLACES,
  });
}
