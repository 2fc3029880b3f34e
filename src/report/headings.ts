// The user's own words for a result's headings: their headers, and their unit.

import { type Jobs, listedPlace, nameOf } from "../read/jobs/jobs.js";
import { withoutUnit } from "../read/table/header-unit.js";
import type { Profile } from "../read/table/profiles.js";
import { shortened } from "../values/text.js";
import { unitNamed } from "../values/units.js";

export const LONGEST_HEADING = 30;

/** The header of one of the two values, with its unit where the cells state that instead. */
export function valueHeading({ sheet, unit }: Jobs, value: 0 | 1, otherwise: string): string {
  const { title, headerUnit } = sheet?.pair[value] ?? {};
  // The task's one-letter names, and numbers, say less than ours.
  const heading =
    title && !/^([stab]|\d+)$/i.test(title) ? shortened(title, LONGEST_HEADING) : otherwise;
  return unit && !(headerUnit && heading !== otherwise) ? `${heading} (${unit.symbol})` : heading;
}

/** "Cutting" for the header "Cutting (min)". */
export function machineName({ sheet }: Jobs, machine: number): string {
  const bare = ([0, 1] as const).map((each) => {
    const { title = "", headerUnit } = sheet?.pair[each] ?? {};
    const name = headerUnit
      ? withoutUnit(title)
          .replace(/[\s_]+(\S+)\s*$/, dropUnit)
          .trim()
      : title;
    return /^\d+$/.test(name) ? `Machine ${name}` : shortened(name, LONGEST_HEADING);
  });
  return bare.every(Boolean) && bare[0] !== bare[1] ? bare[machine] : `Machine ${machine + 1}`;
}

const dropUnit = (ending: string, word: string): string =>
  (unitNamed(word) && word.length > 1) || /^[hs]$/.test(word) ? "" : ending;

export function namesHeading({ sheet }: Jobs, otherwise: string): string {
  return columnHeading(sheet?.names, otherwise);
}

export function columnHeading(column: Profile | undefined, otherwise: string): string {
  return shortened(column?.title || otherwise, LONGEST_HEADING);
}

/** A planner's job goes by its name, or else by its place in the file, from 1. */
export function jobLabel(jobs: Jobs, job: number): string {
  return nameOf(jobs, job) || `Job ${listedPlace(jobs, job) + 1}`;
}

/** What follows an amount: " min", or nothing where no unit is known. */
export function unitSuffix({ unit }: Jobs): string {
  return unit ? ` ${unit.symbol}` : "";
}
