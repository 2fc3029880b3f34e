// Makes a workbook safe to hand to read-excel-file, which has no limits of its own and reads error
// cells as empty. The parts are unpacked, checked, mended and packed again without compression.

import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { InputError } from "../../base/input-error.js";
import { LIMITS, MEGABYTE, pastLimit } from "../../base/limits.js";
import { grouped } from "../../values/text.js";

/** Deflate expands at most about a thousand times, so one step stays within 16 MB. */
const INFLATE_STEP = 16_384;
const LAST_EXCEL_ROW = 1_048_576;

const NEEDED_PART =
  /^xl\/(?!drawings|charts|theme|pivot|externalLinks|calcChain|comments).*\.(xml|rels)$/;
const ROW_OR_CELL = /<(?:\w+:)?(row|c)(\s[^<>]*)?>/g;
const ADDRESS = /\br\s*=\s*["']([^"']*)/;
const ERROR_CELL = /(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])/g;
const FORMULA_WITHOUT_VALUE =
  /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f\b[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g;
const CLOSERS = new Map([
  ["!--", "-->"],
  ["![C", "]]>"],
]);

export interface SafeWorkbook {
  zip: Uint8Array;
  /** Its dates count from 1904, as in old Excel for Mac. */
  isFrom1904: boolean;
}

export function safeWorkbook(bytes: Uint8Array, room: number): SafeWorkbook {
  const parts = unpack(bytes, LIMITS.workbookXml * room);
  if (!parts["xl/workbook.xml"]) {
    throw new InputError(
      "the file is a zip archive, but not a workbook. Give an .xlsx or CSV file.",
    );
  }
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    requireNoPadding(xml);
    if (!xml.includes("sheetData")) continue;
    cells += sheetArea(xml, room);
    if (cells > LIMITS.workbookCells * room)
      throw pastLimit(LIMITS.workbookCells * room, "cells", "the workbook");
    const mended = xml
      .replace(ERROR_CELL, "$1str")
      .replace(FORMULA_WITHOUT_VALUE, '<c $1 t="str"><v>#NOT CALCULATED</v></c>');
    if (mended !== xml) parts[name] = strToU8(mended);
  }
  const isFrom1904 = /date1904=["'](1|true)/.test(strFromU8(parts["xl/workbook.xml"]));
  return { zip: zipSync(parts, { level: 0 }), isFrom1904 };
}

function unpack(bytes: Uint8Array, limit: number): Record<string, Uint8Array> {
  const tooLarge = (): InputError =>
    pastLimit(limit / MEGABYTE, "MB of content once unpacked", "the workbook");
  let declared = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (NEEDED_PART.test(name)) declared += originalSize;
      return false;
    },
  });
  if (declared > limit) throw tooLarge();

  // Declared sizes can lie, so the parts are first inflated in small steps and thrown away.
  let inflated = 0;
  const meter = new Unzip((part) => {
    part.ondata = (_, piece): void => {
      inflated += piece?.length ?? 0;
    };
    if (NEEDED_PART.test(part.name)) part.start();
  });
  meter.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += INFLATE_STEP) {
    meter.push(bytes.subarray(at, at + INFLATE_STEP));
    if (inflated > declared) throw inflated > limit ? tooLarge() : new Error("wrong sizes");
  }
  return unzipSync(bytes, { filter: ({ name }) => NEEDED_PART.test(name) });
}

/** The library's parser takes quadratic time over one long tag, comment or stretch of text. */
function requireNoPadding(xml: string): void {
  for (let at = 0; at < xml.length; ) {
    const closer = (xml[at + 1] === "!" && CLOSERS.get(xml.slice(at + 1, at + 4))) || ">";
    const closed = xml.indexOf(closer, at);
    const found = closed < 0 ? -1 : xml.indexOf("<", closed);
    const next = found < 0 ? xml.length : found;
    if (next - at > LIMITS.workbookToken) {
      throw new InputError(
        `the workbook is padded with a run of ${grouped(next - at)} characters. Open it in your spreadsheet program, and save it again.`,
      );
    }
    at = next;
  }
}

/** The library fills the rectangle from A1 to the farthest value, so that is what a sheet costs. */
function sheetArea(xml: string, room: number): number {
  let [rows, columns] = [0, 0];
  for (const [tag, name, attributes = ""] of xml.matchAll(ROW_OR_CELL)) {
    const address = ADDRESS.exec(attributes)?.[1] ?? "";
    const parts = /^([A-Z]{0,3})(\d{0,7})$/.exec(address);
    if (!parts || Number(parts[2]) > LAST_EXCEL_ROW) throw new Error("no such cell");
    if (name === "row" || tag.endsWith("/>")) continue;
    const column = [...parts[1]].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    rows = Math.max(rows, Number(parts[2]));
    columns = Math.max(columns, column);
    if (rows > LIMITS.workbookRows * room || rows * columns > LIMITS.workbookCells * room) {
      throw new InputError(
        `cell ${address} takes the workbook past its limit of ${grouped(LIMITS.workbookRows)} rows or ${grouped(LIMITS.workbookCells)} cells. Delete it if it is a stray, or save the sheet as CSV.`,
      );
    }
  }
  return rows * columns;
}
