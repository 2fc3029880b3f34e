// Timetables within working hours, against a simulation that ticks a minute at a time.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { drawChart } from "../../src/charts/chart.js";
import { readGrid } from "../../src/read/grid/any-format.js";
import { rowsFrom } from "../../src/read/grid/grid.js";
import { daysOf } from "../../src/report/layout.js";
import { allSteps } from "../../src/report/steps.js";
import { dayText } from "../../src/values/dates.js";
import { seededRandom } from "../../src/values/random.js";
import { expectRefusal, railroad, read, reportFor, scratch } from "../harness.js";

const DAY = 1440;
const MONDAY = Date.UTC(2026, 11, 21) / 60_000;
const WEEKDAYS = "Mon Tue Wed Thu Fri Sat Sun".split(" ");
const iso = (minute) => new Date(60_000 * (MONDAY + minute)).toISOString().slice(0, 19);
const timeText = (minute) => iso(minute).slice(11, 16);

/** Whole hours, so that work often ends on a closing time. */
function randomHours(random) {
  const times = () =>
    Array.from({ length: random(1, 2) }, () => 60 * random(0, 23)).map((from) => [from, from + 60 * random(1, 24)]);
  const week = WEEKDAYS.map((_, day) => (day === 0 || random(0, 2) ? times() : []));
  const dates = new Map(Array.from({ length: random(0, 4) }, () => [random(-1, 12), random(0, 1) ? times() : []]));
  const part = (days, spans) => `${days} ${spans.map((span) => span.map(timeText).join("-")).join() || "off"}`;
  // Breakdowns, which may share a date or run past midnight, and sometimes a daily break.
  const breaks = Array.from({ length: random(0, 3) }, () => [random(0, 6), times()[0]]);
  const lunch = random(0, 3) ? [] : [[720, 750]];
  const isBroken = (minute) =>
    breaks.some(([day, [from, until]]) => minute >= day * DAY + from && minute < day * DAY + until);
  const overtime = Array.from({ length: random(0, 2) }, () => [random(0, 9), times()[0]]);
  const isExtra = (minute) =>
    overtime.some(([day, [from, until]]) => minute >= day * DAY + from && minute < day * DAY + until);
  const isLunch = (minute) => lunch.some(([from, until]) => minute % DAY >= from && minute % DAY < until);
  const text = [
    ...breaks.map(([day, span]) => `${part(iso(day * DAY).slice(0, 10), [span])} off`),
    ...overtime.map(([day, span]) => `${part(iso(day * DAY).slice(0, 10), [span])} extra`),
    ...lunch.map((span) => `${part("", [span])} off`),
    ...[...dates].map(([day, spans]) => part(iso(day * DAY).slice(0, 10), spans)),
    ...week.map((spans, day) => part(WEEKDAYS[day], spans)),
  ].join("; ");
  const isUsual = (minute) =>
    !isLunch(minute) &&
    [0, 1].some((back) => {
      const day = Math.floor(minute / DAY) - back;
      return (dates.get(day) ?? week[(day + 7) % 7]).some(
        ([from, until]) => minute - day * DAY >= from && minute - day * DAY < until,
      );
    });
  const isOpen = (minute) => !isBroken(minute) && (isUsual(minute) || isExtra(minute));
  const opening = (minute) => {
    let now = minute;
    while (!isOpen(now)) now++;
    return now;
  };
  const after = (minute, work) => {
    let now = minute;
    for (let left = work; left > 0; now++) if (isOpen(now)) left--;
    return now;
  };
  const isClear = (from, length) => Array.from({ length }, (_, at) => from + at).every((minute) => !isBroken(minute));
  /** When an unattended job starts. A step that would overlap a breakdown is tried again from its end. */
  const unattendedStart = (begins, lead, work, waitsWhole) => {
    const start = opening(begins + lead);
    const spans = [
      [waitsWhole ? start - lead : begins, lead],
      [start, work],
    ];
    let [minute] = spans.find((span) => !isClear(...span)) ?? [];
    if (minute === undefined) return start;
    while (!isBroken(minute)) minute++;
    while (isBroken(minute)) minute++;
    return unattendedStart(minute, lead, work, waitsWhole);
  };
  const closingEnd = (begins, length) => (isClear(begins, length) ? begins + length : closingEnd(begins + 1, length));
  return { text, opening, after, unattendedStart, closingEnd };
}

const lengthFrom = (random) => [0, 60, 60 * random(1, 9), random(1, 500), random(0, 30) ? 30 : 8 * DAY][random(0, 4)];
const listOf = ({ length, item }) => Array.from({ length }, (_, step) => item(step));

async function planned(text, model, options, typed) {
  return reportFor(model, (await read(text, model, options)).jobs, typed);
}

test.each([
  ["changeover", false],
  ["changeover", true],
  ["flowshop", false],
  ["flowshop", true],
])("a %s keeps the hours, with unattended %s", async (model, isAlone) => {
  const random = seededRandom(26);
  for (let round = 0; round < 150; round++) {
    const { text, opening, after, unattendedStart, closingEnd } = randomHours(random);
    const origin = 30 * random(0, 14 * 24);
    const length = () => lengthFrom(random);
    const rows = Array.from({ length: random(1, 6) }, (_, job) => [
      `J${job}`,
      length(),
      length(),
      length(),
      length(),
      random(1, 2),
    ]);
    const list = `Job,A,B,C,D,Rank\n${rows.join("\n")}`;
    const options = {
      columns: ["A", "B"],
      rows: "2-",
      priority: ["Rank"],
      ...(model === "flowshop" ? { setups: ["C", "D"] } : { duration: ["C"] }),
    };
    const typed = { start: "0", end: random(0, 1) ? "60" : undefined, at: iso(origin) };
    const plain = (await planned(list, model, options, typed)).json();
    const timed = (await planned(list, model, options, { ...typed, hours: text, unattended: isAlone })).json();
    const [starts, finishes] = [plain.starts, plain.finishes].map(listOf);
    expect([timed.order, listOf(timed.starts), listOf(timed.finishes)]).toEqual([plain.order, starts, finishes]);

    let now = origin;
    const expected = starts.map((start, step) => {
      const work = finishes[step] - start;
      const gap = start - (finishes[step - 1] ?? 0);
      const [, first, , setUp1, setUp2] = rows[plain.order[step]];
      const lead = model === "flowshop" ? Math.max(setUp1, setUp2 - first) : gap;
      const begun = isAlone
        ? unattendedStart(now + gap - lead, lead, work, model === "flowshop")
        : opening(after(origin, start));
      now = isAlone ? begun + work : after(begun, work);
      return [iso(begun), iso(now), now - begun > work];
    });
    const actual = starts.map((_, step) => [
      timed.startsAt.item(step),
      timed.finishesAt.item(step),
      !!timed.paused?.includes(step),
    ]);
    expect([text, actual]).toEqual([text, expected]);
    const closing = (plain.elapsed ?? plain.makespan) - finishes.at(-1);
    expect(timed.endsAt).toBe(iso(isAlone ? closingEnd(now, closing) : after(now, closing)));
  }
});

test("an unattended line pours what it has mixed, and says so beside a job that pauses", () => {
  const line = (...more) =>
    railroad(["flowshop", "--at", "2026-03-02 15:00", "--hours", "08:00-16:00", ...more], {
      input: "Job,Mix,Pour\nA,60,30\nB,60,30",
    });
  expect(line().stderr).toContain("add --unattended");
  expect(line("--unattended").stdout).toMatch(/A +15:00 +16:00 +16:30\nTue 3 Mar\n.*B +08:00 +09:00 +09:30\n/);
});

const OVEN = "Batch,Temp,Hold,Due\nA,0,1079,2026-03-02\nB,12,60,2026-03-03\nC,12,5000,2026-03-04";
const FLAGS = ["sequence", "--start", "0", "--duration", "Hold", "--priority", "Due", "--at", "2026-03-02 06:00"];
const run = (...more) => railroad([...FLAGS, ...more], { input: OVEN });

test("a day has all of its work, and a closed day has none", async () => {
  const days = async (typed) => {
    const report = await planned(
      OVEN,
      "changeover",
      { duration: ["Hold"], priority: ["Due"] },
      { start: "0", at: "2026-03-02 06:00", ...typed },
    );
    return [...daysOf(report, allSteps(report))].map(
      ({ day, from, until }) => `${dayText(day).slice(0, 3)} ${"ABC".slice(from, until)}`,
    );
  };
  expect(await days({})).toEqual(["Mon AB", "Tue BC", "Wed C", "Thu C", "Fri C"]);
  expect(await days({ hours: "Mon,Tue,Thu-Sun 00:00-24:00" })).toEqual(["Mon AB", "Tue BC", "Thu C", "Fri C", "Sat C"]);
  expect(run().stdout).toMatch(/Tue 3 Mar\n +2 +B .* 23:59 Mon +00:11 /);
});

test("pauses are marked, and a note offers to run unattended", () => {
  const { stdout, stderr } = run("--hours", "06:00-22:00");
  expect(stdout).toMatch(/06:00 +07:59\+1 +pauses.*2 jobs pause/s);
  expect(stderr).toContain("add --unattended");
  expect(run("--hours", "06:00-22:00", "--format", "csv").stdout).toMatch(
    /finishes_at,job_pauses.*\n.*07:59:00,pauses/,
  );
  expect(run("--hours", "06:00-22:00", "--unattended").stderr).not.toContain("pause");
});

test("late jobs are counted beside a file, and in the workbook", async () => {
  expect(run("--hours", "06:00-22:00", "-o", scratch("late.xlsx")).stderr).toContain(
    "2 of 3 jobs finish after their day",
  );
  expect(
    rowsFrom(await readGrid(readFileSync(scratch("late.xlsx")), { sheet: "2" }), 0).map((row) => row.slice(0, 2)),
  ).toContainEqual(["Late jobs", 2]);
});

test.each([3, 400])("charts of %d jobs shade each night", async (count) => {
  const list = `Job,M1,M2,Hold\n${Array.from({ length: count }, (_, job) => `J${job},${2400 / count},1,${2400 / count}`).join("\n")}`;
  const typed = { start: "0", up: "0", down: "0", at: "2026-03-02 06:00", hours: "06:00-22:00" };
  for (const model of ["changeover", "flowshop"]) {
    const svg = drawChart(await planned(list, model, { columns: ["2", "3"], rows: "2-", duration: ["Hold"] }, typed));
    expect(new Set(svg.match(/(?<=class="closed[^>]* x=")[\d.]+/g)).size).toBe(2);
  }
});

test("a note names each unattended job that runs on through a holiday, and none runs into a breakdown", () => {
  const hours = "06:00-22:00; 2026-03-02 10:00-11:00 off; 2026-03-03 off";
  expect(run("--hours", hours, "--unattended").stderr).toMatch(/in a time that is off: "\w"\./);
  expect(run("--hours", "06:00-22:00; 2026-03-02 10:00-11:00 off", "--unattended").stderr).not.toContain("is off");
  expect(run("--hours", "Mon-Fri 06:00-22:00; Sat-Sun off", "--unattended").stderr).not.toContain("is off");
});

test.each([
  [false, "2026-03-02 06:00-08:00", "2026-03-02T08:00:00"],
  [false, "2026-03-02 06:00-07:59", undefined],
  [true, "2026-03-02 06:00-06:31", "2026-03-02T08:00:00"],
  [true, "2026-03-02 06:00-06:30", undefined],
  [true, "24/7; 2026-03-02 07:45-09:00 off", "2026-03-02T09:30:00"],
  [true, "24/7; 2026-03-02 08:00-09:00 off", "2026-03-02T08:00:00"],
])("with unattended %s and the hours %s, the closing changeover ends at %s", async (unattended, hours, end) => {
  const typed = { start: "0", end: "0", at: "2026-03-02 06:00", hours, unattended };
  const report = planned("Job,Temp,Hold\nA,30,60", "changeover", { duration: ["Hold"] }, typed);
  if (end) expect((await report).json().endsAt).toBe(end);
  else await expect(report).rejects.toThrow("run out");
});

test("bad hours, and hours that run out, get one message", () => {
  expectRefusal(run("--hours", "2026-03-02 06:00-22:00"), '"2026-03-02 06:00-22:00" run out');
  expectRefusal(run("--hours", "2026-03-02 06:00-22:00", "--unattended"), "run out");
  expectRefusal(run("--unattended"), "Give --hours");
  expectRefusal(railroad(["flowshop", "examples/line.csv", "--hours", "6-22"]), "Give --at");
});
