// OpenDocument spreadsheets: .ods, and the flat .fods.

import type { Cell } from "../../values/cell.js";
import type { Book, Sheet } from "./book.js";
import { type Attributes, countIn, isTrue, walkXml } from "./markup.js";
import { isoCell, numberCell, savedNumber } from "./numbers.js";
import { OpenDocumentStyles } from "./open-document-styles.js";
import { joined, type Look, type Piece } from "./pieces.js";

/** These have text and tables of their own. */
const NOT_CELLS = "annotation frame object shapes tracked-changes dde-links master-styles".split(
  " ",
);
/** In any language: #DIV/0!, #¡REF!, #ЗНАЧ!, Err:502 or Fehler:502. */
const ERROR = /^(#[^#\d]|\D+: ?5\d\d$)/;
const SPACES = new Map(Object.entries({ s: " ", tab: "\t", "line-break": "\n" }));
const MOST_SPACES = 1000;

/** `parts` are the file's XML: any styles first, and then the content. */
export function readOpenDocument(parts: string[], book: Book): void {
  const styles = new OpenDocumentStyles();
  let sheet: Sheet | undefined;
  /** The style of each column that has been described. */
  let columnStyles: (string | undefined)[] = [];
  let [row, cell]: Attributes[] = [{}, {}];
  let [line, column, isInParagraph] = [1, 0, false];
  let paragraphs: Piece[][] = [];
  /** The spans that are open, the innermost last. */
  const looks: Look[] = [];
  const write = (text: string): void => {
    if (isInParagraph) paragraphs[paragraphs.length - 1].push({ ...looks.at(-1), text });
  };

  const open = (name: string, attributes: Attributes): void => {
    if (name === "table-cell" || name === "covered-table-cell")
      [cell, paragraphs] = [attributes, []];
    else if (name === "p" || name === "h") isInParagraph = paragraphs.push([]) > 0;
    else if (name === "span") {
      const { isStruck = looks.at(-1)?.isStruck, isRaised = looks.at(-1)?.isRaised } =
        styles.lookOf(attributes["style-name"]);
      looks.push({ isStruck, isRaised });
    } else if (name === "table-row") [row, column] = [attributes, 0];
    else if (name === "table-column") describeColumns(attributes);
    else if (name === "table") {
      [sheet, columnStyles, line] = [book.addSheet(attributes.name), [], 1];
      sheet.isHidden = styles.hidesTable(attributes["style-name"]);
    } else if (sheet) {
      write(SPACES.get(name)?.repeat(Math.min(countIn(attributes.c), MOST_SPACES)) ?? "");
    } else styles.open(name, attributes);
  };
  const describeColumns = (attributes: Attributes): void => {
    const from = columnStyles.length;
    const count = countIn(attributes["number-columns-repeated"]);
    columnStyles.length = Math.min(from + count, book.limits.columns);
    columnStyles.fill(attributes["default-cell-style-name"], from);
    if (isHidden(attributes)) sheet?.hideColumns(from, count);
  };
  const closeCell = (): void => {
    const style = cell["style-name"] ?? row["default-cell-style-name"] ?? columnStyles[column];
    const look = styles.lookOf(style);
    const shown = paragraphs.map((pieces) => joined(pieces, look));
    const value = cellOf(
      cell,
      shown.map(({ text }) => text),
      styles.formatOf(style),
      column,
    );
    const isStruck = shown.length > 0 ? shown.some((each) => each.isStruck) : look.isStruck;
    const down = value === "" ? 0 : countIn(row["number-rows-repeated"]);
    const across = countIn(cell["number-columns-repeated"]);
    for (let each = 0; each < down * across; each++) {
      const at = line + Math.floor(each / across);
      sheet?.put(at, column + (each % across), value);
      if (isStruck) sheet?.struckLines.add(at);
      if (isHidden(row)) sheet?.hiddenLines.add(at);
    }
    const spanned = [cell["number-rows-spanned"], cell["number-columns-spanned"]];
    sheet?.merge(line, column, countIn(spanned[0]), countIn(spanned[1]));
    column += across;
  };
  const close = (name: string): void => {
    if (name === "table-cell") closeCell();
    else if (name === "p" || name === "h") isInParagraph = false;
    else if (name === "span") looks.pop();
    else if (name === "covered-table-cell") column += countIn(cell["number-columns-repeated"]);
    else if (name === "table-row") line += countIn(row["number-rows-repeated"]);
    else if (!sheet) styles.close();
  };
  const text = (piece: string): void => (sheet ? write(piece) : styles.text(piece));
  for (const xml of parts) walkXml(xml, { open, close, text, skips, progress: book.progress });
}

/** A cell's text is its own paragraphs. Whatever else it holds is a comment or a shape. */
function skips(name: string, parent: string | undefined): boolean {
  return parent?.endsWith("table-cell") ? name !== "p" && name !== "h" : NOT_CELLS.includes(name);
}

function isHidden({ visibility }: Attributes): boolean {
  return visibility === "collapse" || visibility === "filter";
}

function cellOf(
  cell: Attributes,
  paragraphs: string[],
  format: string | undefined,
  column: number,
): Cell {
  const [type, shown] = [cell["value-type"], paragraphs.join("\n")];
  // "of:=SUM([.B2:.B7])" is SUM(B2:B7), and "[$Other.B2]" is Other!B2.
  const formula = cell.formula?.replace(/^\w*:?=|(?<=[[:])\.|[[\]]/g, "").replaceAll(".", "!");
  if (formula && !Number(cell.value) && ERROR.test(shown)) return shown;
  if (type === "boolean") return isTrue(cell["boolean-value"]?.trim().toLowerCase());
  if (type === "float" && /^(TRUE|FALSE)$/.test(shown)) return shown === "TRUE";
  const moment = (type === "date" || type === "time") && cell[`${type}-value`];
  if (moment) return isoCell(moment, format, formula, column);
  const value = type === "string" ? undefined : savedNumber(cell.value);
  const text = cell["string-value"] || shown;
  // A formula that gave "" has an empty paragraph, and one that was never calculated has none.
  const isText = type === "string" || text !== "" || (!type && paragraphs.length > 0);
  return value === undefined && isText
    ? text.trim() && text
    : numberCell(value, format, formula, column);
}
