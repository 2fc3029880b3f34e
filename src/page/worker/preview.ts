// The sheet as it was read: which columns were chosen, and which rows were left out.

import type { ReadOptions } from "../../base/input-error.js";
import { numberOf } from "../../read/grid/grid.js";
import { findColumn } from "../../read/jobs/named-columns.js";
import type { Findings } from "../../read/stages.js";
import { rangesOf } from "../../read/table/line-ranges.js";
import type { Profile } from "../../read/table/profiles.js";
import { Role } from "../../read/table/roles.js";
import type { Table } from "../../read/table/table.js";
import { type ModelName, VOCABULARY } from "../../read/table/vocabulary.js";
import { cellText } from "../../values/cell.js";
import { counted, grouped, printable, shortened } from "../../values/text.js";
import { COLUMN_MENUS, type ColumnMenu, type Preview } from "../messages.js";

const FIRST_JOBS = 4;
const MOST_ROWS = 30;
const MOST_COLUMNS = 8;

const ROLE_WORDS: Record<Role, string> = {
  [Role.Job]: "",
  [Role.Title]: "Title",
  [Role.Header]: "Header",
  [Role.Summary]: "Summary",
  [Role.Footnote]: "Footnote",
  [Role.Doubtful]: "In doubt",
  [Role.Unchosen]: "Left out",
  [Role.Hidden]: "Hidden",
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
  const { grid, profiles, roles, jobs } = table;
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
    ...[options.duration, options.quantity, options.setups?.[0], options.setups?.[1]].map(asked),
  ];
  const words = [...PAIR_WORDS[model], "Duration", "Quantity", "Set-up 1", "Set-up 2"];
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
  const leftOut = roles.filter((role) => role !== Role.Job && role !== Role.Header).length;
  const parts = [
    counted(jobs.length, VOCABULARY[model].noun),
    leftOut > 0 &&
      `${counted(leftOut, "row")} ${table.doubts.size > 0 ? "left out or in doubt" : "left out"}`,
    skipped.size > 0 && `${grouped(skipped.size)} unused columns not shown`,
  ];
  const spare = (profile: Profile): boolean =>
    !!profile.column && !profile.isOurs && !used.slice(0, 2).includes(profile);
  return {
    summary: parts.filter(Boolean).join(", "),
    columns: columns.map((profile) => ({ title: titleOf(profile), use: useOf(profile) })),
    rows: tellingRows(table).map((row, at, rows) => ({
      number: numberOf(grid, row),
      role: ROLE_WORDS[roles[row] as Role],
      isJob: roles[row] === Role.Job,
      isAfterSkip: at > 0 && row > rows[at - 1] + 1 && roles[row - 1] !== Role.Header,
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
    hasHiddenRows: !!grid.hiddenLines?.size,
    hasUnit: [model === "flowshop" ? read : read?.durations].every(
      (times) => !times || !!(times.clock ?? times.unit),
    ),
  };
}

/** The first jobs, the last, and each row that is no job, those in doubt before any other. */
function tellingRows({ roles, jobs, doubts }: Table): number[] {
  const rows = new Set([
    ...jobs.subarray(0, jobs.length > 2 * FIRST_JOBS ? FIRST_JOBS : undefined),
    ...jobs.subarray(-1),
  ]);
  for (const row of doubts.keys()) if (rows.size < MOST_ROWS) rows.add(row);
  for (let row = 0; row < roles.length && rows.size < MOST_ROWS; row++) {
    if (roles[row] !== Role.Job && roles[row] !== Role.Header) rows.add(row);
  }
  return [...rows].sort((a, b) => a - b);
}
