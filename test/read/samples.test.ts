// Planners' sheets with their habits. "ask, then 310" is a question whose first answer gives 310.

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { expect, test } from "vitest";
import { plan_roller_coaster, scheduleFlowShop, sequenceJobs } from "../../src/index.js";
import { read, refusal } from "../harness.js";

const COMMANDS = {
  plan: ["coaster", plan_roller_coaster],
  sequence: ["changeover", (needs, leaves) => sequenceJobs(needs, leaves, { start: 20 }).total],
  flowshop: ["flowshop", (first, second) => scheduleFlowShop(first, second).makespan],
};
const FLAGS = { start: { type: "string" }, rows: { type: "string" }, visible: { type: "boolean" } };

const [, ...rows] = readFileSync("test/samples/sheets/expected.tsv", "utf8").split(/\r?\n/).filter(Boolean);

test.each(rows.map((row) => row.split("\t")))("%s with %s: %s", async (file, words, expected, says) => {
  const [command, ...args] = words.split(" ");
  const [model, solve] = COMMANDS[command];
  const bytes = readFileSync(`test/samples/sheets/${file}`);
  let { values: options } = parseArgs({ args, options: FLAGS });
  if (expected.startsWith("ask")) {
    expect(await refusal(bytes, model, options)).toMatch(new RegExp(`^(?!no refusal|.*damaged).*(${says})`, "is"));
    if (expected === "ask") return;
    options = (await read(bytes, model, options).catch((error) => error)).advice.answers[0].options;
  }
  const { jobs, names, notes } = await read(bytes, model, options);
  expect(solve(jobs.first, jobs.second)).toBe(Number(expected.replace("ask, then", "")));
  if (!expected.startsWith("ask")) expect(notes + JSON.stringify([names, jobs.clock])).toMatch(new RegExp(says, "i"));
});
