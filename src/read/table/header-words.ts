// What a header says that its column is. Nothing is decided here.

import { type ModelName, TERMS } from "../../base/model-names.js";
import { type Dimension, METRES, type Unit } from "../../values/units.js";
import { besides, type Concept, says, saysOnly, wordsOf } from "../../values/vocabulary.js";
import { takeApart, unitFor } from "./header-unit.js";

/** "other time" is a total, a wait or a moment. "figure" is a priority, a week and the like. */
export type Sort =
  Dimension | "width" | "rate" | "set-up" | "other time" | "due" | "figure" | "id" | "unknown";

/** The first that a header has a word for decides: "Time at temp" is a time, and "Hold temp" is not. */
const SORT_WORDS: [Concept, Sort][] = [
  ["time", "time"],
  ["temperature", "temperature"],
  ["width", "width"],
  ["length", "length"],
  ["pressure", "pressure"],
  ["quantity", "quantity"],
  ["mass", "mass"],
  ["money", "money"],
  ["figure", "figure"],
  ["degrees", "temperature"],
  ["holding", "time"],
];
/** A degree sign, but not that of "N°", "200°" or "°Brix". */
const DEGREE = /(?<!\d ?|\bn\.?)[°º](?![a-z]{2})/i;
const STATE_WORDS: Concept[] = ["state", "temperature", "degrees", "width"];

export interface Said {
  sort: Sort;
  unit: Unit | undefined;
  /** Which of the model's two values it names. */
  role: 0 | 1 | undefined;
  /** "3" for "Machine 3 (min)". */
  machine: string | undefined;
  isPerPiece: boolean;
}

/** `shown` is the dimension that the column's cells show. */
export function whatItSays(header: string, model: ModelName, shown?: Dimension): Said {
  const { words, unit: spelled, isUnitMarked, isRate, isPerPiece } = takeApart(header, model);
  const named = SORT_WORDS.find(([concept]) => says(words, concept))?.[1];
  const isContrary = spelled?.dimension === "time" && named && !["time", "figure"].includes(named);
  const unit = isContrary && !isUnitMarked ? undefined : spelled;
  // On a line, "(m)" may be metres or minutes, so it says nothing of the sort.
  const measured = (model === "flowshop" && unit === METRES ? undefined : unit?.dimension) ?? shown;
  const machine = model === "flowshop" ? machineIn(words) : undefined;

  let sort = measured ?? named ?? (DEGREE.test(header) ? "temperature" : "unknown");
  if (sort === "length" && says(words, "width")) sort = "width";
  if (sort === "time" || sort === "unknown") sort = narrowed(sort, words, model);
  if (sort === "unknown" && !machine && isLabelHeader(header)) sort = "id";
  if (isRate && model !== "coaster") sort = "rate";
  const role = sort === "id" ? undefined : roleIn(words, sort, model);
  return { sort, unit: unitFor(model, unit), role, machine, isPerPiece };
}

function narrowed(sort: Sort, words: string[], model: ModelName): Sort {
  if (says(words, "set-up")) return "set-up";
  if (says(words, "due")) return "due";
  // "Start" and "End time" are moments, but "Finish" and "End milling" are stages.
  const isMoment =
    model === "flowshop" &&
    saysOnly(words, "start", "end", "arrival", "time") &&
    says(words, "start", "end", "arrival") &&
    !says(words, "stage");
  return isMoment || says(words, "total", "whole", "waiting") ? "other time" : sort;
}

function machineIn(words: string[]): string | undefined {
  const [name, more] = besides(words, "machine", "time");
  const isMachine = /^\d\d?$/.test(name) || says([name], "first", "second", "third");
  return isMachine && !more ? name : undefined;
}

function roleIn(words: string[], sort: Sort, model: ModelName): Said["role"] {
  const either = (isFirst: boolean, isSecond: boolean): Said["role"] =>
    isFirst === isSecond ? undefined : isFirst ? 0 : 1;
  if (model === "flowshop") {
    const machine = [machineIn(words) ?? ""];
    return either(says(machine, "first"), says(machine, "second"));
  }
  if (model === "coaster") {
    const rest = besides(words, "speed");
    return either(saysOnly(rest, "entryLimit"), saysOnly(rest, "exitSpeed"));
  }
  const rest = besides(words, ...STATE_WORDS);
  const isNamed = (word: Concept, short: Concept): boolean =>
    saysOnly(rest, word, short) || (sort !== "unknown" && says(words, word));
  return either(isNamed("start", "from"), isNamed("end", "to"));
}

/** It names one of the model's values and nothing more, as "Machine 1" and "Start temp (°C)" do. */
export function isValueHeader(header: string, model: ModelName): boolean {
  const { words } = takeApart(header, model);
  const hasRole = roleIn(words, "unknown", model) !== undefined;
  const isState = saysOnly(words, ...STATE_WORDS) && says(words, "temperature", "width");
  return hasRole || (model === "changeover" && isState);
}

/** Some model knows it, and it is more than a letter or a number, which could name a job. */
export function isKnownHeader(header: string): boolean {
  const models = Object.keys(TERMS) as ModelName[];
  return !/^([^st]|\d+)$/i.test(header) && models.some((model) => isValueHeader(header, model));
}

/** It says that its column tells the rows apart, so any numbers there are ids. */
export function isLabelHeader(header: string): boolean {
  const words = wordsOf(header);
  return /#\s*$|^n[°º]/i.test(header) || says(words, "name", "id") || saysOnly(words, "job");
}
