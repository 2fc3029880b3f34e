// The sheet as it was read: which columns were chosen, and which rows were left out.

import type { ReadOptions } from "../../base/input-error.js";
import { numberOf } from "../../read/grid/grid.js";
import { findColumn } from "../../read/jobs/named-columns.js";
import { type ModelName, TERMS } from "../../read/model-names.js";
import type { Findings } from "../../read/stages.js";
import { rangesOf } from "../../read/table/line-ranges.js";
import type { Profile } from "../../read/table/profiles.js";
import { RowKind } from "../../read/table/row-kinds.js";
import type { Table } from "../../read/table/table.js";
import { cellText } from "../../values/cell.js";
import { counted, grouped, printable, shortened } from "../../values/text.js";
import { COLUMN_MENUS, type ColumnMenu, type Preview } from "../messages.js";

const FIRST_JOBS = 4;
const MOST_ROWS = 30;
const MOST_COLUMNS = 8;

const KIND_WORDS: Record<RowKind, string> = {
  [RowKind.Job]: "",
  [RowKind.Title]: "Title",
  [RowKind.Header]: "Header",
  [RowKind.Summary]: "Summary",
  [RowKind.Footnote]: "Footnote",
  [RowKind.Doubtful]: "In doubt",
  [RowKind.Unchosen]: "Left out",
  [RowKind.Hidden]: "Hidden",
};
const PAIR_WORDS: Record<ModelName, string[]> = {
  coaster: ["Entry limit", "Exit speed"],
  changeover: ["Needs", "Leaves"],
  flowshop: ["Machine 1", "Machine 2"],
};

export function previewOf(
  { table, outcome }: Findings,
  model: ModelName,
  options: ReadOptions,
): Preview | undefined {
  if (!table) return undefined;
  const { grid, profiles, kinds, jobs } = table;
  const read = outcome instanceof Error ? undefined : outcome;
  const asked = (name?: string): Profile | undefined => {
    try {
      return name ? findColumn(profiles, name) : undefined;
    } catch {
      return undefined;
    }
  };
  // In the order of the menus. A choice that is half made still shows.
  const isHalfMade = options.columns?.includes("") && model !== "changeover";
  const used = [
    ...[0, 1].map(
      (side) =>
        (isHalfMade ? undefined : read?.sheet?.pair[side]) ?? asked(options.columns?.[side]),
    ),
    ...[
      options.duration,
      options.quantity,
      options.setups?.[0],
      options.setups?.[1],
      options.priority,
    ].map(asked),
  ];
  const words = [...PAIR_WORDS[model], "Duration", "Quantity", "Set-up 1", "Set-up 2", "Priority"];
  const useOf = (profile: Profile): string =>
    profile === read?.sheet?.names
      ? "Name"
      : words.filter((_, at) => used[at] === profile).join(", ");

  const others = profiles.filter((profile) => !useOf(profile) && profile.kind !== "empty");
  const skipped = new Set(others.slice(Math.max(2, MOST_COLUMNS - used.filter(Boolean).length)));
  const columns = profiles.filter(
    (each) => (useOf(each) || each.kind !== "empty") && !skipped.has(each),
  );
  const titleOf = ({ title, index }: Profile): string =>
    printable(shortened(title)) || `Column ${index + 1}`;
  const leftOut = kinds.filter((role) => role !== RowKind.Job && role !== RowKind.Header).length;
  const parts = [
    counted(jobs.length, TERMS[model].noun),
    leftOut > 0 &&
      `${counted(leftOut, "row")} ${table.doubts.size > 0 ? "left out or in doubt" : "left out"}`,
    skipped.size > 0 && `${grouped(skipped.size)} unused columns not shown`,
  ];
  const spare = (profile: Profile): boolean =>
    !!profile.readings && !profile.isOurs && !used.slice(0, 2).includes(profile);
  return {
    summary: parts.filter(Boolean).join(", "),
    columns: columns.map((profile) => ({ title: titleOf(profile), use: useOf(profile) })),
    rows: tellingRows(table).map((row, at, rows) => ({
      number: numberOf(grid, row),
      role: KIND_WORDS[kinds[row] as RowKind],
      isJob: kinds[row] === RowKind.Job,
      isAfterSkip: at > 0 && row > rows[at - 1] + 1 && kinds[row - 1] !== RowKind.Header,
      cells: columns.map(({ index }) =>
        printable(shortened(cellText(grid.cells.at(row, index)), 24)),
      ),
    })),
    ranges: rangesOf(grid, jobs),
    titles: profiles.map(titleOf),
    chosen: Object.fromEntries(
      COLUMN_MENUS.map((menu, at) => [menu, used[at] ? String(used[at].index + 1) : ""]),
    ) as Record<ColumnMenu, string>,
    hasSpareNumbers: profiles.filter(spare).length > (used[0] ? 0 : 2),
    hasDays: used.at(-1)?.kind === "date",
    hasHiddenRows: !!grid.hiddenLines?.size,
    hasUnit: [model === "flowshop" ? read : read?.durations].every(
      (times) => !times || !!(times.clock ?? times.unit),
    ),
  };
}

/** The first jobs, the last, and each row that is no job, those in doubt before any other. */
function tellingRows({ kinds, jobs, doubts }: Table): number[] {
  const rows = new Set([
    ...jobs.subarray(0, jobs.length > 2 * FIRST_JOBS ? FIRST_JOBS : undefined),
    ...jobs.subarray(-1),
  ]);
  for (const row of doubts.keys()) if (rows.size < MOST_ROWS) rows.add(row);
  for (let row = 0; row < kinds.length && rows.size < MOST_ROWS; row++) {
    if (kinds[row] !== RowKind.Job && kinds[row] !== RowKind.Header) rows.add(row);
  }
  return [...rows].sort((a, b) => a - b);
}
