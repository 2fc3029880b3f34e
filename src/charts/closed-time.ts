// Working hours in a chart, whose times count from the clock's origin.

import type { Clock } from "../report/clock.js";
import type { Span } from "../schedule/working-hours.js";
import { SECONDS_A_DAY } from "../values/dates.js";
import { horizontalScale } from "./axes.js";
import type { Box, Canvas, Key } from "./canvas.js";

/** In a longer chart, even a weekend is too narrow to see. */
const MOST_SHADED_DAYS = 3660;
const NARROWEST = 0.5;

export function closedKeys(clock: Clock | undefined): Key[] {
  return clock?.hours ? [{ label: "Closed", classes: "rule", shape: "box" }] : [];
}

/** The parts of a span that lie within the hours. */
export function openParts(span: Span, clock: Clock | undefined): Span[] {
  if (!clock?.hours) return [span];
  return clock.hours
    .openBetween([clock.moment(span[0]), clock.moment(span[1])])
    .map((part) => part.map((moment) => (moment - clock.origin) / clock.unitSeconds) as Span);
}

export function shadeClosedTime(
  canvas: Canvas,
  box: Box,
  span: Span,
  clock: Clock | undefined,
): void {
  if (!clock?.hours || (span[1] - span[0]) * clock.unitSeconds > MOST_SHADED_DAYS * SECONDS_A_DAY)
    return;
  const edges = [span[0], ...openParts(span, clock).flat(), span[1]].map(
    horizontalScale(box, span),
  );
  for (let at = 0; at < edges.length; at += 2) {
    const [left, right] = [edges[at], edges[at + 1]];
    if (right - left >= NARROWEST) canvas.box("closed rule", { ...box, left, right });
  }
}
