// What we add to the user's rows, so that a run on our own output can tell it from theirs.

export const SHEETS = { rows: "Order", totals: "Totals", leftOut: "Left out" };
/** Our other sheets are told by these, whatever they have been renamed to. */
export const TOTALS_HEADING = "railroad";
export const WHY_LEFT_OUT = "left_out_because";
/** The settings begin with this row. */
export const FORMAT_VERSION = "Format version";

const ADDED_TITLES = [
  "section_index",
  "speed_on_entry",
  "track_after",
  "changeover_from",
  "changeover_direction",
  "changeover_cost",
  "closing_cost",
  "changeover_begins",
  "job_start",
  "job_finish",
  "m1_start",
  "m1_finish",
  "m2_start",
  "m2_finish",
  "m1_setup_start",
  "m2_setup_start",
  "changeover_begins_at",
  "starts_at",
  "finishes_at",
  "job_pauses",
  "priority_class",
  "late_by",
  "finishes_late",
] as const;

export type AddedTitle = "step" | (typeof ADDED_TITLES)[number];

/** Ours stand together after our "step". A "step" anywhere else is the user's. */
export function addedColumns(titles: string[]): Set<number> {
  const bare = titles.map((title) => title.trim().replace(/_\d+$/, ""));
  const isOurs = (column: number): boolean => ADDED_TITLES.some((title) => title === bare[column]);
  const added = new Set<number>();
  for (let start = 0; start < bare.length; start++) {
    if (!isOurs(start)) continue;
    let end = start;
    while (isOurs(end)) end++;
    const from = bare[start - 1] === "step" ? start - 1 : start;
    // One or two such titles by themselves may be a coincidence.
    if (from < start || end - start > 2) for (let each = from; each < end; each++) added.add(each);
    start = end;
  }
  return added;
}
