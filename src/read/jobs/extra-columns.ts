// Finds the extra columns that are named. One that is not gets a note that says how to use it.

import { type Answer, InputError, type Note } from "../../base/input-error.js";
import type { ModelName } from "../../base/model-names.js";
import {
  byName,
  EXTRA_NAMES,
  type ExtraName,
  OPTIONS,
  type OptionName,
  type Options,
} from "../../base/options.js";
import { counted } from "../../values/text.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { findColumns, nameFor } from "./named-columns.js";

/** Each is empty, or else has all its columns. */
export type Extras = Record<ExtraName, Profile[]>;

export function namedExtras({ profiles }: Table, options: Options): Extras {
  const extras = byName(EXTRA_NAMES, (name) => findColumns(profiles, options[name] ?? []));
  const { quantity, setups } = extras;
  if (options.setups && setups.length !== 2) {
    throw new InputError(
      `${counted(setups.length, "column")} of set-ups chosen; expected two, one for each machine. For a machine with none, add a column of zeros.`,
    );
  }
  if (!setups.includes(quantity[0])) return extras;
  throw new InputError(
    `${describe(quantity)} is chosen as the quantity and as a set-up. Choose another.`,
  );
}

/** Those whose values count. A priority may be any column, even the names or a setting. */
export function countedExtras({ priority: _, ...others }: Extras): Profile[] {
  return Object.values(others).flat();
}

/** The columns that say that they are one of these, where none has been named. */
export function idleExtras({ profiles }: Table, pair: Profile[], extras: Extras): Extras {
  const taken = [...pair, ...Object.values(extras).flat()];
  const idle = byName(EXTRA_NAMES, (name) =>
    profiles.filter(
      (each) =>
        each.sort === OPTIONS[name].sort &&
        !each.isOurs &&
        !taken.includes(each) &&
        extras[name].length === 0 &&
        (name === "due" ? each.kind !== "empty" : each.readings),
    ),
  );
  const duration = idle.duration.filter(({ role }) => role === undefined);
  return { ...idle, duration, quantity: idle.quantity.slice(0, 1) };
}

/** The ways to count a line's quantities and set-ups: both, and then each alone. */
export function extraAnswers(table: Table, pair: Profile[], extras: Extras): Answer[] {
  const idle = idleExtras(table, pair, extras);
  const [quantity, setups] = [idle.quantity, idle.setups].map((columns) =>
    columns.map((column) => nameFor(table.profiles, column)),
  );
  const answers = [
    ...(quantity.length > 0 ? [{ action: "multiply by the quantity", options: { quantity } }] : []),
    ...(setups.length === 2 ? [{ action: "count the set-ups", options: { setups } }] : []),
  ];
  const both = {
    action: "multiply by the quantity and count the set-ups",
    options: { quantity, setups },
  };
  return answers.length > 1 ? [both, ...answers] : answers;
}

/** Without them, a timetable would count each degree as a minute. */
export function lackingSpeeds(options: Options): OptionName[] {
  const lacking = (["up", "down"] as const).filter(
    (direction) => !options[direction] && !options[`${direction}Speed`],
  );
  return lacking.map((direction) => `${direction}Speed` as const);
}

export function extraNotes(
  table: Table,
  model: ModelName,
  pair: Profile[],
  extras: Extras,
  options: Options,
): Note[] {
  const { duration, quantity, setups } = idleExtras(table, pair, extras);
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
      {
        action: "get a timetable",
        options: { duration: [nameFor(table.profiles, duration[0])] },
        lacks: lackingSpeeds(options),
      },
    ];
    notes.push({ text: `The total does not count ${describe(duration)}.`, answers });
  }
  return notes;
}
