// A table to one model's jobs: sure rows, then the columns, their unit, and their values.

import { InputError, type ReadOptions } from "../../base/input-error.js";
import { MAX_VALUE } from "../../models/arguments.js";
import { grouped, quoted } from "../../values/text.js";
import { MINUTES, type Unit, unitNamed } from "../../values/units.js";
import { placeOf } from "../grid/grid.js";
import { interpretColumn } from "../table/column.js";
import { unitFor } from "../table/header-words.js";
import { type Chosen, describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import type { ModelName } from "../table/vocabulary.js";
import { chooseColumns } from "./choose-columns.js";
import { extraNotes, namedExtras, requireQuantity } from "./extra-columns.js";
import { requireSureRows, rowNotes } from "./job-rows.js";
import type { Jobs } from "./jobs.js";
import { chooseNameColumn } from "./name-column.js";
import { inUnit, measureOf } from "./one-unit.js";
import { findDecimalMark, ROUNDED, RULES, readValues } from "./values.js";

export function jobsFromTable(table: Table, model: ModelName, options: ReadOptions): Jobs {
  requireSureRows(table, model, options);
  const notes = [...table.notes, ...rowNotes(table, options)];
  if (table.jobs.length === 0)
    return { first: new Float64Array(0), second: new Float64Array(0), notes };

  const extras = namedExtras(table, options);
  const choice = chooseColumns(table, model, options, extras);
  const { pair } = choice;
  if (model === "flowshop" && !options.columns) requireQuantity(table, pair, extras);
  const given = givenUnit(options);
  const isTimes = model === "flowshop" || pair[0].kind === "duration";
  const own = [...pair, ...extras.setups].map((each) =>
    interpreted(table, each, isTimes ? given : undefined),
  );
  const duration = extras.duration.map((each) => interpreted(table, each, given));
  const quantity = extras.quantity.map((each) => interpreted(table, each));
  const marked = options.decimal
    ? undefined
    : findDecimalMark(table, [...own, ...duration, ...quantity]);
  const decimal = marked?.decimal ?? options.decimal ?? ".";

  const measure = measureOf(table, own, model);
  const values = readValues(table, own, RULES[model], { decimal, ...measure });
  const lots = readValues(table, quantity, RULES.quantity, { decimal });
  const holding = measureOf(table, duration, "flowshop");
  const holds = readValues(table, duration, RULES.flowshop, { decimal, ...holding });
  if (holding.unit && holding.unit.dimension !== "time") {
    throw new InputError(
      `${describe(duration)} is in ${holding.unit.name}, so it is no duration. Choose another.`,
    );
  }

  const unstated = own.slice(2).find(({ unit }) => !unit);
  if (
    unstated &&
    measure.unit &&
    measure.unit !== MINUTES &&
    own.some(({ headerUnit }) => headerUnit)
  ) {
    throw new InputError(
      `the times are in ${measure.unit.name}, but ${describe([unstated])} has no unit. If that is another, convert it.`,
      undefined,
      [inUnit(measure.unit)],
    );
  }

  const [first, second, ...setups] = values.lists;
  notes.push(...choice.notes, ...(marked?.notes ?? []), ...extraNotes(table, model, pair, extras));
  if ([values, lots, holds].some(({ isRounded }) => isRounded)) notes.push(ROUNDED);
  const names = chooseNameColumn(table, [...pair, ...Object.values(extras).flat()]);
  return {
    ...measure,
    first: forLots(table, first, lots.lists[0]),
    second: forLots(table, second, lots.lists[0]),
    ...(setups.length > 0 && { setups: [setups[0], setups[1]] }),
    ...(duration.length > 0 && { durations: { ...holding, values: holds.lists[0] } }),
    sheet: { table, pair, extras, names, decimal, read: [...own, ...duration, ...quantity] },
    notes,
  };
}

/** A column of text is interpreted only once it is chosen, so that its bad cells can be named. */
function interpreted({ grid }: Table, profile: Profile, given?: Unit): Chosen {
  return {
    ...profile,
    column: profile.column ?? interpretColumn(grid.cells, profile.index),
    headerUnit: profile.headerUnit ?? given,
    unit: profile.unit ?? given,
  };
}

function givenUnit({ unit: name }: ReadOptions): Unit | undefined {
  const unit = name === undefined ? undefined : unitFor("flowshop", unitNamed(name));
  if (name === undefined || unit?.dimension === "time") return unit;
  throw new InputError(`${quoted(name)} is not a unit of time. Give s, min, h, d, h:mm or mm:ss.`);
}

function forLots(table: Table, times: Float64Array, quantities?: Float64Array): Float64Array {
  if (!quantities) return times;
  return times.map((time, job) => {
    if (time * quantities[job] <= MAX_VALUE) return time * quantities[job];
    throw new InputError(
      `${placeOf(table.grid, table.jobs[job])}: the time for the whole quantity is over ${grouped(MAX_VALUE)}. Use a larger unit.`,
    );
  });
}
