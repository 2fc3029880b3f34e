import fc from "fast-check";
import { expect, test } from "vitest";
import { scanTask } from "../../../src/read/task/scanner.js";

/** Hands the bytes over in pieces of these sizes, as a pipe may. */
function scan(text, sizes = [Infinity]) {
  const bytes = Buffer.from(text);
  let [at, turn] = [0, 0];
  return scanTask({
    read(buffer, offset) {
      const size = Math.min(sizes[turn++ % sizes.length], buffer.length - offset);
      const count = bytes.copy(buffer, offset, at, Math.min(bytes.length, at + size));
      at += count;
      return count;
    },
  });
}

const pairsOf = ({ sections }) => [...sections.s].map((s, i) => [s, sections.t[i]]);

const speed = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 1e9 }));
const padding = fc.constantFrom("", "", " ", "\t", "  \t");
const gap = fc.constantFrom(" ", "\t", "   ");
const ending = fc.constantFrom("\n", "\r\n", "\n\n", " \r\n\t\r\n");
const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });
const file = fc.record({
  mark: fc.constantFrom("", "\ufeff", "\n"),
  flag: fc.constantFrom("", " 0", "\t1"),
  rows: fc.array(fc.tuple(padding, speed, gap, speed, padding, ending), { maxLength: 30 }),
  isCut: fc.boolean(),
});

function textOf({ mark, flag, rows, isCut }) {
  const text = `${mark}${rows.length}${flag}\n${rows.flat().join("")}`;
  return isCut ? text.trimEnd() : text;
}

test("reads any spacing, wherever the pieces end", () => {
  const property = fc.property(file, sizes, (parts, pieces) => {
    expect(pairsOf(scan(textOf(parts), pieces))).toEqual(parts.rows.map((row) => [row[1], row[3]]));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("reads numbers across the end of its buffer, at every offset", () => {
  const rows = Array.from({ length: 7000 }, (_, i) => [999_000_000 + i, 1e9 - i]);
  const body = rows.map((row) => row.join(" ")).join("\r\n");
  for (let shift = 0; shift < 22; shift++) {
    expect(pairsOf(scan(`7000\n${" ".repeat(shift)}${body}`))).toEqual(rows);
  }
});

test("takes a damaged file only where a plain reading agrees", () => {
  const damage = fc.constantFrom(..."0 9-.,x/:\n\r\0é", "", "4294967296");
  const property = fc.property(file, sizes, fc.nat(), damage, (parts, pieces, where, put) => {
    const whole = textOf(parts);
    const at = where % whole.length;
    const text = whole.slice(0, at) + put + whole.slice(at + 1);
    const result = scan(text, pieces);
    fc.pre(result.kind === "sections");
    const lines = text.split("\n").filter((line) => line.trim());
    const [[count], ...rows] = lines.map((line) =>
      line
        .trim()
        .split(/[ \t]+/)
        .map(Number),
    );
    expect(pairsOf(result)).toEqual(rows);
    expect(rows).toHaveLength(count);
    expect(rows.flat().every((value) => value >= 1 && value <= 1e9)).toBe(true);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test("counts blank lines in the place of an odd one", () => {
  expect(scan("\n2\n\n1 2\n\n3 x\n", [3])).toMatchObject({ kind: "odd line", line: 6 });
});

test("stops reading at a count past the limit", () => {
  let reads = 0;
  const endless = { read: (buffer) => Buffer.from(reads++ ? "1 1\n" : "9000001\n").copy(buffer) };
  expect(scanTask(endless)).toMatchObject({ kind: "wrong count", head: { count: 9_000_001 } });
  expect(reads).toBe(1);
});
