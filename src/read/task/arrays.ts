// The statement's notation, as it is pasted from the statement or from code in any language:
// s = [1, 4, 5, 6] and t = {7, 3, 8, 6}, or a call of plan_roller_coaster with two lists.

import { InputError } from "../../base/input-error.js";
import { counted, halfWidth, quoted } from "../../values/text.js";
import type { Grid } from "../grid/grid.js";
import { fromColumns } from "../grid/json.js";

export const NOTATION = "Write s = [1, 4, 5, 6] and t = [7, 3, 8, 6].";
const OPENING = 20_000;

const COMMENT = /\/\/.*|(?:^|\s)#.*|\/\*[^*]{0,2000}\*\/|```\w*/gm;
/** A line of numbers needs no brackets after "s:" or "t:", or after any name and "=". */
const UNBRACKETED = /^ ?(?:([st]) ?[=:]|([a-z]\w*) ?=(?= ?\d+[ ,;]+\d)) ?(\d[\d ,;]*)$/gim;
/** A table of just a row "s" and a row "t". */
const TWO_ROWS = /^\s*(s)[ ,;]+(\d[\d ,;]*)\n\s*(t)[ ,;]+(\d[\d ,;]*)\s*$/i;
const LIST = /[[{(]\s*(-?\d[^[\]{}()=]*|)[\]})]/g;
/** A name, any type or size, "=" or ":", any constructor, and a list of numbers. */
const ASSIGNMENT =
  /(?:^|[\s;,({$'"`])\w+['"]?(?:\[\d*\]|: ?[\w<>[\]]+)? ?[=:] ?[\w.<>[\]!( ]{0,30}?[[{(]\s*-?\d[\w.']*\s*[,\]}\s]/g;
const CALL = /plan_?roller_?coaster\s*\(/gi;
const JSON_START = /^\s*(\{\s*"|\[\s*[[{"])/;
const LIST_START = /[[{]|\(\d+,/;
/** "s = [1," anywhere, or "s = [" at the start of a line. */
const NAMED_LIST = /\b[st] ?[=:(]? ?[[{]\s*-?\d+\s*,|^ ?[st] ?:?= ?\w*[[{(]/im;
const TWO_BARE_LISTS = /^\s*([[{(][^[{(]*){2}$/;

interface List {
  name: string | undefined;
  items: string[];
}

/** Undefined for any other kind of text. */
export function readArrays(whole: string): Grid | undefined {
  if (!isNotation(plainCode(whole.slice(0, OPENING)))) return undefined;
  const code = plainCode(whole);
  const lists = listsIn(code);
  const [first, second] = choose(lists, code);
  const declared = /\bn ?= ?(\d+)\s*([,;.\n]|$)/i.exec(code) ?? /coaster ?\( ?(\d+) ?,/i.exec(code);
  if (declared && Number(declared[1]) !== first.items.length) {
    throw new InputError(
      `n is ${declared[1]}, but ${first.name} has ${counted(first.items.length, "item")}. Correct one of them.`,
    );
  }
  return fromColumns([first, second].map(({ name = "", items }) => [name, items]));
}

/** Without comments, the marks of LaTeX and Markdown, or odd spaces, and with brackets around every list. */
function plainCode(text: string): string {
  return halfWidth(text)
    .replace(COMMENT, "")
    .replace(/\\(left|right|[,;! ])|[\\$`\u200b]/g, "")
    .replace(/[^\S\n]+/g, " ")
    .replace(/\[\](?=\w)/g, "")
    .replace(TWO_ROWS, "$1 = [$2]\n$3 = [$4]")
    .replace(UNBRACKETED, "$1$2 = [$3]");
}

function isNotation(code: string): boolean {
  if (JSON_START.test(code)) return false;
  if (NAMED_LIST.test(code) || (code.search(CALL) >= 0 && LIST_START.test(code))) return true;
  // Other names, or none, must leave no numbers over that could be a table's.
  const isAllLists = !/\d/.test(code.replace(LIST, "").replace(/\b[a-z]\w*( ?= ?\d+)?/gi, ""));
  if (!isAllLists || code.search(LIST) < 0) return false;
  return (code.match(ASSIGNMENT)?.length ?? 0) > 1 || TWO_BARE_LISTS.test(code);
}

function listsIn(code: string): List[] {
  const lists: List[] = [];
  let end = 0;
  for (const { 0: list, 1: content, index } of code.matchAll(LIST)) {
    const lead = code.slice(Math.max(end, index - 200), index);
    const items = content
      .trim()
      .split(/\s*[,;]\s*|\s+/)
      .map((item) => item.replace(/(?<=\d)([_'](?=\d)|u?l{1,2}$|n$)/gi, ""));
    if (items.at(-1) === "") items.pop();
    // One number in brackets after a name is a size, an index or an argument.
    if (items.length < 2 && (list[0] === "(" || (list[0] === "[" && /[\w\]>]$/.test(lead))))
      continue;
    if (items.length === 0 && !/[=(,] ?$/.test(lead)) continue;
    end = index + list.length;
    const after = /^ ?[*+] ?[\w[(]/.exec(code.slice(end, end + 4));
    if (after) {
      throw new InputError(
        `${quoted(list + after[0])} is a formula, which is not worked out. ${NOTATION}`,
      );
    }
    lists.push({ name: nameIn(lead), items });
  }
  return lists;
}

/** The name that the code before a list gives it. In "s, t = " the order decides instead. */
function nameIn(lead: string): string | undefined {
  const statement = lead.replace(/(?<=[\w>\]])\[\d*\]|['"]/g, "");
  if (/\b\w ?, ?\w\)? ?= ?\(?$/.test(statement)) return undefined;
  const assigned = /(\w+)(?:: ?[\w<>[\]&]+)? ?:?[=:]\s*([\w.<>!&( ]*)$/.exec(statement);
  if (assigned && assigned[2].search(CALL) < 0) return assigned[1];
  return /\b([st]) ?\(?$/i.exec(statement)?.[1];
}

/** Those that the call names, or s and t, or else the only two. */
function choose(lists: List[], code: string): [List, List] {
  const named = (name: string): List[] =>
    lists.filter((list) => list.name?.toLowerCase() === name.toLowerCase());
  const call = /coaster ?\( ?(?:\w+, ?)?([a-z]\w*), ?([a-z]\w*) ?\)/i.exec(code)?.slice(1);
  const [s, t] = (call?.every((name) => named(name).length) ? call : ["s", "t"]).map(named);
  const unnamed = lists.filter(({ name }) => !name);
  const isCalled = code.search(CALL) >= 0;
  let pair = s.length + t.length === 2 && s.length === 1 ? [s[0], t[0]] : lists;
  if (isCalled && s.length + t.length === 0 && unnamed.length === 2) pair = unnamed;
  if (pair.length !== 2) {
    const advice = pair.length > 2 ? "Give one instance." : "Check the brackets.";
    throw new InputError(
      `found ${counted(lists.length, "list")}; expected two. ${advice} ${NOTATION}`,
    );
  }
  if (pair === lists && !isCalled && pair.every(({ name }) => name)) return [pair[0], pair[1]];
  if (!isCalled && !code.includes("=") && unnamed.length === 2 && pair[0].items.length === 2) {
    throw new InputError(`the two lists could be s and t, or two sections. ${NOTATION}`);
  }
  return [
    { ...pair[0], name: "s" },
    { ...pair[1], name: "t" },
  ];
}
