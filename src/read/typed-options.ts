// A changeover's start, end and rates as they were typed, on the command line or in the page.

import { InputError, type Note } from "../base/input-error.js";
import type { SequenceOptions } from "../models/changeover.js";
import { MILLION, toMillionths } from "../models/decimals.js";
import { parseDuration } from "../values/durations.js";
import { parseNumber } from "../values/numbers.js";
import { quoted, type TimeUnit } from "../values/text.js";
import { ROUNDED, RULES } from "./jobs/values.js";

export type SequenceField = "start" | "end" | "up" | "down";
export type TypedOptions = { [field in SequenceField]?: string | undefined } & {
  cycle?: boolean | undefined;
};

interface Context {
  /** What the user calls a field. */
  label(field: SequenceField): string;
  /** The unit of the file's states, if they are durations. */
  unit?: TimeUnit | undefined;
  notes: Note[];
}

export function readSequenceOptions(
  typed: TypedOptions,
  { label, unit, notes }: Context,
): SequenceOptions {
  const read = (field: SequenceField): number | undefined => {
    const text = typed[field];
    if (text === undefined) return undefined;
    const isRate = field === "up" || field === "down";
    const rule = isRate ? RULES.rate : RULES.changeover;
    const readings = [parseNumber(text, "."), parseNumber(text, ",")];
    const duration = unit && !isRate && parseDuration(text.trim());
    if (duration) readings.push(duration.seconds / (unit === "minutes" ? 60 : 1));
    const [value = Number.NaN, other] = readings.filter((reading) => !Number.isNaN(reading));
    if (other !== undefined && text.includes(",")) {
      throw new InputError(
        `${label(field)}: ${quoted(text)} could be ${value} or ${other}. Write it as one of these.`,
      );
    }
    if (!rule.accepts(value)) {
      throw new InputError(
        `${label(field)}: found ${text ? quoted(text) : "nothing"}; expected ${rule.expected}.`,
      );
    }
    if (toMillionths(value) / MILLION !== value) notes.push(ROUNDED);
    return value;
  };
  const rates = { up: read("up"), down: read("down") };
  if (typed.cycle) return { ...rates, cycle: true };
  return { ...rates, start: read("start") as number, end: read("end") };
}
