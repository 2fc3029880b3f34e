// Measures an .xlsx sheet from its markup, before SheetJS builds an object for each cell that it names.

import { type Limits, pastLimit } from "../../base/limits.js";
import { columnIndex } from "../../values/letters.js";
import { requireRoom } from "./book.js";

const LAST_EXCEL_ROW = 1_048_576;
/** A hidden column past this one is taken as shown, so that a range to the last column costs little. */
const FARTHEST_HIDDEN = 1024;

/** A row or a cell, with the letters and digits of any address. */
const CELL_OR_ROW = /<(?:\w+:)?(row|c)(?=[\s/>])(?:[^<>]*?\sr\s*=\s*["']([A-Z]*)([^"']*))?[^<>]*>/g;
const UNPLACED = /<(?:\w+:)?(?:row|c)(?=[\s/>])(?![^<>]*\br\s*=)/;
const EMPTY_VALUE = /<((?:\w+:)?v)(?:\s*\/>|>\s*<\/\1>)/g;
const EMPTY_CELL = /<((?:\w+:)?c)\s[^<>]*?(?:\/>|><\/\1>)/g;
const EMPTY_ROW = /<((?:\w+:)?row)\s[^<>]*?(?:\/>|><\/\1>)/g;
/** A link or an array formula over a range costs an object, or a search, for each cell in it. */
const RANGES = /<(?:\w+:)?hyperlink\s[^<>]*>|\st=["']array["']/g;
const COLUMN = /<(?:\w+:)?col\s[^<>]*>/g;

export interface Survey {
  /** Without its empty cells. */
  xml: string;
  /** From A1 to the farthest value. */
  area: number;
  struckLines: number[];
}

/** `before` is the area of the sheets before it. */
export function surveySheet(
  written: string,
  before: number,
  struckStyles: Set<number>,
  limits: Limits,
): Survey {
  if (!/<\/(\w+:)?worksheet>/.test(written.slice(-1000))) throw new Error("a sheet is cut short");
  const measure = (xml: string, isPlaced: boolean): Omit<Survey, "xml"> =>
    measureCells(xml, isPlaced, before, struckStyles, limits);
  // The last row mostly shows a sheet to be too large, long before all have been measured.
  measure(written.slice(written.lastIndexOf("<row ")).replace(EMPTY_VALUE, ""), true);
  const whole = written.replace(EMPTY_VALUE, "");
  // Where a cell has no address, the empty ones before it hold its place.
  const isPlaced = !UNPLACED.test(whole);
  const measures = measure(whole, isPlaced);
  const seen = new Set<number>();
  const hiddenOnly = (tag: string): string => {
    const [min, max] = [/\smin=["'](\d+)/, /\smax=["'](\d+)/].map((key) =>
      Number(key.exec(tag)?.[1]),
    );
    const last = Math.min(max, FARTHEST_HIDDEN);
    if (!/\shidden=["'](1|true)/.test(tag) || !(min >= 1 && min <= last)) return "";
    return seen.size < seen.add(min).size ? `<col min="${min}" max="${last}" hidden="1"/>` : "";
  };
  const xml = whole.replace(RANGES, "").replace(COLUMN, hiddenOnly);
  return { ...measures, xml: isPlaced ? xml.replace(EMPTY_CELL, "").replace(EMPTY_ROW, "") : xml };
}

function measureCells(
  xml: string,
  isPlaced: boolean,
  before: number,
  struckStyles: Set<number>,
  limits: Limits,
): Omit<Survey, "xml"> {
  const struckLines: number[] = [];
  let [line, column, height, width, kept] = [0, -1, 0, 0, 0];
  const tags = new RegExp(CELL_OR_ROW);
  for (let tag = tags.exec(xml); tag; tag = tags.exec(xml)) {
    const isRow = tag[1] === "row";
    line = tag[3] === undefined ? line + Number(isRow) : Number(tag[3]);
    column = isRow ? -1 : tag[2] ? columnIndex(tag[2]) : column + 1;
    if (!(line <= LAST_EXCEL_ROW && column < limits.columns)) throw new Error("no such cell");
    const isEmpty = isRow || xml[tags.lastIndex - 2] === "/" || xml[tags.lastIndex + 1] === "/";
    if (!isEmpty || !isPlaced) kept++;
    if (isEmpty) continue;
    if (struckStyles.size > 0 && struckStyles.has(Number(/\ss=["'](\d+)/.exec(tag[0])?.[1])))
      struckLines.push(line);
    if (line <= height && column < width) continue;
    [height, width] = [Math.max(height, line), Math.max(width, column + 1)];
    requireRoom(line, column, before + height * width, limits);
  }
  if (before + kept > limits.workbookCells)
    throw pastLimit(limits.workbookCells, "cells", "the workbook");
  return { area: Math.max(height * width, kept), struckLines };
}
