// The columns that may hold the jobs' values.

import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import type { ModelName } from "../table/vocabulary.js";
import type { Extras } from "./extra-columns.js";
import { misfit } from "./objections.js";

/** What the choice is made from. */
export interface Question {
  table: Table;
  model: ModelName;
  extras: Extras;
  /** The columns that may be chosen. */
  open: Profile[];
}

export function candidates({ table, open }: Question): Profile[] {
  return table.isBare ? open : open.filter(({ column, isId }) => column && !isId);
}

/** The candidates that nothing speaks against, if there are any. */
export function fitting(question: Question): Profile[] {
  const all = candidates(question);
  const fit = all.filter((column) => !misfit(column, question.model));
  return fit.length > 0 ? fit : all;
}
