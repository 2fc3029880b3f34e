// What plan, sequence and flowshop share: read, solve, write.

import { extname } from "node:path";
import { type Command, Option } from "commander";
import { InputError } from "../base/input-error.js";
import type { ModelName } from "../base/model-names.js";
import { solve } from "../report/solve.js";
import { readSteps } from "../report/steps.js";
import { counted, listed } from "../values/text.js";
import { FORMATS, type Format, writeReport } from "../write/write.js";
import { flagOf, optionsOf, withFlags } from "./flags.js";
import { printNotes, QUICK_JOBS, readInput } from "./input.js";
import { emit, requireOtherFile } from "./output.js";
import { isTerminal, showStatus } from "./terminal.js";

const TERMINAL_ROWS = 40;
const QUICK_WITH_PRIORITIES = 500;

/** A verdict is no spreadsheet or picture. */
export const VERDICT_FORMATS: Format[] = ["table", "json"];

export interface OutputFlags {
  format?: Format;
  output?: string;
}

export function withOutputOptions(command: Command, formats: readonly Format[]): Command {
  return command
    .addOption(new Option("--format <format>", "table by default").choices(formats))
    .option("-o, --output <file>", "write to a file, whose extension sets the format");
}

export function withSolveOptions(command: Command, model: ModelName): Command {
  command.argument("[file]", "the input; without it, or with -, standard input");
  command.option("--steps <145-160>", "only these steps, in any format but JSON");
  return withFlags(withOutputOptions(command, FORMATS), model);
}

export function chooseFormat(
  { format, output = "" }: OutputFlags,
  formats: readonly Format[],
): Format {
  const extension = extname(output).slice(1).toLowerCase();
  const wanted = format ?? (["", "txt", "out"].includes(extension) ? "table" : extension);
  const found = formats.find((each) => each === wanted);
  if (found) return found;
  const endings = formats.map((each) => (each === "table" ? ".txt" : `.${each}`));
  throw new InputError(
    `${output}: .${extension} is not written here. End the name in ${listed(endings, "or")}, or add --format.`,
  );
}

export async function solveCommand(command: Command, model: ModelName): Promise<void> {
  const flags = command.opts<OutputFlags & { steps?: string }>();
  const format = chooseFormat(flags, FORMATS);
  const mayBeShown = flags.output === undefined || flags.output === "-";
  const isShown = mayBeShown && isTerminal(1);
  if (isShown && format === "xlsx") {
    throw new InputError("a workbook cannot be shown on a terminal. Add -o FILE.xlsx.");
  }
  if (flags.steps !== undefined && format === "json")
    throw new InputError(
      "JSON always holds every job. Leave --steps out, or choose another format.",
    );
  requireOtherFile(flags.output, [command.args[0] ?? "-"]);

  const jobs = await readInput(command, model);
  const isLong = jobs.first.length > QUICK_JOBS;
  const mayBeSlow =
    isLong || (!!(jobs.priorities ?? jobs.due) && jobs.first.length > QUICK_WITH_PRIORITIES);
  const ordering = mayBeSlow
    ? showStatus(`Ordering ${counted(jobs.first.length, "row")}`)
    : undefined;
  // A question may have been answered since.
  const options = jobs.sheet?.options ?? optionsOf(command, model);
  const { report, notes } = solve(model, jobs, options, flagOf, { progress: ordering });
  const steps =
    flags.steps === undefined ? undefined : readSteps(flags.steps, "--steps", report.steps);
  printNotes(notes);
  // Only a table on the screen says so itself.
  const { late, claim } = report;
  if (late && (claim || late.steps.length > 0) && !(format === "table" && mayBeShown))
    printNotes([{ text: [...late.remarks, ...(claim ? [claim.text] : [])].join(" ") }]);

  const progress = isLong ? showStatus(`Writing the ${format}`) : undefined;
  const pieces =
    format === "svg"
      ? [(await import("../charts/chart.js")).drawChart(report, { steps })]
      : await writeReport(report, format, {
          mayBeShown,
          steps,
          mostRows: isShown && !steps ? TERMINAL_ROWS : undefined,
          width: isShown ? process.stdout.columns || undefined : undefined,
          progress,
        });
  await emit(pieces, flags.output);
}
