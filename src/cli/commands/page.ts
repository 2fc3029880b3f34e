import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { emit } from "../output.js";
import { note } from "../terminal.js";
import { withExamples } from "./options.js";

export function addPage(program: Command): void {
  const command = program
    .command("page")
    .description("write the web page: one file that works offline")
    .option("-o, --output <file>", "where to write it", "railroad.html");
  withExamples(command, "page -o planner.html");
  command.action(async ({ output }: { output: string }) => {
    // As built, this code is CommonJS in dist/cli.
    await emit([readFileSync(join(__dirname, "../page/index.html"))], output);
    if (output !== "-") note(`wrote ${output}. Open it in a browser.`);
  });
}
