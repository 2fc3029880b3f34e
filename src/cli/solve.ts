// What plan, sequence and flowshop share: read, solve, write.

import { extname } from "node:path";
import { type Command, Option } from "commander";
import { EXTRAS, extrasOf } from "../base/extras.js";
import { InputError } from "../base/input-error.js";
import type { ModelName } from "../read/model-names.js";
import type { TypedOptions } from "../read/typed-options.js";
import { lateRemarks } from "../report/classes.js";
import { solve } from "../report/solve.js";
import { readSteps } from "../report/steps.js";
import { counted, listed } from "../values/text.js";
import { DATE_ORDERS } from "../values/written-dates.js";
import { FORMATS, type Format, writeReport } from "../write/write.js";
import { flagOf } from "./advice.js";
import { commaList, printNotes, QUICK_JOBS, readInput, withInputOptions } from "./input.js";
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

export function withSolveOptions(command: Command): Command {
  command.argument("[file]", "the input; without it, or with -, standard input");
  command.option("--steps <145-160>", "only these steps, in any format but JSON");
  return withInputOptions(withOutputOptions(command, FORMATS));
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

export const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function withPlannerOptions(command: Command, model: ModelName): Command {
  for (const name of extrasOf(model)) {
    const { columns, help } = EXTRAS[name];
    if (Object.keys(columns).length > 1) command.option(`--${name} <x,y>`, help, commaList);
    else command.option(`--${name} <column>`, help, (text: string) => [text]);
  }
  const dates = new Option("--dates <order>", "how to read 03/04/26");
  return command
    .option("--priority-order <a,b,c>", "that column's values, from first to last", commaList)
    .addOption(dates.choices(DATE_ORDERS))
    .option("--at <time>", 'when work begins, such as "2026-03-02 06:00"')
    .option("--hours <text>", 'the working hours, such as "Mon-Fri 06:00-22:00"')
    .option("--unit <unit>", "of times that state none: s, min, h, d, h:mm or mm:ss")
    .optionsGroup("Choosing jobs (each flag may be repeated):")
    .option("--first <name>", "run this job before all others", collect)
    .option("--last <name>", "run this job after all others", collect)
    .option("--skip <name>", "leave this job out", collect)
    .option("--only <column=value>", "plan only the jobs that have this value", collect)
    .option("--except <column=value>", "leave out the jobs that have it", collect)
    .optionsGroup("Options:");
}

export async function solveCommand(command: Command, model: ModelName): Promise<void> {
  const flags = command.opts<OutputFlags & TypedOptions & { steps?: string }>();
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
  const mayBeSlow = isLong || (!!jobs.priorities && jobs.first.length > QUICK_WITH_PRIORITIES);
  const ordering = mayBeSlow
    ? showStatus(`Ordering ${counted(jobs.first.length, "row")}`)
    : undefined;
  const { report, notes } = solve(model, jobs, flags, flagOf, ordering);
  const steps =
    flags.steps === undefined ? undefined : readSteps(flags.steps, "--steps", report.steps);
  printNotes(notes);
  // Only a table on the screen says so itself.
  if (report.late?.length && !(format === "table" && mayBeShown))
    printNotes([{ text: lateRemarks(report.late.length, report.order.length).join(" ") }]);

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
