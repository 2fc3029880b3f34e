import { describe, expect, test } from "vitest";
import { drawChart } from "../src/charts/chart.js";
import { generate } from "../src/judge/families.js";
import { changeoverReport } from "../src/report/changeover.js";
import { coasterReport } from "../src/report/coaster.js";
import { flowShopReport } from "../src/report/flow-shop.js";
import { read } from "./harness.js";

const REPORTS = {
  coaster: coasterReport,
  changeover: (jobs) => changeoverReport(jobs, { start: 0, end: 0, down: 2 }),
  flowshop: flowShopReport,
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

  test("escapes names", async () => {
    const { jobs } = await read("name,x,y\n<b>&'\x01,30,50\nplain,20,10\n", model);
    const svg = drawChart(solve(jobs));
    expect(svg).toContain("&#60;b&#62;&#38;&#39;\ufffd");
    expect(svg).not.toContain("<b>");
  });
});

test("a summary accounts for the whole total", () => {
  const jobs = jobsOf("near", 20_000);
  const coaster = coasterReport(jobs);
  const ride = drawChart(coaster);
  expect(sumOf(ride, /Braking track: ([\d,]+) m/g)).toBe(coaster.design.total);
  // Each bar of the bound is rounded to a metre.
  expect(sumOf(ride, /([\d,]+) m of (?:forced braking,(?! and)|joining)/g) / coaster.design.total).toBeCloseTo(1, 4);
  const sequence = REPORTS.changeover(jobs);
  expect(sumOf(drawChart(sequence), /ing: cost ([\d,]+)/g)).toBe(sequence.json().total);
});

test("a Gantt chart names each idle stretch", async () => {
  const svg = drawChart(flowShopReport((await read("M1,M2\n1,6\n4,2\n", "flowshop")).jobs));
  expect(svg.match(/Idle from \d+ to \d+|idle for \d+/g)).toEqual([
    "idle for 4",
    "Idle from 1 to 3",
    "Idle from 7 to 9",
    "idle for 1",
    "Idle from 0 to 1",
  ]);
});
