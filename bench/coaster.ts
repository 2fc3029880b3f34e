// The coaster against baseline.cpp, as whole processes, and the library in process.

import { join } from "node:path";
import { designCoaster, plan_roller_coaster } from "../src/index.js";
import { type FamilyName, generate } from "../src/judge/families.js";
import { grouped } from "../src/values/text.js";
import {
  EMPTY_NODE,
  FOLDER,
  medians,
  outputOf,
  peakBytes,
  processMedians,
  processMidmeans,
  RAILROAD,
  run,
} from "./measure.js";
import { ms, printHead, printRow, within } from "./print.js";

const FAMILIES: FamilyName[] = ["uniform", "near", "equal"];
const BASELINE = join(FOLDER, "baseline");

export function benchCoaster(): void {
  run([process.env.CXX || "c++", "-O2", "-o", BASELINE, "bench/baseline.cpp"]);
  const head = ["Input", "baseline.cpp", "Empty Node", "`railroad FILE`", "Whole ratio"];

  printHead("200,000 sections", ...head, "Own ratio");
  for (const family of FAMILIES) {
    const file = checkedInput(family, 200_000);
    const commands = [[BASELINE, file], EMPTY_NODE, [...RAILROAD, file]];
    const [baseline, node, total] = processMidmeans(commands, 151);
    const whole = `${(total / baseline).toFixed(2)}x`;
    const own = within(0.4, (total - node) / baseline, "x");
    printRow(family, ms(baseline), ms(node), ms(total), whole, own);
  }

  const n = 2_000_000;
  printHead(`${grouped(n)} sections`, ...head, "Bytes a section", "`plan --format json`", "Ratio");
  for (const family of FAMILIES) {
    const file = checkedInput(family, n);
    const commands = [
      [BASELINE, file],
      EMPTY_NODE,
      [...RAILROAD, file],
      [...RAILROAD, "plan", file, "--format", "json"],
    ];
    const [baseline, node, total, plan] = processMedians(commands, 9);
    const bytes = (peakBytes([...RAILROAD, file]) - peakBytes(EMPTY_NODE)) / n;
    printRow(
      family,
      ms(baseline),
      ms(node),
      ms(total),
      within(0.45, total / baseline, "x"),
      within(40, bytes, ""),
      ms(plan),
      within(1.2, plan / baseline, "x"),
    );
  }

  printHead(
    "The library, 200,000 sections",
    "Input",
    "`plan_roller_coaster`",
    "`designCoaster`",
    "Ratio",
  );
  for (const family of FAMILIES) {
    const { s, t } = generate(family, 200_000, 1);
    const [total, design] = medians(
      [() => plan_roller_coaster(s, t), () => designCoaster(s, t)],
      101,
      10,
    );
    printRow(family, ms(total), ms(design), within(2, design / total, "x"));
  }
}

/** An input on which both programs give the same answer. */
function checkedInput(family: FamilyName, n: number): string {
  const file = join(FOLDER, "sections.txt");
  run([...RAILROAD, "generate", "--family", family, "--n", String(n), "-o", file]);
  const [theirs, ours] = [
    [BASELINE, file],
    [...RAILROAD, file],
  ].map(outputOf);
  if (ours !== theirs)
    throw new Error(`${family}, ${n}: railroad says ${ours}, and the baseline ${theirs}`);
  return file;
}
