// The general path: rows, then the table among them, its columns, and their values.

import { readGrid } from "./grid/any-format.js";
import type { Reading } from "./grid/grid.js";
import { chooseColumns, chooseNameColumn } from "./jobs/choose-columns.js";
import type { Jobs } from "./jobs/jobs.js";
import { readValues } from "./jobs/values.js";
import { findTable } from "./table/table.js";
import type { ModelName } from "./table/vocabulary.js";

export async function readTableJobs(
  bytes: Uint8Array,
  model: ModelName,
  reading: Reading,
): Promise<Jobs> {
  const table = findTable(await readGrid(bytes, reading), model, reading);
  if (table.rows.length === 0) return { first: new Float64Array(0), second: new Float64Array(0) };
  const columns = chooseColumns(table, model, reading);
  const { decimal, ...values } = readValues(table, columns, model, reading);
  return {
    ...values,
    sheet: { table, columns, nameColumn: chooseNameColumn(table, columns), decimal },
  };
}
