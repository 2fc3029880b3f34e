// Results as SVG documents. Their size depends on their width, not on the number of jobs.

import { argumentFor, boundAsRidden, STAGES, type Stage } from "../report/argument.js";
import type { CoasterReport, Ride } from "../report/coaster.js";
import type { AnyReport } from "../report/describe.js";
import { allSteps, type Focus, type Steps, stepsText } from "../report/steps.js";
import { counted } from "../values/text.js";
import { drawBoundBars } from "./bound-bars.js";
import { Canvas } from "./canvas.js";
import { drawChangeover } from "./changeover.js";
import { drawRide } from "./coaster.js";
import { drawFlowShop } from "./flow-shop.js";
import { drawLoop } from "./loop.js";
import { canDrawProof, drawProof } from "./proof.js";

const SAVED_WIDTH = 880;

/** The chart that is saved: the result under its headline, and for a whole coaster, the finished proof. */
export function drawChart(
  report: AnyReport,
  { steps }: { steps?: Steps | undefined } = {},
): string {
  const title = `${report.headline} for ${counted(report.order.length, report.model === "coaster" ? "section" : "job")}`;
  return drawn(SAVED_WIDTH, title, (canvas) => {
    canvas.paragraph(title, "bold", 18);
    if (report.claim)
      canvas.paragraph(`${report.late?.remarks[0] ?? ""} ${report.claim}`.trim(), "soft");
    if (steps) canvas.paragraph(stepsText(steps), "soft");
    drawSteps(canvas, report, { steps: steps ?? allSteps(report) });
    if (report.model !== "coaster" || steps) return;
    canvas.y += 14;
    canvas.paragraph("Why it cannot be less", "bold", 15);
    canvas.y += 6;
    drawBound(canvas, report);
    canvas.y += 10;
    const sentences = argumentFor(report.bound());
    STAGES.forEach((stage, index) => {
      canvas.paragraph(`${index + 1}. ${sentences[stage]}`, stage === "bound" ? "" : "soft");
      canvas.y += 3;
    });
  });
}

// The page lays the parts out itself.

export function stepsChart(report: AnyReport, width: number, title: string, focus: Focus): string {
  return drawn(width, title, (canvas) => {
    canvas.paragraph(title, "bold", 14);
    drawSteps(canvas, report, focus);
  });
}

export function rideChart(ride: Ride, width: number, title: string): string {
  return drawn(width, title, (canvas) => {
    canvas.paragraph(title, "bold", 14);
    drawRide(canvas, ride, { steps: { from: 0, until: ride.design.order.length } });
  });
}

/** A picture for each stage and one of the loop, or a single one where the sections are too many to draw. */
export function boundCharts(report: CoasterReport, width: number): string[] {
  const picture = (stage?: Stage): string =>
    drawn(width, "The lower bound on the speed axis", (canvas) => drawBound(canvas, report, stage));
  if (!canDrawProof(width, report.jobs, report.bound()))
    return report.design.total > 0 ? [picture()] : [];
  return [
    ...STAGES.map(picture),
    drawn(width, "The loop, move by move", (canvas) => drawLoop(canvas, report)),
  ];
}

function drawSteps(canvas: Canvas, report: AnyReport, focus: Focus): void {
  if (report.model === "coaster") drawRide(canvas, report, focus);
  else if (report.model === "changeover") drawChangeover(canvas, report, focus);
  else drawFlowShop(canvas, report, focus);
}

function drawBound(canvas: Canvas, report: CoasterReport, stage?: Stage): void {
  const { jobs, bound } = report;
  if (canDrawProof(canvas.width, jobs, bound()))
    drawProof(canvas, jobs, boundAsRidden(report), stage);
  else drawBoundBars(canvas, bound());
}

function drawn(width: number, title: string, draw: (canvas: Canvas) => void): string {
  const canvas = new Canvas(width);
  draw(canvas);
  return canvas.toSvg(title);
}
