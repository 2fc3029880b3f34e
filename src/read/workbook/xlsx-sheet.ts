// One sheet of an .xlsx, cell by cell into the book.

import type { Progress } from "../../base/progress.js";
import type { Cell } from "../../values/cell.js";
import type { Sheet } from "./book.js";
import { type Attributes, countIn, isTrue, walkXml } from "./markup.js";
import { isoCell, numberCell, since1900 } from "./numbers.js";
import type { Look, Piece } from "./pieces.js";
import { longer, TextGatherer, unescaped } from "./xlsx-text.js";

const [NINE, LETTER_BITS] = [57, 31];
const [LAST_LINE, COLUMNS] = [1_048_576, 16_384];
const PLAIN: Style = { format: "General" };

export interface Style extends Look {
  format: string;
}

export interface Shared {
  styles: Style[];
  texts: (string | Piece[])[];
  isFrom1904: boolean;
  /** Its writer asked for every formula to be worked out on opening. */
  asksToCalculate: boolean;
}

interface Place {
  line: number;
  column: number;
}

interface Formula {
  text: string;
  /** Of the cell that spells it out. */
  column: number;
}

export function readSheet(xml: string, sheet: Sheet, shared: Shared, progress?: Progress): void {
  /** The formulas that a block of cells shares. */
  const blocks = new Map<string, Formula>();
  let place: Place = { line: 0, column: -1 };
  let cell: Attributes = {};
  let formula: Formula | undefined;
  let [tag, saved, isSheet, isInData] = ["", "", false, false];
  const inline = new TextGatherer();

  const open = (name: string, attributes: Attributes): void => {
    tag = name;
    if (!isInData) openOutside(name, attributes);
    else if (name === "c") {
      const { r: address = "" } = attributes;
      place = address >= "A" ? placeAt(address) : { ...place, column: place.column + 1 };
      cell = attributes;
      saved = "";
      formula = undefined;
    } else if (name === "row") {
      place = { line: countIn(attributes.r, place.line + 1), column: -1 };
      if (isTrue(attributes.hidden)) sheet.hiddenLines.add(place.line);
    } else if (name === "f") {
      const { si, ref } = attributes;
      formula = (si && !ref && blocks.get(si)) || { text: "", column: place.column };
      if (si) blocks.set(si, formula);
    } else if (name !== "v") inline.open(name, attributes);
  };
  // A checkbox's anchor has a "row" too, but not among the cells.
  const openOutside = (name: string, attributes: Attributes): void => {
    if (name === "sheetData") isInData = true;
    else if (name === "col" && isTrue(attributes.hidden)) {
      const first = countIn(attributes.min);
      sheet.hideColumns(first - 1, countIn(attributes.max, first) - first + 1);
    } else if (name === "mergeCell" && attributes.ref) {
      const [from, to = from] = attributes.ref.split(":").map(placeAt);
      sheet.merge(from.line, from.column, to.line - from.line + 1, to.column - from.column + 1);
    } else if (name === "worksheet") isSheet = true;
  };
  const text = (piece: string): void => {
    if (!isInData) return;
    if (tag === "v") saved = longer(saved, piece);
    else if (tag === "t") inline.write(piece);
    else if (tag === "f" && formula?.column === place.column)
      formula.text = longer(formula.text, piece);
  };
  const close = (name: string): void => {
    tag = "";
    const { line, column } = place;
    if (line > LAST_LINE) throw new Error("no such row");
    if (name === "sheetData") isInData = false;
    if (name !== "c" || !isInData) return;
    if (!(line >= 1 && column < COLUMNS)) throw new Error("no such cell");
    const style = (cell.s && shared.styles[Number(cell.s)]) || shared.styles[0] || PLAIN;
    const value = sheet.seen(
      line,
      inline.take() || cellOf(cell.t, saved, style.format, formula, shared),
      style,
    );
    if (formula) sheet.putResult(line, column, value, shared.asksToCalculate);
    else sheet.put(line, column, value);
  };
  walkXml(xml, { open, text, close, progress, skips: (name) => name === "rPh" });
  if (!isSheet) throw new Error("the part is no sheet");
}

function cellOf(
  type: string | undefined,
  saved: string,
  format: string,
  formula: Formula | undefined,
  { texts, isFrom1904 }: Shared,
): Cell | Piece[] {
  if (type === "str" || type === "inlineStr") return unescaped(saved);
  if (saved.trim() === "") return numberCell(undefined, format, formula && (formula.text || "="));
  if (type === "s") return texts[Number(saved)] ?? "#REF!";
  if (type === "e") return saved;
  if (type === "b") return isTrue(saved.trim().toLowerCase());
  if (type === "d") return isoCell(saved, format, formula?.text, formula?.column);
  const value = since1900(Number(saved), format, isFrom1904);
  return numberCell(value, format, formula?.text, formula?.column);
}

/** "B7" or "b7". */
function placeAt(address: string): Place {
  let [column, at] = [0, 0];
  for (; address.charCodeAt(at) > NINE; at++)
    column = 26 * column + (address.charCodeAt(at) & LETTER_BITS);
  return { line: Number(address.slice(at)), column: column - 1 };
}
