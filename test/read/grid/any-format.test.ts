import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/base/input-error.js";
import { writeWorkbook } from "../../../src/write/workbook.js";
import { read, reportFor } from "../../harness.js";

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text, "latin1"),
];

const time = fc.integer({ min: 0, max: 5_000_000 }).map((hundredths) => hundredths / 100);
const name = fc.string({ unit: fc.constantFrom(..."abñÉ7 ,;\t\"'\n"), maxLength: 8 }).map((rest) => `J${rest}x`);
const table = fc.array(fc.tuple(name, time, time), { minLength: 1, maxLength: 12 });
const dialect = fc.record({
  separator: fc.constantFrom(",", ";", "\t"),
  mark: fc.constantFrom(".", ","),
  isGrouped: fc.boolean(),
  quotesAll: fc.boolean(),
  declares: fc.boolean(),
  title: fc.constantFrom([], [["Plan for May"]], [["Line 2"], []]),
  header: fc.constantFrom(
    ["Job", "M1", "M2"],
    ["name", " MACHINE 1 (min)", "Machine 2 (min)"],
    ["Trabajo", "Máquina 1", "Máquina 2"],
  ),
  columns: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  hasTotal: fc.boolean(),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encode: fc.constantFrom(...ENCODINGS),
});

function written(rows, { separator, mark, columns, ...style }) {
  const number = (value) => {
    const [whole, cents] = value.toFixed(2).split(".");
    const group = style.isGrouped ? { ".": ",", ",": "." }[mark] : "";
    return whole.replace(/\B(?=(\d{3})+$)/g, group) + mark + cents;
  };
  const field = (cell) => {
    const text = typeof cell === "number" ? number(cell) : cell;
    const isQuoted = style.quotesAll || text.includes(separator) || /["\n]/.test(text);
    return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const sum = (column) => rows.reduce((total, row) => total + row[column], 0);
  const body = [style.header, ...rows, ...(style.hasTotal ? [["Total", sum(1), sum(2)]] : [])];
  const cells = [...style.title, ...body.map((row) => columns.map((column) => row[column]))];
  const lines = cells.map((row) => row.map(field).join(separator));
  return style.encode([...(style.declares ? [`sep=${separator}`] : []), ...lines].join(style.lineEnd));
}

test("a table reads the same in any dialect", async () => {
  const property = fc.asyncProperty(table, dialect, async (rows, style) => {
    const { names, pairs } = await read(written(rows, style), "flowshop");
    expect(pairs.map((pair, job) => [names[job], ...pair])).toEqual(rows);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("damaged bytes give jobs or a refusal, and nothing else", async () => {
  const samples = ["test/samples/files", "test/samples/sheets"].flatMap((folder) =>
    readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`)),
  );
  const { jobs } = await read(readFileSync("examples/line.csv"), "flowshop");
  samples.push(Buffer.concat([...writeWorkbook(reportFor("flowshop", jobs))]));
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\n",;:.-0 []{}')));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(40), fc.array(byte, { maxLength: 3 })), { maxLength: 4 });
  const model = fc.constantFrom("coaster", "changeover", "flowshop");
  const property = fc.asyncProperty(fc.constantFrom(...samples), edits, model, async (sample, changes, kind) => {
    const bytes = changes.reduce((whole, [place, cut, put]) => {
      const at = place % (whole.length + 1);
      return Buffer.concat([whole.subarray(0, at), Buffer.from(put), whole.subarray(at + cut)]);
    }, sample);
    const result = await read(bytes, kind).catch((error) => error);
    if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
    else expect(result.pairs.flat().every(Number.isFinite)).toBe(true);
  });
  await fc.assert(property, { seed: 2, numRuns: 1000 });
});
