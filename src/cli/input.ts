// The options and the reading that every command with an input shares.

import { statSync } from "node:fs";
import { type Command, Option } from "commander";
import type { Note, ReadOptions } from "../base/input-error.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { readJobs } from "../read/read.js";
import type { ModelName } from "../read/table/vocabulary.js";
import { withAdvice } from "./advice.js";
import { onFile } from "./failure.js";
import { openSource, type Started } from "./file-source.js";
import { isTerminal, note, showStatus } from "./terminal.js";

/** Below this, no format takes long enough to need a status line. */
const QUICK_BYTES = 300_000;
export const QUICK_JOBS = 20_000;

type InputFlags = Omit<ReadOptions, "decimal"> & { decimal?: "point" | "comma" };

export const columnList = (text: string): string[] => text.split(",").map((name) => name.trim());

export function withInputOptions(command: Command): Command {
  return command
    .optionsGroup("Reading:")
    .option("--columns <x,y>", "the columns to read, by header or 1-based position", columnList)
    .option("--rows <3-5,7-9>", "the job rows, as the file numbers its lines")
    .option("--visible", "leave hidden and filtered rows out")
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

/** The jobs' notes are not printed yet, so that a later failure is the only message. */
export function readInput(command: Command, model: ModelName, started?: Started): Promise<Jobs> {
  const [path = "-"] = command.args;
  if (path === "-" && isTerminal(0)) command.help();
  const { decimal, ...flags } = command.opts<InputFlags>();
  const options: ReadOptions = { ...flags, decimal: decimal && (decimal === "point" ? "." : ",") };
  return onFile(fileName(path), () => {
    const source = started?.source ?? openSource(path);
    if (path === "-" || statSync(path).size > QUICK_BYTES) showStatus(`Reading ${fileName(path)}`);
    return readJobs(source, model, options, started?.scan);
  });
}

export function printNotes(notes: Note[] = []): void {
  for (const { text, answers } of notes) note(`note: ${withAdvice(text, answers)}`);
}
