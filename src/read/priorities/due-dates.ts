// When each job is due, from a column of dates and times.

import { InputError, type Note } from "../../base/input-error.js";
import { dayText, midnightOf, SECONDS_A_DAY, timeOfDayText, yearOf } from "../../values/dates.js";
import { quoted } from "../../values/text.js";
import { readTimeOfDay } from "../../values/written-dates.js";
import { spreadOf, trimmedAt } from "../grid/grid.js";
import { cellPlace } from "../jobs/values.js";
import { momentIn } from "../moment.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { distinctValues, type PriorityColumn, type Value } from "./column.js";
import { settledDays } from "./days.js";
import { type DueCell, readDueCell } from "./due-cells.js";

/** A time alone may have passed by this much at the start. Any earlier, and it is the next day's. */
export const JUST_PASSED = 4 * 3600;

export interface Due {
  /** In seconds from 1970. For a date it is the end of that day, and Infinity for a job that is never late. */
  moment: number;
  kind: "never" | "urgent" | "day" | "moment";
}

export interface DueDates {
  column: Profile;
  /** For each job. */
  dues: Due[];
}

const NEVER: Due = { moment: Infinity, kind: "never" };

export function readDueDates(
  table: Table,
  profile: Profile,
  options: PriorityColumn["options"],
): { due: DueDates; notes: Note[] } {
  const { column, valueOfJob } = distinctValues(table, profile, options);
  const cellOf = ({ row }: Value): DueCell | undefined =>
    readDueCell(table.grid.cells.at(row, profile.index), options.decimal);
  const cells = column.values.map((value) => cellOf(value) ?? refuse(column, value));
  requireClearDays(column);
  const start = momentIn(options.at ?? "", options.dates);
  const { days, notes } = daysOf(column, cells, start);
  const hasTimes = [...cells, ...column.others.map(cellOf)].some(
    (cell) => cell?.kind === "day" && cell.time,
  );

  const dues = cells.map((cell, at): Due => {
    if (cell.kind === "time")
      return { moment: nextAfter(start - JUST_PASSED, cell.time), kind: "moment" };
    if (cell.kind !== "day") return { moment: Infinity, kind: cell.kind };
    if (hasTimes && cell.time !== undefined)
      return { moment: days[at] + cell.time, kind: "moment" };
    return { moment: days[at] + SECONDS_A_DAY, kind: "day" };
  });
  const alone = dues.flatMap(({ moment }, at) =>
    cells[at].kind === "time" && start ? moment : [],
  );
  if (alone.length > 0) notes.push(timesNote(profile, alone));
  return {
    due: { column: profile, dues: Array.from(valueOfJob, (at) => dues[at] ?? NEVER) },
    notes,
  };
}

/** Whether it is worth offering: most of a sample can be read, and some of it says when. */
export function mayBeDue({ grid, jobs }: Table, { index }: Profile): boolean {
  const filled = spreadOf(jobs).filter((row) => trimmedAt(grid, row, index));
  const cells = filled.flatMap((row) => readDueCell(grid.cells.at(row, index), ".") ?? []);
  return (
    2 * cells.length > filled.length && cells.some(({ kind }) => kind === "day" || kind === "time")
  );
}

function refuse({ table, profile }: PriorityColumn, { row, text }: Value): never {
  throw new InputError(
    `${cellPlace(table, row, profile)}: found ${quoted(text)}; expected a due date such as 2026-03-02, a time such as 13:00, or nothing. Write a date, or make this column the priority.`,
    { setting: "priority" },
  );
}

/** 06.03 may be a day, a time or a number, unless another cell, such as 27.03, can only be a day. */
function requireClearDays({ table, profile, values, others, options }: PriorityColumn): void {
  const doubtful = values.find(({ text }) => /^\d+\.\d+$/.test(text) && Number(text) < 32);
  const isSure = ({ text }: Value): boolean =>
    /^\d\d\.\d\d$/.test(text) && Number.isNaN(readTimeOfDay(text));
  if (!doubtful || options.dates) return;
  const hasAllDigits = values.every(({ text }) => !/^\d+\.\d$/.test(text));
  if (hasAllDigits && [...values, ...others].some(isSure)) return;
  throw new InputError(
    `${cellPlace(table, doubtful.row, profile)}: ${quoted(doubtful.text)} may be a day, a time or a number. If it is a time, write it with a colon.`,
    { answers: [{ action: "read it as a day and a month", options: { dates: "day-first" } }] },
  );
}

/** For each value that is a day, when that begins. Those with a year and those without are settled apart. */
function daysOf(
  column: PriorityColumn,
  cells: DueCell[],
  start: number,
): { days: number[]; notes: Note[] } {
  const days: number[] = [];
  const notes = [true, false].flatMap((hasYear) => {
    const found = cells.flatMap((cell, at) =>
      cell.kind === "day" && cell.day.hasYear === hasYear ? [{ at, day: cell.day }] : [],
    );
    if (found.length === 0) return [];
    const values = found.map(({ at }) => column.values[at]);
    const { moments, notes } = settledDays(
      { ...column, values },
      found.map(({ day }) => day),
    );
    found.forEach(({ at }, each) => {
      days[at] = hasYear ? moments[each] : nearestYear(moments[each], start);
    });
    return notes;
  });
  return { days, notes };
}

function nearestYear(day: number, start: number): number {
  const date = new Date(1000 * day);
  // 29 February may be years away.
  const candidates = [0, 1, -1, 2, -2]
    .map((more) => new Date(Date.UTC(yearOf(start) + more, date.getUTCMonth(), date.getUTCDate())))
    .filter((each) => each.getUTCDate() === date.getUTCDate())
    .map((each) => each.getTime() / 1000);
  return candidates.sort((a, b) => Math.abs(a - start) - Math.abs(b - start))[0];
}

function nextAfter(from: number, timeOfDay: number): number {
  const moment = midnightOf(from) + (timeOfDay % SECONDS_A_DAY);
  return moment < from ? moment + SECONDS_A_DAY : moment;
}

function timesNote(profile: Profile, moments: number[]): Note {
  const [first, last] = [Math.min, Math.max].map((pick) => {
    const moment = moments.reduce((a, b) => pick(a, b));
    return `${dayText(moment)} ${timeOfDayText(moment)}`;
  });
  const range = first === last ? `as ${first}` : `to run from ${first} to ${last}`;
  return { text: `The due times in ${describe([profile])} have no day, and were taken ${range}.` };
}
