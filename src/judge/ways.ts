// Judges call a solution in different ways. Each is tried on a few probes, and the one that passes most
// is taken; the usual way comes first, so it wins a tie.

import { capitalized } from "../values/text.js";
import { type Case, caseOf } from "./case.js";
import type { Input } from "./families.js";
import type { BuildFailure, Program } from "./languages/language.js";
import { type Outcome, parseAnswer } from "./run-tests.js";

export interface Way extends Program {
  /** The first line is "n 1", as in the contest's files. */
  sendsFlag: boolean;
  /** It ended well on every probe, and printed nothing. */
  isSilent?: boolean;
  /** It passed every probe. */
  isRight?: boolean;
}

export type WayRunner = (way: Way, given: Pick<Case, "bytes">) => Promise<Outcome>;

/** Small enough for any method, with answers of 0 and above. */
const PROBES: Input[] = [
  { s: [1, 4, 5, 6], t: [7, 3, 8, 6] },
  { s: [9, 1, 30], t: [25, 9, 40] },
  { s: [20, 12], t: [90, 55] },
  { s: [70, 3, 41, 18, 55], t: [12, 64, 99, 80, 31] },
  { s: [600, 800, 700, 900], t: [200, 400, 300, 100] },
  { s: [2, 5, 3], t: [1000, 700, 350] },
];
const FULL_MARKS = 2 * PROBES.length;

export async function chooseWay(
  programs: AsyncIterable<Program | BuildFailure> | Iterable<Program>,
  run: WayRunner,
): Promise<Way | BuildFailure> {
  let best: { way: Way; marks: number } | undefined;
  let failure: BuildFailure = { compileError: "" };
  let hungAs: string | undefined;
  for await (const program of programs) {
    if ("compileError" in program) {
      if (!failure.compileError) failure = program;
      continue;
    }
    // An older standard will not mend a hang, and each try costs the whole time limit.
    if (hungAs && hungAs !== program.builtAs) break;
    for (const sendsFlag of program.entry === "main" ? [false, true] : [false]) {
      const way = { ...program, sendsFlag };
      const { marks, hangs, isSilent } = await probe((given) => run(way, given));
      if (marks === FULL_MARKS) return { ...way, isRight: true };
      if (!best || marks > best.marks) best = { way: { ...way, isSilent }, marks };
      if (hangs) hungAs = program.builtAs;
    }
  }
  return best?.way ?? failure;
}

export function describeWay({ entry, builtAs, sendsFlag }: Way): string {
  const line = sendsFlag ? 'the flag sent: a first line of "n 1"' : 'a first line of "n"';
  const call =
    entry === "main"
      ? `its own main was run, with ${line}`
      : "the function plan_roller_coaster was called";
  return capitalized(builtAs ? `built as ${builtAs}, and ${call}.` : `${call}.`);
}

/** Two marks for the right answer, and one for what subtask 3 takes. */
async function probe(
  run: (given: Case) => Promise<Outcome>,
): Promise<{ marks: number; hangs: boolean; isSilent: boolean }> {
  let [marks, isSilent] = [0, true];
  for (const given of PROBES.map(caseOf)) {
    const outcome = await run(given);
    if ("verdict" in outcome && outcome.verdict === "time limit")
      return { marks, hangs: true, isSilent: false };
    isSilent &&= "output" in outcome && outcome.output.trim() === "";
    const answer = "output" in outcome ? parseAnswer(outcome.output.trim()) : undefined;
    const expected = BigInt(given.expected);
    if (answer === expected) marks += 2;
    else if (answer && answer > 0n && expected > 0n) marks++;
  }
  return { marks, hangs: false, isSilent };
}
