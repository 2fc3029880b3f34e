// Which jobs run before which: a column of priorities or due days, and the jobs that are put first or last.

import { InputError, type Note } from "../../base/input-error.js";
import { looksNumeric } from "../../values/meaning.js";
import { listed, quoted } from "../../values/text.js";
import { isEmptyDate, readDay } from "../../values/written-dates.js";
import { byDay } from "../column/days.js";
import type { PriorityColumn, Ranking, Value } from "../column/distinct.js";
import { distinctValues } from "../column/distinct.js";
import type { Pins } from "../jobs/choice.js";
import { cellPlace } from "../jobs/values.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { RANKERS } from "./rankers.js";

/** Beyond the count of any column's values, so blanks run after those. */
const FAR = 2 ** 30;
const MOST_NAMED = 8;

export interface Priorities {
  /** For each job, by the column. Lower runs first. */
  ranks: Float64Array;
  column: Profile | undefined;
  /** Where that holds dates: when each job's day begins, in seconds from 1970. NaN for a blank. */
  days: Float64Array | undefined;
  pins: Pins;
  /** Where an order was given: its values. */
  order?: string[] | undefined;
}

/** "1.0" and "1" are one value, and so are "High" and "high". */
const keyOf = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/^(\d+)[.,]0+$/, "$1");

export function readPriorities(
  table: Table,
  profile: Profile | undefined,
  pins: Pins,
  options: PriorityColumn["options"],
): { priorities?: Priorities; notes: Note[] } {
  if (!profile && options.priorityOrder) {
    throw new InputError("an order of priorities is given, but not their column.", {
      setting: "priority",
    });
  }
  if (!profile && pins.size === 0) return { notes: [] };
  const { notes, ...ranked } = profile
    ? rankJobs(table, profile, options)
    : { ranks: new Float64Array(table.jobs.length), days: undefined, notes: [] };
  return { priorities: { ...ranked, column: profile, pins }, notes };
}

function rankJobs(
  table: Table,
  profile: Profile,
  options: PriorityColumn["options"],
): Pick<Priorities, "ranks" | "days" | "order"> & { notes: Note[] } {
  const { column, valueOfJob } = distinctValues(table, profile, options);
  const { values } = column;
  const { priorityOrder } = options;
  const ranking = priorityOrder ? inGivenOrder(column, priorityOrder) : rankValues(column);
  const days = priorityOrder ? dueDays(column) : ranking.areDays ? ranking.ranks : undefined;
  const sorted = [...new Set(ranking.ranks)]
    .filter((rank) => rank < Infinity)
    .sort((a, b) => a - b);
  const places = new Map(sorted.map((rank, place) => [rank, place]));
  const texts: string[] = [];
  ranking.ranks.forEach((rank, at) => {
    if (rank < Infinity) texts[places.get(rank) ?? 0] ??= values[at].text;
  });
  const isAsTyped = texts.every((text) =>
    priorityOrder?.some((each) => keyOf(each) === keyOf(text)),
  );
  return {
    ranks: Float64Array.from(valueOfJob, (at) => places.get(ranking.ranks[at]) ?? FAR),
    days:
      days &&
      Float64Array.from(valueOfJob, (at) =>
        Math.abs(days[at]) < Infinity ? days[at] : Number.NaN,
      ),
    order: priorityOrder && (isAsTyped ? priorityOrder : texts),
    notes: [
      ...(ranking.notes ?? []),
      ...(isAsTyped || texts.length < 2 ? [] : [orderNote(profile, texts, options.softPriority)]),
    ],
  };
}

/** With their order given, dates still say what is late. */
function dueDays(column: PriorityColumn): number[] | undefined {
  const ranking = readDay(column.values[0]?.text ?? "")?.hasYear ? byDay(column) : undefined;
  if (typeof ranking !== "object") return undefined;
  return ranking.ranks.map((day, at) => (isEmptyDate(column.values[at].text) ? Infinity : day));
}

function rankValues(column: PriorityColumn): Ranking {
  if (column.values.length === 0) return { ranks: [] };
  let doubt: string | undefined;
  for (const { rank } of RANKERS) {
    const ranking = rank(column);
    if (typeof ranking === "object") return ranking;
    doubt = ranking;
    if (doubt) break;
  }
  const unranked = spellings(column.values);
  // A lone value has only one order.
  if (unranked.length === 1 && !looksNumeric(unranked[0]))
    return { ranks: column.values.map(() => 0) };
  const found = doubt ? undefined : oddOneOut(column);
  const message = found
    ? `${found} Correct it, or else say in which order these run.`
    : `${describe([column.profile])} ${doubt ?? "holds values whose order is not known"}. In which order do they run?`;
  throw new InputError(message, { setting: "priorityOrder", unranked });
}

/** Each value once, as it is first spelled. */
function spellings(values: Value[]): string[] {
  const firsts = new Map<string, string>();
  for (const { text } of values) if (!firsts.has(keyOf(text))) firsts.set(keyOf(text), text);
  return [...firsts.values()];
}

/** Where most values are dates or numbers, the first that is not. */
function oddOneOut({ table, profile, values, options }: PriorityColumn): string | undefined {
  const otherMark = options.decimal === "." ? /^\d+,\d\d?$/ : /^\d+\.\d\d?$/;
  const kinds = {
    "a date with its year": (text: string) => !!readDay(text)?.hasYear,
    "a number": (text: string) => looksNumeric(text) && !otherMark.test(text),
  };
  for (const [kind, fits] of Object.entries(kinds)) {
    const odd = values.filter(({ text }) => !fits(text));
    if (odd.length > 0 && 2 * odd.length <= values.length)
      return `${cellPlace(table, odd[0].row, profile)}: found ${quoted(odd[0].text)}; expected ${kind}, like the others, or nothing.`;
  }
  return undefined;
}

/** The order lists values, or else their numbers in the question. */
function inGivenOrder({ table, profile, values }: PriorityColumn, given: string[]): Ranking {
  const known = spellings(values);
  const keys = new Set(known.map(keyOf));
  const isByNumber =
    known.length > 0 &&
    given.every((each) => /^\d+$/.test(each) && known[Number(each) - 1]) &&
    !given.some((each) => keys.has(each));
  const places = new Map<string, number>();
  for (const value of isByNumber
    ? given.map((each) => known[Number(each) - 1])
    : given.filter(keyOf)) {
    if (places.has(keyOf(value)))
      throw new InputError(`${quoted(value)} stands twice in the order of priorities. Remove one.`);
    places.set(keyOf(value), places.size);
  }
  const missing = values.filter(({ text }) => !places.has(keyOf(text)));
  if (missing.length > 0) {
    throw new InputError(
      `${cellPlace(table, missing[0].row, profile)}: the order of priorities lacks ${listed(spellings(missing).map(quoted))}. In which order do they all run?`,
      { setting: "priorityOrder", unranked: known },
    );
  }
  return { ranks: values.map(({ text }) => places.get(keyOf(text)) ?? 0) };
}

function orderNote(profile: Profile, texts: string[], isSoft: boolean | undefined): Note {
  const shown =
    texts.length > MOST_NAMED
      ? `${texts.slice(0, 3).map(quoted).join(", ")} and so on to ${quoted(texts[texts.length - 1])}`
      : texts.map(quoted).join(", ");
  const means = isSoft ? "being on time matters" : "jobs run";
  return { text: `By ${describe([profile])}, ${means} in the order ${shown}.` };
}
