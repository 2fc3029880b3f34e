// Chooses jobs by a column's value, and points out the columns that invite it.

import { InputError, type Note } from "../../base/input-error.js";
import type { Options } from "../../base/options.js";
import { counted, listed, quoted } from "../../values/text.js";
import { isPhrase, says, saysOnly, wordsOf } from "../../values/vocabulary.js";
import { spreadOf, trimmedAt } from "../grid/grid.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { findColumn, nameFor } from "./named-columns.js";

/** A column with more values than this is no status. */
const MOST_STATES = 30;
const MOST_MACHINES = 8;

export interface Filter {
  isOnly: boolean;
  column: Profile;
  value: string;
}

const keyOf = (text: string): string => text.trim().normalize().toLowerCase();

export function readFilters({ profiles }: Table, { only = [], except = [] }: Options): Filter[] {
  return [...only, ...except].map((text, at) => {
    // A header may have an equals sign of its own.
    const headed = profiles.find(
      ({ title }) => title.includes("=") && text.startsWith(`${title}=`),
    );
    const sign = text.indexOf("=", headed?.title.length);
    if (sign < 1) {
      throw new InputError(
        `found ${quoted(text)}; expected a column, an equals sign and a value, such as Status=done.`,
      );
    }
    const column = headed ?? findColumn(profiles, text.slice(0, sign).trim());
    return { isOnly: at < only.length, column, value: keyOf(text.slice(sign + 1)) };
  });
}

/** For a row, the column whose value leaves it out, if one does. */
export function barringColumn(
  { grid }: Table,
  filters: Filter[],
): (row: number) => Profile | undefined {
  const columns = [...new Set(filters.map(({ column }) => column))].map((column) => {
    const [only, except] = [true, false].map((isOnly) =>
      filters
        .filter((each) => each.column === column && each.isOnly === isOnly)
        .map(({ value }) => value),
    );
    return { column, only, except };
  });
  return (row) =>
    columns.find(({ column, only, except }) => {
      const value = keyOf(trimmedAt(grid, row, column.index));
      return except.includes(value) || (only.length > 0 && !only.includes(value));
    })?.column;
}

/** A value that no job has is a slip where it is wanted. Where it is not, there may be none today. */
export function requireValues(table: Table, filters: Filter[]): Note[] {
  return filters.flatMap(({ isOnly, column, value }) => {
    if (table.jobs.some((row) => keyOf(trimmedAt(table.grid, row, column.index)) === value))
      return [];
    const values = valuesOf(table, column).map((text) => (text ? quoted(text) : "empty cells"));
    const text = `o job has ${value ? quoted(value) : "an empty cell"} in ${describe([column])}, which holds ${listed(values)}.`;
    if (isOnly) throw new InputError(`n${text} Name one of those.`);
    return [{ text: `N${text}` }];
  });
}

/** A column's texts as they first appear, without regard to case. It stops once there are more than `most`. */
export function valuesOf(
  { grid, jobs }: Pick<Table, "grid" | "jobs">,
  { index }: Profile,
  most = Infinity,
): string[] {
  const [texts, values] = [new Set<string>(), new Map<string, string>()];
  for (let job = 0; job < jobs.length && values.size <= most; job++) {
    const text = trimmedAt(grid, jobs[job], index);
    if (texts.has(text)) continue;
    texts.add(text);
    if (!values.has(keyOf(text))) values.set(keyOf(text), text);
  }
  return [...values.values()];
}

/** "machineno" as "machine no", and "Maschinennummer" likewise. */
function splitMachine(word: string): string[] {
  const [, stem] = /^(.{3,}?)(no|nr|id|num|number|nummer|code|name)$/.exec(word) ?? [];
  const stems = stem ? [stem, stem.replace(/[ns]$/, "")] : [];
  const machine = stems.find((each) => says([each], "equipment"));
  return machine ? [machine, "id"] : [word];
}

/** Notes on the chosen jobs: that some are over, or that they are for several machines. */
export function filterOffers(
  table: Table,
  taken: (Profile | undefined)[],
  filters: Filter[],
): Note[] {
  const sample = { grid: table.grid, jobs: Int32Array.from(spreadOf(table.jobs)) };
  const settled = [...taken, ...filters.filter(({ isOnly }) => isOnly).map(({ column }) => column)];
  return table.profiles.flatMap((column): Note[] => {
    if (column.isOurs || column.kind === "empty" || settled.includes(column)) return [];
    const words = wordsOf(column.title).flatMap(splitMachine);
    const wishFor = (value: string): string => `${nameFor(table.profiles, column)}=${value}`;
    if (says(words, "equipment") && saysOnly(words, "equipment", "id", "name")) {
      const machines = valuesOf(table, column, MOST_MACHINES + 1).filter(Boolean);
      const { length } = machines;
      // A "Line" that counts the rows is no machine.
      if (length < 2 || length > MOST_MACHINES || length === table.jobs.length) return [];
      const answers = machines.map((name) => ({
        action: `plan only ${quoted(name)}`,
        options: { only: [wishFor(name)] },
      }));
      const text = `The jobs are for ${counted(length, "machine")}, by ${describe([column])}, but are planned as if for one.`;
      return [{ text, answers, setting: "only", isWarning: true }];
    }

    const isTicked = isPhrase(column.title.replace(/\?$/, ""), "over");
    const isOver = (value: string): boolean => isPhrase(value, isTicked ? "yes" : "over");
    if (column.readings) return [];
    const mayTell =
      says(words, "status") || isTicked || valuesOf(sample, column, MOST_STATES).some(isOver);
    const over = mayTell ? valuesOf(table, column, MOST_STATES).filter(isOver) : [];
    if (over.length === 0) return [];
    const text = `The plan includes jobs that are marked ${listed(over.map(quoted), "or")} in ${describe([column])}.`;
    const answers = [{ action: "leave them out", options: { except: over.map(wishFor) } }];
    return [{ text, answers, setting: "except", isWarning: true }];
  });
}
