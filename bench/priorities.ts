// What priorities add to the command's time, and how long the most work that is allowed takes.

import { join } from "node:path";
import { generate } from "../src/judge/families.js";
import { seededRandom } from "../src/values/random.js";
import { FOLDER, medians, processMedians, RAILROAD, run, scratchFile } from "./measure.js";
import { jobsFile } from "./planner.js";
import { ms, printHead, printRow, within } from "./print.js";

export function benchPriorities(): void {
  printHead("Priorities", "Input", "Without", "With", "Ratio");
  const compare = (
    name: string,
    words: string[],
    flags: string[],
    limit: number,
    rounds: number,
  ): void => {
    const command = [...RAILROAD, ...words, "-o", join(FOLDER, "ordered.csv")];
    const [without, bound] = processMedians([command, [...command, ...flags]], rounds);
    printRow(name, ms(without), ms(bound), within(limit, bound / without, "x"));
  };

  const random = seededRandom(1);
  const batches = Array.from(
    { length: 100_000 },
    (_, job) => `B${job},${10 * random(15, 95)},${10 * random(15, 95)},${random(1, 5)}\n`,
  );
  const oven = scratchFile("oven.csv", `Batch,Start,End,Day\n${batches.join("")}`);
  compare(
    "100,000 batches in five classes",
    ["sequence", oven, "--start", "20"],
    ["--priority", "Day"],
    3,
    7,
  );
  const million = jobsFile("near", 1_000_000);
  for (const words of ["sequence --start 0", "flowshop"]) {
    for (const flag of ["--first", "--last"])
      compare(
        `A million rows: \`${words} ${flag}\``,
        [...words.split(" "), million],
        [flag, "Job 17"],
        2.5,
        3,
      );
  }

  const { s, t } = generate("near", 10_000, 1);
  const rows = s.map((_, job) => `J${job},${s[job] / 1000},${t[job] / 1000},${job % 2}\n`);
  const worst = scratchFile("limit.csv", `Job,Start,End,Day\n${rows.join("")}`);
  const [time] = medians(
    [() => run([...RAILROAD, "sequence", worst, "--start", "0", "--priority", "Day"])],
    1,
    0,
  );
  printRow("At the limit: two classes of 5,000 `near` jobs", "", ms(time), "");
}
