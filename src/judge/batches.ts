// Node takes longer to start a program than most solutions take for a tiny test. So one shell first runs many
// of those in a row. That can only pass tests: after any doubt, each is run by itself as usual.

import { type Case, madeAnew } from "./case.js";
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
/** A whole batch must keep the time limit, so it is sized to take this share of it. */
const SHARE = 0.3;

export async function passedInBatches(
  all: Test[],
  way: Way,
  runners: WayRunner[],
  limit: number,
  status: Status,
): Promise<Set<Test>> {
  const passed = new Set<Test>();
  const waiting =
    IS_WINDOWS || !way.isRight
      ? []
      : all.filter(({ folder, n }) => folder === TINY && n <= SUBTASKS[0].most);
  const looped = { ...way, command: ["/bin/sh", "-c", LOOP, "sh", ...way.command] };
  const work = async (run: WayRunner): Promise<void> => {
    for (let size = FIRST_SIZE; waiting.length > 0; ) {
      const tests = waiting.splice(0, size);
      const cases = tests.map(madeAnew);
      const outcome = await run(looped, { bytes: (hasFlag) => linesOf(cases, hasFlag) });
      const answers =
        "output" in outcome ? outcome.output.split(";").map((each) => each.trim()) : [];
      if (answers.join(";") !== `${cases.map(({ expected }) => expected).join(";")};`)
        waiting.length = 0;
      else for (const test of tests) passed.add(test);
      status(`Test ${passed.size} of ${all.length}`);
      size = Math.max(
        1,
        Math.min(LARGEST_SIZE, 4 * size, Math.floor((SHARE * limit * size) / outcome.seconds)),
      );
    }
  };
  await Promise.all(runners.map(work));
  return passed;
}

function linesOf(cases: Case[], hasFlag: boolean): Uint8Array {
  const texts = cases.map(({ bytes }) =>
    Buffer.from(bytes(hasFlag)).toString().replaceAll("\n", "\\n"),
  );
  return Buffer.from(`${texts.join("\n")}\n`);
}
