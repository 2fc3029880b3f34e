// A solved problem, described once for every way of writing it out.

import type { ModelName } from "../base/model-names.js";
import type { Options } from "../base/options.js";
import type { Choice } from "../models/choice.js";
import { type Amount, decimalText, nearestNumber } from "../models/decimals.js";
import { type Jobs, nameOf } from "../read/jobs/jobs.js";
import type { AddedTitle } from "../read/table/added-columns.js";
import type { Lateness } from "../schedule/lateness.js";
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
export interface Timeline {
  clock: Clock;
  /** When its changeover or its first set-up does. */
  begins(step: number): number;
  start(step: number): number;
  finish(step: number): number;
  end: number;
  /** When the day on which its job starts begins, in seconds from 1970. */
  dayOf(step: number): number;
  /** Where work stops at closing: the steps whose job it interrupts. */
  paused: Int32Array | undefined;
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
}

export type Chosen = Omit<Choice<unknown>, "sequenced"> & {
  /** With priorities: the best total in any order. */
  unbound: Amount | undefined;
};

/** What is known of a planner's order. */
export interface Verdict {
  late: Late | undefined;
  /** With due dates: whether no order is better, and a sentence that says so or not. */
  claim: { isProved: boolean; text: string } | undefined;
  /** What the order saves, and what priorities and due dates cost, in one line. */
  comparison: string;
}

export interface Report extends Partial<Verdict> {
  model: ModelName;
  jobs: Jobs;
  /** The settings that it was solved with. */
  options?: Options;
  order: Int32Array;
  /** Headers for the two values, where the input had none. */
  valueTitles: [string, string];
  /** The columns added to the user's own rows. */
  added: Column<AddedTitle>[];
  /** The table for people. It may have a step more than there are jobs. */
  shown: Column[];
  steps: number;
  /** Its table is a saved plan, whose layout must not change. */
  isPlan?: boolean;
  timeline?: Timeline | undefined;
  /** With a timetable: when the job at a step starts, as "on Mon 2 Mar 06:00" or "at 45 min". */
  startText?: ((step: number) => string) | undefined;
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

/** The total, then that of the order as listed and the saving, and the best without priorities or due dates. */
export function totalsOf(
  title: string,
  {
    best,
    listed,
    isListedAllowed = true,
    unbound,
    due,
  }: Pick<Chosen, "best" | "listed"> & Partial<Chosen>,
  unit = "",
  style?: Style,
): Total[] {
  const amounts: Record<string, Amount> = {
    [title]: best,
    ...(isListedAllowed && { "As listed": listed, Saving: savingOf(listed, best) }),
    ...(unbound && { "Without priorities": unbound }),
    ...(due && { "Without due dates": due.without }),
  };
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
