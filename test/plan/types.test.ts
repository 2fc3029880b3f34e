import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { FOLDER, scratch } from "../harness.js";

const PROGRAM = `
import { type FlowShopOptions, type SequenceOptions, scheduleFlowShop, sequenceJobs } from ${JSON.stringify(resolve("dist/index.js"))};

const oven: SequenceOptions = { start: 0, durations: [1], due: [2] };
const line: FlowShopOptions = { due: [2] };
export const beforehand: (Int32Array | Float64Array | undefined)[] = [
  sequenceJobs([1], [1], oven).late,
  sequenceJobs([1], [1], oven).starts,
  scheduleFlowShop([1], [1], line).late,
];
export const inPlace: (Int32Array | Float64Array)[] = [
  sequenceJobs([1], [1], { start: 0, durations: [1], due: [2] }).late,
  sequenceJobs([1], [1], { cycle: true, durations: [1] }).starts,
  scheduleFlowShop([1], [1], { due: [2] }).late,
];
// @ts-expect-error: without due dates, there may be none.
export const late: Int32Array = scheduleFlowShop([1], [1]).late;
// @ts-expect-error: a cycle takes no due dates.
sequenceJobs([1], [1], { cycle: true, durations: [1], due: [2] });
`;

test("a result is typed by its options, also where those were built beforehand", () => {
  const flags = ["--noEmit", "--strict", "--module", "nodenext", scratch("program.mts", PROGRAM)];
  const tsc = resolve("node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags], { cwd: FOLDER, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
