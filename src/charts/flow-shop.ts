// A Gantt chart with a row for each machine. A long schedule is drawn in slices of time.

import { MILLION, toMillionths } from "../models/decimals.js";
import type { MachineTimes } from "../models/line.js";
import type { FlowShopReport } from "../report/flow-shop.js";
import { unitSuffix } from "../report/headings.js";
import { chartName } from "../report/layout.js";
import type { Focus, Steps } from "../report/steps.js";
import type { Span } from "../schedule/working-hours.js";
import {
  addFoot,
  addMark,
  addPanel,
  figure,
  horizontalScale,
  LEAST_LEFT,
  type Scale,
} from "./axes.js";
import { type Box, type Canvas, FONT_SIZE, type Key, MARGIN, textWidth } from "./canvas.js";
import { closedKeys, openParts, shadeClosedTime } from "./closed-time.js";

const ROW_HEIGHT = 88;
const LEAST_JOB_WIDTH = 5;
const SLICE_WIDTH = 4;

/** The steps that are drawn, and the time that they take up. */
interface Drawn {
  report: FlowShopReport;
  steps: Steps;
  time: Span;
}

export function drawFlowShop(
  canvas: Canvas,
  report: FlowShopReport,
  { steps, marked }: Focus,
): void {
  const { jobs, machines } = report;
  const clock = report.timeline?.clock;
  const drawn = { report, steps, time: timeOf(report, steps) };
  const isSliced = (steps.until - steps.from) * LEAST_JOB_WIDTH > canvas.width;
  if (isSliced)
    canvas.paragraph("Each bar is a slice of time. Any idle time gets a visible mark.", "soft");
  const key = (label: string, classes: string): Key => ({ label, classes, shape: "box" });
  const setUp = jobs.setups && !isSliced ? [key("Set-up", "grey half")] : [];
  canvas.legend([
    key(jobs.setups && isSliced ? "Working or set-up" : "Working", "blue"),
    ...setUp,
    key("Idle", "orange"),
    ...closedKeys(clock),
  ]);

  const left = isSliced ? LEAST_LEFT : MARGIN;
  const row = { left, right: canvas.width - MARGIN, top: 0, bottom: 0 };
  const x = horizontalScale(row, drawn.time);
  const idle = machines.map(({ onClock }) =>
    idleSpans(drawn, onClock, report.timeline?.end ?? report.makespan).flatMap((span) =>
      openParts(span, clock),
    ),
  );
  const slices = Math.floor((row.right - row.left) / SLICE_WIDTH);
  const shares = isSliced ? idle.map((spans) => idleShares(spans, drawn.time, slices)) : [];
  machines.forEach(({ name, plain, onClock }, index) => {
    const spans = idleSpans(drawn, plain, report.makespan);
    const total = spans.reduce((sum, [start, end]) => sum + toMillionths(end - start), 0);
    const title = `${name}, idle for ${figure(total / MILLION, jobs.clock)}${unitSuffix(jobs)}`;
    canvas.text(title, MARGIN, canvas.y + 20, { classes: "soft" });
    row.top = canvas.y + 28;
    row.bottom = canvas.y = row.top + (isSliced ? ROW_HEIGHT / 2 : ROW_HEIGHT);
    if (isSliced) canvas.box("blue", row);
    shadeClosedTime(canvas, row, drawn.time, clock);
    const y: Scale = (share) => row.bottom - (share * ROW_HEIGHT) / 2;
    if (isSliced) drawSlices(canvas, row, shares[index], y, drawn);
    else drawJobs(canvas, row, idle[index], drawn, onClock);
    if (marked)
      addMark(canvas, row, x(onClock.setUp(marked.from)), x(onClock.finish(marked.until - 1)));
  });

  // A good schedule idles little, so the rows alone would hide where.
  const most = 100 * Math.max(...shares.flat());
  shares.forEach((each, index) => {
    if (most > 50 || marked) return;
    const title = `${machines[index].name}, magnified: % of the time idle`;
    const panel = addPanel(canvas, { title, domain: [0, most] }, 70);
    drawSlices(canvas, { ...panel, left }, each, (share) => panel.y(100 * share), drawn);
  });
  const unit = jobs.clock ? { minutes: "h:mm", seconds: "h:mm:ss" }[jobs.clock] : jobs.unit?.symbol;
  const title = unit && !clock ? `Time (${unit})` : "Time";
  const axis = { title, domain: drawn.time, unit: jobs.clock, clock };
  addFoot(canvas, { ...row, bottom: canvas.y + 4 }, axis);
}

function timeOf({ machines }: FlowShopReport, { from, until }: Steps): Span {
  if (until === 0) return [0, 0];
  return [
    Math.min(...machines.map(({ onClock }) => onClock.setUp(from))),
    machines[1].onClock.finish(until - 1),
  ];
}

/** Between the steps, and also before and after them at the ends of the schedule. */
function idleSpans({ report, steps }: Drawn, machine: MachineTimes, finish: number): Span[] {
  const spans: Span[] = [];
  const last = steps.until === report.steps ? steps.until : steps.until - 1;
  for (let step = steps.from > 0 ? steps.from + 1 : 0; step <= last; step++) {
    const start = step > 0 ? machine.finish(step - 1) : 0;
    const end = step < report.steps ? machine.setUp(step) : finish;
    if (end > start) spans.push([start, end]);
  }
  return spans;
}

function spanText(span: Span, { jobs, timeline }: FlowShopReport): string {
  return span.map((time) => timeline?.clock.text(time) ?? figure(time, jobs.clock)).join(" to ");
}

function drawJobs(
  canvas: Canvas,
  row: Box,
  idle: Span[],
  { report, steps, time }: Drawn,
  machine: MachineTimes,
): void {
  const x = horizontalScale(row, time);
  const boxOf = ([start, end]: Span, inset = 0): Box => ({
    left: x(start),
    right: Math.max(x(end) - 1, x(start) + 0.5),
    top: row.top + inset,
    bottom: row.bottom - inset,
  });
  /** In a piece for each time that the shop is open, while those can be told apart. Gives the widest. */
  const draw = (classes: string, span: Span, what: string, inset = 0): Box => {
    const parts = openParts(span, report.timeline?.clock);
    const isSplit =
      parts.length > 0 && (parts.length - 1) * LEAST_JOB_WIDTH <= x(span[1]) - x(span[0]);
    const boxes = (isSplit ? parts : [span]).map((part) => boxOf(part, inset));
    for (const box of boxes) canvas.box(classes, box, `${what} from ${spanText(span, report)}.`);
    return boxes.reduce((a, b) => (b.right - b.left > a.right - a.left ? b : a));
  };
  let taken = -Infinity;
  for (const span of idle) {
    const box = boxOf(span, 32);
    // A long idle time has a piece for each day, and those may fall on one spot.
    if (box.right <= taken) continue;
    taken = box.right + 0.5;
    canvas.box("orange", { ...box, right: box.right + 1 }, `Idle from ${spanText(span, report)}.`);
  }
  for (let step = steps.from; step < steps.until; step++) {
    const name = chartName(report, step);
    const setUp: Span = [machine.setUp(step), machine.start(step)];
    if (setUp[1] > setUp[0]) draw("grey half", setUp, `Set-up for ${name}:`, 12);
    // Every other job is lighter, so that the eye can follow one from machine to machine.
    const shade = step % 2 ? "blue light" : "blue";
    const box = draw(shade, [machine.start(step), machine.finish(step)], `${name}:`);
    const width = box.right - box.left;
    const centre = (box.left + box.right) / 2;
    const middle = row.top + ROW_HEIGHT / 2;
    const style = { anchor: "middle", classes: "inverse" } as const;
    if (textWidth(name) + 4 <= width) canvas.text(name, centre, middle + 4, style);
    else if (width > FONT_SIZE && textWidth(name) + 4 <= ROW_HEIGHT) {
      canvas.text(name, centre + 4, middle, { ...style, isUpright: true });
    }
  }
}

/** For each of `count` equal slices of time, the share that is idle. */
function idleShares(idle: Span[], [first, last]: Span, count: number): number[] {
  const shares = new Array<number>(count).fill(0);
  const length = (last - first) / count;
  for (const span of idle) {
    const [start, end] = [(span[0] - first) / length, (span[1] - first) / length];
    for (let slice = Math.floor(start); slice < count && slice < end; slice++) {
      shares[slice] += Math.min(end, slice + 1) - Math.max(start, slice);
    }
  }
  return shares;
}

function drawSlices(
  canvas: Canvas,
  frame: Box,
  shares: number[],
  y: Scale,
  { report, time }: Drawn,
): void {
  const x = horizontalScale(frame, [0, shares.length]);
  const length = (time[1] - time[0]) / shares.length;
  const moment = (slice: number): number =>
    Number((time[0] + slice * length).toFixed(length >= 10 ? 0 : 6));
  shares.forEach((share, slice) => {
    const box = { ...frame, left: x(slice), right: x(slice + 1) };
    if (share > 0) canvas.box("orange", { ...box, top: Math.min(y(share), frame.bottom - 1) });
    const span = spanText([moment(slice), moment(slice + 1)], report);
    const percent = figure(Number((100 * share).toPrecision(3)));
    canvas.box("spot", box, `From ${span}: idle for ${percent}% of the time.`);
  });
}
