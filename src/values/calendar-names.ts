// The names of weekdays and months in our languages. Intl has them, but takes a while to load, so it is
// asked only when such a name may have been met.

import { FIRST_MONDAY, SECONDS_A_DAY } from "./dates.js";
import { FIRST_EAST_ASIAN, folded } from "./vocabulary.js";
import { LANGUAGES } from "./words.js";

const ENGLISH_MONTHS =
  "january february march april may june july august september october november december";

/** For each weekday from Monday, or each month, its spellings. */
type Names = string[][];

let weekdays: Names[] | undefined;
let months: Names[] | undefined;

const plain = (name: string): string => folded(name).replace(/[.()\s]/g, "");

function namesIn(language: string, moments: number[], forms: Intl.DateTimeFormatOptions[]): Names {
  const formats = forms.map(
    (form) => new Intl.DateTimeFormat(language, { ...form, timeZone: "UTC" }),
  );
  return moments.map((moment) =>
    formats.map((format) => plain(format.format(1000 * moment)).replace(/^\d+(de)?|\d+$/g, "")),
  );
}

/** The one whose name begins with this word. -1 where none does, or several. */
function placeOfStart(names: Names, word: string): number {
  const begun = names.map((spellings) => spellings.some((name) => name.startsWith(word)));
  return begun.indexOf(true) === begun.lastIndexOf(true) ? begun.indexOf(true) : -1;
}

/** From 1. Undefined for any other word. */
export function monthNamed(name: string): number | undefined {
  const word = plain(name);
  if (word.length < 3) return undefined;
  const english = ENGLISH_MONTHS.split(" ").findIndex((month) => month.startsWith(word));
  if (english >= 0) return english + 1;
  const moments = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month) / 1000);
  // Some languages bend a month's name after its day.
  const forms = [{ month: "long" }, { month: "long", day: "numeric" }, { month: "short" }] as const;
  months ??= LANGUAGES.map((language) => namesIn(language, moments, [...forms]));
  const places = new Set(months.map((names) => placeOfStart(names, word) + 1).filter(Boolean));
  return places.size === 1 ? [...places][0] : undefined;
}

/**
 * The words as weekdays, from Monday as 0, once for each language in which all of them are.
 * A language that spells them just so outranks one in which they only begin a name.
 */
export function weekdayReadings(names: string[]): number[][] {
  const moments = Array.from({ length: 7 }, (_, day) => FIRST_MONDAY + day * SECONDS_A_DAY);
  weekdays ??= LANGUAGES.map((language) =>
    namesIn(language, moments, [{ weekday: "long" }, { weekday: "short" }]),
  );
  const whole = (known: Names, word: string): number =>
    known.findIndex((spellings) => spellings.includes(word));
  const shortened = (known: Names, word: string): number => {
    if (whole(known, word) >= 0) return whole(known, word);
    const isTelling = word.length > 1 || word >= FIRST_EAST_ASIAN;
    return isTelling ? placeOfStart(known, word.replace(/^weds$/, "wed")) : -1;
  };
  const [exact, loose] = [whole, shortened].map((find) =>
    (weekdays ?? [])
      .map((known) => names.map((name) => find(known, plain(name))))
      .filter((days) => !days.includes(-1)),
  );
  return exact.length > 0 ? exact : loose;
}
