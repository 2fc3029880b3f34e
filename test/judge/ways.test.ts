// Solutions as people hand them in. Each must pass every probe, in the way that it was written for.

import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, symlinkSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { findWay } from "../../src/judge/solution.js";
import { runTimed } from "../../src/judge/timed-run.js";
import { describeWay } from "../../src/judge/ways.js";
import { COMMAND, isInstalled, isMissing, MAY_LINK, scratch } from "../harness.js";

const FUNCTION = "the function plan_roller_coaster was called";
const MAIN = 'main was run, with a first line of "n"';
const FLAG = 'a first line of "n 1"';

async function expectWay(solution, how) {
  const folder = mkdtempSync(scratch("way-"));
  const way = await findWay(solution, folder, 60);
  expect(way.compileError ?? describeWay(way).toLowerCase()).toContain(how.toLowerCase());
  const inputFile = scratch("input.txt", `3${way.sendsFlag ? " 1" : ""}\n5 9\n2 8\n4 4\n`);
  expect(await runTimed({ ...way, inputFile, folder, hasLargeStack: true }, 60)).toMatchObject({ output: "4\n" });
}
const source = (name, code) => ({ file: scratch(name, code) });
afterEach(() => vi.unstubAllEnvs());

describe.skipIf(isMissing("compiler", isInstalled("c++")))("C++", () => {
  cpSync("test/solutions/correct.h", scratch("correct.h"));
  const ARRAYS = "long long plan_roller_coaster(int n, int s[], int t[]) { return least_track(n, s, t); }";

  test.each([
    ["flag-line.cpp", FLAG],
    ["local-files.cpp", MAIN],
    ["leftover-main.cpp", FUNCTION],
    ["old-standard.cpp", "built as C++14"],
  ])("%s", (name, how) => {
    vi.stubEnv("CXXFLAGS", "-O0"); // It builds sooner.
    return expectWay({ file: `test/solutions/${name}` }, how);
  });

  test("with 100 MB of stack, and the flags and compiler that the user names", () => {
    vi.stubEnv("CXX", "c++ -DDEPTH=100000");
    vi.stubEnv("CXXFLAGS", "-std=c++11 '-DROOM=500 + 500'");
    const code = `#include "correct.h"
      int deep(int left) { volatile char room[ROOM] = {}; return left ? deep(left - 1) + room[9] : 0; }
      #if defined(EVAL) && __cplusplus == 201103
      long long plan_roller_coaster(int n, int s[], int t[]) { return least_track(n, s, t) + deep(DEPTH); }
      #endif`;
    return expectWay(source("deep.cpp", code), "built as C++11");
  });

  test.skipIf(isMissing("clang", isInstalled("clang++")))("with bits/stdc++.h, where the library has none", () => {
    vi.stubEnv("CXX", "clang++ -stdlib=libc++ -std=c++14");
    const code = `#include <bits/stdc++.h>\n#include "correct.h"\nstd::map<int, std::bitset<9>> unused;\n${ARRAYS}`;
    return expectWay(source("bits.cpp", code), FUNCTION);
  });
});

describe("JavaScript", () => {
  const SOLVE = `const least = (s, t, left = [...s.keys()], speed = 1) => left.length === 0 ? 0 :
    Math.min(...left.map((i) => Math.max(0, speed - s[i]) + least(s, t, left.filter((j) => j !== i), t[i])));`;

  test("a module that returns a bigint, and prints as it loads", () => {
    const code = `${SOLVE} export const plan_roller_coaster = (s, t) => BigInt(least(s, t)); console.log(3);`;
    return expectWay(source("module.mjs", code), FUNCTION);
  });

  test("a program", () => {
    const code = `${SOLVE} const [n, ...all] = require("fs").readFileSync(0, "utf8").trim().split(/\\s+/).map(Number);
      console.log(least(all.filter((_, i) => i % 2 === 0), all.filter((_, i) => i % 2)));`;
    return expectWay(source("program.cjs", code), MAIN);
  });

  test("a command", () => expectWay({ command: [process.execPath, COMMAND] }, MAIN));

  test("TypeScript, or else word that Node is too old", async () => {
    const code = `${SOLVE} export const plan_roller_coaster = (s: number[], t: number[]): number => least(s, t);`;
    const graded = expectWay(source("module.mts", code), FUNCTION);
    await ("typescript" in process.features ? graded : expect(graded).rejects.toThrow("needs Node 22.6"));
  });
});

describe.skipIf(isMissing("python3", isInstalled("python3")))("Python", () => {
  const SOLVE = `from itertools import permutations
def deep(left): return left and deep(left - 1)
def plan_roller_coaster(s, t):
    rides = permutations(range(len(s)))
    return deep(50000) + min(sum(max(0, t[a] - s[b]) for a, b in zip(ride, ride[1:])) for ride in rides)
`;
  const READ = "s, t = zip(*(map(int, input().split()) for _ in range(n)))";

  test.each([
    ["a module", `${SOLVE}print("trying")`, FUNCTION],
    [
      "a program that reads the flag",
      `${SOLVE}n, flag = map(int, input().split())\n${READ}\nprint(plan_roller_coaster(s, t))`,
      FLAG,
    ],
    [
      "a main that says too much",
      `${SOLVE}n = int(input())\n${READ}\nprint("Track:", plan_roller_coaster(s, t))`,
      FUNCTION,
    ],
  ])("%s", (_, code, how) => expectWay(source("solution.py", code), how));

  test.skipIf(!MAY_LINK)("under a folder with an accent, where pipes are in an old code page", async () => {
    const real = execFileSync("python3", ["-c", "import sys; print(sys.executable, end='')"]);
    symlinkSync(real, scratch("pythön"));
    vi.stubEnv("PYTHON", scratch("pythön"));
    vi.stubEnv("PYTHONIOENCODING", "cp1252");
    await expectWay(source("solution.py", SOLVE), FUNCTION).finally(vi.unstubAllEnvs);
  });
});

describe.skipIf(isMissing("Java", isInstalled("javac")))("Java", () => {
  const SOLVE = `static long least(int[] s, int[] t, int used, int speed) {
    long best = used + 1 == 1 << s.length ? deep(200000) : Long.MAX_VALUE;
    for (int i = 0; i < s.length; i++)
      if ((used >> i & 1) == 0) best = Math.min(best, Math.max(0, speed - s[i]) + least(s, t, used | 1 << i, t[i]));
    return best;
  }
  static int deep(int left) { return left == 0 ? 0 : deep(left - 1); }`;

  test("the contest's class, in a file of any name", () => {
    const code = `public class railroad { ${SOLVE}
      public long plan_roller_coaster(int[] s, int[] t) { return least(s, t, 0, 1); } }`;
    return expectWay(source("attempt-2.java", code), FUNCTION);
  });

  test.each(["utf8", "latin1", "with a byte-order mark"])("a name with an accent, in %s", (encoding) => {
    const code = `public class railroad { ${SOLVE}
      public long plan_roller_coaster(int[] s, int[] t) { int tamaño = 1; return least(s, t, 0, tamaño); } }`;
    const bytes = Buffer.isEncoding(encoding) ? Buffer.from(code, encoding) : `\ufeff${code}`;
    return expectWay(source("accent.java", bytes), FUNCTION);
  });

  test("a program in a package", () => {
    const code = `package ioi; class Main { ${SOLVE}
      public static void main(String[] args) {
        java.util.Scanner in = new java.util.Scanner(System.in);
        int[] s = new int[in.nextInt()], t = new int[s.length];
        for (int i = 0; i < s.length; i++) { s[i] = in.nextInt(); t[i] = in.nextInt(); }
        System.out.println(least(s, t, 0, 1));
      } }`;
    return expectWay(source("Main.java", code), MAIN);
  });
});
