// JSON.parse, after one pass that stops what it would choke on, or would change without a word.

import { InputError } from "../../base/input-error.js";
import { LIMITS, pastLimit } from "../../base/limits.js";
import { countLines, printable, quoted, shortened } from "../../values/text.js";

/** A double holds every whole number of up to this many digits. */
const EXACT_DIGITS = 15;

export interface ParsedJson {
  value: unknown;
  /** The line on which each array or object directly inside the outermost one opens. */
  itemLines: number[];
}

export function parseJson(text: string, mostValues: number): ParsedJson {
  const { itemLines, longIds } = survey(text, mostValues);
  // Quotes keep every digit of a long id.
  const cuts = [0, ...longIds];
  const exact = longIds.length
    ? cuts.map((cut, i) => text.slice(cut, cuts[i + 1])).join('"')
    : text;
  try {
    return { value: JSON.parse(exact), itemLines };
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = faultPosition(message, exact);
    const where = position < 0 ? "" : `line ${1 + countLines(exact, 0, position)}: `;
    const cause = printable(
      shortened(message.replace(/( in JSON)? at position.*| is not valid JSON/, ""), 100),
    );
    throw new InputError(
      `${where}the JSON is not valid (${cause}). Correct it, or export it again.`,
    );
  }
}

/** V8 gives a position, or else the token with up to ten characters on each side. -1 for neither. */
function faultPosition(message: string, text: string): number {
  const [, token, isCut, around] = /token '(.)', (\.{3})?"(.*)"/s.exec(message) ?? [];
  if (around) return text.indexOf(around) + (isCut ? 10 : around.indexOf(token));
  return Number(/position (\d+)/.exec(message)?.[1] ?? -1);
}

function survey(text: string, mostValues: number): { itemLines: number[]; longIds: number[] } {
  const itemLines: number[] = [];
  const longIds: number[] = [];
  const keysByDepth: Set<string>[] = [];
  let [line, values, containers] = [1, 0, 0];
  let [stringStart, stringEnd] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') {
      stringStart = at + 1;
      stringEnd = at = closingQuote(text, stringStart);
    } else if (char >= "0" && char <= "9") {
      const start = at;
      while (text[at + 1] >= "0" && text[at + 1] <= "9") at++;
      const isLong = at - start >= EXACT_DIGITS;
      const from = isLong && text[start - 1] === "-" ? start - 1 : start;
      if (isLong && !/[+.eE]/.test(text[from - 1] + text[at + 1])) longIds.push(from, at + 1);
    } else if (char === ",") {
      if (++values > mostValues) throw pastLimit(mostValues, "values");
    } else if (char === ":") {
      const key = text.slice(stringStart, stringEnd);
      noteKey(keysByDepth.at(-1) ?? new Set(), key, line);
    } else if (char === "[" || char === "{") {
      const depth = keysByDepth.push(new Set());
      if (depth > LIMITS.jsonDepth)
        throw pastLimit(LIMITS.jsonDepth, "levels of nesting", `line ${line}`);
      if (++containers > 3 * LIMITS.rows) throw pastLimit(3 * LIMITS.rows, "arrays and objects");
      if (depth === 2) itemLines.push(line);
    } else if (char === "]" || char === "}") keysByDepth.pop();
    else if (char === "\n") line++;
  }
  return { itemLines, longIds };
}

function closingQuote(text: string, start: number): number {
  let at = start;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at;
}

function noteKey(keys: Set<string>, key: string, line: number): void {
  if (keys.has(key)) {
    throw new InputError(
      `line ${line}: the key ${quoted(key)} stands twice in one object. Remove one.`,
    );
  }
  // An object may hold a column, with each row's number for a key.
  const most = /^\d+$/.test(key) ? LIMITS.rows : LIMITS.columns;
  if (keys.add(key).size > most) throw pastLimit(most, "keys in one object");
}
