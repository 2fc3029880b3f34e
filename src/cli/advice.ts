// The answers to a question or a note, as the flags that give them.

import type { Answer, ReadOptions, Setting } from "../base/input-error.js";

/** More answers than this, or longer ones, would bury the message. */
const MOST_ANSWERS = 4;
const LONGEST_FLAGS = 2000;

const GENERAL: Record<Setting, string> = {
  columns: 'Name the columns to read with --columns "X,Y", by header or position.',
  count: "If that line is a row of data, add --no-count.",
  decimal: "Say which with --decimal point or --decimal comma.",
  encoding: "Name the file's encoding with --encoding, such as windows-1250 or shift_jis.",
  rows: 'Name the job rows with --rows, such as "3-5,7-9".',
  sheet: "Choose one with --sheet.",
};

export function withAdvice(text: string, answers: Answer[] = [], setting?: Setting): string {
  const spelled = answers
    .map(({ action, options }) => `${action}, add ${flagsFor(options)}`)
    .filter((advice) => advice.length <= LONGEST_FLAGS);
  const isSpelled = spelled.length > 0 && spelled.length <= MOST_ANSWERS;
  if (isSpelled) return `${text} To ${spelled.join("; to ")}.`;
  return setting ? `${text} ${GENERAL[setting]}` : text;
}

function flagsFor(options: ReadOptions): string {
  const flags = Object.entries(options).map(([name, value]) => {
    if (typeof value === "boolean") return `--${value ? "" : "no-"}${name}`;
    if (name === "decimal") return `--decimal ${value === "." ? "point" : "comma"}`;
    return `--${name} ${shellWord(String(value))}`;
  });
  return flags.join(" ");
}

/** The reader gives only plain names and positions. PowerShell would split a list at a bare comma. */
function shellWord(text: string): string {
  return /^[\w:-]+$/.test(text) ? text : `"${text}"`;
}
