// The general reader: bytes to cells, cells to a table, a table to jobs. No stage reaches back.

import { InputError, type ReadOptions } from "../base/input-error.js";
import { LIMITS } from "../base/limits.js";
import type { Progress } from "../base/progress.js";
import { readGrid } from "./grid/any-format.js";
import type { Grid } from "./grid/grid.js";
import { jobsFromTable } from "./jobs/from-table.js";
import type { Jobs } from "./jobs/jobs.js";
import type { ModelName } from "./model-names.js";
import { findTable, type Table } from "./table/table.js";

/** What each stage found, as far as the reading came. A page shows it beside a question. */
export interface Findings {
  grid?: Grid | undefined;
  table?: Table | undefined;
  outcome: Jobs | InputError;
}

export function readInStages(
  bytes: Uint8Array,
  model: ModelName,
  options: ReadOptions,
  progress?: Progress,
): Promise<Findings> {
  const reading = readGrid(bytes, options, LIMITS, progress).then((grid) =>
    grid.saved ? { ...grid, notes: [...grid.notes, grid.saved.note] } : grid,
  );
  return readFromCells(reading, model, options);
}

/** For a caller that keeps the cells from one reading to the next. */
export async function readFromCells(
  reading: Promise<Grid>,
  model: ModelName,
  options: ReadOptions,
): Promise<Findings> {
  let grid: Grid | undefined;
  let table: Table | undefined;
  try {
    grid = await reading;
    table = findTable(grid, model, options);
    return { grid: table.grid, table, outcome: jobsFromTable(table, model, options) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (grid?.suspicion) error.message += ` ${grid.suspicion}`;
    return { grid: table?.grid ?? grid, table, outcome: error };
  }
}
