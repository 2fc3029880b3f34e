// An .xlsx package ([ECMA-376]): its parts, found by its own relationships, and what its sheets share.

import { pastLimit } from "../../base/limits.js";
import { quoted } from "../../values/text.js";
import type { Book } from "./book.js";
import { type Attributes, isTrue, walkXml } from "./markup.js";
import { builtInFormats } from "./numbers.js";
import type { Look } from "./pieces.js";
import { readSheet, type Shared, type Style } from "./xlsx-sheet.js";
import { addToLook, TextGatherer, unescaped } from "./xlsx-text.js";
import type { Zip } from "./zip.js";

/** These have fonts and formats too, but no cell points at them. */
const OTHER_STYLES = ["cellStyleXfs", "dxfs", "extLst", "Choice"];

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
  const related = relationshipsOf(zip, main);
  const pathOf = (wanted: string): string =>
    related.find(({ type }) => type === wanted)?.path ?? "";
  const workbook = zip.text(main);
  const isSet = (element: string, key: string): boolean =>
    isTrue(elementsIn(workbook, element)[0]?.[key]);
  const shared: Shared = {
    styles: stylesIn(zip.text(pathOf("styles")), book),
    texts: textsIn(zip.text(pathOf("sharedStrings")), book),
    isFrom1904: isSet("workbookPr", "date1904"),
    asksToCalculate: isSet("calcPr", "fullCalcOnLoad"),
  };

  const byId = new Map(related.map((each) => [each.id, each]));
  for (const { name = "", id = "", state = "visible" } of elementsIn(workbook, "sheet")) {
    const { type = "worksheet", path = "" } = byId.get(id) ?? {};
    if (type !== "worksheet") continue;
    const isHidden = state !== "visible";
    if (zip.has(path)) {
      const sheet = Object.assign(book.addSheet(unescaped(name)), { isHidden });
      readSheet(zip.text(path), sheet, shared, book.progress);
    } else if (!isHidden) {
      // A macro module is listed as a hidden sheet with no part. One that is shown has been lost.
      book.notes.push({ text: `The sheet ${quoted(name)} is listed, but is not in the file.` });
    }
  }
  if (book.sheets.length === 0 && book.notes.length > 0) throw new Error("every sheet is lost");
}

/** Those of the part at `path`, or with "" those of the package. */
function relationshipsOf(zip: Zip, path: string): Relationship[] {
  const folder = path.split("/").slice(0, -1);
  const xml = zip.text([...folder, "_rels", `${path.split("/").at(-1)}.rels`].join("/"));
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

function stylesIn(xml: string, { limits }: Book): Style[] {
  const formats = builtInFormats();
  const fonts: Look[] = [];
  const styles: Style[] = [];
  const most = 2 * limits.workbookRows;
  const open = (name: string, attributes: Attributes): void => {
    const { fontId, numFmtId, formatCode = "" } = attributes;
    if (name === "numFmt") formats.set(Number(numFmtId), unescaped(formatCode));
    else if (name === "font") fonts.push({});
    else if (name === "xf")
      styles.push({ format: formats.get(Number(numFmtId)) ?? "General", ...fonts[Number(fontId)] });
    else addToLook(fonts.at(-1) ?? {}, name, attributes);
    if (styles.length + fonts.length > most) throw pastLimit(most, "styles", "the workbook");
  };
  walkXml(xml, { open, skips: (name) => OTHER_STYLES.includes(name) });
  return styles;
}

function textsIn(xml: string, { limits }: Book): Shared["texts"] {
  const texts: Shared["texts"] = [];
  const gatherer = new TextGatherer();
  let isInText = false;
  walkXml(xml, {
    open(name, attributes) {
      isInText = name === "t";
      gatherer.open(name, attributes);
    },
    text(piece) {
      if (isInText) gatherer.write(piece);
    },
    close(name) {
      isInText = false;
      if (name === "si" && texts.push(gatherer.take()) > limits.workbookCells)
        throw pastLimit(limits.workbookCells, "texts", "the workbook");
    },
    skips: (name) => name === "rPh",
  });
  return texts;
}
