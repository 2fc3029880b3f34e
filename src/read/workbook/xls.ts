// An old binary .xls, from Excel 5 on ([MS-XLS]): what all sheets share, and then each sheet's cells.

import { InputError } from "../../base/input-error.js";
import type { Cell } from "../../values/cell.js";
import { decodeAs } from "../grid/decode.js";
import type { Book, Sheet } from "./book.js";
import { streamIn } from "./compound-file.js";
import { builtInFormats, errorText, numberCell, since1900 } from "./numbers.js";
import { type Look, type Piece, piecesOf } from "./pieces.js";
import { tokensSumColumn } from "./xls-formula.js";
import { XlsRecord } from "./xls-records.js";

enum Type {
  Formula = 0x06,
  End = 0x0a,
  From1904 = 0x22,
  Password = 0x2f,
  Font = 0x31,
  CodePage = 0x42,
  Uncalculated = 0x5e,
  Columns = 0x7d,
  Sheet = 0x85,
  PackedNumbers = 0xbd,
  RichText = 0xd6,
  Style = 0xe0,
  Merges = 0xe5,
  Texts = 0xfc,
  SharedText = 0xfd,
  Number = 0x203,
  Text = 0x204,
  FlagOrError = 0x205,
  FormulaText = 0x207,
  Row = 0x208,
  PackedNumber = 0x27e,
  Format = 0x41e,
  SharedFormula = 0x4bc,
  Begin = 0x809,
}

const COLUMNS = 256;
const EXCEL_97 = 0x600;
const STRUCK = 8;
/** The fonts' numbers skip this one. */
const NO_FONT = 4;
const HIDDEN_ROW = 0x20;
/** The beginnings, cells and styles of Excel 2, 3 and 4. */
const OLDER_TYPES = [0x09, 0x209, 0x409, 0x02, 0x03, 0x04, 0x05, 0x43, 0x243, 0x443];
/** Some programs still give a formula the type that it had in Excel 3 or 4. */
const OTHER_FORMULAS = [0x206, 0x406];
const WORKSHEET = 0x10;
const CALCULATE_ON_OPENING = 2;
/** A text's length and flags. */
const SHORTEST_TEXT = 3;
/** The code pages that are not called "windows-" and their number. */
const ENCODINGS: Record<number, string> = {
  367: "windows-1252",
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  1200: "windows-1252",
  10000: "macintosh",
  10007: "x-mac-cyrillic",
  32768: "macintosh",
  32769: "windows-1252",
  65001: "utf-8",
};
/** The code pages of a font's character sets, for a file that names no code page. */
// biome-ignore format: pairs read best in a row
const FONT_PAGES: Record<number, number> = {
  128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 186: 1257, 204: 1251, 238: 1250,
};

interface Shared {
  isUnicode: boolean;
  sheets: { start: number; name: string; isHidden: boolean }[];
  texts: (string | Piece[])[];
  lookOf(style: number): Look | undefined;
  textIn(record: XlsRecord, length: number): string;
  numberCell(value: number, style: number): Cell;
}

/** `encoding` overrules the code page of a file from before Excel 97. Later ones are in Unicode. */
export function readXls(file: Uint8Array, book: Book, encoding: string | undefined): void {
  const stream = recordsOf(file);
  const shared = readShared(stream, encoding);
  const starts = [...shared.sheets.map(({ start }) => start), stream.length].sort((a, b) => a - b);
  for (const { start, name, isHidden } of shared.sheets) {
    const sheet = book.addSheet(name);
    sheet.isHidden = isHidden;
    readSheet(stream.subarray(start, starts[starts.indexOf(start) + 1]), sheet, shared);
  }
}

/** Some programs write the records with no container around them. */
function recordsOf(file: Uint8Array): Uint8Array {
  if (file[0] === (Type.Begin & 0xff)) return file;
  const stream = streamIn(file, ["workbook", "book"]);
  if (stream) return stream;
  if (streamIn(file, ["encryptedpackage"])) throw new Error("it has a password");
  throw new InputError("the file is no workbook. Give a workbook or a CSV file.");
}

/** From a beginning to its end, which some programs leave out, without any chart that lies between. */
function* recordsIn(stream: Uint8Array): Generator<XlsRecord> {
  let [at, depth] = [0, 0];
  do {
    const record = new XlsRecord(stream, at);
    if (OLDER_TYPES.includes(record.type)) {
      throw new InputError(
        "the workbook is from Excel 2, 3 or 4, which is not read. Open it in your spreadsheet program, and save it as .xlsx or CSV.",
      );
    }
    if (record.type === Type.Begin) depth++;
    if (depth === 0) throw new Error("no beginning");
    if (depth === 1) yield record;
    if (record.type === Type.End) depth--;
    at = record.end;
  } while (depth > 0 && at + 4 <= stream.length);
}

function readShared(stream: Uint8Array, encoding: string | undefined): Shared {
  const formats = builtInFormats();
  const styles: { font: number; format: number }[] = [];
  const fonts: Look[] = [];
  const fontAt = (index: number): Look | undefined => fonts[index > NO_FONT ? index - 1 : index];
  const sheets: Shared["sheets"] = [];
  const texts: Shared["texts"] = [];
  let [isUnicode, isFrom1904] = [true, false];
  let codePage: number | undefined;
  const textIn: Shared["textIn"] = (record, length) => {
    if (isUnicode) return record.unicode(length);
    const bytes = record.bytes(length);
    if (bytes.every((byte) => byte < 0x80)) return String.fromCharCode(...bytes);
    const page = codePage ?? 1252;
    return decodeAs(bytes, encoding ?? ENCODINGS[page] ?? `windows-${page}`);
  };

  for (const record of recordsIn(stream)) {
    const { type, byte, short, long } = record;
    if (type === Type.Begin) {
      isUnicode = short() >= EXCEL_97;
      if (short() === WORKSHEET) sheets.push({ start: 0, isHidden: false, name: "Sheet1" });
    } else if (type === Type.Password) throw new Error("it has a password");
    else if (type === Type.CodePage) codePage = short();
    else if (type === Type.Font) {
      const font = record.rest();
      codePage ??= FONT_PAGES[font[12]];
      fonts.push({ isStruck: (font[2] & STRUCK) > 0, isRaised: font[8] > 0 });
    } else if (type === Type.From1904) isFrom1904 = short() === 1;
    else if (type === Type.Style) styles.push({ font: short(), format: short() });
    else if (type === Type.Format)
      formats.set(short(), textIn(record, isUnicode ? short() : byte()));
    else if (type === Type.Texts) {
      record.bytes(8); // Two counts, which some programs get wrong.
      while (record.left >= SHORTEST_TEXT) {
        const runs: (Look & { from: number })[] = [];
        const text = record.unicode(short(), (from, font) => runs.push({ from, ...fontAt(font) }));
        texts.push(runs.length > 0 ? piecesOf(text, runs) : text);
      }
    } else if (type === Type.Sheet) {
      const [start, isHidden, isWorksheet] = [long(), (byte() & 3) > 0, byte() === 0];
      if (isWorksheet) sheets.push({ start, isHidden, name: textIn(record, byte()) });
    }
  }
  const toCell: Shared["numberCell"] = (value, style) => {
    const format = formats.get(styles[style]?.format) ?? "General";
    return numberCell(since1900(value, format, isFrom1904), format);
  };
  return {
    isUnicode,
    sheets,
    texts,
    textIn,
    numberCell: toCell,
    lookOf: (style) => fontAt(styles[style]?.font),
  };
}

interface Formula {
  line: number;
  column: number;
  cell: Cell;
  flags: number;
  tokens: Uint8Array;
}

function readSheet(stream: Uint8Array, sheet: Sheet, shared: Shared): void {
  const formulas: Formula[] = [];
  /** The tokens that a block of cells shares, by the place of its first cell. */
  const blocks = new Map<number, Uint8Array>();
  let isUncalculated = false;
  for (const record of recordsIn(stream)) {
    const { type, short } = record;
    const last = formulas[formulas.length - 1];
    if (type === Type.FormulaText) last.cell = shared.textIn(record, short());
    else if (type === Type.Uncalculated) isUncalculated = true;
    else if (type === Type.SharedFormula)
      blocks.set(COLUMNS * last.line + last.column, record.rest().subarray(10));
    else if (type === Type.Row) {
      const line = short() + 1;
      if (record.rest()[10] & HIDDEN_ROW) sheet.hiddenLines.add(line);
    } else if (type === Type.Columns) {
      const [first, final, , , flags] = Array.from({ length: 5 }, short);
      if (flags & 1) sheet.hideColumns(first, Math.min(final + 1, COLUMNS) - first);
    } else if (type === Type.Merges) {
      for (let count = short(); count > 0; count--) {
        const [top, bottom, left, right] = Array.from({ length: 4 }, short);
        sheet.merge(top + 1, left, bottom - top + 1, right - left + 1);
      }
    } else readCells(record, sheet, shared, formulas);
  }

  for (const { line, column, cell, flags, tokens } of formulas) {
    const [first, low, high, left] = tokens;
    const block = first === 1 && blocks.get(COLUMNS * (low + 256 * high + 1) + left);
    const sumsColumn = tokensSumColumn(block || tokens, column, shared.isUnicode ? 2 : 1);
    const number = typeof cell === "number" ? { value: cell, format: "General" } : cell;
    const result = sumsColumn && typeof number === "object" ? { ...number, sumsColumn } : cell;
    sheet.putResult(line, column, result, isUncalculated || (flags & CALCULATE_ON_OPENING) > 0);
  }
}

type CellReader = (record: XlsRecord, shared: Shared, style: number) => Cell | Piece[];

const readText: CellReader = (record, shared) => shared.textIn(record, record.short());
const readPacked: CellReader = (record, shared, style) =>
  shared.numberCell(unpacked(record.long()), style);

const CELL_READERS: Record<number, CellReader | undefined> = {
  [Type.Text]: readText,
  [Type.RichText]: readText,
  [Type.SharedText]: (record, { texts }) => texts[record.long()] ?? "#REF!",
  [Type.Number]: (record, shared, style) => shared.numberCell(doubleIn(record.bytes(8)), style),
  [Type.PackedNumber]: readPacked,
  [Type.PackedNumbers]: readPacked,
  [Type.FlagOrError]: (record) => {
    const [value, isError] = record.bytes(2);
    return isError ? errorText(value) : value > 0;
  },
  [Type.Formula]: (record, shared, style) => {
    const saved = record.bytes(8);
    if (saved[6] !== 0xff || saved[7] !== 0xff) return shared.numberCell(doubleIn(saved), style);
    // A text follows in a record of its own.
    return ["", saved[2] > 0, errorText(saved[2])][saved[0]] ?? "";
  },
};

function readCells(record: XlsRecord, sheet: Sheet, shared: Shared, formulas: Formula[]): void {
  const { short } = record;
  const type = OTHER_FORMULAS.includes(record.type) ? Type.Formula : record.type;
  const read = CELL_READERS[type];
  if (!read) return;
  const line = short() + 1;
  let column = short();
  do {
    if (column >= COLUMNS) throw new Error("no such column");
    const style = short();
    const cell = sheet.seen(line, read(record, shared, style), shared.lookOf(style));
    if (type === Type.Formula)
      formulas.push({ line, column, cell, flags: short(), tokens: record.rest().subarray(6) });
    else sheet.put(line, column++, cell);
  } while (type === Type.PackedNumbers && record.left > 2);
}

function doubleIn(bytes: Uint8Array): number {
  return new DataView(bytes.buffer, bytes.byteOffset).getFloat64(0, true);
}

/** Thirty bits, which are a whole number or the top of a double, and may count hundredths. */
function unpacked(packed: number): number {
  const double = new DataView(new ArrayBuffer(8));
  double.setInt32(0, packed & ~3);
  const number = packed & 2 ? packed >> 2 : double.getFloat64(0);
  return packed & 1 ? number / 100 : number;
}
