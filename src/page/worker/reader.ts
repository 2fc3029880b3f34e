// Reads the page's input. A workbook's cells are kept, so that a choice or a mark does not unpack it again.

import { InputError } from "../../base/input-error.js";
import { LIMITS, MEGABYTE, pastLimit } from "../../base/limits.js";
import { aboutList, type Options } from "../../base/options.js";
import type { Progress } from "../../base/progress.js";
import { JUST_PASSED } from "../../read/due/due-dates.js";
import { isWorkbook, readGrid } from "../../read/grid/any-format.js";
import { decodeText } from "../../read/grid/decode.js";
import { withEdits } from "../../read/grid/edits.js";
import type { Grid } from "../../read/grid/grid.js";
import { momentIn } from "../../read/moment.js";
import { readFindings } from "../../read/read.js";
import { wholeList } from "../../read/saved/whole-list.js";
import { memorySource } from "../../read/source.js";
import { type Findings, readFromCells } from "../../read/stages.js";
import { SECONDS_A_DAY } from "../../values/dates.js";
import { EDITABLE_BYTES, type Query } from "../state/messages.js";

let kept: { key: string; cells: Promise<Grid> } | undefined;

/** `text` is a file's own, where it is small enough to edit. */
export async function readInput(
  query: Query,
  progress?: Progress,
): Promise<Findings & { text?: string | undefined }> {
  const { model, input, marks } = query;
  const options = readingOptions(query);
  try {
    const bytes = bytesOf(input);
    if (typeof input !== "string" && (isWorkbook(bytes) || input.edits)) {
      const key = JSON.stringify([input.id, options.sheet, options.encoding]);
      if (kept?.key !== key)
        kept = { key, cells: readGrid(bytes, options, LIMITS, progress).then(wholeList) };
      const cells = kept.cells.then((grid) => withEdits(grid, input.edits));
      return await readFromCells(cells, model, options, marks);
    }
    const findings = await readFindings(memorySource(bytes), model, options, { progress, marks });
    const isEditable =
      typeof input !== "string" &&
      bytes.length <= EDITABLE_BYTES &&
      findings.grid?.kind !== "workbook";
    return { ...findings, text: isEditable ? textOf(bytes, options) : undefined };
  } catch (error) {
    if (error instanceof InputError) return { outcome: error };
    throw error;
  }
}

/** Those that bear on the reading, without the choices that are half made. One column is a whole choice for a changeover. */
function readingOptions(query: Query): Options {
  const { model, options } = query;
  const { columns, setups } = options;
  const named = model === "changeover" && columns?.[0] ? columns.filter(Boolean) : columns;
  const whole = (list?: string[]): string[] | undefined =>
    list?.every(Boolean) ? list : undefined;
  return {
    ...aboutList(options),
    columns: whole(named),
    setups: whole(setups),
    at: startOfDues(query),
    weekStart: query.weekStart,
  };
}

/** Due times with no day stay where they were as the start moves on, until it has passed them all. */
export function startOfDues({ options: { at }, firstStart }: Query): string | undefined {
  const since = momentIn(at ?? "") - momentIn(firstStart ?? "");
  return since >= 0 && since < SECONDS_A_DAY - JUST_PASSED ? firstStart : at;
}

/** A large list is not read again as the shop's settings are typed, unless its days may count from the start. */
export function readingKey(query: Query): string {
  const { model, input, options, marks } = query;
  const start =
    (options.priority ?? options.due) ? [startOfDues(query), query.weekStart] : !!options.at;
  return JSON.stringify([
    model,
    typeof input === "string" ? input : [input.id, input.edits],
    aboutList(options),
    start,
    marks,
  ]);
}

function bytesOf(input: Query["input"]): Uint8Array {
  if (typeof input === "string") return new TextEncoder().encode(input);
  if (input.content === "too large") throw pastLimit(LIMITS.bytes / MEGABYTE, "MB");
  if (input.content !== "unreadable") return input.content;
  throw new InputError(
    "the file could not be read. It may be a folder, or have changed: open it again.",
  );
}

function textOf(bytes: Uint8Array, { encoding }: Options): string | undefined {
  try {
    return decodeText(bytes, encoding).text;
  } catch {
    return undefined;
  }
}
