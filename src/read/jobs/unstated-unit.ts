// Durations that state no unit. Their header may have a word for hours, and otherwise they are minutes. A note says which.

import type { Note } from "../../base/input-error.js";
import { type Unit, unitNamed } from "../../values/units.js";
import { says, wordsOf } from "../../values/vocabulary.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Measure } from "./one-unit.js";

export function hoursInHeaders(columns: Profile[]): Unit | undefined {
  const saysHours = ({ title, unit, kind, sort }: Profile): boolean =>
    !unit && kind !== "duration" && sort !== "rate" && says(wordsOf(title), "hours");
  return columns.length > 0 && columns.every(saysHours) ? unitNamed("h") : undefined;
}

export function unitNotes(columns: Profile[], { clock, unit }: Measure): Note[] {
  const times = `The times in ${describe(columns)}`;
  if (hoursInHeaders(columns)) {
    const answers = [{ action: "take them as minutes", options: { unit: "min" } }];
    return [{ text: `${times} were taken as hours, as the header says.`, answers }];
  }
  const answers = [{ action: "take them as hours", options: { unit: "h" } }];
  return columns.length === 0 || clock || unit
    ? []
    : [{ text: `${times} have no unit, and were taken as minutes.`, answers }];
}
