// Asks about the rows that are in doubt, and says which rows were left out.

import { type Answer, InputError, type Note } from "../../base/input-error.js";
import type { Options } from "../../base/options.js";
import { rowText } from "../../values/cell.js";
import { looksNumeric } from "../../values/meaning.js";
import { grouped, listed, quoted } from "../../values/text.js";
import { placeOf, rowAt, rowNoun, rowsOnLines } from "../grid/grid.js";
import { rangesOf } from "../table/line-ranges.js";
import { repeatsHeader } from "../table/row-facts.js";
import { RowKind, rowsOfKind } from "../table/row-kinds.js";
import { NO_VALUES, SECOND_HEADER } from "../table/row-rules.js";
import type { Table } from "../table/table.js";

const MOST_LISTED = 10;

/** The answer that reads just these rows, if there are any. */
function reading({ grid }: Table, action: string, ...lists: ArrayLike<number>[]): Answer[] {
  const rows = Int32Array.from(lists.flatMap((list) => Array.from(list))).sort();
  return rows.length > 0 ? [{ action, options: { rows: rangesOf(grid, rows).join() } }] : [];
}

function quoteRow({ grid }: Table, row: number): string {
  return `${placeOf(grid, row)}, ${quoted(rowText(rowAt(grid, row)))}`;
}

/** One question covers every doubt, since its answer names all the jobs. */
export function whichRows(table: Table): InputError {
  const { doubts, jobs } = table;
  const rows = [...doubts.keys()].sort((a, b) => a - b);
  const details = rows
    .slice(0, MOST_LISTED)
    .map((row) => `${quoteRow(table, row)}, ${doubts.get(row)?.reason}`);
  if (rows.length > MOST_LISTED) details.push(`and ${grouped(rows.length - MOST_LISTED)} more`);
  const headers = rows.filter((row) => doubts.get(row) === SECOND_HEADER);
  const valued = rows.filter((row) => doubts.get(row) !== NO_VALUES && !headers.includes(row));
  const rules = [...new Set(valued.map((row) => doubts.get(row)))];

  const them = rows.length > 1 ? "them" : "it";
  const keepingOneSort = rules.flatMap((rule) =>
    reading(
      table,
      `keep only what ${rule?.reason}`,
      jobs,
      valued.filter((row) => doubts.get(row) === rule),
    ),
  );
  const answers = [
    ...reading(table, `leave ${them} out`, jobs),
    ...(valued.length > 0
      ? reading(
          table,
          `keep ${valued.length < rows.length ? "those with values" : them}`,
          jobs,
          valued,
        )
      : []),
    ...(rules.length > 1 ? keepingOneSort : []),
  ];
  let question = rows.length > 1 ? "Are they jobs?" : "Is it a job?";
  if (valued.length === 0)
    question = `If ${rows.length > 1 ? "one" : "it"} is a job, fill its values in.`;
  if (headers.length > 0) question = "Which table is meant?";
  const found = rows.length > 1 ? `${grouped(rows.length)} rows may not be jobs` : details.pop();
  return new InputError(`${found}. ${question}`, {
    setting: "rows",
    details,
    answers: headers.length > 0 ? tableAnswers(table, headers) : answers,
  });
}

function tableAnswers(table: Table, headers: number[]): Answer[] {
  const { jobs, kinds } = table;
  const edges = [-1, ...headers, kinds.length];
  const tables = edges.slice(1, MOST_LISTED).flatMap((end, at) =>
    reading(
      table,
      `read table ${at + 1}`,
      jobs.filter((row) => row > edges[at] && row < end),
    ),
  );
  const areAlike = headers.every((row) => repeatsHeader(table, row));
  return [...tables, ...(areAlike ? reading(table, "read all as one", jobs) : [])];
}

/** A few rows with bad cells may be no jobs at all. Under a count, each one is. */
export function leavingOut(table: Table, isBad: (row: number) => boolean): Answer[] {
  const rest = table.jobs.filter((row) => !isBad(row));
  const bad = table.jobs.length - rest.length;
  if (table.countLine || bad > rest.length) return [];
  return reading(table, bad > 1 ? `leave out all ${bad} such rows` : "leave it out", rest);
}

export function rowNotes(table: Table, options: Options): Note[] {
  const { grid, kinds, heading, jobs, countLine } = table;
  // Words above a header are plainly a title. With numbers, or with no header, it is worth a word.
  const isTelling = (row: number): boolean =>
    row > (countLine?.row ?? -1) && (!heading.titles || rowAt(grid, row).some(looksNumeric));
  const leftOut = Object.entries({
    "as a title":
      options.rows === undefined ? rowsOfKind(kinds, RowKind.Title).filter(isTelling) : [],
    "as a summary": rowsOfKind(kinds, RowKind.Summary),
    "as a footnote": rowsOfKind(kinds, RowKind.Footnote),
    "as hidden": rowsOfKind(kinds, RowKind.Hidden),
  });
  const notes = leftOut.flatMap(([why, rows]): Note[] => {
    if (rows.length === 0) return [];
    const quotes = Array.from(rows.slice(0, MOST_LISTED), (row) => quoteRow(table, row));
    if (rows.length > MOST_LISTED) quotes.push(`and ${grouped(rows.length - MOST_LISTED)} more`);
    const action = rows.length > 1 ? "read them as jobs" : "read it as a job";
    const answers = why === "as a summary" ? reading(table, action, jobs, rows) : [];
    return [{ text: `Left out ${why}: ${quotes.join("; ")}.`, answers }];
  });
  const hidden = rowsOnLines(grid, jobs, grid.hiddenLines);
  if (hidden.length === 0) return notes;
  const named = `${rowNoun(grid)}${hidden.length > 1 ? "s" : ""} ${listed(rangesOf(grid, hidden))}`;
  const answers = [{ action: "leave hidden rows out", options: { visible: true } }];
  return [
    ...notes,
    {
      text: `The jobs include ${named}, hidden or filtered out in the sheet.`,
      answers,
      isWarning: true,
    },
  ];
}
