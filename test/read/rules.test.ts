// Each rule of the reader has a name, a sentence in the docs, and a sample that reads otherwise without it.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { COLUMN_RULES } from "../../src/read/jobs/column-rules.js";
import { STOPS } from "../../src/read/jobs/column-stops.js";
import { ROW_RULES } from "../../src/read/table/row-rules.js";
import { read, refusal } from "../harness.js";

const JOBS = "Hubs,55,20\nPins,70,60\nRods,15,45\nCaps,40,75";
const LINE = `Job,M1,M2\n${JOBS}`;
const READ = "no refusal, but [[55,20],[70,60],[15,45],[40,75]]";
const beside = (header, ...more) => `${header}\n${JOBS.replace(/$/gm, more.map((cell) => `,${cell}`).join(""))}`;
const SUMS = [55 + 70 + 15 + 40, 20 + 60 + 45 + 75].map((sum) => `<td x:num="${sum}" x:fmla="=SUM(#2:#5)">${sum}`);
const asHtml = (text) => `<table><tr><td>${text.replaceAll(",", "<td>").replaceAll("\n", "<tr><td>")}`;

/** The text, the model, and a part of what comes of it. */
const SAMPLES = {
  "Both named": [beside("Job,M1,M2,Rack", 3), "flowshop", READ],
  "One setting": [beside("Job,Cure °C,Rack"), "changeover", "[[55,55],[70,70]"],
  "Two times": [beside("Job,Cut (min),Weld (min),Pages,Total (min)", 8, 99), "flowshop", READ],
  "Two settings": [beside("Job,Anbacken °C,Ausbacken °C,Bleche", 3), "changeover", READ],
  "Nothing else": [beside("Job,Cut,Cure"), "flowshop", READ],

  "Third machine": [beside("Job,M1,M2,M3", 5), "flowshop", "found 3 machines"],
  "A row for each operation": ["Job,Centre,Time\nA,10,5\nA,20,6\nB,10,7\nB,20,2", "flowshop", "a row for each"],
  "A reel and its cut": [beside("Job,Jumbo width,Slit width"), "changeover", "cut from it"],
  "Hidden columns": [readFileSync("test/samples/sheets/hidden-columns.xlsx"), "flowshop", "M1 (hidden)"],
  "Times for each piece": [beside("Job,M1 (min/pc),M2 (min/pc),Qty", 5), "flowshop", "--quantity Qty"],
  "Set-ups": [beside("Job,M1,M2,Setup 1,Setup 2", 5, 8), "flowshop", '--setups "Setup 1,Setup 2"'],

  Formula: [
    `${asHtml(`${LINE}\nWeek`)}${SUMS[0].replaceAll("#", "B")}${SUMS[1].replaceAll("#", "C")}`,
    "flowshop",
    READ,
  ],
  "Plain label": [`${LINE}\nGrand total,170,190`, "flowshop", READ],
  "Label that adds up": [`${LINE}\nTotal minutes,180,200`, "flowshop", READ],
  "Nameless total": [`${LINE}\n,180,200`, "flowshop", READ],
  "Figure under a total": [`${LINE}\nTotal,180,200\nMax,70,75`, "flowshop", READ],
  Footnote: [`${LINE}\n\nPrinted on Monday,,`, "flowshop", READ],
  "Second header": [`${LINE}\n${LINE}`, "flowshop", "Which table is meant?"],
  "Numbered header": [`Job,4100,4200\n${JOBS}`, "flowshop", "columns go by number"],
  "No values": [LINE.replace("Rods", "Monday,,\nRods"), "flowshop", '"Monday", has no values'],
  "Struck through": [
    readFileSync("test/samples/sheets/struck-through.xlsx"),
    "changeover",
    '"Hub 1250 700", is struck',
  ],
  "Named like a summary": [`${LINE}\nTotal week 21,170,190`, "flowshop", "named like a summary"],
  Nameless: [`${LINE}\n,45,50`, "flowshop", "has no name"],
  "Under the total": [`${LINE}\nTotal,180,200\nShare,47,53`, "flowshop", "under the table's total"],
  Apart: [`${LINE}\n\nOperators,2,1`, "flowshop", "stands apart"],
  "Sum of its block": [`${LINE}\nWeek 21,180,200`, "flowshop", "equals the sum"],
};
const LISTS = [COLUMN_RULES, STOPS, ROW_RULES];
const MANUAL = readFileSync("docs/files.md", "utf8");

test("the manual lists the rules in their order", () => {
  const names = [...MANUAL.matchAll(/^\| \*\*(.+?)\*\*/gm)].map(([, name]) => name);
  expect(names).toEqual(LISTS.flat().map(({ name }) => name));
});

test.each(LISTS.flatMap((list) => list.map((rule) => [rule.name, rule, list])))("%s", async (name, rule, list) => {
  const [text, model, outcome] = SAMPLES[name];
  expect(await refusal(text, model)).toContain(outcome);
  const at = list.indexOf(rule);
  list.splice(at, 1);
  const without = await refusal(text, model).finally(() => list.splice(at, 0, rule));
  expect(without).not.toContain(outcome);
});

describe("reads what a header says that it is", () => {
  const chosen = async (header, model) => {
    const titles = header.split("|");
    const rows = ["A", "B", "C"].map((name, row) =>
      titles.map((_, at) => (at ? 20 + ((7 * at + 31 * row) % 50) : name)),
    );
    const { jobs } = await read(
      [titles, ...rows]
        .map((row) => row.join("\t"))
        .join("\n")
        .replaceAll("*", ""),
      model,
    );
    const starred = titles.flatMap((title, at) =>
      title.startsWith("**") ? [[1, at]] : title[0] === "*" ? [[0, at]] : [],
    );
    expect([...new Set(jobs.sheet.pair)].map(({ index }) => index)).toEqual(starred.sort().map(([, at]) => at));
  };

  // A star marks the column to read, and two stars the second one.
  test.each([
    "Job|RAL|Parts|*Cure °C|Cure min",
    "Job|Moisture in %|*Temp in °C|Time at temp|Ramp (°C/min)",
    "Job|Start weight|*Hold temp|Hold|Angle °",
    "Roll|Gauge|*Width (in)|Length (ft)",
    "Lote|Nº piezas|*Tª horno|Tiempo",
    "Auftrag|Stück|*Anlasstemp.|Haltezeit h|Härte",
    "Auftrag|**Endtemperatur|Menge|*Starttemperatur",
    "Lot|N° OF|*T° consigne|Temps",
    "Peça|Tempo|*Largura|Espessura (µm)",
    "Prodotto|Teglie|*Gradi|Minuti",
    "Partij|Aantal|*Oventemperatuur|Baktijd",
    "Detal|Ilość|**Temp. końcowa|*Temp. początkowa",
    "Díl|Počet|*Šířka pásu|Tloušťka",
    "Order|Antal|*Starttemperatur|Vikt|**Sluttemperatur",
    "Садка|Масса, т|**Т выдачи, °С|*Т посадки, °С",
    "Parça|Adet|*Sıcaklık|Süre (dk)",
    "Kumaş|Gramaj|*En (cm)|Kg",
    "工单|数量|*温度/℃|保温时间/min",
    "品名|数量|**終了温度（℃）|*開始温度（℃）",
    "품명|수량|*가열 온도|유지 시간(분)",
  ])("%s", (header) => chosen(header, "changeover"));

  test.each([
    "Job|Copies|Pages|*Print (min)|**Bind (min)",
    "Job|*Machine no. 1|**Machine no. 2|Waiting|Transport",
    "Job|Start time|*End milling time|**Finish time|Lead time|Cable (m)",
    "Job|*Hours on lathe|**Hours on mill|Total hours|Output (pcs/h)",
    "Pieza|Piezas|*Min. corte|**Min. soldadura",
    "Teil|Stk.|*Sägezeit|**Bohrzeit|Gesamtzeit",
    "Teil|**Maschine 2|*Maschine 1|KW",
    "Díl|Kusů|*Řezání [hod]|**Vrtání [hod]",
    "Artikel|Antal|*Sågtid|**Borrtid",
    "Деталь|Кол-во, шт|*Токарная, ч|**Фрезерная, ч",
    "零件|数量|*车削工时|**磨削工时|总工时",
    "품명|수량|*절단(분)|**용접(분)",
  ])("%s", (header) => chosen(header, "flowshop"));
});

test("a clean table of round values keeps every job, and is asked about only where one row sums the rest", async () => {
  const name = fc.constantFrom("Hub", "Pin", "Rod", "Cap", "Disc", "Soma", "Max", "Media", "Total SA");
  const kinds = fc.constantFrom(
    ["flowshop", "Job,Cut,Weld", 5, 1, 24],
    ["changeover", "Batch,Temperature", 10, 15, 90],
    ["changeover", "Roll,Width (mm)", 100, 1, 12],
  );
  const tables = kinds.chain(([model, header, step, min, max]) => {
    const value = fc.noBias(fc.integer({ min, max })).map((count) => step * count);
    const row = fc.tuple(
      name,
      ...header
        .split(",")
        .slice(1)
        .map(() => value),
    );
    return fc.tuple(
      fc.constant(model),
      fc.constant(header),
      fc.array(row, { minLength: 4, maxLength: 12 }),
      fc.boolean(),
    );
  });
  const property = fc.asyncProperty(tables, async ([model, header, drawn, isPlain]) => {
    const rows = drawn.map(([name, ...values], at) => [isPlain ? `Part ${at}` : name, ...values]);
    const result = await read([header, ...rows].join("\n"), model).catch((error) => error);
    const half = rows.reduce((sum, row) => sum + row[1], 0) / 2;
    if (result instanceof Error) {
      expect(result.advice.setting).toBe("rows");
      if (isPlain && model === "changeover") expect([rows[0][1], rows.at(-1)[1]]).toContain(half);
    } else
      expect(result.pairs.map((pair, job) => [result.names[job], ...pair.slice(0, rows[0].length - 1)])).toEqual(rows);
  });
  await fc.assert(property, { seed: 4, numRuns: 600 });
});

test.each(["Head width,Tail width", "Start slit width,End slit width"])("%s are a start and an end", async (titles) => {
  expect(await refusal(beside(`Job,${titles}`), "changeover")).toBe(READ);
});

test("a question about columns lists every column of numbers, ids last", async () => {
  expect(await refusal(beside("Lot,Shade No.,Weight (kg),Cycle (min)", 5), "changeover")).toMatch(
    /3 +Weight.*\n.*4 +Cycle.*\n.*2 +Shade No/,
  );
});

describe("an oven's jobs with several operations", () => {
  const ALL = "Order,Op,Temp\nH-1,10,850\nH-1,20,200\nH-2,10,860\nH-2,20,560";

  test("get a note where only some have them, and a stop where all have; both offer the priority", async () => {
    expect((await read(`${ALL}\nH-3,10,600`, "changeover")).notes).toMatch(/such as "H-1".*add --priority Op/);
    expect(await refusal(ALL, "changeover")).toContain("add --priority Op");
    expect((await read(ALL, "changeover", { priority: ["Op"] })).notes).not.toContain("operations");
  });

  test.each(["Order,Machine,Temp", "Customer,Op,Temp"])("are not seen in %s", async (header) => {
    expect((await read(`${ALL}\nH-3,10,600`.replace(/.*/, header), "changeover")).notes).not.toContain("operations");
  });
});
