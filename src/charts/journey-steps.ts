// A journey step by step, or in groups where the steps would be too narrow to see.

import { shortened } from "../values/text.js";
import { addFoot, addFootTitle, addMark, addPanel, horizontalScale, type Panel } from "./axes.js";
import { type Canvas, type Key, textWidth } from "./canvas.js";
import { closedKeys, shadeClosedTime } from "./closed-time.js";
import type { Journey } from "./journey.js";
import { drawGroups } from "./journey-groups.js";

const LEAST_SLOT = 7;
const LINK_SHARE = 0.4;
const NAME_HEIGHT = 14;
const UPRIGHT_LENGTH = 18;
const LIMIT: Key = { label: "Entry limit", classes: "grey thick", shape: "line" };

export function drawJourney(canvas: Canvas, journey: Journey): void {
  if ((journey.steps.until - journey.steps.from) * LEAST_SLOT <= canvas.width - 80)
    drawSteps(canvas, journey);
  else drawGroups(canvas, journey);
}

function drawSteps(canvas: Canvas, journey: Journey): void {
  const { rise, fall, words, unit, jobInk, time, marked } = journey;
  const { from: first, until } = journey.steps;
  const steps = Array.from({ length: until - first }, (_, index) => journey.step(first + index));
  canvas.legend([
    { label: words.job, classes: jobInk, shape: "line" },
    ...(rise ? [rise] : []),
    fall,
    ...closedKeys(time?.clock),
    ...(steps[0]?.limit ? [LIMIT] : []),
  ]);

  const states = steps.flatMap(({ from, enters, leaves, limit }) => [
    from,
    enters,
    leaves ?? enters,
    limit ?? enters,
  ]);
  const domain: [number, number] = journey.domain ?? [Math.min(...states), Math.max(...states)];
  const panel = addPanel(canvas, { title: words.axis, domain, unit, isWhole: !rise }, 230);
  const { y } = panel;
  const timesOf = (index: number): number[] =>
    time?.of(first + index) ?? [
      index,
      index + LINK_SHARE,
      steps[index].leaves === undefined ? index + LINK_SHARE : index + 1,
    ];
  // A coaster starts with a section, and a fixed end is a link alone.
  const skipsLink = !rise && first === 0;
  const span: [number, number] =
    steps.length > 0
      ? [skipsLink ? LINK_SHARE - 0.15 : timesOf(0)[0], timesOf(steps.length - 1)[2]]
      : [0, 1];
  const x = horizontalScale(panel, span);
  shadeClosedTime(canvas, panel, span, time?.clock);
  const places = steps.map((_, index) => timesOf(index).map(x));
  const slot = (panel.right - panel.left) / steps.length;
  if (marked) {
    const left = Math.max(panel.left, places[marked.from - first][0]);
    addMark(canvas, panel, left, places[marked.until - first - 1][2]);
  }

  steps.forEach(({ from, enters, leaves, limit }, index) => {
    const [left, middle, right, ready = middle] = places[index];
    const key = enters > from ? rise : enters < from ? fall : undefined;
    if (key) canvas.box(`${key.classes.split(" ")[0]} tint`, { ...panel, left, right: ready });
    if (!skipsLink || index > 0) {
      canvas.line(key?.classes ?? "grey half", [left, y(from)], [ready, y(enters)]);
      if (ready < middle) canvas.line("grey half dashed", [ready, y(enters)], [middle, y(enters)]);
      canvas.box("spot", { ...panel, left, right: middle }, journey.linkTip(first + index));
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
    canvas.box("spot", { ...panel, left: middle, right }, journey.jobTip(first + index));
  });

  const costs = steps.flatMap(({ from, enters, cost }, index) => {
    const [left, middle, , ready = middle] = places[index];
    return from === enters ? [] : { label: journey.linkLabel(cost), centre: (left + ready) / 2 };
  });
  addCosts(canvas, panel, costs);
  const names = steps.flatMap(({ leaves }, index) =>
    leaves === undefined
      ? []
      : [{ name: journey.name(first + index), centre: (places[index][1] + places[index][2]) / 2 }],
  );
  if (time) addFoot(canvas, panel, { ...time, title: "", domain: span });
  if (slot >= NAME_HEIGHT) addNames(canvas, names, !time);
  if (time || slot >= NAME_HEIGHT) addFootTitle(canvas, panel, time?.title ?? words.foot);
  else
    addFoot(canvas, panel, {
      title: "Step",
      domain: [first + span[0] + 0.3, first + span[1] + 0.3],
      isWhole: true,
    });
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

/** Level where all names fit, or else upright and cut short. One that would touch another is left out. */
function addNames(
  canvas: Canvas,
  names: { name: string; centre: number }[],
  mayTurn: boolean,
): void {
  const fitsLevel = (texts: string[]): boolean =>
    names.every(({ centre }, at) => {
      const half = textWidth(texts[at]) / 2;
      const before = at > 0 ? names[at - 1].centre + textWidth(texts[at - 1]) / 2 + 4 : 0;
      return centre - half >= before && centre + half <= canvas.width;
    });
  const cut = names.map(({ name }) => shortened(name, UPRIGHT_LENGTH));
  const level = [names.map(({ name }) => shortened(name)), cut].find(fitsLevel);
  if (!level && !mayTurn) return;
  let taken = 0;
  names.forEach(({ centre }, at) => {
    if (level) canvas.text(level[at], centre, canvas.y + 18, { anchor: "middle" });
    if (level || centre - taken < NAME_HEIGHT) return;
    canvas.text(cut[at], centre + 4, canvas.y + 8, { anchor: "end", isUpright: true });
    taken = centre;
  });
  canvas.y += level ? 22 : Math.max(...cut.map((text) => textWidth(text))) + 8;
}
