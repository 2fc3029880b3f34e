// Starting a program takes longer than most solutions take for a small test, so many of those are first run in
// one go. That can only pass tests: after any doubt, each is run by itself as usual.

import { type Case, LARGE, madeAnew } from "./case.js";
import { IS_WINDOWS } from "./process.js";
import type { Status } from "./run-tests.js";
import { SUBTASKS } from "./suite.js";
import type { Test } from "./test.js";
import { TINY } from "./tiny-tests.js";
import type { Way, WayRunner } from "./ways.js";

/** Each line of its input is one test, with its line ends spelled out. */
const LOOP = `while read -r test; do printf '%b' "$test" | "$@" || exit; echo ";"; done`;
const FIRST_SIZE = 2;
const LARGEST_SIZE = 100;
/** Shares of the time limit: what a whole batch is sized to take, and what it may take. */
const [SHARE, MOST_SHARE] = [0.3, 0.5];

/** One way to run many tests in one go. */
interface Batching {
  way: Way;
  /** The tests, by size, so that doubt about large ones costs the small ones nothing. */
  stages: Test[][];
  input(bytes: Uint8Array): string;
  /** What follows each answer. */
  separator: string;
}

export async function passedInBatches(
  all: Test[],
  way: Way,
  runners: WayRunner[],
  limit: number,
  status: Status,
): Promise<Set<Test>> {
  const passed = new Set<Test>();
  if (!way.isRight || (IS_WINDOWS && !way.takesMany)) return passed;
  const batching = way.takesMany ? inOneProcess(all, way) : inOneShell(all, way);
  let hasDoubt = false;
  const work = async (run: WayRunner, waiting: Test[]): Promise<void> => {
    for (let size = FIRST_SIZE; waiting.length > 0 && !hasDoubt; ) {
      const tests = waiting.splice(0, size);
      const seconds = await secondsToPass(tests.map(madeAnew), batching, run);
      if (seconds <= MOST_SHARE * limit) for (const test of tests) passed.add(test);
      else if (seconds === Infinity || size <= FIRST_SIZE) hasDoubt = true;
      status(`Test ${passed.size} of ${all.length}`);
      const fitting = Math.floor((SHARE * limit * size) / seconds);
      size = Math.max(1, Math.min(LARGEST_SIZE, 4 * size, fitting));
    }
  };
  for (const waiting of batching.stages)
    await Promise.all(runners.map((run) => work(run, waiting)));
  return passed;
}

function inOneProcess(all: Test[], way: Way): Batching {
  const edges = [0, SUBTASKS[0].most, SUBTASKS[1].most, LARGE];
  // The last of each stage runs alone, so that its subtask has a time to show.
  const stages = edges
    .slice(1)
    .map((most, at) => all.filter(({ n }) => n > edges[at] && n <= most).slice(0, -1));
  return { way, stages, input: (bytes) => Buffer.from(bytes).toString(), separator: "\n" };
}

function inOneShell(all: Test[], way: Way): Batching {
  return {
    way: { ...way, command: ["/bin/sh", "-c", LOOP, "sh", ...way.command] },
    stages: [all.filter(({ folder, n }) => folder === TINY && n <= SUBTASKS[0].most)],
    input: (bytes) => `${Buffer.from(bytes).toString().replaceAll("\n", "\\n")}\n`,
    separator: ";",
  };
}

/** Infinity, unless every answer is right. */
async function secondsToPass(
  cases: Case[],
  { way, input, separator }: Batching,
  run: WayRunner,
): Promise<number> {
  const outcome = await run(way, {
    bytes: (hasFlag) => Buffer.from(cases.map(({ bytes }) => input(bytes(hasFlag))).join("")),
  });
  if (!("output" in outcome)) return Infinity;
  const answers = outcome.output.split(separator).map((each) => each.trim());
  const isRight = answers.join(";") === `${cases.map(({ expected }) => expected).join(";")};`;
  return isRight ? outcome.seconds : Infinity;
}
