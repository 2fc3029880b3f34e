// The columns beside the two values: durations, quantities and set-ups. Each counts only when it is
// named, so one that is not gets a note that says how to use it.

import { type Answer, InputError, type Note, type ReadOptions } from "../../base/input-error.js";
import { counted } from "../../values/text.js";
import type { Purpose } from "../table/header-words.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { type ModelName, roleOf } from "../table/vocabulary.js";
import { findColumn, nameFor } from "./named-columns.js";
import { misfit } from "./objections.js";

/** Each is empty, or else has one column, or two for the set-ups. */
export type Extras = Record<"duration" | "quantity" | "setups", Profile[]>;

export function namedExtras(
  { profiles }: Table,
  { duration, quantity, setups }: ReadOptions,
): Extras {
  if (setups && setups.length !== 2) {
    throw new InputError(
      `${counted(setups.length, "column")} of set-ups chosen; expected two, one for each machine. For a machine with none, add a column of zeros.`,
    );
  }
  const find = (...names: (string | undefined)[]): Profile[] =>
    names.flatMap((name) => (name === undefined ? [] : [findColumn(profiles, name)]));
  const extras = {
    duration: find(duration),
    quantity: find(quantity),
    setups: find(...(setups ?? [])),
  };
  if (extras.setups.includes(extras.quantity[0])) {
    throw new InputError(
      `${describe(extras.quantity)} is chosen as the quantity and as a set-up. Choose another.`,
    );
  }
  return extras;
}

/** One answer that would use the line's quantities and set-ups, where it has any that are not used. */
export function extraAnswers(table: Table, pair: Profile[], extras: Extras): Answer[] {
  const [quantity] = extras.quantity.length > 0 ? [] : unused(table, pair, extras, "quantity");
  const setups = extras.setups.length > 0 ? [] : unused(table, pair, extras, "set-up");
  const options: ReadOptions = {};
  if (quantity) options.quantity = nameFor(table.profiles, quantity);
  if (setups.length === 2) options.setups = setups.map((column) => nameFor(table.profiles, column));
  const actions = [
    options.quantity && "multiply by the quantity",
    options.setups && "count the set-ups",
  ];
  return actions.some(Boolean) ? [{ action: actions.filter(Boolean).join(" and "), options }] : [];
}

/** Times for each piece are not the times of the lot beside them. */
export function requireQuantity(table: Table, pair: Profile[], extras: Extras): void {
  const isSaidBeside = table.profiles.some(({ holdsUnits, isPerUnit }) => holdsUnits && isPerUnit);
  const perUnit = pair.filter(({ isPerUnit }) => isPerUnit || isSaidBeside);
  const quantities = unused(table, pair, extras, "quantity");
  if (perUnit.length === 0 || extras.quantity.length > 0 || quantities.length === 0) return;
  const columns = pair.map((column) => nameFor(table.profiles, column));
  throw new InputError(
    `the times in ${describe(perUnit)} are for each unit, and ${describe(quantities.slice(0, 1))} holds a quantity.`,
    undefined,
    [
      ...extraAnswers(table, pair, extras),
      { action: "take the times as they stand", options: { columns } },
    ],
  );
}

export function extraNotes(
  table: Table,
  model: ModelName,
  pair: Profile[],
  extras: Extras,
): Note[] {
  if (model === "coaster") return [];
  const notes: Note[] = [];
  if (model === "flowshop") {
    const idle = [
      ...(extras.quantity.length > 0 ? [] : unused(table, pair, extras, "quantity").slice(0, 1)),
      ...(extras.setups.length > 0 ? [] : unused(table, pair, extras, "set-up")),
    ];
    const answers = extraAnswers(table, pair, extras);
    const lone = idle.some(({ purpose }) => purpose === "set-up") && !answers[0]?.options.setups;
    if (lone)
      answers.push({
        action: "count set-ups, from a column for each machine",
        options: { setups: ["X", "Y"] },
        isTemplate: true,
      });
    if (idle.length > 0) notes.push({ text: `The times do not count ${describe(idle)}.`, answers });
  } else if (extras.duration.length === 0) {
    const times = table.profiles.filter(
      (each) =>
        each.column &&
        !each.isOurs &&
        !pair.includes(each) &&
        misfit(each, model) === "a time" &&
        roleOf(each.title, model) < 0,
    );
    if (times.length === 1) {
      const duration = nameFor(table.profiles, times[0]);
      notes.push({
        text: `The total does not count ${describe(times)}.`,
        answers: [{ action: "get a timetable", options: { duration } }],
      });
    }
  }
  const due = table.profiles.filter(
    (each) => each.purpose === "due date" && each.kind !== "empty" && !pair.includes(each),
  );
  if (due.length > 0)
    notes.push({ text: `Due dates are not considered, so ${describe(due)} may not be met.` });
  return notes;
}

function unused(table: Table, pair: Profile[], extras: Extras, purpose: Purpose): Profile[] {
  const taken = [...pair, ...Object.values(extras).flat()];
  return table.profiles.filter(
    (each) =>
      each.column &&
      !each.isOurs &&
      !taken.includes(each) &&
      (each.purpose === purpose || (purpose === "quantity" && each.dimension === "count")),
  );
}
