// Which code page a text is in, where it is not Unicode and does not say. Job lists are too short for
// statistics, so this goes by the known words in the header.

import { InputError } from "../../base/input-error.js";
import { countLines, printable, shortened } from "../../values/text.js";
import { countKnown } from "../../values/vocabulary.js";
import { CODE_PAGES } from "../../values/words.js";

const USUAL = "windows-1252";
const SAMPLE_BYTES = 4000;
/** Titles may stand above the header. */
const HEADER_LINES = 5;
/** No Western word has these signs inside it, or is made mostly of accented letters. */
const SIGN_IN_A_WORD = /[a-z][³¹¿¯£¥][a-z]/i;
const LEAST_ODD_LETTERS = 3;

export type CodePage = keyof typeof CODE_PAGES;

/** `decode` gives undefined for bytes that are not valid in an encoding. */
export function chooseCodePage(
  bytes: Uint8Array,
  decode: (bytes: Uint8Array, encoding: string) => string | undefined,
): CodePage {
  // In all of these, a line feed is never part of a character.
  const end = bytes.length > SAMPLE_BYTES ? bytes.lastIndexOf(10, SAMPLE_BYTES) + 1 : bytes.length;
  const readings = Object.entries(CODE_PAGES).flatMap(([encoding, { name, languages }]) => {
    const lines = decode(bytes.subarray(0, end), encoding)?.split(/[\r\n]+/);
    if (!lines) return [];
    const header = lines.slice(0, HEADER_LINES).join("\n");
    const known = countKnown(header, ["en", ...languages.split(" ")]);
    return [{ encoding: encoding as CodePage, name, lines, known }];
  });
  const [usual] = readings;
  const [best] = readings.toSorted((a, b) => b.known - a.known);
  const garbled = best === usual ? usual.lines.findIndex(looksGarbled) : -1;
  if (garbled < 0) return best.encoding;
  requireNoStrayByte(bytes.subarray(0, end));
  const answers = readings.map(({ encoding, name, lines }) => ({
    action: `read it as "${printable(shortened(lines[garbled].trim()))}" (${name})`,
    options: { encoding },
  }));
  throw new InputError(
    `the file is not UTF-8, and looks wrong as ${USUAL}. Which of these reads rightly?`,
    {
      setting: "encoding",
      answers,
    },
  );
}

/** UTF-8 with a bad byte here and there reads rightly in no code page. */
function requireNoStrayByte(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const [good, bad] = [/[\x80-\ufffc]/g, /\ufffd/g].map((kind) => text.match(kind)?.length ?? 0);
  if (good <= 2 * bad) return;
  const where =
    bad > 0 ? `line ${1 + countLines(text, 0, text.indexOf("\ufffd"))}` : "a later line";
  throw new InputError(
    `the file is UTF-8, but ${where} has a byte that is not. Type that character again, and save the file.`,
  );
}

function looksGarbled(line: string): boolean {
  return line.split(/[\s,;"|]+/).some((word) => {
    const odd = word.match(/[\x80-\uffff]/g) ?? [];
    const isMostlyOdd = new Set(odd).size >= LEAST_ODD_LETTERS && 2 * odd.length >= word.length;
    return (isMostlyOdd && odd.length > LEAST_ODD_LETTERS) || SIGN_IN_A_WORD.test(word);
  });
}
