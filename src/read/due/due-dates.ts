// When each job is due, from a column of dates and times.

import { InputError, type Note } from "../../base/input-error.js";
import { midnightOf, SECONDS_A_DAY, yearOf } from "../../values/dates.js";
import { quoted } from "../../values/text.js";
import { readTimeOfDay } from "../../values/written-dates.js";
import { settledDays } from "../column/days.js";
import { distinctValues, type PriorityColumn, type Value } from "../column/distinct.js";
import { spreadOf, trimmedAt } from "../grid/grid.js";
import { cellPlace } from "../jobs/values.js";
import { momentIn } from "../moment.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { type DueCell, isWord, readDueCell } from "./cells.js";
import { dueNotes } from "./notes.js";
import { dayOfWeekday, sundayOfWeek, weekdayNamed } from "./weeks.js";
import { requireOneMeaning, whichWords } from "./words.js";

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
    readDueCell(table.grid.cells.at(row, profile.index), options);
  const cells = readCells(column, cellOf);
  requireClearDays(column);
  const start = momentIn(options.at ?? "", options.dates);
  const leftOut = column.others.map(cellOf);
  const { days, notes } = daysOf(column, cells, start);
  const weekDays = weekDaysOf(column, cells, leftOut, momentIn(options.weekStart ?? "") || start);
  const isMidnightNoTime = isMostlyMidnight(
    [...column.values, ...column.others],
    [...cells, ...leftOut],
  );

  const dues = cells.map((cell, at): Due => {
    if (cell.kind === "never" || cell.kind === "urgent")
      return { moment: Infinity, kind: cell.kind };
    if (cell.kind === "time")
      return { moment: nextAfter(start - JUST_PASSED, cell.time), kind: "moment" };
    const day = days[at] ?? weekDays[at];
    const time = "time" in cell ? cell.time : undefined;
    return time === undefined || (time === 0 && isMidnightNoTime)
      ? { moment: day + SECONDS_A_DAY, kind: "day" }
      : { moment: day + time, kind: "moment" };
  });
  const ofJobs = Array.from(valueOfJob, (at) => dues[at] ?? NEVER);
  const momentsOf = (list: Due[]): number[] => list.map(({ moment }) => moment);
  return {
    due: { column: profile, dues: ofJobs },
    notes: [...notes, ...dueNotes(profile, cells, momentsOf(dues), momentsOf(ofJobs), start)],
  };
}

/** Whether it is worth offering: most of a sample can be read, and some of it says when. */
export function mayBeDue({ grid, jobs }: Table, { index }: Profile): boolean {
  const filled = spreadOf(jobs).filter((row) => trimmedAt(grid, row, index));
  const cells = filled.flatMap(
    (row) => readDueCell(grid.cells.at(row, index), { decimal: "." }) ?? [],
  );
  return (
    2 * cells.length > filled.length &&
    cells.some(({ kind }) => !["never", "urgent", "far year"].includes(kind))
  );
}

/** A cell that cannot be read is refused before any word is asked about, since that takes a change to the file. */
function readCells(
  column: PriorityColumn,
  cellOf: (value: Value) => DueCell | undefined,
): DueCell[] {
  requireOneMeaning(column.options);
  const cells = column.values.map(cellOf);
  const unknown = column.values.filter((_, at) => !cells[at]);
  const far = column.values.find((_, at) => cells[at]?.kind === "far year");
  if (far)
    throw refusal(
      column,
      far,
      "its year is likely to be of the Persian, Hijri or Buddhist calendar. Write the date as in 2026-03-02.",
    );
  const odd = unknown.find(({ text }) => !isWord(text));
  if (odd)
    throw refusal(
      column,
      odd,
      "expected a due date such as 2026-03-02, a time such as 13:00, a weekday, a week such as W12, or nothing. Correct it.",
    );
  if (unknown.length > 0) throw whichWords(column, unknown);
  return cells as DueCell[];
}

function refusal(
  { table, profile }: PriorityColumn,
  { row, text }: Value,
  problem: string,
): InputError {
  return new InputError(`${cellPlace(table, row, profile)}: found ${quoted(text)}; ${problem}`);
}

/** Many systems write a plain date with midnight after it. */
function isMostlyMidnight(values: Value[], cells: (DueCell | undefined)[]): boolean {
  const lead = cells.reduce((sum, cell, at) => {
    if (cell?.kind !== "day" || cell.time === undefined) return sum;
    return sum + (cell.time === 0 ? values[at].count : -values[at].count);
  }, 0);
  return lead > 0;
}

/** For each value that is a weekday or a week, when its last day begins. */
function weekDaysOf(
  column: PriorityColumn,
  cells: DueCell[],
  leftOut: (DueCell | undefined)[],
  start: number,
): number[] {
  const { table, profile, values } = column;
  const names = [
    ...new Set(
      [...cells, ...leftOut].flatMap((cell) => (cell?.kind === "weekday" ? cell.name : [])),
    ),
  ];
  return cells.map((cell, at) => {
    if (cell.kind === "weekday")
      return dayOfWeekday(
        weekdayNamed(cell.name, names, cellPlace(table, values[at].row, profile)),
        start,
      );
    const sunday = cell.kind === "week" ? sundayOfWeek(cell.week, cell.year, start) : 0;
    if (Number.isNaN(sunday) && start)
      throw refusal(column, values[at], "that year has no such week. Correct it.");
    return sunday;
  });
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
