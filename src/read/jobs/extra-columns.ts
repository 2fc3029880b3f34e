// The columns beside the two values: durations, quantities, set-ups and priorities. Each counts only when it is
// named, so one that is not gets a note that says how to use it.

import { type Answer, InputError, type Note, type ReadOptions } from "../../base/input-error.js";
import { counted } from "../../values/text.js";
import type { ModelName } from "../model-names.js";
import type { Sort } from "../table/header-words.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { findColumn, findColumns, nameFor } from "./named-columns.js";

/** Each is empty, or else has one column, or two for the set-ups. */
export type Extras = Record<"duration" | "quantity" | "setups" | "priority", Profile[]>;

export function namedExtras({ profiles }: Table, options: ReadOptions): Extras {
  const [duration, quantity, priority] = [options.duration, options.quantity, options.priority].map(
    (name) => (name === undefined ? [] : [findColumn(profiles, name)]),
  );
  const setups = findColumns(profiles, options.setups ?? []);
  if (options.setups && setups.length !== 2) {
    throw new InputError(
      `${counted(setups.length, "column")} of set-ups chosen; expected two, one for each machine. For a machine with none, add a column of zeros.`,
    );
  }
  if (!setups.includes(quantity[0])) return { duration, quantity, setups, priority };
  throw new InputError(
    `${describe(quantity)} is chosen as the quantity and as a set-up. Choose another.`,
  );
}

/** Those whose values count. A priority may be any column, even the names or a setting. */
export function countedExtras({ duration, quantity, setups }: Extras): Profile[] {
  return [...duration, ...quantity, ...setups];
}

/** The columns that say that they are one of these, where none has been named. */
export function idleExtras({ profiles }: Table, pair: Profile[], extras: Extras): Extras {
  const taken = [...pair, ...Object.values(extras).flat()];
  const idle = (named: Profile[], wanted: Sort): Profile[] =>
    profiles.filter(
      (each) =>
        named.length === 0 &&
        each.sort === wanted &&
        each.readings &&
        !each.isOurs &&
        !taken.includes(each),
    );
  return {
    duration: idle(extras.duration, "time").filter(({ role }) => role === undefined),
    quantity: idle(extras.quantity, "quantity").slice(0, 1),
    setups: idle(extras.setups, "set-up"),
    priority: profiles.filter(
      (each) => each.sort === "due" && each.kind !== "empty" && !taken.includes(each),
    ),
  };
}

/** The ways to count a line's quantities and set-ups: both, and then each alone. */
export function extraAnswers(table: Table, pair: Profile[], extras: Extras): Answer[] {
  const idle = idleExtras(table, pair, extras);
  const [[quantity], setups] = [idle.quantity, idle.setups].map((columns) =>
    columns.map((column) => nameFor(table.profiles, column)),
  );
  const answers = [
    ...(quantity ? [{ action: "multiply by the quantity", options: { quantity } }] : []),
    ...(setups.length === 2 ? [{ action: "count the set-ups", options: { setups } }] : []),
  ];
  const both = {
    action: "multiply by the quantity and count the set-ups",
    options: { quantity, setups },
  };
  return answers.length > 1 ? [both, ...answers] : answers;
}

export function extraNotes(
  table: Table,
  model: ModelName,
  pair: Profile[],
  extras: Extras,
): Note[] {
  const { duration, quantity, setups, priority: due } = idleExtras(table, pair, extras);
  const notes: Note[] = [];
  if (model === "flowshop" && quantity.length + setups.length > 0) {
    const text = `The times do not count ${describe([...quantity, ...setups])}.`;
    const answers = extraAnswers(table, pair, extras).slice(0, 1);
    notes.push({
      text,
      answers,
      isWarning: true,
      ...(answers.length === 0 && { setting: "setups" }),
    });
  }
  if (model === "changeover" && duration.length === 1) {
    const answers = [
      { action: "get a timetable", options: { duration: nameFor(table.profiles, duration[0]) } },
    ];
    notes.push({ text: `The total does not count ${describe(duration)}.`, answers });
  }
  if (model !== "coaster" && due.length > 0) {
    const priority = nameFor(table.profiles, due[0]);
    notes.push({
      text: `Due dates are not considered, so ${describe(due)} may not be met.`,
      answers:
        extras.priority.length > 0
          ? []
          : [{ action: "run the earliest first", options: { priority } }],
      isWarning: true,
    });
  }
  return notes;
}
