import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { momentText } from "../../../src/read/moment.js";
import { DUE_RULES } from "../../../src/read/priorities/due-cells.js";
import { serialOfText } from "../../../src/values/dates.js";
import { expectRefusal, railroad, read, refusal } from "../../harness.js";
import { workbook } from "../workbook/making.js";

const OPTIONS = { columns: ["2", "3"], due: ["Due"], at: "2026-12-30 05:00", rows: "2-" };
const listOf = (cells) => `Job;M1;M2;Due\n${cells.map((cell, at) => `J${at};10;20;${cell}`).join("\n")}`;

async function dues(content, more) {
  const { jobs } = await read(content, "flowshop", { ...OPTIONS, ...more });
  return jobs.due.dues.map(({ moment, kind }) => (moment < Infinity ? momentText(moment).slice(2) : kind)).join(" ");
}

/** By the rule that each case needs. */
const CASES = {
  "No date": [
    [
      ["", "-", "0", "1970-01-01", "01.01.1753", "9999-12-31 23:59", "0000-00-00", "1/0/1900", "2958465"],
      "never ".repeat(9).trim(),
    ],
  ],
  Urgent: [[["ASAP", "sofort!", "2027-01-04"], "urgent urgent 27-01-05T00:00"]],
  "A time alone": [
    [
      ["6:30", "01:00", "0:59", "2 pm", "6h30", "24:00"],
      "26-12-30T06:30 26-12-30T01:00 26-12-31T00:59 26-12-30T14:00 26-12-30T06:30 26-12-31T00:00",
    ],
  ],
  "A serial number": [[["46391", "46391,5"], "27-01-05T00:00 27-01-04T12:00"]],
  "A date": [
    [
      ["2027-01-04 13:00", "2027-01-04T00:00:00+01:00", "2027-01-04", "4 Jan 2027 1:30 pm"],
      "27-01-04T13:00 27-01-04T00:00 27-01-05T00:00 27-01-04T13:30",
    ],
    [["2027-01-04 00:00:00", "2027-01-05T00:00:00.000Z"], "27-01-05T00:00 27-01-06T00:00"],
    [["28 Dec", "4 Jan", "20270106", "31.12."], "26-12-29T00:00 27-01-05T00:00 27-01-07T00:00 27-01-01T00:00"],
    [["29.12", "04.01"], "26-12-30T00:00 27-01-05T00:00"],
    [["01/04/2027", "01/13/2027"], "27-01-05T00:00 27-01-14T00:00"],
  ],
};

test.each(DUE_RULES.map(({ name }) => name))("the rule %j is in the docs, and reads its cells", async (name) => {
  expect(readFileSync("docs/due-dates.md", "utf8")).toContain(`**${name}**`);
  for (const [cells, expected] of CASES[name]) expect(await dues(listOf(cells))).toBe(expected);
});

test("a workbook's midnight is a time where other cells have times, and its day 0 is no date", async () => {
  const cell = (text, format = "yyyy-mm-dd hh:mm") => ({ value: text && serialOfText(text), format });
  const cells = [
    cell("2027-01-04T13:00"),
    cell("2027-01-04"),
    cell("2027-01-04", "d mmm"),
    cell(0),
    { value: 0.25, format: "h:mm" },
  ];
  const bytes = workbook({ Jobs: [["Job", "M1", "M2", "Due"], ...cells.map((each, at) => [`J${at}`, 1, 2, each])] });
  expect(await dues(bytes)).toBe("27-01-04T13:00 27-01-04T00:00 27-01-05T00:00 never 26-12-30T06:00");
});

test("a job that is left out settles a doubt, and its bad cell stops nothing", async () => {
  expect(await dues(listOf(["01/04/2027 00:00", "13/04/2027 09:00", "TBD"]), { skip: ["J1", "J2"] })).toBe(
    "27-04-01T00:00",
  );
});

test.each([
  [["2027-01-04", "Mon"], 'line 3, column "Due": found "Mon"'],
  [["KW 12"], 'found "KW 12"'],
  [["3"], 'found "3"'],
  [["6 h"], 'found "6 h"'],
  [["100234"], 'found "100234"'],
  [["2027-01-04 25:00"], "expected a due date"],
  [["2027-02-30"], "expected a due date"],
  [["6.30", "7.15"], "may be a day, a time or a number"],
  [["1.5", "2.1"], "may be a day, a time or a number"],
  [["03/04/2027"], "more than one way"],
  [["03/04", "05/04"], "more than one way"],
])("%j is refused", async (cells, message) => {
  expect(await refusal(listOf(cells), "flowshop", OPTIONS)).toContain(message);
});

const LIST = "Job,Temp,Hold,Rush,Due\nA,100,60,,9:00\nB,300,60,,ASAP\nC,200,60,yes,20:00\nD,250,60,,5:00";
const run = (flags) =>
  railroad(`sequence --start 20 --up-speed 10 --down-speed 5 ${flags}`.split(" "), { input: LIST });
const ALL = "--duration Hold --due Due --at 2027-01-04T06:00";

test("the result names the late jobs, beside rush jobs, and calls no unproved order exact", () => {
  const { stdout, stderr } = run(`${ALL} --priority Rush`);
  expect(stderr).toContain("from Mon 4 Jan 05:00 to Mon 4 Jan 20:00");
  expect(stdout).toMatch(
    /1 +C .*4 Jan 20:00\n.*2 +B .*urgent\n.*3 +D .*4 Jan 05:00 +4 h 38 min, overdue\n.*4 +A .*4 Jan 09:00 +2 h 8 min\n/,
  );
  expect(stdout).toMatch(
    /2 of 4 jobs are late: "D" by 4 h 38 min and "A" by 2 h 8 min.\n1 job was overdue.*\nThis is the best order that was found/,
  );
  expect(JSON.parse(run(`${ALL} --priority Rush --format json`).stdout)).toMatchObject({
    total: 68,
    late: [2, 3],
    withoutDue: 68,
  });
  expect(run(`${ALL} --priority Rush --format csv`).stdout).toMatch(
    /late_by,finishes_late\n.*,,\n.*,,\n.*,4:38:00,late\n/,
  );
  expect(run(`${ALL} --format svg`).stdout).toMatch(/that was found.*D \(late\)/s);
});

test("an order is called the best only where that is proved", () => {
  expect(run(`${ALL} --skip B --skip D`).stdout).toMatch(
    /due dates cost nothing.\n.*\nNo job is late.\nNo order is better./,
  );
});

test("what --due needs is asked for at once, and the notes offer it", () => {
  expectRefusal(run("--due Due"), "Give --duration and --at");
  expectRefusal(railroad(["sequence", "--cycle", ...ALL.split(" ")], { input: LIST }), "takes no due dates");
  expect(run("--priority Rush").stderr).toContain("add --due Due --duration Hold, and give --at.");
  expect(run("--priority Due --skip B --duration 3 --at 2027-01-04").stderr).toContain(
    "add --due Due in place of --priority.",
  );
  expect(run(ALL).stderr).not.toContain("--due");
});
