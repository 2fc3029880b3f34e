// One decimal mark holds for a whole file. "1.234" reads both ways, so other cells must show which.

import { Form } from "../../values/meaning.js";
import type { DecimalMark } from "../../values/numbers.js";
import type { Grid } from "../grid/grid.js";
import type { Profile } from "./profiles.js";

/** The mark that the first telling cell shows. */
export function shownMark(profiles: Profile[], rows: Int32Array): DecimalMark | undefined {
  const found = firstCell(profiles, rows, Form.Point, Form.Comma);
  return found && (found[1].readings?.forms[found[0]] === Form.Point ? "." : ",");
}

export function usualMark({ separator }: Grid): DecimalMark {
  return separator === ";" ? "," : ".";
}

/** The first cell, row by row, that has one of two forms. */
export function firstCell(
  profiles: Profile[],
  rows: Int32Array,
  one: Form,
  other: Form,
): [row: number, profile: Profile] | undefined {
  const holding = profiles.filter(
    ({ readings }) => readings?.forms.includes(one) || readings?.forms.includes(other),
  );
  for (let at = 0; at < rows.length && holding.length > 0; at++) {
    const profile = holding.find(({ readings }) =>
      [one, other].includes(readings?.forms[rows[at]] ?? 0),
    );
    if (profile) return [rows[at], profile];
  }
  return undefined;
}
