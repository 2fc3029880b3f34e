// The options and the reading that every command with an input shares.

import { statSync } from "node:fs";
import { isatty } from "node:tty";
import { type Command, Option } from "commander";
import { type Reading, startReading } from "../read/grid/grid.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { readJobs } from "../read/read.js";
import type { ModelName } from "../read/table/vocabulary.js";
import { onFile } from "./failure.js";
import { openSource, type Started } from "./file-source.js";
import { note, showStatus } from "./terminal.js";

/** Below this, no format takes long enough to need a status line. */
const QUICK_BYTES = 300_000;
export const QUICK_JOBS = 20_000;

interface InputFlags {
  columns?: string;
  count: boolean;
  decimal?: "point" | "comma";
  encoding?: string;
  sheet?: string;
}

export function withInputOptions(command: Command): Command {
  return command
    .optionsGroup("Reading:")
    .option("--columns <x,y>", "the columns to read, by header or 1-based position")
    .option("--sheet <name>", "the workbook's sheet, by name or 1-based position")
    .addOption(
      new Option("--decimal <mark>", "the file's decimal mark").choices(["point", "comma"]),
    )
    .option("--encoding <name>", "the text's encoding, such as shift_jis")
    .option("--no-count", "read the first line as a row, even if it looks like a count")
    .optionsGroup("Options:");
}

export function fileName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The notes are returned, not printed, so that a later failure is the only message. */
export async function readInput(
  command: Command,
  model: ModelName,
  started?: Started,
): Promise<{ jobs: Jobs; notes: string[] }> {
  const [path = "-"] = command.args;
  if (path === "-" && isatty(0)) command.help();
  const jobs = async (reading: Reading): Promise<Jobs> => {
    const source = started?.source ?? openSource(path);
    if (path === "-" || statSync(path).size > QUICK_BYTES)
      reading.progress = showStatus(`Reading ${fileName(path)}`);
    return readJobs(source, model, reading, started?.scan);
  };
  const { columns, decimal, count, encoding, sheet } = command.opts<InputFlags>();
  const reading = startReading({
    columns: columns?.split(",").map((name) => name.trim()),
    decimal: decimal && (decimal === "point" ? "." : ","),
    count,
    encoding,
    sheet,
  });
  return { jobs: await onFile(fileName(path), () => jobs(reading)), notes: reading.notes };
}

export function printNotes(notes: string[]): void {
  for (const text of notes) note(`note: ${text}`);
}
