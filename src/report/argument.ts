// Why no design is shorter, in plain sentences: from the rules of the ride to the bound. They point at no
// picture, since a large coaster has none.

import type { LowerBound } from "../proof/lower-bound.js";
import { grouped } from "../values/text.js";
import type { CoasterReport } from "./coaster.js";

/** The steps of the argument, in order. A picture of one shows all before it too. */
export const STAGES = ["sections", "loop", "flow", "groups", "joins", "bound"] as const;
export type Stage = (typeof STAGES)[number];

export function argumentFor({ forced, joining, joins, total }: LowerBound): Record<Stage, string> {
  const groups = joins.length + 1;
  return {
    sections:
      "The train starts at 1 km/h. Each section takes it from its entry limit to its exit speed. Between sections, going to a higher speed is free, since a slower train may enter too. Going to a lower one costs 1 m of track for each km/h.",
    loop: "Add a closing section, from the top speed back to 1. A higher limit for it, such as 10^9, changes nothing, since speeding up is free. Any ride is now a loop, so it crosses each gap between two speeds as often slowing down as speeding up.",
    flow: `A gap's flow is the number of sections that speed up across it, less those that slow down. A flow below 0 is undone by speeding up between sections, which is free. Only braking can undo a flow above 0, and that takes flow times width. ${forced > 0 ? `So ${grouped(forced)} m of braking is forced.` : "Here no braking is forced."}`,
    groups: `A section ties together only its two ends, not the speeds between. A flow other than 0 ties the two sides of its gap. Tied speeds form a group. ${groups > 1 ? `Here there are ${grouped(groups)} groups, and nothing yet takes the train between them.` : "Here all speeds form one."}`,
    joins:
      groups > 1
        ? `One loop must visit every group. It can speed up across a gap with no flow and brake back, which costs that gap's width. The narrowest gaps that join all groups take ${grouped(joining)} m. Any other is no cheaper, or joins nothing new.`
        : "One loop must visit every group, and with only one there is nothing to join.",
    bound: `So no ride has less than ${grouped(forced)} + ${grouped(joining)} = ${grouped(total)} m. That is also enough: the moves hang together, and leave each speed as often as they reach it, so one loop follows them all.`,
  };
}

/** The bound with the joins that the design itself makes, which may differ where gaps are equally wide. */
export function boundAsRidden({ jobs, design: { order }, bound }: CoasterReport): LowerBound {
  const { speeds, flows } = bound();
  const isBraked = (gap: number): boolean =>
    order.some(
      (section, step) =>
        jobs.second[order[step - 1]] > speeds[gap] && jobs.first[section] <= speeds[gap],
    );
  return {
    ...bound(),
    joins: [...speeds.keys()].filter((gap) => flows[gap] === 0 && isBraked(gap)),
  };
}
