import type { Command } from "commander";
import { withExamples } from "../examples.js";
import { solveCommand, withSolveOptions } from "../solve.js";

export function addFlowShop(program: Command): void {
  const command = program
    .command("flowshop")
    .description("schedule two machines with no wait between them");
  withExamples(
    withSolveOptions(command, "flowshop"),
    "flowshop examples/line.csv",
    "flowshop examples/line.csv -o schedule.xlsx",
  );
  command.action(() => solveCommand(command, "flowshop"));
}
