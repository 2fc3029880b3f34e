// A solved problem, described once for every way of writing it out.

import { type Decimal, decimalText, nearestNumber } from "../models/decimals.js";
import { type Jobs, nameOf } from "../read/jobs/jobs.js";
import { grouped, type TimeUnit, valueText } from "../values/text.js";

export interface Column {
  title: string;
  at(step: number): number | string;
  isText?: boolean;
  /** Its numbers are durations in this unit. */
  unit?: TimeUnit | undefined;
}

/** A JSON array that is made as it is written. */
export interface LazyList {
  length: number;
  item(index: number): unknown;
}

export type JsonValue = number | string | Decimal | Int32Array | LazyList | undefined;

export interface Report {
  jobs: Jobs;
  order: Int32Array;
  /** Headers for the two values, where the input had none. */
  valueTitles: [string, string];
  /** The columns added to the user's own rows. */
  added: Column[];
  /** The table for people. It may have a step more than there are jobs. */
  shown: Column[];
  steps: number;
  headline: string;
  /** Sentences under the headline. They may take work, so they are made on demand. */
  remarks(): string[];
  json(): Record<string, JsonValue>;
}

export const STEP: Column = { title: "step", at: (step) => step + 1 };

export function columnText(column: Column, step: number): string {
  const value = column.at(step);
  return typeof value === "string" ? value : valueText(value, column.unit);
}

/** A planner's job goes by its name, or else by its place in the file, from 1. */
export function jobLabel(jobs: Jobs, job: number): string {
  return nameOf(jobs, job) || `Job ${job + 1}`;
}

export function namesInOrder(jobs: Jobs, order: Int32Array): LazyList | undefined {
  if (jobs.sheet?.nameColumn === undefined) return undefined;
  return { length: order.length, item: (step) => nameOf(jobs, order[step]) };
}

export function amountText(amount: Decimal, unit?: TimeUnit): string {
  return unit ? valueText(nearestNumber(amount), unit) : grouped(decimalText(amount));
}

export function savingOf(listed: Decimal, best: Decimal): Decimal {
  return { units: listed.units - best.units, places: best.places };
}

export function savingRemark(
  listed: Decimal,
  best: Decimal,
  show: (amount: Decimal) => string,
): string {
  const saving = savingOf(listed, best);
  if (saving.units === 0n) return "The order as listed is already as good as any.";
  const tenths = Number((2000n * saving.units + listed.units) / (2n * listed.units));
  let percent = `${tenths / 10}%`;
  if (tenths === 0) percent = "under 0.1%";
  if (tenths === 1000 && best.units > 0n) percent = "over 99.9%";
  return `The order as listed comes to ${show(listed)}, so this one saves ${show(saving)} (${percent}).`;
}
