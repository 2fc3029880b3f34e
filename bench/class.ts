// The grader: one method in each language beside C++, and a class of four right C++ solutions beside a
// shell loop that builds each and runs it on tests that are there already.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FOLDER, processMedians, RAILROAD, run, scratchFile } from "./measure.js";
import { ms, printHead, printRow, within } from "./print.js";

const LOOP = `for file in "$1"/*.cpp; do
  \${CXX:-c++} -O2 -o "$2/solution" "$file" || exit 1
  for input in "$2"/*/*.in; do
    read -r answer < "\${input%.in}.ans"
    [ "$("$2/solution" < "$input")" = "$answer" ] || exit 1
  done
done`;

const cppSolution = (): string =>
  readFileSync("bench/baseline.cpp", "utf8").replace('fopen(argv[1], "r")', "stdin");

export function benchLanguages(): void {
  printHead("One right solution", "Language", "`railroad grade`", "Ratio to C++");
  const solutions: [string, string, number][] = [
    ["C++", scratchFile("right.cpp", cppSolution()), 1],
    ["Java", "bench/solutions/railroad.java", 2],
    ["JavaScript", "bench/solutions/railroad.mjs", 2],
    // Its large tests take most of its time.
    ["Python", "bench/solutions/railroad.py", Infinity],
  ];
  const commands = solutions.map(([, file]) => [...RAILROAD, "grade", "--time-limit", "5", file]);
  const times = processMedians(commands, 3, 0);
  for (const [at, [language, , limit]] of solutions.entries())
    printRow(language, ms(times[at]), within(limit, times[at] / times[0], "x"));
}

export function benchClass(): void {
  printHead("A class of four", "Shell loop", "`railroad grade`", "Ratio");
  const [students, suite] = ["class", "suite"].map((name) => join(FOLDER, name));
  mkdirSync(students, { recursive: true });
  for (const name of "abcd") writeFileSync(join(students, `${name}.cpp`), cppSolution());
  rmSync(suite, { recursive: true, force: true });
  run([...RAILROAD, "generate", "--suite", suite]);
  const [loop, ours] = processMedians(
    [
      ["sh", "-c", LOOP, "sh", students, suite],
      [...RAILROAD, "grade", students],
    ],
    1,
    0,
  );
  printRow(ms(loop), ms(ours), within(2.1, ours / loop, "x"));
}
