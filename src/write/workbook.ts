// The user's rows in the new order as an .xlsx workbook, ready to print, with the totals on a second
// sheet so that the first stays a plain table.

import writeExcelFile, { type Feature, type Cell as SheetCell } from "write-excel-file/universal";
import { InputError } from "../base/input-error.js";
import { LIMITS } from "../base/limits.js";
import { OWN_SHEETS } from "../read/table/own-columns.js";
import { columnText, type Report } from "../report/report.js";
import { cellText } from "../values/cell.js";
import { displayWidth, grouped } from "../values/text.js";
import { ownRows } from "./own-rows.js";
import { ownCell, safeText, styledCell, withReplacementCharacter } from "./sheet-cells.js";

/** The characters that fit across an upright page. */
const UPRIGHT_WIDTH = 90;

/** One page wide, with the header on every page. The library has no option for either. */
const PRINTING: Feature<Blob> = {
  files: {
    transform: {
      "xl/workbook.xml": {
        transform: (xml) =>
          xml.replace(
            "<definedNames/>",
            `<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">${OWN_SHEETS.rows}!$1:$1</definedName></definedNames>`,
          ),
      },
      "xl/worksheets/sheet{id}.xml": {
        transform: (xml, { columns = [] }) => {
          const isWide = columns.reduce((sum, { width = 0 }) => sum + width, 0) > UPRIGHT_WIDTH;
          const setUp = `<pageSetup orientation="${isWide ? "landscape" : "portrait"}" fitToWidth="1" fitToHeight="0"/>`;
          return xml
            .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
            .replace("</worksheet>", `${setUp}$&`);
        },
      },
    },
    write: {
      files: (_, { read }) => ({
        "xl/sharedStrings.xml": withReplacementCharacter(String(read("xl/sharedStrings.xml"))),
      }),
    },
  },
};

export async function writeWorkbook(report: Report): Promise<Uint8Array> {
  const { jobs, order, added } = report;
  const { header, columns, cellAt } = ownRows(report);
  requireRoom(order.length, columns.length, header.length);

  const rows: SheetCell[][] = [
    header.map((title) => ({ value: safeText(title), fontWeight: "bold" })),
  ];
  order.forEach((job, step) => {
    const own = columns.map((column) => ownCell(cellAt(step, column), jobs, job, column));
    rows.push(own.concat(added.map((column) => styledCell(column.at(step), column.style))));
  });
  const sample = [...order.subarray(0, 50).keys()].flatMap((step) => [
    step,
    order.length - 1 - step,
  ]);
  const widths = header.map((title, index) => {
    const texts = sample.map((step) =>
      index < columns.length
        ? cellText(cellAt(step, columns[index])).slice(0, 50)
        : columnText(added[index - columns.length], step),
    );
    const cell = rows[1]?.[index];
    const format = cell && typeof cell === "object" && "format" in cell ? (cell.format ?? "") : "";
    return {
      width: Math.min(
        50,
        Math.max(10, ...[title, format.split(";")[0], ...texts].map(displayWidth)) + 2,
      ),
    };
  });
  const totals: SheetCell[][] = [
    [{ value: OWN_SHEETS.totalsHeading, fontWeight: "bold" }],
    ...report.totals().map(({ title, value, style }) => [title, styledCell(value, style)]),
  ];

  const sheets = [
    { sheet: OWN_SHEETS.rows, data: rows, columns: widths, stickyRowsCount: 1 },
    { sheet: OWN_SHEETS.totals, data: totals, columns: [{ width: 34 }, { width: 20 }] },
  ];
  const blob = await writeExcelFile(sheets, { features: [PRINTING] }).toBlob();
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
