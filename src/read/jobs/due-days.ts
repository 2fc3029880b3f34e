// A column of dates as days. 03/04/2026 reads both ways, so another cell must show which, or the user say.

import { InputError, type Note, type ReadOptions } from "../../base/input-error.js";
import { type DateOrder, dayText, readingsOfDay } from "../../values/dates.js";
import { quoted } from "../../values/text.js";
import { spreadOf, trimmedAt } from "../grid/grid.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { cellPlace } from "./values.js";

const ORDERS: DateOrder[] = ["day-first", "month-first"];

/** Undefined where the column holds words. A time of day is dropped. */
export function readDays(
  table: Table,
  column: Profile,
  { dates, priorityOrder }: ReadOptions,
): { days: Float64Array; notes: Note[] } | undefined {
  const { grid, jobs, profiles } = table;
  const textAt = (row: number, { index } = column): string => trimmedAt(grid, row, index);
  const readingsOf = new Map<string, ReturnType<typeof readingsOfDay>>();
  const read = (text: string): ReturnType<typeof readingsOfDay> =>
    readingsOf.get(text) ?? readingsOf.set(text, readingsOfDay(text)).get(text);
  const texts = Array.from(jobs, (row) => textAt(row));
  const odd = texts.findIndex((text) => text && !read(text));
  if (!texts.some((text) => read(text)) || (odd >= 0 && priorityOrder)) return undefined;

  const others = profiles
    .filter(({ kind }) => kind === "date")
    .flatMap((each) => spreadOf(jobs).map((row) => textAt(row, each)));
  const telling = [...texts, ...others]
    .map(read)
    .find((both) => both && ORDERS.some((each) => Number.isNaN(both[each])));
  const shown = telling && ORDERS.find((each) => !Number.isNaN(telling[each]));
  const doubtful = texts.findIndex(
    (text) => read(text)?.["day-first"] !== read(text)?.["month-first"],
  );
  const notes: Note[] = [];
  if (!dates && !shown && doubtful >= 0) {
    const answers = ORDERS.map((each) => ({
      action: `read it as ${dayText(read(texts[doubtful])?.[each] ?? 0)}`,
      options: { dates: each },
    }));
    const found = `${cellPlace(table, jobs[doubtful], column)}: ${quoted(texts[doubtful])}`;
    // Where dates are written with dots, the day comes first.
    if (!/^\d+\./.test(texts[doubtful]))
      throw new InputError(`${found} can be read in two ways. Which is meant?`, { answers });
    notes.push({ text: `On ${found} was read with the day first.`, answers: answers.slice(1) });
  }

  const order = dates ?? shown ?? "day-first";
  const days = Float64Array.from(texts, (text, job) => {
    const day = read(text)?.[order] ?? Number.NaN;
    if (!text || !Number.isNaN(day)) return day;
    throw new InputError(
      `${cellPlace(table, jobs[job], column)}: found ${quoted(text)}; expected a date with its year, written like the others, or nothing. Correct it.`,
    );
  });
  return { days, notes };
}
