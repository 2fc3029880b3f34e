// The one layout of a table of steps, for the terminal, the page and paper: a heading for each day, bare
// times under it, and a class's name only where it begins or goes on under a new heading.

import { dayText, midnightOf, SECONDS_A_DAY } from "../values/dates.js";
import { printable, shortened } from "../values/text.js";
import { jobLabel } from "./headings.js";
import { type Column, columnText, type Report } from "./report.js";
import type { Steps } from "./steps.js";

const LONGEST_NAME = 60;

/** `top` is the first step that is shown, which has nothing above it to go by. */
export function shownText(column: Column, step: number, top = 0, day?: number): string {
  const text = columnText(column, step, day);
  if (column.isGrouping && step > top && text === columnText(column, step - 1)) return "";
  return column.isText ? printable(shortened(text, LONGEST_NAME)) : text;
}

/** The heading that stands before a step, if one does. With `day`, all steps stand under that one. */
export function headingAt(
  { timeline }: Report,
  step: number,
  top = 0,
  day?: number,
): string | undefined {
  if (!timeline) return undefined;
  const { dayOf, clock } = timeline;
  const isNew = step === top || (day === undefined && dayOf(step) !== dayOf(step - 1));
  return isNew ? dayText(day ?? dayOf(step), clock.showsYear) : undefined;
}

/** Each working day with all of these steps that have work on it, so a step may be in several. */
export function* daysOf({ timeline }: Report, { from, until }: Steps): Generator<Required<Steps>> {
  if (!timeline || from >= until) return;
  const { clock, begins, finish, dayOf } = timeline;
  const firstDay = (step: number): number =>
    Math.min(dayOf(step), midnightOf(clock.shown(begins(step))));
  // What ends at midnight has no work on the next day.
  const lastDay = (step: number): number =>
    Math.max(dayOf(step), midnightOf(clock.shown(finish(step)) - 1));
  let [first, next] = [from, from];
  for (let day = firstDay(from); day <= lastDay(until - 1); day += SECONDS_A_DAY) {
    while (lastDay(first) < day) first++;
    while (next < until && firstDay(next) <= day) next++;
    const isOpen = clock.hours?.openOn(day).length !== 0 || dayOf(next - 1) === day;
    if (first < next && isOpen) yield { from: first, until: next, day };
  }
}

/** A job's name in a chart, which says so if it misses its due date. */
export function chartName({ jobs, order, late }: Report, step: number): string {
  return shortened(jobLabel(jobs, order[step])) + (jobs.due && late?.by(step) ? " (late)" : "");
}
