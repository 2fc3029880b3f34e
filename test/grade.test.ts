import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { build } from "../src/judge/build.js";
import { runProcess } from "../src/judge/process.js";
import { COMMAND, EXAMPLE, FOLDER, isInstalled, isMissing, railroad, scratch } from "./harness.js";

/** A generous limit, so that a busy machine fails no test. */
function graded(words, seconds = 60) {
  const { status, stdout } = railroad(["grade", "--format", "json", "--time-limit", String(seconds), ...words]);
  return { status, ...JSON.parse(stdout) };
}

const FULL_MARKS = {
  status: 0,
  score: 100,
  subtasks: [11, 23, 30, 36].map((points, index) => ({ id: index + 1, points, verdict: "accepted" })),
};
const script = (code) => ["--", process.execPath, "-e", code];

test("a correct module gets 100, with a bigint for an answer", () => {
  const module = `import * as library from "${pathToFileURL("dist/index.js")}";
    export const plan_roller_coaster = (s, t) => BigInt(library.plan_roller_coaster(s, t));`;
  expect(graded([scratch("correct.mjs", module)])).toEqual(FULL_MARKS);
});

test("a correct command gets 100", () => {
  expect(graded(["--", process.execPath, COMMAND])).toEqual(FULL_MARKS);
});

test("skipping the joins gets a counterexample of two sections", () => {
  const { status, counterexample } = graded(["examples/no-joins.js"]);
  expect(status).toBe(1);
  expect(counterexample).toEqual({ s: [2, 1], t: [2, 3], expected: 1, actual: 0 });
});

test.each([
  ["crash", script("console.error('oops'); process.exit(3)"), "code 3.\noops"],
  ["time limit", script("for (;;);"), "still running", 0.2],
  ["wrong answer", script("for (;;) try { fs.writeSync(1, '1'.repeat(9999)); } catch {}"), "flooded"],
  ["compile error", [scratch("broken.mjs", "export function (")], "SyntaxError"],
  ["compile error", [scratch("empty.mjs", "")], "does not export"],
])("gives the verdict %s", (verdict, words, detail, seconds) => {
  const { status, score, subtasks } = graded(words, seconds);
  expect({ status, score }).toEqual({ status: 1, score: 0 });
  expect(subtasks[0]).toMatchObject({ verdict, detail: expect.stringContaining(detail) });
});

test("a command's words reach no shell", async () => {
  const { output } = await runProcess([process.execPath, "-p", "process.argv[1]", "$HOME; *"], 60);
  expect(output).toBe("$HOME; *\n");
});

describe.skipIf(process.platform !== "linux")("leaves nothing running", () => {
  const leaveChild = (pidFile) => `const child = child_process.spawn("sleep", ["600"], { stdio: "inherit" });
    fs.writeFileSync(${JSON.stringify(pidFile)}, String(child.pid));`;
  const isRunning = (pid) => {
    try {
      return !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
    } catch {
      return false;
    }
  };
  const eventually = (check) => vi.waitFor(check, 60_000);
  const pidIn = (file) => eventually(() => /\d+/.exec(readFileSync(file, "utf8"))[0]);

  test("after a solution that starts a child", async () => {
    const code = `${leaveChild(scratch("left"))} process.exit();`;
    expect(await runProcess([process.execPath, "-e", code], 60)).toMatchObject({ exit: 0, stopped: undefined });
    const pid = await pidIn(scratch("left"));
    await eventually(() => expect(isRunning(pid)).toBe(false));
  });

  test("after Ctrl-C, and no folder either", async () => {
    mkdirSync(scratch("temporary"));
    const words = [COMMAND, "grade", "--time-limit", "600", ...script(leaveChild(scratch("stopped")))];
    const grader = spawn(process.execPath, words, { env: { ...process.env, TMPDIR: scratch("temporary") } });
    const pid = await pidIn(scratch("stopped"));
    expect(isRunning(pid)).toBe(true);
    grader.kill("SIGINT");
    expect(await once(grader, "exit")).toEqual([null, "SIGINT"]);
    await eventually(() => expect(isRunning(pid)).toBe(false));
    expect(readdirSync(scratch("temporary"))).toEqual([]);
  });
});

describe.skipIf(isMissing("compiler", isInstalled("c++") && isInstalled("cc")))("compiled", () => {
  cpSync("test/solutions/correct.h", scratch("correct.h"));
  const source = (name, code) => scratch(name, `#include "correct.h"\n${code}\n`);
  const ARRAYS = "long long plan_roller_coaster(int n, int s[], int t[]) { return least_track(n, s, t); }";

  test("correct C++ gets 100", () => {
    const code = `#include "railroad.h"
      long long plan_roller_coaster(std::vector<int> s, std::vector<int> t) {
        return least_track(s.size(), s.data(), t.data());
      }`;
    expect(graded([source("correct.cpp", code)])).toEqual(FULL_MARKS);
  });

  test("correct C gets 100", () => {
    expect(graded([source("correct.c", `#include "railroad_c.h"\n${ARRAYS}`)])).toEqual(FULL_MARKS);
  });

  test.each(
    Object.entries({
      "the C signature": ARRAYS,
      "its own main, and 100 MB of stack": `#include <stdio.h>
      int deep(int left) { volatile char room[1000] = {}; return left ? deep(left - 1) + room[9] : 0; }
      int main() {
        int n, s[9], t[9];
        for (int i = 0, ok = scanf("%d", &n); ok && i < n; i++) ok = scanf("%d %d", s + i, t + i);
        printf("%lld\\n", least_track(n, s, t) + deep(100000));
      }`,
    }),
  )("C++ runs with %s", async (_, code) => {
    const { command } = await build(source("form.cpp", code), FOLDER);
    expect(await runProcess(command, 60, resolve(EXAMPLE))).toMatchObject({ exit: 0, output: "3\n" });
  });

  test("a compile error has the compiler's words", () => {
    const { status, stdout } = railroad(["grade", source("broken.cpp", "int x = missing;")]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/compile error.*broken\.cpp:2.*missing/s);
  });
});
