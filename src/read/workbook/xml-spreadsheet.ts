// Excel's XML Spreadsheet 2003, which many systems save as .xls.

import type { Cell } from "../../values/cell.js";
import { columnLetters } from "../../values/letters.js";
import type { Book, Sheet } from "./book.js";
import { type Attributes, countIn, walkXml } from "./markup.js";
import { isoCell, numberCell, savedNumber } from "./numbers.js";

const NAMED_FORMATS = new Map(
  Object.entries({
    "General Number": "General",
    "General Date": "yyyy-mm-dd hh:mm",
    "Long Date": "dddd d mmmm yyyy",
    "Medium Date": "dd-mmm-yy",
    "Short Date": "yyyy-mm-dd",
    "Long Time": "h:mm:ss",
    "Medium Time": "h:mm",
    "Short Time": "h:mm",
    Currency: "#,##0.00",
    "Euro Currency": '#,##0.00" €"',
    Fixed: "0.00",
    Standard: "#,##0.00",
    Percent: "0.00%",
    Scientific: "0.00E+00",
    "Yes/No": "General",
    "True/False": "General",
    "On/Off": "General",
  }),
);
const R1C1 = /\bR(?:\[-?\d+\]|\d*)C(\[-?\d+\]|\d*)(?![\w(])/g;

export function readXmlSpreadsheet(xml: string, book: Book): void {
  const formats = new Map<string | undefined, string | undefined>();
  let sheet: Sheet | undefined;
  let style: string | undefined;
  /** The style of each column that has been described. */
  let columnStyles: (string | undefined)[] = [];
  let [row, cell]: Attributes[] = [{}, {}];
  let [line, column, type, text] = [0, 0, "", ""];

  const openers: Record<string, (attributes: Attributes) => void> = {
    Style({ ID, Parent }) {
      style = ID;
      formats.set(ID, formats.get(Parent));
    },
    NumberFormat({ Format = "General" }) {
      formats.set(style, NAMED_FORMATS.get(Format) ?? Format);
    },
    Worksheet({ Name }) {
      [sheet, columnStyles, line] = [book.addSheet(Name), [], 0];
    },
    Column({ Index, Span, Hidden, StyleID }) {
      const from = Math.max(columnStyles.length, countIn(Index) - 1);
      columnStyles.length = Math.min(from + 1 + countIn(Span, 0), book.limits.columns);
      columnStyles.fill(StyleID, from);
      if (Hidden === "1") sheet?.hideColumns(from, columnStyles.length - from);
    },
    Row(attributes) {
      [row, line, column] = [attributes, countIn(attributes.Index, line + 1), 0];
      if (row.Hidden === "1") sheet?.hiddenLines.add(line);
    },
    Cell(attributes) {
      [cell, column, type] = [attributes, countIn(attributes.Index, column + 1) - 1, ""];
    },
    Data({ Type = "String" }) {
      [type, text] = [Type, ""];
    },
    Visible() {
      text = "";
    },
  };
  const closeCell = (): void => {
    const format = formats.get(cell.StyleID ?? row.StyleID ?? columnStyles[column]);
    const [down, across] = [cell.MergeDown, cell.MergeAcross].map((more) => 1 + countIn(more, 0));
    sheet?.put(line, column, cellOf(type, type && text, format, cell.Formula, column));
    sheet?.merge(line, column, down, across);
    column += across;
  };
  let isReading = false;
  walkXml(xml, {
    open(name, attributes) {
      if (Object.hasOwn(openers, name)) openers[name](attributes);
      isReading ||= name === "Data" || name === "Visible";
    },
    close(name) {
      if (name === "Data" || name === "Visible") isReading = false;
      if (name === "Visible" && sheet) sheet.isHidden = text.includes("Hidden");
      if (name === "Cell") closeCell();
      if (name === "Row") line += countIn(row.Span, 0);
    },
    text(piece) {
      if (isReading) text += piece;
    },
    skips: (name) => name === "Comment",
  });
}

function cellOf(
  type: string,
  text: string,
  format: string | undefined,
  formula: string | undefined,
  column: number,
): Cell {
  if (type === "String" || type === "Error") return text;
  if (type === "Boolean") return text.trim() && text.trim() !== "0";
  const inA1 = formula?.replace(/^=/, "").replace(R1C1, (_, offset: string) => {
    const isOwn = ["", "[0]", String(column + 1)].includes(offset);
    return `${columnLetters(isOwn ? column : column + 1)}1`;
  });
  if (type === "DateTime" && text.trim()) return isoCell(text, format, inA1, column);
  return numberCell(savedNumber(text), format, inA1, column);
}
