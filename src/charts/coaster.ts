// A ride: the train's speed through each section, and the braking track between them.

import { nameOf } from "../read/jobs/jobs.js";
import type { Ride } from "../report/coaster.js";
import type { Focus } from "../report/steps.js";
import { grouped, shortened } from "../values/text.js";
import type { Canvas } from "./canvas.js";
import { drawJourney } from "./journey-steps.js";

export function drawRide(canvas: Canvas, { jobs, design, entrySpeed }: Ride, focus: Focus): void {
  const { order } = design;
  const unit = jobs.unit?.symbol ?? "km/h";
  // Every ride of the same few sections gets the same axis.
  const top = jobs.first.length <= 100 ? Math.max(1, ...jobs.first, ...jobs.second) : undefined;
  const track = (step: number): number => design.tracks[step - 1] ?? 0;
  const [limit, exit] = [jobs.first, jobs.second].map(
    (speeds) => (step: number) => speeds[order[step]],
  );
  const title = (step: number): string => {
    const name = nameOf(jobs, order[step]);
    return `Section ${order[step]}${name ? `, ${shortened(name)}` : ""}`;
  };
  drawJourney(canvas, {
    ...focus,
    domain: top === undefined ? undefined : [1, top],
    step: (step) => ({
      from: entrySpeed(step) + track(step),
      cost: track(step),
      enters: entrySpeed(step),
      leaves: exit(step),
      limit: limit(step),
    }),
    name: (step) => nameOf(jobs, order[step]) || String(order[step]),
    jobTip: (step) =>
      `${title(step)}: limit ${grouped(limit(step))}, enters at ${grouped(entrySpeed(step))}, leaves at ${grouped(exit(step))} ${unit}.`,
    linkTip: (step) => `${grouped(track(step))} m of track before section ${order[step]}.`,
    linkLabel: (metres) => `${grouped(metres)} m`,
    jobInk: "blue",
    fall: { label: "Braking track", classes: "orange thick", shape: "line" },
    words: {
      job: "Section",
      state: "speed",
      axis: `Speed (${unit})`,
      foot: "Sections in riding order",
      cost: "Track (m)",
    },
  });
}
