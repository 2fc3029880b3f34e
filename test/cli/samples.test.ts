import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectRefusal, railroad } from "../harness.js";

const REFUSALS = {
  "cut-short.txt": ["declares 9 sections, but 6 rows follow"],
  "cut-short-judge-header.txt": ["line 1 reads as a count of 9", "6 rows follow", "--no-count"],
  "extra-numbers.csv": ["3  cut", "4  weld", "--columns"],
  "three-machines.csv": ["found 3 machines", "only lines of two machines"],
  "empty-cell.csv": ['line 5, column "M2": the cell is empty'],
};

const [, ...rows] = readFileSync("test/samples/files/expected.tsv", "utf8").trim().split(/\r?\n/);

test.each(rows.map((row) => row.split("\t")))("%s with %s: %s", (file, words, expected) => {
  const result = railroad([...words.split(" "), `test/samples/files/${file}`, "--format", "json"]);
  if (expected.startsWith("refused")) return expectRefusal(result, ...REFUSALS[file]);
  const { total, makespan } = JSON.parse(result.stdout);
  expect(total ?? makespan).toBe(Number(expected));
});
