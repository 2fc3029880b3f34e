// A long journey in groups of steps. Each bar keeps its group's extremes and its whole cost.

import type { Span } from "../schedule/working-hours.js";
import { counted, grouped } from "../values/text.js";
import { addFoot, addMark, addPanel, figure, horizontalScale } from "./axes.js";
import type { Canvas, Key } from "./canvas.js";
import { closedKeys, shadeClosedTime } from "./closed-time.js";
import type { Journey } from "./journey.js";

const GROUP_WIDTH = 5;

interface Group {
  start: number;
  end: number;
  low: number;
  high: number;
  rises: number;
  falls: number;
}

export function drawGroups(canvas: Canvas, journey: Journey): void {
  const { rise, fall, words, unit, jobInk, time, marked } = journey;
  const { from, until } = journey.steps;
  const steps = until - from;
  const size = Math.ceil(steps / Math.floor((canvas.width - 80) / GROUP_WIDTH));
  const groups = Array.from({ length: Math.ceil(steps / size) }, (_, index) =>
    groupOf(journey, from + index * size, size),
  );
  const asBox = (key: Key): Key => ({ ...key, shape: "box" });
  canvas.paragraph(
    `Each bar stands for ${counted(size, "step")}${steps % size ? `, and the last for ${grouped(steps % size)}` : ""}.`,
    "soft",
  );
  canvas.legend([
    { label: `Lowest to highest ${words.state}`, classes: `${jobInk} half`, shape: "box" },
    ...(rise ? [asBox(rise)] : []),
    asBox(fall),
    ...closedKeys(time?.clock),
  ]);

  const most = (value: (group: Group) => number): number => Math.max(...groups.map(value));
  const states: Span = [-most((g) => -g.low), most((g) => g.high)];
  const range = addPanel(canvas, { title: words.axis, domain: states, unit }, 190);
  canvas.y += 6;
  const downward = rise ? -1 : 1;
  const falls = most((g) => g.falls);
  const amounts: Span = rise ? [-falls, most((g) => g.rises)] : [0, falls];
  const costs = addPanel(canvas, { title: words.cost, domain: amounts, isMirrored: true }, 100);
  const frame = { ...costs, left: Math.max(range.left, costs.left) };
  const edge = (step: number): number =>
    time ? (step < until ? time.of(step)[0] : time.of(step - 1)[2]) : step;
  const domain: [number, number] = [edge(from), edge(until)];
  const scale = horizontalScale(frame, domain);
  const x = (step: number): number => scale(edge(step));
  for (const { top, bottom } of [range, costs])
    shadeClosedTime(canvas, { ...frame, top, bottom }, domain, time?.clock);
  if (marked) addMark(canvas, { ...frame, top: range.top }, x(marked.from), x(marked.until));

  for (const group of groups) {
    const [left, right] = [x(group.start), x(group.end)];
    // However small, an amount gets a visible mark.
    const bar = (classes: string, a: number, b: number): void =>
      canvas.box(classes, {
        left,
        right: Math.max(left + 0.5, right - 1),
        top: Math.min(a, b, Math.max(a, b) - 2),
        bottom: Math.max(a, b),
      });
    bar(`${jobInk} half`, range.y(group.low), range.y(group.high));
    if (rise && group.rises > 0) bar(rise.classes, costs.y(0), costs.y(group.rises));
    if (group.falls > 0) bar(fall.classes, costs.y(0), costs.y(downward * group.falls));
    const labels = [
      ...(rise ? [`${rise.label}: ${journey.linkLabel(group.rises)}`] : []),
      `${fall.label}: ${journey.linkLabel(group.falls)}`,
    ];
    const tip = `Steps ${grouped(group.start + 1)} to ${grouped(group.end)}: ${words.state} from ${figure(group.low, unit)} to ${figure(group.high, unit)}. ${labels.join(". ")}.`;
    canvas.box("spot", { left, right, top: range.top, bottom: costs.bottom }, tip);
  }
  addFoot(canvas, frame, time ? { ...time, domain } : { title: "Step", domain, isWhole: true });
}

function groupOf(journey: Journey, start: number, size: number): Group {
  const end = Math.min(journey.steps.until, start + size);
  const group = { start, end, low: Infinity, high: -Infinity, rises: 0, falls: 0 };
  for (let index = start; index < end; index++) {
    const { from, cost, enters, leaves = enters } = journey.step(index);
    group.low = Math.min(group.low, from, enters, leaves);
    group.high = Math.max(group.high, from, enters, leaves);
    group[enters > from ? "rises" : "falls"] += cost;
  }
  return group;
}
