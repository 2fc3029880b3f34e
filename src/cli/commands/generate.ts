import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../../base/input-error.js";
import { FAMILY_NAMES, type FamilyName, generate } from "../../judge/families.js";
import { allTests, SUBTASKS } from "../../judge/suite.js";
import { MAX_JOBS } from "../../models/arguments.js";
import { plan_roller_coaster } from "../../models/coaster.js";
import { counted, grouped } from "../../values/text.js";
import { writeTask } from "../../write/task.js";
import { onFile } from "../failure.js";
import { QUICK_JOBS } from "../input.js";
import { emit } from "../output.js";
import { note, showStatus } from "../terminal.js";
import { withExamples } from "./options.js";

interface Flags {
  subtask?: number;
  n?: number;
  family: FamilyName;
  seed: number;
  suite?: string;
  output?: string;
}

const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };

export function addGenerate(program: Command): void {
  const suite = new Option(
    "--suite <folder>",
    "write the whole graded suite as .in and .ans files",
  );
  const command = program
    .command("generate")
    .description("write test inputs for the coaster")
    .option(
      "--subtask <1-4>",
      "as many sections as this subtask allows",
      wholeNumber(1, SUBTASKS.length),
    )
    .option("--n <count>", "this many sections", wholeNumber(0, MAX_JOBS))
    .addOption(
      new Option("--family <name>", "the kind of input").choices(FAMILY_NAMES).default("uniform"),
    )
    .option("--seed <number>", "the same seed gives the same bytes", wholeNumber(0, 2 ** 32 - 1), 1)
    .addOption(suite.conflicts(["subtask", "n", "family", "seed", "output"]))
    .option("-o, --output <file>", "write to a file");
  withExamples(command, "generate --n 5 --family ties --seed 7", "generate --subtask 2 -o test.in");
  command.action((flags: Flags) =>
    flags.suite === undefined ? writeOne(flags) : writeSuite(flags.suite),
  );
}

async function writeOne({ subtask, n, family, seed, output }: Flags): Promise<void> {
  const most = subtask && SUBTASKS[subtask - 1].most;
  const count = n ?? most;
  if (count === undefined)
    throw new InputError("generate needs a size. Add --n COUNT, --subtask 1-4 or --suite FOLDER.");
  if (most && (count < 2 || count > most)) {
    throw new InputError(
      `--n: found ${count}; subtask ${subtask} allows 2 to ${grouped(most)} sections.`,
    );
  }
  if (count > QUICK_JOBS) showStatus(`Generating ${counted(count, "section")}`);
  const { s, t } = generate(family, count, seed);
  await emit([writeTask(s, t)], output);
}

async function writeSuite(root: string): Promise<void> {
  const tests = allTests();
  for (const { folder, name, input } of tests) {
    const path = join(root, folder, name);
    showStatus(`Writing ${path}`);
    await onFile(join(root, folder), () => mkdirSync(join(root, folder), { recursive: true }));
    const { s, t } = input();
    await emit([writeTask(s, t)], `${path}.in`);
    await emit([`${plan_roller_coaster(s, t)}\n`], `${path}.ans`);
  }
  note(`wrote ${counted(tests.length, "test")} under ${root}.`);
}
