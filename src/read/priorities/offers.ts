// A column of priorities or rush flags that is not used, beside due dates.

import { InputError, type Note } from "../../base/input-error.js";
import type { Options } from "../../base/options.js";
import { besides, says, wordsOf } from "../../values/vocabulary.js";
import type { PriorityColumn } from "../column/distinct.js";
import { valuesOf } from "../jobs/filters.js";
import { nameFor } from "../jobs/named-columns.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { readPriorities } from "./priorities.js";

/** "Rush?" and "Rush order" are such columns, but "Top temperature" is not. One whose jobs are all alike says nothing. */
export function idlePriority(table: Table, taken: (Profile | undefined)[]): Profile | undefined {
  return table.profiles.find((column) => {
    if (column.isOurs || taken.includes(column) || column.kind === "date") return false;
    const words = wordsOf(column.title);
    const isFlag =
      column.sort === "unknown" &&
      says(words, "urgent", "urgency") &&
      besides(words, "urgent", "urgency").length < 2;
    return (isFlag || says(words, "priority")) && valuesOf(table, column, 1).length > 1;
  });
}

const softly = ({ profiles }: Table, column: Profile): Options => ({
  priority: [nameFor(profiles, column)],
  softPriority: true,
});

/** What takes the column along with the due dates. Nothing where that would lead to a question. */
export function takenAlong(
  table: Table,
  column: Profile | undefined,
  options: PriorityColumn["options"],
): Options {
  try {
    return column && readPriorities(table, column, new Map(), options) ? softly(table, column) : {};
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

export function priorityNotes(table: Table, column: Profile | undefined): Note[] {
  if (!column) return [];
  const answers = [{ action: "let it decide who is late", options: softly(table, column) }];
  return [{ text: `The priority in ${describe([column])} is not considered.`, answers }];
}
