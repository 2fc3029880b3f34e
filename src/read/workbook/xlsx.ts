// An .xlsx package. Its parts are found by its own relationships, measured, and handed to SheetJS in the
// usual layout. SheetJS has no limits of its own, and gets no part that is not needed.

import { strToU8, zipSync } from "fflate";
import { InputError } from "../../base/input-error.js";
import { type Limits, pastLimit } from "../../base/limits.js";
import { grouped } from "../../values/text.js";
import type { Book } from "./book.js";
import { type Attributes, walkXml } from "./markup.js";
import { fillSheets, type Settings } from "./sheetjs.js";
import { surveySheet } from "./xlsx-sheet.js";
import type { Zip } from "./zip.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const CLOSERS = new Map([
  ["!--", "-->"],
  ["![C", "]]>"],
]);

interface Relationship {
  id: string;
  /** The last word of its type, such as "worksheet". */
  type: string;
  path: string;
}

/** Undefined where the zip holds no workbook in XML. */
export function workbookPart(zip: Zip): string | undefined {
  const main = relationshipsOf(zip, "").find(({ type }) => type === "officeDocument");
  return [main?.path, "xl/workbook.xml"].find(
    (path) => path && zip.has(path) && !/\.bin$/.test(path),
  );
}

export function readXlsx(zip: Zip, main: string, book: Book): void {
  const { limits } = book;
  const related = relationshipsOf(zip, main);
  const pathOf = (wanted: string): string =>
    related.find(({ type }) => type === wanted)?.path ?? "";
  const [workbook, styles, strings] = zip.texts(main, pathOf("styles"), pathOf("sharedStrings"));
  const { sheets, settings } = describeWorkbook(workbook, related, limits);
  const struckStyles = struckStylesIn(styles);

  const struckLines: number[][] = [];
  let area = 0;
  const trimmed = (whole: string): string => {
    const survey = surveySheet(checked(whole, limits), area, struckStyles, limits);
    area += survey.area;
    struckLines.push(survey.struckLines);
    return survey.xml;
  };
  const packed = usualPackage(zip.texts(...sheets.map(({ path }) => path)).map(trimmed), {
    styles: checked(styles, limits),
    sharedStrings: checked(strings, limits),
  });
  sheets.forEach(({ name, isHidden }, index) => {
    const sheet = book.addSheet(name);
    sheet.isHidden = isHidden;
    for (const line of struckLines[index]) sheet.struckLines.add(line);
  });
  fillSheets(packed, book.sheets, settings);
}

/** Those of the part at `path`, or with "" those of the package. */
function relationshipsOf(zip: Zip, path: string): Relationship[] {
  const folder = path.split("/").slice(0, -1);
  const [xml] = zip.texts([...folder, "_rels", `${path.split("/").at(-1)}.rels`].join("/"));
  return elementsIn(xml, "Relationship").map(({ Id = "", Type = "", Target = "" }) => {
    const steps = /^[/\\]/.test(Target) ? [] : [...folder];
    for (const step of Target.split(/[/\\]/)) {
      if (step === "..") steps.pop();
      else if (step && step !== ".") steps.push(step);
    }
    return { id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), path: steps.join("/") };
  });
}

function elementsIn(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}

function describeWorkbook(
  xml: string,
  related: Relationship[],
  limits: Limits,
): {
  sheets: { name: string; path: string; isHidden: boolean }[];
  settings: Settings;
} {
  const listed = elementsIn(xml, "sheet");
  if (listed.length > limits.sheets) throw pastLimit(limits.sheets, "sheets", "the workbook");
  const sheets = listed.flatMap(({ name = "", id, state = "visible" }) => {
    const part = related.find((each) => each.id === id);
    if (!part) throw new Error("a sheet has no part");
    return part.type === "worksheet"
      ? [{ name, path: part.path, isHidden: state !== "visible" }]
      : [];
  });
  // Sheets that share one part would be unpacked once, and read many times.
  if (new Set(sheets.map(({ path }) => path.toLowerCase())).size < sheets.length)
    throw new Error("sheets share a part");
  const isSet = (element: string, key: string): boolean =>
    /^(1|true)$/.test(elementsIn(xml, element)[0]?.[key] ?? "");
  const isFrom1904 = isSet("workbookPr", "date1904");
  return { sheets, settings: { isFrom1904, asksToCalculate: isSet("calcPr", "fullCalcOnLoad") } };
}

/** The numbers of the cell styles whose font is struck through. */
function struckStylesIn(xml: string): Set<number> {
  const isFontStruck: boolean[] = [];
  const struck = new Set<number>();
  let style = 0;
  const open = (name: string, { val = "1", fontId }: Attributes): void => {
    if (name === "font") isFontStruck.push(false);
    if (name === "strike") isFontStruck[isFontStruck.length - 1] = /^(1|true)$/.test(val);
    if (name === "xf" && isFontStruck[Number(fontId)]) struck.add(style);
    if (name === "xf") style++;
  };
  if (xml.includes("strike")) walkXml(xml, { open }, ["cellStyleXfs", "dxfs", "extLst"]);
  return struck;
}

function usualPackage(sheets: string[], shared: Record<string, string>): Uint8Array {
  const parts = [
    ...sheets.map((xml, index) => ({ type: "worksheet", path: `sheet${index + 1}.xml`, xml })),
    ...Object.entries(shared).map(([type, xml]) => ({ type, path: `${type}.xml`, xml })),
  ].filter(({ type, xml }) => xml || type === "worksheet");
  const types = [{ type: "sheet.main", path: "workbook.xml" }, ...parts].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const relationships = parts.map(
    ({ type, path }, index) =>
      `<Relationship Id="r${index}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${path}"/>`,
  );
  const list = sheets.map((_, at) => `<sheet name="s${at}" sheetId="${at + 1}" r:id="r${at}"/>`);
  const files = [
    [
      "[Content_Types].xml",
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join("")}</Types>`,
    ],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${relationships.join("")}</Relationships>`],
    [
      "xl/workbook.xml",
      `<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main"><sheets>${list.join("")}</sheets></workbook>`,
    ],
    ...parts.map(({ path, xml }) => [`xl/${path}`, xml]),
  ];
  return zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(xml)])), {
    level: 0,
  });
}

/** Refuses a part that would cost SheetJS far more than its values are worth. */
function checked(xml: string, { workbookCells, workbookRows, workbookToken }: Limits): string {
  // Each of these costs an object, whether or not a cell uses it.
  const entries: [string, number, RegExp][] = [
    ["texts", workbookCells, /<(\w+:)?si[\s/>]/g],
    ["styles or merged ranges", 2 * workbookRows, /<(\w+:)?(xf|font|fill|border|mergeCell)[\s/>]/g],
  ];
  for (const [things, most, tag] of entries) {
    for (let count = 1; tag.test(xml); count++) {
      if (count > most) throw pastLimit(most, things, "the workbook");
    }
  }
  // Its patterns can take quadratic time over one long tag, comment or stretch of text.
  for (let at = 0; at < xml.length; ) {
    const closer = (xml[at + 1] === "!" && CLOSERS.get(xml.slice(at + 1, at + 4))) || ">";
    const closed = xml.indexOf(closer, at);
    const found = closed < 0 ? -1 : xml.indexOf("<", closed);
    const next = found < 0 ? xml.length : found;
    if (next - at > workbookToken) {
      throw new InputError(
        `the workbook is padded with a run of ${grouped(next - at)} characters. Open it in your spreadsheet program, and save it again.`,
      );
    }
    at = next;
  }
  return xml;
}
