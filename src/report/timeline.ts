// What a clock adds to a planner's result, in either model: each step's day and times, and its pauses.

import type { Note } from "../base/input-error.js";
import type { ListPlan } from "../plan/from-jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import { stepsWhere, type Time } from "../schedule/timetable.js";
import { dateText, midnightOf } from "../values/dates.js";
import { counted, grouped, quoted } from "../values/text.js";
import { type Clock, clockFor } from "./clock.js";
import { jobLabel } from "./headings.js";
import type { Column, LazyList, Parts, Timeline } from "./report.js";

const MOST_NAMED = 100;

/** Undefined without a clock. A last step may have no job. */
export function timelineOf(
  { problem: { calendar }, jobs: listed, times: plain, timetable }: ListPlan,
  begins: Time,
  steps: number,
): Timeline | undefined {
  if (!calendar || !plain || !timetable) return undefined;
  const { start, end } = timetable;
  const clock = clockFor(calendar, listed, { worked: plain.end, end, steps });
  const jobs = plain.starts.length;
  const dayOf = (step: number): number => {
    // No one need be there as an unattended machine is brought to its end.
    const time =
      step < jobs ? start(step) : clock.isUnattended && jobs > 0 ? start(jobs - 1) : begins(step);
    return midnightOf(clock.shown(time));
  };
  return { ...timetable, clock, begins, dayOf };
}

export function momentColumn(title: AddedTitle, clock: Clock, time: Time): Column<AddedTitle> {
  return { title, style: "moment", at: (step) => clock.moment(time(step)) };
}

/** A time in the table for people, which goes by the day that it stands under. */
export function timeColumn(
  title: string,
  { clock, dayOf }: Timeline,
  time: Time,
  steps = Infinity,
): Column {
  return {
    title,
    isText: true,
    at: (step, day = dayOf(step)) => (step < steps ? clock.bare(time(step), day) : ""),
  };
}

/** A column with a word at some steps. */
export function markColumn<Title>(title: Title, word: string, steps: Int32Array): Column<Title> {
  const isMarked = new Uint8Array((steps.at(-1) ?? 0) + 1);
  for (const step of steps) isMarked[step] = 1;
  return { title, isText: true, at: (step) => (isMarked[step] ? word : "") };
}

export function timelineParts(timeline: Timeline | undefined, length: number): Parts {
  if (!timeline) return {};
  const { clock, start, finish, end, paused } = timeline;
  const iso = (time: number): string => dateText(clock.moment(time)).replace(" ", "T");
  const list = (time: Time): LazyList => ({ length, item: (step) => iso(time(step)) });
  return {
    added: [
      momentColumn("starts_at", clock, start),
      momentColumn("finishes_at", clock, finish),
      ...(paused ? [markColumn<AddedTitle>("job_pauses", "pauses", paused)] : []),
    ],
    shown: paused?.length ? [markColumn("Pause", "pauses", paused)] : [],
    totals: clock.hours ? [{ title: "Work ends", value: clock.moment(end), style: "moment" }] : [],
    json: {
      startsAt: list(start),
      finishesAt: list(finish),
      endsAt: iso(end),
      paused,
    },
  };
}

export function pauseRemarks({ paused }: Timeline): string[] {
  if (!paused?.length) return [];
  return [
    `${counted(paused.length, "job")} ${paused.length > 1 ? "pause" : "pauses"} outside the working hours.`,
  ];
}

/** Where a step runs past midnight, says how that is shown. */
export function midnightRemarks({ clock, finish, dayOf }: Timeline, steps: number): string[] {
  for (let step = 0; step < steps; step++)
    if (midnightOf(clock.shown(finish(step))) > dayOf(step))
      return ["A time with +1 is on the day after its heading."];
  return [];
}

/** Jobs pause, or else they run on, even through a holiday. */
export function timelineNotes({ jobs, order }: ListPlan, timeline: Timeline | undefined): Note[] {
  if (!timeline) return [];
  const { hours, isUnattended, moment } = timeline.clock;
  const answers = [{ action: "let jobs run on by themselves", options: { unattended: true } }];
  if (!hours?.hasTimesOff || !isUnattended)
    return pauseRemarks(timeline).map((text) => ({ text, answers }));
  const steps = stepsWhere(order.length, (step) =>
    hours.isOffWithin([moment(timeline.start(step)), moment(timeline.finish(step))]),
  );
  const names = Array.from(steps.subarray(0, MOST_NAMED), (step) =>
    quoted(jobLabel(jobs, order[step])),
  );
  const more = steps.length > MOST_NAMED ? ` and ${grouped(steps.length - MOST_NAMED)} more` : "";
  const text = `Still running, unattended, in a time that is off: ${names.join(", ")}${more}.`;
  return steps.length > 0 ? [{ text, isWarning: true }] : [];
}
