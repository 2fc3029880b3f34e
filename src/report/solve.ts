// Jobs and the settings as they were typed, to a report. The command and the page share this.

import { InputError, type Note } from "../base/input-error.js";
import type { Progress } from "../base/progress.js";
import { readHours } from "../read/hours.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { ModelName } from "../read/model-names.js";
import { readMoment } from "../read/moment.js";
import { type Labels, readSequenceOptions, type TypedOptions } from "../read/typed-options.js";
import { quoted } from "../values/text.js";
import { type ChangeoverReport, changeoverReport } from "./changeover.js";
import type { Calendar } from "./clock.js";
import { type CoasterReport, coasterReport } from "./coaster.js";
import { type FlowShopReport, flowShopReport } from "./flow-shop.js";
import { pauseRemarks } from "./timeline.js";
import { WorkingHours } from "./working-hours.js";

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
  const calendar = calendarOf(typed, label);
  if (model === "flowshop")
    return { report: { ...flowShopReport(jobs, calendar, progress), typed }, notes };

  if (calendar && !jobs.durations && jobs.first.length > 0) {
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
  const report = { ...changeoverReport(jobs, options, calendar, progress), typed };
  const answers = [
    { action: "let jobs run on by themselves", options: { unattended: true as const } },
  ];
  const pauses = (report.timeline ? pauseRemarks(report.timeline) : []).map((text) => ({
    text,
    answers,
  }));
  return { report, notes: [...new Set([...notes, ...more]), ...pauses] };
}

function calendarOf(
  { at, hours, unattended, dates }: TypedOptions,
  label: Labels,
): Calendar | undefined {
  if (unattended && hours === undefined)
    throw new InputError(`${label("unattended")} needs the working hours. Give ${label("hours")}.`);
  if (hours !== undefined && at === undefined)
    throw new InputError(`${label("hours")} needs to know when work begins. Give ${label("at")}.`);
  if (at === undefined) return undefined;
  const origin = readMoment(at, label("at"), dates);
  return {
    origin,
    hours:
      hours === undefined
        ? undefined
        : new WorkingHours(readHours(hours, label("hours"), dates), origin),
    isUnattended: unattended,
    outOfHours: () =>
      new InputError(
        `${label("hours")}: the hours ${quoted(hours ?? "")} run out before the work does. Add more days.`,
      ),
  };
}
