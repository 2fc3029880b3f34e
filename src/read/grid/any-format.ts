// Tells a file's format by its content, and loads only the reader that it needs.

import { InputError, type ReadOptions } from "../../base/input-error.js";
import { LIMITS } from "../../base/limits.js";
import { readArrays } from "../task/arrays.js";
import { decodeText } from "./decode.js";
import type { Grid } from "./grid.js";
import { isJson, readJson } from "./json.js";
import { readText } from "./text.js";

const MARKUP =
  /^\s*<(\?xml|!doctype|!--|html|head|body|meta|style|title|div|h\d|p|br|center|form|table|(\w+:)?workbook|office:document)(?![a-z])/i;

export async function readGrid(
  bytes: Uint8Array,
  options: ReadOptions,
  limits = LIMITS,
): Promise<Grid> {
  const readWorkbook = async (markup?: string): Promise<Grid> =>
    (await import("../workbook/workbook.js")).readWorkbook(bytes, markup, options, limits);
  if (isWorkbook(bytes)) return readWorkbook();

  const { text: whole, notes } = decodeText(bytes, options.encoding);
  // What is copied from a chat or a document may bring its code fence.
  const text = /^\s*```/.test(whole) ? whole.replace(/^```.*/gm, "") : whole;
  const isMarkup = MARKUP.test(text.slice(0, 1000));
  if (!isMarkup && options.sheet !== undefined) {
    throw new InputError("a sheet was named, but the file is not a workbook. Leave the sheet out.");
  }
  const grid = isMarkup
    ? await readWorkbook(text)
    : (readArrays(text) ?? (isJson(text) ? readJson(text) : readText(text, options, limits)));
  return { ...grid, notes: [...notes, ...grid.notes] };
}

/** A zip, as .xlsx and .ods are, or the container of an old .xls. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return ["PK\x03\x04", "\xd0\xcf\x11\xe0"].includes(String.fromCharCode(...bytes.subarray(0, 4)));
}
