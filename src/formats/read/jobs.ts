// The jobs that were read from a file.

import { cellText } from "../cell.js";
import type { TimeUnit } from "../text.js";
import type { ValueColumns } from "./columns.js";
import type { Table } from "./layout.js";
import type { DecimalMark } from "./numbers.js";

export interface Jobs {
  first: Int32Array | Float64Array;
  second: Int32Array | Float64Array;
  /** Set where the file writes durations. */
  unit?: TimeUnit | undefined;
  /** The user's own rows. The task's format has nothing beside its values. */
  sheet?: Sheet;
}

export interface Sheet {
  table: Table;
  columns: ValueColumns;
  nameColumn: number | undefined;
  decimal: DecimalMark;
}

export function nameOf({ sheet }: Jobs, job: number): string | undefined {
  if (sheet?.nameColumn === undefined) return undefined;
  return cellText(sheet.table.rows[job][sheet.nameColumn]).trim();
}
