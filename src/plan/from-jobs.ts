// A list's jobs and the settings as they were typed, to a plan. The command and the page share this.

import { InputError, type Note } from "../base/input-error.js";
import type { ModelName } from "../base/model-names.js";
import type { Labels, OptionName, Options } from "../base/options.js";
import { type Amount, toMillionths } from "../models/decimals.js";
import { checkedLine, type Line } from "../models/line.js";
import { checkedOven, type Oven } from "../models/oven.js";
import { readHours } from "../read/hours/hours.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { secondsPerUnit } from "../read/jobs/one-unit.js";
import { readSequenceOptions } from "../read/machine-options.js";
import { readMoment } from "../read/moment.js";
import { type Calendar, momentOf } from "../schedule/timetable.js";
import { WorkingHours } from "../schedule/working-hours.js";
import { LAST_MOMENT } from "../values/dates.js";
import { listed, quoted } from "../values/text.js";
import { type CoasterPlan, planCoaster } from "./coaster.js";
import { classesOf, constraintsOf } from "./constraints.js";
import { cheapestOrder, type Plan, type Planning, planOf, type Timed, timed } from "./plan.js";
import { asListed, keepsRanks, priorityRanks, type Shop, urgentRanks } from "./problem.js";

/** A plan with the list that it is for, and with what it is compared with. */
export interface ListPlan<Kind extends Shop = Shop> extends Plan<Kind> {
  model: Kind["model"];
  jobs: Jobs;
  options: Options;
  /** With a soft priority: each job's class, from 0. */
  softClasses: Int32Array | undefined;
  /** How many leading steps the page keeps where they are. */
  kept?: number;
  /** About the settings. */
  notes: Note[];
  /** With priorities: the least total in any order. */
  withoutPriorities: Amount | undefined;
  /** The order as listed. It is timed only where there are due dates. */
  listed: Pick<Timed, "total"> &
    Partial<Timed> & { keepsPriorities: boolean; keepsUrgent: boolean };
}

export type AnyPlan = CoasterPlan | ListPlan<Oven> | ListPlan<Line>;

export function planJobs(
  model: ModelName,
  jobs: Jobs,
  options: Options,
  label: Labels,
  planning?: Planning,
): AnyPlan {
  if (model === "coaster") return planCoaster(jobs);
  if (options.softPriority && !(options.priority && options.due)) {
    const lacking = (["priority", "due"] as const).filter((name) => !options[name]);
    throw new InputError(
      `${label("softPriority")} lets a priority decide which jobs miss their due dates. Give ${listed(lacking.map(label))} too.`,
    );
  }
  if (options.due) requireClock(model, options, label);
  const clock = calendarOf(options, model === "flowshop" ? secondsPerUnit(jobs) : 60, label);
  const { shop, notes } =
    model === "flowshop"
      ? { shop: checkedLine(jobs.first, jobs.second, { setups: jobs.setups }), notes: [] }
      : ovenOf(jobs, options, label);
  const problem = { shop, ...constraintsOf(jobs, options), calendar: clock.calendar };
  const own = asListed(shop);
  const plan: ListPlan = {
    ...planOf(problem, planning),
    model,
    jobs,
    options,
    softClasses:
      options.softPriority && jobs.priorities ? classesOf(jobs.priorities.ranks) : undefined,
    notes: [...clock.notes, ...notes],
    withoutPriorities: jobs.priorities && cheapestOrder(shop).total,
    listed: {
      ...(problem.due ? timed(problem, own) : own),
      keepsPriorities: keepsRanks(priorityRanks(problem), own.order),
      keepsUrgent: keepsRanks(urgentRanks(problem), own.order),
    },
  };
  requireTimetable(plan, label);
  return plan as AnyPlan;
}

function requireClock(model: ModelName, { at, duration, cycle }: Options, label: Labels): void {
  if (cycle) {
    throw new InputError(
      `a sequence that repeats has no beginning, so it takes no due dates. Give ${label("start")} in place of ${label("cycle")}.`,
    );
  }
  const lacking = new Map<OptionName, string>();
  if (model === "changeover" && !duration)
    lacking.set("duration", "how long each job holds the machine");
  if (at === undefined) lacking.set("at", "when work begins");
  if (lacking.size === 0) return;
  throw new InputError(
    `${label("due")} needs to know ${listed([...lacking.values()])}. Give ${listed([...lacking.keys()].map(label))}.`,
  );
}

function requireTimetable({ problem, times, timetable, options }: ListPlan, label: Labels): void {
  if (!problem.calendar || !times) return;
  if (!timetable) {
    throw new InputError(
      `${label("hours")}: the hours ${quoted(options.hours ?? "")} run out before the work does. Add more days.`,
    );
  }
  if (!(momentOf(problem.calendar, timetable.end) <= LAST_MOMENT - 60))
    throw new InputError("the work would end after the year 9999. Check the unit of the times.");
}

function ovenOf(jobs: Jobs, typed: Options, label: Labels): { shop: Shop; notes: Note[] } {
  const { first, second, durations, priorities } = jobs;
  if (typed.at !== undefined && !durations && first.length > 0) {
    throw new InputError(
      `${label("at")} needs to know how long each job holds the machine. Name that column with ${label("duration")}.`,
    );
  }
  if (typed.cycle && priorities) {
    throw new InputError(
      `a sequence that repeats has no first or last job, so it takes no priorities. Give ${label("start")} in place of ${label("cycle")}.`,
    );
  }
  const { options, notes } = readSequenceOptions(typed, label, jobs);
  const shop = {
    ...checkedOven(first, second, options),
    durations: durations?.values.map(toMillionths),
    durationSeconds: secondsPerUnit(durations ?? {}),
  };
  return { shop, notes };
}

function calendarOf(
  { at, hours, unattended, dates }: Options,
  unitSeconds: number,
  label: Labels,
): { calendar?: Calendar; notes: Note[] } {
  if (unattended && hours === undefined)
    throw new InputError(`${label("unattended")} needs the working hours. Give ${label("hours")}.`);
  if (hours !== undefined && at === undefined)
    throw new InputError(`${label("hours")} needs to know when work begins. Give ${label("at")}.`);
  if (at === undefined) return { notes: [] };
  const origin = readMoment(at, label("at"), dates);
  const read =
    hours === undefined ? undefined : readHours(hours, label("hours"), { dates, unattended });
  const open = read && new WorkingHours(read, origin);
  return {
    calendar: { origin, unitSeconds, hours: open, isUnattended: unattended },
    notes: read?.notes ?? [],
  };
}
