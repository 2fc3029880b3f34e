// Columns of dates. 03/04/26 has three readings, so other cells must show which, or the user say.

import { type Answer, InputError, type Note } from "../../base/input-error.js";
import { dayText, SECONDS_A_DAY, yearOf } from "../../values/dates.js";
import { looksNumeric } from "../../values/meaning.js";
import { quoted } from "../../values/text.js";
import { type DateOrder, readDay, type WrittenDay } from "../../values/written-dates.js";
import { spreadOf, trimmedAt } from "../grid/grid.js";
import { cellPlace } from "../jobs/values.js";
import { everyJob } from "../table/table.js";
import { agree, type PriorityColumn, type Ranker, spanOf, type Value } from "./distinct.js";

const HALF_A_YEAR = 183 * SECONDS_A_DAY;
/** No job is still due from before this year. */
const EARLIEST_YEAR = 2020;
const YEAR_LAST: DateOrder[] = ["day-first", "month-first"];
/** 27.03 may be a number. */
const LIKE_A_NUMBER = /^\d+\.\d+$/;

const readAs = (days: WrittenDay[], order: DateOrder): number[] =>
  days.map(({ readings }) => readings[order]);
const allow = (days: WrittenDay[], order: DateOrder): boolean =>
  readAs(days, order).every(Number.isFinite);

export const byDay: Ranker = (column) => {
  const { values } = column;
  const days: WrittenDay[] = [];
  for (const { text } of values) {
    const day = readDay(text);
    if (!day || day.hasYear !== (days[0] ?? day).hasYear) return undefined;
    days.push(day);
  }
  if (values.every(({ text }) => LIKE_A_NUMBER.test(text)) && !areMeantAsDays(column, days))
    return undefined;
  const [{ hasYear }] = days;
  // Where the year is not known, only the days' order matters.
  const { moments: ranks, notes } = settledDays(
    column,
    days,
    (first, second) => !hasYear && agree(first, second),
  );
  if (!hasYear && spanOf(ranks) > HALF_A_YEAR)
    return "holds dates with no year, which may run into the next one";
  return { ranks, areDays: hasYear, notes };
};

/** When each day begins. `days` are the column's values, all with a year or all without. It asks where readings differ, unless they are alike. */
export function settledDays(
  column: PriorityColumn,
  days: WrittenDay[],
  areAlike: (first: number[], second: number[]) => boolean = () => false,
): { moments: number[]; notes: Note[] } {
  const { table, profile, values, options } = column;
  const orders = options.dates ? [options.dates] : likelyOrders(column, days);
  const [ranks, ...rivals] = orders.map((order) => readAs(days, order));
  const found = (at: number): string => cellPlace(table, values[at].row, profile);
  const odd = ranks.findIndex(Number.isNaN);
  if (odd >= 0) {
    throw new InputError(
      `${found(odd)}: found ${quoted(values[odd].text)}; expected a date that is written like the others, or nothing. Correct it.`,
    );
  }

  const [{ hasYear }] = days;
  const notes: Note[] = [];
  const doubtful = ranks.findIndex((day, at) => rivals.some((rival) => rival[at] !== day));
  if (doubtful >= 0 && !areAlike(ranks, rivals[0])) {
    const { text } = values[doubtful];
    const isYearInDoubt = orders.includes("year-first");
    const answers = orders.map((dates): Answer => {
      const day = dayText(days[doubtful].readings[dates], isYearInDoubt);
      return { action: `read it as ${hasYear ? day : day.slice(4)}`, options: { dates } };
    });
    const cell = `${found(doubtful)}: ${quoted(text)}`;
    // Where dates are written with dots, the day comes first.
    if (isYearInDoubt || !/\d\./.test(text))
      throw new InputError(`${cell} can be read in more than one way. Which is meant?`, {
        answers,
      });
    notes.push({ text: `On ${cell} was read with the day first.`, answers: answers.slice(1) });
  }
  return { moments: ranks, notes };
}

/** At least one, even if it does not fit every day. */
function likelyOrders({ table, others, profile }: PriorityColumn, days: WrittenDay[]): DateOrder[] {
  const leftOut = others
    .flatMap(({ text }) => readDay(text) ?? [])
    .filter(({ hasYear }) => hasYear === days[0].hasYear);
  const all = [...days, ...leftOut];
  const shapes = new Set(all.map(({ shape }) => shape));
  const alike = (texts: string[]): WrittenDay[] =>
    [...new Set(texts)]
      .flatMap((text) => readDay(text) ?? [])
      .filter(({ shape }) => shapes.has(shape));
  const rows = spreadOf(everyJob(table).toSorted());
  const beside = table.profiles
    .filter((each) => each.kind === "date" && each !== profile)
    .map(({ index }) => alike(rows.map((row) => trimmedAt(table.grid, row, index))));

  let orders = YEAR_LAST.filter((order) => allow(days, order));
  for (const signs of [leftOut, ...beside]) {
    const allowed = orders.filter((order) => allow(signs, order));
    if (allowed.length > 0) orders = allowed;
  }
  if (!days[0].hasYear || !allow(days, "year-first")) {
    const counts = YEAR_LAST.map((order) => readAs(days, order).findIndex(Number.isNaN));
    return orders.length > 0 ? orders : [YEAR_LAST[Number(counts[1] > counts[0])]];
  }

  // Due days lie close together, and not long ago.
  const readings = (order: DateOrder): number[] => readAs(all, order).filter(Number.isFinite);
  const isOld = (order: DateOrder): boolean => yearOf(readings(order)[0]) < EARLIEST_YEAR;
  const span = Math.max(HALF_A_YEAR, spanOf(readings("year-first")));
  const isOdd = (order: DateOrder): boolean =>
    spanOf(readings(order)) > span || (isOld(order) && !isOld("year-first"));
  return orders.every(isOdd) ? [...orders, "year-first"] : orders;
}

/** Asks, where 27.03 and 02.04 have one order as days and another as numbers. */
function areMeantAsDays(
  { table, profile, values, others, options }: PriorityColumn,
  days: WrittenDay[],
): boolean {
  if (options.decimal === ",") return true;
  const texts = values.map(({ text }) => text);
  const isNumberOnly = ({ text }: Value): boolean =>
    looksNumeric(text) && !readDay(text)?.readings["day-first"];
  const mayBeDays =
    (profile.sort === "due" || [...values, ...others].every(({ text }) => !/\.\d$/.test(text))) &&
    !others.some(isNumberOnly);
  if (
    !mayBeDays ||
    !allow(days, "day-first") ||
    agree(texts.map(Number), readAs(days, "day-first"))
  )
    return false;
  if (options.dates) return true;
  const priorityOrder = texts.toSorted((a, b) => Number(a) - Number(b));
  throw new InputError(
    `${cellPlace(table, values[0].row, profile)}: ${quoted(texts[0])} and the others have one order as days, and another as numbers. Which are they?`,
    {
      answers: [
        { action: "read them as days", options: { dates: "day-first" } },
        { action: "read them as numbers", options: { priorityOrder } },
      ],
    },
  );
}
