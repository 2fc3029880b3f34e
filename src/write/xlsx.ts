// Sheets as an .xlsx package ([ECMA-376]), zipped in pieces as they are made.

import { Zip, ZipDeflate } from "fflate";
import type { Progress } from "../base/progress.js";
import { DECLARATION, MAIN_SCHEMA, SharedParts } from "./xlsx-shared.js";
import { type SheetContent, sheetXml } from "./xlsx-sheet.js";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const CONTENT = "application/vnd.openxmlformats";
const WORKBOOK = "xl/workbook.xml";

type Part = [path: string, xml: Iterable<string | Uint8Array>];

/** The sheets' names must need no escaping. */
export function writeXlsx(sheets: SheetContent[], progress?: Progress): Generator<Uint8Array> {
  const shared = new SharedParts();
  const sheetPaths = sheets.map((_, at) => `worksheets/sheet${at + 1}.xml`);
  const targets = [
    ...sheetPaths.map((path) => ["worksheet", path]),
    ["sharedStrings", "sharedStrings.xml"],
    ["styles", "styles.xml"],
  ];
  return zipped([
    ["[Content_Types].xml", [contentTypes(sheetPaths)]],
    ["_rels/.rels", [relationships([["officeDocument", WORKBOOK]])]],
    ["xl/_rels/workbook.xml.rels", [relationships(targets)]],
    [WORKBOOK, [workbookXml(sheets)]],
    ...sheets.flatMap((sheet, at): Part[] => [
      [`xl/${sheetPaths[at]}`, sheetXml(sheet, at === 0, shared, at === 0 ? progress : undefined)],
      [`xl/worksheets/_rels/sheet${at + 1}.xml.rels`, [relationships([])]],
    ]),
    // These two are complete only once the sheets have been written.
    ["xl/sharedStrings.xml", shared.textsXml()],
    ["xl/styles.xml", shared.stylesXml()],
  ]);
}

function* zipped(parts: Part[]): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const [path, xml] of parts) {
    const file = new ZipDeflate(path, { level: 1 });
    zip.add(file);
    for (const piece of xml) {
      file.push(typeof piece === "string" ? encoder.encode(piece) : piece);
      yield* pieces.splice(0);
    }
    file.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* pieces;
}

function contentTypes(sheetPaths: string[]): string {
  const overrides = [
    ["sheet.main", "workbook.xml"],
    ["sharedStrings", "sharedStrings.xml"],
    ["styles", "styles.xml"],
    ...sheetPaths.map((path) => ["worksheet", path]),
  ].map(
    ([type, path]) =>
      `<Override ContentType="${CONTENT}-officedocument.spreadsheetml.${type}+xml" PartName="/xl/${path}"/>`,
  );
  const defaults = `<Default ContentType="application/xml" Extension="xml"/><Default ContentType="${CONTENT}-package.relationships+xml" Extension="rels"/>`;
  return `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">${defaults}${overrides.join("")}</Types>`;
}

function relationships(targets: string[][]): string {
  const list = targets.map(
    ([type, path], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${list.join("")}</Relationships>`;
}

function workbookXml(sheets: SheetContent[]): string {
  const list = sheets.map(
    ({ name }, at) => `<sheet r:id="rId${at + 1}" sheetId="${at + 1}" name="${name}"/>`,
  );
  return [
    `${DECLARATION}<workbook xmlns="${MAIN_SCHEMA}" xmlns:r="${RELATIONSHIPS}">`,
    `<workbookPr/><bookViews><workbookView/></bookViews><sheets>${list.join("")}</sheets>`,
    `<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">${sheets[0].name}!$1:$1</definedName></definedNames>`,
    "<calcPr/></workbook>",
  ].join("");
}
