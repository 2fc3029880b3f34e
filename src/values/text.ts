// Values as people read them.

import { eastAsianWidth } from "get-east-asian-width";
import { LETTERS } from "./letters.js";

const QUOTED_LENGTH = 40;
const UNSEEN = String.raw`[\p{Mn}\p{Cf}]`;

/** Control characters, and the marks that reorder or break a line of text. */
const UNPRINTABLE = /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\ufffd]/g;

/** The text on one line, with nothing in it that a terminal or XML would act on. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) => (/\s/.test(char) ? " " : "\ufffd"));
}

/** The same for JSON text, where an escape keeps the value. */
export function escapeUnprintable(json: string): string {
  const escaped = (char: string): string =>
    `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return json.replace(UNPRINTABLE, (char) => (char === "\n" ? char : escaped(char)));
}

/** In double quotes, it means nothing but itself to sh, cmd.exe and PowerShell. */
export function isPlainName(text: string): boolean {
  return new RegExp(`^[${LETTERS}][${LETTERS}\\w° .-]{0,29}(?<! )$`).test(text);
}

export function shortened(text: string, length = QUOTED_LENGTH): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function quoted(text: string): string {
  return `"${printable(shortened(text))}"`;
}

/** A number or its digits, with thousands apart. Intl would add its loading time to every run. */
export function grouped(value: number | string): string {
  const digits = typeof value === "number" ? plainNumber(value) : value;
  return digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function listed(items: string[], conjunction = "and"): string {
  if (items.length > 12) return `${items.slice(0, 10).join(", ")} and ${items.length - 10} more`;
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(` ${conjunction} `);
}

/** A small number without the exponent that JavaScript gives it. */
export function plainNumber(value: number): string {
  if ((value | 0) === value || !Number.isFinite(value)) return String(value);
  // The same digits as String gives, without its cache, which makes long output slow to collect.
  if (Math.abs(value) >= 1e-6) return JSON.stringify(value);
  const [digits, exponent] = Math.abs(value).toExponential().split("e");
  return `${value < 0 ? "-" : ""}0.${"0".repeat(-Number(exponent) - 1)}${digits.replace(".", "")}`;
}

/** What one unit stands for where values are written as h:mm or h:mm:ss. */
export type TimeUnit = "minutes" | "seconds";

export function clockText(value: number, unit: TimeUnit): string {
  const [whole, fraction] = plainNumber(Math.abs(value)).split(".");
  const parts = [Number(whole)];
  for (let splits = unit === "seconds" ? 2 : 1; splits > 0; splits--) {
    parts.splice(0, 1, Math.floor(parts[0] / 60), parts[0] % 60);
  }
  const clock = parts.map((part, i) => String(part).padStart(i === 0 ? 1 : 2, "0")).join(":");
  return `${value < 0 ? "-" : ""}${clock}${fraction ? `.${fraction}` : ""}`;
}

/** A value the way that its file wrote it. */
export function valueText(value: number, unit: TimeUnit | undefined): string {
  return unit ? clockText(value, unit) : plainNumber(value);
}

/** Compiled only when it is needed, as that takes milliseconds. */
let unseen: RegExp | undefined;

/** How many places the text takes in a terminal: none for an accent, two for a wide character. */
export function displayWidth(text: string): number {
  if (/^[ -~\xae-\u02ff]*$/.test(text)) return text.length;
  unseen ??= new RegExp(UNSEEN, "gu");
  let width = 0;
  for (const char of text.replace(unseen, "")) width += eastAsianWidth(char.codePointAt(0) ?? 0);
  return width;
}

/** With spaces after it, or for a number before it, up to this width in a terminal. */
export function padded(text: string, width: number, isText = true): string {
  const padding = " ".repeat(Math.max(0, width - displayWidth(text)));
  return isText ? text + padding : padding + text;
}

/** Lines of at most `width`, broken between words. A flag stays with its value, and a short quotation whole. */
export function wrapped(text: string, width: number): string[] {
  if (displayWidth(text) <= width) return [text];
  const lines: string[] = [];
  for (const [, gap, word] of text.matchAll(/( *)((?:--[a-z-]+ (?!-))?(?:"[^"]{0,40}"|[^ ])+)/g)) {
    const longer = `${lines.at(-1) ?? ""}${gap}${word}`;
    if (lines.length === 0) lines.push(longer);
    else if (displayWidth(longer) > width) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines.length > 0 ? lines : [text];
}

/** The line ends from `start` up to `end`. */
export function countLines(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = text.indexOf("\n", start); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) {
    count++;
    if (at + 1 === end) break;
  }
  return count;
}

export function capitalized(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** Turns the full-width digits, letters and signs of East Asian text into ASCII. */
export function halfWidth(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
}
