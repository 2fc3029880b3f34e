// The unit that a header states: "Cut (min)", "Ширина, мм", "温度/℃", "Lathe hrs", or just "Kg".

import type { ModelName } from "../../base/model-names.js";
import { splitCamelCase } from "../../values/letters.js";
import { METRES, MINUTES, type Unit, unitNamed } from "../../values/units.js";
import { says, saysOnly, wordsOf } from "../../values/vocabulary.js";
import { DOUBTFUL_UNITS } from "../../values/words.js";

const LONGEST_HEADER = 200;
const BRACKETED = /[([【]([^()[\]]*)[)\]】]/g;
const SIGN = /(?<!\d ?)° ?[cfkс](?![a-zа-я])|[€$£%]|\b[hm]+:[a-z]+\b(?!:)/gi;
/** A word for a time is a unit anywhere in a header, as in "Hours on lathe", if it is this long. */
const SURE_LENGTH = 4;

export interface HeaderParts {
  /** The header without its unit. */
  words: string[];
  unit: Unit | undefined;
  /** Brackets, a comma or a sign show that it is one. Otherwise "min" may mean the least. */
  isUnitMarked: boolean;
  isRate: boolean;
  isPerPiece: boolean;
}

export function takeApart(header: string, model: ModelName): HeaderParts {
  const { text, isRate, isPerPiece } = withoutPer(header);
  const bracketed = [...text.matchAll(BRACKETED)].map(([, inside]) => inside.replace(/^in /, ""));
  const marks = [
    ...bracketed.reverse(),
    ...(text.match(SIGN) ?? []),
    ...text.split(/,|(?<!km)\//).slice(1),
  ];
  const marked = marks.find((mark) => isUnitHere(mark.trim(), model));

  const rest = (marked ? text.replace(SIGN, " \0 ") : text).replace(BRACKETED, " ");
  const tokens = splitCamelCase(rest)
    .split(/[\s_,.-]+|(?<!km)\//)
    .filter(Boolean);
  const at = tokens.findLastIndex((token, place) =>
    marked
      ? token === "\0" || token === marked.replaceAll(".", "").trim()
      : isBareUnit(tokens, place, model),
  );
  // In "Temperatur in °C", "in" belongs to the unit. In "In °C" it is the header.
  const from = at > 1 && /^(in|en|em)$/.test(tokens[at - 1]) ? at - 1 : at;
  const unit = isRate ? undefined : unitNamed(marked ?? tokens[at] ?? "");
  const words = wordsOf(tokens.filter((_, place) => place < from || place > at).join(" "));
  return { words, unit, isUnitMarked: !!marked, isRate, isPerPiece };
}

/** Cuts "/pc" and "per piece" off, and tells "pcs/h" and "per hour" from "Time/h". */
function withoutPer(header: string): { text: string; isRate: boolean; isPerPiece: boolean } {
  const whole = header.slice(0, LONGEST_HEADER).replace(/[º˚]/g, "°").normalize("NFKC");
  const text = whole.replace(/[ _](\S{2,3})[ _]/g, (all, word) =>
    says(wordsOf(word), "per") ? "/" : all,
  );
  const [per = "", above = "", below = ""] = /([^\s_([/]*) ?\/ ?([^\s_)\]]+)/.exec(text) ?? [];
  if (saysOnly(wordsOf(below), "piece"))
    return { text: text.replace(per, above), isRate: false, isPerPiece: true };
  const isOverTime = unitNamed(below)?.dimension === "time" && !says(wordsOf(text), "time");
  const isRatio = above.length > 1 && !!unitNamed(above) && below !== "";
  const isRate = (isOverTime || isRatio) && !unitNamed(per);
  return { text, isRate, isPerPiece: says(wordsOf(text), "each") };
}

/** "(C)" is a temperature only for an oven, and the coaster's "(s)" and "(t)" are the task's names. */
function isUnitHere(text: string, model: ModelName): boolean {
  const dimension = unitNamed(text)?.dimension;
  if (model === "coaster") return dimension === "speed";
  return !!dimension && (model === "changeover" || !/^[cfkCFKDG]$/.test(text));
}

function isBareUnit(tokens: string[], at: number, model: ModelName): boolean {
  const token = tokens[at];
  if (!isUnitHere(token, model) || DOUBTFUL_UNITS.split(" ").includes(token.toLowerCase()))
    return false;
  const isTime = unitNamed(token)?.dimension === "time";
  if (at < tokens.length - 1)
    return (
      isTime &&
      (token.length >= SURE_LENGTH || (at === 0 && model === "flowshop" && token.length > 2))
    );
  if (token.length > 1) return true;
  const others = tokens.slice(0, -1).join(" ");
  if (/^[cf]$/i.test(token)) return says(wordsOf(others), "temperature", "start", "end");
  // A capital alone is a name, as in "Machine H".
  return (
    at > 0 &&
    /^[hsч]$/i.test(token) &&
    (token === token.toLowerCase() || others === others.toUpperCase())
  );
}

/** A cell that holds a unit alone, such as "°C" or "[min/piece]". */
export function loneUnit(text: string): Unit | undefined {
  return unitNamed(text) ?? (/\/| per /.test(text) ? unitNamed(withoutPer(text).text) : undefined);
}

/** On a line, "m" is minutes. */
export function unitFor(model: ModelName, unit: Unit | undefined): Unit | undefined {
  return model === "flowshop" && unit === METRES ? MINUTES : unit;
}

export function withoutUnit(header: string): string {
  return header
    .slice(0, LONGEST_HEADER)
    .replace(BRACKETED, "")
    .replace(/[°º].*/, "");
}
