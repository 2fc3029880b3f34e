import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { cellText } from "../../src/values/cell.js";
import { expectRefusal, railroad, read, rowsOf, scratch } from "../harness.js";

const OVEN = "Batch,Start °C,End °C,Hold (h)\nB,200,170,0.5\nA,110,110,1.5\n";
const SPEEDS = "sequence --start 20 --end 20 --up-speed 3 --down-speed 0.5 --down-speed 2@50";
const LINE = "Part,Qty,Setup 1,Cut,Setup 2,Weld,Due\nA,10,5,2,40,1,2026-04-01\nB,2,1,4,3,15,2026-04-02\n";
const run = (line, input, ...more) => railroad([...line.split(" "), ...more], { input });
const json = (...args) => JSON.parse(run(...args, "--format", "json").stdout);

test("an oven's timetable counts each duration in its own unit, and the closing changeover", () => {
  expect(json(`${SPEEDS} --duration Hold`, OVEN, "--at", "2026-03-02 23:00")).toMatchObject({
    total: 180,
    names: ["B", "A"],
    starts: [60, 120],
    finishes: [90, 210],
    elapsed: 300,
    startsAt: ["2026-03-03T00:00:00", "2026-03-03T01:00:00"],
    finishesAt: ["2026-03-03T00:30:00", "2026-03-03T02:30:00"],
  });
});

test("clock times are the same in every zone, across a change of daylight saving", () => {
  const args = [...`${SPEEDS} --duration 4 --at`.split(" "), "2026-03-29 00:30"];
  const [utc, madrid] = ["UTC", "Europe/Madrid"].map(
    (TZ) => railroad(args, { input: OVEN, env: { ...process.env, TZ } }).stdout,
  );
  expect(madrid).toBe(utc);
  expect(utc).toMatch(/\nSun 29 Mar\n.*\n.* 02:30 /);
});

test("a workbook has real date cells, to the right of the other columns", async () => {
  run(`${SPEEDS} --duration Hold --at 2026-03-02T06:00 -o`, OVEN, scratch("shift.xlsx"));
  const { jobs } = await read(readFileSync(scratch("shift.xlsx")), "changeover");
  expect(jobs.sheet.table.heading.titles.slice(4).join()).toBe(
    "step,changeover_from,changeover_direction,changeover_cost,closing_cost,changeover_begins,job_start,job_finish,changeover_begins_at,starts_at,finishes_at",
  );
  const start = rowsOf(jobs)[0].at(-2);
  expect([start.format, cellText(start)]).toEqual(["ddd d mmm hh:mm", "2026-03-02 07:00:00"]);
});

test("on paper, a workbook has the user's title, rounded numbers, and no column that is for programs", () => {
  const input = "R&D <oven>,,\nBatch,Temp,Hold\nA,40,5\n";
  const xmlOf = (flags) => {
    run(`sequence --start 20 --up-speed 3 --down 0 ${flags}-o`, input, scratch("paper.xlsx"));
    return Object.values(unzipSync(readFileSync(scratch("paper.xlsx"))))
      .map((part) => strFromU8(part))
      .join();
  };
  expect(xmlOf("")).toMatch(/^(?=.*R&amp;&amp;D &lt;oven&gt;)(?=.*formatCode="0.00")(?=.*6.666666666666667)/s);
  const hidden = xmlOf("--duration Hold --at 2026-03-02 ").match(/\d+(?=" width="\d+" hidden="1")/g);
  expect(hidden.join()).toBe("5,6,7,8,9,10");
});

test("a quantity multiplies the times but not the set-ups", () => {
  expect(json("flowshop --quantity Qty --setups 3,5 --at 2026-03-02T06:00", LINE)).toMatchObject({
    makespan: 83,
    names: ["A", "B"],
    starts: [20, 45],
    startsAt: ["2026-03-02T06:20:00", "2026-03-02T06:45:00"],
    finishesAt: ["2026-03-02T06:50:00", "2026-03-02T07:23:00"],
  });
});

test("columns that no flag names get advice, and due dates a note", () => {
  const advice = '--quantity Qty --setups "Setup 1,Setup 2"';
  expectRefusal(run("flowshop", LINE), "4  Cut");
  expect(run("flowshop --columns Cut,Weld", LINE).stderr).toMatch(
    new RegExp(`${advice}.*Due dates are not considered`, "s"),
  );
  expect(run("sequence --start 20", OVEN).stderr).toContain("add --duration 4");
});

test.each([
  ["sequence --cycle --up-speed 0 --down 1", OVEN, '--up-speed: found "0"; expected a speed from 0.000001'],
  ["sequence --cycle --up-speed 1", OVEN, "Add --down-speed or --down"],
  ["sequence --cycle --up-speed 1 --up 1 --down 1", OVEN, "--up-speed and --up are both given"],
  ["sequence --cycle --up 1 --down-speed 2@300", OVEN, "the lowest band's speed alone"],
  [`${SPEEDS} --down-speed 3@40`, OVEN, "the band from 40 comes after the one from 50"],
  [`${SPEEDS}${" --down-speed 3@60".repeat(31)}`, OVEN, "the limit is 32"],
  [`${SPEEDS} --at 2026-03-02`, OVEN, "Name that column with --duration"],
  [`${SPEEDS} --columns 3 --duration 2`, OVEN, "is in °C, so it is no duration"],
  ["flowshop --columns 4,6 --at 2026-02-30T06:00", LINE, "is no real date"],
  ["flowshop --columns 4,6 --at 2026-03-02T06:00Z", LINE, "with no zone"],
  ["flowshop --columns 4,6 --quantity Qty", LINE.replace("A,10", "A,-10"), 'found "-10"; expected a quantity from 0'],
  ["flowshop --columns 4,6 --setups 3", LINE, "expected two, one for each machine"],
  ["flowshop --setups 3,4", "M1 (h),M2 (h),S1,S2\n1,2,30,45\n", "has no unit"],
])("railroad %s is refused", (line, input, message) => {
  expectRefusal(run(line, input), message);
});
