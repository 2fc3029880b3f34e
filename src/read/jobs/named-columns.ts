// Columns that the user names, by header or position, and how we name one back to them.

import { InputError } from "../../base/input-error.js";
import { isPlainName, listed, quoted } from "../../values/text.js";
import { describe, type Profile } from "../table/profiles.js";
import { withoutUnit, wordsOf } from "../table/vocabulary.js";

const SPELLINGS: ((text: string) => string)[] = [
  (text) => text.trim(),
  (text) => wordsOf(text).join(""),
  (text) => wordsOf(withoutUnit(text)).join(""),
];

export function findColumn(profiles: Profile[], name: string): Profile {
  if (/^\d+$/.test(name) && profiles[Number(name) - 1]) return profiles[Number(name) - 1];
  for (const spell of SPELLINGS) {
    const matches = profiles.filter(({ title }) => spell(name) && spell(title) === spell(name));
    if (matches.length === 1) return matches[0];
    if (matches.length > 1) {
      const positions = listed(matches.map(({ index }) => String(index + 1)));
      throw new InputError(
        `${quoted(name)} could be any of the columns ${positions}: use its position.`,
      );
    }
  }
  throw new InputError(
    `there is no column ${quoted(name)}, only ${describe(profiles)}. Name one by its header or position.`,
  );
}

/** Its header where that is short and finds it, and otherwise its position. */
export function nameFor(profiles: Profile[], { title, index }: Profile): string {
  const isOnly = profiles.filter((each) => each.title === title).length === 1;
  return isPlainName(title) && isOnly ? title : String(index + 1);
}
