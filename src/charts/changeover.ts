// The machine's state through the sequence.

import type { ChangeoverReport } from "../report/changeover.js";
import { jobLabel } from "../report/report.js";
import { shortened } from "../values/text.js";
import { figure } from "./axes.js";
import type { Canvas } from "./canvas.js";
import { drawJourney } from "./journey-steps.js";

export function drawChangeover(
  canvas: Canvas,
  { jobs, order, steps, changeover }: ChangeoverReport,
): void {
  const { unit, sheet } = jobs;
  const state = (value: number): string => figure(value, unit);
  const name = (step: number): string => shortened(jobLabel(jobs, order[step]));
  const headers = new Set(
    sheet?.columns.map((column) => shortened(sheet.table.header?.[column]?.trim() ?? "", 18)),
  );
  headers.delete("");
  drawJourney(canvas, {
    steps,
    step(step) {
      const { from, to, cost } = changeover(step);
      return { from, cost, enters: to, leaves: jobs.second[order[step]] };
    },
    name,
    jobTip: (step) =>
      `${name(step)}: needs ${state(jobs.first[order[step]])}, leaves ${state(jobs.second[order[step]])}.`,
    linkTip(step) {
      const { from, to, cost } = changeover(step);
      return `From ${state(from)} to ${state(to)} for ${step < order.length ? name(step) : "the end"}: costs ${figure(cost)}.`;
    },
    linkLabel: (cost) => `cost ${figure(cost)}`,
    unit,
    jobInk: "grey",
    rise: { label: "Raising", classes: "orange thick", shape: "line" },
    fall: { label: "Lowering", classes: "blue thick dashed", shape: "line" },
    words: {
      job: "Job",
      state: "state",
      axis: headers.size > 0 ? `State: ${[...headers].join(" to ")}` : "State",
      foot: "Jobs in running order",
      cost: "Cost: raising above 0, lowering below",
    },
  });
}
