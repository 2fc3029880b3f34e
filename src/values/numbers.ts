// Numbers as people write them.

import { halfWidth } from "./text.js";

export type DecimalMark = "." | ",";
export const MARK_NAMES = { ".": "point", ",": "comma" };

/** No number that people mean is longer, and the patterns below stay quick. */
export const LONGEST_NUMBER = 400;

const pattern = (mark: string, group: string): RegExp =>
  new RegExp(
    `^[-+]?((\\d+|[1-9]\\d{0,2}([${group} '])\\d{3}(\\3\\d{3})*)(\\${mark}\\d*)?|\\${mark}\\d+)(e[-+]?\\d+)?$`,
    "i",
  );
const PATTERNS = { ".": pattern(".", ","), ",": pattern(",", ".") };

/** NaN where the text is not a number with this decimal mark. */
export function parseNumber(text: string, mark: DecimalMark): number {
  // Accounting exports put the minus last.
  const plain = withPlainSigns(text).replace(/^(\d.*\d|\d)-$/, "-$1");
  if (!PATTERNS[mark].test(plain)) return Number.NaN;
  return Number(plain.replace(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", "."));
}

/** Without typography, or the apostrophe that keeps a spreadsheet from seeing a formula in "-18". */
export function withPlainSigns(text: string): string {
  if (text.length > LONGEST_NUMBER) return "";
  if (/^[\d.,:]*$/.test(text)) return text;
  return halfWidth(text)
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .trim()
    .replace(/[−–‒﹣]/g, "-")
    .replace(/[\u00a0\u2009\u202f]/g, " ")
    .replace(/’/g, "'")
    .replace(/^'(?=[-+])/, "");
}
