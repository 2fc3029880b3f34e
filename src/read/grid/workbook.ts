// A workbook of any kind, through SheetJS, and the choice of its sheet.

import { read, type WorkBook } from "@e965/xlsx";
import { InputError, type ReadOptions } from "../../base/input-error.js";
import { looksNumeric } from "../../values/meaning.js";
import { listed, quoted } from "../../values/text.js";
import { OWN_SHEETS } from "../table/own-columns.js";
import { type Grid, rowAt } from "./grid.js";
import { sheetGrid } from "./sheet.js";
import { safeWorkbook } from "./workbook-guard.js";

const SAVE_AGAIN = "Open it in your spreadsheet program, and save it again";

interface Sheet {
  name: string;
  isHidden: boolean;
  grid: Grid;
}

export function readWorkbook(
  content: Uint8Array | string,
  options: ReadOptions,
  room: number,
): Grid {
  const all = readSheets(content, room);
  const sheet = options.sheet === undefined ? onlyTable(all) : namedSheet(all, options.sheet);
  const rivals = all.filter(
    (each) => each !== sheet && each.grid.cells.height > 0 && !isOurs(each),
  );
  const which = rivals.some(({ isHidden }) => isHidden) ? "only one not hidden" : "only one";
  const text = `Read the sheet ${quoted(sheet.name)}, the ${which} with a table of numbers.`;
  return {
    ...sheet.grid,
    sheets: { names: all.map(({ name }) => name), chosen: sheet.name },
    notes: options.sheet === undefined && rivals.length > 0 ? [{ text }] : [],
  };
}

function namedSheet(all: Sheet[], wanted: string): Sheet {
  const plain = (name: string): string => name.trim().toLowerCase();
  const sheet = all.find(({ name }) => plain(name) === plain(wanted)) ?? all[Number(wanted) - 1];
  if (sheet) return sheet;
  throw whichSheet(`there is no sheet ${quoted(wanted)}, only ${names(all)}.`, all);
}

function onlyTable(all: Sheet[]): Sheet {
  const theirs = all.filter((sheet) => !isOurs(sheet));
  if (theirs.length === 1) return theirs[0];
  const shown = theirs.filter(({ isHidden }) => !isHidden);
  const tables = [2, 1]
    .flatMap((least) => [shown, theirs].map((some) => some.filter((each) => holds(each, least))))
    .find((some) => some.length > 0);
  if (!tables)
    throw new InputError("no sheet of the workbook holds any numbers. Give each job a row.");
  if (tables.length > 1) throw whichSheet(`the sheets ${names(tables)} all hold numbers.`, tables);
  return tables[0];
}

function holds({ grid }: Sheet, numbers: number): boolean {
  let found = 0;
  for (let row = 0; row < grid.cells.height && found < numbers; row++) {
    found += rowAt(grid, row).filter(looksNumeric).length;
  }
  return found >= numbers;
}

/** The sheet of totals in a workbook that we wrote. */
function isOurs({ name, grid }: Sheet): boolean {
  return name === OWN_SHEETS.totals && rowAt(grid, 0)[0] === OWN_SHEETS.totalsHeading;
}

const names = (some: Sheet[]): string => listed(some.map(({ name }) => quoted(name)));

function whichSheet(message: string, choices: Sheet[]): InputError {
  const answers = choices.map(({ name }) => ({
    action: `read ${quoted(name)}`,
    options: { sheet: name },
  }));
  return new InputError(message, "sheet", answers);
}

function readSheets(whole: Uint8Array | string, room: number): Sheet[] {
  try {
    const { content, hidden } = safeWorkbook(whole, room);
    const isText = typeof content === "string";
    const book = quietly(() =>
      read(isText ? content.trimStart() : content, {
        type: isText ? "string" : "array",
        dense: true,
        raw: true, // HTML's cells stay text, for our own rules on numbers.
        cellNF: true,
        cellStyles: !hidden, // Brings hidden rows and columns.
        cellText: false,
        cellHTML: false,
      }),
    );
    return book.SheetNames.flatMap((name, index) => {
      if (!book.Sheets[name]) throw new Error("a sheet could not be read");
      if (book.Sheets[name]["!type"] === "chart") return [];
      const isHidden = hidden?.[index]?.isSheetHidden ?? !!book.Workbook?.Sheets?.[index]?.Hidden;
      return [{ name, isHidden, grid: sheetGrid(book, name, hidden?.[index], room) }];
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      /password|encrypt/i.test(String(error))
        ? `the workbook has a password. ${SAVE_AGAIN} without one.`
        : `the workbook is damaged. ${SAVE_AGAIN}.`,
    );
  }
}

/** SheetJS prints complaints about formats that it reads well enough. */
function quietly(work: () => WorkBook): WorkBook {
  const { console } = globalThis;
  const { error, log, warn } = console;
  const ignore = (): void => {};
  Object.assign(console, { error: ignore, log: ignore, warn: ignore });
  try {
    return work();
  } finally {
    Object.assign(console, { error, log, warn });
  }
}
