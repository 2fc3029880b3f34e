// The largest tables that are read. Each limit keeps the whole run within about 1 GB.

import { grouped } from "../values/text.js";
import { InputError } from "./input-error.js";

export const MEGABYTE = 1_000_000;

export const LIMITS = {
  bytes: 150 * MEGABYTE,
  /** A CSV plan of the largest coaster, and just under the longest string that Node can hold. */
  planBytes: 535 * MEGABYTE,
  rows: 1_100_000,
  columns: 16_384,
  cells: 12_000_000,
  /** In a file with spaces between its columns, where one line may hold every job. */
  lineLength: 10 * MEGABYTE,
  jsonDepth: 20,
  workbookRows: 250_000,
  workbookCells: 3_000_000,
  workbookXml: 160 * MEGABYTE,
  /** An old .xls, or HTML or XML saved as one. */
  unzippedWorkbook: 30 * MEGABYTE,
  sheets: 1000,
};

export type Limits = typeof LIMITS;

/** A plan is a table with our columns added. */
export const PLAN_LIMITS: Limits = {
  ...LIMITS,
  rows: 2 * LIMITS.rows,
  cells: 2 * LIMITS.cells,
  workbookRows: 2 * LIMITS.workbookRows,
  workbookCells: 2 * LIMITS.workbookCells,
  workbookXml: 2 * LIMITS.workbookXml,
};

export function pastLimit(limit: number, things: string, where = "the file"): InputError {
  return new InputError(
    `${where} has more than ${grouped(limit)} ${things}, which is the limit. Remove what is not needed, or split it.`,
  );
}
