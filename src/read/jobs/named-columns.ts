// Columns that the user names, and how we name one back to them.

import { InputError } from "../../base/input-error.js";
import { columnIndex } from "../../values/letters.js";
import { isPlainName, listed, quoted } from "../../values/text.js";
import { wordsOf } from "../../values/vocabulary.js";
import { withoutUnit } from "../table/header-unit.js";
import { describe, type Profile } from "../table/profiles.js";

const SPELLINGS: ((text: string) => string)[] = [
  (text) => text.trim(),
  (text) => wordsOf(text).join(""),
  (text) => wordsOf(withoutUnit(text)).join(""),
];

/** `names` were cut at commas. Each is a position or a header; or else headers hold commas; or else letters. */
export function findColumns(profiles: Profile[], names: string[]): Profile[] {
  const rejoined = names.map((_, cut) => [names.slice(0, cut).join(), names.slice(cut).join()]);
  for (const attempt of [names, ...rejoined.map((pair) => pair.filter(Boolean))]) {
    // A unit may be left out only of a name that stands by itself.
    const spellings = attempt === names ? SPELLINGS : SPELLINGS.slice(0, 2);
    const found = attempt.map((name) => matching(profiles, name, spellings));
    if (found.length > 0 && found.every(({ length }) => length === 1)) return found.flat();
  }
  return names.map((name) => findColumn(profiles, name));
}

export function findColumn(profiles: Profile[], name: string): Profile {
  const matches = matching(profiles, name, SPELLINGS);
  if (matches.length > 1) {
    const positions = listed(matches.map(({ index }) => String(index + 1)));
    throw new InputError(
      `${quoted(name)} could be any of the columns ${positions}: use its position.`,
    );
  }
  const lettered = /^[a-z]{1,3}$/i.test(name)
    ? profiles[columnIndex(name.toUpperCase())]
    : undefined;
  const found = matches[0] ?? lettered;
  if (found) return found;
  throw new InputError(
    `there is no column ${quoted(name)}, only ${describe(profiles)}. Name one by its header, position or letter.`,
  );
}

function matching(profiles: Profile[], name: string, spellings: typeof SPELLINGS): Profile[] {
  if (/^\d+$/.test(name) && profiles[Number(name) - 1]) return [profiles[Number(name) - 1]];
  const matches = spellings.map((spell) =>
    profiles.filter(({ title }) => spell(name) && spell(title) === spell(name)),
  );
  return matches.find(({ length }) => length > 0) ?? [];
}

/** Its header where that is plain and finds it, and otherwise its position. */
export function nameFor(profiles: Profile[], { title, index }: Profile): string {
  const isOnly = profiles.filter((each) => each.title === title).length === 1;
  return isPlainName(title) && isOnly ? title : String(index + 1);
}
