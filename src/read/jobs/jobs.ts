// The jobs that were read from a file, with the findings behind them.

import type { Note } from "../../base/input-error.js";
import type { Mark } from "../../base/marks.js";
import type { Options } from "../../base/options.js";
import { cellText, rowText } from "../../values/cell.js";
import { Form } from "../../values/meaning.js";
import type { DecimalMark } from "../../values/numbers.js";
import { clockText } from "../../values/text.js";
import { MINUTES_SECONDS } from "../../values/units.js";
import type { DueDates } from "../due/due-dates.js";
import { rowAt, trimmedAt } from "../grid/grid.js";
import type { Priorities } from "../priorities/priorities.js";
import type { Chosen, Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import type { Choice } from "./choice.js";
import { secondsAt } from "./durations.js";
import type { Extras } from "./extra-columns.js";
import type { Filter } from "./filters.js";
import type { JobRefs } from "./job-refs.js";
import type { Measure } from "./one-unit.js";

export interface Jobs extends Measure {
  first: Int32Array | Float64Array;
  second: Int32Array | Float64Array;
  /** How long each job holds an oven. */
  durations?: Measure & { values: Float64Array };
  /** Each job's set-up on the line's two machines, counted as its times are. */
  setups?: [Float64Array, Float64Array];
  priorities?: Priorities | undefined;
  due?: DueDates | undefined;
  /** The user's own rows. The task's format has nothing beside its values. */
  sheet?: OwnSheet;
  notes?: Note[];
}

export interface OwnSheet extends Choice {
  /** Before jobs were chosen. */
  listed: Table;
  /** What it was read with. */
  options: Options;
  marks: Mark[];
  /** Of the listed jobs. */
  refs(): JobRefs;
  filters: Filter[];
  pair: [Profile, Profile];
  extras: Extras;
  names: Profile | undefined;
  decimal: DecimalMark;
  /** Every column whose values were read, as it was read. */
  read: Chosen[];
}

export function nameOf({ sheet }: Jobs, job: number): string | undefined {
  if (!sheet?.names) return undefined;
  const { grid, jobs } = sheet.table;
  return trimmedAt(grid, jobs[job], sheet.names.index);
}

/** Where a planned job stands among all that are listed, with those that are left out. */
export const listedPlace = ({ sheet }: Jobs, job: number): number => sheet?.places?.[job] ?? job;

/** A cell as text that means what the cell does: a workbook's unit, or its seconds, may be only in its format. */
export function meantText({ table, read }: OwnSheet, row: number, index: number): string {
  const cell = table.grid.cells.at(row, index);
  const column = typeof cell === "object" ? read.find((each) => each.index === index) : undefined;
  if (!column) return cellText(cell);
  const { readings, headerUnit } = column;
  if (readings.forms[row] === Form.TimeCell && headerUnit === MINUTES_SECONDS)
    return clockText(secondsAt(table, column, row), "seconds").replace(/^0:0?(?=\d\d?:\d\d$)/, "");
  const unit = readings.units[row];
  const isUnsaid = unit && unit !== headerUnit && unit.dimension !== "share";
  return cellText(cell) + (isUnsaid ? ` ${unit.symbol}` : "");
}

/** What stands first above the header. */
export function titleOf({ sheet }: Jobs): string | undefined {
  const { grid, heading, countLine } = sheet?.table ?? {};
  return grid && heading?.top && !countLine ? rowText(rowAt(grid, 0)) : grid?.title;
}
