// The user's rows in the new order as an .xlsx workbook, ready to print, with the totals on a second
// sheet so that the first stays a plain table.

import writeExcelFile, { type Cell as SheetCell } from "write-excel-file/universal";
import { InputError } from "../base/input-error.js";
import { LIMITS } from "../base/limits.js";
import { titleOf } from "../read/jobs/jobs.js";
import { OWN_SHEETS } from "../read/table/own-columns.js";
import type { Report } from "../report/report.js";
import { allSteps, jobSteps, partText, type Steps } from "../report/steps.js";
import { displayWidth, grouped, wrapped } from "../values/text.js";
import { ownRows } from "./own-rows.js";
import { cellMaker, ownCell, safeText, shownLength } from "./sheet-cells.js";
import { printing } from "./sheet-printing.js";

const FONT = { fontFamily: "Arial", fontSize: 10 };
/** In characters. */
const WIDEST_COLUMN = 40;
/** How much wider bold letters are. */
const BOLD = 1.1;
/** In points. */
const LINE_HEIGHT = 14;
const SAMPLE_ROWS = 200;

export async function writeWorkbook(
  report: Report,
  chosen: Steps = allSteps(report),
): Promise<Uint8Array> {
  const { jobs, order, added } = report;
  const { header, columns, cellAt } = ownRows(report);
  const steps = jobSteps(report, chosen);
  requireRoom(steps.until - steps.from, columns.length, header.length);

  const makers = added.map((column) => cellMaker(column, steps));
  const rows = Array.from({ length: steps.until - steps.from }, (_, index) => {
    const step = steps.from + index;
    const own = columns.map((column) => ownCell(cellAt(step, column), jobs, order[step], column));
    return own.concat(makers.map((make) => make(step)));
  });
  const sample =
    rows.length > 2 * SAMPLE_ROWS
      ? [...rows.slice(0, SAMPLE_ROWS), ...rows.slice(-SAMPLE_ROWS)]
      : rows;
  const widths = header.map((title, index) => {
    // A title wraps between its words.
    const words = title.split(/\s/).map((word) => BOLD * displayWidth(word));
    const lengths = [
      ...words,
      displayWidth(title) / 2,
      ...sample.map((row) => shownLength(row[index])),
    ];
    return { width: Math.ceil(Math.min(WIDEST_COLUMN, Math.max(...lengths))) + 1 };
  });
  // Not every program makes a row taller for the text that wraps in it.
  const lines = Math.max(
    ...header.map((title, index) => wrapped(title, (widths[index].width - 1) / BOLD).length),
  );
  const titles = header.map(
    (title, index): SheetCell => ({
      ...FONT,
      value: safeText(title),
      fontWeight: "bold",
      wrap: true,
      height: LINE_HEIGHT * lines,
      alignVertical: "bottom",
      align: sample.some((row) => typeof row[index] === "string") ? "left" : "right",
    }),
  );
  const isHidden = [
    ...columns.map((column) => !!jobs.sheet?.table.profiles[column].isHidden),
    ...added.map(({ isForPrograms }) => !!isForPrograms),
  ];

  const part = partText(report, chosen);
  const totals: SheetCell[][] = [
    [{ ...FONT, value: OWN_SHEETS.totalsHeading, fontWeight: "bold" }],
    ...report
      .totals()
      .map(({ title, value, style }) => [
        title,
        cellMaker({ title, style, at: () => value }, { from: 0, until: 1 })(0),
      ]),
    ...(part ? [[`The first sheet has ${part}.`]] : []),
  ];
  const sheets = [
    { sheet: OWN_SHEETS.rows, data: [titles, ...rows], columns: widths, stickyRowsCount: 1 },
    { sheet: OWN_SHEETS.totals, data: totals, columns: [{ width: 40 }, { width: 20 }] },
  ];
  const features = [printing({ title: titleOf(jobs) ?? "", part: part ?? "", isHidden })];
  const blob = await writeExcelFile(sheets, { ...FONT, features }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function requireRoom(rows: number, ownWidth: number, width: number): void {
  if (width > LIMITS.columns) {
    throw new InputError(
      `a workbook holds ${grouped(LIMITS.columns)} columns, and with ours this one would have ${grouped(width)}. Use CSV instead.`,
    );
  }
  if (rows > LIMITS.workbookRows || rows * ownWidth > LIMITS.workbookCells) {
    throw new InputError(
      `a workbook is limited to ${grouped(LIMITS.workbookRows)} rows and ${grouped(LIMITS.workbookCells)} cells, and this one would have ${grouped(rows)} rows of ${ownWidth}. Use CSV instead.`,
    );
  }
}
