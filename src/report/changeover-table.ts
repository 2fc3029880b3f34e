// One machine's changeovers as a table for people.

import { MILLION } from "../models/decimals.js";
import type { Phase, Timetable } from "../schedule/timetable.js";
import { grouped, valueText } from "../values/text.js";
import { jobLabel, namesHeading, unitSuffix, valueHeading } from "./headings.js";
import type { Column, Report } from "./report.js";
import { timeColumn } from "./timeline.js";

export interface Changeover {
  from: number;
  to: number;
  direction: "down" | "none" | "up";
  cost: number;
}

export type OvenTimetable = Timetable & { changeover: Phase };

export interface Sequenced extends Pick<Report, "jobs" | "order" | "steps" | "timeline"> {
  /** The one before `order[step]`. With a fixed end, step n is the one to the end. */
  changeover(step: number): Changeover;
  /** Costs are minutes. */
  isTimed: boolean;
  timetable: OvenTimetable | undefined;
}

export function shownColumns(sequenced: Sequenced, total: number): Column[] {
  const { jobs, order, steps, changeover, isTimed, timetable, timeline } = sequenced;
  const style = jobs.clock;
  const ifJob =
    (value: Column["at"], otherwise = ""): Column["at"] =>
    (step) =>
      step < order.length ? value(step) : otherwise;
  const moveText = (step: number): string => {
    const { from, to, direction } = changeover(step);
    const size = Math.round(Math.abs(to - from) * MILLION) / MILLION;
    return size > 0 ? `${direction} ${valueText(size, style)}${unitSuffix(jobs)}` : direction;
  };
  // Enough places to show a usual changeover with two digits.
  const places = Math.min(6, Math.max(1, 1 - Math.floor(Math.log10(total / steps || 1))));
  const minutes = (value: number): string => grouped(value.toFixed(places));

  const job: Column[] = [
    { title: "Step", at: ifJob((step) => step + 1) },
    {
      title: namesHeading(jobs, "Job"),
      isText: true,
      at: ifJob((step) => jobLabel(jobs, order[step]), "(end)"),
    },
  ];
  const move: Column = { title: "Changeover", isText: true, at: moveText };
  const states: Column[] = [
    { title: valueHeading(jobs, 0, "Needs"), style, at: (step: number) => changeover(step).to },
    {
      title: valueHeading(jobs, 1, "Leaves"),
      style,
      at: ifJob((step) => jobs.second[order[step]]),
    },
  ].slice(0, jobs.sheet && jobs.sheet.pair[0] === jobs.sheet.pair[1] ? 1 : 2);
  if (!timetable) {
    const cost: Column = isTimed
      ? { title: "Minutes", at: (step) => minutes(changeover(step).cost) }
      : { title: "Cost", at: (step) => changeover(step).cost };
    return [
      ...job,
      { title: "From", style, at: (step) => changeover(step).from },
      move,
      cost,
      ...states,
    ];
  }

  // The times show how long each changeover takes, and the row above where it begins.
  const plain = { ...timetable, begins: timetable.changeover.start };
  const phases = { Change: "begins", Start: "start", Finish: "finish" } as const;
  const times = Object.entries(phases).map(([title, phase]): Column => {
    const count = phase === "begins" ? steps : order.length;
    if (timeline) return timeColumn(title, timeline, timeline[phase], count);
    return {
      title: `${title} (min)`,
      at: (step) => (step < count ? minutes(plain[phase](step)) : ""),
    };
  });
  return [...job, move, ...states, ...times];
}
