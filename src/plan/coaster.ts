// A coaster's plan: its design, and what shows that none is shorter.

import { type Design, designCoaster } from "../models/coaster.js";
import { type LowerBound, lowerBound } from "../proof/lower-bound.js";
import type { Jobs } from "../read/jobs/jobs.js";

export interface CoasterPlan {
  model: "coaster";
  jobs: Jobs;
  design: Design;
  /** It takes work, so it is found on demand. */
  bound(): LowerBound;
  /** The track that the order as listed needs. */
  listed: number;
}

export function planCoaster(jobs: Jobs): CoasterPlan {
  const { first: s, second: t } = jobs;
  let proof: LowerBound | undefined;
  const bound = (): LowerBound => {
    proof ??= lowerBound(s, t);
    return proof;
  };
  let listed = 0;
  for (let i = 1; i < s.length; i++) listed += Math.max(0, t[i - 1] - s[i]);
  return { model: "coaster", jobs, design: designCoaster(s, t), bound, listed };
}
