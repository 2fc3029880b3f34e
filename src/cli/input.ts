// The options and the reading that every command with an input shares.

import { statSync } from "node:fs";
import { type Command, Option } from "commander";
import { InputError, type Note, type ReadOptions } from "../base/input-error.js";
import type { Jobs } from "../read/jobs/jobs.js";
import type { ModelName } from "../read/model-names.js";
import { readJobs } from "../read/read.js";
import { flagsFor, withAdvice } from "./advice.js";
import { onFile } from "./failure.js";
import { openSource, type Started } from "./file-source.js";
import { isTerminal, note, showStatus } from "./terminal.js";

/** Below this, no format takes long enough to need a status line. */
const QUICK_BYTES = 300_000;
export const QUICK_JOBS = 20_000;

type InputFlags = Omit<ReadOptions, "decimal"> & { decimal?: "point" | "comma"; input: boolean };

export const commaList = (text: string): string[] => text.split(",").map((name) => name.trim());

export function withInputOptions(command: Command): Command {
  return command
    .optionsGroup("Reading:")
    .option(
      "--columns <x,y>",
      "the columns to read, by header, 1-based position or letter",
      commaList,
    )
    .option("--rows <3-5,7-9>", "the job rows, as the file numbers its lines")
    .option("--visible", "leave hidden and filtered rows out")
    .option("--sheet <name>", "the workbook's sheet, by name or 1-based position")
    .addOption(
      new Option("--decimal <mark>", "the file's decimal mark").choices(["point", "comma"]),
    )
    .option("--encoding <name>", "the text's encoding, such as shift_jis")
    .option("--no-count", "read the first line as a row, even if it looks like a count")
    .option("--no-input", "never ask a question: print it, and stop")
    .optionsGroup("Options:");
}

export function fileName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The jobs' notes are not printed yet, so that a later failure is the only message. */
export async function readInput(
  command: Command,
  model: ModelName,
  started?: Started,
): Promise<Jobs> {
  const [path = "-"] = command.args;
  if (path === "-" && isTerminal(0)) command.help();
  const { decimal, input: mayAsk, ...flags } = command.opts<InputFlags>();
  const given: ReadOptions = { ...flags, decimal: decimal && (decimal === "point" ? "." : ",") };
  const read = (answered: ReadOptions, tried?: Started): Promise<Jobs> =>
    onFile(fileName(path), () => {
      const source = tried?.source ?? openSource(path);
      const isLong = path === "-" || statSync(path).size > QUICK_BYTES;
      const progress = isLong ? showStatus(`Reading ${fileName(path)}`) : undefined;
      return readJobs(source, model, { ...given, ...answered }, { scan: tried?.scan, progress });
    });

  for (let answered: ReadOptions = {}, tried = started; ; tried = undefined) {
    try {
      const jobs = await read(answered, tried);
      if (Object.keys(answered).length > 0) note(`next time, add ${flagsFor(answered)}`);
      return jobs;
    } catch (error) {
      if (!mayAsk || !isQuestion(error) || !canAsk(path)) throw error;
      const answer = await (await import("./ask.js")).ask(error);
      if (!answer) throw new InputError("stopped, and nothing was written.");
      answered = { ...answered, ...answer };
    }
  }
}

function isQuestion(error: unknown): error is InputError {
  return (
    error instanceof InputError && (error.answers.length > 0 || !!(error.columns ?? error.unranked))
  );
}

/** Someone is there to answer, and the file can be read again. */
function canAsk(path: string): boolean {
  return !process.env.CI && ([0, 1, 2] as const).every(isTerminal) && statSync(path).isFile();
}

export function printNotes(notes: Note[] = []): void {
  for (const each of notes) note(...withAdvice(`note: ${each.text}`, each));
}
