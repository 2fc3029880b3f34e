// Jobs are named from the column that best tells them apart.

import { says, wordsOf } from "../../values/vocabulary.js";
import { spreadOf, trimmedAt } from "../grid/grid.js";
import { isLabelHeader } from "../table/header-words.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";

/** Among columns that tell as many jobs apart, the first of these decides. */
const PREFERENCES: ((profile: Profile) => boolean)[] = [
  ({ title, readings }) =>
    !readings && says(wordsOf(title), "name") && !says(wordsOf(title), "customer"),
  ({ title, readings }) => !readings && isLabelHeader(title),
  ({ title, sort }) => sort === "id" && title !== "",
  ({ readings }) => !readings,
  ({ sort }) => sort === "id",
];

export function chooseNameColumn(
  { grid, profiles, jobs }: Table,
  taken: Profile[],
): Profile | undefined {
  const others = profiles.filter(
    (each) => !taken.includes(each) && each.kind !== "empty" && !each.isOurs && !each.holdsUnits,
  );
  const ranked = [...new Set(PREFERENCES.flatMap((prefers) => others.filter(prefers)))];
  const isPoorName = ({ kind, title, isHidden }: Profile): boolean =>
    kind === "date" || isHidden || says(wordsOf(title), "remark");
  const good = ranked.filter((each) => !isPoorName(each));
  const rows = spreadOf(jobs);
  let [best, most]: [Profile | undefined, number] = [undefined, 0];
  for (const profile of good.length > 0 ? good : ranked) {
    const names = new Set(rows.map((row) => trimmedAt(grid, row, profile.index)));
    names.delete("");
    if (names.size > most) [best, most] = [profile, names.size];
  }
  return best;
}
