// A Gantt chart with a row for each machine. A long schedule is drawn in slices of time.

import { MILLION, toMillionths } from "../models/decimals.js";
import type { FlowShopReport } from "../report/flow-shop.js";
import { jobLabel, machineName, unitSuffix } from "../report/headings.js";
import { shortened } from "../values/text.js";
import {
  type Axis,
  addFoot,
  addPanel,
  figure,
  horizontalScale,
  LEAST_LEFT,
  type Scale,
} from "./axes.js";
import { type Box, type Canvas, FONT_SIZE, MARGIN, textWidth } from "./canvas.js";

const ROW_HEIGHT = 88;
const LEAST_JOB_WIDTH = 5;
const SLICE_WIDTH = 4;

interface Span {
  start: number;
  end: number;
}

type Machine = FlowShopReport["machines"][number];

export function drawFlowShop(canvas: Canvas, report: FlowShopReport): void {
  const { jobs, order, makespan, machines } = report;
  const isSliced = order.length * LEAST_JOB_WIDTH > canvas.width;
  if (isSliced) {
    canvas.paragraph("Each bar is a slice of time. Any idle time gets a visible mark.", "soft");
  }
  canvas.legend([
    { label: "Working", classes: "blue", shape: "box" },
    { label: "Idle", classes: "orange", shape: "box" },
  ]);

  const row = {
    left: isSliced ? LEAST_LEFT : MARGIN,
    right: canvas.width - MARGIN,
    top: 0,
    bottom: 0,
  };
  const idle = machines.map((machine) => idleSpans(report, machine));
  const slices = Math.floor((row.right - row.left) / SLICE_WIDTH);
  const shares = isSliced ? idle.map((spans) => idleShares(spans, makespan, slices)) : [];
  machines.forEach((machine, index) => {
    const total = idle[index].reduce((sum, { start, end }) => sum + toMillionths(end - start), 0);
    const title = `${machineName(jobs, index as 0 | 1)}, idle for ${figure(total / MILLION, jobs.clock)}${unitSuffix(jobs)}`;
    canvas.text(title, MARGIN, canvas.y + 20, { classes: "soft" });
    row.top = canvas.y + 28;
    row.bottom = canvas.y = row.top + (isSliced ? ROW_HEIGHT / 2 : ROW_HEIGHT);
    if (isSliced) {
      canvas.box("blue", row);
      drawSlices(
        canvas,
        row,
        shares[index],
        (share) => row.bottom - (share * ROW_HEIGHT) / 2,
        report,
      );
    } else drawJobs(canvas, row, idle[index], report, machine);
  });

  // A good schedule idles little, so the rows alone would hide where.
  const most = 100 * Math.max(...shares.flat());
  shares.forEach((each, index) => {
    if (most > 50) return;
    const title = `${machineName(jobs, index as 0 | 1)}, magnified: % of the time idle`;
    const panel = addPanel(canvas, { title, domain: [0, most] }, 70);
    const frame = { ...panel, left: row.left };
    drawSlices(canvas, frame, each, (share) => panel.y(100 * share), report);
  });
  const unit = {
    minutes: " (h:mm)",
    seconds: " (h:mm:ss)",
    none: jobs.unit ? ` (${jobs.unit.symbol})` : "",
  }[jobs.clock ?? "none"];
  const axis: Axis = { title: `Time${unit}`, domain: [0, makespan], unit: jobs.clock };
  addFoot(canvas, { ...row, bottom: canvas.y + 4 }, axis);
}

function idleSpans({ order, makespan }: FlowShopReport, machine: Machine): Span[] {
  const spans: Span[] = [];
  for (let step = 0; step <= order.length; step++) {
    const start = step > 0 ? machine.finish(step - 1) : 0;
    const end = step < order.length ? machine.start(step) : makespan;
    if (end > start) spans.push({ start, end });
  }
  return spans;
}

function spanText({ start, end }: Span, { jobs }: FlowShopReport): string {
  return `${figure(start, jobs.clock)} to ${figure(end, jobs.clock)}`;
}

function drawJobs(
  canvas: Canvas,
  row: Box,
  idle: Span[],
  report: FlowShopReport,
  machine: Machine,
): void {
  const x = horizontalScale(row, [0, report.makespan]);
  const boxOf = ({ start, end }: Span): Box => ({
    ...row,
    left: x(start),
    right: Math.max(x(end) - 1, x(start) + 0.5),
  });
  for (const span of idle) {
    const { left, right } = boxOf(span);
    const box = {
      left: Math.max(row.left, left - 1),
      right: right + 1,
      top: row.top + 32,
      bottom: row.bottom - 32,
    };
    canvas.box("orange", box, `Idle from ${spanText(span, report)}.`);
  }
  report.order.forEach((job, step) => {
    const span = { start: machine.start(step), end: machine.finish(step) };
    const box = boxOf(span);
    const name = shortened(jobLabel(report.jobs, job));
    // Every other job is lighter, so that the eye can follow one from machine to machine.
    canvas.box(step % 2 ? "blue light" : "blue", box, `${name}: from ${spanText(span, report)}.`);
    const [width, centre, middle] = [
      box.right - box.left,
      (box.left + box.right) / 2,
      row.top + ROW_HEIGHT / 2,
    ];
    const style = { anchor: "middle", classes: "inverse" } as const;
    if (textWidth(name) + 4 <= width) canvas.text(name, centre, middle + 4, style);
    else if (width > FONT_SIZE && textWidth(name) + 4 <= ROW_HEIGHT) {
      canvas.text(name, centre + 4, middle, { ...style, isUpright: true });
    }
  });
}

/** For each of `count` equal slices of time, the share that is idle. */
function idleShares(idle: Span[], makespan: number, count: number): number[] {
  const shares = new Array<number>(count).fill(0);
  const length = makespan / count;
  for (const { start, end } of idle) {
    for (let slice = Math.floor(start / length); slice < count && slice * length < end; slice++) {
      shares[slice] +=
        (Math.min(end, (slice + 1) * length) - Math.max(start, slice * length)) / length;
    }
  }
  return shares;
}

function drawSlices(
  canvas: Canvas,
  frame: Box,
  shares: number[],
  y: Scale,
  report: FlowShopReport,
): void {
  const x = horizontalScale(frame, [0, shares.length]);
  const length = report.makespan / shares.length;
  const moment = (slice: number): number => Number((slice * length).toFixed(length >= 10 ? 0 : 6));
  shares.forEach((share, slice) => {
    const box = { ...frame, left: x(slice), right: x(slice + 1) };
    if (share > 0) canvas.box("orange", { ...box, top: Math.min(y(share), frame.bottom - 1) });
    const span = spanText({ start: moment(slice), end: moment(slice + 1) }, report);
    const percent = figure(Number((100 * share).toPrecision(3)));
    canvas.box("spot", box, `From ${span}: idle for ${percent}% of the time.`);
  });
}
