// A state through a sequence: the coaster's speed, or a machine's setting. Jobs move it for free, and
// the links between them are what costs.

import type { TimeUnit } from "../values/text.js";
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
  steps: number;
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
