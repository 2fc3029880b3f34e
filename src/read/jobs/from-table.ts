// A table to one model's jobs: sure rows, the columns, which jobs are planned, and their values.
// Every listed job helps to say what a cell means, so leaving some out changes nothing for the others.

import { InputError, type Note } from "../../base/input-error.js";
import type { Mark } from "../../base/marks.js";
import type { ModelName } from "../../base/model-names.js";
import type { Options } from "../../base/options.js";
import { MAX_VALUE } from "../../models/arguments.js";
import { grouped, quoted } from "../../values/text.js";
import { type Unit, unitNamed } from "../../values/units.js";
import { readDueDates } from "../due/due-dates.js";
import { dueOffers } from "../due/offers.js";
import { placeOf } from "../grid/grid.js";
import { idlePriority, priorityNotes, takenAlong } from "../priorities/offers.js";
import { readPriorities } from "../priorities/priorities.js";
import { unitFor } from "../table/header-unit.js";
import { describe, type Profile, withReadings } from "../table/profiles.js";
import { RowKind } from "../table/row-kinds.js";
import { SECOND_HEADER } from "../table/row-rules.js";
import type { Table } from "../table/table.js";
import { chooseJobs } from "./choice.js";
import { choiceNotes, chooseColumns } from "./choose-columns.js";
import { countedExtras, type Extras, extraNotes, namedExtras } from "./extra-columns.js";
import { barringColumn, type Filter, filterOffers, readFilters } from "./filters.js";
import { JobRefs } from "./job-refs.js";
import type { Jobs, OwnSheet } from "./jobs.js";
import { chooseNameColumn } from "./name-column.js";
import { measureOf } from "./one-unit.js";
import { operationNotes } from "./operations.js";
import { rowNotes, whichRows } from "./row-questions.js";
import { requireWholeRows } from "./row-shapes.js";
import { hoursInHeaders, unitNotes } from "./unstated-unit.js";
import { findDecimalMark, RANGES, ROUNDED, readValues } from "./values.js";

export function jobsFromTable(
  found: Table,
  model: ModelName,
  options: Options,
  marks: Mark[],
): Jobs {
  const filters = readFilters(found, options);
  const listed = withoutNeedlessDoubts(found, filters);
  if (listed.doubts.size > 0) throw whichRows(listed);
  if (listed.jobs.length === 0 && listed.kinds.includes(RowKind.Hidden))
    throw new InputError("every job's row is hidden. Show some, or read the hidden rows too.");
  requireWholeRows(listed, model, options);
  const notes = [...listed.notes, ...rowNotes(listed, options)];
  if (listed.jobs.length === 0)
    return { first: new Float64Array(0), second: new Float64Array(0), notes };

  const extras = namedExtras(listed, options);
  const pair = chooseColumns(listed, model, options, extras);
  const counted = [...pair, ...countedExtras(extras)];
  const names = chooseNameColumn(listed, counted);
  if (!options.columns)
    notes.push(...choiceNotes(listed, model, pair, Object.values(extras).flat(), names));
  let known: JobRefs | undefined;
  const refs = (): JobRefs => {
    known ??= new JobRefs(listed, names, counted, extras.priority[0]);
    return known;
  };
  const { choice, notes: onChoice } = chooseJobs(listed, names, filters, options, marks, refs);
  const { table, pins } = choice;
  const {
    read,
    decimal,
    notes: onValues,
    ...values
  } = valuesIn(table, model, pair, extras, options);
  // Once work is done, the week has begun, and its days keep their order wherever the start has moved to.
  const at = marks.some(({ kind }) => kind === "done") ? undefined : options.at;
  const ranked = readPriorities(table, extras.priority[0], pins, { ...options, at, decimal });
  const dated = extras.due.map((column) => readDueDates(table, column, { ...options, decimal }));
  const isPlanner = model !== "coaster";
  const idle =
    isPlanner && !options.priority ? idlePriority(table, [...counted, names]) : undefined;
  const along = (): Options => takenAlong(table, idle, { ...options, decimal });
  return {
    ...values,
    priorities: ranked.priorities,
    due: dated[0]?.due,
    sheet: { ...choice, listed, options, marks, refs, filters, pair, extras, names, decimal, read },
    notes: [
      ...notes,
      ...onChoice,
      ...onValues,
      ...ranked.notes,
      ...dated.flatMap((each) => each.notes),
      ...extraNotes(table, model, pair, extras, options),
      ...(model === "changeover" ? operationNotes(table, extras.priority) : []),
      ...(isPlanner ? dueOffers(table, model, pair, extras, options, along) : []),
      ...(options.due ? priorityNotes(table, idle) : []),
      ...(isPlanner ? filterOffers(table, [...counted, names], filters) : []),
    ],
  };
}

/** A row that a filter leaves out need not be asked about: it counts as a job that is left out. */
function withoutNeedlessDoubts(table: Table, filters: Filter[]): Table {
  const barring = barringColumn(table, filters);
  const doubts = [...table.doubts];
  if (doubts.length === 0 || doubts.some(([row, rule]) => rule === SECOND_HEADER || !barring(row)))
    return table;
  const jobs = Int32Array.from([...table.jobs, ...table.doubts.keys()]).sort();
  return { ...table, jobs, doubts: new Map() };
}

function valuesIn(
  table: Table,
  model: ModelName,
  pair: Profile[],
  extras: Extras,
  options: Options,
): Jobs & Pick<OwnSheet, "read" | "decimal"> & { notes: Note[] } {
  // A line's times need a unit only to be put on the clock.
  const timed = model === "flowshop" && options.at ? pair : extras.duration;
  const given = givenUnit(options) ?? hoursInHeaders(timed);
  const ofStates = pair[0].kind === "duration" ? givenUnit(options) : undefined;
  const own = [...pair, ...extras.setups].map((each) =>
    withReadings(table.grid, each, model === "flowshop" ? given : ofStates),
  );
  const duration = extras.duration.map((each) => withReadings(table.grid, each, given));
  const quantity = extras.quantity.map((each) => withReadings(table.grid, each));
  const marked = options.decimal
    ? undefined
    : findDecimalMark(table, [...own, ...duration, ...quantity], extras);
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
    notes: [
      ...(marked?.notes ?? []),
      ...(options.unit ? [] : unitNotes(timed, model === "flowshop" ? measure : holding)),
      ...(isRounded ? [ROUNDED] : []),
    ],
  };
}

export function givenUnit({ unit: name }: Options): Unit | undefined {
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
