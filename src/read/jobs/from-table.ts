// A table to one model's jobs: sure rows, then the columns, their unit, and their values.

import { InputError, type Note, type ReadOptions } from "../../base/input-error.js";
import { MAX_VALUE } from "../../models/arguments.js";
import { grouped, quoted } from "../../values/text.js";
import { type Unit, unitNamed } from "../../values/units.js";
import { placeOf } from "../grid/grid.js";
import type { ModelName } from "../model-names.js";
import { unitFor } from "../table/header-unit.js";
import { type Chosen, describe, type Profile } from "../table/profiles.js";
import { readColumn } from "../table/readings.js";
import { RowKind } from "../table/row-kinds.js";
import type { Table } from "../table/table.js";
import { choiceNotes, chooseColumns } from "./choose-columns.js";
import { countedExtras, type Extras, extraNotes, namedExtras } from "./extra-columns.js";
import type { Jobs, OwnSheet } from "./jobs.js";
import { chooseNameColumn } from "./name-column.js";
import { applyNamedJobs } from "./named-jobs.js";
import { measureOf } from "./one-unit.js";
import { readPriorities } from "./priorities.js";
import { rowNotes, whichRows } from "./row-questions.js";
import { requireWholeRows } from "./row-shapes.js";
import { findDecimalMark, RANGES, ROUNDED, readValues } from "./values.js";

export function jobsFromTable(listed: Table, model: ModelName, options: ReadOptions): Jobs {
  if (listed.doubts.size > 0) throw whichRows(listed);
  if (listed.jobs.length === 0 && listed.kinds.includes(RowKind.Hidden))
    throw new InputError("every job's row is hidden. Show some, or read the hidden rows too.");
  requireWholeRows(listed, model, options);
  const notes = [...listed.notes, ...rowNotes(listed, options)];
  if (listed.jobs.length === 0)
    return { first: new Float64Array(0), second: new Float64Array(0), notes };

  const extras = namedExtras(listed, options);
  const pair = chooseColumns(listed, model, options, extras);
  const names = chooseNameColumn(listed, [...pair, ...countedExtras(extras)]);
  if (!options.columns)
    notes.push(...choiceNotes(listed, model, pair, Object.values(extras).flat(), names));
  const { table, places, pins, notes: skipped } = applyNamedJobs(listed, names, options);
  const {
    read,
    decimal,
    notes: assumed,
    ...values
  } = valuesIn(table, model, pair, extras, options);
  const ranked = readPriorities(table, extras.priority[0], pins, { ...options, decimal });
  return {
    ...values,
    priorities: ranked.priorities,
    sheet: { table, pair, extras, names, places, decimal, read },
    notes: [
      ...notes,
      ...skipped,
      ...assumed,
      ...ranked.notes,
      ...extraNotes(table, model, pair, extras),
    ],
  };
}

function valuesIn(
  table: Table,
  model: ModelName,
  pair: Profile[],
  extras: Extras,
  options: ReadOptions,
): Jobs & Pick<OwnSheet, "read" | "decimal"> & { notes: Note[] } {
  const given = givenUnit(options);
  const isTimes = model === "flowshop" || pair[0].kind === "duration";
  const own = [...pair, ...extras.setups].map((each) =>
    withReadings(table, each, isTimes ? given : undefined),
  );
  const duration = extras.duration.map((each) => withReadings(table, each, given));
  const quantity = extras.quantity.map((each) => withReadings(table, each));
  const marked = options.decimal
    ? undefined
    : findDecimalMark(table, [...own, ...duration, ...quantity]);
  const decimal = marked?.decimal ?? options.decimal ?? ".";

  const measure = measureOf(table, own, model);
  const values = readValues(table, own, RANGES[model], { decimal, ...measure });
  const lots = readValues(table, quantity, RANGES.quantity, { decimal });
  const holding = measureOf(table, duration, "flowshop");
  const holds = readValues(table, duration, RANGES.flowshop, { decimal, ...holding });
  if (holding.unit && holding.unit.dimension !== "time") {
    throw new InputError(
      `${describe(duration)} is in ${holding.unit.name}, so it is no duration. Choose another.`,
    );
  }

  const [first, second, ...setups] = values.lists;
  const isRounded = [values, lots, holds].some((each) => each.isRounded);
  return {
    ...measure,
    first: forLots(table, first, lots.lists[0]),
    second: forLots(table, second, lots.lists[0]),
    ...(setups.length > 0 && { setups: [setups[0], setups[1]] }),
    ...(duration.length > 0 && { durations: { ...holding, values: holds.lists[0] } }),
    decimal,
    read: [...own, ...duration, ...quantity],
    notes: [...(marked?.notes ?? []), ...(isRounded ? [ROUNDED] : [])],
  };
}

/** A column of text is read only once it is chosen, so that its bad cells can be named. */
function withReadings({ grid }: Table, profile: Profile, given?: Unit): Chosen {
  return {
    ...profile,
    readings: profile.readings ?? readColumn(grid.cells, profile.index),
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
