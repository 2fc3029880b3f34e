// Jobs and the settings as they were typed, to a report. The command and the page share this.

import { InputError, type Note } from "../base/input-error.js";
import type { ModelName } from "../base/model-names.js";
import type { Labels, Options } from "../base/options.js";
import type { SequenceOptions } from "../models/changeover.js";
import type { Wishes } from "../models/choice.js";
import { readHours } from "../read/hours.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { readSequenceOptions } from "../read/machine-options.js";
import { readMoment } from "../read/moment.js";
import { deadlinesOf } from "../schedule/lateness.js";
import type { Calendar } from "../schedule/timetable.js";
import { WorkingHours } from "../schedule/working-hours.js";
import { listed, quoted } from "../values/text.js";
import { type ChangeoverReport, changeoverReport } from "./changeover.js";
import { secondsPerUnit } from "./clock.js";
import { type CoasterReport, coasterReport } from "./coaster.js";
import { type FlowShopReport, flowShopReport } from "./flow-shop.js";
import { pauseRemarks, runOnNotes } from "./timeline.js";

export type Solved = CoasterReport | ChangeoverReport | FlowShopReport;

export function solve(
  model: ModelName,
  jobs: Jobs,
  options: Options,
  label: Labels,
  more: Wishes = {},
): { report: Solved; notes: Note[] } {
  const notes = [...(jobs.notes ?? [])];
  if (model === "coaster") return { report: coasterReport(jobs), notes };
  if (options.due) requireClock(model, options, label);
  const calendar = calendarOf(
    options,
    model === "flowshop" ? secondsPerUnit(jobs) : 60,
    label,
    notes,
  );
  const wishes = {
    ...more,
    priority: ranksOf(jobs),
    deadlines:
      jobs.due &&
      calendar &&
      deadlinesOf(
        Float64Array.from(jobs.due.dues, ({ moment }) => moment),
        calendar,
      ),
  };
  const report =
    model === "flowshop"
      ? flowShopReport(jobs, calendar, wishes)
      : changeoverReport(jobs, machineOf(jobs, options, label, notes), calendar, wishes);
  const answers = [{ action: "let jobs run on by themselves", options: { unattended: true } }];
  for (const text of report.timeline ? pauseRemarks(report.timeline) : [])
    notes.push({ text, answers });
  notes.push(...runOnNotes(report));
  return { report: { ...report, options }, notes: [...new Set(notes)] };
}

/** A job that is due as soon as possible runs first within its priority. */
function ranksOf({ priorities, due }: Jobs): Float64Array | undefined {
  if (!due?.dues.some(({ kind }) => kind === "urgent")) return priorities?.ranks;
  return Float64Array.from(
    due.dues,
    ({ kind }, job) => 2 * (priorities?.ranks[job] ?? 0) + Number(kind !== "urgent"),
  );
}

function requireClock(model: ModelName, { at, duration, cycle }: Options, label: Labels): void {
  if (cycle) {
    throw new InputError(
      `a sequence that repeats has no beginning, so it takes no due dates. Give ${label("start")} in place of ${label("cycle")}.`,
    );
  }
  const lacks = [
    ...(model === "changeover" && !duration
      ? [["how long each job holds the machine", label("duration")]]
      : []),
    ...(at === undefined ? [["when work begins", label("at")]] : []),
  ];
  if (lacks.length === 0) return;
  const [facts, labels] = [0, 1].map((side) => listed(lacks.map((each) => each[side])));
  throw new InputError(`${label("due")} needs to know ${facts}. Give ${labels}.`);
}

/** Adds to the notes. */
function machineOf(jobs: Jobs, typed: Options, label: Labels, notes: Note[]): SequenceOptions {
  if (typed.at !== undefined && !jobs.durations && jobs.first.length > 0) {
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
  notes.push(...more);
  return options;
}

/** Adds to the notes. */
function calendarOf(
  { at, hours, unattended, dates }: Options,
  unitSeconds: number,
  label: Labels,
  notes: Note[],
): Calendar | undefined {
  if (unattended && hours === undefined)
    throw new InputError(`${label("unattended")} needs the working hours. Give ${label("hours")}.`);
  if (hours !== undefined && at === undefined)
    throw new InputError(`${label("hours")} needs to know when work begins. Give ${label("at")}.`);
  if (at === undefined) return undefined;
  const origin = readMoment(at, label("at"), dates);
  const read = hours === undefined ? undefined : readHours(hours, label("hours"), dates);
  notes.push(...(read?.notes ?? []));
  return {
    origin,
    unitSeconds,
    hours: read && new WorkingHours(read, origin),
    isUnattended: unattended,
    outOfHours: () =>
      new InputError(
        `${label("hours")}: the hours ${quoted(hours ?? "")} run out before the work does. Add more days.`,
      ),
  };
}
