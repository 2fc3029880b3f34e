// Choosing jobs by name or by a column's value.

import fc from "fast-check";
import { expect, test } from "vitest";
import { railroad, read, refusal } from "../../harness.js";

const LIST = "Job,Temp,Oven,Status\nA,100,1,Done\nB,TBD,2,cancelled\nC,300,1,open\nD,400,2,\nE,500,1,OPEN";

test.each([
  [{ only: ["status=Open"] }, "CE"],
  [{ only: ["Status=open", "Status="] }, "CDE"],
  [{ only: ["Status=open", "Status=", "Oven=2"] }, "D"],
  [{ except: ["Status=done", "4=Cancelled"] }, "CDE"],
  [{ only: ["Oven=1"], except: ["Status=done"], skip: ["C"] }, "E"],
])("%j plans %s", async (options, names) => {
  expect((await read(LIST, "changeover", options)).names.join("")).toBe(names);
});

test.each([
  [
    { only: ["Status=opn"] },
    'no job has "opn" in column "Status", which holds "Done", "cancelled", "open" and empty cells',
  ],
  [{ only: ["Status"] }, "such as Status=done"],
  [{ except: ["Stage=1"] }, 'there is no column "Stage"'],
  [{ only: ["Oven=1"], first: ["D"] }, '"D" cannot be both left out and first'],
])("%j is refused", async (options, message) => {
  expect(await refusal(LIST, "changeover", options)).toContain(message);
});

test("a value that is not there today is only a note for --except", async () => {
  expect((await read(LIST, "changeover", { except: ["Status=void", "Oven=2"] })).notes).toContain('No job has "void"');
});

test("a row that is left out is not asked about", async () => {
  const text = "Job,Temp,Status\nA,100,open\nB,110,open\nC,120,open\nTotal week 9,900,";
  expect(await refusal(text, "changeover")).toContain("Is it a job?");
  expect((await read(text, "changeover", { only: ["Status=open"] })).names).toEqual(["A", "B", "C"]);
});

test.each([
  [LIST.replace("TBD", "200"), /--only Oven=1.*--only Oven=2.*--except Status=Done --except Status=cancelled/s],
  ["Job,Temp,Erledigt?\nA,1,x\nB,2,", /--except 3=x/],
  ['Job,Temp,Machine\nA,1,"$(id)"\nB,2,"$(id)"\nC,3,`id`', /Choose one with --only COLUMN=VALUE/],
  ["Line,Job,Temp °C\n1,A,5\n2,B,6\n3,C,7", /^(?!.*--only)/s],
])("notes offer the flags in %j", async (text, pattern) => {
  expect((await read(text, "changeover")).notes).toMatch(pattern);
});

test("with every job left out, the plan is empty", () => {
  const { stdout } = railroad(["flowshop", "--except", "Status=done", "--format", "json"], {
    input: "Job,M1,M2,Status\nA,1,2,done",
  });
  expect(JSON.parse(stdout)).toMatchObject({ makespan: 0, order: [] });
});

test.each([
  ['Job,M1,M2\nA,1.250,900\nB,"2,5",800\nC,TBD,1', "flowshop", [[1250, 900]]],
  ["Job,Temp\nA,120 °C\nB,130 °F\nC,?", "changeover", [[120, 120]]],
  ["Job,M1,M2\nA,1.5 h,30 min\nB,1h 10m,1:00\nC,7,1", "flowshop", [[90, 30]]],
])("in %j, the jobs that are left out settle a doubt, and stop nothing", async (text, model, pairs) => {
  expect((await read(text, model, { skip: ["B", "C"] })).pairs).toEqual(pairs);
});

test("leaving jobs out never changes what is read for the others", async () => {
  const column = (...kinds) =>
    fc
      .constantFrom(...kinds)
      .chain((cells) => fc.array(fc.constantFrom(...cells.split("|")), { minLength: 5, maxLength: 5 }));
  const times = column("1.250|2,5|7|900", "1,250|2.5|7", "1:30|0:00:45|45 min|0", "5|6 min|0", "1.5 h|0|2 h");
  const due = column(
    "03/04/2026|04/05/2026|25/04/2026|",
    "03/04/2026|04/25/2026|05/04/2026",
    "1.250|2,5|900",
    "Mon|Di|Mo|Fr",
    "2.4.|28.3.",
  );
  let compared = 0;
  const property = fc.asyncProperty(
    times,
    due,
    fc.subarray([0, 1, 2, 3, 4], { minLength: 1, maxLength: 4 }),
    async (cells, days, out) => {
      const text = `Job;M1;M2;Due\n${cells.map((cell, job) => `J${job};${cell};${cells.at(job - 1)};${days[job]}`).join("\n")}`;
      const options = { columns: ["2", "3"], priority: ["Due"] };
      const whole = await read(text, "flowshop", options).catch(() => undefined);
      if (!whole) return;
      const part = await read(text, "flowshop", { ...options, skip: out.map((job) => `J${job}`) });
      const kept = [0, 1, 2, 3, 4].filter((job) => !out.includes(job));
      const meaning = ({ pairs, jobs: { clock, unit, priorities } }, jobs) => ({
        pairs: jobs.map((job) => pairs[job]),
        seconds: jobs.some((job) => pairs[job].some(Boolean)) && (clock ?? unit?.seconds),
        days: jobs.map((job) => priorities.days?.[job] ?? Number.NaN),
        order: jobs.map((a) => jobs.map((b) => Math.sign(priorities.ranks[a] - priorities.ranks[b]))),
      });
      expect(meaning(part, [...kept.keys()])).toEqual(meaning(whole, kept));
      compared++;
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 800 });
  expect(compared).toBeGreaterThan(300);
});
