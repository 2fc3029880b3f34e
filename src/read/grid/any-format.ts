// Tells a file's format by its content, and loads only the reader that it needs.

import { InputError } from "../../base/input-error.js";
import { LIMITS } from "../../base/limits.js";
import type { Options } from "../../base/options.js";
import type { Progress } from "../../base/progress.js";
import { readArrays } from "../task/arrays.js";
import { decodeText } from "./decode.js";
import type { Grid } from "./grid.js";
import { isJson, readJson } from "./json.js";
import { readText } from "./text.js";

const MARKUP =
  /^\s*<(\?xml|!doctype|!--|html|head|body|meta|style|title|div|h\d|p|br|center|form|table|(\w+:)?workbook|office:document)(?![a-z])/i;
const WEB_ARCHIVE = /^MIME-Version: .*^Content-Type: multipart\/related/ims;
/** A zip, the container of an old .xls, or an .xls with none, which opens with a BOF record. */
const WORKBOOK = /^(504b0304|d0cf11e0|090[0248](0[468]|10)00)$/;

export async function readGrid(
  bytes: Uint8Array,
  options: Options,
  limits = LIMITS,
  progress?: Progress,
): Promise<Grid> {
  const readWorkbook = async (markup?: string): Promise<Grid> =>
    (await import("../workbook/workbook.js")).readWorkbook(
      bytes,
      markup,
      options,
      limits,
      progress,
    );
  if (isWorkbook(bytes)) return readWorkbook();

  const { text: whole, notes } = decodeText(bytes, options.encoding);
  // What is copied from a chat or a document may bring its code fence.
  const text = /^\s*```/.test(whole) ? whole.replace(/^```.*/gm, "") : whole;
  const opening = text.slice(0, 1000);
  if (WEB_ARCHIVE.test(opening)) {
    throw new InputError(
      "the file is a web archive (MHTML), which is not read. Open it in your spreadsheet program, and save it as .xlsx or CSV.",
    );
  }
  const isMarkup =
    MARKUP.test(opening) || (/^\s*<[a-z!?]/i.test(opening) && /<table[\s>]/i.test(text));
  if (!isMarkup && options.sheet !== undefined) {
    throw new InputError("a sheet was named, but the file is not a workbook. Leave the sheet out.");
  }
  const grid = isMarkup
    ? await readWorkbook(text)
    : (readArrays(text) ?? (isJson(text) ? readJson(text) : readText(text, options, limits)));
  return { ...grid, notes: [...notes, ...grid.notes] };
}

export function isWorkbook(bytes: Uint8Array): boolean {
  const hex = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0"));
  return WORKBOOK.test(hex.join(""));
}
