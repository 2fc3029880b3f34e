// The sheet as it was read: which columns were chosen, and which rows were left out.

import { leavesJobOut, MARK_KINDS } from "../../base/marks.js";
import { TERMS } from "../../base/model-names.js";
import { EXTRA_NAMES, OPTIONS } from "../../base/options.js";
import { numberOf } from "../../read/grid/grid.js";
import { valuesOf } from "../../read/jobs/filters.js";
import { JobRefs, keyOfRow } from "../../read/jobs/job-refs.js";
import { findColumn, nameFor } from "../../read/jobs/named-columns.js";
import type { Findings } from "../../read/stages.js";
import { rangesOf } from "../../read/table/line-ranges.js";
import type { Profile } from "../../read/table/profiles.js";
import { RowKind, rowsOfKind } from "../../read/table/row-kinds.js";
import type { Table } from "../../read/table/table.js";
import { cellText } from "../../values/cell.js";
import { counted, grouped, printable, shortened } from "../../values/text.js";
import { type Preview, type Query, ROLES } from "../state/messages.js";
import { columnTitle } from "./own-columns.js";

const FIRST_JOBS = 4;
const MOST_ROWS = 30;
const MOST_COLUMNS = 8;
const MOST_VALUES = 30;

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

export function previewOf(
  { table: found, outcome }: Findings,
  { model, options, marks }: Query,
): Preview | undefined {
  const read = outcome instanceof Error ? undefined : outcome;
  const table = read?.sheet?.listed ?? found;
  if (!table) return undefined;
  const { grid, profiles, jobs } = table;
  const kinds = table.kinds.slice();
  for (const row of jobs) kinds[row] = RowKind.Job;
  for (const row of read?.sheet?.table.leftOut ?? []) kinds[row] = RowKind.Unchosen;
  const marked = read?.sheet?.marked ?? (marks.length > 0 ? new JobRefs(table).find(marks) : []);
  const outBy = new Map(
    marks.flatMap((mark, at) =>
      marked[at] >= 0 && leavesJobOut(mark.kind) ? [[jobs[marked[at]], mark]] : [],
    ),
  );
  for (const row of outBy.keys()) kinds[row] = RowKind.Unchosen;
  const asked = (name?: string): Profile | undefined => {
    try {
      return name ? findColumn(profiles, name) : undefined;
    } catch {
      return undefined;
    }
  };
  // A choice that is half made still shows.
  const isHalfMade = options.columns?.includes("") && model !== "changeover";
  const pair = ["first", "second"].map((id, side) => ({
    id,
    word: ROLES[model][side],
    column: (isHalfMade ? undefined : read?.sheet?.pair[side]) ?? asked(options.columns?.[side]),
  }));
  const extras = EXTRA_NAMES.flatMap((name) =>
    Object.entries(OPTIONS[name].menus ?? {}).map(([id, word], at) => ({
      id,
      word,
      column: asked(options[name]?.[at]),
    })),
  );
  const uses = [...pair, ...extras].filter(({ column }) => column);
  const useOf = (profile: Profile): string =>
    profile === read?.sheet?.names
      ? "Name"
      : uses.flatMap(({ word, column }) => (column === profile ? word : [])).join(", ");

  const others = profiles.filter((profile) => !useOf(profile) && profile.kind !== "empty");
  const skipped = new Set(others.slice(Math.max(2, MOST_COLUMNS - uses.length)));
  const columns = profiles.filter(
    (each) => (useOf(each) || each.kind !== "empty") && !skipped.has(each),
  );
  const leftOut = kinds.filter((role) => role !== RowKind.Job && role !== RowKind.Header).length;
  const parts = [
    counted(rowsOfKind(kinds, RowKind.Job).length, TERMS[model].noun),
    leftOut > 0 &&
      `${counted(leftOut, "row")} ${table.doubts.size > 0 ? "left out or in doubt" : "left out"}`,
    skipped.size > 0 && `${grouped(skipped.size)} unused columns not shown`,
  ];
  const spare = (profile: Profile): boolean =>
    !!profile.readings && !profile.isOurs && !pair.some(({ column }) => column === profile);
  return {
    summary: parts.filter(Boolean).join(", "),
    columns: columns.map((profile) => ({ title: columnTitle(profile), use: useOf(profile) })),
    rows: tellingRows({ ...table, kinds }).map((row, at, rows) => ({
      number: numberOf(grid, row),
      role: outBy.get(row)?.kind === "done" ? MARK_KINDS.done : KIND_WORDS[kinds[row] as RowKind],
      job:
        model === "coaster" || !jobs.includes(row)
          ? undefined
          : { name: "", key: keyOfRow(table, row), place: jobs.indexOf(row) },
      mark: outBy.get(row),
      isJob: kinds[row] === RowKind.Job,
      isAfterSkip: at > 0 && row > rows[at - 1] + 1 && kinds[row - 1] !== RowKind.Header,
      cells: columns.map(({ index }) =>
        printable(shortened(cellText(grid.cells.at(row, index)), 24)),
      ),
    })),
    ranges: rangesOf(grid, jobs),
    titles: profiles.map(columnTitle),
    chosen: Object.fromEntries(
      uses.map(({ id, column }) => [id, String((column?.index ?? 0) + 1)]),
    ),
    headers: profiles.filter(({ isOurs }) => !isOurs).map(columnTitle),
    filters: profiles.flatMap((column) => {
      const isFree = !column.isOurs && (!useOf(column) || column === asked(options.priority?.[0]));
      const values = isFree ? valuesOf(table, column, MOST_VALUES) : [];
      const isTelling = values.length > 1 && values.length <= MOST_VALUES;
      return isTelling
        ? [{ title: columnTitle(column), name: nameFor(profiles, column), values }]
        : [];
    }),
    hasSpareNumbers: profiles.filter(spare).length > (pair[0].column ? 0 : 2),
    hasDays: asked(options.priority?.[0])?.kind === "date",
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
