import { existsSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { isMissing, railroad, read, scratch } from "../harness.js";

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

test("the page is one file under 500 KB", () => {
  expect(statSync(FILE).size).toBeLessThan(500_000);
});

const numbered = (header, count, row) =>
  `${header}\n${Array.from({ length: count }, (_, job) => row(job + 1)).join("\n")}`;
const OVEN = scratch(
  "oven.csv",
  numbered(
    "Batch,Start °C,End °C,Hold (min)",
    40,
    (job) => `Lot ${job},${200 + ((job * 37) % 300)},${200 + ((job * 53) % 300)},${20 + job}`,
  ),
);
const lineOf = (count) =>
  scratch(
    `line-${count}.csv`,
    numbered("Order,Cut,Weld", count, (job) => `WO-${job},${9 + ((job * 7) % 97)},${9 + ((job * 11) % 89)}`),
  );

describe.skipIf(isMissing("Chromium", executablePath))("in Chromium", () => {
  let [browser, page, faults] = [];
  const shows = (selector, text) => expect.poll(() => page.textContent(selector), { timeout: 60_000 }).toContain(text);
  const choose = (model) => page.getByLabel(model, { exact: true }).check();
  const click = (name) => page.getByRole("button", { name, exact: true }).click();
  const firstCells = (id) => page.locator(`${id} tbody td:first-child`).allTextContents();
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

  test("the student follows the proof, and rearranges an order of their own", async () => {
    await page.fill("#text", "s = [1, 4, 5, 6]\nt = [7, 3, 8, 6]");
    await shows("#preview-summary", "4 sections");
    expect(await page.textContent("#proof")).not.toContain("Flow");
    for (const words of ["closing section", "2 m of braking is forced", "are 2 groups", "take 1 m", "2 + 1 = 3 m"]) {
      await click("Next");
      await shows("#sentences", words);
    }
    expect(await page.textContent("#proof")).toMatch(/Width.*Forced\s+1 × 1 = 1 m.*To join\s+1 m\s+Not bought\s+2 m/s);
    await click("Next");
    await shows("#sentences", "in the order 0, 3, 1, 2");
    expect(await page.textContent("#proof")).toMatch(/Section 0\s+Brake 1 m\s+Section 3\s+Brake 2 m\s+Section 1/);
    await click("Next");
    expect(await page.innerText("#why")).toMatch(
      /^Write it.*long long plan_roller_coaster.*unite\(a, b\):.*union-find.*--time-limit 10 solution.py$/s,
    );
    expect(await page.textContent("#verdict")).toBe("");

    await page.fill("#order", "0 1");
    await shows("#verdict", "Unfinished: 2 sections to go");
    await click("3");
    await shows("#verdict", "1 section to go");
    await click("2");
    await shows("#verdict", "1 m above the optimum");
    await page.locator("#sections button").nth(2).press("ArrowLeft");
    await shows("#verdict", "Valid and optimal");
    await page.locator("#sections button").first().dragTo(page.locator("#sections button").last());
    await shows("#own-chart", "Your order: 9 m");
    expect(await page.inputValue("#order")).toBe("3 1 2 0");

    await page.locator('#chart [data-tip^="Section 3"]').hover();
    await shows("#tip", "Section 3: limit 6");
  });

  test("an order may go by name, and half a name is no mistake", async () => {
    await page.fill("#text", "name,s,t\nBig drop,1,7\nLoop,4,3\nBig hill,5,8");
    for (const [order, verdict] of [
      ["big drop loop Big h", "Unfinished: 1 section"],
      ["big drop, 1, Big hill", "Valid"],
      ["Loop Loop", "is there twice"],
      ["Loop Lift", 'no section "Lift"'],
    ]) {
      await page.fill("#order", order);
      await shows("#verdict", verdict);
    }
  });

  test("the planner answers a workbook's question with a click, and sees what was read", async () => {
    await choose("Changeover");
    await page.setInputFiles("#file", "test/samples/sheets/section-rows.xlsx");
    await shows("#sheet-table", "2 In doubt");
    expect(await page.textContent("#error")).not.toContain("--");
    await click("Leave them out");
    await shows("#headline", "cost: 360");
    await page.click("#preview-summary");
    expect([await page.inputValue("#first"), await page.inputValue("#second")]).toEqual(["2", "3"]);
    await shows("#sheet-table thead", "Start °CStart setting");
    await page.getByLabel("Read row 4").uncheck();
    await shows("#preview-summary", "5 jobs, 3 rows left out");
  });

  test("the planner gets the command's timetable, and a printout of every row in dark on white", async () => {
    await choose("Changeover");
    await page.setInputFiles("#file", OVEN);
    await page.fill("#up", "3");
    await page.fill("#down", "0,5");
    await click("Add a band for lowering");
    await page.keyboard.type("300");
    await page.keyboard.press("Tab");
    await page.keyboard.type("2");
    await click("Get a timetable");
    await page.getByLabel("Work begins").fill("2026-03-02T06:00");
    const flags = "--start 20 --up-speed 3 --down-speed 0.5 --down-speed 2@300 --duration 4 --at 2026-03-02T06:00";
    await shows("#remarks", /ends on .*/.exec(railroad(["sequence", OVEN, ...flags.split(" ")]).stdout)[0]);

    expect(await page.textContent("#machine-fields")).toMatch(/Lowering below 300.*Speed from 300/s);

    await page.emulateMedia({ media: "print", colorScheme: "dark" });
    await expect.poll(async () => new Set(await firstCells("#printed")).size).toBe(40);
    expect(await page.textContent("#paper-head")).toMatch(/^oven.csv.*0,5 a minute below 300; 2 a minute from 300/);
    expect(await page.textContent("#printed thead")).toMatch(/^Mon 2 MarStepBatchHold \(min\)/);
    expect(await Promise.all(["#headline", "#chart", "form"].map((each) => page.isVisible(each)))).toEqual([
      true,
      true,
      false,
    ]);
    expect(await page.evaluate(() => getComputedStyle(document.querySelector(".paper")).fill)).toBe(
      "rgb(255, 255, 255)",
    );
  });

  test("the planner replans a week from its rows, and keeps the columns for the next file", async () => {
    const flags = "--start 20 --up-speed 3 --down-speed 1.5 --duration 3 --priority Due";
    const agrees = (more) => {
      const { stdout } = railroad(["sequence", "examples/week.csv", ...`${flags} ${more}`.split(" ")]);
      return shows("#remarks", /ends on .*/.exec(stdout)[0]);
    };
    await choose("Changeover");
    await page.setInputFiles("#file", "examples/week.csv");
    await page.fill("#up", "3");
    await page.fill("#down", "1.5");
    await click("Get a timetable");
    await page.selectOption("#priority", "Due");
    await page.getByLabel("Work begins").fill("2026-03-02T06:00");
    for (const name of ["Change: Hubs", "Put first: Hubs", "Change: Cams", "Leave out: Cams"]) {
      await click(name);
      await shows("#result[aria-busy=false]", "");
    }
    await agrees("--at 2026-03-02T06:00 --first Hubs --skip Cams");
    await click("Undo");
    await agrees("--at 2026-03-02T06:00 --first Hubs");
    await click("Done up to here: Hubs");
    await agrees("--at 2026-03-02T10:36:40 --start 400 --skip Hubs");
    expect(await page.inputValue("#start")).toBe("400");

    await click("Tue 3 Mar");
    await shows("#downloads", "Print, steps");
    await page.fill("#search", "2026-03-04");
    await shows("#matches", "Eyelets is step 6, and starts on ");
    await page.setInputFiles("#file", scratch("next.csv", readFileSync("examples/week.csv")));
    await click("Start afresh");
    await agrees("--at 2026-03-02T10:36:40 --start 400");
    expect(await page.isVisible("#sheet-table")).toBe(false);
    await page.setInputFiles("#file", "examples/bakery.csv");
    await shows("#table", "Meringue");
    expect(await page.inputValue("#priority")).toBe("");
  });

  test("a week's plan is on the first screen, warns until it is downloaded, and reopens", async () => {
    await page.setViewportSize({ width: 1366, height: 768 });
    await choose("Changeover");
    await page.setInputFiles("#file", OVEN);
    await click("Get a timetable");
    await page.fill("#at", "2026-03-02T06:00");
    await page.fill("#hours", "Mon-Fri 06:00-14:00");
    await click("Let jobs run on by themselves");
    await page.getByRole("button", { name: "Done up to here" }).nth(19).click();
    await shows("#remarks", "20 jobs to do, 20 done");
    await page.evaluate(() => scrollTo(0, 0));
    const next = await page.getByRole("button", { name: "Done up to here" }).first().boundingBox();
    expect(next.y + next.height).toBeLessThan(768);
    const table = await page.textContent("#table");
    await click("15 more");
    expect([await page.getByTitle("Take this back").count(), await page.textContent("#table")]).toEqual([20, table]);

    const warns = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
    await download("CSV");
    expect(await warns()).toBe(true);
    const workbook = scratch("week.xlsx", await download("XLSX"));
    expect(await warns()).toBe(false);
    await page.evaluate(() => sessionStorage.clear());
    await page.reload();
    await page.setInputFiles("#file", workbook);
    await shows("#table", table);
    expect([await page.inputValue("#hours"), await page.isChecked("#unattended"), await warns()]).toEqual([
      "Mon-Fri 06:00-14:00",
      true,
      false,
    ]);
  });

  const DUE = numbered(
    "Order,Customer,Temp,Hold (min),Due,Notes",
    12,
    (job) =>
      `HT-${job},Acme,${100 + ((job * 370) % 800)},120,2027-03-0${1 + (job % 3)},${job === 1 ? "Thin wall. ".repeat(30) : ""}`,
  );
  async function planByDue() {
    await page.clock.setFixedTime(new Date("2027-03-01T06:00"));
    await page.setInputFiles("#file", scratch("due.csv", DUE));
    await click("Order it for the least changeovers");
    await page.selectOption("#priority", "Due");
    await shows("#notes", "in the order of their dates");
    await click("Meet the due dates");
    await shows("#remarks", "Work ends on");
  }

  test("one button takes the due dates, the durations and the present time, and points to the speeds", async () => {
    await planByDue();
    const values = await Promise.all(["due", "priority", "duration", "at"].map((id) => page.inputValue(`#${id}`)));
    expect([values, await page.evaluate(() => document.activeElement.id)]).toEqual([
      ["5", "", "4", "2027-03-01T06:00"],
      "up",
    ]);
    expect(await page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(true);
    await page.emulateMedia({ media: "print" });
    await shows("#printed", "Thin wall. ".repeat(29));
  });

  test("a question about a due cell is seen before the speeds are pointed to", async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await page.setInputFiles("#file", scratch("tbd.csv", DUE.replace("2027-03-02", "TBD")));
    await click("Order it for the least changeovers");
    await click("Meet the due dates");
    await shows("#result[aria-busy=false]", "");
    const { y } = await page.locator("#answers").boundingBox();
    expect([y > 0, y < 844]).toEqual([true, true]);
    await click('Take "TBD" as no date');
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe("up");
  });

  test("on a phone the day's work comes first, and a start that has passed is pointed out", async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await planByDue();
    await page.fill("#up", "10");
    await page.fill("#down", "5");
    await shows("#remarks", "None is late");
    await page.clock.setFixedTime(new Date("2027-03-04T07:00"));
    await page.reload();
    await shows("#passed", "should have finished on Mon 1 Mar");
    expect(await page.textContent("#remarks")).not.toContain("None is late");
    await page.evaluate(() => scrollTo(0, 0));
    for (const id of ["#from-now", "#remarks", "#next-job", "#at"]) {
      const { y, height } = await page.locator(id).boundingBox();
      expect(y + height).toBeLessThan(844);
    }
    await click("Start from now");
    await shows("#remarks", "12 jobs finish late");
    expect([await page.isVisible("#passed"), await page.locator("#table .late").count()]).toEqual([false, 12]);
    await shows("#table", "Acme");
  });

  test("a printed plan is in use, a job is moved in three ways, and Reorder takes that back", async () => {
    await planByDue();
    await page.fill("#up", "10");
    await page.fill("#down", "5");
    await shows("#remarks", "None is late");
    const names = () => page.locator("#table .job td:nth-child(2)").allTextContents();
    const [name] = (await names()).slice(8);
    const isAt = (step) => expect.poll(async () => (await names()).indexOf(name)).toBe(step);
    await page.clock.setFixedTime(new Date("2027-03-01T06:05"));
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await shows("#table", "The steps up to here are kept");
    expect([await page.isVisible("#draft"), await page.locator("#table .tag").count()]).toEqual([true, 1]);

    await click(`Change: ${name}`);
    await click(`Move up: ${name}`);
    await page.keyboard.press("Enter");
    await page.keyboard.press("Enter");
    await isAt(5);
    await page.keyboard.press("Escape");
    await page.locator("#table .job").nth(5).dragTo(page.locator("#table .job").nth(2));
    await isAt(2);
    await page.keyboard.press("ArrowUp");
    await isAt(1);
    await page.reload();
    await isAt(1);

    await shows("#offer", "in changeovers");
    await click("Reorder");
    await shows("#offer", "No gain");
    expect((await names()).indexOf(name)).not.toBe(1);
    await click("Undo");
    await isAt(1);
    await click("Back to draft");
    await expect.poll(() => page.isVisible("#draft")).toBe(false);
  });

  test("a job is added to a workbook by keyboard, a bad cell is named, and the next list does not lose it", async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await page.setInputFiles("#file", "test/samples/saved/a873d88-oven.xlsx");
    await page.getByRole("button", { name: "Add a job" }).press("Enter");
    await expect.poll(() => page.isVisible("dialog")).toBe(true);
    for (const text of ["<b>R</b>", "", "hot", "30"]) {
      await page.keyboard.type(text);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
    await shows("#job-error", 'Column "Temp (°C)": found "hot"');
    await page.evaluate(axe.source);
    expect(
      await page.evaluate(async () => [document.activeElement.value, (await window.axe.run()).violations]),
    ).toEqual(["hot", []]);
    await page.getByRole("textbox", { name: "Temp (°C)" }).fill("500");
    await click("Save");
    await shows("#changed", "Added <b>R</b>.");
    await page.check("#only-late");
    await expect.poll(() => page.locator("#table .job:not(.late)").count()).toBe(0);
    await page.uncheck("#only-late");

    await page.setInputFiles("#file", "examples/furnace.csv");
    await click("Go on with the plan");
    await click("Add it again: <b>R</b>");
    await shows("#table", "<b>R</b>");
    expect(await page.inputValue("#text")).toContain("\n<b>R</b>,,500,30,,\n");
    expect(await page.isVisible("#lost")).toBe(false);
  });

  test("a list of jobs that is dropped on the coaster gets the offer alone", async () => {
    await page.setInputFiles("#file", "examples/routing.csv");
    await shows("#offered", "Order it as a coaster");
    expect([await page.textContent("#error"), await page.isVisible("#headline")]).toEqual(["", false]);
    await click("Order it as a coaster");
    await shows("#error", "columns");
  });

  test("a browser that is too old is told so", async () => {
    await page.addInitScript(() => delete Array.prototype.toSorted);
    expect(await page.isVisible("#too-old")).toBe(false);
    await page.reload();
    expect([await page.isVisible("#too-old"), await page.isVisible("#form")]).toEqual([true, false]);
  });

  test("pasting over the whole list asks as a file does, and one job can be done by itself", async () => {
    await planByDue();
    await click("Change: HT-3");
    await click("Done: HT-3");
    await shows("#remarks", "11 jobs to do, 1 done");
    await page.evaluate((text) => navigator.clipboard.writeText(text), DUE.replace("HT-3,Acme,410", "HT-3,Acme,200"));
    await page.locator("#text").press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+v");
    await click("Go on with the plan");
    await shows("#problems", '"HT-3" was marked done');
    expect([await page.inputValue("#at"), await page.locator("#table .actions").count()]).toEqual([
      "2027-03-01T06:00",
      12,
    ]);
  });

  test("priorities are ranked by clicks, and jobs are chosen by a column's value", async () => {
    await choose("Changeover");
    await page.fill("#text", "Job,Temp,Tag,Status\nA,1,green,\nB,2,red,\nC,3,amber,\nD,4,red,done");
    await shows("#table", "D");
    await page.selectOption("#priority", "Tag");
    for (const value of ["red", "amber", "green"]) await click(value);
    await click("Leave them out");
    const names = () => expect.poll(() => page.locator("#table tbody td:nth-child(2)").allTextContents());
    await names().toEqual(["B", "C", "A"]);
    await page.selectOption("#only", "Tag=red");
    await names().toEqual(["B"]);
    await click("Not Status = done ×");
    await names().toEqual(["D", "B"]);
  });

  test("an error in the worker is shown, and blocks nothing", async () => {
    await page.workers()[0].evaluate(() => {
      self.onmessage = () => {
        throw new Error("out of luck");
      };
    });
    await page.fill("#order", "0");
    await shows("#failure", "out of luck");
    await page.fill("#text", "2\n3 17\n11 15");
    await shows("#headline", "Total track: 6 m");
    expect(await page.textContent("#failure")).toBe("");
    faults = faults.filter((fault) => !fault.includes("out of luck"));
  });

  test("the supervisor finds job 150 of 300, and reaches the last row", async () => {
    await choose("Flow shop");
    await page.setInputFiles("#file", lineOf(300));
    await shows("#overview", "All 300 steps");
    await page.getByLabel("Find a job").fill("150");
    await shows("#table .found", "WO-150");
    await shows("#chart", "WO-150");
    await page.getByLabel("Steps from").fill("299");
    await shows("#chart", "Steps 299 to 300");
    await page.reload();
    await shows("#chart", "Steps 299 to 300");
    expect(await firstCells("#table")).toEqual(["299", "300"]);
    expect((await read(await download("CSV, steps 299–300"), "flowshop")).pairs).toHaveLength(2);
    await page.emulateMedia({ media: "print" });
    await shows("#print-limit", "only steps 299 to 300 of 300");
    expect([await firstCells("#printed"), await page.isVisible("#overview")]).toEqual([["299", "300"], false]);
  });

  test("a routing sheet's columns go by menu, and the text stays", async () => {
    const typed = readFileSync("examples/routing.csv", "utf8").replaceAll("\r", "");
    await choose("Flow shop");
    await page.fill("#text", typed);
    await shows("#error", "Which columns hold");
    for (const [menu, column] of Object.entries({
      first: "Saw",
      second: "Coat",
      quantity: ["Qty"],
      setup1: "Saw set-up",
      setup2: "Coat set-up",
    })) {
      await page.selectOption(`#${menu}`, column);
    }
    await shows("#headline", "Total time: 259");
    expect(await page.inputValue("#text")).toBe(typed);
  });

  test("work outlives a reload and the example, and a typo leaves the last result, marked", async () => {
    await choose("Changeover");
    await page.setInputFiles("#file", "test/samples/sheets/ambient-under.xlsx");
    await click("Leave it out");
    await page.fill("#start", "30");
    await shows("#headline", "cost: 350");
    await click("Load the example");
    await shows("#headline", "cost: 380");
    await page.reload();
    await click("Undo");
    await shows("#headline", "cost: 350");
    await page.reload();
    await shows("#headline", "cost: 350");

    await page.fill("#start", "3o");
    await shows("#error", '"3o"');
    await shows("#headline", "cost: 350");
    expect([await page.isVisible("#stale"), await page.getByLabel("Download CSV").isDisabled()]).toEqual([true, true]);
    await choose("Flow shop");
    await shows("#error", "Is it a job?");
    expect(await page.isVisible("#headline")).toBe(false);
  });

  test("50,000 rows are solved in the worker, and the button to print says what it leaves out", async () => {
    const file = lineOf(50_000);
    await choose("Flow shop");
    await page.setInputFiles("#file", file);
    await shows("#headline", /(?<=Makespan): .*/.exec(railroad(["flowshop", file, "--steps", "1"]).stdout)[0]);
    await shows("#downloads", "Print, steps 1–20,000");
  });

  test("the flow shop takes pasted cells", async () => {
    await choose("Flow shop");
    await shows("#headline", "Total time: 5:10");
    await page.evaluate(() => navigator.clipboard.writeText("Job\tM1\tM2\r\nA\t5\t2\r\nB\t1\t4\r\n"));
    await page.locator("#text").press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+v");
    await shows("#headline", "Total time: 8");
    await shows("#remarks", "comes to 11, so this one saves 3");
  });

  test("a workbook goes in, and each download reads back", async () => {
    await choose("Flow shop");
    await page.setInputFiles("#file", "test/samples/files/libreoffice.xlsx");
    await shows("#headline", "Total time: 28:35");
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

  test("a name that holds markup stays text", async () => {
    const name = "<img src=x onerror=console.log(1)>";
    await choose("Flow shop");
    await page.fill("#text", `job,M1,M2\n${name},5,2`);
    await shows("#table", name);
    await shows("#chart", name);
    expect(await page.locator("img").count()).toBe(0);
  });

  test.each([
    ["light", 1280],
    ["dark", 390],
  ])("is accessible in %s at %d px, with no labels overlapping", async (colorScheme, width) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate(axe.source);
    const faultsOnScreen = () =>
      page.evaluate(async () => {
        const boxes = [...document.querySelectorAll(".chart:not([hidden]) text")].map((text) => [
          text.textContent,
          text.getBoundingClientRect(),
        ]);
        const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        return [
          ...(await window.axe.run()).violations.map(({ id }) => id),
          ...boxes.filter(([, a]) => boxes.some(([, b]) => a !== b && touch(a, b))).map(([text]) => text),
          ...[...document.querySelectorAll("html, td, textarea")]
            .filter((each) => each.scrollWidth > each.clientWidth + 1)
            .map(({ tagName }) => `${tagName} runs off`),
        ];
      });
    for (let step = 1; step < 8; step++) await click("Next");
    expect(await faultsOnScreen()).toEqual([]);
    for (let step = 0; step < 2; step++) await click("Back");
    for (const [model, headline] of [
      ["Changeover", "cost"],
      ["Flow shop", "Total time"],
      ["Coaster", "track"],
    ]) {
      await choose(model);
      await shows("#headline", headline);
      expect(await faultsOnScreen()).toEqual([]);
    }
    await choose("Flow shop");
    await page.setInputFiles("#file", lineOf(300));
    await page.getByLabel("Work begins").fill("2026-03-02T06:00");
    await shows("#remarks", "ends on");
    expect(await faultsOnScreen()).toEqual([]);
    await page.fill("#text", "x,y,z\n5,9,4\n1,2,8");
    await shows("#error", "columns");
    expect(await faultsOnScreen()).toEqual([]);
  });
});
