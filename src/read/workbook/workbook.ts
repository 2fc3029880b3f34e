// A workbook of any kind, and the choice of its sheet. Each kind's reader is loaded only for it.

import { InputError } from "../../base/input-error.js";
import { type Limits, MEGABYTE, pastLimit } from "../../base/limits.js";
import type { Options } from "../../base/options.js";
import type { Progress } from "../../base/progress.js";
import { rowText } from "../../values/cell.js";
import { looksNumeric } from "../../values/meaning.js";
import { counted, isPlainName, listed, quoted } from "../../values/text.js";
import { type Grid, rowAt, rowsFrom } from "../grid/grid.js";
import { FORMAT_VERSION, SHEETS, TOTALS_HEADING, WHY_LEFT_OUT } from "../table/added-columns.js";
import { Book } from "./book.js";

const SAVE_AGAIN = "Open it in your spreadsheet program, and save it again";

interface Candidate {
  name: string;
  isHidden: boolean;
  grid: Grid;
}

/** `markup` is the text of a file that is HTML or XML. */
export async function readWorkbook(
  bytes: Uint8Array,
  markup: string | undefined,
  options: Options,
  limits: Limits,
  progress?: Progress,
): Promise<Grid> {
  const book = new Book(limits, progress);
  await fill(book, bytes, markup, options).catch((error) => {
    if (error instanceof InputError) throw error;
    throw new InputError(
      /password|encrypt/i.test(String(error))
        ? `the workbook has a password. ${SAVE_AGAIN} without one.`
        : `the workbook is damaged. ${SAVE_AGAIN}.`,
    );
  });
  const all = book.sheets.map((sheet) => ({ ...sheet, grid: sheet.grid() }));
  const saved = savedIn(all);
  const plan = saved && all.find(({ name }) => name === SHEETS.rows);
  const sheet =
    options.sheet === undefined ? (plan ?? onlyTable(all)) : namedSheet(all, options.sheet);
  const rivals = all.filter(
    (each) => !plan && each !== sheet && each.grid.cells.height > 0 && !isOurs(each),
  );
  const which = rivals.some(({ isHidden }) => isHidden) ? "only one not hidden" : "only one";
  const text = `Read the sheet ${quoted(sheet.name)}, the ${which} with a table of numbers.`;
  return {
    ...sheet.grid,
    saved: isOurs(sheet) || (plan && plan !== sheet) ? undefined : saved,
    sheets: {
      names: all.filter((each) => !isOurs(each)).map(({ name }) => name),
      chosen: sheet.name,
    },
    notes: [...book.notes, ...(options.sheet === undefined && rivals.length > 0 ? [{ text }] : [])],
  };
}

async function fill(
  book: Book,
  bytes: Uint8Array,
  markup: string | undefined,
  { encoding }: Options,
): Promise<void> {
  const { unzippedWorkbook } = book.limits;
  if (markup === undefined && bytes[0] === 0x50) return fillFromZip(book, bytes);
  if (bytes.length > unzippedWorkbook)
    throw pastLimit(unzippedWorkbook / MEGABYTE, "MB", "the workbook");
  if (markup === undefined) return (await import("./xls.js")).readXls(bytes, book, encoding);

  const root = /<(?:\w+:)?(\w+)/.exec(markup)?.[1];
  if (root === "document") (await import("./open-document.js")).readOpenDocument([markup], book);
  else if (root === "Workbook")
    (await import("./xml-spreadsheet.js")).readXmlSpreadsheet(markup, book);
  else (await import("./html.js")).readHtml(markup, book);
  if (book.sheets.length > 0) return;
  throw new InputError("the file is HTML or XML with no table in it. Give a workbook or CSV file.");
}

async function fillFromZip(book: Book, bytes: Uint8Array): Promise<void> {
  const zip = new (await import("./zip.js")).Zip(bytes, book.limits.workbookXml);
  if (zip.has("content.xml") && !zip.has("_rels/.rels")) {
    const manifest = zip.text("META-INF/manifest.xml");
    if (manifest.includes("encryption-data")) throw new Error("it has a password");
    const { readOpenDocument } = await import("./open-document.js");
    return readOpenDocument([zip.text("styles.xml"), zip.text("content.xml")], book);
  }
  const { readXlsx, workbookPart } = await import("./xlsx.js");
  const main = workbookPart(zip);
  if (main) readXlsx(zip, main, book);
  if (book.sheets.length > 0) return;
  throw new InputError(
    "the file is a zip archive, but not a workbook that can be read. Save it as .xlsx or CSV.",
  );
}

function findSheet(all: Candidate[], wanted: string): Candidate | undefined {
  const plain = (name: string): string => name.trim().toLowerCase();
  return all.find(({ name }) => plain(name) === plain(wanted)) ?? all[Number(wanted) - 1];
}

function namedSheet(all: Candidate[], wanted: string): Candidate {
  const sheet = findSheet(all, wanted);
  if (sheet) return sheet;
  throw whichSheet(`there is no sheet ${quoted(wanted)}, only ${names(all)}.`, all, all);
}

function onlyTable(all: Candidate[]): Candidate {
  const theirs = all.filter((sheet) => !isOurs(sheet));
  if (theirs.length === 1) return theirs[0];
  const shown = theirs.filter(({ isHidden }) => !isHidden);
  const tables = [2, 1]
    .flatMap((least) => [shown, theirs].map((some) => some.filter((each) => holds(each, least))))
    .find((some) => some.length > 0);
  if (!tables) {
    const suspicion = theirs.find(({ grid }) => grid.suspicion)?.grid.suspicion;
    throw new InputError(
      `no sheet of the workbook holds any numbers. ${suspicion ?? "Give each job a row."}`,
    );
  }
  if (tables.length === 1) return tables[0];
  throw whichSheet(`the sheets ${names(tables)} all hold numbers. Which is meant?`, tables, all);
}

function holds({ grid }: Candidate, numbers: number): boolean {
  let found = 0;
  for (let row = 0; row < grid.cells.height && found < numbers; row++) {
    found += rowAt(grid, row).filter(looksNumeric).length;
  }
  return found >= numbers;
}

const isTotals = ({ grid }: Candidate): boolean => rowText(rowAt(grid, 0)) === TOTALS_HEADING;
const isLeftOut = ({ grid }: Candidate): boolean => rowAt(grid, 0).includes(WHY_LEFT_OUT);
const isOurs = (sheet: Candidate): boolean => isTotals(sheet) || isLeftOut(sheet);

/** Where the workbook is one that we wrote with its settings. */
function savedIn(all: Candidate[]): Grid["saved"] {
  const [totals, leftOut] = [isTotals, isLeftOut].map((test) => all.find(test));
  const rows = totals ? rowsFrom(totals.grid, 0, Infinity) : [];
  const from = rows.findIndex(([label]) => label === FORMAT_VERSION);
  if (!totals || from < 0) return undefined;
  const jobs =
    leftOut &&
    `, and the ${counted(leftOut.grid.cells.height - 1, "job")} on ${quoted(leftOut.name)}`;
  const text = `Passed over the settings on the sheet ${quoted(totals.name)}${jobs ?? ""}. The page reopens a plan with those.`;
  return {
    total: from > 1 ? rows[1][1] : undefined,
    settings: rows.slice(from),
    leftOut: leftOut?.grid,
    note: { text },
  };
}

const names = (some: Candidate[]): string => listed(some.map(({ name }) => quoted(name)));

function whichSheet(message: string, choices: Candidate[], all: Candidate[]): InputError {
  const answers = choices.map((choice) => {
    // A name outranks a position, so beside a sheet that is called "2" the second one is "02".
    let sheet = String(all.indexOf(choice) + 1);
    while (findSheet(all, sheet) !== choice) sheet = `0${sheet}`;
    if (isPlainName(choice.name) && findSheet(all, choice.name) === choice) sheet = choice.name;
    return { action: `read ${quoted(choice.name)}`, options: { sheet } };
  });
  return new InputError(message, { setting: "sheet", answers });
}
