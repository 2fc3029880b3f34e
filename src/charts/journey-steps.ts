// A journey step by step, or in groups where the steps would be too narrow to see.

import { shortened } from "../values/text.js";
import { addFoot, addFootTitle, addPanel, horizontalScale, type Panel } from "./axes.js";
import { type Canvas, type Key, textWidth } from "./canvas.js";
import type { Journey } from "./journey.js";
import { drawGroups } from "./journey-groups.js";

const LEAST_SLOT = 7;
const LINK_SHARE = 0.4;
const UPRIGHT_LENGTH = 18;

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
    steps[0]?.limit
      ? [...keys, { label: "Entry limit", classes: "grey thick", shape: "line" }]
      : keys,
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

  steps.forEach(({ from, enters, leaves, limit }, index) => {
    const [left, middle, right] = [x(index), x(index + LINK_SHARE), x(index + 1)];
    const key = enters > from ? rise : enters < from ? fall : undefined;
    if (key) canvas.box(`${key.classes.split(" ")[0]} tint`, { ...panel, left, right: middle });
    if (rise || index > 0) {
      canvas.line(key?.classes ?? "grey half", [left, y(from)], [middle, y(enters)]);
      canvas.box("spot", { ...panel, left, right: middle }, journey.linkTip(index));
    }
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

  const costs = steps.flatMap(({ from, enters, cost }, index) =>
    from === enters ? [] : [{ label: journey.linkLabel(cost), centre: x(index + LINK_SHARE / 2) }],
  );
  addCosts(canvas, panel, costs);
  const names = steps.flatMap(({ leaves }, index) =>
    leaves === undefined ? [] : [journey.name(index)],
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

/** All or none: labels on the short amounts alone would draw the eye to what matters least. */
function addCosts(canvas: Canvas, panel: Panel, costs: { label: string; centre: number }[]): void {
  let taken = panel.left - 12;
  for (const { label, centre } of costs) {
    const half = textWidth(label) / 2;
    if (centre - half < taken || centre + half > canvas.width) return;
    taken = centre + half + 6;
  }
  for (const { label, centre } of costs) {
    canvas.text(label, centre, panel.top - 5, { anchor: "middle", classes: "bold" });
  }
}

/** Level where all names fit, and otherwise upright and cut short. */
function addNames(
  canvas: Canvas,
  panel: Panel,
  names: string[],
  centre: (index: number) => number,
  title: string,
): void {
  const widest = (texts: string[]): number => Math.max(0, ...texts.map((text) => textWidth(text)));
  const room = Math.min(centre(1) - centre(0) - 4, 2 * (canvas.width - centre(names.length - 1)));
  const cut = names.map((name) => shortened(name, UPRIGHT_LENGTH));
  const level = [names.map((name) => shortened(name)), cut].find((texts) => widest(texts) <= room);
  (level ?? cut).forEach((name, index) => {
    if (level) canvas.text(name, centre(index), panel.bottom + 18, { anchor: "middle" });
    else canvas.text(name, centre(index) + 4, panel.bottom + 8, { anchor: "end", isUpright: true });
  });
  canvas.y += level ? 22 : widest(cut) + 8;
  addFootTitle(canvas, panel, title);
}
