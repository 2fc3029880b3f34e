// The user's rows in the new order as an .xlsx workbook, ready to print, with the totals and the
// settings on a second sheet so that the first stays a plain table. A third has the jobs that are left out.

import { InputError } from "../base/input-error.js";
import { LIMITS } from "../base/limits.js";
import type { Progress } from "../base/progress.js";
import { type Jobs, titleOf } from "../read/jobs/jobs.js";
import { SHEETS, TOTALS_HEADING, WHY_LEFT_OUT } from "../read/table/added-columns.js";
import type { Report } from "../report/report.js";
import { allSteps, jobSteps, partText, type Steps } from "../report/steps.js";
import type { Cell } from "../values/cell.js";
import { displayWidth, grouped, wrapped } from "../values/text.js";
import { type OwnRows, ownRows } from "./own-rows.js";
import { type PageState, settingRows } from "./settings.js";
import { cellMaker, ownCell, shownLength } from "./sheet-cells.js";
import { writeXlsx } from "./xlsx.js";
import type { SheetColumn, SheetContent } from "./xlsx-sheet.js";

/** In characters. */
const WIDEST_COLUMN = 40;
/** How much wider bold letters are. */
const BOLD = 1.1;
/** In points. */
const LINE_HEIGHT = 14;
const SAMPLE_ROWS = 200;

type Content = Omit<SheetContent, "pageHeader">;

export function writeWorkbook(
  report: Report,
  chosen: Steps = allSteps(report),
  progress?: Progress,
  page?: PageState,
): Generator<Uint8Array> {
  const part = partText(report, chosen);
  const pageHeader: [string, string] = [titleOf(report.jobs) ?? "", part ?? ""];
  const own = ownRows(report);
  const sheets = [
    orderSheet(report, own, jobSteps(report, chosen)),
    // Some of the steps are no plan that could be reopened.
    totalsSheet(
      report,
      part ? [[`The first sheet has ${part}.`]] : [[], ...settingRows(report, own, page)],
    ),
    ...(part ? [] : leftOutSheets(report.jobs, own)),
  ];
  return writeXlsx(
    sheets.map((sheet) => ({ ...sheet, pageHeader })),
    progress,
  );
}

function orderSheet(report: Report, { header, columns, cellAt }: OwnRows, steps: Steps): Content {
  const { jobs, order, added } = report;
  const rows = steps.until - steps.from;
  requireRoom(rows, columns.length, header.length);
  const makers = [
    ...columns.map(
      (column) => (step: number) =>
        ownCell(cellAt(step, column), jobs, jobs.sheet?.table.jobs[order[step]] ?? 0, column),
    ),
    ...added.map((column) => cellMaker(column, steps, report.timeline?.clock.showsYear)),
  ];
  const isHidden = [
    ...columns.map((column) => !!jobs.sheet?.table.profiles[column].isHidden),
    ...added.map(({ isForPrograms }) => !!isForPrograms),
  ];
  const rowAt = (index: number): Cell[] => makers.map((make) => make(steps.from + index));
  return tableSheet({ name: SHEETS.rows, rows, rowAt }, header, isHidden);
}

function leftOutSheets(jobs: Jobs, { header, columns }: OwnRows): Content[] {
  if (!jobs.sheet?.table.leftOut.length) return [];
  const { table, whyOut } = jobs.sheet;
  const { grid, leftOut, profiles } = table;
  requireRoom(table.jobs.length + leftOut.length, columns.length + 1, header.length);
  const rowAt = (at: number): Cell[] => [
    ...columns.map((column) =>
      ownCell(grid.cells.at(leftOut[at], column), jobs, leftOut[at], column),
    ),
    whyOut(at),
  ];
  const body = { name: SHEETS.leftOut, rows: leftOut.length, rowAt };
  const isHidden = columns.map((column) => profiles[column].isHidden);
  return [tableSheet(body, [...header.slice(0, columns.length), WHY_LEFT_OUT], isHidden)];
}

/** Rows under a header, with each column as wide as its first and last rows need. */
function tableSheet(
  body: Pick<Content, "name" | "rows" | "rowAt">,
  header: string[],
  isHidden: boolean[],
): Content {
  const sample = Array.from({ length: Math.min(body.rows, 2 * SAMPLE_ROWS) }, (_, at) =>
    body.rowAt(at < SAMPLE_ROWS ? at : body.rows + SAMPLE_ROWS - 1 - at),
  );
  const columns = header.map((title, index): SheetColumn => {
    const cells = sample.map((row) => row[index]);
    // A title wraps between its words.
    const words = title.split(/\s/).map((word) => BOLD * displayWidth(word));
    const longest = Math.max(...words, displayWidth(title) / 2, ...cells.map(shownLength));
    return {
      title,
      width: Math.ceil(Math.min(WIDEST_COLUMN, longest)) + 1,
      align: cells.some((cell) => cell && typeof cell === "string") ? "left" : "right",
      isHidden: isHidden[index],
    };
  });
  // Not every program makes a row taller for the text that wraps in it.
  const lines = columns.map(({ title, width }) => wrapped(title, (width - 1) / BOLD).length);
  return { ...body, columns, headerHeight: LINE_HEIGHT * Math.max(...lines) };
}

function totalsSheet(report: Report, more: Cell[][]): Content {
  const rows = [
    ...report
      .totals()
      .map(({ title, value, style }) => [
        title,
        cellMaker(
          { title, style, at: () => value },
          { from: 0, until: 1 },
          report.timeline?.clock.showsYear,
        )(0),
      ]),
    ...(report.claim ? [[report.claim]] : []),
    ...more,
  ];
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  return {
    name: SHEETS.totals,
    columns: [
      { title: TOTALS_HEADING, width: 40 },
      ...Array.from({ length: width - 1 }, () => ({ title: "", width: 26 })),
    ],
    rows: rows.length,
    rowAt: (index) => rows[index],
  };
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
