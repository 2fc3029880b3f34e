// Excel's XML Spreadsheet 2003, which many systems save as .xls.

import type { Cell } from "../../values/cell.js";
import { columnLetters } from "../../values/letters.js";
import { LOCAL_DATE, LOCAL_MOMENT } from "../../values/number-format.js";
import type { Book, Sheet } from "./book.js";
import { type Attributes, countIn, walkXml } from "./markup.js";
import { isoCell, numberCell, savedNumber } from "./numbers.js";
import { joined, type Look, type Piece } from "./pieces.js";

const NAMED_FORMATS = new Map(
  Object.entries({
    "General Number": "General",
    "General Date": LOCAL_MOMENT,
    "Long Date": "dddd d mmmm yyyy",
    "Medium Date": "dd-mmm-yy",
    "Short Date": LOCAL_DATE,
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
  const fonts = new Map<string | undefined, Look | undefined>();
  let [line, column, type] = [0, 0, ""];
  let pieces: Piece[] = [];
  /** How many tags are open in the text that strike it through, and that raise or lower it. */
  const depths = { S: 0, Sup: 0, Sub: 0 };

  const openers: Record<string, (attributes: Attributes) => void> = {
    Style({ ID, Parent }) {
      style = ID;
      formats.set(ID, formats.get(Parent));
      fonts.set(ID, fonts.get(Parent));
    },
    Font({ StrikeThrough }) {
      if (!sheet) fonts.set(style, { isStruck: StrikeThrough === "1" });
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
      type = Type;
      pieces = [];
    },
    Visible() {
      pieces = [];
    },
  };
  const closeCell = (): void => {
    const own = cell.StyleID ?? row.StyleID ?? columnStyles[column];
    const text = type && String(sheet?.seen(line, pieces, fonts.get(own)));
    const [down, across] = [cell.MergeDown, cell.MergeAcross].map((more) => 1 + countIn(more, 0));
    sheet?.put(line, column, cellOf(type, text, formats.get(own), cell.Formula, column));
    sheet?.merge(line, column, down, across);
    column += across;
  };
  let isReading = false;
  walkXml(xml, {
    open(name, attributes) {
      if (Object.hasOwn(openers, name)) openers[name](attributes);
      if (Object.hasOwn(depths, name)) depths[name as keyof typeof depths]++;
      isReading ||= name === "Data" || name === "Visible";
    },
    close(name) {
      if (name === "Data" || name === "Visible") isReading = false;
      if (name === "Visible" && sheet) sheet.isHidden = joined(pieces).text.includes("Hidden");
      if (Object.hasOwn(depths, name)) depths[name as keyof typeof depths]--;
      if (name === "Cell") closeCell();
      if (name === "Row") line += countIn(row.Span, 0);
    },
    text(text) {
      if (isReading)
        pieces.push({
          text,
          isStruck: depths.S > 0 || undefined,
          isRaised: depths.Sup + depths.Sub > 0,
        });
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
