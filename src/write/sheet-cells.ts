// Cells for a workbook. Text is written as text, never as a formula, and a number keeps its format.

import { secondsAt } from "../read/jobs/durations.js";
import type { Jobs, OwnSheet } from "../read/jobs/jobs.js";
import type { Column } from "../report/report.js";
import type { Steps } from "../report/steps.js";
import { type Cell, cellText } from "../values/cell.js";
import { SECONDS_A_DAY, serialOfSeconds } from "../values/dates.js";
import { amountWith, Form, isDuration } from "../values/meaning.js";
import { formatKind } from "../values/number-format.js";
import { displayWidth, grouped } from "../values/text.js";
import { MINUTES_SECONDS } from "../values/units.js";

const MOST_PLACES = 6;
const MOST_EXACT_DIGITS = 15;

/** `row` is the cell's place in the grid. */
export function ownCell(cell: Cell, { sheet }: Jobs, row: number, column: number): Cell {
  if (typeof cell === "string") {
    const value = (sheet && typed(cell, sheet, row, column)) ?? cell;
    return sheet && goesByText(sheet, column) && cellText(value) !== cell.trim() ? cell : value;
  }
  if (typeof cell === "boolean") return cell;
  const { value, format } = typeof cell === "number" ? { value: cell, format: "General" } : cell;
  if (!Number.isFinite(value)) return cellText(cell);
  if (format !== "General") return { value, format };
  // What a formula left with endless decimals is shown rounded.
  return !hasPlaces(value, MOST_PLACES) && Math.abs(value) >= 1 ? { value, format: "0.00" } : value;
}

/** Makes the cells of one of our columns. They share one format, which shows them rounded. */
export function cellMaker(
  { at, style }: Column,
  { from, until }: Steps,
  showsYear = false,
): (step: number) => Cell {
  let [hasSeconds, places, largest] = [false, 0, 0];
  for (let step = from; step < until; step++) {
    const value = at(step);
    if (typeof value === "string") continue;
    hasSeconds ||= (style === "minutes" ? 60 * value : value) % 60 !== 0;
    while (places <= MOST_PLACES && !hasPlaces(value, places)) places++;
    largest = Math.max(largest, Math.abs(value));
  }
  // Endless decimals show three digits of the largest, and at least one place.
  if (places > MOST_PLACES)
    places = Math.min(MOST_PLACES, Math.max(1, 2 - Math.floor(Math.log10(largest))));
  const clock = `mm${hasSeconds ? ":ss" : ""}`;
  const [moment, time, rounded] = [
    `ddd d mmm ${showsYear ? "yyyy " : ""}hh:${clock}`,
    `[h]:${clock}`,
    `0.${"0".repeat(places)}`,
  ];
  return (step) => {
    const value = at(step);
    if (typeof value === "string") return value;
    if (style === "moment") return { value: serialOfSeconds(value), format: moment };
    if (style) return timeCell(style === "minutes" ? 60 * value : value, time);
    return places > 0 ? { value, format: rounded } : value;
  };
}

/** About how many characters a cell shows. */
export function shownLength(cell: Cell): number {
  if (typeof cell !== "object") return displayWidth(String(cell));
  const { value, format } = cell;
  const shown = format.split(";")[0].replace(/\[(\$[^\]]*|local)\]|["\\]|General/g, "");
  const digits = format.includes("General") ? String(value) : grouped(Math.round(value));
  if (formatKind(value, format) === "number")
    return (
      shown.replace(/^[#,]*0+/, "").length +
      Math.max(digits.length, /^0*/.exec(shown)?.[0].length ?? 0)
    );
  // A name such as "September" is longer than its code.
  return shown.length + 1 + 5 * (shown.match(/dddd|mmmm/g)?.length ?? 0);
}

/** Text becomes a number or a time where it was read as one, or where nothing is lost: "007" stays text. */
function typed(text: string, sheet: OwnSheet, row: number, index: number): Cell | undefined {
  const { table, read, names, extras, decimal } = sheet;
  const chosen = read.find((each) => each.index === index);
  const profile = chosen ?? table.profiles[index];
  const { readings } = profile;
  if (!readings || readings.forms[row] < Form.Number) return undefined;
  const value = amountWith(decimal, readings.forms[row], readings.amounts[row]);
  // A job that is left out may have a number that was never read.
  if (!Number.isFinite(value)) return undefined;
  if (chosen) {
    const unit = readings.units[row];
    if (!isDuration(readings.forms[row]))
      return unit ? { value, format: `General" ${unit.symbol}"` } : value;
    const seconds = secondsAt(table, chosen, row);
    return timeCell(seconds, profile.headerUnit === MINUTES_SECONDS ? "[mm]:ss" : undefined);
  }
  const hasTypes = table.grid.kind === "workbook" || table.grid.kind === "json";
  const isPlain = /^-?(0|[1-9]\d*)([.,]\d+)?$/.test(text) && text.length <= MOST_EXACT_DIGITS;
  const isSame =
    profile === names || profile === extras.priority[0]
      ? String(value) === text
      : !text.includes(decimal === "." ? "," : ".");
  return !hasTypes && isPlain && isSame ? value : undefined;
}

/** A saved filter or order of priorities must find the same text again. */
function goesByText({ filters, extras, options }: OwnSheet, index: number): boolean {
  return (
    filters.some(({ column }) => column.index === index) ||
    (!!options.priorityOrder && extras.priority[0].index === index)
  );
}

function timeCell(seconds: number, format = seconds % 60 === 0 ? "[h]:mm" : "[h]:mm:ss"): Cell {
  return { value: seconds / SECONDS_A_DAY, format };
}

function hasPlaces(value: number, most: number): boolean {
  return Number.isInteger(value) || Math.round(value * 10 ** most) / 10 ** most === value;
}
