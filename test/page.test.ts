import { existsSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { isMissing, railroad, read, scratch } from "./harness.js";

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

const FILE = scratch("railroad.html");
railroad(["page", "-o", FILE]);

test("the page is one file under 1 MB", () => {
  expect(statSync(FILE).size).toBeLessThan(1_000_000);
});

describe.skipIf(isMissing("Chromium", executablePath))("in Chromium", () => {
  let [browser, page, faults] = [];
  const shows = (selector, text) => expect.poll(() => page.textContent(selector), { timeout: 90_000 }).toContain(text);
  const choose = (model) => page.getByLabel(model, { exact: true }).check();
  const download = async (format) => {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByLabel(`Download ${format}`).click()]);
    return readFileSync(await file.path());
  };

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: OFFLINE });
  });
  afterAll(() => browser.close());
  beforeEach(async () => {
    faults = [];
    page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    page.on("console", (message) => faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.context().on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
    await page.goto(pathToFileURL(FILE).href);
    await shows("#headline", "Total track: 3 m");
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  test("the coaster checks a student's order, and has details on hover", async () => {
    await page.getByLabel("Try an order of your own").fill("0 1 3 2");
    await shows("#verdict", "1 m above the optimum");
    await page.locator('[data-tip^="Section 3"]').hover();
    await shows("#tip", "Section 3: limit 6");
  });

  test("the changeover follows its fields, by keyboard alone", async () => {
    for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
    await shows("#headline", "Total changeover cost: 390");
    for (const [tabs, value] of [
      [5, "20"],
      [1, "0.2"],
      [1, "0,5"],
    ]) {
      for (let tab = 0; tab < tabs; tab++) await page.keyboard.press("Tab");
      await page.keyboard.type(value);
    }
    await shows("#headline", "Total changeover cost: 221");
  });

  test("the flow shop takes pasted cells", async () => {
    await choose("Flow shop");
    await shows("#headline", "Makespan: 5:10");
    await page.evaluate(() => navigator.clipboard.writeText("Job\tM1\tM2\r\nA\t5\t2\r\nB\t1\t4\r\n"));
    await page.locator("#text").press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+v");
    await shows("#headline", "Makespan: 8");
    await shows("#remarks", "comes to 11, so this one saves 3");
  });

  test("a workbook goes in, and each download reads back", async () => {
    await choose("Flow shop");
    await page.setInputFiles("#file", "test/files/libreoffice.xlsx");
    await shows("#headline", "Makespan: 28:35");
    const { names, makespan } = JSON.parse(await download("JSON"));
    expect([makespan, names.toSorted()]).toEqual([1715, ["Añil", "Kerbs", "Pavers", "Sills"]]);
    expect((await read(await download("CSV"), "flowshop")).names).toEqual(names);
    expect((await read(await download("XLSX"), "flowshop")).names).toEqual(names);
    expect(String(await download("SVG"))).toContain("<title>Makespan: 28:35 for 4 jobs</title>");
  });

  test("a dropped file can be edited", async () => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["2\r\n3 17\r\n12 15"], "ride.txt"));
      return transfer;
    });
    await page.dispatchEvent("body", "drop", { dataTransfer });
    await shows("#headline", "Total track: 5 m");
    expect(await page.inputValue("#text")).toBe("2\n3 17\n12 15");
  });

  test("an error keeps the text, names no flag, and offers the columns", async () => {
    const typed = "job,qty,cut,weld\nA,70,5,2\nB,30,1,4";
    await choose("Flow shop");
    await page.fill("#text", typed);
    await shows("#error", "Choose the columns below");
    expect(await page.textContent("#error")).not.toContain("--");
    expect([await page.inputValue("#text"), await page.isVisible("#answer")]).toEqual([typed, false]);
    await page.getByLabel("Machine 1 column").selectOption("cut");
    await page.getByLabel("Machine 2 column").selectOption("weld");
    await shows("#headline", "Makespan: 8");
  });

  test("a name that holds markup stays text", async () => {
    const name = "<img src=x onerror=console.log(1)>";
    await choose("Flow shop");
    await page.fill("#text", `job,M1,M2\n${name},5,2`);
    await shows("#table", name);
    await shows("#chart", name);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("200,000 rows are solved in the worker, and drawn in part", async () => {
    const rows = Array.from({ length: 200_000 }, (_, job) => `J${job},${(job * 7) % 97},${(job * 11) % 89}`);
    const file = scratch("large.csv", `job,M1,M2\n${rows.join("\n")}`);
    await choose("Flow shop");
    await shows("#headline", "Makespan: 5:10");
    // This can only be seen if the page runs while the rows are being solved.
    const working = page.getByText("Working…").waitFor();
    await Promise.all([working, page.setInputFiles("#file", file)]);
    await shows("#more", "The first 200 of 200,000 rows");
    await shows("#headline", /Makespan: .*/.exec(railroad(["flowshop", file]).stdout)[0]);
    expect(await page.locator("#table tbody tr").count()).toBe(200);
  });

  test.each([
    ["light", 1280],
    ["dark", 1280],
    ["light", 360],
    ["dark", 360],
  ])("is accessible in %s at %d px, with no labels overlapping", async (colorScheme, width) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate(axe.source);
    const faultsOnScreen = () =>
      page.evaluate(async () => {
        const boxes = [...document.querySelectorAll("#chart text")].map((text) => [
          text.textContent,
          text.getBoundingClientRect(),
        ]);
        const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        return [
          ...(await window.axe.run()).violations.map(({ id }) => id),
          ...boxes.filter(([, a]) => boxes.some(([, b]) => a !== b && touch(a, b))).map(([text]) => text),
          ...(document.documentElement.scrollWidth > innerWidth ? ["sideways scrolling"] : []),
        ];
      });
    for (const [model, headline] of [
      ["Changeover", "cost"],
      ["Flow shop", "Makespan"],
      ["Coaster", "track"],
    ]) {
      await choose(model);
      await shows("#headline", headline);
      expect(await faultsOnScreen()).toEqual([]);
    }
    await page.fill("#text", "x,y,z\n5,9,4\n1,2,8");
    await shows("#error", "columns");
    expect(await faultsOnScreen()).toEqual([]);
  });
});
