// The proof as a picture: sections as arrows over the speed axis, then each gap's flow, the groups and
// the joins.

import type { LowerBound } from "../proof/lower-bound.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { STAGES, type Stage } from "../report/argument.js";
import { grouped } from "../values/text.js";
import { type Canvas, MARGIN, textWidth } from "./canvas.js";
import {
  addFigures,
  addSpeedAxis,
  drawMove,
  type Figure,
  LABEL_WIDTH,
  nextRow,
  ROW,
  type SpeedAxis,
  sectionLabel,
} from "./speed-axis.js";

const MOST_SECTIONS = 16;
const LEAST_GAP = 17;
/** Orange is for braking. Sixteen sections give too few neighbours to need a seventh. */
const GROUP_INKS = ["blue", "green", "purple", "gold", "grey", "black"];

interface Axis extends SpeedAxis {
  /** Of the group that a speed is in, once groups are shown. */
  ink(speed: number): string;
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
  const inks = groupInks(bound.groups);
  const axis: Axis = {
    ...addSpeedAxis(canvas, speeds),
    ink: (speed) => (shows("groups") ? inks[speed] : "blue"),
  };
  const gaps = [...speeds.keys()].slice(0, -1);
  const isJoin = (index: number): boolean => shows("joins") && joins.includes(index);
  const brakings = (index: number): number => (isJoin(index) ? 1 : Math.max(0, flows[index]));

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
  addFigures(canvas, "Group", letters, axis.gap, shows("groups"));
  drawCosts(canvas, bound, axis, shows);
}

/** Each gap's width, the track that its flow forces, and what it costs as a join, bought or not. */
function drawCosts(
  canvas: Canvas,
  { speeds, flows, joins }: LowerBound,
  axis: Axis,
  shows: (part: Stage) => boolean,
): void {
  const gaps = [...speeds.keys()].slice(0, -1);
  const width = (gap: number): number => speeds[gap + 1] - speeds[gap];
  const addRow = (
    label: string,
    part: Stage,
    some: number[],
    spellings: (gap: number) => string[],
    classes: (gap: number) => string,
  ): void => {
    // All take the longest spelling that fits every one, or else the last.
    const fits = (at: number): boolean =>
      some.every((gap) => textWidth(spellings(gap)[at]) + 6 < axis.gap);
    const figures = some.map(
      (gap): Figure => [axis.middle(gap), spellings(gap).at(fits(0) ? 0 : -1) ?? "", classes(gap)],
    );
    addFigures(canvas, some.length > 0 ? label : "", figures, axis.gap, shows(part));
  };
  addRow(
    "Width",
    "flow",
    gaps,
    (gap) => [grouped(width(gap))],
    () => "soft",
  );
  const product = (gap: number): string[] => [
    `${flows[gap]} × ${grouped(width(gap))} = ${grouped(flows[gap] * width(gap))} m`,
    `${flows[gap]}×${grouped(width(gap))}`,
  ];
  addRow(
    "Forced",
    "flow",
    gaps.filter((gap) => flows[gap] > 0),
    product,
    () => "bold",
  );
  const cost = (gap: number): string[] => [`${grouped(width(gap))} m`, grouped(width(gap))];
  addRow("To join", "joins", joins, cost, () => "bold");
  addRow(
    "Not bought",
    "joins",
    gaps.filter((gap) => flows[gap] === 0 && !joins.includes(gap)),
    cost,
    () => "soft",
  );
}

/** For each speed, its group's ink: the four hues in turn, unless a neighbouring group has that one. */
function groupInks(groups: Int32Array): string[] {
  const inkOf = new Map<number, string>();
  for (const group of new Set(groups)) {
    const beside = [...groups].flatMap((each, at) =>
      each === group ? [groups[at - 1], groups[at + 1]] : [],
    );
    const taken = beside.map((other) => inkOf.get(other));
    const wanted = [GROUP_INKS[inkOf.size % 4], ...GROUP_INKS];
    inkOf.set(group, wanted.find((ink) => !taken.includes(ink)) ?? "blue");
  }
  return Array.from(groups, (group) => inkOf.get(group) ?? "blue");
}

function drawSections(canvas: Canvas, jobs: Jobs, { speeds }: LowerBound, axis: Axis): void {
  jobs.first.forEach((limit, section) => {
    const [from, to] = [speeds.indexOf(limit), speeds.indexOf(jobs.second[section])];
    const y = nextRow(canvas, sectionLabel(jobs, section));
    drawMove(canvas, axis.ink(from), axis.x(from), axis.x(to), y);
  });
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
