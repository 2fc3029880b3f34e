// Stops at rows that are in doubt or out of line, and says which rows were left out.

import { type Answer, InputError, type Note, type ReadOptions } from "../../base/input-error.js";
import { cellText, isBlank, rowText } from "../../values/cell.js";
import { looksNumeric } from "../../values/meaning.js";
import { counted, listed, quoted } from "../../values/text.js";
import { numberOf, placeOf, rowAt, rowNoun, sampleOf, usualWidth } from "../grid/grid.js";
import { NO_VALUES } from "../table/doubts.js";
import { rangesOf } from "../table/line-ranges.js";
import { Role, rowsWhere } from "../table/roles.js";
import type { Table } from "../table/table.js";
import type { ModelName } from "../table/vocabulary.js";
import { NOTATION } from "../task/arrays.js";

export function requireSureRows(table: Table, model: ModelName, options: ReadOptions): void {
  if (table.laterHeaders.length > 0) throw whichTable(table);
  if (table.doubts.size > 0) throw whichRows(table);
  if (table.jobs.length === 0 && table.roles.includes(Role.Hidden)) {
    throw new InputError("every job's row is hidden. Show some, or read the hidden rows too.");
  }
  if (model === "changeover" && !options.decimal) requireClearCommas(table);
  requireNoCutList(table);
  requireEvenRows(table);
}

/** The answer that reads just these rows, if there are any. */
export function reading({ grid }: Table, action: string, rows: ArrayLike<number>): Answer[] {
  return rows.length > 0 ? [{ action, options: { rows: rangesOf(grid, rows).join() } }] : [];
}

export function rowNotes(table: Table, options: ReadOptions): Note[] {
  const { grid, roles, heading, jobs, countLine } = table;
  // Words above a header are plainly a title. With numbers, or with no header, it is worth a word.
  const titles = rowsWhere(roles, Role.Title).filter(
    (row) =>
      row > (countLine?.row ?? -1) && (!heading.titles || rowAt(grid, row).some(looksNumeric)),
  );
  const leftOut = Object.entries({
    title: options.rows === undefined ? titles : [],
    summary: rowsWhere(roles, Role.Summary),
    footnote: rowsWhere(roles, Role.Footnote),
    hidden: rowsWhere(roles, Role.Hidden),
  }).flatMap(([what, rows]) => (rows.length > 0 ? [`${named(table, rows)} (${what})`] : []));

  const notes: Note[] = leftOut.length > 0 ? [{ text: `Left out ${listed(leftOut)}.` }] : [];
  const hidden = grid.hiddenLines?.size
    ? jobs.filter((row) => grid.hiddenLines?.has(numberOf(grid, row)))
    : [];
  if (hidden.length > 0) {
    notes.push({
      text: `The jobs include ${named(table, hidden)}, hidden or filtered out in the sheet.`,
      answers: [{ action: "leave hidden rows out", options: { visible: true } }],
    });
  }
  return notes;
}

function named({ grid }: Table, rows: ArrayLike<number>): string {
  return `${rowNoun(grid)}${rows.length > 1 ? "s" : ""} ${listed(rangesOf(grid, rows))}`;
}

function whichRows(table: Table): InputError {
  const { grid, doubts, jobs } = table;
  const doubtful = [...doubts.keys()].sort((a, b) => a - b);
  const [row, ...others] = doubtful;
  const more = others.length > 0 ? ` The same doubt holds for ${named(table, others)}.` : "";
  const them = others.length > 0 ? "them" : "it";
  const valued = doubtful.filter((each) => doubts.get(each) !== NO_VALUES);
  const advice = valued.length > 0 ? "" : " If it is a job, fill its values in.";
  const all = valued.length > 0 ? Int32Array.from([...jobs, ...valued]).sort() : [];
  return new InputError(
    `${placeOf(grid, row)}, ${quoted(rowText(rowAt(grid, row)))}, ${doubts.get(row)}, so it may not be a job.${more}${advice}`,
    "rows",
    [...reading(table, `leave ${them} out`, jobs), ...reading(table, `keep ${them}`, all)],
  );
}

function whichTable(table: Table): InputError {
  const { grid, laterHeaders, roles, heading, doubts, jobs } = table;
  const [row, next = roles.length] = laterHeaders;
  const text = rowText(rowAt(grid, row));
  const isSame = [heading.top, heading.bodyStart - 1].some(
    (each) => rowText(rowAt(grid, each)) === text,
  );
  return new InputError(`${placeOf(grid, row)}, ${quoted(text)}, ${doubts.get(row)}.`, "rows", [
    ...reading(
      table,
      "read the first table",
      jobs.filter((job) => job < row),
    ),
    ...reading(
      table,
      "read the second",
      jobs.filter((job) => job > row && job < next),
    ),
    ...(isSame ? reading(table, "read all as one", jobs) : []),
  ]);
}

/** "180,5" may be two states or one. A one-cell heading, or lines without a comma, suggest one. */
function requireClearCommas({ grid, heading, jobs }: Table): void {
  if (grid.separator !== "," || (heading.titles?.length ?? 1) !== 1) return;
  const rows = sampleOf(jobs);
  const texts = rows.map((row) => rowAt(grid, row).join(","));
  const pair = texts.findIndex((text) => text.includes(","));
  const isOneNumber = texts.every((text) => /^-?\d+(,\d+)?$/.test(text));
  if (isOneNumber && pair >= 0 && (jobs[0] > 0 || texts.some((text) => !text.includes(",")))) {
    throw new InputError(
      `${placeOf(grid, rows[pair])}: ${quoted(texts[pair])} could be two values, or one with a decimal comma.`,
      "decimal",
      [
        { action: "read one value", options: { decimal: "," } },
        { action: "read two", options: { decimal: "." } },
      ],
    );
  }
}

/** A list in a notation that is not known falls apart at its commas, and its middle looks like values. */
function requireNoCutList({ grid, jobs }: Table): void {
  const texts = rowAt(grid, jobs[0] ?? -1).map((cell) => cellText(cell).trim());
  if (
    texts.some((text) => /[[{(] ?\d+,?$/.test(text)) &&
    texts.some((text) => /^\d+ ?[\]})]/.test(text))
  ) {
    throw new InputError(
      `${placeOf(grid, jobs[0])}: ${quoted(texts.join(" "))} looks like a list, not a row. ${NOTATION}`,
    );
  }
}

/** A cell too many or too few moves its neighbours into the wrong columns. */
function requireEvenRows(table: Table): void {
  const { grid, profiles, jobs } = table;
  if (grid.kind === "workbook") return;
  const width = profiles.length;
  const lastNumeric = profiles.findLastIndex(({ column }) => column);
  const usual = usualWidth(sampleOf(jobs).map((row) => rowAt(grid, row)));
  const isUneven = (row: number): boolean => {
    const length = grid.cells.widthOf(row);
    if (length === width || grid.kind !== "delimited") return length !== width;
    // Some programs drop empty cells at the end of a row, and some add one.
    if (length < width) return length <= lastNumeric;
    const isExtraBlank = rowAt(grid, row).slice(width).every(isBlank);
    return !isExtraBlank || (lastNumeric !== width - 1 && length !== usual);
  };
  const row = jobs.find(isUneven);
  if (row === undefined) return;
  const cells = rowAt(grid, row).map(cellText);
  const missing = profiles[cells.length]?.title;
  const advice =
    cells.length < width
      ? `Add the missing value${missing ? ` for column ${quoted(missing)}` : ""}, or remove the line.`
      : "Remove the extra, or put quotes around a cell that holds the separator.";
  throw new InputError(
    `${placeOf(grid, row)}: found ${counted(cells.length, "value")} in ${quoted(cells.join(grid.separator ?? " "))}; expected ${width}. ${advice}`,
    undefined,
    leavingOut(table, isUneven),
  );
}

/** A few rows with bad cells may be no jobs at all. Under a count, each one is. */
export function leavingOut(table: Table, isBad: (row: number) => boolean): Answer[] {
  const rest = table.jobs.filter((row) => !isBad(row));
  const bad = table.jobs.length - rest.length;
  if (table.countLine || bad > rest.length) return [];
  return reading(table, bad > 1 ? `leave out all ${bad} such rows` : "leave it out", rest);
}
