// The WebAssembly build against the proof and against the JavaScript build.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FAMILY_NAMES, generate } from "../../../src/judge/families.js";
import { lowerBound } from "../../../src/proof/lower-bound.js";
import { memorySource } from "../../../src/read/source.js";
import { startCompiled } from "../../../src/read/task/compiled.js";
import { scanTask } from "../../../src/read/task/scanner.js";
import { writeTask } from "../../../src/write/task.js";
import { COMMAND, expectRefusal, scratch } from "../../harness.js";

const CODE = readFileSync("dist/cli/engine.wasm");
const compiledFor = (count) => startCompiled(CODE, count);

/** All that a scan found, as plain values. */
function findings(text, build) {
  const { sections, compiled: _, bytes, ...rest } = scanTask(memorySource(Buffer.from(text)), build);
  return { ...rest, states: sections?.states.join(), bytes: bytes && Buffer.from(bytes).toString() };
}
const expectSameScan = (text) => expect(findings(text, compiledFor)).toEqual(findings(text));

test.each(FAMILY_NAMES)("it meets the proof's bound on %s", (family) => {
  for (const n of [0, 1, 2, 7, 60, 1000, 40_000]) {
    const { s, t } = generate(family, n, n);
    expect(scanTask(memorySource(writeTask(s, t)), compiledFor).compiled.leastTrack()).toBe(lowerBound(s, t).total);
  }
});

test("totals past 32 bits are exact", () => {
  const { compiled } = scanTask(memorySource(Buffer.from(`9\n${"1 1000000000\n".repeat(9)}`)), compiledFor);
  expect(compiled.leastTrack()).toBe(8 * 999_999_999);
});

const ODD_NUMBERS = [
  ...["0", "1000000001", "4294967297", "9999999999", "18446744073709551617", "10000000000000001", "-1", "1.0", ""],
  ...[9, 15, 16, 17, 30, 31, 32, 33].map((zeros) => `${"0".repeat(zeros)}7`),
];

test("both builds scan numbers of every length and size alike", () => {
  const numbers = [...ODD_NUMBERS, "1000000000", ...Array.from({ length: 9 }, (_, i) => "987654321".slice(i))];
  for (const limit of numbers) for (const exit of numbers) expectSameScan(`3\n5 6\n${limit} ${exit}\n7 8\n`);
});

test("rows past the count are counted, and written nowhere", () => {
  const text = `2\n${"5 6\n".repeat(100_000)}`;
  expect(findings(text, compiledFor)).toMatchObject({ kind: "wrong count", rows: 100_000 });
});

test("both builds find an odd line at each place around the buffer's end", () => {
  const rows = Array(3400).fill("123456789 987654321\n");
  for (let shift = 0; shift < 21; shift++) {
    for (const odd of [3274, 3275, 3276])
      expectSameScan(`3400${" ".repeat(shift)}\n${rows.with(odd, "12 x\n").join("")}`);
  }
});

test("both builds scan damaged files alike", () => {
  const speed = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 1e9 }));
  const rows = fc.array(fc.tuple(speed, fc.constant(" "), speed, fc.constantFrom("\n", "\r\n")), { size: "medium" });
  const damages = fc.array(fc.tuple(fc.nat(), fc.constantFrom(..."0 9\t-.,/:\n\r\0é°", "1 1\n", ...ODD_NUMBERS)), {
    maxLength: 2,
  });
  const property = fc.property(rows, damages, (lines, puts) => {
    let body = lines.flat().join("");
    for (const [where, put] of puts)
      body = body.slice(0, where % body.length) + put + body.slice((where % body.length) + 1);
    expectSameScan(`${lines.length}\n${body}`);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

/** Reports on descriptor 3 how many rows the module scanned, and whether it solved. */
const WATCHER = scratch(
  "watcher.cjs",
  `const { Instance } = WebAssembly;
  let rows = 0;
  WebAssembly.Instance = function (...args) {
    const wasm = new Instance(...args).exports;
    const scanPlainLines = (...args) => [wasm.scanPlainLines(...args), (rows += wasm.rowsTaken.value)][0];
    const leastDescent = (states) => (rows && require("fs").writeSync(3, "solved " + rows), wasm.leastDescent(states));
    return { exports: { ...wasm, scanPlainLines, leastDescent } };
  };`,
);

const N = 20_000;
const { s, t } = generate("near", N, 1);
const TEXT = Buffer.from(writeTask(s, t)).toString();
const ANSWER = `${lowerBound(s, t).total}\n`;
const FILE = scratch("large.txt", TEXT);
const node = (flags, args, input) =>
  spawnSync(process.execPath, [...flags, COMMAND, ...args], { input, encoding: "utf8", stdio: Array(4).fill("pipe") });

test.each([
  ["a file", [FILE], undefined],
  ["a pipe", [], TEXT],
  ["Windows line ends", [], TEXT.replaceAll("\n", "\r\n")],
])("the command scans and solves %s in WebAssembly", (_, args, input) => {
  expect(node(["--require", WATCHER], args, input).output.slice(1)).toEqual([ANSWER, "", `solved ${N}`]);
});

test("a small input does not start the module", () => {
  expect(node(["--require", WATCHER], ["examples/coaster.txt"]).output.slice(1)).toEqual(["3\n", "", ""]);
});

const WITHOUT = ["--require", scratch("without.cjs", "delete globalThis.WebAssembly;")];

test("without WebAssembly, the answer is the same and nothing is said", () => {
  expect(node(WITHOUT, [FILE])).toMatchObject({ status: 0, stdout: ANSWER, stderr: "" });
});

test.runIf(process.platform === "linux")("so it is without the address space", () => {
  const words = ["-c", 'ulimit -v 4000000 && exec "$@"', "sh", process.execPath, COMMAND, FILE];
  expect(spawnSync("sh", words, { encoding: "utf8" })).toMatchObject({ status: 0, stdout: ANSWER, stderr: "" });
});

test.each([
  ["twenty digits", TEXT.split("\n").with(9000, "18446744073709551617 5").join("\n"), "line 9001"],
  ["rows past the count", `${TEXT}1 1\n`, "20,001 rows follow"],
  ["a short file", TEXT.slice(0, TEXT.indexOf("\n", 100_000)), "cut short"],
  ["an odd line", TEXT.split("\n").with(N, "5 x").join("\n"), `line ${N + 1}`],
])("%s gets the same message from both builds", (_, input, words) => {
  const result = node([], [], input);
  expectRefusal(result, words);
  expect(node(WITHOUT, [], input).stderr).toBe(result.stderr);
});
