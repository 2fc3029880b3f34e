import { readFileSync } from "node:fs";
import { CFB } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { read, refusal } from "../../harness.js";
import { gridOf, textOf } from "./making.js";

describe("an old .xls", () => {
  test("is read in its own code page, or in the one that is named", async () => {
    const bytes = readFileSync("test/samples/formats/code-page-1251.xls");
    expect(await textOf(bytes)).toContain("Валик");
    expect(await textOf(bytes, { encoding: "windows-1252" })).toContain("Âàëèê");
  });

  test("is read without its damaged properties", async () => {
    expect((await read(readFileSync("test/samples/formats/damaged-properties.xls"), "flowshop")).pairs).not.toEqual([]);
  });

  test("is refused for a cell in no column, and for sectors that lead in a circle", async () => {
    const [far, circle] = [0, 1].map(() => readFileSync("test/samples/sheets/old-excel.xls"));
    far[far.indexOf(Buffer.from("fd000a00", "hex")) + 7] = 0xff;
    const directory = circle.readInt32LE(48);
    circle.writeInt32LE(directory, 512 * (circle.readInt32LE(76) + 1) + 4 * directory);
    for (const bytes of [far, circle]) expect(await refusal(bytes, "changeover")).toContain("damaged");
  });
});

const shorts = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
function record(type, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
  return Buffer.concat([shorts(type, body.length), body]);
}
const double = (value) => Buffer.from(Float64Array.of(value).buffer);
const END = record(0x0a);
const number = (row, column, value) => record(0x203, shorts(row, column, 0), double(value));
const formula = (row, saved, flags = 0, type = 6) => record(type, shorts(row, 0, 0), saved, shorts(flags, 0, 0, 0));

/** The records of a workbook with one sheet. */
function stream(cells, shared = [], version = 0x600) {
  const opening = Buffer.concat([record(0x809, shorts(version, 5)), ...shared]);
  const sheet = record(0x85, shorts(opening.length + 17, 0, 0), version === 0x600 ? "\x01\0S" : "\x02SS");
  return Buffer.concat([opening, sheet, END, record(0x809, shorts(version, 0x10)), ...cells]);
}

function packed(streams) {
  const file = CFB.utils.cfb_new();
  for (const [path, bytes] of Object.entries(streams)) CFB.utils.cfb_add(file, path, bytes);
  return Buffer.from(CFB.write(file, { type: "buffer" }));
}
const xls = (...args) => packed({ "/Workbook": stream(...args) });

describe("its records", () => {
  test("are the file's own, not those of an embedded workbook", async () => {
    const [inner, own] = [1, 2].map((value) => stream([number(0, 0, value), END]));
    expect(await textOf(packed({ "/MBD1/Workbook": inner, "/Book": own }))).toBe("2");
  });

  test.each([
    ["an empty part", ["\0a", "", "\0bc"]],
    ["a part with only a flag", ["\0a", "\x01", "\0bc"]],
    ["half a wide character", ["\x01a\0", "\x01b\0\0", "\0c"]],
    ["a spare byte at the end", ["\0abc\0"]],
  ])("may hold a text with %s", async (_, [first, ...rest]) => {
    const texts = [record(0xfc, shorts(1, 0, 1, 0, 3), first), ...rest.map((part) => record(0x3c, part))];
    expect(await textOf(xls([record(0xfd, shorts(0, 0, 0, 0, 0)), END], texts))).toBe("abc");
  });

  test("may lack their last end, but may not be cut short", async () => {
    const rows = Array.from({ length: 400 }, (_, row) => number(row, 0, 7));
    expect((await gridOf(xls(rows))).cells.height).toBe(400);
    for (const bytes of [xls(rows).subarray(0, -1024), stream(rows).subarray(0, -5)])
      await expect(gridOf(bytes)).rejects.toThrow("damaged");
  });

  test("may be one sheet with no container", async () => {
    expect(await textOf(Buffer.concat([record(0x809, shorts(0, 0x10, 0, 0)), number(0, 0, 7), END]))).toBe("7");
  });

  test.each([0x09, 0x209, 0x409])("from Excel 2 to 4 are refused with how to save them: %d", async (type) => {
    await expect(gridOf(Buffer.concat([record(type, shorts(0, 0x10)), END]))).rejects.toThrow(
      /Excel 2, 3 or 4.*save it as/,
    );
  });

  test("go by their font's script where they name no code page", async () => {
    const font = record(0x31, shorts(0, 0, 0, 0, 0, 0, 204));
    expect(await textOf(xls([record(0x204, shorts(0, 0, 0, 3), "\xc2\xe0\xeb"), END], [font], 0x500))).toBe("Вал");
  });
});

describe("a formula", () => {
  test.each([0x206, 0x406])("may have the type %d", async (type) => {
    expect(await textOf(xls([formula(0, double(220), 0, type), END]))).toBe("220");
  });

  test.each([
    ["asks to be calculated", [formula(0, double(0), 2)], "#NOT CALCULATED"],
    ["is on a sheet that was not calculated", [record(0x5e, shorts(0)), formula(0, double(0))], "#NOT CALCULATED"],
    ["asks for nothing", [formula(0, double(0))], "0"],
    ["stands beside a calculated one", [formula(0, double(0), 2), formula(1, double(5), 2)], "0 / 5"],
  ])("that gives 0 and %s", async (_, cells, text) => {
    expect(await textOf(xls([...cells, END]))).toBe(text);
  });

  test("is suspected where all of them hold empty text", async () => {
    const cells = [formula(0, shorts(3, 0, 0, 0xffff)), number(0, 1, 5), number(1, 0, 4), number(1, 1, 6)];
    expect(await refusal(xls([...cells, END]), "flowshop")).toContain("may not have been calculated");
    expect(await refusal(xls([...cells, formula(1, double(4)), END]), "flowshop")).not.toContain("calculated");
  });
});
