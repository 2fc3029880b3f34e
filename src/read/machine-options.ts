// An oven's ends and rates as they were typed, on the command line or in the page.

import { InputError, type Note } from "../base/input-error.js";
import type { Labels, OptionName, Options } from "../base/options.js";
import { MILLION, toMillionths } from "../models/decimals.js";
import type { SequenceOptions } from "../models/oven.js";
import { MAX_BANDS, type Speed } from "../models/tariff.js";
import { parseDuration } from "../values/durations.js";
import { parseNumber } from "../values/numbers.js";
import { quoted, type TimeUnit } from "../values/text.js";
import type { Jobs } from "./jobs/jobs.js";
import { RANGES, type Range, ROUNDED } from "./jobs/values.js";

type Reader = (text: string, label: string, range: Range) => number;

export function readSequenceOptions(
  typed: Options,
  label: Labels,
  { clock, durations }: Jobs,
): { options: SequenceOptions; notes: Note[] } {
  const notes: Note[] = [];
  const read: Reader = (text, name, range) => {
    const value = readNumber(text, name, range, range === RANGES.changeover ? clock : undefined);
    if (toMillionths(value) / MILLION !== value) notes.push(ROUNDED);
    return value;
  };
  const field = (name: "start" | "end" | "up" | "down", range: Range): number | undefined =>
    typed[name] === undefined ? undefined : read(typed[name], label(name), range);

  const isTimed = !!(typed.upSpeed ?? typed.downSpeed);
  const [upSpeed, downSpeed] = (["up", "down"] as const).map((direction) => {
    const name = `${direction}Speed` as const;
    const both = `${label(name)} ${typed[name] ? "and" : "or"} ${label(direction)}`;
    if (typed[name] && typed[direction] !== undefined) {
      throw new InputError(`${both} are both given. A direction has a speed or a cost: keep one.`);
    }
    if (!typed[name] && typed[direction] === undefined) {
      if (isTimed)
        throw new InputError(
          `one direction has a speed, so the other must be given too. Add ${both}.`,
        );
      if (durations)
        notes.push({
          text: `Each unit ${direction} counts as a minute. For another pace, give ${label(name)}.`,
          isWarning: true,
        });
    }
    return typed[name] && readSpeed(typed[name], label(name), read);
  });
  const rates = {
    up: field("up", RANGES.rate),
    down: field("down", RANGES.rate),
    upSpeed,
    downSpeed,
  };
  if (typed.cycle) return { options: { ...rates, cycle: true }, notes };
  const ends = {
    start: field("start", RANGES.changeover) as number,
    end: field("end", RANGES.changeover),
  };
  return { options: { ...rates, ...ends }, notes };
}

/** Checks one of an oven's figures by itself, as it would be among the others. */
export function requireFigure(name: OptionName, texts: string[]): void {
  const read: Reader = (text, label, range) =>
    readNumber(text, label, range, range === RANGES.changeover ? "seconds" : undefined);
  if (name === "upSpeed" || name === "downSpeed") readSpeed(texts, "", read);
  else
    read(texts.join(" "), "", name === "up" || name === "down" ? RANGES.rate : RANGES.changeover);
}

function readSpeed(texts: string[], label: string, read: Reader): Speed {
  if (texts.length > MAX_BANDS) {
    throw new InputError(
      `${label}: found ${texts.length} bands; the limit is ${MAX_BANDS}. Merge some.`,
    );
  }
  let below = -Infinity;
  return texts.map((text, index) => {
    const [, speed, edge] = /^([^@]*)(?:@(.*))?$/s.exec(text) ?? [];
    if (index === 0 && edge === undefined) return { speed: read(speed, label, RANGES.speed) };
    if (index === 0 || edge === undefined) {
      throw new InputError(
        `${label}: found ${quoted(text)} as band ${index + 1}. Give the lowest band's speed alone, and then each other with the state where it begins, such as 2@300.`,
      );
    }
    const from = read(edge, `${label}, band ${index + 1}`, RANGES.changeover);
    if (toMillionths(from) <= below) {
      throw new InputError(
        `${label}: the band from ${from} comes after the one from ${below / MILLION}. Give the bands in rising order.`,
      );
    }
    below = toMillionths(from);
    return { from, speed: read(speed, `${label}, band ${index + 1}`, RANGES.speed) };
  });
}

/** `clock` is the unit of the file's states, where those are durations. */
function readNumber(text: string, label: string, range: Range, clock?: TimeUnit): number {
  const readings = [parseNumber(text, "."), parseNumber(text, ",")];
  const duration = clock && parseDuration(text.trim());
  if (duration) readings.push(duration.seconds / (clock === "minutes" ? 60 : 1));
  const [value = Number.NaN, other] = readings.filter((reading) => !Number.isNaN(reading));
  if (other !== undefined && text.includes(",")) {
    throw new InputError(
      `${label}: ${quoted(text)} could be ${value} or ${other}. Write it as one of these.`,
    );
  }
  if (range.accepts(value)) return value;
  throw new InputError(
    `${label}: found ${text ? quoted(text) : "nothing"}; expected ${range.expected}.`,
  );
}
