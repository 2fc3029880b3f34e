// Columns that are added or compared must be in one unit. Two are a question, never a conversion.

import { InputError } from "../../base/input-error.js";
import type { ModelName } from "../../base/model-names.js";
import { cellText } from "../../values/cell.js";
import type { TimeUnit } from "../../values/text.js";
import { HOURS_MINUTES, MINUTES, MINUTES_SECONDS, type Unit } from "../../values/units.js";
import { placeOf } from "../grid/grid.js";
import { loneUnit, unitFor } from "../table/header-unit.js";
import { type Chosen, describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { clockUnit, requireOneNotation } from "./durations.js";

/** Times of one job differ this much only when their units do. */
const UNLIKE = 8;

/** How the values are counted: as durations, or as numbers in a unit, which may be unknown. */
export interface Measure {
  clock?: TimeUnit | undefined;
  unit?: Unit | undefined;
}

/** Plain times are minutes unless the file states another unit. */
export function secondsPerUnit({ clock, unit }: Measure): number {
  return clock === "seconds" ? 1 : (unit?.seconds ?? 60);
}

export function measureOf(table: Table, columns: Chosen[], model: ModelName): Measure {
  const clock = model === "coaster" ? undefined : clockUnit(table, columns);
  if (clock) {
    // "(h)" and "(h:mm)" say the same of a clock's first part.
    const stated = columns.map(({ headerUnit: unit }) =>
      unit?.seconds === 3600 ? HOURS_MINUTES : unit,
    );
    requireOneUnit(columns, stated);
    requireOneNotation(table, columns);
    return { clock };
  }
  const units = columns.map((column) => columnUnit(table, column, model));
  requireOneUnit(columns, units);
  const unit = units.find(Boolean) ?? unitLeftOut(table, columns, model);
  if (unit && mayDiffer(unit)) requireStated(columns, units, unit);
  return { unit: unit === HOURS_MINUTES || unit === MINUTES_SECONDS ? undefined : unit };
}

const mayDiffer = (unit: Unit): boolean => unit.dimension === "time" && unit !== MINUTES;

/** Only a job that is left out may state the unit. That settles any but a time's, where plain means minutes. */
function unitLeftOut({ leftOut }: Table, columns: Chosen[], model: ModelName): Unit | undefined {
  const stated = columns.flatMap(({ readings: { units } }) =>
    units.length > 0 ? Array.from(leftOut, (row) => unitFor(model, units[row])) : [],
  );
  return stated.find(
    (unit) => unit && !mayDiffer(unit) && (model !== "flowshop" || unit === MINUTES),
  );
}

function requireOneUnit(columns: Chosen[], units: (Unit | undefined)[]): void {
  const first = units.findIndex(Boolean);
  const other = units.findIndex((unit) => unit && unit !== units[first]);
  if (other < 0) return;
  throw new InputError(
    `${describe([columns[first], columns[other]])} are in different units, ${units[first]?.name} and ${units[other]?.name}. Convert one of them.`,
  );
}

/** The one unit that a column's header, cells and unit column state. */
function columnUnit(table: Table, chosen: Chosen, model: ModelName): Unit | undefined {
  const { grid, jobs } = table;
  const beside = unitColumnOf(table, chosen, model);
  if (!beside && chosen.readings.units.length === 0) return chosen.headerUnit;
  let stated = chosen.headerUnit && { unit: chosen.headerUnit, place: "its header" };
  let plain: number | undefined;
  for (const row of jobs) {
    const own =
      chosen.readings.units[row] ??
      (beside && loneUnit(cellText(grid.cells.at(row, beside.index))));
    const unit = unitFor(model, own);
    if (!unit && chosen.readings.amounts[row] !== 0) plain ??= row;
    if (unit) stated ??= { unit, place: placeOf(grid, row) };
    if (!unit || unit === stated?.unit) continue;
    throw new InputError(
      `${describe([chosen])} mixes units: ${stated?.unit.name} in ${stated?.place}, and ${unit.name} in ${placeOf(grid, row)}. Convert the values to one unit.`,
    );
  }
  if (stated && !chosen.headerUnit && plain !== undefined && mayDiffer(stated.unit))
    throw unstated(`${describe([chosen])} in ${stated.place}`, stated.unit, placeOf(grid, plain));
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
      !!neighbour?.title && (title.startsWith(neighbour.title) || neighbour.sort === "quantity");
    if (isTaken && !isBeside) return false;
    const wanted = model === "flowshop" ? "time" : chosen.sort.replace("width", "length");
    return (
      dimension === wanted ||
      (wanted === "unknown" && ["temperature", "length"].includes(dimension ?? ""))
    );
  };
  const holders = profiles.filter((profile) => profile.holdsUnits && speaksFor(profile));
  return holders.find(({ index }) => index > chosen.index) ?? holders.at(-1);
}

/**
 * A plain time is minutes, so beside hours or seconds it may be another unit. Where the two machines' times
 * are of one size, it is not. A set-up's size tells nothing.
 */
function requireStated(columns: Chosen[], units: (Unit | undefined)[], unit: Unit): void {
  const stated = columns[units.indexOf(unit)];
  const median = ({ amounts }: Profile): number => amounts[amounts.length >> 1];
  const plain = columns.find((column, at) => {
    const ratio = median(column) / median(stated);
    const isUnlike = (unit.seconds ?? 0) > 60 ? ratio > UNLIKE : ratio > 0 && ratio < 1 / UNLIKE;
    return !units[at] && (isUnlike || at > 1);
  });
  if (plain) throw unstated(describe([stated]), unit, describe([plain]));
}

function unstated(stated: string, { name, symbol }: Unit, plain: string): InputError {
  return new InputError(
    `${stated} is in ${name}, but ${plain} has no unit. If that is minutes, convert one of them.`,
    {
      answers: [{ action: `read every time as ${name}`, options: { unit: symbol } }],
    },
  );
}
