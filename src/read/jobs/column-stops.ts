// What stops a run whatever columns the rules chose, and the question where they chose none.

import { InputError } from "../../base/input-error.js";
import { TERMS } from "../../base/model-names.js";
import { listed, shortened } from "../../values/text.js";
import { says, wordsOf } from "../../values/vocabulary.js";
import { placeOf, trimmedAt } from "../grid/grid.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import type { Field, Pair } from "./column-rules.js";
import { countedExtras, type Extras, extraAnswers, idleExtras } from "./extra-columns.js";
import { nameFor } from "./named-columns.js";
import { inOperationOrder, namesOperations, operationColumn } from "./operations.js";

const FIRST_VALUES = 3;
const LONGEST_VALUE = 12;

interface Scene extends Field {
  table: Table;
  extras: Extras;
  pair: Pair | undefined;
  /** What the rules choose without the hidden columns. */
  ofShown: Pair | undefined;
}

/** Each has its name in docs/files.md. */
export const STOPS: { name: string; check(scene: Scene): InputError | undefined }[] = [
  {
    name: "Third machine",
    check(scene) {
      const { model, table, candidates, unfilled } = scene;
      const headed = [...candidates, ...unfilled.filter(({ title }) => /\d/.test(title))];
      const machines = headed.filter(({ machine }) => table.isBare || machine);
      const count = new Set(machines.map(({ machine, index }) => machine ?? index)).size;
      if (model !== "flowshop" || count <= 2) return undefined;
      return whichColumns(
        scene,
        `found ${count} machines, but only lines of two machines are solved`,
      );
    },
  },
  {
    name: "A row for each operation",
    check({ table, model, pair, extras }) {
      const isNamed = pair?.every(({ role }, at) => role === at);
      const steps = isNamed ? undefined : operationColumn(table, pair ?? [], model);
      // An oven can take each operation as a job, if the earlier ones run first.
      const mayRank = model === "changeover" && !!steps && namesOperations(steps);
      if (!steps || (mayRank && extras.priority.includes(steps))) return undefined;
      return new InputError(
        `each job has a row for each operation, told apart by ${describe([steps])}. Give each job one row, with ${listed(TERMS[model].values)} in two columns.`,
        {
          answers: mayRank && extras.priority.length === 0 ? [inOperationOrder(table, steps)] : [],
        },
      );
    },
  },
  {
    name: "A reel and its cut",
    check(scene) {
      const { model, pair } = scene;
      if (
        model !== "changeover" ||
        !pair ||
        pair[0] === pair[1] ||
        pair.every(({ role }, at) => role === at)
      )
        return undefined;
      const isSlit = pair.some(
        ({ title, sort }) => sort !== "temperature" && says(wordsOf(title), "slitting"),
      );
      return isSlit
        ? whichColumns(
            scene,
            `${describe(pair)} may be a reel's width and the width that is cut from it, and not a start and an end`,
          )
        : undefined;
    },
  },
  {
    name: "Hidden columns",
    check(scene) {
      const hidden = [...new Set(scene.pair)].filter(({ isHidden }) => isHidden);
      if (hidden.length === 0 || !scene.ofShown) return undefined;
      return whichColumns(
        scene,
        `the values may be in the hidden ${describe(hidden)}, or in what is shown`,
      );
    },
  },
  {
    name: "Times for each piece",
    check({ table, model, pair, extras }) {
      if (model !== "flowshop" || !pair) return undefined;
      const { quantity } = idleExtras(table, pair, extras);
      const says = [...pair, ...table.profiles.filter(({ holdsUnits }) => holdsUnits)];
      if (quantity.length === 0 || !says.some(({ isPerPiece }) => isPerPiece)) return undefined;
      const why = `the times are for each piece, and ${describe(quantity)} holds a quantity`;
      return countExtras(why, table, pair, extras);
    },
  },
  {
    name: "Set-ups",
    check({ table, model, pair, extras }) {
      const setups = model === "flowshop" && pair ? idleExtras(table, pair, extras).setups : [];
      if (!pair || setups.length !== 2) return undefined;
      return countExtras(`${describe(setups)} hold set-up times`, table, pair, extras);
    },
  },
];

function countExtras(why: string, table: Table, pair: Pair, extras: Extras): InputError {
  const columns = pair.map((column) => nameFor(table.profiles, column));
  const answers = extraAnswers(table, pair, extras).map(({ action, options }) => ({
    action,
    options: { columns, ...options },
  }));
  answers.push({ action: `take ${describe(pair)} as they stand`, options: { columns } });
  return new InputError(`${why}. What should be counted?`, { answers });
}

export function whichColumns(
  { table, model, candidates, extras }: Scene,
  why?: string,
): InputError {
  const { grid, profiles, jobs } = table;
  const { noun, values } = TERMS[model];
  const isOneEnough = model === "changeover";
  const taken = candidates.length < 2 ? [] : countedExtras(extras);
  // One that looks like an id, such as "Shade No.", may be a value after all.
  const offered = profiles
    .filter(
      (each) =>
        candidates.includes(each) || (each.readings && !each.isOurs && !taken.includes(each)),
    )
    .sort((a, b) => Number(a.sort === "id") - Number(b.sort === "id"));
  if (offered.length < 2) {
    const found =
      offered.length > 0 ? `values only in ${describe(offered)}` : "no column of values";
    const message = `${placeOf(grid, jobs[0])} and below: found ${found}. Each ${noun} needs ${isOneEnough ? "a setting, such as a temperature" : listed(values)}.`;
    return new InputError(message, profiles.length > 1 ? { setting: "columns" } : {});
  }
  const valuesOf = ({ index }: Profile): string =>
    Array.from(jobs.subarray(0, FIRST_VALUES), (row) =>
      shortened(trimmedAt(grid, row, index), LONGEST_VALUE),
    ).join(grid.separator === ";" ? "; " : ", ");
  const choices = offered.map((column) => ({
    position: column.index + 1,
    title: shortened(column.title) + (column.isHidden ? " (hidden)" : ""),
    values: valuesOf(column),
  }));
  const question = isOneEnough
    ? "hich column holds the setting that each job needs?"
    : `hich columns hold ${listed(values)}?`;
  return new InputError(`${why ? `${why}. W` : "w"}${question}`, {
    setting: "columns",
    columns: { choices, isOneEnough },
  });
}
