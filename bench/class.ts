// A class of four right C++ solutions, beside a shell loop that builds each and runs it on tests that are there already.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FOLDER, processMedians, RAILROAD, run } from "./measure.js";
import { ms, printHead, printRow, within } from "./print.js";

const LOOP = `for file in "$1"/*.cpp; do
  \${CXX:-c++} -O2 -o "$2/solution" "$file" || exit 1
  for input in "$2"/*/*.in; do
    read -r answer < "\${input%.in}.ans"
    [ "$("$2/solution" < "$input")" = "$answer" ] || exit 1
  done
done`;

export function benchClass(): void {
  printHead("A class of four", "Shell loop", "`railroad grade`", "Ratio");
  const [students, suite] = ["class", "suite"].map((name) => join(FOLDER, name));
  mkdirSync(students, { recursive: true });
  const solution = readFileSync("bench/baseline.cpp", "utf8").replace(
    'fopen(argv[1], "r")',
    "stdin",
  );
  for (const name of "abcd") writeFileSync(join(students, `${name}.cpp`), solution);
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
