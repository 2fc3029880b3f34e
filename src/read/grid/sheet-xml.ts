// Measures a sheet from its markup, before SheetJS builds an object for each cell that it names.

import { InputError } from "../../base/input-error.js";
import { LIMITS, pastLimit } from "../../base/limits.js";
import { grouped } from "../../values/text.js";

const LAST_EXCEL_ROW = 1_048_576;
/** A hidden column past this one is taken as shown, so that a range to the last column costs little. */
const FARTHEST_HIDDEN = 1024;
/** SheetJS compares each cell of an HTML table with every span before it. */
const MOST_SPAN_WORK = 2e8;

/** A row or a cell, with the letters and digits of any address. */
const CELL_OR_ROW = /<(?:\w+:)?(row|c)(?=[\s/>])(?:[^<>]*?\sr\s*=\s*["']([A-Z]*)([^"']*))?[^<>]*>/g;
const UNPLACED = /<(?:\w+:)?(?:row|c)(?=[\s/>])(?![^<>]*\br\s*=)/;
const EMPTY_CELL = /<((?:\w+:)?c)\s[^<>]*?(?:\/>|><\/\1>)/g;
const EMPTY_ROW = /<((?:\w+:)?row)\s[^<>]*?(?:\/>|><\/\1>)/g;
/** A link or an array formula over a range costs an object, or a search, for each cell in it. */
const RANGES = /<(?:\w+:)?hyperlink\s[^<>]*>|\st=["']array["']/g;
const COLUMN = /<(?:\w+:)?col\s[^<>]*>/g;

export interface Hidden {
  isSheetHidden: boolean;
  lines: Set<number>;
  columns: Set<number>;
}

/** An .xlsx sheet without its empty cells, and its area from A1 to the farthest value. */
export function trimmedSheet(whole: string, room: number): { xml: string; area: number } {
  // The last row mostly shows a sheet to be too large, long before all have been measured.
  sheetArea(whole.slice(whole.lastIndexOf("<row ")), true, room);
  // Where a cell has no address, the empty ones before it hold its place.
  const isPlaced = !UNPLACED.test(whole);
  const area = sheetArea(whole, isPlaced, room);
  const seen = new Set<number>();
  const hiddenOnly = (tag: string): string => {
    const [min, max] = [attribute(tag, "min"), attribute(tag, "max")].map(Number);
    const last = Math.min(max, FARTHEST_HIDDEN);
    if (!/^(1|true)$/.test(attribute(tag, "hidden")) || !(min >= 1 && min <= last)) return "";
    return seen.size < seen.add(min).size ? `<col min="${min}" max="${last}" hidden="1"/>` : "";
  };
  const xml = whole.replace(RANGES, "").replace(COLUMN, hiddenOnly);
  return { xml: isPlaced ? xml.replace(EMPTY_CELL, "").replace(EMPTY_ROW, "") : xml, area };
}

function sheetArea(xml: string, isPlaced: boolean, room: number): number {
  const extent = { rows: 0, columns: 0 };
  let [row, column, kept] = [0, 0, 0];
  const tags = new RegExp(CELL_OR_ROW);
  for (let tag = tags.exec(xml); tag; tag = tags.exec(xml)) {
    const isRow = tag[1] === "row";
    row = tag[3] === undefined ? row + Number(isRow) : Number(tag[3]);
    column = isRow ? 0 : tag[2] ? columnNumber(tag[2]) : column + 1;
    if (!(row <= LAST_EXCEL_ROW && column <= LIMITS.columns)) throw new Error("no such cell");
    const isEmpty = isRow || xml[tags.lastIndex - 2] === "/" || xml[tags.lastIndex + 1] === "/";
    if (!isEmpty || !isPlaced) kept++;
    if (isEmpty || (row <= extent.rows && column <= extent.columns)) continue;
    extent.rows = Math.max(extent.rows, row);
    extent.columns = Math.max(extent.columns, column);
    if (isTooLarge(extent.rows, extent.columns, room))
      throw strayCell(tag[2] ? `cell ${tag[2]}${row}` : `row ${row}`);
  }
  return Math.max(extent.rows * extent.columns, kept);
}

/** Refuses a file whose repeated rows and cells are too many, and finds what is hidden in each sheet. */
export function surveyOpenDocument(xml: string, room: number): Hidden[] {
  const unseen = /style:name="([^"]*)"[^<>]*>\s*<style:table-properties[^<>]*display="false"/g;
  const hiddenStyles = [...xml.matchAll(unseen)].map(([, name]) => name);
  const sheets: Hidden[] = [];
  let [line, repeats, column, described, rows, columns, before] = [1, 0, 0, 0, 0, 0, 0];
  let isRowHidden = false;
  for (const [tag, name] of xml.matchAll(
    /<table:(table(?:-row|-column|-cell)?|covered-table-cell)(?=[\s/>])[^<>]*>/g,
  )) {
    const times = Number(attribute(tag, "number-(?:rows|columns)-repeated") || 1);
    const isHidden = /visibility="(collapse|filter)"/.test(tag);
    const sheet = sheets[sheets.length - 1];
    if (name === "table") {
      const isSheetHidden = hiddenStyles.includes(attribute(tag, "style-name"));
      sheets.push({ isSheetHidden, lines: new Set(), columns: new Set() });
      [before, line, repeats, described, rows, columns] = [before + rows * columns, 1, 0, 0, 0, 0];
    } else if (name === "table-column") {
      const last = isHidden ? Math.min(described + times, FARTHEST_HIDDEN) : 0;
      for (let each = described; each < last; each++) sheet.columns.add(each);
      described += times;
    } else if (name === "table-row") {
      [line, repeats, column, isRowHidden] = [line + repeats, times, 0, isHidden];
    } else {
      column += times;
      if (tag.endsWith("/>")) continue;
      [rows, columns] = [line + repeats - 1, Math.max(columns, column)];
      if (isTooLarge(rows, columns, room, before)) throw strayCell(`row ${rows}`);
      for (let each = line; isRowHidden && each <= rows; each++) sheet.lines.add(each);
    }
  }
  return sheets;
}

/** Refuses an HTML or XML table with too many cells, or with spans that stand for too many. */
export function surveyMarkup(markup: string): void {
  let [cells, spans, spanned] = [0, 0, 0];
  for (const [tag] of markup.matchAll(/<(?:t[dh]|(?:ss:)?(?:Cell|Row|Column))\b[^<>]*>/gi)) {
    const sizes = tag.match(/(?<=(?:span|Merge\w+)\s*=\s*["']?)\d+/gi) ?? [];
    const area = sizes.reduce((product, size) => product * Math.max(1, Number(size)), 1);
    cells++;
    if (area > 1) [spans, spanned] = [spans + 1, spanned + area];
    if (Number(attribute(tag, "Index")) > LIMITS.workbookRows) throw strayCell("a far cell");
  }
  if (cells + spanned > LIMITS.workbookCells) throw pastLimit(LIMITS.workbookCells, "cells");
  if (cells * spans > MOST_SPAN_WORK)
    throw pastLimit(Math.floor(MOST_SPAN_WORK / cells), "merged cells");
  if (cells === 0) {
    throw new InputError(
      "the file is HTML or XML with no table in it. Give a workbook or CSV file.",
    );
  }
}

function isTooLarge(rows: number, columns: number, room: number, before = 0): boolean {
  return rows > LIMITS.workbookRows * room || before + rows * columns > LIMITS.workbookCells * room;
}

function strayCell(place: string): InputError {
  return new InputError(
    `${place} takes the workbook past its limit of ${grouped(LIMITS.workbookRows)} rows or ${grouped(LIMITS.workbookCells)} cells. Delete it if it is a stray, or save the sheet as CSV.`,
  );
}

function columnNumber(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = 26 * number + letters.charCodeAt(at) - 64;
  return number;
}

const patterns = new Map<string, RegExp>();

function attribute(tag: string, name: string): string {
  if (!patterns.has(name)) patterns.set(name, new RegExp(`[\\s:]${name}\\s*=\\s*["']([^"']*)`));
  return patterns.get(name)?.exec(tag)?.[1] ?? "";
}
