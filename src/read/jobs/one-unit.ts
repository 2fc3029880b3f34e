// Columns that are added or compared must be in one unit. Two are a question, never a conversion.

import { type Answer, InputError } from "../../base/input-error.js";
import { cellText } from "../../values/cell.js";
import type { TimeUnit } from "../../values/text.js";
import { HOURS_MINUTES, MINUTES, MINUTES_SECONDS, type Unit } from "../../values/units.js";
import { placeOf } from "../grid/grid.js";
import { loneUnit, unitFor } from "../table/header-words.js";
import { type Chosen, describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import type { ModelName } from "../table/vocabulary.js";
import { clockUnit, requireOneNotation } from "./durations.js";
import { isState } from "./objections.js";

/** Times of one job differ this much only when their units do. */
const UNLIKE = 8;

/** How the values are counted: as durations, or as numbers in a unit, which may be unknown. */
export interface Measure {
  clock?: TimeUnit | undefined;
  unit?: Unit | undefined;
}

export function measureOf(table: Table, columns: Chosen[], model: ModelName): Measure {
  const clock = model === "coaster" ? undefined : clockUnit(table, columns);
  if (clock) {
    requireOneUnit(
      columns,
      columns.map(({ headerUnit }) => headerUnit),
      true,
    );
    requireOneNotation(table, columns);
    return { clock };
  }
  const units = columns.map((column) => columnUnit(table, column, model));
  requireOneUnit(columns, units, false);
  const unit = units.find(Boolean);
  if (unit?.dimension === "time" && unit !== MINUTES) requireAlike(columns, units);
  return { unit: unit === HOURS_MINUTES || unit === MINUTES_SECONDS ? undefined : unit };
}

export function inUnit({ name, symbol }: Unit): Answer {
  return { action: `read every time as ${name}`, options: { unit: symbol } };
}

function requireOneUnit(columns: Chosen[], units: (Unit | undefined)[], isClock: boolean): void {
  const first = units.findIndex(Boolean);
  // "(h)" and "(h:mm)" say the same of a clock's first part.
  const plain = (unit: Unit | undefined): unknown =>
    isClock && unit?.seconds === 3600 ? HOURS_MINUTES : unit;
  const other = units.findIndex((unit) => unit && plain(unit) !== plain(units[first]));
  if (other < 0) return;
  throw new InputError(
    `${describe([columns[first], columns[other]])} are in different units, ${units[first]?.name} and ${units[other]?.name}. Convert one of them.`,
  );
}

/** The one unit that a column's header, cells and unit column state. */
function columnUnit(table: Table, chosen: Chosen, model: ModelName): Unit | undefined {
  const { grid, jobs } = table;
  const beside = unitColumnOf(table, chosen, model);
  if (!beside && chosen.column.units.length === 0) return chosen.headerUnit;
  let stated = chosen.headerUnit && { unit: chosen.headerUnit, place: "its header" };
  let unstated: number | undefined;
  for (const row of jobs) {
    const own =
      chosen.column.units[row] ?? (beside && loneUnit(cellText(grid.cells.at(row, beside.index))));
    const unit = unitFor(model, own);
    if (!unit && chosen.column.amounts[row] !== 0) unstated ??= row;
    if (unit) stated ??= { unit, place: placeOf(grid, row) };
    if (!unit || unit === stated?.unit) continue;
    throw new InputError(
      `${describe([chosen])} mixes units: ${stated?.unit.name} in ${stated?.place}, and ${unit.name} in ${placeOf(grid, row)}. Convert the values to one unit.`,
    );
  }
  // A plain time is minutes, so beside hours it is another unit.
  if (
    stated?.unit.dimension === "time" &&
    stated.unit !== MINUTES &&
    !chosen.headerUnit &&
    unstated !== undefined
  ) {
    throw new InputError(
      `${describe([chosen])} is in ${stated.unit.name} in ${stated.place}, but has no unit in ${placeOf(grid, unstated)}. Give every value the same unit.`,
      undefined,
      [inUnit(stated.unit)],
    );
  }
  return stated?.unit;
}

/** Of the unit columns that may speak for it, the first after it, or else the last before it. */
function unitColumnOf(
  { profiles, grid, jobs }: Table,
  chosen: Chosen,
  model: ModelName,
): Profile | undefined {
  const speaksFor = ({ index, title }: Profile): boolean => {
    const { dimension } = unitFor(model, loneUnit(cellText(grid.cells.at(jobs[0], index)))) ?? {};
    const neighbour = profiles[index - 1];
    const isBeside = neighbour?.index === chosen.index;
    // "Unit" after "Qty", or "Lead unit" after "Lead", is for that column alone.
    const isTaken =
      !!neighbour?.title &&
      (title.startsWith(neighbour.title) || (neighbour.purpose ?? "time") !== "time");
    if (isTaken && !isBeside) return false;
    if (model === "flowshop") return dimension === "time";
    return (
      dimension === (chosen.dimension ?? dimension) &&
      (isState({ dimension }) || (isBeside && dimension === "time"))
    );
  };
  const holders = profiles.filter((profile) => profile.holdsUnits && speaksFor(profile));
  return holders.find(({ index }) => index > chosen.index) ?? holders.at(-1);
}

/** Where one column states hours or seconds and another states nothing, their sizes must agree. */
function requireAlike(columns: Chosen[], units: (Unit | undefined)[]): void {
  const stated = columns[units.findIndex(Boolean)];
  const unit = units.find(Boolean) as Unit;
  const median = ({ amounts }: Profile): number => amounts[amounts.length >> 1];
  const plain = columns.find((column, at) => {
    const ratio = median(column) / median(stated);
    const isUnlike = (unit.seconds ?? 0) > 60 ? ratio > UNLIKE : ratio > 0 && ratio < 1 / UNLIKE;
    return !units[at] && isUnlike;
  });
  if (!plain) return;
  throw new InputError(
    `${describe([stated])} is in ${unit.name}, but ${describe([plain])} has no unit, and looks like minutes. If it is, convert one of them.`,
    undefined,
    [inUnit(unit)],
  );
}
