// A state through a sequence: the coaster's speed, or a machine's setting. Jobs move it for free, and
// the links between them are what costs. A long sequence is drawn in groups of steps.

import { counted, grouped, shortened, type TimeUnit } from "../formats/text.js";
import { addFoot, addFootTitle, addPanel, figure, horizontalScale, type Panel } from "./axes.js";
import { type Canvas, type Key, textWidth } from "./canvas.js";

const LEAST_SLOT = 7;
const GROUP_WIDTH = 5;
const LINK_SHARE = 0.4;

export interface Step {
  /** The link before the job: from `from` to `enters`. */
  from: number;
  cost: number;
  enters: number;
  /** Undefined for a last link with no job after it. */
  leaves: number | undefined;
  limit?: number;
}

export interface Journey {
  steps: number;
  step(index: number): Step;
  name(index: number): string;
  jobTip(index: number): string;
  linkTip(index: number): string;
  linkLabel(cost: number): string;
  unit?: TimeUnit | undefined;
  jobInk: string;
  /** How a rising and a falling link are drawn. A coaster has no rising one. */
  rise?: Key;
  fall: Key;
  words: { job: string; state: string; axis: string; foot: string; cost: string };
}

export function drawJourney(canvas: Canvas, journey: Journey): void {
  if (journey.steps * LEAST_SLOT <= canvas.width - 80) drawSteps(canvas, journey);
  else drawGroups(canvas, journey);
}

function drawSteps(canvas: Canvas, journey: Journey): void {
  const { rise, fall, words, unit, jobInk } = journey;
  const steps = Array.from({ length: journey.steps }, (_, index) => journey.step(index));
  const keys: Key[] = [
    { label: words.job, classes: jobInk, shape: "line" },
    ...(rise ? [rise] : []),
    fall,
  ];
  canvas.legend(
    steps[0]?.limit ? [...keys, { label: "Entry limit", classes: "grey", shape: "box" }] : keys,
  );

  const states = steps.flatMap(({ from, enters, leaves, limit }) => [
    from,
    enters,
    leaves ?? enters,
    limit ?? enters,
  ]);
  const domain: [number, number] = [Math.min(...states), Math.max(...states)];
  const panel = addPanel(canvas, { title: words.axis, domain, unit, isWhole: !rise }, 230);
  const { y } = panel;
  // A coaster starts with a section, and a fixed end is a link alone.
  const span: [number, number] = [
    rise ? 0 : LINK_SHARE - 0.15,
    steps.length - (steps.at(-1)?.leaves === undefined ? 1 - LINK_SHARE : 0),
  ];
  const x = horizontalScale(panel, span);
  const slot = x(1) - x(0);

  steps.forEach(({ from, cost, enters, leaves, limit }, index) => {
    const [left, middle, right] = [x(index), x(index + LINK_SHARE), x(index + 1)];
    const key = enters > from ? rise : enters < from ? fall : undefined;
    if (key) canvas.box(`${key.classes.split(" ")[0]} tint`, { ...panel, left, right: middle });
    if (rise || index > 0) {
      canvas.line(key?.classes ?? "grey half", [left, y(from)], [middle, y(enters)]);
      canvas.box("spot", { ...panel, left, right: middle }, journey.linkTip(index));
    }
    const label = journey.linkLabel(cost);
    const centre = (left + middle) / 2;
    const hasRoom =
      textWidth(label) <
      Math.min(slot - 6, 2 * (canvas.width - centre), 2 * (centre - panel.left + 6));
    if (key && hasRoom)
      canvas.text(label, centre, panel.top - 3, { anchor: "middle", classes: "bold" });
    if (leaves === undefined) return;
    const reach = Math.min(12, 0.3 * slot);
    if (limit)
      canvas.box("grey", {
        left: middle - reach,
        right: middle + reach,
        top: y(limit) - 1.5,
        bottom: y(limit) + 1.5,
      });
    canvas.line(jobInk, [middle, y(enters)], [right, y(leaves)]);
    canvas.box("spot", { ...panel, left: middle, right }, journey.jobTip(index));
  });

  const names = steps.flatMap(({ leaves }, index) =>
    leaves === undefined ? [] : [shortened(journey.name(index), 18)],
  );
  const centre = (index: number): number => x(index + (1 + LINK_SHARE) / 2);
  if (slot < 13)
    addFoot(canvas, panel, {
      title: "Step",
      domain: [span[0] + 0.3, span[1] + 0.3],
      isWhole: true,
    });
  else addNames(canvas, panel, names, centre, words.foot);
}

/** Level where all names fit, and otherwise upright. */
function addNames(
  canvas: Canvas,
  panel: Panel,
  names: string[],
  centre: (index: number) => number,
  title: string,
): void {
  const longest = Math.max(0, ...names.map((name) => textWidth(name)));
  const room = Math.min(centre(1) - centre(0) - 4, 2 * (canvas.width - centre(names.length - 1)));
  names.forEach((name, index) => {
    if (longest <= room) canvas.text(name, centre(index), panel.bottom + 18, { anchor: "middle" });
    else canvas.text(name, centre(index) + 4, panel.bottom + 8, { anchor: "end", isUpright: true });
  });
  canvas.y += longest <= room ? 22 : longest + 8;
  addFootTitle(canvas, panel, title);
}

interface Group {
  start: number;
  end: number;
  low: number;
  high: number;
  rises: number;
  falls: number;
}

function drawGroups(canvas: Canvas, journey: Journey): void {
  const { steps, rise, fall, words, unit, jobInk } = journey;
  const size = Math.ceil(steps / Math.floor((canvas.width - 80) / GROUP_WIDTH));
  const groups = Array.from({ length: Math.ceil(steps / size) }, (_, index) =>
    groupOf(journey, index * size, size),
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
  ]);

  const most = (value: (group: Group) => number): number => Math.max(...groups.map(value));
  const range = addPanel(
    canvas,
    { title: words.axis, domain: [-most((g) => -g.low), most((g) => g.high)], unit },
    190,
  );
  canvas.y += 6;
  const downward = rise ? -1 : 1;
  const falls = most((g) => g.falls);
  const costs = addPanel(
    canvas,
    {
      title: words.cost,
      domain: rise ? [-falls, most((g) => g.rises)] : [0, falls],
      isMirrored: true,
    },
    100,
  );
  const frame = { ...costs, left: Math.max(range.left, costs.left) };
  const x = horizontalScale(frame, [0, steps]);

  for (const group of groups) {
    const [left, right] = [x(group.start), x(group.end)];
    // However small, an amount gets a visible mark.
    const bar = (classes: string, a: number, b: number): void =>
      canvas.box(classes, {
        left,
        right: Math.max(left + 0.5, right - 1),
        top: Math.min(a, b, Math.max(a, b) - 1),
        bottom: Math.max(a, b),
      });
    bar(`${jobInk} half`, range.y(group.low), range.y(group.high));
    if (rise && group.rises > 0) bar(rise.classes, costs.y(0), costs.y(group.rises));
    if (group.falls > 0) bar(fall.classes, costs.y(0), costs.y(downward * group.falls));
    const amounts = [
      ...(rise ? [`${rise.label}: ${journey.linkLabel(group.rises)}`] : []),
      `${fall.label}: ${journey.linkLabel(group.falls)}`,
    ];
    const tip = `Steps ${grouped(group.start + 1)} to ${grouped(group.end)}: ${words.state} from ${figure(group.low, unit)} to ${figure(group.high, unit)}. ${amounts.join(". ")}.`;
    canvas.box("spot", { left, right, top: range.top, bottom: costs.bottom }, tip);
  }
  addFoot(canvas, frame, { title: "Step", domain: [0, steps], isWhole: true });
}

function groupOf(journey: Journey, start: number, size: number): Group {
  const end = Math.min(journey.steps, start + size);
  const group = {
    start,
    end,
    low: Number.POSITIVE_INFINITY,
    high: Number.NEGATIVE_INFINITY,
    rises: 0,
    falls: 0,
  };
  for (let index = start; index < end; index++) {
    const { from, cost, enters, leaves = enters } = journey.step(index);
    group.low = Math.min(group.low, from, enters, leaves);
    group.high = Math.max(group.high, from, enters, leaves);
    group[enters > from ? "rises" : "falls"] += cost;
  }
  return group;
}
