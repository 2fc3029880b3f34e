// The user's rows in the new order, in the dialect that they came in.

import { BATCH, type Progress } from "../base/progress.js";
import { TextCells } from "../read/grid/delimited.js";
import { meantText } from "../read/jobs/jobs.js";
import { RowKind } from "../read/table/row-kinds.js";
import { columnText, type Report } from "../report/report.js";
import { allSteps, jobSteps, type Steps } from "../report/steps.js";
import { type Cell, cellText } from "../values/cell.js";
import { looksNumeric } from "../values/meaning.js";
import { printable } from "../values/text.js";
import { ByteBuffer } from "./byte-buffer.js";
import { ownRows } from "./own-rows.js";
import { RowCopier } from "./row-copier.js";

const FORMULA = /^\s*[=+\-@]/;
/** Also what would start a formula in a program that expects another separator. */
const NEEDS_QUOTES = /["\n\r]|[,;\t]\s*[=+\-@]/;
const NOT_ASCII = /[\x80-\uffff]/g;
const NEWLINE = 10;

export function* writeCsv(
  report: Report,
  mayBeShown: boolean,
  chosen: Steps = allSteps(report),
  progress?: Progress,
): Generator<Uint8Array> {
  const { order, added, jobs } = report;
  const { from: first, until } = jobSteps(report, chosen);
  const { table, decimal = "." } = jobs.sheet ?? {};
  const separator = table?.grid.separator ?? (decimal === "," ? ";" : ",");
  const [separatorCode, mark] = [separator.charCodeAt(0), decimal.charCodeAt(0)];
  const { header, columns, cellAt } = ownRows(report);
  const out = new ByteBuffer();

  const withMark = (text: string): string => quote(text.replace(".", decimal), separator);
  const writeCell = (cell: Cell): void => {
    if (typeof cell === "number" && separator !== decimal) out.number(cell, mark);
    else if (typeof cell !== "string") out.text(withMark(cellText(cell)));
    else out.text(csvText(mayBeShown ? cell.replace(/[^\t\n -~]+/g, printable) : cell, separator));
  };
  const cells = table?.grid.cells;
  const isLeading = columns.every((column, index) => column === index);
  const copier =
    table && cells instanceof TextCells && isLeading
      ? new RowCopier(cells, table.jobs, columns.length, separatorCode)
      : undefined;
  const writeSeparator =
    separatorCode < 128 ? (): void => out.byte(separatorCode) : (): void => out.text(separator);
  const writeRow = (step: number): void => {
    const isCopied = copier?.copy((step - first) % BATCH, out);
    for (let index = 0; index < columns.length && !isCopied; index++) {
      if (index > 0) writeSeparator();
      const cell = cellAt(step, columns[index]);
      if (typeof cell === "object" && jobs.sheet)
        out.text(
          withMark(meantText(jobs.sheet, jobs.sheet.table.jobs[order[step]], columns[index])),
        );
      else writeCell(cell);
    }
    for (const column of added) {
      writeSeparator();
      if (column.style) out.text(withMark(columnText(column, step)));
      else if (column.isText) out.text(String(column.at(step)));
      else writeCell(column.at(step));
    }
    out.byte(NEWLINE);
  };

  // Excel needs a byte-order mark to read accents. Other programs are spared it where they can be.
  const hasAccents =
    header.join().search(NOT_ASCII) >= 0 ||
    cells?.rowsWith(NOT_ASCII).some((row) => table?.kinds[row] === RowKind.Job) ||
    jobs.sheet?.read.some(
      ({ unit }) => table?.grid.kind === "workbook" && /[^ -~]/.test(unit?.symbol ?? ""),
    );
  if (hasAccents) out.text("\ufeff");
  header.forEach((title, index) => {
    writeCell(title);
    out.text(index < header.length - 1 ? separator : "\n");
  });
  yield out.take();
  for (let from = first; from < until; from += BATCH) {
    const batch = order.subarray(from, Math.min(until, from + BATCH));
    copier?.locate(batch);
    for (let step = from; step < from + batch.length; step++) writeRow(step);
    yield out.take();
    progress?.(from / until);
  }
}

/** An apostrophe is how a spreadsheet is told that a cell is text. */
export function csvText(text: string, separator: string): string {
  const isFormula = FORMULA.test(text) && !looksNumeric(text) && !/^-+$/.test(text);
  return quote(isFormula ? `'${text}` : text, separator);
}

export function quote(text: string, separator: string): string {
  return text.includes(separator) || NEEDS_QUOTES.test(text)
    ? `"${text.replaceAll('"', '""')}"`
    : text;
}
