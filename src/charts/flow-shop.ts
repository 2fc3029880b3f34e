// A Gantt chart with a row for each machine. A long schedule is drawn in slices of time.

import type { FlowShopReport } from "../formats/report/flow-shop.js";
import { jobLabel } from "../formats/report/report.js";
import { shortened } from "../formats/text.js";
import { addFoot, figure, horizontalScale } from "./axes.js";
import { type Box, type Canvas, FONT_SIZE, MARGIN, textWidth } from "./canvas.js";

const ROW_HEIGHT = 64;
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
    canvas.paragraph(
      "Each bar is a slice of time, split by how much of it is idle. Any idle time gets a visible mark.",
      "soft",
    );
  }
  canvas.legend([
    { label: "Working", classes: "blue", shape: "box" },
    { label: "Idle", classes: isSliced ? "orange" : "orange half", shape: "box" },
  ]);

  const frame = { left: MARGIN, right: canvas.width - MARGIN, top: 0, bottom: 0 };
  machines.forEach((machine, index) => {
    const idle = idleSpans(report, machine);
    const total =
      idle.reduce((sum, { start, end }) => sum + Math.round((end - start) * 1e6), 0) / 1e6;
    canvas.text(
      `Machine ${index + 1}, idle for ${figure(total, jobs.unit)}`,
      MARGIN,
      canvas.y + 20,
      { classes: "soft" },
    );
    frame.top = canvas.y + 28;
    frame.bottom = canvas.y = frame.top + ROW_HEIGHT;
    if (isSliced) drawSlices(canvas, frame, idle, report);
    else drawJobs(canvas, frame, idle, report, machine);
  });
  const unit = { minutes: " (h:mm)", seconds: " (h:mm:ss)", none: "" }[jobs.unit ?? "none"];
  addFoot(
    canvas,
    { ...frame, bottom: frame.bottom + 4 },
    { title: `Time${unit}`, domain: [0, makespan], unit: jobs.unit },
  );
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
  return `${figure(start, jobs.unit)} to ${figure(end, jobs.unit)}`;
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
    const box = { ...boxOf(span), top: row.top + 20, bottom: row.bottom - 20 };
    canvas.box("orange half", box, `Idle from ${spanText(span, report)}.`);
  }
  report.order.forEach((job, step) => {
    const span = { start: machine.start(step), end: machine.finish(step) };
    const box = boxOf(span);
    const name = shortened(jobLabel(report.jobs, job));
    canvas.box("blue", box, `${name}: from ${spanText(span, report)}.`);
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

function drawSlices(canvas: Canvas, row: Box, idle: Span[], report: FlowShopReport): void {
  const slices = new Float64Array(Math.floor((row.right - row.left) / SLICE_WIDTH));
  const length = report.makespan / slices.length;
  for (const { start, end } of idle) {
    for (
      let slice = Math.floor(start / length);
      slice < slices.length && slice * length < end;
      slice++
    ) {
      slices[slice] += Math.min(end, (slice + 1) * length) - Math.max(start, slice * length);
    }
  }
  const x = horizontalScale(row, [0, slices.length]);
  const rounded = (time: number): number =>
    length >= 10 ? Math.round(time) : Number(time.toFixed(6));
  canvas.box("blue", row);
  slices.forEach((time, slice) => {
    const box = { ...row, left: x(slice), right: x(slice + 1) };
    const share = time > 0 ? time / length : 0;
    if (share > 0)
      canvas.box("orange", { ...box, bottom: row.top + Math.max(1, share * ROW_HEIGHT) });
    const span = { start: rounded(slice * length), end: rounded((slice + 1) * length) };
    canvas.box(
      "spot",
      box,
      `From ${spanText(span, report)}: idle for ${figure(Number((100 * share).toPrecision(3)))}% of the time.`,
    );
  });
}
