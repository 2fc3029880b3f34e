import { describe, expect, test } from "vitest";
import { solve } from "../../../src/report/solve.js";
import { expectRefusal, railroad, read, refusal } from "../../harness.js";

describe("a list", () => {
  const list = (...cells) =>
    `Job;Temp;Due\n${cells.map((cell, at) => `${"ABC"[at]};${100 * (at + 1)};${cell}`).join("\n")}`;
  async function ordered(text, options, typed = {}) {
    const { jobs } = await read(text, "changeover", options);
    const { report } = solve("changeover", jobs, { start: "0", ...typed }, String);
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
    expect(await ordered(list(...cells), { priority: "Due", ...options })).toMatchObject({ names });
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
    [["Low", "High"], {}, '"Low" and "High". List them from first to last with --priority-order'],
    [["Low", "High"], { priorityOrder: ["High"] }, 'line 2, column "Due": the order of priorities lacks "Low"'],
    [["Low", "High"], { priorityOrder: ["High", "Low", "high"] }, "stands twice"],
    [["1", "2"], { priority: undefined, priorityOrder: ["1"] }, "Name it with --priority"],
    [["1", "2"], { first: ["Z"] }, 'there is no job "Z". Jobs go by column "Job", such as "A"'],
    [["1", "2"], { first: ["A"], last: ["a"] }, '"A" cannot be both first and last'],
    [["1", "2"], { first: ["A"], skip: ["A"] }, "both left out and first"],
    [["1", "2\nA;5;3"], { skip: ["A"] }, 'fits the jobs on line 2 and line 4. Name one by its place, as "line 2"'],
  ])("due %j with %j is refused", async (cells, options, message) => {
    expect(await refusal(list(...cells), "changeover", { priority: "Due", ...options })).toContain(message);
  });

  test("marks the jobs that finish after their day, but not one that finishes at its end", async () => {
    const text = "Job,Temp,Hold,Due\nA,0,60,2026-03-02\nB,0,1,2026-03-02\nC,0,1,";
    const { report } = await ordered(text, { priority: "Due", duration: "Hold" }, { at: "2026-03-02 23:00" });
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
