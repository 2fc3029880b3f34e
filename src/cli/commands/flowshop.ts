import type { Command } from "commander";
import { withExamples } from "../examples.js";
import { commaList } from "../input.js";
import { solveCommand, withPlannerOptions, withSolveOptions } from "../solve.js";

export function addFlowShop(program: Command): void {
  const command = program
    .command("flowshop")
    .description("schedule two machines with no wait between them")
    .option("--quantity <column>", "multiplies both times; a lot moves on whole")
    .option("--setups <x,y>", "the columns of set-up times, for machines 1 and 2", commaList);
  withExamples(
    withSolveOptions(withPlannerOptions(command)),
    "flowshop examples/line.csv",
    "flowshop examples/line.csv -o schedule.xlsx",
  );
  command.action(() => solveCommand(command, "flowshop"));
}
