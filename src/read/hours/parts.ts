// The text of the working hours as its parts, each with days and times.

import type { InputError } from "../../base/input-error.js";
import { type Span, without } from "../../schedule/working-hours.js";
import { SECONDS_A_DAY } from "../../values/dates.js";
import { LETTERS } from "../../values/letters.js";
import { halfWidth, quoted } from "../../values/text.js";
import { isPhrase } from "../../values/vocabulary.js";
import { readTimeOfDay } from "../../values/written-dates.js";

const NOON = SECONDS_A_DAY / 2;
export const EXAMPLE = 'such as "Mon-Fri 06:00-22:00" or "2026-12-25 off"';

const DATE = String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)|\d\d?[-/.]\d\d?[-/.]\d{4}`;
const TIME = String.raw`\d+(?:[:.h]\d+)?(?: ?(?:[ap]\.?m\.?|h|uhr)(?![a-z]))?`;
const DAY = `${DATE}|[${LETTERS}]+(?:-feira)?\\.?`;
/** A day or a time, or a range of them, after any comma. */
const ITEM = new RegExp(`[\\s,:/&、]*(?:(${DAY})(?: ?- ?(${DAY}))?|(${TIME}) ?- ?(${TIME}))`, "iy");

export interface Part {
  text: string;
  /** The first and last of each range. */
  days: [string, string][];
  times: Span[];
  /** The same, as they were written. */
  written: [opens: string, closes: string][];
  isOff: boolean;
  /** Its times are open beside the others. */
  isExtra: boolean;
}

export type Fault = (part: string, problem: string) => InputError;

export const lengthOf = (spans: Span[]): number =>
  spans.reduce((sum, [from, until]) => sum + until - from, 0);

/** Adds a time to a part. */
export function withTime(part: Part, opens: string, closes: string, fault: Fault): void {
  part.times.push(spanOf(opens, closes, part.times.at(-1), part.text, fault));
  part.written.push([opens, closes]);
}

/** Usually one, but a comma may stand for the semicolon. */
export function partsIn(written: string, fault: Fault): Part[] {
  const text = halfWidth(written)
    .replace(/\s+/g, " ")
    .replace(/(?<![\d/.:-])24 ?[/x×] ?7(?![\d/.:-])/i, "00:00-24:00")
    .replace(/[‐-―−~〜]|\.\.+| (to|bis|a|à|till|until|tot) /gi, "-")
    .replace(/ (and|und|y|et) /gi, ",")
    .replace(/[,. ]+$/, "");
  const parts: Part[] = [];
  const items = new RegExp(ITEM);
  while (items.lastIndex < text.length) {
    const [item, first, last = first, opens, closes] = items.exec(text) ?? [];
    if (!item) throw fault(written, `cannot be read. Give days and then times, ${EXAMPLE}.`);
    const word = item.replace(/^[\s,:]+/, "");
    const isOff = !!first && isPhrase(word, "off");
    const isExtra = !!first && isPhrase(word, "extra");
    let part = parts.at(-1);
    if (!part || (first && !isOff && !isExtra && (part.isOff || part.times.length > 0))) {
      part = { text: written, days: [], times: [], written: [], isOff: false, isExtra: false };
      parts.push(part);
    }
    if (isOff) part.isOff = true;
    else if (isExtra) part.isExtra = true;
    else if (!first) withTime(part, opens, closes, fault);
    else if (!isPhrase(first, "daily")) part.days.push([first, last]);
  }
  // In "06:00-22:00, 12:00-12:30 off", the first times would be closed too.
  if (
    parts.some(
      ({ isOff, times }) =>
        isOff &&
        times.some((span, at) => lengthOf(without([span], times.slice(0, at))) < lengthOf([span])),
    )
  )
    throw fault(
      written,
      'has times within each other. Put a semicolon before the times that are "off".',
    );
  if (parts.some(({ isExtra, isOff, times }) => isExtra && (isOff || times.length === 0)))
    throw fault(written, 'needs its times before "extra", as in "2026-03-04 22:00-24:00 extra".');
  if (parts.length > 0 && parts.every(({ isOff, times }) => isOff || times.length > 0))
    return parts;
  throw fault(written, `needs either times or "off" after its days, ${EXAMPLE}.`);
}

function spanOf(
  opens: string,
  closes: string,
  before: Span | undefined,
  part: string,
  fault: Fault,
): Span {
  const [from, until] = [opens, closes].map(readTimeOfDay);
  if (!(from < SECONDS_A_DAY && until >= 0))
    throw fault(
      part,
      `has ${quoted(until >= 0 ? opens : closes)}, at which no work can ${until >= 0 ? "begin" : "end"}. A day runs from 00:00 to 24:00.`,
    );
  // "9-5" is no night shift, and "1-5pm" does not begin at one in the morning.
  const isUnsaid = (time: string): boolean => /^([1-9]([:.]\d\d)?|1\d)$/.test(time);
  const isShort = until <= from && from <= NOON && isUnsaid(closes);
  // Nor does "8:00-12:00, 1:00-5:00" go on at night.
  const isAfterMorning =
    !!before && before[0] < NOON && from < before[1] && from + NOON >= before[1] && until <= NOON;
  const isUnpadded = (time: string): boolean => /^[1-9]\d?([:.]\d\d)?$/.test(time);
  const isAfternoon = isAfterMorning && isUnsaid(opens) && isUnpadded(closes);
  if (isShort || isAfternoon || (/p/i.test(closes) && isUnsaid(opens) && from + NOON < until))
    throw fault(part, 'may be meant on a 12-hour clock. Write it as in "09:00-17:00".');
  return [from, until > from ? until : until + SECONDS_A_DAY];
}
