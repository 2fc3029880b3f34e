import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { keptIn } from "../../src/judge/case.js";
import { classCsv, classTable } from "../../src/judge/class.js";
import { solutionsAt } from "../../src/judge/class-folder.js";
import { gradeText } from "../../src/judge/grade-report.js";
import { testsIn } from "../../src/judge/own-tests.js";
import { runProcess } from "../../src/judge/process.js";
import { inTemporaryFolder } from "../../src/judge/solution.js";
import { allTests } from "../../src/judge/suite.js";
import { runTimed } from "../../src/judge/timed-run.js";
import { displayWidth } from "../../src/values/text.js";
import { COMMAND, FOLDER, isInstalled, isMissing, railroad, scratch } from "../harness.js";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, rmSync: vi.fn(fs.rmSync) };
});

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
  [
    "compile error",
    [scratch("empty.mjs", "")],
    "was not found. Define it as: export function plan_roller_coaster(s, t)",
  ],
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

test("a course website's download has a row for each solution, and names all else", () => {
  const SOLUTION = "long long plan_roller_coaster(vector<int> s, vector<int> t) { return 0; }";
  const GRADER =
    '#include "railroad.h"\n// plan_roller_coaster() {\nint main() { if (plan_roller_coaster(s, t)) { puts("1"); } }';
  const files = {
    "ana/railroad.cpp": SOLUTION,
    "ana/grader.cpp": GRADER,
    "ana/railroad.h": "long long plan_roller_coaster(vector<int> s, vector<int> t);",
    "ana/build/a.cpp": SOLUTION,
    "ana/docs/notes.pdf": "",
    "bin/main.cpp": GRADER,
    "bin/railroad.h": SOLUTION,
    "bin/cmake-build-debug/CMakeFiles/id.c": "",
    "cy/work.zip": "",
    "di/grader.cpp": GRADER,
    "ed/out/railroad.py": "def plan_roller_coaster(s, t): pass",
    "ed/test.py": "from railroad import *\nprint(plan_roller_coaster([1], [1]))",
    "flo_late.zip": "",
    "gus/railroad.cpp": SOLUTION.replace(") {", " {"),
    "hal/solution.py": "from lib import sets\nimport sys, dsu as d\ndef plan_roller_coaster(s, t): pass",
    "hal/dsu.py": "class Sets: pass",
    "hal/lib/sets.py": "class Sets: pass",
    "hal/other.py": "print(0)",
    "ida/railroad.cpp": `#include "dsu.cpp"\n${SOLUTION}`,
    "ida/dsu.cpp": "struct Sets {};",
    "jo/main.mjs": 'import "./dsu.mjs";',
    "jo/dsu.mjs": "",
    "kai.cpp": SOLUTION.replace(") {", " {"),
    "lea.cpp": SOLUTION,
    "grader.cpp": GRADER,
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(scratch(`site/${name}`)), { recursive: true });
    scratch(`site/${name}`, text);
  }
  const names = (paths) => paths.map((path) => relative(scratch("site"), path).replaceAll("\\", "/")).join(" ");
  expect(Object.values(solutionsAt(scratch("site"))).map(names)).toEqual([
    "ana/railroad.cpp bin/main.cpp di/grader.cpp ed/out/railroad.py gus/railroad.cpp hal/other.py hal/solution.py ida/railroad.cpp jo/main.mjs kai.cpp lea.cpp",
    "ana/build ana/grader.cpp bin/cmake-build-debug ed/test.py grader.cpp hal/dsu.py hal/lib/sets.py ida/dsu.cpp jo/dsu.mjs",
    "cy flo_late.zip",
  ]);
  expect(solutionsAt(scratch("site/ana/grader.cpp")).solutions).toHaveLength(1);
});

test("a class's large test is made once, and has the same bytes with and without the flag", () => {
  const large = allTests().at(-1);
  const input = vi.fn(large.input);
  const [caseFor, test] = [keptIn(FOLDER), { ...large, input }];
  const [first, second] = [0, 1].map(() => caseFor(test));
  for (const hasFlag of [false, true]) expect(Buffer.compare(second.bytes(hasFlag), first.bytes(hasFlag))).toBe(0);
  expect([second.expected, input.mock.calls.length]).toEqual([first.expected, 1]);
});

test("a row says why, and the table fits 100 columns", () => {
  const grade = (name, verdict, detail, actual) => ({
    file: `downloads/2026/${name}_1234567_assignsubmission_file_/roller coaster/railroad.cpp`,
    score: 0,
    subtasks: [1, 2, 3, 4].map((id) => ({ id, points: 0, verdict, detail, test: "01" })),
    counterexample: actual && { verdict, actual },
  });
  const grades = [
    grade(
      "Ana",
      "compile error",
      `In function 'f':\nx.cpp:3:5: error: expected ';' ${"before ".repeat(30)}\nx.cpp:4:1: error: more`,
    ),
    grade("李".repeat(30), "wrong answer", undefined, "Answer: 3"),
  ];
  expect(classCsv(grades)).toMatch(/x.cpp:3:5: error: expected ';'.*\n.*printed more than the answer/);
  const table = classTable(grades, 2);
  expect(table).toMatch(/Ana_1234567.*….*railroad.cpp .*compile error\n {2}x.cpp:3:5/);
  expect(Math.max(...table.split("\n").map(displayWidth))).toBeLessThanOrEqual(100);
});

for (const [file, tool, code, signature] of [
  ["a.py", "python3", "def solve(s, t):\n    return 0  # plan_roller_coaster", "def plan_roller_coaster(s, t)"],
  [
    "b.py",
    "python3",
    "import sys\ninput = sys.stdin.readline\ndef solve(s, t):\n    return 0",
    "def plan_roller_coaster(s, t)",
  ],
  ["c.cpp", "c++", "long long solve() { return 0; }", "long long plan_roller_coaster(std::vector<int> s"],
  ["d.c", "cc", "long long solve() { return 0; }", "long long plan_roller_coaster(int n"],
  ["E.java", "javac", "class E { long solve() { return 0; } }", "long plan_roller_coaster(int[] s"],
]) {
  test.skipIf(isMissing(tool, isInstalled(tool)))(`the function that ${file} lacks is named`, () => {
    const { stdout } = railroad(["grade", scratch(file, code)], { env: { ...process.env, CXXFLAGS: "-std=c++17" } });
    expect(stdout).toContain(`plan_roller_coaster was not found. Define it as: ${signature}`);
  });
}

describe("a class", () => {
  for (const folder of ["class/b", "tests/more"]) mkdirSync(scratch(folder), { recursive: true });
  scratch("class/=broken.mjs", "export function (");
  scratch("class/notes.txt", "");
  cpSync("examples/no-joins.js", scratch("class/b/joins.mjs"));
  const run = (...words) => railroad(["grade", "--time-limit", "60", ...words], { cwd: scratch("class") });

  test("gets a row for each solution, and one that does not build stops nobody", () => {
    expect(run(".", "--format", "csv")).toEqual({
      status: 1,
      stderr: expect.stringMatching(
        /notes.txt\n.*1 of 2: =broken.mjs: 0, compile error\n.*2 of 2: .*joins.mjs: 0, wrong answer\n$/,
      ),
      stdout: expect.stringMatching(
        /^file,score,subtask_1,subtask_2,subtask_3,subtask_4,verdict,detail\n'=broken.mjs,0,0,0,0,0,compile error,SyntaxError.*\nb.joins.mjs,0,0,0,0,0,wrong answer,test 02-near-2\n$/,
      ),
    });
  });

  test("is also graded on the coach's own inputs, and those outside the limits are named", () => {
    scratch("tests/more/01", "3 1\n77 5\n5 9\n9 2\n");
    scratch("tests/02.in", "1\n5 5\n");
    scratch("tests/03.in", "2\n0 5\n5 5\n");
    scratch("tests/more/01.ans", "x");
    scratch("tests/more/01.out", "0\n");
    scratch("tests/04.txt", "2\n1 2\n3 4\n");
    const { tests, notes } = testsIn(scratch("tests"));
    expect(notes.join("\n")).toMatch(
      /^\S*02.in has 1 section.*\n.*03.in does not have two speeds .* on line 2.*\n.*01.ans says "x", but the least track is 0.*\nNot used: \S*04.txt\..*$/,
    );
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

  test("after Ctrl-C in a build, not even the compiler's own files", async () => {
    mkdirSync(scratch("compiling"));
    const compiler = scratch("slow-compiler", `mktemp && echo $$ > "${scratch("compiler.pid")}" && sleep 600`);
    const grader = spawn(process.execPath, [COMMAND, "grade", scratch("slow.cpp", "")], {
      env: { ...process.env, TMPDIR: scratch("compiling"), CXX: `sh ${compiler}` },
    });
    await pidIn(scratch("compiler.pid"));
    grader.kill("SIGINT");
    await once(grader, "exit");
    expect(readdirSync(scratch("compiling"))).toEqual([]);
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

describe.skipIf(process.platform === "win32")("a tool that only says to install one", () => {
  test.each([
    ["PYTHON", "bench/solutions/railroad.py", "Python 3", 49],
    ["PYTHON", "bench/solutions/railroad.py", "Python 3", 0],
    ["JAVAC", "bench/solutions/railroad.java", "a Java Development Kit (JDK)", 1],
    ["JAVAC", "bench/solutions/railroad.java", "a Java Development Kit (JDK)", 0],
    ["CXX", "bench/baseline.cpp", "GCC or Clang", 1],
  ])("as %s stops a class before %s gets 0", (variable, file, install, exit) => {
    const stub = scratch("stub", `echo "Get it from the store." >&2; exit ${exit}`);
    const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, "grade", file, "examples/no-joins.js"], {
      env: { ...process.env, [variable]: `sh ${stub}` },
      encoding: "utf8",
    });
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(`it says "Get it from the store.". Install ${install}, or name yours in ${variable}.`);
  });
});

test("a folder that cannot be removed does not lose the result", async () => {
  let left = "";
  const result = await inTemporaryFolder(async (folder) => {
    left = folder;
    vi.mocked(rmSync).mockImplementationOnce(() => {
      throw new Error("EBUSY");
    });
    return 100;
  });
  expect([result, existsSync(left)]).toEqual([100, true]);
  rmSync(left, { recursive: true });
});

test("debugging output is named as the cause, alone and in a class", () => {
  const words = script('console.log("n = 4"); console.log(3)');
  expect(railroad(["grade", ...words]).stdout).toContain(
    "more than its answer. Send debugging output to standard error.",
  );
  expect(classTable([{ file: "a", ...graded(words) }], 2)).toContain("\n  Send debugging output to standard error.");
  expect(railroad(["grade", ...script("console.log('none')")]).stdout).not.toContain("debugging");
});

test.skipIf(process.platform === "win32")(
  "a time limit says if the solution had to wait for the processor",
  async () => {
    // A pause stands in for the other programs: the clock runs on, and its processor time does not.
    const code = "setTimeout(() => { while (process.cpuUsage().user < 250000); }, 600)";
    const outcome = await runTimed({ command: [process.execPath, "-e", code] }, 0.2);
    expect(outcome).toMatchObject({ verdict: "time limit", wasBusy: true });
    const grade = { score: 0, subtasks: [{ id: 1, points: 0, test: "big", ...outcome }] };
    expect(gradeText(grade, 0.2)).toContain("time limit on test big (the machine was busy)");
    expect(classTable([{ file: "a", ...grade }], 0.2)).toContain("time limit (the machine was busy)");
  },
);
