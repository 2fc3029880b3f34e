import type { Command } from "commander";
import { withExamples } from "../examples.js";
import { solveCommand, withSolveOptions } from "../solve.js";

export function addFlowShop(program: Command): void {
  const command = program
    .command("flowshop")
    .description("schedule two machines with no wait between them")
    .option("--quantity <column>", "multiplies both times; a lot moves on whole");
  withExamples(
    withSolveOptions(command),
    "flowshop examples/line.csv",
    "flowshop examples/line.csv -o schedule.xlsx",
  );
  command.action(async () => {
    const { flowShopReport } = await import("../../report/flow-shop.js");
    await solveCommand(command, "flowshop", flowShopReport);
  });
}
