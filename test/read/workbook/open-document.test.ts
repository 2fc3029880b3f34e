import { describe, expect, test } from "vitest";
import { cellsOf, openCell, openRow, openSheet, textOf } from "./making.js";

describe("OpenDocument", () => {
  test.each([
    ["PT00H00M12.7S", "0:00:12.7"],
    ["PT0.125S", "0:00:00.125"],
    ["-PT00H30M00S", "-0:30"],
    ["P1DT2H", "26:00"],
  ])("keeps the time %s", async (time, text) => {
    expect(await textOf(openSheet(openRow(openCell("time", `office:time-value="${time}"`))))).toBe(text);
  });

  test("repeats rows and cells, and passes over comments", async () => {
    const note = "<office:annotation><text:p>9</text:p></office:annotation>";
    const cells =
      openCell("string", "", `${note}<text:p>a<text:s text:c="2"/>b</text:p><text:p>c</text:p>`) +
      openCell("float", 'office:value=""') +
      openCell("float", 'office:value="5" table:number-columns-repeated="2"');
    expect(await textOf(openSheet(openRow(cells, 'table:number-rows-repeated="2"')))).toBe(
      "a  b\nc||5|5 / a  b\nc||5|5",
    );
  });

  test.each([
    ["gave empty text", '<table:table-cell table:formula="of:=A9"><text:p/></table:table-cell>', ""],
    ["was never calculated", '<table:table-cell table:formula="of:=A9"/>', "#NOT CALCULATED"],
    ...["#¡DIV/0!", "#ЗНАЧ!", "Fehler:502"].map((error) => [
      `shows ${error}`,
      openCell("float", 'office:value="0" table:formula="of:=1/0"', `<text:p>${error}</text:p>`),
      error,
    ]),
    ["is formatted as #A7", openCell("float", 'office:value="7" table:formula="of:=7"', "<text:p>#A7</text:p>"), "7"],
  ])("reads a formula that %s", async (_, cell, text) => {
    expect(await textOf(openSheet(openRow(cell + openCell("float", 'office:value="1"'))))).toBe(`${text}|1`);
  });

  test.each(["connector", "polygon", "measure", "a"])("leaves out the text of a draw:%s", async (shape) => {
    const inner = `<draw:${shape}><text:p>check</text:p></draw:${shape}><text:p>Rye</text:p>`;
    expect(await textOf(openSheet(openRow(openCell("string", "", inner))))).toBe("Rye");
  });

  test("keeps the unit of a format that has a section for text", async () => {
    const styles = `<number:number-style style:name="P0"><number:number number:min-integer-digits="2"/><number:text> h</number:text></number:number-style>
      <number:text-style style:name="N"><number:text-content/><style:map style:apply-style-name="P0"/></number:text-style>
      <style:style style:name="c" style:data-style-name="N"/>`;
    const cell = openCell("float", 'office:value="5" table:style-name="c"');
    expect(await cellsOf(openSheet(openRow(cell), styles))).toEqual([[{ value: 5, format: '00" h"' }]]);
  });

  test("keeps a number's format, and knows a sum", async () => {
    const styles = `<number:number-style style:name="N"><number:number number:decimal-places="1" number:min-integer-digits="1"/>
      <number:text> °C</number:text></number:number-style><style:style style:name="c" style:data-style-name="N"/>`;
    const cell = openCell("float", 'office:value="5" table:style-name="c" table:formula="of:=SUM([.A2:.A7])"');
    expect(await cellsOf(openSheet(openRow(cell), styles))).toEqual([
      [{ value: 5, format: '0.0" °C"', sumsColumn: true }],
    ]);
  });
});

test("a flag may be spelled with a digit", async () => {
  const cells = ["1", "0", "true"].map((value) => openCell("boolean", `office:boolean-value="${value}"`));
  expect(await textOf(openSheet(openRow(cells.join(""))))).toBe("TRUE|FALSE|TRUE");
});
