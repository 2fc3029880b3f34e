// What a cell means. This is the one place where a cell's text is interpreted.

import { type Cell, type SheetNumber, secondsIn } from "./cell.js";
import { isDateText } from "./dates.js";
import { parseDuration } from "./durations.js";
import { formatKind, formatParts } from "./number-format.js";
import { type DecimalMark, LONGEST_NUMBER, parseNumber, withPlainSigns } from "./numbers.js";
import { type Unit, unitNamed } from "./units.js";

/** Small numbers, so that a column of them fits a byte array. All from `Uncalculated` on are values. */
export enum Form {
  Blank,
  Text,
  /** What stands where a value is missing: #N/A, TBD, a dash. */
  Placeholder,
  Date,
  /** A formula with no saved value. */
  Uncalculated,
  /** A number that reads the same with either decimal mark. */
  Number,
  Point,
  Comma,
  /** 1.234 and 1,234, whose amount is 1.234 until the file's mark says otherwise. */
  PointOrThousands,
  CommaOrThousands,
  /** All from here on are durations, whose amount is seconds. */
  TwoParts,
  ThreeParts,
  Words,
  TimeCell,
}

export interface Meaning {
  form: Form;
  amount: number;
  unit?: Unit | undefined;
}

const NOTATIONS = {
  "two parts": Form.TwoParts,
  "three parts": Form.ThreeParts,
  words: Form.Words,
};
const PLACEHOLDER = /^(#\D.{2,}|n\/?[ad]|na[nt]|null|none|tb[dc]|-?inf(inity)?|[-?—]+)$/i;
/** One letter stuck to digits is as likely a code, such as 3D, unless it makes a temperature. */
const WITH_UNIT = /^([$€£] ?)?([-+.,]?\d(?:[\d.,' ]*\d)?-?)(?![dk]$|(?<!\d\d)[cf]$) ?(\D*)$/i;
const NEARLY_A_NUMBER =
  /^\s*([~≈<>≤≥]|(ca|approx|about)\.?)\s*\d|^\s*-?\d[\d.,:]*\s*\D{0,4}([-–—~〜±/…]|\.\.| (to|bis|a|à) )\s*-?\d/i;

/** Durations and values with units repeat, and are the slowest to read. */
const recent = new Map<string, Meaning>();
const MOST_RECENT = 10_000;

export const isValue = (form: Form): boolean => form >= Form.Uncalculated;
export const isDuration = (form: Form): boolean => form >= Form.TwoParts;

export function meaningOf(cell: Cell | undefined): Meaning {
  if (typeof cell === "string" || cell === undefined) return meaningOfText(cell ?? "");
  if (typeof cell === "number") return { form: Form.Number, amount: cell };
  return typeof cell === "boolean" ? bare(Form.Text) : meaningOfSheetNumber(cell);
}

/** Meant as a value, even one that will be refused. */
export function looksNumeric(cell: Cell | undefined): boolean {
  return isValue(meaningOf(cell).form);
}

/** A range or an estimate, such as "230-240°C" or "about 20". */
export function isNearlyNumeric(cell: Cell): boolean {
  const isShortText = typeof cell === "string" && cell.length < 40;
  return isShortText && NEARLY_A_NUMBER.test(cell) && meaningOf(cell).form === Form.Text;
}

/** A number's amount in a file with this decimal mark. NaN where it shows the other mark. */
export function amountWith(mark: DecimalMark, form: Form, amount: number): number {
  if (form === (mark === "." ? Form.Comma : Form.Point)) return Number.NaN;
  const isThousands = form === (mark === "." ? Form.CommaOrThousands : Form.PointOrThousands);
  return isThousands ? Number((1000 * amount).toPrecision(15)) : amount;
}

const bare = (form: Form): Meaning => ({ form, amount: 0 });

function meaningOfSheetNumber(cell: SheetNumber): Meaning {
  const { value, format } = cell;
  if (Number.isNaN(value)) return bare(Form.Uncalculated);
  const kind = formatKind(value, format);
  if (kind === "date") return bare(Form.Date);
  if (kind === "time") return { form: Form.TimeCell, amount: secondsIn(cell) };
  return { form: Form.Number, amount: value, unit: formatParts(format).unit };
}

function meaningOfText(written: string): Meaning {
  if (/^\d{1,15}$/.test(written)) return { form: Form.Number, amount: Number(written) };
  if (written.trim() === "") return bare(Form.Blank);
  if (written.length > LONGEST_NUMBER) {
    return /^\s*\d{400}/.test(written) ? { form: Form.Number, amount: Infinity } : bare(Form.Text);
  }
  const text = withPlainSigns(written);
  if (PLACEHOLDER.test(text)) return bare(Form.Placeholder);
  if (!/^([-+.,$€£ ]{0,3}\d|-?P(T|\d+DT))/.test(text)) return bare(Form.Text);
  if (recent.size > MOST_RECENT) recent.clear();
  const meaning = recent.get(text) ?? meaningOfValue(text);
  recent.set(text, meaning);
  return meaning;
}

function meaningOfValue(text: string): Meaning {
  const number = meaningOfNumber(text);
  if (number) return number;
  const duration = parseDuration(text);
  if (duration) return { form: NOTATIONS[duration.notation], amount: duration.seconds };
  if (isDateText(text)) return bare(Form.Date);

  const [, before = "", digits = "", after = ""] = WITH_UNIT.exec(text) ?? [];
  const unit = unitNamed(before + after);
  const amount = (unit || /^[°º]$/.test(after)) && meaningOfNumber(digits);
  return amount ? { ...amount, unit } : bare(Form.Text);
}

function meaningOfNumber(text: string): Meaning | undefined {
  const [point, comma] = [parseNumber(text, "."), parseNumber(text, ",")];
  if (Number.isNaN(point))
    return Number.isNaN(comma) ? undefined : { form: Form.Comma, amount: comma };
  if (Number.isNaN(comma)) return { form: Form.Point, amount: point };
  if (point === comma) return { form: Form.Number, amount: point };
  return text.includes(".")
    ? { form: Form.PointOrThousands, amount: point }
    : { form: Form.CommaOrThousands, amount: comma };
}
