// Columns of durations: whether they are that, how finely they count, and whether all read one way.

import { type Answer, InputError } from "../../base/input-error.js";
import { cellText, type SheetNumber } from "../../values/cell.js";
import { SECONDS_A_DAY } from "../../values/dates.js";
import { Form, isDuration } from "../../values/meaning.js";
import { formatParts } from "../../values/number-format.js";
import { quoted, type TimeUnit } from "../../values/text.js";
import { MINUTES_SECONDS } from "../../values/units.js";
import { placeOf } from "../grid/grid.js";
import { type Chosen, describe } from "../table/profiles.js";
import type { Table } from "../table/table.js";

/** A cell's seconds. Under a header that says mm:ss, what looks like h:mm is sixty times less. */
export function secondsAt(
  table: Table,
  { column, headerUnit, index }: Chosen,
  row: number,
): number {
  const form = column.forms[row];
  if (headerUnit !== MINUTES_SECONDS) return column.amounts[row];
  const isTwoParts =
    form === Form.TwoParts || (form === Form.TimeCell && !formatOf(table, row, index).showsSeconds);
  return column.amounts[row] / (isTwoParts ? 60 : 1);
}

/** Undefined where the columns hold plain numbers. */
export function clockUnit(table: Table, columns: Chosen[]): TimeUnit | undefined {
  if (
    columns.every(({ kind }) => kind !== "duration") &&
    columns.every(({ column }) => column.units.length === 0)
  )
    return undefined;
  let [durations, numbers, showsSeconds] = [0, 0, false];
  for (const { column, headerUnit } of columns) {
    const { forms, amounts, units } = column;
    if (!forms.some(isDuration)) {
      // Beside "1h 10m", "45m" is a duration too.
      if (units.length === 0) numbers += table.jobs.filter((row) => amounts[row] !== 0).length;
      continue;
    }
    for (const row of table.jobs) {
      if (isDuration(forms[row])) durations++;
      else if (amounts[row] !== 0 && !units[row]) numbers++;
      const seconds = isDuration(forms[row])
        ? amounts[row]
        : amounts[row] * (units[row]?.seconds ?? 0);
      showsSeconds ||=
        forms[row] === Form.ThreeParts || seconds % 60 !== 0 || headerUnit === MINUTES_SECONDS;
    }
  }
  // In a mix, the rarer kind is reported as the mistake.
  if (durations === 0 || durations < numbers) return undefined;
  return showsSeconds ? "seconds" : "minutes";
}

/** Signs that some durations were typed in another way than the rest. */
export function requireOneNotation(table: Table, columns: Chosen[]): void {
  const { grid, jobs } = table;
  const find = (
    test: (form: Form, seconds: number, chosen: Chosen, row: number) => boolean,
  ): [number, Chosen] | undefined => {
    for (const chosen of columns) {
      const row = jobs.find((each) =>
        test(chosen.column.forms[each], chosen.column.amounts[each], chosen, each),
      );
      if (row !== undefined) return [row, chosen];
    }
    return undefined;
  };
  const doubt = ([row, chosen]: [number, Chosen], why: string, answers?: Answer[]): InputError =>
    new InputError(
      `${placeOf(grid, row)}, ${describe([chosen])}: ${quoted(cellText(grid.cells.at(row, chosen.index)))} ${why}`,
      undefined,
      answers,
    );

  const isWholeDays = (form: Form, seconds: number): boolean =>
    form === Form.TimeCell && seconds > 0 && seconds % SECONDS_A_DAY === 0;
  const days = find((form, seconds, { index }, row) => {
    if (!isWholeDays(form, seconds)) return false;
    // A cell that shows its days, or 48:00, was most likely meant so.
    const { showsDays, isElapsed } = formatOf(table, row, index);
    return !showsDays && seconds > (isElapsed ? 3 : 1) * SECONDS_A_DAY;
  });
  const isAmongShort =
    days &&
    !find((form, seconds) => seconds >= SECONDS_A_DAY && !isWholeDays(form, seconds)) &&
    find((_, seconds) => seconds > 0 && seconds < SECONDS_A_DAY);
  if (isAmongShort) {
    const count = days[1].column.amounts[days[0]] / SECONDS_A_DAY;
    throw doubt(
      days,
      `is ${count} days, as when ${count} is typed into a time cell. Type it as h:mm, or if it does last days, format it as d hh:mm.`,
    );
  }

  const isHours = (form: Form, chosen: Chosen): boolean =>
    form === Form.TwoParts && chosen.headerUnit !== MINUTES_SECONDS;
  const isSaid = columns.some(({ headerUnit }) => headerUnit === MINUTES_SECONDS);
  const isBesideShort =
    find((form) => form === Form.ThreeParts) &&
    !find((form, seconds) => form === Form.ThreeParts && seconds >= SECONDS_A_DAY);
  const twoParts = find(
    (form, seconds, chosen) =>
      isHours(form, chosen) &&
      !chosen.headerUnit &&
      (isSaid || (!!isBesideShort && seconds >= SECONDS_A_DAY && seconds < 60 * 3600)),
  );
  if (twoParts) {
    throw doubt(
      twoParts,
      "could be hours and minutes, or minutes and seconds.",
      ["h:mm", "mm:ss"].map((unit) => ({ action: `read it as ${unit}`, options: { unit } })),
    );
  }
}

function formatOf({ grid }: Table, row: number, column: number): ReturnType<typeof formatParts> {
  return formatParts((grid.cells.at(row, column) as SheetNumber).format);
}
