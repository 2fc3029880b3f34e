import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { testsIn } from "../../src/judge/folders.js";
import { gradeText } from "../../src/judge/grade-report.js";
import { runProcess } from "../../src/judge/process.js";
import { allTests } from "../../src/judge/suite.js";
import { runTimed } from "../../src/judge/timed-run.js";
import { COMMAND, isInstalled, isMissing, railroad, scratch } from "../harness.js";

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

test("the score stays on the screen, under a long input and a deep stack", () => {
  const frames = "  at a()\n  at b()\n".repeat(40);
  const counterexample = {
    s: Array(40).fill(1e9),
    t: Array(40).fill(1),
    expected: 0,
    actual: "",
    verdict: "crash",
    detail: `Overflow\n${frames}`,
  };
  const subtasks = [1, 2, 3, 4].map((id) => ({ id, points: 0, verdict: "time limit", slowest: 2.1, isClose: true }));
  const lines = gradeText({ score: 0, subtasks, counterexample }, 2).trimEnd().split("\n");
  expect(lines.length).toBeLessThan(30);
  expect(lines.join("\n")).toMatch(/76 repeated lines.*Score: 0 of 100\nIt was close: 2.1 s .*--time-limit 3.$/s);
});

describe("a class", () => {
  for (const folder of ["class/b", "tests/more"]) mkdirSync(scratch(folder), { recursive: true });
  scratch("class/=broken.mjs", "export function (");
  scratch("class/notes.txt", "");
  cpSync("examples/no-joins.js", scratch("class/b/joins.mjs"));
  const run = (...words) => railroad(["grade", "--time-limit", "60", ...words], { cwd: scratch("class") });

  test("gets a row for each solution, and one that does not build stops nobody", () => {
    expect(run(".", "--format", "csv")).toEqual({
      status: 1,
      stderr: "",
      stdout: `file,score,subtask_1,subtask_2,subtask_3,subtask_4,verdict\n'=broken.mjs,0,0,0,0,0,compile error\n${join("b", "joins.mjs")},0,0,0,0,0,wrong answer\n`,
    });
  });

  test("is also graded on the coach's own inputs, and those outside the limits are named", () => {
    scratch("tests/more/01", "3 1\n77 5\n5 9\n9 2\n");
    scratch("tests/02.in", "1\n5 5\n");
    scratch("tests/03.in", "2\n0 5\n5 5\n");
    scratch("tests/more/01.ans", "x");
    const { tests, unused } = testsIn(scratch("tests"));
    expect(unused.join()).toMatch(/^\S*02.in has 1 section.*03.in does not have two speeds [^/]* on line 2$/);
    expect(
      allTests(tests)
        .find(({ name }) => name === join("more", "01"))
        .input(),
    ).toEqual({ s: [77, 5, 9], t: [5, 9, 2] });

    const { status, stdout, stderr } = run("--tests", "../tests", "--format", "json", "=broken.mjs", "b");
    expect([status, stderr.match(/not used/g).length]).toEqual([1, 2]);
    expect(
      JSON.parse(stdout)
        .map(({ file, score }) => [file, score])
        .join(),
    ).toBe(`=broken.mjs,0,${join("b", "joins.mjs")},0`);
  });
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
    expect(stdout).toMatch(/broken\.cpp:2.*missing.*compile error/s);
  });
});
