// Tells a file's format by its content, and loads only the reader that it needs.

import { InputError } from "../../base/input-error.js";
import { decodeText } from "./decode.js";
import type { Grid, Reading } from "./grid.js";

const SAVE_AS = "Open it in your spreadsheet program, and save it as .xlsx or CSV.";

export async function readGrid(bytes: Uint8Array, reading: Reading): Promise<Grid> {
  if (isWorkbook(bytes)) return (await import("./workbook.js")).readWorkbook(bytes, reading);
  if (reading.sheet !== undefined) {
    throw new InputError("a sheet was named, but the file is not a workbook. Leave the sheet out.");
  }
  const text = decodeText(bytes, reading.encoding, reading.notes);
  if (isJson(text)) return (await import("./json.js")).readJson(text, reading);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text.slice(0, 1000))) {
    throw new InputError(`the file is HTML or XML, not a table that can be read. ${SAVE_AS}`);
  }
  return (await import("./text.js")).readTextTable(text, reading);
}

/** Throws for the spreadsheet formats that are not read. */
export function isWorkbook(bytes: Uint8Array): boolean {
  const opening = String.fromCharCode(...bytes.subarray(0, 100));
  if (opening.startsWith("\xd0\xcf\x11\xe0")) {
    throw new InputError(`the file is an old .xls workbook, or has a password. ${SAVE_AS}`);
  }
  const isZip = opening.startsWith("PK\x03\x04");
  if (isZip && opening.includes("opendocument")) {
    throw new InputError(`the file is an OpenDocument file, such as .ods. ${SAVE_AS}`);
  }
  return isZip;
}

/** A title such as "[Draft] plan" is not JSON. JSON under a comment is, so that its fault is named. */
export function isJson(text: string): boolean {
  return /^\s*(\{\s*(["'}]|\w+\s*:|$)|\[\s*([[\]{"]|-?[\d.]+\s*[,\]]|null|$))/.test(
    text.replace(/^(\/\/|```).*/, ""),
  );
}
