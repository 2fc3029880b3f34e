// One sheet's XML. It prints one A4 page wide, with its title and its header row on every page.
// Excel is strict about the order of elements, which is that of the schema.

import type { Progress } from "../base/progress.js";
import type { Cell } from "../values/cell.js";
import { columnLetters } from "../values/letters.js";
import { printable, shortened } from "../values/text.js";
import { ByteBuffer } from "./byte-buffer.js";
import { DECLARATION, escaped, MAIN_SCHEMA, type SharedParts } from "./xlsx-shared.js";

/** The characters that fit across an upright page. */
const UPRIGHT_WIDTH = 100;
const A4 = 9;
const POINT = 46;
const PIECE_BYTES = 1 << 20;
const VALUE_OPENINGS: Record<string, string> = {
  number: '"><v>',
  string: '" t="s"><v>',
  boolean: '" t="b"><v>',
};
/** Excel refuses a page header of over 255 characters, and each "&" counts twice. */
const LONGEST_TITLE = 100;
const FROZEN_HEADER = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
const MARGINS =
  '<pageMargins left="0.4" right="0.4" top="0.8" bottom="0.7" header="0.4" footer="0.3"/>';

export interface SheetColumn {
  /** It stands in the first row, in bold. */
  title: string;
  /** In characters. */
  width: number;
  /** A title with this wraps. */
  align?: "left" | "right";
  isHidden?: boolean;
}

export interface SheetContent {
  name: string;
  columns: SheetColumn[];
  /** In points. With it, the first row is a table's header, which stays in view. */
  headerHeight?: number;
  /** The rows under the first. */
  rows: number;
  rowAt(index: number): Cell[];
  /** What stands on the left and on the right, at the top of each printed page. */
  pageHeader: [string, string];
}

export function* sheetXml(
  sheet: SheetContent,
  isFirst: boolean,
  shared: SharedParts,
  progress?: Progress,
): Generator<Uint8Array> {
  const { columns, headerHeight, rows } = sheet;
  const out = new ByteBuffer();
  const openings = columns.map((_, index) => `<c r="${columnLetters(index)}`);
  const writeCell = (cell: Cell, column: number, line: string, style = 0): void => {
    if (cell === "") return;
    const value = typeof cell === "object" ? cell.value : cell;
    const index = typeof cell === "object" ? shared.numberStyle(cell.format) : style;
    out.text(openings[column]);
    out.text(line);
    if (index > 0) out.text(`" s="${index}`);
    out.text(VALUE_OPENINGS[typeof value]);
    out.number(typeof value === "string" ? shared.textIndex(value) : Number(value), POINT);
    out.text("</v></c>");
  };

  out.text(
    `${DECLARATION}<worksheet xmlns="${MAIN_SCHEMA}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
  );
  if (headerHeight)
    out.text(
      `<sheetViews><sheetView tabSelected="${Number(isFirst)}" workbookViewId="0">${FROZEN_HEADER}</sheetView></sheetViews>`,
    );
  out.text(`<cols>${columns.map(columnXml).join("")}</cols><sheetData>`);
  out.text(`<row r="1"${headerHeight ? ` ht="${headerHeight}" customHeight="1"` : ""}>`);
  for (const [at, { title, align }] of columns.entries())
    writeCell(title, at, "1", shared.titleStyle(align));
  for (let row = 0; row < rows; row++) {
    const [line, cells] = [String(row + 2), sheet.rowAt(row)];
    out.text(`</row><row r="${line}">`);
    for (let at = 0; at < cells.length; at++) writeCell(cells[at], at, line);
    if (out.length < PIECE_BYTES) continue;
    yield out.take();
    progress?.(row / rows);
  }
  out.text(`</row></sheetData>${printingXml(sheet)}</worksheet>`);
  yield out.take();
}

function columnXml({ width, isHidden }: SheetColumn, index: number): string {
  return `<col min="${index + 1}" max="${index + 1}" width="${width}"${isHidden ? ' hidden="1"' : ""} customWidth="1"/>`;
}

function printingXml({ columns, pageHeader }: SheetContent): string {
  const width = columns.reduce((sum, { width, isHidden }) => sum + (isHidden ? 0 : width), 0);
  // In a page header "&" opens a code, unless it is doubled.
  const [left, right] = pageHeader.map((text) =>
    printable(shortened(text, LONGEST_TITLE)).replaceAll("&", "&&"),
  );
  return [
    `<printOptions gridLines="1"/>${MARGINS}`,
    `<pageSetup paperSize="${A4}" orientation="${width > UPRIGHT_WIDTH ? "landscape" : "portrait"}" fitToWidth="1" fitToHeight="0"/>`,
    `<headerFooter><oddHeader>${escaped(`&L&B&14 ${left}&R${right}`)}</oddHeader><oddFooter>${escaped("&R&P / &N")}</oddFooter></headerFooter>`,
  ].join("");
}
