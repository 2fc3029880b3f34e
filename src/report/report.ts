// A plan, described once for every way of writing it out.

import type { Note } from "../base/input-error.js";
import type { ModelName } from "../base/model-names.js";
import type { Options } from "../base/options.js";
import { type Amount, decimalText, nearestNumber } from "../models/decimals.js";
import { type Jobs, nameOf } from "../read/jobs/jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import type { Lateness } from "../schedule/lateness.js";
import type { Timetable } from "../schedule/timetable.js";
import { dateText } from "../values/dates.js";
import { grouped, type TimeUnit, valueText } from "../values/text.js";
import type { Clock } from "./clock.js";

/** Numbers that are durations, in this unit, or else wall-clock times, in seconds from 1970. */
export type Style = TimeUnit | "moment";

export interface Column<Title = string> {
  title: Title;
  /** `day` is when the day begins that the step stands under, where that is not its own. */
  at(step: number, day?: number): number | string;
  isText?: boolean;
  /** It names a run of steps, and is shown only at the first. */
  isGrouping?: boolean;
  /** A workbook hides it, since another column says the same to people. */
  isForPrograms?: boolean;
  style?: Style | undefined;
}

export interface Total {
  title: string;
  value: number;
  style?: Style | undefined;
}

/** A JSON array that is made as it is written. */
export interface LazyList {
  length: number;
  item(index: number): unknown;
}

export type JsonValue = number | string | Amount | Int32Array | LazyList | undefined;

/** When each step happens, as times for its clock. */
export interface Timeline extends Pick<Timetable, "start" | "finish" | "end" | "paused"> {
  clock: Clock;
  /** When its changeover or its first set-up does. */
  begins(step: number): number;
  /** When the day on which its job starts begins, in seconds from 1970. */
  dayOf(step: number): number;
}

/** What one concern, such as the clock, adds to a report. */
export interface Parts {
  added?: Column<AddedTitle>[];
  shown?: Column[];
  totals?: Total[];
  json?: Record<string, JsonValue>;
}

/** By the clock, in seconds. */
export interface Late extends Lateness {
  /** How many jobs are late, and then what more there is to say. */
  remarks: string[];
  /** The one of those that counts them by a soft priority. */
  byClass: string | undefined;
}

export interface Report {
  model: ModelName;
  jobs: Jobs;
  /** The settings that it was solved with. */
  options?: Options;
  notes: Note[];
  order: Int32Array;
  /** The columns added to the user's own rows. */
  added: Column<AddedTitle>[];
  /** The table for people. It may have a step more than there are jobs. */
  shown: Column[];
  steps: number;
  /** Its table is a saved plan, whose layout must not change. */
  isPlan?: boolean;
  /** How many leading steps there are before the order keeps the priorities. */
  outranking?: number;
  timeline?: Timeline | undefined;
  /** With a timetable: how long after the beginning a step's job starts, as "45 min". */
  startText?: ((step: number) => string) | undefined;
  late?: Late | undefined;
  /** With due dates or kept steps: whether a better order may exist. */
  claim?: string | undefined;
  /** "The best order", where that is known. */
  orderTitle: string;
  /** What a planner's order saves, and what priorities and due dates cost, in one line. */
  comparison?: string;
  headline: string;
  /** Sentences under the headline. They may take work, so they are made on demand. */
  remarks(): string[];
  /** The same as numbers. */
  totals(): Total[];
  json(): Record<string, JsonValue>;
}

export const STEP: Column<AddedTitle> = { title: "step", at: (step) => step + 1 };

export function columnText(column: Column, step: number, day?: number): string {
  const value = column.at(step, day);
  if (typeof value === "string") return value;
  return column.style === "moment" ? dateText(value) : valueText(value, column.style);
}

export function namesInOrder(jobs: Jobs, order: Int32Array): LazyList | undefined {
  if (!jobs.sheet?.names) return undefined;
  return { length: order.length, item: (step) => nameOf(jobs, order[step]) };
}

export function amountText(amount: Amount, unit?: TimeUnit): string {
  return unit ? valueText(nearestNumber(amount), unit) : grouped(decimalText(amount));
}

export function savingOf(listed: Amount, best: Amount): Amount {
  return { units: listed.units - best.units, per: best.per };
}

export function savingTotals(listed: Amount, best: Amount): Record<string, Amount> {
  return { "As listed": listed, Saving: savingOf(listed, best) };
}

export function totalsOf(amounts: Record<string, Amount>, unit = "", style?: Style): Total[] {
  return Object.entries(amounts).map(([name, amount]) => ({
    title: unit ? `${name} (${unit.trim()})` : name,
    value: nearestNumber(amount),
    style,
  }));
}

export function savingRemark(
  listed: Amount,
  best: Amount,
  show: (amount: Amount) => string,
): string {
  const saving = savingOf(listed, best);
  if (saving.units === 0n) return "The order as listed is already as good as any.";
  const tenths = Number((2000n * saving.units + listed.units) / (2n * listed.units));
  let percent = `${tenths / 10}%`;
  if (tenths === 0) percent = "under 0.1%";
  if (tenths === 1000 && best.units > 0n) percent = "over 99.9%";
  return `The order as listed comes to ${show(listed)}, so this one saves ${show(saving)} (${percent}).`;
}
