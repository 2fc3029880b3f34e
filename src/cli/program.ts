// Every command but the plain fast path. Workbooks, charts and the judge are loaded only when they are used.

import { existsSync } from "node:fs";
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../base/input-error.js";
import { quoted } from "../values/text.js";
import { addCheck } from "./commands/check.js";
import { addFlowShop } from "./commands/flowshop.js";
import { addGenerate } from "./commands/generate.js";
import { addGrade } from "./commands/grade.js";
import { addPage } from "./commands/page.js";
import { addPlan } from "./commands/plan.js";
import { addSequence } from "./commands/sequence.js";
import { addTotal } from "./commands/total.js";
import { explain } from "./failure.js";
import type { Started } from "./file-source.js";
import { watchRepeats } from "./flags.js";
import { printNotes } from "./input.js";
import { emit } from "./output.js";
import { nearestName } from "./suggest.js";
import { note } from "./terminal.js";

const BAD_INPUT = 2;

export async function run(args: string[], started?: Started): Promise<void> {
  const program = new Command("railroad")
    .description(
      "Puts jobs in the best order: a roller coaster's sections, an oven's batches, or a two-machine line.",
    )
    .usage("[options] [file]\n       railroad <command> [options]")
    .version(manifest.version)
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void print(text),
      outputError: (text) =>
        note(`${text.replace(/^error: |\.?\s*$/g, "").replace(/\?\)$/, ")")}. See --help.`),
    });
  addPlan(program);
  addCheck(program);
  addSequence(program);
  addFlowShop(program);
  addGenerate(program);
  addGrade(program, args);
  addPage(program);
  addTotal(program, started); // Last, so that no command inherits its settings.
  for (const command of [program, ...program.commands]) watchRepeats(command, printNotes);
  try {
    requireNoSlip(args[0] ?? "", program);
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    fail(error);
  }
}

/** A first word that is no command is taken for a file, unless it is nearly one and no such file exists. */
function requireNoSlip(word: string, { commands }: Command): void {
  const names = [...commands.map((command) => command.name()), "help"];
  if (!/^[a-z][a-z_-]{1,12}$/i.test(word) || names.includes(word) || existsSync(word)) return;
  const name = nearestName(word, names);
  if (name) throw new InputError(`${quoted(word)} is not a command. Did you mean ${name}?`);
}

/** Also for the fast path, when its own write fails: this waits on a full pipe, and explains a full disk. */
export function print(text: string): Promise<void> {
  return emit([text]).catch(fail);
}

function fail(error: unknown): void {
  const isReported = error instanceof CommanderError;
  if (!isReported) note(...explain(error));
  if (!isReported || error.exitCode !== 0) process.exitCode = BAD_INPUT;
}
