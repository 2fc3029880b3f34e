import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { runProcess } from "../src/judge/process.js";
import { runTimed } from "../src/judge/timed-run.js";
import { COMMAND, isInstalled, isMissing, railroad, scratch } from "./harness.js";

/** A generous limit, so that a busy machine fails no test. */
function graded(words, seconds = 60) {
  const { status, stdout } = railroad(["grade", "--format", "json", "--time-limit", String(seconds), ...words]);
  return { status, ...JSON.parse(stdout) };
}

const script = (code) => ["--", process.execPath, "-e", code];

test("skipping the joins gets a counterexample of two sections", () => {
  const { status, counterexample } = graded(["examples/no-joins.js"]);
  expect(status).toBe(1);
  expect(counterexample).toMatchObject({ s: [2, 1], t: [2, 3], expected: 1, actual: 0 });
});

test.each([
  ["crash", ["--", "sh", "-c", "echo oops >&2; exit 3"], "code 3.\noops"],
  ["time limit", script("for (;;);"), "still running", 0.2],
  ["wrong answer", ["--", "yes"], "flooded"],
  ["compile error", [scratch("broken.mjs", "export function (")], "SyntaxError"],
  ["compile error", [scratch("empty.mjs", "")], "does not export"],
])("gives the verdict %s", (verdict, words, detail, seconds) => {
  const { status, score, subtasks } = graded(words, seconds);
  expect({ status, score }).toEqual({ status: 1, score: 0 });
  expect(subtasks[0]).toMatchObject({ verdict, detail: expect.stringContaining(detail) });
});

test("a command's words reach no shell, and it keeps the current folder", () => {
  const words = ["--", "sh", "-c", 'echo "$0 in $PWD"', "$HOME; *"];
  expect(graded(words).counterexample.actual).toBe(`$HOME; * in ${process.cwd()}`);
});

test.skipIf(process.platform === "win32")("waiting, as on a busy machine, is not counted", async () => {
  const command = ["sh", "-c", "sleep 0.3; echo 3"];
  expect(await runTimed({ command, hasLargeStack: false }, 0.25)).toMatchObject({ output: "3\n" });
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
    expect(await runProcess([process.execPath, "-e", code], { seconds: 60 })).toMatchObject({
      exit: 0,
      stopped: undefined,
    });
    const pid = await pidIn(scratch("left"));
    await eventually(() => expect(isRunning(pid)).toBe(false));
  });

  test.each(["SIGINT", "SIGQUIT"])("after %s, and no folder either", async (signal) => {
    mkdirSync(scratch(signal));
    const words = [COMMAND, "grade", "--time-limit", "600", ...script(leaveChild(scratch(`${signal}.pid`)))];
    const grader = spawn(process.execPath, words, {
      cwd: scratch(""),
      env: { ...process.env, TMPDIR: scratch(signal) },
    });
    const pid = await pidIn(scratch(`${signal}.pid`));
    expect(isRunning(pid)).toBe(true);
    grader.kill(signal);
    expect(await once(grader, "exit")).toEqual([null, signal]);
    await eventually(() => expect(isRunning(pid)).toBe(false));
    expect(readdirSync(scratch(signal))).toEqual([]);
  });
});

describe.skipIf(isMissing("compiler", isInstalled("c++") && isInstalled("cc")))("compiled", () => {
  cpSync("test/solutions/correct.h", scratch("correct.h"));

  test("correct C gets 100, and leaves no file where it was graded", () => {
    const code = `#include <stdio.h>
      #include "railroad_c.h"
      #include "correct.h"
      long long plan_roller_coaster(int n, int s[], int t[]) {
        fclose(fopen("left.txt", "w"));
        return least_track(n, s, t);
      }`;
    expect(graded([scratch("correct.c", code)])).toMatchObject({
      status: 0,
      score: 100,
      subtasks: [11, 23, 30, 36].map((points) => ({ points, verdict: "accepted", slowest: expect.any(Number) })),
    });
    expect(existsSync("left.txt")).toBe(false);
  });

  test("a crash is shrunk, and the sanitizers name its line", () => {
    const code = `#include "correct.h"
      int seen[3];
      long long plan_roller_coaster(int n, int s[], int t[]) {
        seen[n - 1] = 1;
        if (n > 3) abort();
        return least_track(n, s, t);
      }`;
    const { score, counterexample } = graded([scratch("small-array.c", code)]);
    expect(score).toBe(0);
    expect(counterexample).toMatchObject({ s: Array(4).fill(1), verdict: "crash" });
    expect(counterexample.sanitizer).toMatch(/^small-array.c:4: .*\n +seen\[n - 1\] = 1;/);
  });

  test("a compile error has the compiler's words", () => {
    const { status, stdout } = railroad(["grade", scratch("broken.cpp", "\nint x = missing;")]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/compile error.*broken\.cpp:2.*missing/s);
  });
});
