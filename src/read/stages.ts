// The general reader: bytes to cells, cells to a table, a table to jobs. No stage reaches back.

import { InputError } from "../base/input-error.js";
import { LIMITS } from "../base/limits.js";
import type { Mark } from "../base/marks.js";
import type { ModelName } from "../base/model-names.js";
import type { Options } from "../base/options.js";
import type { Progress } from "../base/progress.js";
import { readGrid } from "./grid/any-format.js";
import type { Grid } from "./grid/grid.js";
import { jobsFromTable } from "./jobs/from-table.js";
import type { Jobs } from "./jobs/jobs.js";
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
  options: Options,
  marks: Mark[],
  progress?: Progress,
): Promise<Findings> {
  const reading = readGrid(bytes, options, LIMITS, progress).then((grid) =>
    grid.saved ? { ...grid, notes: [...grid.notes, grid.saved.note] } : grid,
  );
  return readFromCells(reading, model, options, marks);
}

/** For a caller that keeps the cells from one reading to the next. */
export async function readFromCells(
  reading: Promise<Grid>,
  model: ModelName,
  options: Options,
  marks: Mark[],
): Promise<Findings> {
  let grid: Grid | undefined;
  let table: Table | undefined;
  try {
    grid = await reading;
    table = findTable(grid, model, options);
    return { grid: table.grid, table, outcome: jobsFromTable(table, model, options, marks) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (grid?.suspicion) error.message += ` ${grid.suspicion}`;
    return { grid: table?.grid ?? grid, table, outcome: error };
  }
}
