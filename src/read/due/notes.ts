// What was taken for granted in a column of due dates.

import type { Note } from "../../base/input-error.js";
import { dayText, SECONDS_A_DAY, timeOfDayText } from "../../values/dates.js";
import { describe, type Profile } from "../table/profiles.js";
import type { DueCell } from "./cells.js";

const YEAR = 366 * SECONDS_A_DAY;

/** `moments` go with the cells, and `ofJobs` are those of the jobs. */
export function dueNotes(
  profile: Profile,
  cells: DueCell[],
  moments: number[],
  ofJobs: number[],
  start: number,
): Note[] {
  const column = describe([profile]);
  const rangeOf = (
    kinds: DueCell["kind"][],
    text: (moment: number) => string,
  ): string | undefined => {
    const own = moments.filter(
      (moment, at) => kinds.includes(cells[at].kind) && Number.isFinite(moment),
    );
    if (own.length === 0) return undefined;
    const first = text(own.reduce((a, b) => Math.min(a, b)));
    const last = text(own.reduce((a, b) => Math.max(a, b)));
    return first === last ? `as ${first}` : `to run from ${first} to ${last}`;
  };
  const times = rangeOf(["time"], (moment) => `${dayText(moment)} ${timeOfDayText(moment)}`);
  const days = rangeOf(["weekday", "week"], (moment) => dayText(moment - 1, true));
  const dated = ofJobs.filter(Number.isFinite);
  const far = dated.filter((moment) => Math.abs(moment - start) > YEAR);
  const texts = [
    times && `The due times in ${column} have no day, and were taken ${times}.`,
    days && `The weekdays or weeks in ${column} were taken ${days}.`,
    cells.some(({ hasZone }) => hasZone) &&
      `The time zones in ${column} are ignored: each time counts as it is written.`,
    2 * far.length > dated.length &&
      `Most dates in ${column} lie over a year from the start, such as ${dayText(far[0] - 1, true)}. Check the years, and when work begins.`,
    ofJobs.length > 0 &&
      cells.every(({ kind }) => kind === "never") &&
      `All cells in ${column} were taken as empty, so no job has a due date.`,
  ];
  return texts.flatMap((text) => (text ? { text } : []));
}
