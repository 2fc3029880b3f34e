// Numbers and durations as people write them.

import type { Cell } from "./cell.js";

export type DecimalMark = "." | ",";

/** No number that people mean is longer, and the patterns below stay quick. */
const LONGEST = 400;

/** Most cells are this plain, and need none of the slower patterns. */
const PLAIN = { ".": /^-?\d{1,15}(\.\d{1,20})?$/, ",": /^-?\d{1,15}(,\d{1,20})?$/ };
const CLOCK = /^(-?)(\d+):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?$/;
const WITH_UNIT =
  /^[$€£]?\s?-?[\d.,]+\s?(%|[$€£]|[°º]\s?[cf]?|[cmk]?m|km\/h|mph|s|sec|min|mins|h|hr|hrs|kg)?$/i;

const pattern = (mark: string, group: string): RegExp =>
  new RegExp(
    `^[-+]?((\\d+|[1-9]\\d{0,2}([${group} '])\\d{3}(\\3\\d{3})*)(\\${mark}\\d*)?|\\${mark}\\d+)(e[-+]?\\d+)?$`,
    "i",
  );
const PATTERNS = { ".": pattern(".", ","), ",": pattern(",", ".") };

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === "." ? "," : ".";
}

/** NaN where the text is not a number with this decimal mark. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (PLAIN[mark].test(text)) return Number(mark === "." ? text : text.replace(",", "."));
  const plain = withPlainSigns(text);
  if (!PATTERNS[mark].test(plain)) return Number.NaN;
  return Number(plain.replace(mark === "." ? /[, ']/g : /[. ']/g, "").replace(",", "."));
}

export interface Duration {
  seconds: number;
  showsSeconds: boolean;
}

/** h:mm, h:mm:ss or a workbook's time cell. */
export function parseDuration(cell: Cell | undefined): Duration | undefined {
  if (typeof cell === "object" && "seconds" in cell) {
    return { seconds: cell.seconds, showsSeconds: cell.seconds % 60 !== 0 };
  }
  const parts = typeof cell === "string" && cell.includes(":") && CLOCK.exec(withPlainSigns(cell));
  if (!parts) return undefined;
  const [, sign, hours, minutes, seconds, fraction = "0"] = parts;
  const whole = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds ?? 0);
  return { seconds: Number(`${sign}${whole}.${fraction}`), showsSeconds: seconds !== undefined };
}

/** Meant as a number, even one that will be refused, such as "35 min". */
export function looksNumeric(cell: Cell | undefined): boolean {
  if (typeof cell === "number" || parseDuration(cell)) return true;
  if (typeof cell !== "string") return false;
  if (cell.length > LONGEST) return /^\s*\d{400}/.test(cell);
  const plain = withPlainSigns(cell);
  const hasUnit = /\d/.test(plain) && /^\D|\D$/.test(plain) && WITH_UNIT.test(plain);
  return hasUnit || PATTERNS["."].test(plain) || PATTERNS[","].test(plain);
}

/** What people and programs put where a value is missing. */
export function isPlaceholder(cell: Cell | undefined): boolean {
  return (
    typeof cell === "string" &&
    /^(#.{3,}|n\/?[ad]|nan|null|none|tb[dc]|-?inf(inity)?|[-–—?]+)$/i.test(cell.trim())
  );
}

function withPlainSigns(text: string): string {
  if (text.length > LONGEST) return "";
  return text
    .trim()
    .replace(/[−–‒﹣－]/g, "-")
    .replace(/[\u00a0\u2009\u202f]/g, " ")
    .replace(/’/g, "'");
}
