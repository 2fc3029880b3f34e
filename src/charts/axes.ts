// Panels with labelled axes.

import { nice, ticks as roundValues } from "d3-array";
import type { Clock } from "../report/clock.js";
import { dateText, dayText, SECONDS_A_DAY } from "../values/dates.js";
import { clockText, grouped, type TimeUnit } from "../values/text.js";
import { type Box, type Canvas, MARGIN, textWidth } from "./canvas.js";

export const LEAST_LEFT = 60;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800];

/** In seconds. Longer steps are whole days. */
const WALL_STEPS = [...CLOCK_STEPS, 3600, 7200, 10_800, 21_600, 43_200];

export type Scale = (value: number) => number;

export interface Axis {
  title: string;
  domain: [number, number];
  unit?: TimeUnit | undefined;
  /** Its values are times, shown on this wall clock. */
  clock?: Clock | undefined;
  /** Only whole numbers get a tick. */
  isWhole?: boolean;
  /** Below 0 is another direction, not a negative amount. */
  isMirrored?: boolean;
}

export interface Panel extends Box {
  y: Scale;
}

/** A value for a label: sums are cut to the digits that a double can vouch for. */
export function figure(value: number, unit?: TimeUnit): string {
  const clean = Number.isInteger(value) ? value : Number(value.toPrecision(15));
  return unit ? clockText(Number(clean.toFixed(6)), unit) : grouped(clean);
}

/** Adds a panel with its vertical axis, and leaves the canvas at its foot. */
export function addPanel(canvas: Canvas, axis: Axis, height: number): Panel {
  canvas.text(axis.title, MARGIN, canvas.y + 18, { classes: "soft" });
  const top = canvas.y + 38;
  const count = Math.max(2, Math.round(height / 45));
  const domain = nice(...widened(axis.domain), count);
  const y = scaleOf(domain, top + height, top);
  const ticks = ticksOf({ ...axis, domain }, count);
  const left = Math.max(LEAST_LEFT, ...ticks.map(({ label }) => MARGIN + textWidth(label) + 8));
  const right = canvas.width - MARGIN;
  for (const { value, label } of ticks) {
    canvas.line("rule", [left, y(value)], [right, y(value)]);
    canvas.text(label, left - 8, y(value) + 4, { anchor: "end", classes: "soft" });
  }
  canvas.y = top + height;
  return { left, right, top, bottom: canvas.y, y };
}

export function horizontalScale({ left, right }: Box, domain: Axis["domain"]): Scale {
  return scaleOf(widened(domain), left, right);
}

function scaleOf([low, high]: Axis["domain"], from: number, to: number): Scale {
  return (value) => {
    const share = (value - low) / (high - low);
    return from * (1 - share) + to * share;
  };
}

/** Labels the horizontal axis under a box. A label that would touch another is left out. */
export function addFoot(canvas: Canvas, box: Box, axis: Axis): void {
  const x = horizontalScale(box, axis.domain);
  const count = Math.max(3, (box.right - box.left) / 90);
  let [taken, lastDay] = [0, ""];
  for (const { value, label, day = "" } of axis.clock
    ? wallTicks(axis, axis.clock, count)
    : ticksOf(axis, count)) {
    const newDay = day === lastDay ? "" : day;
    const half = Math.max(textWidth(label), textWidth(newDay)) / 2;
    const centre = axis.clock
      ? Math.max(half + 2, Math.min(canvas.width - half - 2, x(value)))
      : x(value);
    if (centre - half < taken || centre + half > canvas.width) continue;
    canvas.line("grey rule", [x(value), box.bottom], [x(value), box.bottom + 4]);
    canvas.text(label, centre, box.bottom + 18, { anchor: "middle", classes: "soft" });
    if (newDay) canvas.text(newDay, centre, box.bottom + 34, { anchor: "middle", classes: "soft" });
    [taken, lastDay] = [centre + half + 8, day];
  }
  canvas.y = box.bottom + (axis.clock ? 38 : 22);
  if (axis.title) addFootTitle(canvas, box, axis.title);
}

/** Frames a stretch of a chart, to show which steps are meant. */
export function addMark(canvas: Canvas, box: Box, from: number, to: number): void {
  const [left, right, top, bottom] = [
    from - 1,
    Math.max(to, from + 1),
    box.top - 3,
    box.bottom + 3,
  ];
  for (const x of [left, right]) canvas.line("mark", [x, top - 1], [x, bottom + 1]);
  for (const y of [top, bottom]) canvas.line("mark", [left, y], [right, y]);
}

export function addFootTitle(canvas: Canvas, { left, right }: Box, title: string): void {
  canvas.text(title, (left + right) / 2, canvas.y + 15, { anchor: "middle", classes: "soft" });
  canvas.y += 20;
}

function widened([low, high]: Axis["domain"]): Axis["domain"] {
  if (low < high) return [low, high];
  return Number.isFinite(low) ? [low, low + 1] : [0, 1];
}

interface Tick {
  value: number;
  label: string;
  day?: string;
}

function wallTicks(
  { domain }: Axis,
  { origin, unitSeconds, showsYear }: Clock,
  count: number,
): Tick[] {
  const [low, high] = widened(domain).map((time) => origin + time * unitSeconds);
  const least = (high - low) / count;
  const step =
    WALL_STEPS.find((each) => each >= least) ?? SECONDS_A_DAY * Math.ceil(least / SECONDS_A_DAY);
  const first = Math.ceil(low / Math.min(step, SECONDS_A_DAY)) * Math.min(step, SECONDS_A_DAY);
  return Array.from({ length: Math.floor((high - first) / step) + 1 }, (_, index) => {
    const moment = first + index * step;
    const label = dateText(moment).slice(11, step < 60 ? 19 : 16);
    return { value: (moment - origin) / unitSeconds, label, day: dayText(moment, showsYear) };
  });
}

function ticksOf({ domain, unit, isWhole, isMirrored }: Axis, count: number): Tick[] {
  const [low, high] = widened(domain);
  let values = roundValues(low, high, count);
  if (unit) {
    const hour = unit === "minutes" ? 60 : 3600;
    const step = CLOCK_STEPS.find((each) => each < hour && each * count >= high - low) ?? hour;
    values = roundValues(low / step, high / step, count)
      .filter(Number.isInteger)
      .map((tick) => tick * step);
  }
  if (isWhole) values = values.filter(Number.isInteger);

  const [size, suffix] = [
    [1e12, "T"] as const,
    [1e9, "B"] as const,
    [1e6, "M"] as const,
    [1e3, "k"] as const,
  ].find(
    ([each]) =>
      values.some((value) => Math.abs(value) >= Math.max(each, 1e5)) &&
      values.every((value) => value % (each / 100) === 0),
  ) ?? [1, ""];
  return values.map((value) => {
    const shown = isMirrored ? Math.abs(value) : value;
    return {
      value,
      label: unit || value === 0 ? figure(shown, unit) : figure(shown / size) + suffix,
    };
  });
}
