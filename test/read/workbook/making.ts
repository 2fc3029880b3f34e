// Small workbooks of each kind, made in the tests, and their cells as they are read.

import { LIMITS } from "../../../src/base/limits.js";
import { readGrid } from "../../../src/read/grid/any-format.js";
import { rowsFrom } from "../../../src/read/grid/grid.js";
import { cellText } from "../../../src/values/cell.js";
import { writeXlsx } from "../../../src/write/xlsx.js";

export const gridOf = (content, options = {}, limits = LIMITS) => readGrid(Buffer.from(content), options, limits);
export const cellsOf = async (content, options) => rowsFrom(await gridOf(content, options), 0);
export const textOf = async (content, options) =>
  (await cellsOf(content, options)).map((row) => row.map(cellText).join("|")).join(" / ");

export const xmlSheet = (rows, styles = "") =>
  `<?xml version="1.0"?><Workbook xmlns:ss="s"><Styles>${styles}</Styles><Worksheet ss:Name="S"><Table>${rows}</Table></Worksheet></Workbook>`;
export const xmlCell = (type, text, attributes = "") =>
  `<Cell ${attributes}><Data ss:Type="${type}">${text}</Data></Cell>`;
export const openSheet = (rows, styles = "") =>
  `<?xml version="1.0"?><office:document>${styles}<table:table table:name="S">${rows}</table:table></office:document>`;
export const openRow = (cells, attributes = "") => `<table:table-row ${attributes}>${cells}</table:table-row>`;
export const openCell = (type, attributes, inner = "") =>
  `<table:table-cell office:value-type="${type}" ${attributes}>${inner}</table:table-cell>`;

/** An .xlsx of these rows, by the sheets' names. */
export function workbook(sheets) {
  const contents = Object.entries(sheets).map(([name, [titles, ...rows]]) => ({
    name,
    columns: titles.map((title) => ({ title, width: 9 })),
    rows: rows.length,
    rowAt: (index) => rows[index],
    pageHeader: ["", ""],
  }));
  return Buffer.concat([...writeXlsx(contents)]);
}
