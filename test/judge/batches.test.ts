import { mkdtempSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { passedInBatches } from "../../src/judge/batches.js";
import { findWay } from "../../src/judge/solution.js";
import { allTests } from "../../src/judge/suite.js";
import { runTimed } from "../../src/judge/timed-run.js";
import { writeTask } from "../../src/write/task.js";
import { COMMAND, isInstalled, isMissing, scratch } from "../harness.js";

const TESTS = allTests()
  .filter(({ folder }) => folder === "tiny")
  .slice(0, 40);
const WRONG = TESTS[20].input();

async function batched(way) {
  let runs = 0;
  const run = ({ command }, { bytes }) => {
    runs++;
    return runTimed({ command, inputFile: scratch("batch.txt", bytes(false)) }, 600);
  };
  return { passed: [...(await passedInBatches(TESTS, way, [run], 600, () => {}))], runs };
}

const wayOf = (name, code) => findWay({ file: scratch(name, code) }, mkdtempSync(scratch("way-")), 60);
const right = (ending) => readFileSync(`bench/solutions/railroad.${ending}`, "utf8");
const commonJs = `${right("mjs").replace("export ", "")}module.exports = { plan_roller_coaster };`;

test.skipIf(process.platform === "win32")("a program passes tiny tests, but never one that it gets wrong", async () => {
  const program = scratch(
    "batch.cjs",
    `const text = require("fs").readFileSync(0, "utf8");
     const { stdout } = require("child_process").spawnSync(process.execPath, [${JSON.stringify(COMMAND)}], { input: text });
     console.log(Number(stdout) + Number(text === ${JSON.stringify(Buffer.from(writeTask(WRONG.s, WRONG.t)).toString())}));`,
  );
  expect((await batched({ command: [process.execPath, program], isRight: true })).passed).toEqual(TESTS.slice(0, 10));
});

describe("a function that keeps its total in a global", () => {
  const [s, t] = [WRONG.s.join(", "), WRONG.t.join(", ")];
  const inScript = (code) =>
    code.replace("return total;", `return total + ([s, t].join() === [[${s}], [${t}]].join());`);
  for (const [name, tool, code, withMistake] of [
    ["module.mjs", "node", right("mjs"), inScript],
    ["common.cjs", "node", commonJs, inScript],
    ["global.mjs", "node", right("mjs").replace("let total = 0", "globalThis.total ??= 0"), inScript],
    [
      "railroad.java",
      "javac",
      right("java"),
      (code) =>
        code.replace(
          "return total;",
          `return total + ((Arrays.toString(s) + Arrays.toString(t)).equals("[${s}][${t}]") ? 1 : 0);`,
        ),
    ],
    [
      "solution.py",
      "python3",
      right("py"),
      (code) => code.replace("return total", `return ((s, t) == ([${s}], [${t}])) + total`),
    ],
  ]) {
    const cannotFork = tool === "python3" && process.platform === "win32";
    test.skipIf(cannotFork || isMissing(tool, isInstalled(tool)))(`${name} is fresh for each test`, async () => {
      expect(await batched(await wayOf(name, code))).toEqual({ passed: TESTS.slice(0, -1), runs: 3 });
      expect((await batched(await wayOf(name, withMistake(code)))).passed).toEqual(TESTS.slice(0, 10));
    });
  }
});

describe.skipIf(process.platform === "win32" || isMissing("python3", isInstalled("python3")))(
  "what Python prints as it ends",
  () => {
    for (const [name, statement] of [
      ["an exit handler", "import atexit; atexit.register(print, 1)"],
      ["a thread", "import threading; threading.Timer(0.1, print, [1]).start()"],
      ["a file that was left open", 'globals()["log"] = log = open(1, "w", closefd=False); log.write("1")'],
    ]) {
      test(`counts in a batch too: ${name}`, async () => {
        const code = right("py").replace(
          "return total",
          `if (s, t) == ([${WRONG.s}], [${WRONG.t}]): ${statement}\n    $&`,
        );
        expect((await batched(await wayOf("late.py", code))).passed).toEqual(TESTS.slice(0, 10));
      });
    }
  },
);
