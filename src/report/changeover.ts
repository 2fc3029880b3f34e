import {
  changeAt,
  checkedChangeovers,
  costOf,
  type SequenceOptions,
  solveChangeovers,
  stateBefore,
} from "../models/changeover.js";
import { MILLION, nearestNumber } from "../models/decimals.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { OwnTitle } from "../read/table/own-columns.js";
import { valueText } from "../values/text.js";
import { jobLabel, namesHeading, unitSuffix, valueHeading } from "./headings.js";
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

export interface Changeover {
  from: number;
  to: number;
  direction: "up" | "down" | "none";
  cost: number;
}

export interface ChangeoverReport extends Report {
  model: "changeover";
  /** The one before `order[step]`. With a fixed end, step n is the one to the end. */
  changeover(step: number): Changeover;
}

export function changeoverReport(jobs: Jobs, options: SequenceOptions): ChangeoverReport {
  const { first: needs, second: leaves, clock: unit } = jobs;
  const problem = checkedChangeovers(needs, leaves, options);
  const { total, order, best, listed } = solveChangeovers(problem);
  const hasEnd = problem.end !== undefined;
  const steps = order.length + Number(hasEnd);

  const from = (step: number): number => stateBefore(problem, order, step) / MILLION;
  const change = (step: number): number => changeAt(problem, order, step);
  const to = (step: number): number => needs[order[step]] ?? (problem.end ?? 0) / MILLION;
  const direction = (step: number): Changeover["direction"] =>
    DIRECTIONS[Math.sign(change(step)) + 1];
  const cost = (step: number): number => {
    const moved = BigInt(change(step));
    return nearestNumber(moved > 0n ? costOf(problem, moved, 0n) : costOf(problem, 0n, -moved));
  };
  const changeover = (step: number): Changeover => ({
    from: from(step),
    to: to(step),
    direction: direction(step),
    cost: cost(step),
  });
  const ifJob =
    (value: (job: number) => number | string, otherwise: string): Column["at"] =>
    (step) =>
      step < order.length ? value(order[step]) : otherwise;

  const closing: Column<OwnTitle> = {
    title: "closing_cost",
    at: (step) => (step === order.length - 1 ? cost(step + 1) : ""),
  };
  const cycleRemark =
    "The sequence repeats: the first changeover starts from what the last job leaves.";
  return {
    model: "changeover",
    jobs,
    order,
    changeover,
    valueTitles: ["needs", "leaves"],
    added: [
      STEP,
      { title: "changeover_from", style: unit, at: from },
      { title: "changeover_direction", isText: true, at: direction },
      { title: "changeover_cost", at: cost },
      ...(hasEnd ? [closing] : []),
    ],
    shown: [
      { title: "Step", at: (step) => (step < order.length ? step + 1 : "") },
      {
        title: namesHeading(jobs, "Job"),
        isText: true,
        at: ifJob((job) => jobLabel(jobs, job), "(end)"),
      },
      { title: "From", style: unit, at: from },
      {
        title: "Changeover",
        isText: true,
        at: (step) =>
          change(step)
            ? `${direction(step)} ${valueText(Math.abs(change(step)) / MILLION, unit)}${unitSuffix(jobs)}`
            : "none",
      },
      { title: "Cost", at: cost },
      { title: valueHeading(jobs, 0, "Needs"), style: unit, at: to },
      ...(jobs.sheet && jobs.sheet.pair[0] === jobs.sheet.pair[1]
        ? []
        : [
            {
              title: valueHeading(jobs, 1, "Leaves"),
              style: unit,
              at: ifJob((job) => leaves[job], ""),
            },
          ]),
    ],
    steps,
    headline: `Total changeover cost: ${amountText(best)}`,
    remarks: () => [
      savingRemark(listed, best, amountText),
      ...(options.cycle ? [cycleRemark] : []),
    ],
    totals: () => totalsOf("Total changeover cost", listed, best),
    json: () => ({
      total,
      order,
      listedTotal: listed,
      saving: savingOf(listed, best),
      unit,
      names: namesInOrder(jobs, order),
      changeovers: { length: steps, item: changeover },
    }),
  };
}

const DIRECTIONS = ["down", "none", "up"] as const;
