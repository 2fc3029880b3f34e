// Finds a table that gives each job one row for each operation, where one row for each job is needed.

import { cellText } from "../../values/cell.js";
import { SAMPLE_ROWS } from "../grid/grid.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { type ModelName, roleOf } from "../table/vocabulary.js";

/** Two jobs of two operations each. */
const LEAST_ROWS = 4;
/** Only so many columns are compared with each other. */
const MOST_COLUMNS = 30;

/** The column that tells a job's rows apart. `pair` are the columns that would otherwise be read. */
export function operationColumn(
  table: Table,
  pair: Profile[],
  model: ModelName,
): Profile | undefined {
  const rows = [...table.jobs.subarray(0, SAMPLE_ROWS)];
  const columns = table.profiles.slice(0, MOST_COLUMNS).map((profile) => {
    const texts = rows.map((row) => cellText(table.grid.cells.at(row, profile.index)).trim());
    return { profile, texts, distinct: new Set(texts) };
  });
  const labels = columns.filter(({ profile }) => profile.kind === "text" || profile.isId);
  const hasOwnNames = labels[0]?.profile.kind === "text" && labels[0].distinct.size === rows.length;
  if (rows.length < LEAST_ROWS || hasOwnNames) return undefined;

  return columns.find(({ profile, texts, distinct }) => {
    const namesEnds =
      model === "changeover" &&
      [...distinct].every((text) => /\D\D/.test(text) && roleOf(text, model) >= 0);
    const alternates =
      pair.includes(profile) &&
      distinct.size === 2 &&
      (rows.length > LEAST_ROWS || texts[0] < texts[1]);
    if (distinct.size < 2 || !(profile.purpose === "operation" || namesEnds || alternates))
      return false;
    return labels.some((names) => {
      const isEachOnce =
        new Set(names.texts.map((name, at) => `${name}\n${texts[at]}`)).size === rows.length;
      return names.profile !== profile && isEachOnce && 2 * names.distinct.size <= rows.length;
    });
  })?.profile;
}
