// The ways to rank a priority column that gives no order. The first that fits all its values decides.

import { weekdayReadings } from "../../values/calendar-names.js";
import { weekdayOf } from "../../values/dates.js";
import { LETTER } from "../../values/letters.js";
import { amountWith, Form, isDuration, meaningOf } from "../../values/meaning.js";
import { listed, quoted } from "../../values/text.js";
import {
  type Concept,
  folded,
  isPhrase,
  says,
  withoutSigns,
  wordsOf,
} from "../../values/vocabulary.js";
import { DATE_ORDERS, readDay } from "../../values/written-dates.js";
import { byDay } from "../column/days.js";
import { agree, isNoDate, isUrgent, type Ranker, spanOf, type Value } from "../column/distinct.js";
import { requireOneNotation, secondsAt } from "../jobs/durations.js";
import { momentIn } from "../moment.js";
import { unitFor } from "../table/header-unit.js";
import { describe, withReadings } from "../table/profiles.js";

const WEEKS = 53;
/** The words for other parts of a year, and how many of them it has. */
const PERIODS: [word: RegExp, count: number][] = [
  [/^(q|qtr|quarter|quartal|t|trimestre)$/, 4],
  [/^(m|month|monat|mes|mois|mese)$/, 12],
];
const WRAPS = "may hold weeks, months or quarters that run into the next year";
/** D-3 comes before D-1, but P-1 before P-3. */
const COUNTDOWN = /^(d|j|t|day|tag) ?[-–−]/i;
/** 30032026 or 30,03. */
const DAY_AS_NUMBER = /^(\d\d?)(?:(\d\d)(20\d\d)|,(\d\d))$/;
/** Each from the most urgent down. */
const SCALES: Concept[][] = [
  ["urgent", "high", "normal", "low", "lowest"],
  ["yes", "no"],
];

const mayWrap = (numbers: number[], count = WEEKS): boolean =>
  numbers.every((each) => each >= 1 && each <= count) && spanOf(numbers) > count / 2;

function haveOtherOrderAsDays(values: Value[], ranks: number[]): boolean {
  if (!values.every(({ text }) => DAY_AS_NUMBER.test(text))) return false;
  const days = values.map(({ text }) => readDay(text.replace(DAY_AS_NUMBER, "$1.$2$4.$3")));
  return DATE_ORDERS.some((order) => {
    const asDays = days.map((day) => day?.readings[order] ?? Number.NaN);
    return asDays.every(Number.isFinite) && !agree(asDays, ranks);
  });
}

/** Times are compared in seconds, so "30 min" comes before "2 h". Any other unit must be that of all. */
const byAmount: Ranker = ({ table, profile, values, options }) => {
  if (
    values.some(({ row }) => meaningOf(table.grid.cells.at(row, profile.index)).form < Form.Number)
  )
    return undefined;
  const column = withReadings(table.grid, profile);
  const { forms, amounts, units } = column.readings;
  const scales = new Set<string | undefined>();
  const ranks = values.map(({ row }) => {
    const unit = unitFor("flowshop", units[row] ?? column.headerUnit);
    const isClock = isDuration(forms[row]);
    if (amounts[row] !== 0) scales.add(isClock || unit?.seconds ? "time" : unit?.symbol);
    if (isClock) return secondsAt(table, column, row);
    return amountWith(options.decimal, forms[row], amounts[row]) * (unit?.seconds ?? 1);
  });
  if (!ranks.every(Number.isFinite)) return undefined;
  if (scales.size > 1) return "holds values in different units";
  if (haveOtherOrderAsDays(values, ranks)) return "holds numbers that may be days";
  if (scales.has("time")) requireOneNotation(table, [column]);
  return says(wordsOf(profile.title), "week") && mayWrap(ranks) ? WRAPS : { ranks };
};

const byWeekday: Ranker = ({ values, others, options }) => {
  const texts = values.map(({ text }) => text);
  // "Ma" and "Do" are Dutch or Spanish, and a job that is left out may show which.
  const signs = others.map(({ text }) => text).filter((text) => weekdayReadings([text]).length > 0);
  const readings = [weekdayReadings([...texts, ...signs]), weekdayReadings(texts)]
    .find(({ length }) => length > 0)
    ?.map((days) => days.slice(0, texts.length));
  if (!readings) return undefined;
  const [ranks] = readings;
  if (!readings.every((days) => agree(days, ranks))) return "holds weekdays in no one language";
  const today = weekdayOf(momentIn(options.at ?? "", options.dates));
  const isSplit = ranks.some((day) => day < today) && ranks.some((day) => day >= today);
  return isSplit ? "holds weekdays, and some of them may be in the next week" : { ranks };
};

/** "KW 12", "W9" and "P1". Only a word for a week may follow the number, as in "12. KW". */
const byNumberedWord: Ranker = ({ values }) => {
  const parts = values.map(({ text }) => /^(|\D+|\d{4}\W?w)(\d{1,9})(\D*)$/i.exec(text));
  const frames = new Set(
    parts.map(
      (each) =>
        each &&
        [each[1], each[3]].map((side) => wordsOf(side.replace("#", "no ")).join(" ")).join("#"),
    ),
  );
  const [before, after] = [...frames][0]?.split("#") ?? [];
  if (frames.size > 1 || !(after ? says(wordsOf(after), "week") : before)) return undefined;
  const ranks = parts.map((each) => Number(each?.[2]));
  if (values.some(({ text }) => COUNTDOWN.test(text))) return "may count down";
  const count = PERIODS.find(([word]) => word.test(before))?.[1];
  return mayWrap(ranks, count) && !/^p(r|$)/.test(before) ? WRAPS : { ranks };
};

const byLetter: Ranker = ({ values }) =>
  values.every(({ text }) => /^[a-f]$/i.test(text))
    ? { ranks: values.map(({ text }) => text.toLowerCase().charCodeAt(0)) }
    : undefined;

const byLevel: Ranker = ({ values }) => {
  const words = values.map(({ text }) => withoutSigns(text));
  const ranks = SCALES.map((levels) =>
    words.map((word) => levels.findIndex((level) => isPhrase(word, level))),
  ).find((places) => !places.includes(-1));
  if (!ranks) return undefined;
  // "Critical" may outrank "Rush", or the other way round.
  if (new Set(values.filter(({ text }) => isUrgent(text)).map(({ text }) => folded(text))).size > 1)
    return "holds several words for what is urgent";
  // So may "High+" and "High".
  const signs = values.map(({ text }, at) =>
    text.replace(words[at], "").replace(/[\s.!]|\ufe0f/g, ""),
  );
  const isTied =
    signs.some((sign, at) => sign !== signs[ranks.indexOf(ranks[at])]) &&
    values.every(({ text }) => LETTER.test(text));
  return isTied ? "holds one level with different signs" : { ranks };
};

const byFlag: Ranker = ({ profile, values }) => {
  const words = wordsOf(profile.title);
  const isFlag =
    says(words, "urgent", "urgency") &&
    !says(words, "not") &&
    values.every(({ text }) => /^[01]([.,]0+)?$/.test(text));
  return isFlag ? { ranks: values.map(({ text }) => 1 - Number(text[0])) } : undefined;
};

/** The other values must be dates or weekdays. */
const byDayWithExceptions: Ranker = (column) => {
  const { table, profile, values } = column;
  const exceptionOf = ({ text, row }: Value): number | undefined => {
    if (isUrgent(text)) return -Infinity;
    return isNoDate(table.grid.cells.at(row, profile.index)) ? Infinity : undefined;
  };
  const fixed = values.map(exceptionOf);
  const rest = values.filter((_, at) => !fixed[at]);
  const empty = values.filter((_, at) => fixed[at] === Infinity);
  if (rest.length === values.length || rest.length + empty.length === 0) return undefined;
  const others = column.others.filter((each) => !exceptionOf(each));
  const days = { ...column, values: rest, others };
  const ranking = rest.length > 0 ? (byDay(days) ?? byWeekday(days)) : { ranks: [] };
  if (typeof ranking !== "object") return ranking;
  let next = 0;
  const text = `In ${describe([profile])}, ${listed(empty.map((each) => quoted(each.text)))} ${empty.length > 1 ? "are" : "is"} taken for no date, which runs last.`;
  return {
    ...ranking,
    ranks: fixed.map((rank) => rank ?? ranking.ranks[next++]),
    notes: [...(ranking.notes ?? []), ...(empty.length > 0 ? [{ text }] : [])],
  };
};

/** Each has its name in docs/priorities.md. */
export const RANKERS: { name: string; rank: Ranker }[] = [
  { name: "Days with ASAP or no date", rank: byDayWithExceptions },
  { name: "Dates", rank: byDay },
  { name: "A rush flag", rank: byFlag },
  { name: "Numbers", rank: byAmount },
  { name: "Weekdays", rank: byWeekday },
  { name: "A word and a number", rank: byNumberedWord },
  { name: "Letters", rank: byLetter },
  { name: "Levels", rank: byLevel },
];
