// A window on a result's steps.

import { InputError } from "../base/input-error.js";
import { grouped, quoted } from "../values/text.js";
import type { Report } from "./report.js";

/** The steps `from` to `until - 1`, counted from 0. */
export interface Steps {
  from: number;
  until: number;
  /** Where they are one day's work: when that day begins, in seconds from 1970. */
  day?: number;
}

/** What a chart draws, and which of those steps it points out. */
export interface Focus {
  steps: Steps;
  marked?: Steps | undefined;
}

export function allSteps({ steps }: Pick<Report, "steps">): Steps {
  return { from: 0, until: steps };
}

/** Without a last step that only leads to the end, and so has no row of the user's. */
export function jobSteps({ order }: Report, { from, until }: Steps): Steps {
  return { from: Math.min(from, order.length), until: Math.min(until, order.length) };
}

/** "steps 5 to 9 of 40". Undefined where they are all. */
export function partText(
  { steps: count }: Pick<Report, "steps">,
  steps: Steps,
): string | undefined {
  return steps.until - steps.from < count
    ? `${stepsText(steps).toLowerCase()} of ${grouped(count)}`
    : undefined;
}

/** "145-160", "150" or "145-", as people count steps. A window may run past the end. */
export function readSteps(text: string, label: string, count: number): Steps {
  const [, first, dash, last] = /^\s*(\d+)\s*(?:([-–])\s*(\d*))?\s*$/.exec(text) ?? [];
  const [from, to] = [Number(first), dash ? Number(last || Infinity) : Number(first)];
  if (from >= 1 && from <= to && from <= count)
    return { from: from - 1, until: Math.min(to, count) };
  throw new InputError(
    `${label}: found ${quoted(text)}; expected a range of steps such as 1-20, and there are ${grouped(count)}.`,
  );
}

export function stepsText({ from, until }: Steps): string {
  return until - from === 1
    ? `Step ${grouped(until)}`
    : `Steps ${grouped(from + 1)} to ${grouped(until)}`;
}
