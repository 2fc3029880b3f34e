// What the proof's pictures share: labelled rows over a speed axis. Speeds stand evenly apart, so that the
// narrowest gap has room for its figures.

import { type Jobs, nameOf } from "../read/jobs/jobs.js";
import { grouped, shortened } from "../values/text.js";
import { type Canvas, MARGIN, textWidth } from "./canvas.js";

export const LABEL_WIDTH = 70;
export const ROW = 23;

export interface SpeedAxis {
  /** Of the speed at this index. */
  x(speed: number): number;
  middle(gap: number): number;
  gap: number;
}

/** Adds the row of speeds. */
export function addSpeedAxis(canvas: Canvas, speeds: Int32Array): SpeedAxis {
  const left = MARGIN + LABEL_WIDTH + 8;
  const gap = (canvas.width - left - MARGIN - 10) / (speeds.length - 1);
  const x = (speed: number): number => left + speed * gap;
  addFigures(
    canvas,
    "Speed",
    [...speeds].map((speed, at) => [x(at), grouped(speed), "bold"]),
    gap,
  );
  return { x, middle: (index) => x(index + 0.5), gap };
}

export function sectionLabel(jobs: Jobs, section: number): string {
  return shortened(nameOf(jobs, section) || `Section ${section}`, 10);
}

export function drawMove(
  canvas: Canvas,
  classes: string,
  from: number,
  to: number,
  y: number,
): void {
  canvas.dot(classes, from, y);
  if (to !== from) canvas.arrow(classes, from, to, y);
}

/** Starts a row under this label, and gives its middle. */
export function nextRow(canvas: Canvas, label: string): number {
  canvas.y += ROW;
  const middle = canvas.y - ROW / 2 + 2;
  if (label) canvas.text(label, MARGIN, middle + 4, { classes: "soft" });
  return middle;
}

/** One with no classes only keeps its room. */
export type Figure = [x: number, text: string, classes: string];

/** A row of figures: level where they fit, and otherwise upright. */
export function addFigures(
  canvas: Canvas,
  label: string,
  figures: Figure[],
  room: number,
  isShown = true,
): void {
  const widest = Math.max(0, ...figures.map(([, text]) => textWidth(text)));
  const isUpright =
    widest + 3 > room || figures.some(([x, text]) => x + textWidth(text) / 2 > canvas.width - 2);
  canvas.y += isUpright ? Math.max(0, widest - 12) : 0;
  const y = nextRow(canvas, isShown ? label : "") + 4;
  for (const [x, text, classes] of figures.filter((figure) => isShown && figure[2])) {
    if (isUpright) canvas.text(text, x + 4, y + 2, { classes, isUpright });
    else canvas.text(text, x, y, { classes, anchor: "middle" });
  }
}
