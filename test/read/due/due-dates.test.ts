import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DUE_RULES } from "../../../src/read/due/cells.js";
import { momentText } from "../../../src/read/moment.js";
import { serialOfText } from "../../../src/values/dates.js";
import { expectRefusal, railroad, read, refusal } from "../../harness.js";
import { workbook } from "../workbook/making.js";

const OPTIONS = { columns: ["2", "3"], due: ["Due"], at: "2026-12-30 05:00", rows: "2-" };
const listOf = (cells) => `Job;M1;M2;Due\n${cells.map((cell, at) => `J${at};10;20;${cell}`).join("\n")}`;

async function dues(content, more) {
  const { jobs } = await read(content, "flowshop", { ...OPTIONS, ...more });
  return jobs.due.dues.map(({ moment, kind }) => (moment < Infinity ? momentText(moment).slice(2) : kind)).join(" ");
}

const WORDS = { undated: ["tbd", "On call", "unused"], urgent: ["hemen", "mon"] };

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
  "A word of yours": [[["TBD", "on  CALL", "Hemen", "Mon"], "never never urgent urgent"]],
  "Another calendar": [[["1970-01-01", "2099-12-30"], "never 99-12-31T00:00"]],
  "A weekday": [
    [
      ["Mon", "Thursday", "Sun", "Fri 14:00", "7:45 Sat"],
      "26-12-29T00:00 27-01-01T00:00 27-01-04T00:00 27-01-01T14:00 27-01-02T07:45",
    ],
    [["Ma", "Do", "Vr", "2027-01-20"], "26-12-29T00:00 27-01-01T00:00 27-01-02T00:00 27-01-21T00:00"],
    [["木曜日", "金"], "27-01-01T00:00 27-01-02T00:00"],
  ],
  "A week": [
    [
      ["W53", "Wk 1", "KW 02", "S3", "v.52", "2. KW"],
      "27-01-04T00:00 27-01-11T00:00 27-01-18T00:00 27-01-25T00:00 26-12-28T00:00 27-01-18T00:00",
    ],
    [
      ["2027-W01", "KW 1/2028", "KW 1/28", "第2周", "неделя 2"],
      "27-01-11T00:00 28-01-10T00:00 28-01-10T00:00 27-01-18T00:00 27-01-18T00:00",
    ],
  ],
  "A window": [
    [
      ["2027-01-04 07:00-09:00", "7:00-9:00", "7-9am", "4 Jan 22:00 – 02:00", "04.01.2027 7:00 bis 9:00 Uhr"],
      "27-01-04T09:00 26-12-30T09:00 26-12-30T09:00 27-01-05T02:00 27-01-04T09:00",
    ],
    [
      ["2027/01/03 - 2027/01/05", "2027-01-03-2027-01-05", "3-5 Jan", "2027-01-03 07:00 to 2027-01-05 09:00"],
      "27-01-06T00:00 27-01-06T00:00 27-01-06T00:00 27-01-05T09:00",
    ],
    [
      ["Thu-Fri", "KW 1-2", "W1-W2", "2027年1月3日～2027年1月5日", "2027-01-04 07:00:00-09:00:00"],
      "27-01-02T00:00 27-01-18T00:00 27-01-18T00:00 27-01-06T00:00 27-01-04T09:00",
    ],
  ],
  "A serial number": [[["46391", "46391,5"], "27-01-05T00:00 27-01-04T12:00"]],
  "A date": [
    [
      ["2027-01-04 13:00", "2027-01-04T00:00:00+01:00", "2027-01-04", "4 Jan 2027 1:30 pm"],
      "27-01-04T13:00 27-01-04T00:00 27-01-05T00:00 27-01-04T13:30",
    ],
    [["2027-01-04 00:00:00", "2027-01-05T00:00:00.000Z"], "27-01-05T00:00 27-01-06T00:00"],
    [["2027-01-04 00:00", "2027-01-04 00:00", "2027-01-04 09:00"], "27-01-05T00:00 27-01-05T00:00 27-01-04T09:00"],
    [
      ["2027-01-04T07:00-09:00", "2027-01-04 07:00:00-0500", "2027-01-04 07:00 UTC+1", "2027-01-04 7 am CET"],
      "27-01-04T07:00 ".repeat(4).trim(),
    ],
    [["28 Dec", "4 Jan", "20270106", "31.12."], "26-12-29T00:00 27-01-05T00:00 27-01-07T00:00 27-01-01T00:00"],
    [["29.12", "04.01"], "26-12-30T00:00 27-01-05T00:00"],
    [["01/04/2027", "01/13/2027"], "27-01-05T00:00 27-01-14T00:00"],
  ],
};

test.each(DUE_RULES.map(({ name }) => name))("the rule %j is in the docs, and reads its cells", async (name) => {
  expect(readFileSync("docs/due-dates.md", "utf8")).toContain(`**${name}**`);
  for (const [cells, expected] of CASES[name])
    expect(await dues(listOf(cells), name === "A word of yours" ? WORDS : {})).toBe(expected);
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
  [["TBD", "Q3"], 'line 3, column "Due": found "Q3"; expected'],
  ...[
    "KW 54",
    "12 s",
    "2 weeks",
    "07:45+1",
    "07:45 tomorrow",
    "2027-01-04 9:00-5:00",
    "2027-01-04 07:00 Sat",
    "4 Jan - TBD",
  ].map((cell) => [[cell], "expected a due date"]),
  ...["19/03/2569", "1404/12/18", "2 Mar 2570 13:00", "1447-09-12 - 1447-09-14"].map((cell) => [[cell], "Buddhist"]),
  [["2027-W53"], "no such week"],
  [["so"], "more than one weekday"],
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
    withoutDue: 58,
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

test("a soft priority is offered where it may help, and needs its two columns", () => {
  const offer = "add --priority Rush --soft-priority.";
  expect(run(ALL).stderr).toContain(`column "Rush" is not considered. To let it decide who is late, ${offer}`);
  expect(run("--duration Hold --at 2027-01-04").stderr).toContain("add --due Due --priority Rush --soft-priority");
  expect(run(`${ALL} --skip C`).stderr).not.toContain("--soft-priority");
  expect(run(`${ALL} --priority Rush`).stderr).toContain("only decide who is late, add --soft-priority.");
  expect(run(`${ALL} --priority Rush --skip A --skip D`).stderr).not.toContain("--soft-priority");
  expect(run(`${ALL} --priority Rush --soft-priority`).stdout).toContain(
    'Late by priority: 0 of 1 in "yes" and 2 of 3 in "none".',
  );
  expectRefusal(run(`${ALL} --soft-priority`), "Give --priority too");
});

test.each([
  ["Priorität", true],
  ["Is rush?", true],
  ["優先度", true],
  ["Top temp", false],
  ["Express courier account", false],
])("beside due dates, a column %j is an unused priority: %s", async (title, isOne) => {
  const { notes } = await read(`Job;M1;M2;Due;${title}\nA;1;2;;1\nB;1;2;2027-01-04;0`, "flowshop", OPTIONS);
  expect(notes.includes("is not considered")).toBe(isOne);
});

test("unknown words are one question, whose answers add up", async () => {
  const list = listOf(["on call", "2027-01-04", "Hemen", "ON CALL", "?"]);
  expect(await refusal(list, "flowshop", OPTIONS)).toMatch(
    /found "on call".*\n.*"Hemen", "\?"\.\n.*--undated "on call"\n.*--urgent "on call"\n.*--except "Due=on call"\n.*--undated Hemen/,
  );
  let options = OPTIONS;
  for (const choice of [0, 1, 2])
    options = {
      ...options,
      ...(await read(list, "flowshop", options).catch((error) => error)).advice.answers[choice].options,
    };
  expect(await dues(list, options)).toBe("never 27-01-05T00:00 urgent never");
  expect(await refusal(list, "flowshop", { ...options, urgent: ["On Call"] })).toContain("as no date and as urgent");
});

test("from a start on the weekend, a weekday is the next such day", async () => {
  expect(await dues(listOf(["Fri", "Sat", "Sun", "Mon"]), { at: "2027-01-02 22:00" })).toBe(
    "27-01-09T00:00 27-01-03T00:00 27-01-04T00:00 27-01-05T00:00",
  );
});

test.each([
  [["Fri", "W2"], "to run from Fri 1 Jan 2027 to Sun 17 Jan 2027"],
  [["2027-01-04T07:00Z"], "time zones"],
  [["26-Mar-12", "26-Mar-13", "2027-01-04"], "over a year from the start"],
  [["1900-01-01", ""], "taken as empty"],
  [["2099-12-31", "2027-01-04 07:00-09:00", ""], /^$/],
])("%j has the note %s", async (cells, note) => {
  expect((await read(listOf(cells), "flowshop", { ...OPTIONS, unit: "min" })).notes).toMatch(note);
});

test.each([
  ["Hold", {}, 60, "taken as minutes. To take them as hours, add --unit h."],
  ["Hold", { unit: "min" }, 60, /^$/],
  ["Std time (min)", {}, 60, /^$/],
  ["Ore ciclo", { unit: "min" }, 60, /^$/],
  ...["Ore ciclo", "Haltestunden", "Počet hodin", "hrs in oven", "保温小时数"].map((title) => [
    title,
    {},
    3600,
    "taken as hours",
  ]),
])("durations under %j with %j count %d seconds", async (title, more, seconds, note) => {
  const options = { columns: ["2"], duration: ["3"], ...more };
  const { jobs, notes } = await read(`Job;Temp;${title}\nA;100;2\nB;200;3`, "changeover", options);
  expect([jobs.durations.unit?.seconds ?? 60, notes]).toEqual([seconds, expect.stringMatching(note)]);
});

test("a note offers --duration with the speeds that it needs", async () => {
  const notesWith = async (options) => (await read("Job,Temp,Hold\nA,100,2\nB,200,3", "changeover", options)).notes;
  expect(await notesWith({})).toContain("add --duration Hold, and give --up-speed and --down-speed.");
  expect(await notesWith({ upSpeed: ["3"], down: "0" })).toContain("add --duration Hold.");
});

test.each(["machineno", "Ofennr", "Maschinennummer", "ovenid"])("a column %j names machines", async (title) => {
  expect((await read(`batch,temp_c,${title}\nA,120,F1\nB,220,F2\nC,320,F1`, "changeover")).notes).toContain("--only");
});
