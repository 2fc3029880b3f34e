// Durations as people and programs write them: 1:10, 1:10:00, "1h 10m", "0 days 01:10:00", PT1H10M.

import { SECONDS_A_DAY } from "./dates.js";

export interface Duration {
  seconds: number;
  /** Two parts are read as h:mm, though a header may say that they are mm:ss. */
  notation: "two parts" | "three parts" | "words";
}

const CLOCK =
  /^(-?)(?:(\d+) ?d(?:ays?)?,? )?(\d+):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?: ?h(?:rs?)?)?$/i;

const part = (unit: string): string => `(?:(\\d+(?:[.,]\\d\\d?)?) ?(?:${unit}),? ?)?`;
const WORDS = new RegExp(
  `^${part("d|days?")}${part("h|hrs?|hours?|horas?")}${part("m|mins?|minut[eo]s?")}${part("s|secs?|seconds?|seg")}$`,
  "i",
);
const ISO =
  /^-?P(?=T?\d)(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:[.,]\d+)?)S)?|(?<=D))$/;
const PART_SECONDS = [SECONDS_A_DAY, 3600, 60, 1];

export function parseDuration(text: string): Duration | undefined {
  const clock = CLOCK.exec(text);
  if (clock) {
    const [, sign, days, hours, minutes, seconds, fraction = "0"] = clock;
    const whole = secondsOf([days, hours, minutes, seconds]);
    const notation = seconds ? "three parts" : days ? "words" : "two parts";
    return { seconds: Number(`${sign}${whole}.${fraction}`), notation };
  }
  const iso = ISO.exec(text);
  const parts = (iso ?? WORDS.exec(text.replace(/(\d ?h ?\d\d)$/i, "$1m")))?.slice(1) ?? [];
  // One part alone, as in "1.5 h", is a number with its unit.
  if (!iso && parts.filter(Boolean).length < 2) return undefined;
  return { seconds: (text[0] === "-" ? -1 : 1) * secondsOf(parts), notation: "words" };
}

function secondsOf(parts: (string | undefined)[]): number {
  const sum = parts.reduce(
    (seconds, part = "0", index) => seconds + Number(part.replace(",", ".")) * PART_SECONDS[index],
    0,
  );
  return Math.round(sum * 1e6) / 1e6;
}
