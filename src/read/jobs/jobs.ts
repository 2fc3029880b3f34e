// The jobs that were read from a file.

import { cellText } from "../../values/cell.js";
import type { DecimalMark } from "../../values/numbers.js";
import type { TimeUnit } from "../../values/text.js";
import type { Table } from "../table/table.js";
import type { ValueColumns } from "./choose-columns.js";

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
