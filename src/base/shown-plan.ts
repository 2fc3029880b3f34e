// The plan on the screen, as plain data. The next plan is made from it, and a saved workbook gives one back.

import type { JobRef, MarkKind } from "./marks.js";

export interface ShownStep extends JobRef {
  /** Among the listed jobs, or -1 once another list has arrived. */
  place: number;
  priority: string;
  pin?: MarkKind | undefined;
  /** A workbook does not say, since its cell may have been edited. */
  isUrgent?: boolean | undefined;
  /** An oven's states, as they would be typed. */
  needs?: string | undefined;
  leaves?: string | undefined;
  /** With a clock, in seconds from 1970. A step begins with its changeover or its first set-up. */
  begins?: number | undefined;
  start?: number | undefined;
  /** On a line: when it enters machine 2. */
  handover?: number | undefined;
  finish?: number | undefined;
  lateBy?: number | undefined;
}

/** A job that bears on "Start from now", and where it may have left an oven. */
export interface Trace {
  name: string;
  state?: string | undefined;
}

export interface ShownPlan {
  steps: ShownStep[];
  /**
   * Those that it was made with, or "" once it has been changed by hand. A plan that was saved, or that goes on
   * after work was done, has only its times to show.
   */
  settings?: string | undefined;
  /** What else a workbook must come to again: its total, and how many leading steps may break the priorities. */
  saved?: { total: number | undefined; outranking: number } | undefined;
  /** What a change is measured by. A list may have more jobs than there are steps here. */
  figures?: { jobs: number; total: string; end: number | undefined; late: number } | undefined;
  /** Somebody works from it. Otherwise it is a draft. */
  isInUse: boolean;
  /** How many steps the mark "Keep up to here" covers. */
  keptUpTo: number;
  /** On a line: when the last job that is done leaves machine 2. */
  busyUntil?: number | undefined;
  /** Since the start was set: the last job that was done out of turn, and the last begun step that was taken out. */
  doneLast?: Trace | undefined;
  cancelled?: Trace | undefined;
  /** Since the start was set: a step that had not begun, and that a change gave a time in the past. */
  tooEarly?: Trace | undefined;
}

export const NO_PLAN: ShownPlan = { steps: [], isInUse: false, keptUpTo: 0 };
