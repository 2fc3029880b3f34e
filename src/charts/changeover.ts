// The machine's state through the sequence.

import type { ChangeoverReport } from "../report/changeover.js";
import { minutesText } from "../report/clock.js";
import { valueHeading } from "../report/headings.js";
import { chartName } from "../report/layout.js";
import type { Focus } from "../report/steps.js";
import { figure } from "./axes.js";
import type { Canvas } from "./canvas.js";
import { drawJourney } from "./journey-steps.js";

export function drawChangeover(canvas: Canvas, report: ChangeoverReport, focus: Focus): void {
  const { jobs, order, changeover, isTimed } = report;
  const [timetable, clock] = [report.onClock ?? report.timetable, report.timeline?.clock];
  const { clock: unit } = jobs;
  const state = (value: number): string => figure(value, unit);
  const name = (step: number): string => chartName(report, step);
  const headers = new Set([valueHeading(jobs, 0, "State"), valueHeading(jobs, 1, "State")]);
  const when = (time: number): string => clock?.text(time) ?? minutesText(time);
  const held = (step: number): string =>
    timetable ? ` From ${when(timetable.start(step))} to ${when(timetable.finish(step))}.` : "";
  drawJourney(canvas, {
    ...focus,
    ...(timetable && {
      time: {
        title: clock ? "Time" : "Minutes from the beginning",
        clock,
        of: (step) => [
          timetable.changeover.start(step),
          timetable.start(step),
          timetable.finish(step),
          timetable.changeover.finish(step),
        ],
      },
    }),
    step(step) {
      const { from, to, cost } = changeover(step);
      return { from, cost, enters: to, leaves: jobs.second[order[step]] };
    },
    name,
    jobTip: (step) =>
      `${name(step)}: needs ${state(jobs.first[order[step]])}, leaves ${state(jobs.second[order[step]])}.${held(step)}`,
    linkTip(step) {
      const { from, to, cost } = changeover(step);
      return `From ${state(from)} to ${state(to)} for ${step < order.length ? name(step) : "the end"}: ${isTimed ? `takes ${minutesText(cost)}` : `costs ${figure(cost)}`}.`;
    },
    linkLabel: (cost) => (isTimed ? minutesText(cost) : `cost ${figure(cost)}`),
    unit,
    jobInk: "grey",
    rise: { label: "Raising", classes: "orange thick", shape: "line" },
    fall: { label: "Lowering", classes: "blue thick dashed", shape: "line" },
    words: {
      job: "Job",
      state: "state",
      axis: [...headers].join(" to "),
      foot: "Jobs in running order",
      cost: `${isTimed ? "Minutes" : "Cost"}: raising above 0, lowering below`,
    },
  });
}
