import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RANKERS } from "../../../src/read/priorities/rankers.js";
import { expectRefusal, railroad, read, refusal, reportFor } from "../../harness.js";

const listOf = (cells, title = "Due") =>
  `Job\tTemp\t${title}\n${cells.map((cell, at) => `J${at}\t${100 + at}\t${cell}`).join("\n")}`;

/** The cells from first to last, or the question. */
async function ranked(cells, options = {}, title = "Due") {
  const args = [listOf(cells, title), "changeover", { columns: ["2"], priority: ["3"], ...options }];
  const { jobs } = await read(...args).catch((error) => error);
  if (!jobs) return refusal(...args);
  const { ranks } = jobs.priorities;
  return [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]).map((job) => cells[jobs.sheet.places?.[job] ?? job]);
}

/** For each way of ranking, columns as they should run. */
const RUNNING = {
  "Days with ASAP or no date": [
    "ASAP|2026-03-02|2026-03-03|1899-12-30",
    "sofort|16.03.2026|24.03.2026",
    "urgente|lunes|viernes",
    "🔴 Rush|2 Mar|01.01.1753",
    "2026-03-02|0000-00-00",
  ],
  "A rush flag": ["1|0", "1.0|0.0"],
  Dates: [
    "27.03.|02.04.|10.04.",
    "28 Mar|2 Apr|3rd April",
    "Mar 28|Apr 2",
    "30MAR2026|02APR2026",
    "3/28|4/2|4/13",
    "3月28日|4月2日",
    "28. März|2. Mai",
    "Mo 30.03.2026|Do 02.04.2026",
    "28 de marzo de 2026|2 de abril de 2026",
    "28 марта 2026 г.|2 апреля 2026 г.",
    "26年3月10日|26年4月1日",
    "2026/3/28(土)|2026/4/2(木)",
    "31/12/26|14/01/27",
    "2026-03-28 14:00|2026-04-02T06:00",
  ],
  Numbers: ["-1|2|10", "30 min|45 min|1 h|2 h", "0:45|1h 10m|2:00", "1.5|2.1|30"],
  Weekdays: [
    "mon|Tues|Weds|THURSDAY|Fri.",
    "Mo|Di|Do|So",
    "lun|mar|mié",
    "segunda|terça-feira|sex",
    "Пн|среда",
    "月|火曜|金曜日",
    "周一|星期三",
    "월|목",
  ],
  "A word and a number": [
    "KW 9|kw10|KW 12",
    "W9|W10",
    "#2|#10",
    "P1|P2|P40",
    "2026-W09|2026-W10",
    "9. KW|10. KW",
    "第9周|第10周",
  ],
  Letters: ["A|b|F"],
  Levels: [
    "🔴 High|🟡 Medium|🟢 Low",
    "Hoch ↑|(niedrig)",
    "Urgent|High|medium|Low|very low",
    "dringend|hoch|normal|niedrig",
    "H|M|L",
    "alta|media|baja",
    "高|中|低",
    "yes|no|",
    "x|-",
    "TRUE|FALSE",
  ],
};

describe.each(RANKERS.map((ranker) => [ranker.name, ranker]))("%s", (name, ranker) => {
  const title = name === "A rush flag" ? "Rush?" : "Due";
  test.each(RUNNING[name])("run as %s", async (text) => {
    expect(await ranked(text.split("|").reverse(), {}, title)).toEqual(text.split("|"));
  });

  test("have a row in the manual, and are not ranked without their rule", async () => {
    expect(readFileSync("docs/priorities.md", "utf8")).toContain(`| **${name}**`);
    const at = RANKERS.indexOf(ranker);
    RANKERS.splice(at, 1);
    const without = await ranked(RUNNING[name][0].split("|"), {}, title).finally(() => RANKERS.splice(at, 0, ranker));
    expect(without).toEqual(title === "Due" ? expect.stringContaining("order") : ["0", "1"]);
  });
});

test.each([
  ["High+|High|Low", {}, "Due", "different signs"],
  ["W52|W1|W51", {}, "Due", "next year"],
  ["52|1|51", {}, "KW", "next year"],
  ["Q4|Q1", {}, "Due", "next year"],
  ["M11|M2", {}, "Due", "next year"],
  ["D-3|D-1|D+1", {}, "Due", "count down"],
  ["J-3|J-1", {}, "Due", "count down"],
  ["27032026|2042026", {}, "Due", "may be days"],
  ["12302026|01052027", {}, "Due", "may be days"],
  ["30,03|02,04", { decimal: "," }, "Due", "may be days"],
  ["20.12.|05.01.", {}, "Due", "no year"],
  ["Mon|Fri", { at: "2026-03-04 06:00" }, "Due", "next week"],
  ["27.03|02.04", {}, "Rank", "as days, add --dates day-first"],
  ["26-03-10|26-04-01", {}, "Due", "Tue 10 Mar 2026, add --dates year-first"],
  ["26-04-01|26-05-01", {}, "Due", "--dates year-first"],
  ["3/4|4/3", {}, "Due", "--dates month-first"],
  ["5 kg|2 lb", {}, "Due", "different units"],
  ["2 h|90", {}, "Due", "different units"],
  ["45:30|1:02:10", {}, "Due", "minutes and seconds"],
  ["Critical|Rush|Low", {}, "Due", "several words"],
  ["3 stars|5 stars", {}, "Due", "1  3 stars"],
])("%s with %j under %s is a question", async (text, options, title, words) => {
  expect(await ranked(text.split("|"), options, title)).toContain(words);
});

test.each([
  ["27.03|02.04", { dates: "day-first" }],
  ["26-03-10|26-04-01", { dates: "year-first" }],
  ["Q1|Q2|Q3", {}],
  ["P-1|P-3", {}],
  ["02032026|27032026", {}],
  ["1,25|2,50", { decimal: "," }],
  ["Mon|Tue", { at: "2026-03-06 06:00" }],
  ["red|amber|green", { priorityOrder: ["3", "2", "1"] }],
])("%s with %j needs no question", async (text, options) => {
  expect(await ranked(text.split("|").reverse(), options)).toEqual(text.split("|"));
});

test("another column settles the order of a date only if it is written in the same way", async () => {
  const days = async (other) => {
    const text = `Job,Temp,Due,Ordered\nA,1,10.03.2026,${other}\nB,2,02.04.2026,${other}`;
    return (await read(text, "changeover", { priority: ["Due"] })).jobs.priorities.days[0];
  };
  expect([await days("01/25/2026"), await days("01.25.2026")]).toEqual([
    Date.UTC(2026, 2, 10) / 1e3,
    Date.UTC(2026, 9, 3) / 1e3,
  ]);
});

test("a note gives the order that was taken", async () => {
  const { notes } = await read(listOf(["Fri", "Mon"]), "changeover", { priority: ["Due"] });
  expect(notes).toContain('By column "Due", jobs run in the order "Mon", "Fri".');
});

test("a date shows its year where the plan or the due days span more than one", () => {
  const table = (due, at) =>
    railroad(["flowshop", "--priority", "Due", "--at", at], {
      input: `Job,M1,M2,Due\nA,60,60,2026-12-30\nB,5,5,${due}`,
    }).stdout;
  expect(table("2026-12-31", "2026-12-01")).not.toContain("2026");
  expect(table("2027-01-04", "2026-12-01")).toContain("4 Jan 2027");
  expect(table("2026-12-31", "2026-12-31 23:00")).toMatch(/Thu 31 Dec 2026.*Fri 1 Jan 2027/s);
});

describe("a list", () => {
  const list = (...cells) =>
    `Job;Temp;Due\n${cells.map((cell, at) => `${"ABC"[at]};${100 * (at + 1)};${cell}`).join("\n")}`;
  async function ordered(text, options, typed = {}) {
    const { jobs } = await read(text, "changeover", options);
    const report = reportFor("changeover", jobs, { start: "0", ...typed });
    return { report, names: Array.from(report.order, (_, step) => report.shown[1].at(step)).join("") };
  }

  test.each([
    [["2", "", "-1,5"], {}, "CAB"],
    [["14:00", "9:30", "11:00"], {}, "BCA"],
    [["2026-04-03", "2026/3/4 08:00", "2026年3月5日"], {}, "BCA"],
    [["3 Apr 2026", "Mar 4, 2026", "5-Mar-26"], {}, "BCA"],
    [["03/04/2026", "04/03/2026", "13/03/2026"], {}, "BCA"],
    [["03/04/2026", "04/03/2026", "03/13/2026"], {}, "ACB"],
    [["03.04.2026", "04.03.2026", ""], {}, "BAC"],
    [["04/03/2026", "03/04/2026", ""], { dates: "month-first" }, "BAC"],
    [["low", "", "High"], { priorityOrder: ["high", "Medium", "Low"] }, "CAB"],
    [["1", "2", "3"], { priorityOrder: ["3", "2", "1"] }, "CBA"],
    [["1", "2", "3"], { first: ["c", "line 3"] }, "CBA"],
    [["1", "2", "3"], { last: ["B", "A"] }, "CBA"],
    [["oops", "2", "1"], { skip: ["A"], last: ["C"] }, "BC"],
  ])("due %j with %j runs as %s", async (cells, options, names) => {
    expect(await ordered(list(...cells), { priority: ["Due"], ...options })).toMatchObject({ names });
  });

  test("with no names keeps its numbers when a job is left out", async () => {
    const { names } = await ordered("Temp\n100\n200\n300", { skip: ["1"], first: ["Job 3"] });
    expect(names).toBe("Job 3Job 2");
  });

  test.each([
    [["03/04/2026", "04/03/2026"], {}, "To read it as Wed 4 Mar, add --dates month-first"],
    [["13/04/2026", "04/13/2026"], {}, 'line 3, column "Due": found "04/13/2026"'],
    [["2026-03-02", "soon"], {}, 'found "soon"; expected a date'],
    [["1", "2", "soon"], {}, 'found "soon"; expected a number'],
    [["red", "green"], {}, "1  red\n  2  green\nList them from first to last with --priority-order"],
    [["Low", "High"], { priorityOrder: ["High"] }, 'line 2, column "Due": the order of priorities lacks "Low"'],
    [["Low", "High"], { priorityOrder: ["High", "Low", "high"] }, "stands twice"],
    [["1", "2"], { priority: undefined, priorityOrder: ["1"] }, "Name it with --priority"],
    [["1", "2"], { first: ["Z"] }, 'there is no job "Z". Jobs go by column "Job", such as "A"'],
    [["1", "2"], { first: ["A"], last: ["a"] }, '"A" cannot be both first and last'],
    [["1", "2"], { first: ["A"], skip: ["A"] }, "both left out and first"],
    [["1", "2\nA;5;3"], { skip: ["A"] }, 'fits the jobs on line 2 and line 4. Name one by its place, as "line 2"'],
  ])("due %j with %j is refused", async (cells, options, message) => {
    expect(await refusal(list(...cells), "changeover", { priority: ["Due"], ...options })).toContain(message);
  });

  test("marks the jobs that finish after their day, but not one that finishes at its end", async () => {
    const text = "Job,Temp,Hold,Due\nA,0,60,2026-03-02\nB,0,1,2026-03-02\nC,0,1,";
    const { report } = await ordered(text, { priority: ["Due"], duration: ["Hold"] }, { at: "2026-03-02 23:00" });
    expect([...report.json().late]).toEqual([1]);
    expect(report.remarks().join()).toContain("1 of 3 jobs finishes after its day");
  });
});

describe("the command", () => {
  const input = "Job,M1,M2\nA,1,4\nB,5,2\n";

  test("says what the priorities cost, and claims no saving over an order that breaks them", () => {
    const { stdout } = railroad(["flowshop", "--first", "B", "--format", "json"], { input });
    expect(JSON.parse(stdout)).toMatchObject({ makespan: 11, withoutPriority: 8, saving: -3, classStarts: [0, 1] });
    const table = railroad(["flowshop", "--first", "B"], { input }).stdout;
    expect(table).toMatch(/first\n.*others\n.*The priorities cost 3: .* comes to 8/s);
    expect(table).not.toContain("saves");
  });

  test("refuses a cycle, and work past the limit", () => {
    expectRefusal(railroad(["sequence", "examples/oven.csv", "--cycle", "--last", "Dies"]), "Give --start in place of");
    const rows = Array.from({ length: 10_002 }, (_, job) => `J${job},7,${job + 9},${job % 2}`);
    const many = `Job,M1,M2,Day\n${rows.join("\n")}`;
    expectRefusal(railroad(["flowshop", "--priority", "Day"], { input: many }), "25,010,001 steps");
  });
});

test("an empty date is a blank, with a note, and neither it nor ASAP is late", () => {
  const input = "Job,M1,M2,Due\nA,1,1,1753-01-01\nB,1,1,\nC,1,1,ASAP\nD,1,1,2026-03-09";
  const { stdout, stderr } = railroad("flowshop --priority Due --at 2026-03-02 --format json".split(" "), { input });
  expect(JSON.parse(stdout)).toMatchObject({ classStarts: [0, 1, 2], late: [] });
  expect(stderr).toContain('"1753-01-01" is taken for no date');
});

test.each([
  ["1.5|2.1|3.2", { dates: "day-first" }, "Rank"],
  ["0|1", {}, "Priority"],
  ["0|1", {}, "Non-urgent"],
  ["0|1|2", {}, "Rush"],
])("%s stay numbers with %j under %s", async (text, options, title) => {
  expect(await ranked(text.split("|").reverse(), options, title)).toEqual(text.split("|"));
});
