import type { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import type { Options } from "../../base/options.js";
import { withExamples } from "../examples.js";
import { solveCommand, withSolveOptions } from "../solve.js";
import { isTerminal } from "../terminal.js";

export function addSequence(program: Command): void {
  const command = program
    .command("sequence")
    .description("order jobs so that the changeovers between them cost least");
  withExamples(
    withSolveOptions(command, "changeover"),
    "sequence examples/oven.csv --start 20 --up-speed 3 --down-speed 1.5",
    "sequence examples/oven.csv --cycle -o ordered.xlsx",
  );
  command.action(async (file: string | undefined, typed: Options) => {
    if (typed.start === undefined && !typed.cycle && (file || !isTerminal(0))) {
      throw new InputError(
        "sequence needs to know where the machine begins. Add --start STATE, or --cycle if the sequence repeats.",
      );
    }
    await solveCommand(command, "changeover");
  });
}
