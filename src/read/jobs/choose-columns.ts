// Chooses the columns: those that the user names, or else by the rules. Where those do not tell, it asks.

import { InputError, type Note } from "../../base/input-error.js";
import { type ModelName, TERMS } from "../../base/model-names.js";
import type { Options } from "../../base/options.js";
import { listed } from "../../values/text.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { chooseByRules, type Field, type Pair } from "./column-rules.js";
import { STOPS, whichColumns } from "./column-stops.js";
import { countedExtras, type Extras } from "./extra-columns.js";
import { findColumns } from "./named-columns.js";

export function chooseColumns(
  table: Table,
  model: ModelName,
  options: Options,
  extras: Extras,
): Pair {
  const taken = Object.values(extras).flat();
  if (options.columns) return namedPair(table, model, options.columns, countedExtras(extras));

  const open = table.profiles.filter((each) => !each.isOurs && !taken.includes(each));
  const fieldOf = (columns: Profile[]): Field => ({
    model,
    candidates: columns.filter(({ readings, sort }) => table.isBare || (readings && sort !== "id")),
    unfilled: columns.filter(({ kind }) => kind === "text" || kind === "empty"),
    hasHeader: !!table.heading.titles,
  });
  const field = fieldOf(open);
  const [ofAll, ofShown] = [field, fieldOf(open.filter(({ isHidden }) => !isHidden))].map(
    chooseByRules,
  );
  const scene = { ...field, table, extras, pair: ofAll ?? ofShown, ofShown };
  for (const { check } of STOPS) {
    const stop = check(scene);
    if (stop) throw stop;
  }
  if (scene.pair) return scene.pair;
  throw whichColumns(scene);
}

function namedPair(table: Table, model: ModelName, names: string[], taken: Profile[]): Pair {
  const expected = `expected two columns of their own: ${listed(TERMS[model].values)}`;
  const columns = findColumns(table.profiles, names);
  if (columns.length > 2 || (columns.length < 2 && model !== "changeover"))
    throw new InputError(`found ${describe(columns)}; ${expected}.`, { setting: "columns" });
  const [first, second = first] = columns;
  const isRepeated = first === second && model !== "changeover";
  const twice = isRepeated ? first : taken.find((each) => columns.includes(each));
  if (!twice) return [first, second];
  throw new InputError(`${describe([twice])} is chosen twice; ${expected}.`, {
    setting: "columns",
  });
}

/** Says what was chosen, unless the headers or the format left no choice. `named` are in use too. */
export function choiceNotes(
  table: Table,
  model: ModelName,
  pair: Pair,
  named: Profile[],
  names?: Profile,
): Note[] {
  const [first, second] = pair;
  const { values } = TERMS[model];
  const rest = table.profiles.filter(
    (each) => each.readings && !each.isOurs && ![...pair, ...named].includes(each),
  );
  const unused = rest.filter((each) => each !== names);
  const hidden = [...new Set(pair)].filter(({ isHidden }) => isHidden);
  const isSaid =
    first === second ? first.sort !== "unknown" : pair.every(({ role }, at) => role === at);
  if ((isSaid || table.isBare) && rest.length + hidden.length === 0) return [];
  const sentences = [
    first === second
      ? `Read ${describe([first])} as ${values[0]} and leaves.`
      : `Read ${describe([first])} as ${values[0]}, and ${describe([second])} as ${values[1]}.`,
    hidden.length > 0 && `The sheet hides ${describe(hidden)}.`,
    names && rest.includes(names) && `The names are in ${describe([names])}.`,
    unused.length > 0 && `Not used: ${describe(unused)}.`,
  ];
  return [{ text: sentences.filter(Boolean).join(" ") }];
}
