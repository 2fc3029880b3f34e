// The one layout of a table of steps, for the terminal, the page and paper: a heading for each day, bare
// times under it, and a class's name only where it begins or goes on under a new heading.

import { dayText } from "../values/dates.js";
import { printable, shortened } from "../values/text.js";
import { type Column, columnText, type Report } from "./report.js";
import type { Steps } from "./steps.js";

const LONGEST_NAME = 60;

/** `top` is the first step that is shown, which has nothing above it to go by. */
export function shownText(column: Column, step: number, top = 0): string {
  const text = columnText(column, step);
  if (column.isGrouping && step > top && text === columnText(column, step - 1)) return "";
  return column.isText ? printable(shortened(text, LONGEST_NAME)) : text;
}

/** The heading that stands before a step, if one does. */
export function headingAt({ dayOf }: Report, step: number, top = 0): string | undefined {
  return dayOf && (step === top || dayOf(step) !== dayOf(step - 1))
    ? dayText(dayOf(step))
    : undefined;
}

/** Each day with the steps that begin on it, up to `most` days. */
export function daysOf(report: Report, most: number): { title: string; steps: Steps }[] {
  const days: { title: string; steps: Steps }[] = [];
  for (let step = 0; report.dayOf && step < report.steps; step++) {
    const title = headingAt(report, step);
    if (title && days.length === most) break;
    if (title) days.push({ title, steps: { from: step, until: step } });
    days[days.length - 1].steps.until++;
  }
  return days;
}
