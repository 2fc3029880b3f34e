// The lower bound of a large coaster, as bars on the speed axis whose area is track.

import type { LowerBound } from "../proof/lower-bound.js";
import { grouped } from "../values/text.js";
import { addFoot, addPanel, horizontalScale } from "./axes.js";
import { type Canvas, textWidth } from "./canvas.js";

const BIN_WIDTH = 4;

/** A stretch of the speed axis, and the metres of track that it accounts for. */
interface Stretch {
  low: number;
  high: number;
  forced: number;
  joining: number;
}

export function drawBoundBars(canvas: Canvas, bound: LowerBound): void {
  const bins = Math.floor((canvas.width - 80) / BIN_WIDTH);
  const isBinned = bound.speeds.length > bins;
  const stretches = (isBinned ? binned(bound, bins) : [...gaps(bound)]).filter(
    (each) => each.forced + each.joining > 0,
  );
  if (bound.total === 0) return;
  canvas.legend([
    { label: "Forced braking", classes: "orange", shape: "box" },
    { label: "Joining speed groups", classes: "blue half", shape: "box" },
  ]);

  const times = ({ low, high, forced, joining }: Stretch): number =>
    (forced + joining) / (high - low);
  const title = `${isBinned ? "Mean times" : "Times"} braked through a speed: area is track`;
  const panel = addPanel(
    canvas,
    { title, domain: [0, Math.max(0, ...stretches.map(times))], isWhole: !isBinned },
    110,
  );
  const domain: [number, number] = [1, bound.speeds[bound.speeds.length - 1]];
  const x = horizontalScale(panel, domain);
  for (const stretch of stretches) {
    const { low, high, forced, joining } = stretch;
    const [left, right] = [x(low), Math.max(x(high), x(low) + 1)];
    const middle =
      forced > 0 ? Math.min(panel.y(forced / (high - low)), panel.bottom - 1) : panel.bottom;
    const top = Math.min(panel.y(times(stretch)), middle - (joining > 0 ? 1 : 0));
    if (forced > 0) canvas.box("orange", { left, right, top: middle, bottom: panel.bottom });
    if (joining > 0) canvas.box("blue half", { left, right, top, bottom: middle });
    const [from, to, braking, joins] = [low, high, forced, joining].map((value) =>
      grouped(Math.round(value)),
    );
    canvas.box(
      "spot",
      { ...panel, left, right },
      `From ${from} to ${to} km/h: ${braking} m of forced braking, ${joins} m of joining.`,
    );
    const label = `${grouped(forced + joining)} m`;
    if (!isBinned && textWidth(label) + 6 < right - left && panel.bottom - top > 18) {
      canvas.text(label, (left + right) / 2, top + 14, {
        anchor: "middle",
        classes: forced > 0 ? "inverse bold" : "bold",
      });
    }
  }
  addFoot(canvas, panel, { title: "Speed (km/h)", domain, isWhole: true });
}

function* gaps({ speeds, flows, joins }: LowerBound): Generator<Stretch> {
  const isJoin = new Uint8Array(speeds.length);
  for (const gap of joins) isJoin[gap] = 1;
  for (let gap = 0; gap + 1 < speeds.length; gap++) {
    const [low, high] = [speeds[gap], speeds[gap + 1]];
    yield {
      low,
      high,
      forced: Math.max(0, flows[gap]) * (high - low),
      joining: isJoin[gap] * (high - low),
    };
  }
}

/** Equal stretches that share out each gap's metres, so that the area stays true. */
function binned(bound: LowerBound, most: number): Stretch[] {
  const top = bound.speeds[bound.speeds.length - 1];
  const size = Math.ceil((top - 1) / most);
  const bins = Array.from({ length: Math.ceil((top - 1) / size) }, (_, bin) => ({
    low: 1 + bin * size,
    high: Math.min(top, 1 + (bin + 1) * size),
    forced: 0,
    joining: 0,
  }));
  for (const { low, high, forced, joining } of gaps(bound)) {
    for (let bin = Math.floor((low - 1) / size); bins[bin]?.low < high; bin++) {
      const share = (Math.min(high, bins[bin].high) - Math.max(low, bins[bin].low)) / (high - low);
      bins[bin].forced += share * forced;
      bins[bin].joining += share * joining;
    }
  }
  return bins;
}
