// A word in a due column that is not known, such as "TBD", is a question.

import { type Answer, InputError } from "../../base/input-error.js";
import { quoted } from "../../values/text.js";
import type { PriorityColumn, Value } from "../column/distinct.js";
import { nameFor } from "../jobs/named-columns.js";
import { cellPlace } from "../jobs/values.js";
import { wordKey } from "./cells.js";

const MOST_NAMED = 200;

/** It names all the words, and asks about the first. Each answer keeps those that were given before. */
export function whichWords(
  { table, profile, options }: PriorityColumn,
  unknown: Value[],
): InputError {
  const words = new Map<string, Value>();
  for (const value of unknown)
    if (!words.has(wordKey(value.text))) words.set(wordKey(value.text), value);
  const [first, ...others] = words.values();
  const { undated = [], urgent = [], except = [] } = options;
  const word = quoted(first.text);
  const answers: Answer[] = [
    { action: `take ${word} as no date`, options: { undated: [...undated, first.text] } },
    { action: `take ${word} as urgent`, options: { urgent: [...urgent, first.text] } },
    {
      action: "leave those jobs out",
      options: { except: [...except, `${nameFor(table.profiles, profile)}=${first.text}`] },
    },
  ];
  const all = [first, ...others].map(({ text }) => text);
  if (others.length > 0)
    answers.push({
      action: "take all these words as no date",
      options: { undated: [...undated, ...all] },
    });
  const named = others.slice(0, MOST_NAMED).map(({ text }) => quoted(text));
  const more = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : "";
  return new InputError(
    `${cellPlace(table, first.row, profile)}: found ${word}, which is no date. What does it mean?`,
    {
      details: named.length > 0 ? [`The same question comes for ${named.join(", ")}${more}.`] : [],
      answers,
    },
  );
}

export function requireOneMeaning({ undated = [], urgent = [] }: PriorityColumn["options"]): void {
  const both = undated.find((word) => urgent.some((each) => wordKey(each) === wordKey(word)));
  if (both !== undefined)
    throw new InputError(`${quoted(both)} is given as no date and as urgent. Choose one.`);
}
