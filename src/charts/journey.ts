// A state through a sequence: the coaster's speed, or a machine's setting. Jobs move it for free, and
// the links between them are what costs.

import type { Steps } from "../report/steps.js";
import type { TimeUnit } from "../values/text.js";
import type { Axis } from "./axes.js";
import type { Key } from "./canvas.js";

interface Step {
  /** The link before the job: from `from` to `enters`. */
  from: number;
  cost: number;
  enters: number;
  /** Undefined for a last link with no job after it. */
  leaves: number | undefined;
  limit?: number;
}

export interface Journey {
  /** Those to draw, and those to point out among them. */
  steps: Steps;
  marked?: Steps | undefined;
  /** The lowest and highest state, where two charts are to be compared. */
  domain?: [number, number] | undefined;
  /** Without it, each step is equally wide. */
  time?: Pick<Axis, "title" | "clock"> & {
    of(index: number): [begins: number, start: number, finish: number, ready: number];
  };
  step(index: number): Step;
  name(index: number): string;
  jobTip(index: number): string;
  linkTip(index: number): string;
  linkLabel(cost: number): string;
  unit?: TimeUnit | undefined;
  jobInk: string;
  /** How a rising and a falling link are drawn. A coaster has no rising one. */
  rise?: Key;
  fall: Key;
  words: { job: string; state: string; axis: string; foot: string; cost: string };
}
