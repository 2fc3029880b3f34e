// Questions in a real terminal, which util-linux's `script` provides.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMAND, isMissing, scratch } from "../harness.js";

const FILE = scratch("rolls.csv", "Roll,Grade,Web (mm)\nA,80,1450\nB,90,1200\nC,120,1800\nWeek 21,290,4450\n");

/** Types each answer at the next prompt. */
async function converse(flags, answers, CI = "", file = FILE) {
  const line = `"${process.execPath}" "${COMMAND}" sequence "${file}" ${file === FILE ? "--cycle" : ""} ${flags}`;
  const child = spawn("script", ["-qec", line, "/dev/null"], { env: { ...process.env, CI } });
  let screen = "";
  child.stdout.on("data", (text) => {
    screen += text;
    if (/Type [^\n]*: $/.test(screen)) child.stdin.write(answers.shift());
  });
  const [status] = await once(child, "close");
  return { status, screen: screen.replaceAll("\r", "") };
}

const hasScript = /util-linux/.test(spawnSync("script", ["--version"]).stdout);
describe.skipIf(isMissing("script", hasScript))("in a terminal", () => {
  test("it takes each answer, carries on, and prints the flags for next time", async () => {
    const { status, screen } = await converse("", ["1\n", "9\n", "3\n"]);
    expect(screen).toMatch(/1 {2}Leave it out.*3 {2}Web \(mm\) {2}1450, 1200, 1800.*not in the list/s);
    expect(screen).toMatch(/next time, add --rows 2-4 --columns 3\n.*Total changeover cost: 1,200/s);
    expect(status).toBe(0);
  });

  test("it takes an order of priorities by number, and gives it back by name", async () => {
    const file = scratch("colours.csv", "Job,Temp,Tag\nA,1,green\nB,2,red\nC,3,amber\n");
    const { screen } = await converse("--start 0 --priority Tag", ["2,3\n", "2,3,1\n"], "", file);
    expect(screen).toMatch(
      /1 {2}green.*not in the list.*add --priority-order "red,amber,green".*red\n.*amber\n.*green\n/s,
    );
  });

  test("Ctrl-C leaves nothing behind", async () => {
    const { status } = await converse(`-o "${scratch("never.csv")}"`, ["\x03"]);
    expect([status, existsSync(scratch("never.csv"))]).toEqual([130, false]);
  });

  test.each([
    ["--no-input", ""],
    ["", "true"],
  ])("it only prints the question with %j, or where CI is %j", async (flags, CI) => {
    expect(await converse(flags, [], CI)).toEqual({ status: 2, screen: expect.stringContaining("add --rows 2-4") });
  });
});
