// Finds a table that gives each job one row for each operation, where one row for each job is needed.

import type { ModelName } from "../../base/model-names.js";
import { besides, says, wordsOf } from "../../values/vocabulary.js";
import { SAMPLE_ROWS, trimmedAt } from "../grid/grid.js";
import { isValueHeader } from "../table/header-words.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";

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
    const texts = rows.map((row) => trimmedAt(table.grid, row, profile.index));
    return { profile, texts, distinct: new Set(texts) };
  });
  const labels = columns.filter(({ profile }) => profile.kind === "text" || profile.sort === "id");
  const hasOwnNames = labels[0]?.profile.kind === "text" && labels[0].distinct.size === rows.length;
  if (rows.length < LEAST_ROWS || hasOwnNames) return undefined;

  return columns.find(({ profile, texts, distinct }) => {
    const namesEnds =
      model === "changeover" &&
      [...distinct].every((text) => /\D\D/.test(text) && isValueHeader(text, model));
    const alternates =
      pair.includes(profile) &&
      distinct.size === 2 &&
      (rows.length > LEAST_ROWS || texts[0] < texts[1]);
    const words = wordsOf(profile.title);
    const saysSo = says(words, "operation") && besides(words, "operation", "id").length === 0;
    if (
      distinct.size < 2 ||
      2 * distinct.size > rows.length ||
      !(saysSo || namesEnds || alternates)
    )
      return false;
    return labels.some((names) => {
      const isEachOnce =
        new Set(names.texts.map((name, at) => `${name}\n${texts[at]}`)).size === rows.length;
      return names.profile !== profile && isEachOnce && 2 * names.distinct.size <= rows.length;
    });
  })?.profile;
}
