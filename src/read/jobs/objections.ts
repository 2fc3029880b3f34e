// What speaks against a column, or a pair of them, holding a model's values.

import type { Dimension } from "../../values/units.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { type ModelName, roleOf, wordsOf } from "../table/vocabulary.js";

const STATE_DIMENSIONS: (Dimension | undefined)[] = ["temperature", "length", "pressure", "speed"];
const MOMENT = /^(planned |actual )?(start|begin|end|arrival|release|inicio|fin)( time| at)?$/;
const NOUNS: Record<Dimension, string> = {
  time: "a time",
  temperature: "a temperature",
  length: "a length",
  speed: "a speed",
  pressure: "a pressure",
  mass: "a weight",
  count: "a quantity",
  money: "money",
  share: "a percentage",
};

/** Its unit or its header says that it is a machine's setting. */
export function isState({ dimension }: Pick<Profile, "dimension">): boolean {
  return STATE_DIMENSIONS.includes(dimension);
}

/** What the column holds instead of the model's values, such as "a quantity". */
export function misfit(profile: Profile, model: ModelName): string | undefined {
  const { purpose, dimension, unit, kind, title, amounts } = profile;
  if (purpose === "operation" && 2 * new Set(amounts).size <= amounts.length)
    return "the number of an operation";
  if (purpose === "rate" && model !== "coaster") return "a rate";
  if (model === "changeover" && isState(profile) && unit) return undefined;
  if (purpose === "set-up" && model === "flowshop") return "a set-up time";
  if (purpose === "due date") return "a due date";
  if (purpose === "quantity" && dimension !== "time") return "a quantity";
  const isTime = kind === "duration" || dimension === "time" || (purpose === "time" && !dimension);
  if (model === "flowshop") {
    if (MOMENT.test(wordsOf(title).join(" "))) return "a moment, not a length of time";
    if (isTime) return undefined;
    if (dimension) return NOUNS[dimension];
  } else {
    if (isTime) return "a time";
    // "Start weight" may be just what a machine is set to.
    if (roleOf(wordsOf(title)[0] ?? "", model) >= 0 && title.length > 1) return undefined;
    if (dimension && (model === "coaster" ? dimension !== "speed" : !isState(profile)))
      return NOUNS[dimension];
  }
  return purpose === "figure" ? "another figure" : undefined;
}

/** A sentence on why two columns are no pair. Their units are compared later, cell by cell. */
export function objection(table: Table, pair: Profile[], model: ModelName): string | undefined {
  const misfits = pair.map((column) => misfit(column, model));
  // With nothing else to choose, a state may be of any sort, so long as both are of the same.
  const isOneSort = model !== "flowshop" && misfits.every((each) => each === misfits[0]);
  const odd = misfits.findIndex(Boolean);
  if (odd >= 0 && !isOneSort) return `${describe([pair[odd]])} looks like ${misfits[odd]}`;
  const [first, second] = pair;
  if (!second || model === "coaster") return undefined;

  if (first.dimension && second.dimension && first.dimension !== second.dimension) {
    return `${describe(pair)} hold ${NOUNS[first.dimension]} and ${NOUNS[second.dimension]}`;
  }
  if (pair.every(({ title }) => roleOf(title, model) >= 0) || overlap(first, second))
    return undefined;
  if (isOrderNumber(table, first)) return `${describe([first])} looks like an order number`;
  if (model === "changeover" && areFarApart(first, second))
    return `${describe(pair)} are too far apart to hold one state`;
  const unmarked = pair.find((column) => !isState(column) && roleOf(column.title, model) < 0);
  if (model === "changeover" && unmarked && pair.some(isState)) {
    return `${describe([unmarked])} has no unit, and values unlike those of the state beside it`;
  }
  return undefined;
}

/** A handful beside hundreds is a count, and no state changes a thousandfold. */
function areFarApart(...pair: Profile[]): boolean {
  const [low, high] = pair.map(({ amounts }) => amounts).sort((a, b) => a[0] - b[0]);
  const most = low[low.length - 1];
  const isCount = low.length > 2 && most <= 12 && low.every(Number.isInteger);
  return low[0] > 0 && high[0] / most > (isCount ? 10 : 1000);
}

/** Days as a spreadsheet counts them, or as in 20260501. */
export function mayBeDates({ amounts }: Profile): boolean {
  return amounts.every(
    (amount) =>
      (amount > 43_000 && amount < 51_000) || /^20\d\d[01]\d[0-3]\d$/.test(String(amount)),
  );
}

function overlap({ amounts: a }: Profile, { amounts: b }: Profile): boolean {
  return a[0] <= b[b.length - 1] && b[0] <= a[a.length - 1];
}

/** Long whole numbers of one length, all different, in the first column of a table that has no names. */
function isOrderNumber({ profiles, isBare }: Table, { amounts, index }: Profile): boolean {
  const length = String(amounts[0]).length;
  return (
    !isBare &&
    profiles.every(({ kind, isId }, at) =>
      at < index ? kind === "empty" : kind !== "text" && !isId,
    ) &&
    length >= 4 &&
    amounts.length > 2 &&
    amounts.some((amount) => amount % 5 !== 0) &&
    amounts.every(
      (amount, at) =>
        /^\d+$/.test(String(amount)) &&
        String(amount).length === length &&
        amount !== amounts[at - 1],
    )
  );
}
