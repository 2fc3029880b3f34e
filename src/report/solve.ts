// Jobs and the settings as they were typed, to a report. The command and the page share this.

import { InputError, type Note } from "../base/input-error.js";
import type { Progress } from "../base/progress.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { ModelName } from "../read/model-names.js";
import { readMoment } from "../read/moment.js";
import { type Labels, readSequenceOptions, type TypedOptions } from "../read/typed-options.js";
import { type ChangeoverReport, changeoverReport } from "./changeover.js";
import { type CoasterReport, coasterReport } from "./coaster.js";
import { type FlowShopReport, flowShopReport } from "./flow-shop.js";

export type Solved = CoasterReport | ChangeoverReport | FlowShopReport;

export function solve(
  model: ModelName,
  jobs: Jobs,
  typed: TypedOptions,
  label: Labels,
  progress?: Progress,
): { report: Solved; notes: Note[] } {
  const notes = jobs.notes ?? [];
  if (model === "coaster") return { report: coasterReport(jobs), notes };
  const at = typed.at === undefined ? undefined : readMoment(typed.at, label("at"), typed.dates);
  if (model === "flowshop") return { report: flowShopReport(jobs, at, progress), notes };

  if (at !== undefined && !jobs.durations && jobs.first.length > 0) {
    throw new InputError(
      `${label("at")} needs to know how long each job holds the machine. Name that column with ${label("duration")}.`,
    );
  }
  if (typed.cycle && jobs.priorities) {
    throw new InputError(
      `a sequence that repeats has no first or last job, so it takes no priorities. Give ${label("start")} in place of ${label("cycle")}.`,
    );
  }
  const { options, notes: more } = readSequenceOptions(typed, label, jobs);
  return {
    report: changeoverReport(jobs, options, at, progress),
    notes: [...new Set([...notes, ...more])],
  };
}
