// The user's rows in the new order, in the dialect that they came in.

import { inBatches, type Progress } from "../base/progress.js";
import { columnText, type Report } from "../report/report.js";
import { type Cell, cellText } from "../values/cell.js";
import { looksNumeric } from "../values/numbers.js";
import { printable } from "../values/text.js";
import { ownRows } from "./own-rows.js";

const FORMULA = /^\s*[=+\-@]/;
/** Also what would start a formula in a program that expects another separator. */
const NEEDS_QUOTES = /["\n\r]|[,;\t]\s*[=+\-@]/;
const NOT_ASCII = /\P{ASCII}/u;

export function* writeCsv(
  report: Report,
  mayBeShown: boolean,
  progress?: Progress,
): Generator<string> {
  const { sheet } = report.jobs;
  const decimal = sheet?.decimal ?? ".";
  const separator = sheet?.table.separator ?? (decimal === "," ? ";" : ",");
  const { header, width, cellsAt } = ownRows(report);

  const quote = (text: string): string =>
    text.includes(separator) || NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const number = (text: string): string => (decimal === "." ? text : quote(text.replace(".", ",")));
  const field = (cell: Cell | undefined): string => {
    if (typeof cell === "number") return number(cellText(cell));
    let text = cellText(cell);
    if (mayBeShown) text = text.replace(/[^\t\n -~]+/g, printable);
    // An apostrophe is how a spreadsheet is told that a cell is text.
    const isFormula = FORMULA.test(text) && !looksNumeric(text) && !/^-+$/.test(text);
    return quote(isFormula ? `'${text}` : text);
  };
  const row = (step: number): string => {
    const cells = cellsAt(step);
    let line = field(cells[0]);
    for (let column = 1; column < width; column++) line += separator + field(cells[column]);
    for (const column of report.added) line += separator + number(columnText(column, step));
    return `${line}\n`;
  };

  // Excel needs a byte-order mark to read accents. Other programs are spared it where they can be.
  const hasAccents = (cells: Cell[]): boolean =>
    cells.some((cell) => typeof cell === "string" && NOT_ASCII.test(cell));
  if (hasAccents(header) || sheet?.table.rows.some(hasAccents)) yield "\ufeff";
  yield `${header.map(field).join(separator)}\n`;
  yield* inBatches(0, report.order.length, row, progress);
}
