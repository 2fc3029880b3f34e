// The user's rows in the new order, in the dialect that they came in.

import { BATCH, type Progress } from "../base/progress.js";
import { TextCells } from "../read/grid/delimited.js";
import { Role } from "../read/table/roles.js";
import { columnText, type Report } from "../report/report.js";
import { type Cell, cellText } from "../values/cell.js";
import { looksNumeric } from "../values/meaning.js";
import { printable } from "../values/text.js";
import { ByteBuffer } from "./byte-buffer.js";
import { ownRows } from "./own-rows.js";

const FORMULA = /^\s*[=+\-@]/;
/** Also what would start a formula in a program that expects another separator. */
const NEEDS_QUOTES = /["\n\r]|[,;\t]\s*[=+\-@]/;
const NOT_ASCII = /[\x80-\uffff]/g;
const [NEWLINE, SPACE, MINUS] = [10, 32, 45];

/** For each ASCII code, whether it needs no care anywhere in a cell. */
const IS_HARMLESS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[ !#-*,./0-<>?A-~]/.test(String.fromCharCode(code))),
);

export function* writeCsv(
  report: Report,
  mayBeShown: boolean,
  progress?: Progress,
): Generator<Uint8Array> {
  const { order, added, jobs } = report;
  const { table, decimal = "." } = jobs.sheet ?? {};
  const separator = table?.grid.separator ?? (decimal === "," ? ";" : ",");
  const [separatorCode, mark] = [separator.charCodeAt(0), decimal.charCodeAt(0)];
  const { header, columns, cellAt } = ownRows(report);
  const out = new ByteBuffer();

  const quote = (text: string): string =>
    text.includes(separator) || NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const withMark = (text: string): string => quote(text.replace(".", decimal));
  const writeCell = (cell: Cell): void => {
    if (typeof cell === "number" && separator !== decimal) out.number(cell, mark);
    else if (typeof cell !== "string") out.text(withMark(cellText(cell)));
    else out.text(quote(asText(mayBeShown ? cell.replace(/[^\t\n -~]+/g, printable) : cell)));
  };
  const cells = table?.grid.cells;
  const isLeading = columns.every((column, index) => column === index);
  const writeRow = (step: number): void => {
    const isCopied =
      table &&
      cells instanceof TextCells &&
      isLeading &&
      copyPlain(cells, table.jobs[order[step]], columns.length, separatorCode, out);
    for (let index = 0; index < columns.length && !isCopied; index++) {
      if (index > 0) out.text(separator);
      writeCell(cellAt(step, columns[index]));
    }
    for (const column of added) {
      out.text(separator);
      if (column.style) out.text(withMark(columnText(column, step)));
      else if (column.isText) out.text(String(column.at(step)));
      else writeCell(column.at(step));
    }
    out.byte(NEWLINE);
  };

  // Excel needs a byte-order mark to read accents. Other programs are spared it where they can be.
  const hasAccents =
    header.join().search(NOT_ASCII) >= 0 ||
    cells?.rowsWith(NOT_ASCII).some((row) => table?.roles[row] === Role.Job);
  if (hasAccents) out.text("\ufeff");
  header.forEach((title, index) => {
    writeCell(title);
    out.text(index < header.length - 1 ? separator : "\n");
  });
  for (let step = 0; step < order.length; step++) {
    writeRow(step);
    if ((step + 1) % BATCH > 0) continue;
    yield out.take();
    progress?.(step / order.length);
  }
  yield out.take();
}

/** An apostrophe is how a spreadsheet is told that a cell is text. */
function asText(text: string): string {
  return FORMULA.test(text) && !looksNumeric(text) && !/^-+$/.test(text) ? `'${text}` : text;
}

/** The hot path: copies a row's first cells as they stand, unless any character needs care. */
function copyPlain(
  cells: TextCells,
  row: number,
  width: number,
  separator: number,
  out: ByteBuffer,
): boolean {
  if (cells.widthOf(row) < width) return false;
  const { text, starts, rows } = cells;
  const end = starts[rows[row] + width] - 1;
  out.reserve(end - starts[rows[row]]);
  const { bytes } = out;
  let { length } = out;
  for (let at = starts[rows[row]], previous = separator; at < end; at++) {
    const char = text.charCodeAt(at);
    if (char > 127) return false;
    if (!IS_HARMLESS[char] && char !== separator) {
      // A minus is harmless inside a word or a date, and before a number.
      const isInside = previous !== separator && previous !== SPACE && /\w/.test(text[at - 1]);
      if (
        char !== MINUS ||
        !(isInside || (previous === separator && isDigits(text, at + 1, end, separator)))
      )
        return false;
    }
    bytes[length++] = previous = char;
  }
  out.length = length;
  return true;
}

function isDigits(text: string, start: number, end: number, separator: number): boolean {
  let at = start;
  while (at < end && text.charCodeAt(at) !== separator) at++;
  return /^\d+([.,]\d+)?$/.test(text.slice(start, at));
}
