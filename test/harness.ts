// What the tests share: the built command, scratch files, and the reader without the command.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect } from "vitest";
import { withAdvice } from "../src/cli/advice.js";
import { planJobs } from "../src/plan/from-jobs.js";
import { rowAt } from "../src/read/grid/grid.js";
import { nameOf } from "../src/read/jobs/jobs.js";
import { readJobs } from "../src/read/read.js";
import { memorySource } from "../src/read/source.js";
import { reportOf } from "../src/report/describe.js";

export const COMMAND = resolve("dist/cli/railroad.cjs");
export const EXAMPLE = "examples/coaster.txt";

export const FOLDER = mkdtempSync(join(tmpdir(), "railroad-test-"));
afterAll(() => rmSync(FOLDER, { recursive: true, force: true }));

export function scratch(name, content) {
  if (content !== undefined) writeFileSync(join(FOLDER, name), content);
  return join(FOLDER, name);
}

export function railroad(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Exit 2, no result, and one message that holds each of the words. */
export function expectRefusal({ status, stdout, stderr }, ...words) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^railroad: .{1,400}\n(( {2}.*\n)+(.*--.*\n)?)?$/);
  for (const word of words) expect(stderr).toContain(word);
}

export async function read(content, model, options = {}) {
  const jobs = await readJobs(memorySource(Buffer.from(content)), model, options);
  const pairs = [...jobs.first].map((first, job) => [first, jobs.second[job]]);
  const names = pairs.map((_, job) => nameOf(jobs, job));
  const notes = (jobs.notes ?? []).map((note) => withAdvice(note.text, note).join("\n")).join("\n");
  return { jobs, pairs, names, notes };
}

export const reportFor = (model, jobs, options = {}) => reportOf(planJobs(model, jobs, options, String));

/** The refusal, as the command words it. */
export async function refusal(content, model, options) {
  const result = await read(content, model, options).catch((error) => error);
  if (result.pairs) return `no refusal, but ${JSON.stringify(result.pairs)}`;
  return withAdvice(result.message, result.advice ?? {}).join("\n");
}

/** The cells of each job's row. */
export function rowsOf({ sheet: { table } }) {
  return Array.from(table.jobs, (row) => rowAt(table.grid, row));
}

/** Whether tests that need a program must be skipped. In CI they never are. */
export function isMissing(program, isFound) {
  if (isFound || process.env.CI) return false;
  console.warn(`No ${program} was found, so the tests that need it are skipped.`);
  return true;
}

export const isInstalled = (program) => spawnSync(program, ["--version"]).status === 0;

/** Windows lets only some accounts make links. */
export const MAY_LINK = (() => {
  try {
    symlinkSync(FOLDER, scratch("may-link"));
    rmSync(scratch("may-link"));
    return true;
  } catch {
    return !isMissing("right to make links", false);
  }
})();
