// The proof as a picture: sections as arrows over the speed axis, then each gap's flow, the groups and
// the joins. Speeds stand evenly apart, so that the narrowest gap has room for its figures.

import type { LowerBound } from "../proof/lower-bound.js";
import { type Jobs, nameOf } from "../read/jobs/jobs.js";
import { STAGES, type Stage } from "../report/argument.js";
import { grouped, shortened } from "../values/text.js";
import { type Canvas, MARGIN, textWidth } from "./canvas.js";

const MOST_SECTIONS = 16;
const LEAST_GAP = 17;
const LABEL_WIDTH = 70;
const ROW = 23;
/** Orange is for braking. A letter tells groups apart where colours repeat, or look alike. */
const GROUP_INKS = ["blue", "green", "purple", "gold"];

interface Axis {
  x(speed: number): number;
  middle(gap: number): number;
  /** Of the group that a speed is in, once groups are shown. */
  ink(speed: number): string;
  gap: number;
}

export function canDrawProof(width: number, { first }: Jobs, { speeds }: LowerBound): boolean {
  return (
    first.length <= MOST_SECTIONS &&
    speeds.length > 1 &&
    (speeds.length - 1) * LEAST_GAP <= width - LABEL_WIDTH - 3 * MARGIN
  );
}

/** Every stage takes the same room, so that the picture holds still as it builds up. */
export function drawProof(
  canvas: Canvas,
  jobs: Jobs,
  bound: LowerBound,
  stage: Stage = "bound",
): void {
  const { speeds, flows, joins } = bound;
  const shows = (part: Stage): boolean => STAGES.indexOf(part) <= STAGES.indexOf(stage);
  const leaders = [...new Set(bound.groups)];
  const groupOf = (speed: number): number => leaders.indexOf(bound.groups[speed]);
  const left = MARGIN + LABEL_WIDTH + 8;
  const gap = (canvas.width - left - MARGIN - 10) / (speeds.length - 1);
  const axis: Axis = {
    x: (speed) => left + speed * gap,
    middle: (index) => left + (index + 0.5) * gap,
    ink: (speed) => (shows("groups") ? GROUP_INKS[groupOf(speed) % GROUP_INKS.length] : "blue"),
    gap,
  };
  const gaps = [...speeds.keys()].slice(0, -1);
  const isJoin = (index: number): boolean => shows("joins") && joins.includes(index);
  const brakings = (index: number): number => (isJoin(index) ? 1 : Math.max(0, flows[index]));

  addFigures(
    canvas,
    "Speed",
    [...speeds].map((speed, at) => [axis.x(at), grouped(speed), "bold"]),
    gap,
  );
  const band = { top: canvas.y, bottom: canvas.y + (jobs.first.length + 4) * ROW + 4 };
  for (const index of gaps.filter((each) => shows("flow") && brakings(each) > 0)) {
    canvas.box(isJoin(index) ? "grey tint" : "orange tint", {
      ...band,
      left: axis.x(index),
      right: axis.x(index + 1),
    });
  }
  for (const at of speeds.keys())
    canvas.line("rule", [axis.x(at), band.top], [axis.x(at), band.bottom]);

  drawSections(canvas, jobs, bound, axis);
  let y = nextRow(canvas, shows("loop") ? "Closing" : "");
  if (shows("loop"))
    drawMove(canvas, `${axis.ink(0)} dashed`, axis.x(speeds.length - 1), axis.x(0), y);

  const flowText = (flow: number): string =>
    flow > 0 ? `+${flow}` : String(flow).replace("-", "−");
  y = nextRow(canvas, shows("flow") ? "Flow" : "");
  for (const index of shows("flow") ? gaps : []) {
    canvas.text(flowText(flows[index]), axis.middle(index), y + 4, {
      anchor: "middle",
      classes: flows[index] > 0 ? "bold" : "soft",
    });
  }
  y = nextRow(canvas, shows("flow") ? "Free rise" : "");
  for (const index of gaps.filter((each) => shows("flow") && (flows[each] < 0 || isJoin(each)))) {
    drawCrossings(
      canvas,
      isJoin(index) ? "grey dashed" : "grey",
      axis.x(index),
      axis.x(index + 1),
      y,
      Math.abs(flows[index]),
    );
  }
  y = nextRow(canvas, shows("flow") ? "Braking" : "");
  const braked = gaps.filter((each) => shows("flow") && brakings(each) > 0);
  for (const index of braked) {
    drawCrossings(
      canvas,
      isJoin(index) ? "orange dashed" : "orange",
      axis.x(index + 1),
      axis.x(index),
      y,
      brakings(index),
    );
  }

  canvas.y = band.bottom;
  const letters = [...speeds.keys()].map(
    (at): Figure => [axis.x(at), String.fromCharCode(65 + groupOf(at)), `${axis.ink(at)} bold`],
  );
  addFigures(canvas, "Group", letters, gap, shows("groups"));
  const tracks = gaps.flatMap((index): Figure[] => {
    const isEverJoin = joins.includes(index);
    const metres = grouped((isEverJoin ? 1 : flows[index]) * (speeds[index + 1] - speeds[index]));
    const labels = [`${metres} m ${isEverJoin ? "to join" : "forced"}`, metres];
    const label = labels.find((each) => textWidth(each) + 6 < gap) ?? metres;
    return isEverJoin || flows[index] > 0
      ? [[axis.middle(index), label, braked.includes(index) ? "bold" : ""]]
      : [];
  });
  addFigures(canvas, "Track, m", tracks, gap, shows("flow"));
}

function drawSections(canvas: Canvas, jobs: Jobs, { speeds }: LowerBound, axis: Axis): void {
  jobs.first.forEach((limit, section) => {
    const [from, to] = [speeds.indexOf(limit), speeds.indexOf(jobs.second[section])];
    const y = nextRow(canvas, shortened(nameOf(jobs, section) || `Section ${section}`, 10));
    drawMove(canvas, axis.ink(from), axis.x(from), axis.x(to), y);
  });
}

function drawMove(canvas: Canvas, classes: string, from: number, to: number, y: number): void {
  canvas.dot(classes, from, y);
  if (to !== from) canvas.arrow(classes, from, to, y);
}

/** One arrow over a gap, with how many times it is taken where that fits. */
function drawCrossings(
  canvas: Canvas,
  classes: string,
  from: number,
  to: number,
  y: number,
  times: number,
): void {
  const inset = Math.sign(to - from) * 2;
  const hasCount = times > 1 && Math.abs(to - from) > 30;
  canvas.arrow(classes, from + inset, to - inset, hasCount ? y + 5 : y);
  if (hasCount) canvas.text(`×${times}`, (from + to) / 2, y + 1, { anchor: "middle", size: 10 });
}

/** Starts a row under this label, and gives its middle. */
function nextRow(canvas: Canvas, label: string): number {
  canvas.y += ROW;
  const middle = canvas.y - ROW / 2 + 2;
  if (label) canvas.text(label, MARGIN, middle + 4, { classes: "soft" });
  return middle;
}

/** One with no classes only keeps its room. */
type Figure = [x: number, text: string, classes: string];

/** A row of figures: level where they fit, and otherwise upright. */
function addFigures(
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
