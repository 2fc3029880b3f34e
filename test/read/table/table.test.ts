// Each kind of habit in a planner's sheet: what must be read, and what must be asked.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/base/input-error.js";
import { isPlainName } from "../../../src/values/text.js";
import { read, refusal } from "../../harness.js";

const JOBS = [
  ["Hubs", 55, 20],
  ["Pins", 70, 60],
  ["Rods", 15, 45],
  ["Caps", 40, 75],
  ["Discs", 65, 35],
  ["Yokes", 30, 50],
];
const PAIRS = JOBS.map(([, ...pair]) => pair);
const lines = (from, until) => JOBS.slice(from, until).join("\n");
const ALL = lines(0);
const HEAD = "Job,M1,M2";
const table = (header, row) => `${header}\n${JOBS.map(row).join("\n")}`;
const under = (header) => `${header}\n${ALL}`;
const withColumn = (header, value) => table(header, (job, at) => [...job, value(at)]);

describe("reads the six jobs", () => {
  test.each(
    Object.entries({
      "totals in other languages": `${HEAD}\n${lines(0, 3)}\nZwischensumme,140,125\n${lines(3)}\nTotale complessivo,275,285`,
      "a footnote under a total": `${under(HEAD)}\nTotal,275,285\nPrinted on Monday`,
      "a footnote across the columns": `${under(HEAD)}\n\nApproved by,J. Doe,2026-05-12`,
      "blank lines between all rows": `${under(HEAD)}`.replaceAll("\n", "\n\n"),
      "a labelled row of units": under(`${HEAD}\nUnit,[min],[min]`),
      "a header in two rows": under(",Machine 1,Machine 2\nJob,Cut,Weld"),
      "settings above a header that is not known": `Shift,480,480\n${under("Job,Cut,Weld")}`,
      "a group over the header": under(",Time (min),\nJob,Cut,Weld"),
      "one unit in a column of units": withColumn(`${HEAD},Unit`, () => "min"),
      "the units of a quantity": table("Job,Qty,Unit,M1,M2", ([name, ...pair], at) => [
        name,
        9,
        at % 2 ? "h" : "pcs",
        ...pair,
      ]),
      "a column of sizes": withColumn(`${HEAD},Size`, (at) => "SMH"[at % 3]),
      "durations in words": table(HEAD, ([name, ...pair]) => [
        name,
        ...pair.map((m) => (m < 60 ? `${m}m` : m > 60 ? `1h ${m - 60}m` : "1h")),
      ]),
      "ISO durations": table(HEAD, ([name, ...pair]) => [name, ...pair.map((m) => `PT${m}M`)]),
      "a stage called Finish": under("Job,Rough,Finish"),
      "a second machine": under("Job,First machine (min),Second machine (min)"),
      "an operator called Max": table("Operator,Job,M1,M2", (job, at) => [at % 5 ? "Ana" : "Max", ...job]),
      "a customer called Total": withColumn(`${HEAD},Customer`, (at) => (at % 2 ? "Total SA" : "Acme")),
      "a temperature in a stage's name": under("Job,Oven 200°C,Cooling"),
      "a job called Max": `${under(HEAD).replace("Yokes", "Max")}\nTotal,275,285`,
      "a job with no name": under(HEAD).replace("Caps", ""),
      "a box-drawn table": `┌───┬──┬──┐\n│${under(HEAD).replaceAll(",", "│").replaceAll("\n", "│\n│")}│\n└───┴──┴──┘`,
      "Markdown without a frame, in a fence": `\`\`\`\n${under(`${HEAD}\n---,---,---`).replaceAll(",", " | ")}\n\`\`\``,
      "pandas' split form": JSON.stringify({ columns: HEAD.split(","), index: [0, 1, 2, 3, 4, 5], data: JOBS }),
      "pandas' index form": JSON.stringify({ ...JOBS.map(([job, m1, m2]) => ({ job, m1, m2 })) }),
      "pandas' default form, with names for an index": JSON.stringify({
        m1: Object.fromEntries(JOBS.map(([job, m1]) => [job, m1])),
        m2: Object.fromEntries(JOBS.map(([job, , m2]) => [job, m2])),
      }),
      "a fence around CSV": `\`\`\`csv\n${under(HEAD)}\n\`\`\``,
      "a very long header": withColumn(`${HEAD},${"x".repeat(40_000)}`, () => "a"),
      "a very long first row": withColumn(`${HEAD},Note`, (at) => (at ? "a" : "b c ".repeat(100_000))),
      "HTML with decimal commas": `<table>${[HEAD.split(","), ...JOBS.map(([name, a, b]) => [name, `${a},0`, b])].map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("")}</table>`,
    }),
  )("beside %s", async (_, text) => {
    expect((await read(text, "flowshop")).pairs).toEqual(PAIRS);
  });

  test.each(
    Object.entries({
      "C after each value": table("Job,Start,End", ([name, ...pair]) => [name, ...pair.map((state) => `${state}C`)]),
      "least and greatest": under("Job,Temp min,Temp max"),
      "an unload temperature": under("Job,Temperature,Unload temperature"),
      "weights at both ends": under("Job,Start weight (kg),End weight (kg)"),
      "a hold time": withColumn("Job,Load °C,Drop °C,Hold (min)", (at) => 30 + at),
      "text dates": table("Job,Start,End,In °C,Out °C", ([name, ...pair]) => [
        name,
        "2026-05-01 06:00",
        "02/05/2026",
        ...pair,
      ]),
      "a work order": table("Work order,Start,End", ([, ...pair], at) => [4711 + 7 * at, ...pair]),
    }),
  )("as states, with %s", async (_, text) => {
    expect((await read(text, "changeover")).pairs).toEqual(PAIRS);
  });
});

describe("asks", () => {
  test.each(
    Object.entries({
      "subtotals at three levels, without names": [
        `${HEAD}\n${lines(0, 2)}\n,125,80\n${lines(2, 4)}\n,55,120\n,180,200\n${lines(4)}\n,95,85\n,275,285`,
        '--rows "2-3,5-6,9-10"',
      ],
      "subtotals above their groups": [
        `${HEAD}\nTotal Monday,125,80\n${lines(0, 2)}\nTotal Tuesday,150,205\n${lines(2)}`,
        '--rows "3-4,6-9"',
      ],
      "a group of one": [`${HEAD}\n${lines(0, 1)}\nMon Total,55,20\n${lines(1)}\nTue Total,220,265`, '--rows "2,4-8"'],
      "statistics at the foot": [
        `${under(HEAD)}\nMean,45.8,47.5\nMin,15,20\nMax,70,75\nMedian,47.5,47.5\nCount,6,6`,
        "--rows 2-7",
      ],
      "a rounded average with more words": [`${under(HEAD)}\nAverage per job,46,48`, "--rows 2-7"],
      "groups of unequal size": [`${HEAD}\nA,180,200\n${lines(0, 4)}\nB,95,85\n${lines(4)}`, '--rows "3-6,8-9"'],
      "counted groups": [`${HEAD}\nOpen (2),125,80\n${lines(0, 2)}\nHeld (1),15,45\n${lines(2, 3)}`, '--rows "3-4,6"'],
      "days, then the week": [
        `${HEAD}\n${lines(0, 3)}\nMon,140,125\n${lines(3)}\nTue,135,160\nWeek,275,285`,
        '--rows "2-4,6-8"',
      ],
      "a stale subtotal": [
        `Day,${HEAD}\nMon,${lines(0, 1)}\nMon,${lines(1, 2)}\nMon Total,,99,99\nTue,${lines(2, 3)}`,
        '--rows "2-3,5"',
      ],
      "settings under the table": [`${under(HEAD)}\n\nOperators,2,1\nShift length,480,480`, "--rows 2-7"],
      "a setting under the header": [`${HEAD}\nCapacity,480,480\n\n${ALL}`, "--rows 4-9"],
      "a large sum in a table with no names": [`M1,M2\n${PAIRS.join("\n")}\n275,285`, "--rows 2-7"],
      "figures under the total": [`${under(HEAD)}\nTotal,275,285\nShare,49%,51%`, "under the table's total"],
      "a mean with no name": [`${under(HEAD)}\n,45.8,47.5`, "--rows 2-7"],
      "a setting next to the jobs": [`${under(HEAD)}\nCapacity,480,480`, "--rows 2-7"],
      "a unit column for each piece": [withColumn(`${HEAD},Qty,Unit`, () => [5, "min/pc"]), "--quantity Qty"],
      "numbered columns": [`${HEAD}\n1,2,3\n${ALL}`, "--rows 3-8"],
      "a second table with other headers": [`${under(HEAD)}\n\nTool,Life,Cost\nDrill,50,40`, "table 1, add --rows 2-7"],
      "a job with no values": [`${lines(0, 2)}\nLids,,\n${lines(2)}`, "fill its values in"],
      "a quantity": [under("Job,Minutes,Qty"), "3  Qty"],
      "a set-up and a run": [under("Job,Setup,Run"), "2  Setup"],
      rates: [under("Job,M1 (pcs/h),M2 (pcs/h)"), "2  M1 (pcs/h)"],
      "a start and an end": [table("Job,Start,End", ([name], at) => [name, `${at}:00`, `${at}:30`]), "2  Start"],
      "a temperature": [under("Job,Bake (min),Oven °C"), "3  Oven °C"],
      "times for each piece": [withColumn("Job,M1 per piece,M2 per piece,Lot size", () => 5), '--quantity "Lot size"'],
      "a row for each operation": ["Job,Centre,Time\nA,10,5\nA,20,6\nB,10,7\nB,20,2", "a row for each operation"],
      "units in the cells": [`${HEAD}\nA,55 min,20 min\nB,1.5 h,30 min`, "mixes units"],
      "hours beside plain numbers": [`${HEAD}\nA,55,20\nB,1.5 h,30`, "has no unit"],
      "hours in one header only": ["Job,Cut,Cure (h)\nA,55,1.5\nB,40,2", '"Cut" has no unit'],
      "units in snake case": [under("job,cut_sec,weld_min"), "seconds and minutes"],
      "mm:ss in one header only": ["Job,M1 (mm:ss),M2\nA,1:30,2:00", "minutes and seconds"],
    }),
  )("about %s on a line", async (_, [text, message]) => {
    expect(await refusal(text, "flowshop")).toContain(message);
  });

  test.each(
    Object.entries({
      "a quantity": [under("Job,Cure,Pieces"), "Cure  "],
      "a handful beside hundreds": ["Job,Cure,Shelves\nA,410,3\nB,170,2\nC,290,5", "3  Shelves"],
      "dates as numbers": ["Job,Start,End,Cure\nA,46146,46147,410\nB,46147,46148,170", "Cure  "],
      "two scales": [under("Job,Start C,End F"), "°C and °F"],
      "a start whose partner says nothing": [under("Job,Start temp,Drop"), "3  Drop"],
      "a quantity alone": ["Job,Qty\nA,5\nB,3", 'values only in column "Qty"'],
      "a temperature that was not filled in": ["Job,Oven °C,Rack\nA,,3\nB,,4", 'column "Oven °C": the cell is empty'],
      "an end alone": [under("Job,Charge,Discharge"), "2  Charge"],
      "two settings at once": ["Job,Nozzle °C,Bed °C\nA,210,60\nB,240,80", "3  Bed °C"],
      "order numbers": [table("Beleg,Cure", ([, state], at) => [4711 + 7 * at, state]), "1  Beleg"],
      "vague headers beside °C": [withColumn("Job,Start,End,Oven °C", (at) => 300 + at), "4  Oven °C"],
      "a row for each end": ["Job,Point,Temp\nA,Start,5\nA,End,6\nB,Start,7\nB,End,2", "a row for each"],
    }),
  )("about %s in an oven", async (_, [text, message]) => {
    expect(await refusal(text, "changeover")).toContain(message);
  });

  test("with advice that a shell takes as text", async () => {
    for (const name of ["a&calc&!", "a|b>c", "`x` it's", "a”calc", "@args"]) {
      const { notes } = await read(
        withColumn(`${HEAD},${name} qty`, () => 5),
        "flowshop",
      );
      expect(notes).toContain("add --quantity 4.");
    }
    expect(["%PATH%", "$(x)", "a,b", 'a"b', "Größe 2"].filter(isPlainName)).toEqual(["Größe 2"]);
  });
});

test("--unit says how to read times that state none", async () => {
  const text = `${HEAD}\nA,45:30,1:02:10`;
  expect(await refusal(text, "flowshop")).toContain("--unit mm:ss");
  expect((await read(text, "flowshop", { unit: "mm:ss" })).pairs).toEqual([[2730, 3730]]);
  expect((await read(text, "flowshop", { unit: "h:mm" })).pairs).toEqual([[163_800, 3730]]);
});

test("a job whose name says Total is not left out when it happens to add up", async () => {
  const text = `${HEAD}\nA,20,31\nB,30,32\nTotal gym,50,33\nTotal care,21,34\nTotal kit,22,35`;
  expect(await refusal(text, "flowshop")).toContain("To keep it, add --rows 2-6");
});

describe("--rows", () => {
  test("finds the header of the table that they are in", async () => {
    const text = `${HEAD}\n${lines(0, 3)}\n\nJob,M2,M1\nA,1,2\nB,3,4`;
    expect((await read(text, "flowshop", { rows: "7-" })).pairs.join(" ")).toBe("2,1 4,3");
    expect((await read(text, "flowshop", { rows: "4,2" })).names).toEqual(["Hubs", "Rods"]);
  });

  test("keeps a job called Total", async () => {
    expect((await read(`${under(HEAD)}\nTotal,1,2`, "flowshop", { rows: "2-8" })).names).toHaveLength(7);
  });

  test.each(["", "0", "5-3", "x", "2,99"])("refuses %j", async (rows) => {
    await expect(read(under(HEAD), "flowshop", { rows })).rejects.toMatchObject({ advice: { setting: "rows" } });
  });
});

test("a table dressed in any mix of habits gives the clean jobs or a question, whose answers do not fail", async () => {
  const time = fc.integer({ min: 40, max: 400 });
  const group = fc.array(fc.tuple(time, time), { minLength: 3, maxLength: 6 });
  const habits = fc.record({
    model: fc.constantFrom("flowshop", "changeover"),
    isKnown: fc.boolean(),
    unitIn: fc.constantFrom("", "header", "row", "cells", "column"),
    title: fc.constantFrom([], [["Plan"]], [["Week", 21], []]),
    subtotal: fc.constantFrom(undefined, "Subtotal", "Mon Total", "", "*", "Monday"),
    isSubtotalAbove: fc.boolean(),
    between: fc.constantFrom([], [], [[]], [["Line 2"]], "header"),
    total: fc.constantFrom(undefined, "Total", "Grand Total", "", "Week 21"),
    foot: fc.subarray([["Average"], ["", 0, 0], [], ["Printed today"]]),
    hasSetting: fc.boolean(),
    extra: fc.constantFrom(undefined, "Qty", "Order no", "Due", "Price"),
    separator: fc.constantFrom(",", ";", "\t", " | "),
  });
  let solved = 0;
  const property = fc.asyncProperty(fc.array(group, { minLength: 1, maxLength: 3 }), habits, async (groups, habit) => {
    const { model, unitIn, extra } = habit;
    const unit = model === "flowshop" ? "min" : "°C";
    const titles = { flowshop: ["M1", "M2"], changeover: ["Start", "End"] }[habit.isKnown && model] ?? [
      "Alpha",
      "Beta",
    ];
    const header = ["Job", ...titles.map((title) => (unitIn === "header" ? `${title} (${unit})` : title))];
    header.push(...(unitIn === "column" ? ["Unit"] : []), ...(extra ? [extra] : []));
    const jobs = groups.flat();
    const sum = (some, by = 1) => [0, 1].map((at) => +(some.reduce((all, job) => all + job[at], 0) / by).toFixed(1));
    let count = 0;
    const jobRow = (pair) => [
      `Part ${++count}`,
      ...pair.map((value) => (unitIn === "cells" ? `${value} ${unit}` : value)),
      ...(unitIn === "column" ? [unit] : []),
      ...(extra ? [1000 + ((count * count) % 17)] : []),
    ];
    const body = groups.flatMap((some, at) => {
      const subtotal = habit.subtotal === undefined ? [] : [[habit.subtotal, ...sum(some)]];
      const between = at === 0 ? [] : habit.between === "header" ? [header] : habit.between;
      return [
        ...between,
        ...(habit.isSubtotalAbove ? [...subtotal, ...some.map(jobRow)] : [...some.map(jobRow), ...subtotal]),
      ];
    });
    const rows = [
      ...habit.title,
      header,
      ...(unitIn === "row" ? [["", unit, unit]] : []),
      ...body,
      ...(habit.total === undefined ? [] : [[habit.total, ...sum(jobs)]]),
      ...habit.foot.map((row) => (row[0] === "Average" ? [...row, ...sum(jobs, jobs.length)] : row)),
      ...(habit.hasSetting ? [[], ["Rate", 3, 2]] : []),
    ];
    const text = rows.map((row) => header.map((_, at) => row[at] ?? "").join(habit.separator)).join("\n");

    let options = {};
    for (let questions = 0; questions < 4; questions++) {
      const result = await read(text, model, options).catch((error) => error);
      if (!(result instanceof Error)) {
        solved++;
        expect(result.pairs.join(" "), text).toBe(jobs.join(" "));
        return;
      }
      expect(result, text).toBeInstanceOf(InputError);
      // The first answer leaves the doubtful rows out. Which table is meant, only the user knows.
      if (!result.advice.answers?.length || /Which table/.test(result.message)) return;
      options = { ...options, ...result.advice.answers[0].options };
      if (options.quantity) delete options.quantity;
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 900 });
  expect(solved).toBeGreaterThan(600);
});
