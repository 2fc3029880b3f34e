// Any command line, with its help and its errors.

import { existsSync } from "node:fs";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { InputError } from "../../base/input-error.js";
import { quoted } from "../../values/text.js";
import type { Started } from "../file-source.js";
import { printNotes } from "../input.js";
import { emit } from "../output.js";
import { note } from "../terminal.js";
import { addCheck } from "./check.js";
import { addGenerate } from "./generate.js";
import { addGrade } from "./grade.js";
import { watchRepeats } from "./options.js";
import { addPage } from "./page.js";
import { addSolver } from "./solvers.js";
import { nearestName } from "./suggest.js";
import { addTotal } from "./total.js";

/** Gives whether the command line was good. */
export async function parseAndRun(args: string[], started?: Started): Promise<boolean> {
  let shown = "";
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
      writeOut: (text) => {
        shown += text;
      },
      outputError: (text) =>
        note(`${text.replace(/^error: |\.?\s*$/g, "").replace(/\?\)$/, ")")}. See --help.`),
    });
  addSolver(program, "coaster");
  addCheck(program);
  addSolver(program, "changeover");
  addSolver(program, "flowshop");
  addGenerate(program);
  addGrade(program, args);
  addPage(program);
  addTotal(program, started); // Last, so that no command inherits its settings.
  for (const command of [program, ...program.commands]) watchRepeats(command, printNotes);
  try {
    requireNoSlip(args[0] ?? "", program);
    await program.parseAsync(args, { from: "user" });
    return true;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    await emit([shown]);
    return error.exitCode === 0;
  }
}

/** A first word that is no command is taken for a file, unless it is nearly one and no such file exists. */
function requireNoSlip(word: string, { commands }: Command): void {
  const names = [...commands.map((command) => command.name()), "help"];
  if (!/^[a-z][a-z_-]{1,12}$/i.test(word) || names.includes(word) || existsSync(word)) return;
  const name = nearestName(word, names);
  if (name) throw new InputError(`${quoted(word)} is not a command. Did you mean ${name}?`);
}
