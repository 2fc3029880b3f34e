// What an HTML cell holds: its pieces of text, and the exact value that a spreadsheet saved beside them.

import type { Cell } from "../../values/cell.js";
import { SECONDS_A_DAY } from "../../values/dates.js";
import { Form, isDuration, meaningOf } from "../../values/meaning.js";
import type { Attributes } from "./markup.js";
import { numberCell, savedNumber } from "./numbers.js";
import { SEAM, withoutSeams } from "./pieces.js";

const STYLING = "a abbr b big code em font i label mark nobr span strong tt u wbr".split(" ");
const IN_LINE = "s strike del ins sup sub small img input".split(" ");
const SETS_APART =
  /line-through|vertical-align\s*:\s*(super|sub)|display\s*:\s*(?!inline\b(?!-))\w/i;

export type StyleOf = (attributes: Attributes) => string;

/** Gives an element's declarations: those of its classes, where the page has plain rules, and its own. */
export function stylesIn(html: string): StyleOf {
  const byClass = new Map<string, string>();
  for (const sheet of html.split(/<style\b/i).slice(1)) {
    for (const rule of sheet.split(/<\/style|@media/i)[0].split("}")) {
      const [selectors, declarations] = rule.split("{");
      for (const selector of selectors.split(",")) {
        const name = /(?:^|>|--|\*\/)\s*\w*\.([\w-]+)$/.exec(selector.trim().slice(-200))?.[1];
        if (name) byClass.set(name, `${byClass.get(name) ?? ""};${declarations}`);
      }
    }
  }
  return ({ class: names, style = "" }) =>
    names ? `${names.split(/\s+/).map((name) => byClass.get(name))};${style}` : style;
}

/** What a tag puts between the text before it and the text after it. */
export function pieceBreak(tag: string, style: string): string {
  if (STYLING.includes(tag)) return SETS_APART.test(style) ? SEAM : "";
  return IN_LINE.includes(tag) ? SEAM : "\n";
}

export function strikes(tag: string, style: string): boolean {
  return ["s", "strike", "del"].includes(tag) || /line-through/i.test(style);
}

export function wholeText(pieces: string): string {
  const lines = withoutSeams(pieces.replace(/ +/g, " ")).split("\n");
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join("\n");
}

/** Excel shows a rounded number, and saves the exact one in x:num. LibreOffice has sdval for that. */
export function exactCell(text: string, attributes: Attributes, column: number): Cell {
  const value = savedNumber(attributes["x:num"] ?? attributes.sdval);
  const format = value === undefined ? undefined : formatShown(text, value);
  return format ? numberCell(value, format, attributes["x:fmla"]?.slice(1), column) : text;
}

/** Undefined where the text says more than the number does, as a date or the id 007 does. */
function formatShown(text: string, value: number): string | undefined {
  const { form, amount, unit } = meaningOf(text);
  if (isDuration(form)) {
    const isHoursAndMinutes =
      form === Form.TwoParts && Math.abs(amount - value * SECONDS_A_DAY) < 60;
    return isHoursAndMinutes ? "[h]:mm" : "[h]:mm:ss";
  }
  if (/^#*$/.test(text)) return "General";
  if (form < Form.Number || /^0\d/.test(text)) return undefined;
  if (unit?.symbol === "%") return "0.0%";
  return unit ? `General" ${unit.symbol}"` : "General";
}
