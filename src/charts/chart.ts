import type { Solved } from "../report/solve.js";
import { counted } from "../values/text.js";
import { Canvas } from "./canvas.js";
import { drawChangeover } from "./changeover.js";
import { drawCoaster } from "./coaster.js";
import { drawFlowShop } from "./flow-shop.js";

/** The result as an SVG document. Its size depends on `width`, not on the number of jobs. */
export function drawChart(report: Solved, width = 880): string {
  const canvas = new Canvas(width);
  const title = `${report.headline} for ${counted(report.order.length, report.model === "coaster" ? "section" : "job")}`;
  canvas.paragraph(title, "bold", 18);
  if (report.model === "coaster") drawCoaster(canvas, report);
  else if (report.model === "changeover") drawChangeover(canvas, report);
  else drawFlowShop(canvas, report);
  return canvas.toSvg(title);
}
