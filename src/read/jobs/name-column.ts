// Jobs are named from the column that best tells them apart.

import { cellText } from "../../values/cell.js";
import { sampleOf } from "../grid/grid.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { isLabelHeader, isNameHeader, words, wordsOf } from "../table/vocabulary.js";

const REMARK = words(`note, notes, comment, comments, remark, remarks, nota, notas, comentario,
    comentarios, observaciones`);

/** Among columns that tell as many jobs apart, the first of these decides. */
const PREFERENCES: ((profile: Profile) => boolean)[] = [
  ({ title }) => isNameHeader(title),
  ({ title, column }) => isLabelHeader(title) && !column,
  ({ title }) => isLabelHeader(title),
  ({ column }) => !column,
  ({ isId }) => isId,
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
    kind === "date" || isHidden || wordsOf(title).some((word) => REMARK.has(word));
  const good = ranked.filter((each) => !isPoorName(each));
  const rows = sampleOf(jobs);
  let [best, most]: [Profile | undefined, number] = [undefined, 0];
  for (const profile of good.length > 0 ? good : ranked) {
    const names = new Set(rows.map((row) => cellText(grid.cells.at(row, profile.index)).trim()));
    names.delete("");
    if (names.size > most) [best, most] = [profile, names.size];
  }
  return best;
}
