import type { DesignCheck } from "../models/check.js";
import { grouped } from "../values/text.js";

/** What a check found: a first line, then any broken rules. */
export function verdictLines(check: DesignCheck): string[] {
  const { valid, optimal, total, lowerBound, problems } = check;
  if (!valid) return ["Not valid.", ...problems];
  if (optimal)
    return [`Valid and optimal: ${grouped(total)} m of track, and no design is shorter.`];
  return [
    `Valid, but not optimal: ${grouped(total)} m of track is ${grouped(total - lowerBound)} m above the optimum of ${grouped(lowerBound)} m.`,
  ];
}
