// Struck and raised pieces of a cell, in each kind of workbook.

import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { gridOf, openCell, openRow, openSheet, textOf, workbook, xmlCell, xmlSheet } from "./making.js";

const STRUCK = "<rPr><strike/></rPr>";
const run = (text, font = "<rPr><b/></rPr>") => `<r>${font}<t>${text}</t></r>`;

/** One cell, whose own font may be struck through. */
function xlsx(runs, { isInline, isStruck } = {}) {
  const parts = unzipSync(workbook({ S: [["x"]] }));
  const cell = isInline ? `<c t="inlineStr"><is>${runs}</is></c>` : '<c t="s"><v>0</v></c>';
  return zipSync({
    ...parts,
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData><row>${cell}</row></sheetData></worksheet>`),
    "xl/sharedStrings.xml": strToU8(`<sst><si>${runs}</si></sst>`),
    "xl/styles.xml": strToU8(strFromU8(parts["xl/styles.xml"]).replace("<font>", isStruck ? "<font><strike/>" : "$&")),
  });
}

const style = (name, property) =>
  `<style:style style:name="${name}"><style:text-properties style:${property}/></style:style>`;
const ods = (text, attributes = "") =>
  openSheet(
    openRow(openCell("string", attributes, `<text:p>${text}</text:p>`)),
    style("struck", 'text-line-through-style="solid"') +
      style("single", 'text-line-through-type="single"') +
      style("raised", 'text-position="super 58%"'),
  );
const xml = (text) => xmlSheet(`<Row>${xmlCell("String", text)}</Row>`);

test.each([
  ["xlsx", xlsx(run("180", STRUCK) + run("200")), "180\n200", true],
  ["xlsx, with a space", xlsx(run("180", STRUCK) + run(" 200"), { isInline: true }), "180\n200", true],
  ["xlsx, by the cell's font", xlsx(run("180", "") + run("200"), { isStruck: true }), "180\n200", true],
  ["xlsx, a name", xlsx(run("Bush", STRUCK) + run(" Cam")), "Bush Cam", true],
  ["xlsx, a footnote", xlsx(run("180", "") + run("1", '<rPr><vertAlign val="superscript"/></rPr>')), "180\n1", false],
  ["xlsx, a unit", xlsx(run("m") + run("2", '<rPr><vertAlign val="superscript"/></rPr>')), "m2", false],
  ["xlsx, only bold", xlsx(run("1", "") + run("80", '<rPr><b/><strike val="0"/></rPr>')), "180", false],
  ["ods", ods('<text:span text:style-name="struck">180</text:span>200'), "180\n200", true],
  ["ods, as LibreOffice converts it", ods('<text:span text:style-name="single">180</text:span> 200'), "180\n200", true],
  ["ods, a footnote", ods('180<text:span text:style-name="raised">1</text:span>'), "180\n1", false],
  ["ods, a whole cell", ods("Bush", 'table:style-name="struck"'), "Bush", true],
  ["XML", xml("<S>180</S><Font>200</Font>"), "180\n200", true],
  ["XML, a footnote", xml("180<Sup>1</Sup>"), "180\n1", false],
  ["HTML, a name", "<table><tr><td><s>Bush</s> Cam", "Bush Cam", true],
])("%s", async (_, content, text, isStruck) => {
  expect([await textOf(content), (await gridOf(content)).struckLines.has(1)]).toEqual([text, isStruck]);
});

test.each([
  ["struck-part.xls", "180\n200", [3]],
  ["superscript.xls", "180\n1", []],
])("%s", async (name, text, lines) => {
  const { cells, struckLines } = await gridOf(readFileSync(`test/samples/slips/${name}`));
  expect([cells.at(2, 1), [...struckLines]]).toEqual([text, lines]);
});
