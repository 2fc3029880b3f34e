// Why no design is shorter, in plain sentences: from the rules of the ride to the bound.

import type { LowerBound } from "../proof/lower-bound.js";
import { grouped } from "../values/text.js";

/** The steps of the argument, in order. A picture of one shows all before it too. */
export const STAGES = ["sections", "loop", "flow", "groups", "joins", "bound"] as const;
export type Stage = (typeof STAGES)[number];

export function argumentFor({ forced, joining, joins, total }: LowerBound): Record<Stage, string> {
  const groups = joins.length + 1;
  return {
    sections:
      "Each section takes the train from its entry limit to its exit speed; between sections, moving up this axis is free, since a slower train may enter too, and moving down costs 1 m of track for each km/h.",
    loop: "A closing section, from the top speed back to 1, turns any ride into a loop, and a loop comes down through each gap between speeds as often as it goes up.",
    flow: `A gap's flow is the sections that cross it upward less those that cross it downward, and only braking can undo a flow above 0, so ${forced > 0 ? `${grouped(forced)} m of braking is forced` : "here no braking is forced"}.`,
    groups: `Speeds that a section or a flow ties together form a speed group, and ${groups > 1 ? `nothing so far takes the train between these ${grouped(groups)} groups` : "here they all form one"}.`,
    joins:
      groups > 1
        ? `One loop must visit every group, going up a gap with no flow and braking back down it, and the narrowest such gaps that join all groups take ${grouped(joining)} m.`
        : "One loop must visit every group, and with only one there is nothing to join.",
    bound: `So no ride has less than ${grouped(forced)} + ${grouped(joining)} = ${grouped(total)} m, and that is enough: these moves hang together and leave each speed as often as they reach it, so one loop follows them all.`,
  };
}
