// The fields of the form that adds or edits a job, and the cells that come of what is typed in them.

import { spreadOf, trimmedAt } from "../../read/grid/grid.js";
import { meantText, type OwnSheet } from "../../read/jobs/jobs.js";
import { momentIn } from "../../read/moment.js";
import type { Profile } from "../../read/table/profiles.js";
import { type Cell, isBlank } from "../../values/cell.js";
import { SECONDS_A_DAY, serialOfSeconds } from "../../values/dates.js";
import { formatKind, formatParts, LOCAL_DATE, LOCAL_MOMENT } from "../../values/number-format.js";
import { type DateOrder, readDay } from "../../values/written-dates.js";
import type { JobField } from "../state/messages.js";
import { columnTitle } from "./own-columns.js";

const SPELLINGS: Record<DateOrder, string> = {
  "day-first": "the day first, as in 25/03/2027",
  "month-first": "the month first, as in 03/25/2027",
  "year-first": "the year first, as in 2027-03-25",
};

/** `row` is that of the job to edit. A new one begins with the values that a job must have to be planned. */
export function fieldsOf(sheet: OwnSheet, row: number | undefined): JobField[] {
  const own = sheet.listed.profiles.filter(
    ({ isOurs, title, kind }) => !isOurs && (title || kind !== "empty"),
  );
  return own.map((profile) => {
    const wanted = sheet.filters.find(
      ({ column, isOnly }) => isOnly && column.index === profile.index,
    );
    const isDue = sheet.extras.due.includes(profile);
    const order = profile.kind === "date" || isDue ? dateOrderOf(sheet, profile) : undefined;
    return {
      column: profile.index,
      title: columnTitle(profile),
      text: row === undefined ? (wanted?.value ?? "") : meantText(sheet, row, profile.index).trim(),
      hint: order
        ? `A date is read with ${SPELLINGS[order]}.${isDue ? " You may add a time, or write ASAP." : ""}`
        : "",
    };
  });
}

/** A date with the year first is read in any list, so that is the advice unless the column shows another spelling. */
function dateOrderOf({ listed, options }: OwnSheet, { index }: Profile): DateOrder {
  const texts = spreadOf(listed.jobs).map((row) => trimmedAt(listed.grid, row, index));
  const days = texts.flatMap((text) => (/^\d\d?[-/.]\d/.test(text) && readDay(text)) || []);
  if (days.length === 0) return "year-first";
  const fitting = (["day-first", "month-first"] as const).filter((order) =>
    days.every(({ readings }) => readings[order]),
  );
  if (options.dates || fitting.length === 1) return options.dates ?? fitting[0];
  return days.every(({ shape }) => shape.includes(".")) ? "day-first" : "year-first";
}

/** Where a column holds numbers or dates as such, what is typed becomes one too, in their format. Anything else stays text. */
export function cellOf(
  text: string,
  { listed, options }: OwnSheet,
  row: number | undefined,
  column: number,
): Cell {
  const cells = [...(row === undefined ? [] : [row]), ...spreadOf(listed.jobs)].map((each) =>
    listed.grid.cells.at(each, column),
  );
  const like = cells.find(
    (cell) => !isBlank(cell) && (typeof cell === "number" || typeof cell === "object"),
  );
  if (typeof like !== "number" && typeof like !== "object") return text;
  const { format = "General", value = 0 } = typeof like === "object" ? like : {};
  const kind = formatKind(value, format);
  // 1,250 is left for the reader to settle, and 007 would lose its zeros.
  if (kind === "number" && /^-?(0|[1-9]\d{0,14})(\.\d+|,(\d\d?|\d{4,}))?$/.test(text)) {
    const number = Number(text.replace(",", "."));
    return typeof like === "object" ? { value: number, format } : number;
  }
  const moment = kind === "date" ? momentIn(text, options.dates) : Number.NaN;
  if (Number.isNaN(moment)) return text;
  const hasTime = moment % SECONDS_A_DAY > 0;
  const usual = hasTime ? LOCAL_MOMENT : LOCAL_DATE;
  return {
    value: serialOfSeconds(moment),
    format: formatParts(format).hasClock === hasTime ? format : usual,
  };
}
