import { describe, expect, test } from "vitest";
import { drawChart } from "../../src/charts/chart.js";
import { generate } from "../../src/judge/families.js";
import { read, reportFor } from "../harness.js";

const REPORTS = {
  coaster: (jobs) => reportFor("coaster", jobs),
  changeover: (jobs) => reportFor("changeover", jobs, { start: "0", end: "0", down: "2" }),
  flowshop: (jobs) => reportFor("flowshop", jobs),
};

function jobsOf(family, n) {
  const { s, t } = generate(family, n, 1);
  return { first: Int32Array.from(s), second: Int32Array.from(t) };
}

const sumOf = (svg, pattern) =>
  [...svg.matchAll(pattern)].reduce((sum, [, amount]) => sum + Number(amount.replaceAll(",", "")), 0);

describe.each(Object.entries(REPORTS))("the %s chart", (model, solve) => {
  test.each([0, 1, 4, 40, 114, 176, 200_000])("of %d jobs is titled, drawable and under 500 KB", (n) => {
    for (const family of ["near", "ties"]) {
      const report = solve(jobsOf(family, n));
      const svg = drawChart(report);
      expect(svg).toContain(`<title>${report.headline} for `);
      expect(svg).not.toMatch(/NaN|Infinity|undefined|(width|height)="-/);
      expect(Buffer.byteLength(svg)).toBeLessThan(500_000);
    }
  });

  test("has plain attributes alone, which office programs understand", () => {
    const svg = drawChart(solve(jobsOf("near", 5)));
    expect(svg).not.toMatch(/<style|style=|var\(|@media/);
    expect(svg.match(/<(rect|path|text|polygon) (?![^>]*fill=")/g)).toBeNull();
  });

  test("shows just a window of steps", () => {
    const report = solve(jobsOf("near", 300));
    const svg = drawChart(report, { steps: { from: 144, until: 160 } });
    const named = [...svg.matchAll(/<title>(?:Job|Section) (\d+):/g)].map(
      ([, job]) => job - Number(model !== "coaster"),
    );
    expect([...new Set(named)]).toEqual([...report.order.subarray(144, 160)]);
  });

  test("escapes names", async () => {
    const { jobs } = await read("name,x,y\n<b>&'\x01,30,50\nplain,20,10\n", model);
    const svg = drawChart(solve(jobs));
    expect(svg).toContain("&#60;b&#62;&#38;&#39;\ufffd");
    expect(svg).not.toContain("<b>");
  });
});

test("a summary accounts for the whole total", () => {
  const jobs = jobsOf("near", 20_000);
  const coaster = reportFor("coaster", jobs);
  const ride = drawChart(coaster);
  expect(sumOf(ride, /Braking track: ([\d,]+) m/g)).toBe(coaster.design.total);
  // Each bar of the bound is rounded to a metre.
  expect(sumOf(ride, /([\d,]+) m of (?:forced braking,(?! and)|joining)/g) / coaster.design.total).toBeCloseTo(1, 4);
  const sequence = REPORTS.changeover(jobs);
  expect(sumOf(drawChart(sequence), /ing: cost ([\d,]+)/g)).toBe(sequence.json().total);
});

test("the example's proof shows each flow, both groups and the join", () => {
  const svg = drawChart(reportFor("coaster", { first: Int32Array.of(1, 4, 5, 6), second: Int32Array.of(7, 3, 8, 6) }));
  const texts = [...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) => text).join("|");
  expect(texts).toContain("Flow|0|−1|0|+1|+1|0");
  expect(texts).toContain("Group|A|B|B|A|A|A|A");
  expect(texts).toContain("2 + 1 = 3 m");
});

test("neighbouring groups never share a colour", () => {
  // A runs on both sides of B, C, D and E, so that E, the fifth, would take A's hue in its turn.
  const speeds = { first: Int32Array.of(1, 2, 3, 4, 5, 6), second: Int32Array.of(6, 2, 3, 4, 5, 6) };
  const letters = [...drawChart(reportFor("coaster", speeds)).matchAll(/class="(\w+) bold"[^>]*>([A-E])</g)];
  expect(letters.map(([, , letter]) => letter).join("")).toBe("ABCDEA");
  expect(letters.filter(([, ink], at) => ink === letters[at + 1]?.[1])).toEqual([]);
});

test("a timetable's chart has a wall clock for its axis, and a Gantt chart its set-ups", async () => {
  const at = { at: "2026-03-02 22:00" };
  const oven = (await read("Start,End,Hold\n200,170,90\n110,110,150\n", "changeover", { duration: ["Hold"] })).jobs;
  expect(drawChart(reportFor("changeover", oven, { start: "20", upSpeed: ["3"], downSpeed: ["2"], ...at }))).toMatch(
    />22:00<.*>Mon 2 Mar<.*>00:00<.*>Tue 3 Mar</s,
  );
  const line = (await read("M1,M2,S1,S2\n20,10,5,40\n", "flowshop", { setups: ["S1", "S2"] })).jobs;
  expect(drawChart(reportFor("flowshop", line, at))).toContain(
    "Set-up for Job 1: from Mon 2 Mar 22:15 to Mon 2 Mar 22:20.",
  );
});

test("a Gantt chart names each idle stretch", async () => {
  const svg = drawChart(reportFor("flowshop", (await read("M1,M2\n1,6\n4,2\n", "flowshop")).jobs));
  expect(svg.match(/Idle from \d+ to \d+|idle for \d+/g)).toEqual([
    "idle for 4",
    "Idle from 1 to 3",
    "Idle from 7 to 9",
    "idle for 1",
    "Idle from 0 to 1",
  ]);
});
