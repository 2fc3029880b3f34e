// Letters, as ranges of code units. Unicode property classes would be more exact, but each use of one
// adds about a millisecond to every run, and nothing here needs more than to tell words from signs.

/** For a character class: the alphabets and the scripts of East Asia. */
export const LETTERS =
  "A-Za-z\\xb5\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02af\\u0370-\\u1fff\\u3040-\\ud7ff\\uf900-\\ufdff\\uff21-\\uff9f";

export const LETTER = new RegExp(`[${LETTERS}]`);

/** "cutTime" as "cut Time". */
export function splitCamelCase(text: string): string {
  return text.replace(/([a-z\xdf-\xff])([A-Z\xc0-\xde])/g, "$1 $2");
}

/** A spreadsheet's name for the column at this index from 0: A, B, and after Z, AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

export function columnIndex(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = 26 * number + letters.charCodeAt(at) - 64;
  return number - 1;
}
