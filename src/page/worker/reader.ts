// Reads the page's input. A workbook's cells are kept, so that a choice or a mark does not unpack it again.

import { InputError } from "../../base/input-error.js";
import { LIMITS, MEGABYTE, pastLimit } from "../../base/limits.js";
import { aboutList, type Options } from "../../base/options.js";
import type { Progress } from "../../base/progress.js";
import { isWorkbook, readGrid } from "../../read/grid/any-format.js";
import { decodeText } from "../../read/grid/decode.js";
import type { Grid } from "../../read/grid/grid.js";
import { readFindings } from "../../read/read.js";
import { wholeList } from "../../read/saved/whole-list.js";
import { memorySource } from "../../read/source.js";
import { type Findings, readFromCells } from "../../read/stages.js";
import { EDITABLE_BYTES, type Problem } from "../messages.js";

let kept: { key: string; cells: Promise<Grid> } | undefined;

/** `text` is a file's own, where it is small enough to edit. */
export async function readInput(
  problem: Problem,
  progress: Progress,
): Promise<Findings & { text?: string | undefined }> {
  const { model, input, marks } = problem;
  const options = readingOptions(problem);
  try {
    const bytes = await bytesOf(input);
    if (typeof input !== "string" && isWorkbook(bytes)) {
      const key = JSON.stringify([input.id, options.sheet, options.encoding]);
      if (kept?.key !== key)
        kept = { key, cells: readGrid(bytes, options, LIMITS, progress).then(wholeList) };
      return await readFromCells(kept.cells, model, options, marks);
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
function readingOptions({ model, options }: Problem): Options {
  const { columns, setups, at } = options;
  const named = model === "changeover" && columns?.[0] ? columns.filter(Boolean) : columns;
  const whole = (list?: string[]): string[] | undefined =>
    list?.every(Boolean) ? list : undefined;
  return {
    ...aboutList(options),
    columns: whole(named),
    setups: whole(setups),
    at: at,
  };
}

/** A large list is not read again as the start is typed, unless its days may count from there. */
export function startForReading({ priority, due, at }: Options): string | boolean | undefined {
  return (priority ?? due) ? at : at !== undefined;
}

async function bytesOf(input: Problem["input"]): Promise<Uint8Array> {
  if (typeof input === "string") return new TextEncoder().encode(input);
  if (input.content.size > LIMITS.bytes) throw pastLimit(LIMITS.bytes / MEGABYTE, "MB");
  const buffer = await input.content.arrayBuffer().catch(() => {
    throw new InputError(
      "the file could not be read. It may be a folder, or have changed: open it again.",
    );
  });
  return new Uint8Array(buffer);
}

function textOf(bytes: Uint8Array, { encoding }: Options): string | undefined {
  try {
    return decodeText(bytes, encoding).text;
  } catch {
    return undefined;
  }
}
