// Columns of durations: whether they are that, how finely they count, and whether all read one way.

import { InputError } from "../../base/input-error.js";
import { cellText, type SheetNumber } from "../../values/cell.js";
import { SECONDS_A_DAY } from "../../values/dates.js";
import { Form, isDuration } from "../../values/meaning.js";
import { formatParts } from "../../values/number-format.js";
import { quoted, type TimeUnit } from "../../values/text.js";
import { MINUTES_SECONDS } from "../../values/units.js";
import { placeOf } from "../grid/grid.js";
import { type Chosen, describe } from "../table/profiles.js";
import { everyJob, type Table } from "../table/table.js";

/** A cell's seconds. Under a header that says mm:ss, what looks like h:mm is sixty times less. */
export function secondsAt(
  table: Table,
  { readings, headerUnit, index }: Chosen,
  row: number,
): number {
  const form = readings.forms[row];
  if (headerUnit !== MINUTES_SECONDS) return readings.amounts[row];
  const isTwoParts =
    form === Form.TwoParts || (form === Form.TimeCell && !formatOf(table, row, index).showsSeconds);
  return readings.amounts[row] / (isTwoParts ? 60 : 1);
}

/** Undefined where the columns hold plain numbers. */
export function clockUnit(table: Table, columns: Chosen[]): TimeUnit | undefined {
  if (
    columns.every(({ kind }) => kind !== "duration") &&
    columns.every(({ readings }) => readings.units.length === 0)
  )
    return undefined;
  const listed = everyJob(table);
  let [durations, numbers, hasDurations, showsSeconds] = [0, 0, false, false];
  for (const { readings, headerUnit } of columns) {
    const { forms, amounts, units } = readings;
    if (!forms.some(isDuration)) {
      // Beside "1h 10m", "45m" is a duration too.
      if (units.length === 0) numbers += table.jobs.filter((row) => amounts[row] !== 0).length;
      continue;
    }
    for (const row of table.jobs) {
      if (isDuration(forms[row])) durations++;
      else if (amounts[row] !== 0 && !units[row]) numbers++;
    }
    for (const row of listed) {
      hasDurations ||= isDuration(forms[row]);
      const seconds = isDuration(forms[row])
        ? amounts[row]
        : amounts[row] * (units[row]?.seconds ?? 0);
      showsSeconds ||=
        forms[row] === Form.ThreeParts || seconds % 60 !== 0 || headerUnit === MINUTES_SECONDS;
    }
  }
  // In a mix, the rarer kind is reported as the mistake.
  if (!hasDurations || durations < numbers) return undefined;
  return showsSeconds ? "seconds" : "minutes";
}

/** Stops at two signs that some durations were typed in another way than the rest. */
export function requireOneNotation(table: Table, columns: Chosen[]): void {
  // A suspect is always a planned job, but any listed one may be the sign.
  const listed = everyJob(table);
  const find = (
    test: (form: Form, seconds: number, row: number, chosen: Chosen) => boolean,
    rows = listed,
  ): string | undefined => {
    for (const chosen of columns) {
      const { forms, amounts } = chosen.readings;
      const row = rows.find((each) => test(forms[each], amounts[each], each, chosen));
      if (row === undefined) continue;
      const text = cellText(table.grid.cells.at(row, chosen.index));
      return `${placeOf(table.grid, row)}, ${describe([chosen])}: ${quoted(text)}`;
    }
    return undefined;
  };

  const isUnmeantDays = (form: Form, seconds: number, row: number, { index }: Chosen): boolean => {
    if (form !== Form.TimeCell || seconds % SECONDS_A_DAY !== 0) return false;
    // A cell that shows its days, or up to 72:00, was most likely meant so.
    const { showsDays, isElapsed } = formatOf(table, row, index);
    return !showsDays && seconds > (isElapsed ? 3 : 1) * SECONDS_A_DAY;
  };
  const days = find(isUnmeantDays, table.jobs);
  const hasLong =
    days && find((_, seconds) => seconds > SECONDS_A_DAY && seconds % SECONDS_A_DAY > 0);
  if (days && !hasLong && find((_, seconds) => seconds % SECONDS_A_DAY > 0)) {
    throw new InputError(
      `${days} is whole days, as when a plain number is typed into a time cell. Type it as h:mm, or if it does last days, format it as d hh:mm.`,
    );
  }

  const isSaid = columns.some(({ headerUnit }) => headerUnit === MINUTES_SECONDS);
  const isBesideShort =
    find((form) => form === Form.ThreeParts) &&
    !find((form, seconds) => form === Form.ThreeParts && seconds >= SECONDS_A_DAY);
  const twoParts = find((form, seconds, _, { headerUnit }) => {
    const looksLikeMinutes = !!isBesideShort && seconds >= SECONDS_A_DAY && seconds < 60 * 3600;
    return form === Form.TwoParts && !headerUnit && (isSaid || looksLikeMinutes);
  }, table.jobs);
  if (!twoParts) return;
  throw new InputError(`${twoParts} could be hours and minutes, or minutes and seconds.`, {
    answers: ["h:mm", "mm:ss"].map((unit) => ({ action: `read it as ${unit}`, options: { unit } })),
  });
}

function formatOf({ grid }: Table, row: number, column: number): ReturnType<typeof formatParts> {
  return formatParts((grid.cells.at(row, column) as SheetNumber).format);
}
