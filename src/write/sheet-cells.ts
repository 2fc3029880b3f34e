// Cells for a workbook. Text is written as text, never as a formula, and a number keeps its format.

import type { Cell as SheetCell } from "write-excel-file/universal";
import { InputError } from "../base/input-error.js";
import { secondsAt } from "../read/jobs/durations.js";
import type { Jobs, OwnSheet } from "../read/jobs/jobs.js";
import type { Column } from "../report/report.js";
import type { Steps } from "../report/steps.js";
import { type Cell, cellText } from "../values/cell.js";
import { SECONDS_A_DAY, serialOfSeconds } from "../values/dates.js";
import { amountWith, Form, isDuration } from "../values/meaning.js";
import { formatKind } from "../values/number-format.js";
import { displayWidth, grouped, quoted } from "../values/text.js";
import { MINUTES_SECONDS } from "../values/units.js";

const LONGEST_TEXT = 32_767;
const MOST_PLACES = 6;
const MOST_EXACT_DIGITS = 15;
/** What XML cannot hold or the library would drop, and whatever could come to look like the spelling of that. */
const UNWRITABLE = /_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\p{Cs}\p{NChar}\ufffd]/giu;

export function ownCell(cell: Cell, { sheet }: Jobs, job: number, column: number): SheetCell {
  if (typeof cell === "string") return (sheet && typed(cell, sheet, job, column)) ?? textCell(cell);
  if (typeof cell === "boolean") return cell;
  const { value, format } = typeof cell === "number" ? { value: cell, format: "General" } : cell;
  if (!Number.isFinite(value)) return cellText(cell);
  if (format !== "General") return { value, format };
  // What a formula left with endless decimals is shown rounded.
  return Number(value.toFixed(MOST_PLACES)) !== value && Math.abs(value) >= 1
    ? { value, format: "0.00" }
    : value;
}

/** Makes the cells of one of our columns. They share one format, which shows them rounded. */
export function cellMaker(
  { at, style }: Column,
  { from, until }: Steps,
): (step: number) => SheetCell {
  let [hasSeconds, places, largest] = [false, 0, 0];
  for (let step = from; step < until; step++) {
    const value = at(step);
    if (typeof value === "string") continue;
    hasSeconds ||= (style === "minutes" ? 60 * value : value) % 60 !== 0;
    while (places <= MOST_PLACES && Number(value.toFixed(places)) !== value) places++;
    largest = Math.max(largest, Math.abs(value));
  }
  // Endless decimals show three digits of the largest, and at least one place.
  if (places > MOST_PLACES)
    places = Math.min(MOST_PLACES, Math.max(1, 2 - Math.floor(Math.log10(largest))));
  const clock = `mm${hasSeconds ? ":ss" : ""}`;
  return (step) => {
    const value = at(step);
    if (typeof value === "string") return textCell(value);
    if (style === "moment")
      return { value: serialOfSeconds(value), format: `ddd d mmm hh:${clock}` };
    if (style) return timeCell(style === "minutes" ? 60 * value : value, `[h]:${clock}`);
    return places > 0 ? { value, format: `0.${"0".repeat(places)}` } : value;
  };
}

/** About how many characters a cell shows. */
export function shownLength(cell: SheetCell): number {
  if (typeof cell !== "object" || !cell) return displayWidth(String(cell ?? ""));
  const { value, format = "" } = cell as { value: number; format?: string };
  const shown = format.split(";")[0].replace(/\[\$[^\]]*\]|["\\]|General/g, "");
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
function typed(text: string, sheet: OwnSheet, job: number, index: number): SheetCell | undefined {
  const { table, read, names, decimal } = sheet;
  const chosen = read.find((each) => each.index === index);
  const profile = chosen ?? table.profiles[index];
  const { readings } = profile;
  const row = table.jobs[job];
  if (!readings || readings.forms[row] < Form.Number) return undefined;
  const value = amountWith(decimal, readings.forms[row], readings.amounts[row]);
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
    profile === names ? String(value) === text : !text.includes(decimal === "." ? "," : ".");
  return !hasTypes && isPlain && isSame ? value : undefined;
}

function timeCell(
  seconds: number,
  format = seconds % 60 === 0 ? "[h]:mm" : "[h]:mm:ss",
): SheetCell {
  return { value: seconds / SECONDS_A_DAY, format };
}

function textCell(text: string): SheetCell {
  return text === "" ? null : safeText(text);
}

/** A workbook spells a character that XML cannot hold as _x001B_. */
export function safeText(text: string): string {
  if (text.length > LONGEST_TEXT) {
    throw new InputError(
      `the text ${quoted(text)} is over the ${grouped(LONGEST_TEXT)} characters that a workbook's cell holds. Use CSV instead.`,
    );
  }
  // The library looks each text up in a plain object, where "constructor" is always found.
  if (text in Object.prototype) return `${text}\0`; // It drops the NUL as it writes.
  return text.replace(UNWRITABLE, (char) =>
    char.replace(
      /[\s\S]/g,
      (half) => `_x${half.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    ),
  );
}

/** XML can hold U+FFFD, and not every program knows the spelling that got it past the library. */
export function withReplacementCharacter(xml: string): string {
  return xml.replace(/_x[\dA-F]{4}_/g, (spelled) => (spelled === "_xFFFD_" ? "\ufffd" : spelled));
}
