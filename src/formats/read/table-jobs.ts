// The general path: rows, then the table among them, its columns, and their values.

import { chooseColumns, chooseNameColumn } from "./columns.js";
import type { Reading } from "./grid.js";
import type { ModelName } from "./headers.js";
import type { Jobs } from "./jobs.js";
import { findTable } from "./layout.js";
import { readGrid } from "./read-grid.js";
import { readValues } from "./values.js";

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
