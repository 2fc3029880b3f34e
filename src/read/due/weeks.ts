// The days that weekdays and week numbers come to, from a start.

import { InputError } from "../../base/input-error.js";
import { weekdayReadings } from "../../values/calendar-names.js";
import { midnightOf, SECONDS_A_DAY, weekdayOf, yearOf } from "../../values/dates.js";
import { quoted } from "../../values/text.js";

const WEEK = 7 * SECONDS_A_DAY;
const SATURDAY = 5;

/** From Monday as 0. The column's other weekdays show the language, as "Ma" is Monday in one and Tuesday in another. */
export function weekdayNamed(name: string, others: string[], place: string): number {
  const [readings] = [[name, ...others], [name]]
    .map(weekdayReadings)
    .filter(({ length }) => length > 0);
  if (readings.every(([day]) => day === readings[0][0])) return readings[0][0];
  throw new InputError(`${place}: ${quoted(name)} may be more than one weekday. Write it in full.`);
}

/** When it begins: in the start's week, or from a start on the weekend, on the next such day. */
export function dayOfWeekday(weekday: number, start: number): number {
  const later = weekday - weekdayOf(start);
  return (
    midnightOf(start) +
    SECONDS_A_DAY * (later < 0 && weekdayOf(start) >= SATURDAY ? later + 7 : later)
  );
}

/** When the Sunday of an ISO week begins, in the year that is given or else is nearest. NaN where it has no such week. */
export function sundayOfWeek(week: number, year: number | undefined, start: number): number {
  const years = year ? [year] : [0, 1, -1].map((more) => yearOf(start) + more);
  const sundays = years.flatMap((each) => {
    // A week belongs to the year that its Thursday is in, so the first has 4 January.
    const fourth = Date.UTC(each, 0, 4) / 1000;
    const sunday = fourth + (6 - weekdayOf(fourth)) * SECONDS_A_DAY + (week - 1) * WEEK;
    return yearOf(sunday - 3 * SECONDS_A_DAY) === each ? sunday : [];
  });
  return sundays.sort((a, b) => Math.abs(a - start) - Math.abs(b - start))[0] ?? Number.NaN;
}
