// Every option goes from its flag into a saved workbook, and from there into the page and back.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { namesFor, OPTION_NAMES, OPTIONS } from "../../src/base/options.js";
import { flagOf } from "../../src/cli/flags.js";
import { optionsOf } from "../../src/page/state/form.js";
import { railroad, scratch } from "../harness.js";
import { Planner } from "../page/planner.js";

const LIST = `Job;A;B;C;D;Lot;Tag;Due
J1;100;20,5;1;2;1;red;03/04/27
J2;300;50;2;1;2;green;04/04/27
J3;200;70;3;3;1;red;03/04/27
J4;250;10;1;1;2;blue;04/04/27
J5;150;30;2;2;1;green;04/04/27
J6;120;40;2;1;1;green;03/04/27
J7;180;45;1;1;3;red;04/04/27
J8;110;15;1;1;1;red;04/04/27`;

/** For each option, what follows its flags, and its value on the page where that differs. */
const SHARED = {
  columns: [["A,B"], ["2", "3"]],
  priority: [["Tag"], ["7"]],
  priorityOrder: [["green,red"], ["green", "red"]],
  due: [["Due"], ["8"]],
  undated: [["TBD", "on call"]],
  urgent: [["hemen"]],
  softPriority: [[], true],
  dates: [["month-first"], "month-first"],
  decimal: [["comma"], ","],
  unit: [["h"], "h"],
  only: [["Lot=1", "Lot=2"]],
  except: [["Tag=blue"]],
  at: [["2027-03-01 06:00"], "2027-03-01T06:00"],
  hours: [["Mon-Fri 06:00-22:00; Sat 06:00-12:00"], "Mon-Fri 06:00-22:00; Sat 06:00-12:00"],
  unattended: [[], true],
  // These shape the list that is saved, or become marks.
  ...{ rows: [["2-8"]], visible: [[]], count: [[]], sheet: [], encoding: [["utf-8"]] },
  ...{ first: [["J3"]], last: [["J2"]], skip: [["J6"]] },
};
const OVEN = { start: [["-18"], "-18"], end: [["20,5"], "20,5"], upSpeed: [["3", "2@200"]], downSpeed: [["0,5"]] };
const CASES = [
  ["changeover", { ...SHARED, ...OVEN, duration: [["C"], ["4"]] }],
  ["changeover", { columns: SHARED.columns, cycle: [[], true], up: [["2"], "2"], down: [["0"], "0"] }],
  ["flowshop", { ...SHARED, quantity: [["Lot"], ["6"]], setups: [["C,D"], ["4", "5"]] }],
];

test("the cases leave no option out", () => {
  for (const model of ["changeover", "flowshop"]) {
    const tried = CASES.flatMap(([each, given]) => (each === model ? Object.keys(given) : []));
    expect(new Set(tried)).toEqual(new Set(namesFor(model)));
  }
});

test.each(CASES)("every option of a %s survives a saved workbook, twice in a row", async (model, given) => {
  const flags = Object.entries(given).flatMap(([name, [texts]]) =>
    texts?.length === 0 ? [flagOf(name)] : (texts ?? []).flatMap((text) => [flagOf(name), text]),
  );
  const run = (...more) => railroad([model === "flowshop" ? model : "sequence", ...flags, ...more], { input: LIST });
  const { names, startsAt } = JSON.parse(run("--format", "json").stdout);
  run("-o", scratch("all.xlsx"));
  const saved = Object.entries(given).flatMap(([name, [texts, value = texts]]) =>
    OPTIONS[name].row ? [[name, value]] : [],
  );

  let bytes = readFileSync(scratch("all.xlsx"));
  for (let turn = 0; turn < 2; turn++) {
    const planner = await new Planner().open(bytes);
    const { work } = planner.state;
    expect(optionsOf(work, model, work.options[model])).toMatchObject(Object.fromEntries(saved));
    const again = JSON.parse(await planner.download("json"));
    expect([work.problems, again.names, again.startsAt]).toEqual([[], names, startsAt]);
    bytes = await planner.download("xlsx");
  }
});

test("a model sees only its own options", () => {
  const fields = Object.fromEntries(OPTION_NAMES.map((name) => [name, "1"]));
  for (const model of ["coaster", "changeover", "flowshop"]) {
    const seen = optionsOf({ fields, bands: { up: [], down: [] } }, model, { duration: ["1"], quantity: ["2"] });
    expect(Object.keys(seen)).toEqual(namesFor(model));
  }
  expect(railroad(["flowshop", "examples/line.csv", "--start", "20"]).stderr).toContain("unknown option");
});

test.each([
  ["--hours 6-22 --hours 6-14", '--hours is given more than once, and only the last counts: "6-14". Put semicolons'],
  ["--priority 1 --priority 2", '--priority is given more than once, and only the last counts: "2".'],
  ["--columns 3,2 --columns 2,3", "Give one list"],
  ["--format csv --format json", "Give it once"],
])("%s takes the last, with a note", (words, note) => {
  const run = (more) => railroad(["flowshop", "examples/line.csv", "--at", "2026-03-02", "--columns", "2,3", ...more]);
  const [twice, once] = [0, 2].map((from) => run(words.split(" ").slice(from)));
  expect([twice.status, twice.stdout]).toEqual([0, once.stdout]);
  expect(twice.stderr).toContain(note);
  expect(once.stderr).not.toContain("more than once");
});

test("a flag that may be repeated gets no such note", () => {
  expect(railroad("flowshop examples/line.csv --first Kerbs --first Sills".split(" ")).stderr).toBe("");
});
