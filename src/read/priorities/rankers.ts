// The ways to rank a priority column that gives no order. The first that fits all its values decides.

import { weekdayOf, weekdayReadings } from "../../values/calendar-names.js";
import { amountWith, Form, isDuration, meaningOf } from "../../values/meaning.js";
import { type Concept, folded, isPhrase, says, wordsOf } from "../../values/vocabulary.js";
import { requireOneNotation, secondsAt } from "../jobs/durations.js";
import { momentIn } from "../moment.js";
import { unitFor } from "../table/header-unit.js";
import { withReadings } from "../table/profiles.js";
import { agree, type Ranker, spanOf } from "./column.js";
import { byDay } from "./due-days.js";

const WEEKS = 53;
const WRAPS = "may hold weeks that run into the next year";
/** Each from the most urgent down. */
const SCALES: Concept[][] = [
  ["urgent", "high", "normal", "low", "lowest"],
  ["yes", "no"],
];

const mayWrap = (weeks: number[]): boolean =>
  weeks.every((week) => week >= 1 && week <= WEEKS) && spanOf(weeks) > WEEKS / 2;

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
  return mayWrap(ranks) && !/^p(r|$)/.test(before) ? WRAPS : { ranks };
};

const byLetter: Ranker = ({ values }) =>
  values.every(({ text }) => /^[a-f]$/i.test(text))
    ? { ranks: values.map(({ text }) => text.toLowerCase().charCodeAt(0)) }
    : undefined;

const byLevel: Ranker = ({ values }) => {
  const ranks = SCALES.map((levels) =>
    values.map(({ text }) => levels.findIndex((level) => isPhrase(text, level))),
  ).find((places) => !places.includes(-1));
  const urgent = values.filter(({ text }) => isPhrase(text, "urgent"));
  // "Critical" may outrank "Rush", or the other way round.
  const isTied = new Set(urgent.map(({ text }) => folded(text))).size > 1;
  return ranks && (isTied ? "holds several words for what is urgent" : { ranks });
};

/** Each has its name in docs/priorities.md. */
export const RANKERS: { name: string; rank: Ranker }[] = [
  { name: "Dates", rank: byDay },
  { name: "Numbers", rank: byAmount },
  { name: "Weekdays", rank: byWeekday },
  { name: "A word and a number", rank: byNumberedWord },
  { name: "Letters", rank: byLetter },
  { name: "Levels", rank: byLevel },
];
