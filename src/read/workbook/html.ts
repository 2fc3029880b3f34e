// HTML, which many systems save as .xls. Each table is a sheet, laid out as a browser would lay it out.

import { isBlank } from "../../values/cell.js";
import type { Book } from "./book.js";
import { exactCell, pieceBreak, type StyleOf, strikes, stylesIn, wholeText } from "./html-cell.js";
import { type Attributes, countIn, walkHtml } from "./markup.js";

const GROUPS = ["thead", "tbody", "tfoot"];
const UNSHOWN = ["script", "style", "title", "template"];
const HIDDEN = /display\s*:\s*none|visibility\s*:\s*collapse/i;
/** As HTML's specification clamps it. */
const WIDEST_SPAN = 1000;

interface HtmlCell {
  isStruck?: boolean;
  text: string;
  attributes: Attributes;
  isHidden: boolean;
}

interface HtmlRow {
  isStruck?: boolean;
  cells: HtmlCell[];
  isHidden: boolean;
  /** No cell spans from one group of rows into the next. */
  opensGroup: boolean;
}

/** End tags may be left out, so whatever opens closes what it follows. */
class HtmlTable {
  readonly rows: HtmlRow[] = [];
  readonly columns: { span: number; isHidden: boolean }[] = [];
  /** The tables inside its cells. */
  readonly inner: HtmlTable[] = [];
  cell: HtmlCell | undefined;
  size = 0;
  private row: HtmlRow | undefined;
  private group = { isHidden: false, isNew: true };

  constructor(readonly isHidden: boolean) {}

  /** Tells whether the tag was one of a table's own. */
  open(tag: string, attributes: Attributes, isHidden: boolean): boolean {
    if (tag === "td" || tag === "th") {
      if (!this.row) this.open("tr", {}, false);
      this.cell = { text: "", attributes, isHidden };
      this.row?.cells.push(this.cell);
      this.size++;
    } else if (tag === "tr") {
      const { group } = this;
      this.row = { cells: [], isHidden: isHidden || group.isHidden, opensGroup: group.isNew };
      this.rows.push(this.row);
      [this.cell, group.isNew] = [undefined, false];
    } else if (GROUPS.includes(tag)) {
      [this.cell, this.row, this.group] = [undefined, undefined, { isHidden, isNew: true }];
    } else if (tag === "col") this.columns.push({ span: countIn(attributes.span), isHidden });
    else return false;
    return true;
  }

  close(tag: string): boolean {
    if (tag === "td" || tag === "th") this.cell = undefined;
    else if (tag === "tr") [this.cell, this.row] = [undefined, undefined];
    else return GROUPS.includes(tag) && this.open(tag, {}, false);
    return true;
  }

  strike(): void {
    const part = this.cell ?? this.row;
    if (part) part.isStruck = true;
  }

  write(text: string): void {
    if (this.cell) this.cell.text += text;
  }
}

export function readHtml(html: string, book: Book): void {
  const waiting = tablesIn(html, stylesIn(html)).reverse();
  for (let table = waiting.pop(); table; table = waiting.pop()) {
    const { inner, size } = table;
    addSheet(table, book);
    // A small table in a cell is a note. One that is larger than the table around it is only framed by that.
    waiting.push(...inner.filter((each) => each.size > size || each.inner.length > 0).reverse());
  }
}

function tablesIn(html: string, styleOf: StyleOf): HtmlTable[] {
  const outermost: HtmlTable[] = [];
  const open: HtmlTable[] = [];
  /** What the end tag of each element that is open will add to the text. */
  const breaks = new Map<string, string[]>();
  let unshown: string | undefined;
  const closeTable = (): void => {
    const { rows = [] } = open.pop() ?? {};
    for (const { cells } of rows) for (const { text } of cells) open.at(-1)?.write(`\n${text}\n`);
  };
  walkHtml(html, {
    open(tag, attributes) {
      if (UNSHOWN.includes(tag)) unshown ??= tag;
      if (unshown) return;
      const style = styleOf(attributes);
      const isHidden = HIDDEN.test(style) || attributes.hidden !== undefined;
      if (tag === "table") {
        if (!open.at(-1)?.cell) closeTable();
        const table = new HtmlTable(isHidden);
        (open.at(-1)?.inner ?? outermost).push(table);
        open.push(table);
      } else if (!open.at(-1)?.open(tag, attributes, isHidden)) {
        const mark = pieceBreak(tag, style);
        (breaks.get(tag) ?? breaks.set(tag, []).get(tag))?.push(mark);
        open.at(-1)?.write(mark);
      }
      if (strikes(tag, style)) open.at(-1)?.strike();
    },
    close(tag) {
      if (unshown) unshown = tag === unshown ? undefined : unshown;
      else if (tag === "table") closeTable();
      else if (!open.at(-1)?.close(tag)) open.at(-1)?.write(breaks.get(tag)?.pop() ?? "");
    },
    text(text) {
      if (!unshown) open.at(-1)?.write(text.replace(/[\t\n\f ]+/g, " "));
    },
  });
  while (open.length > 0) closeTable();
  return outermost;
}

function addSheet({ rows, columns, isHidden }: HtmlTable, book: Book): void {
  const sheet = book.addSheet();
  sheet.isHidden = isHidden;
  let described = 0;
  for (const column of columns) {
    if (column.isHidden) sheet.hideColumns(described, column.span);
    described += column.span;
  }

  /** For each column, the last line that a cell above reaches down to. */
  let takenUntil: number[] = [];
  let width = 0;
  const setAside = rows.map(({ cells, isHidden: isRowHidden, isStruck, opensGroup }, index) => {
    const line = index + 1;
    const isAllHidden = cells.every((cell) => cell.isHidden);
    if (isRowHidden || isAllHidden) sheet.hiddenLines.add(line);
    // An old number before a new one is named as a bad cell, which says more.
    if (isStruck || cells.some((cell) => cell.isStruck && isOneText(wholeText(cell.text))))
      sheet.struckLines.add(line);
    if (opensGroup) takenUntil = [];
    let column = 0;
    for (const { text, attributes } of cells.filter((cell) => isAllHidden || !cell.isHidden)) {
      while (takenUntil[column] >= line) column++;
      const across = Math.min(countIn(attributes.colspan), WIDEST_SPAN);
      const down = attributes.rowspan === "0" ? rows.length : countIn(attributes.rowspan);
      sheet.put(line, column, exactCell(wholeText(text), attributes, column));
      sheet.merge(line, column, down, across);
      const until = Math.min(column + across, book.limits.columns);
      for (let each = column; down > 1 && each < until; each++) takenUntil[each] = line + down - 1;
      column += across;
    }
    width = Math.max(width, column);
    return isAllHidden ? [] : cells.filter((cell) => cell.isHidden && !isBlank(cell.text));
  });
  // A hidden cell takes no place in its row, so it is kept in a hidden column after the others.
  setAside.forEach((cells, index) => {
    cells.forEach(({ text, attributes }, place) => {
      sheet.put(index + 1, width + place, exactCell(wholeText(text), attributes, width + place));
      sheet.hideColumns(width + place, 1);
    });
  });
}

const isOneText = (text: string): boolean => text !== "" && !/\d\n\d/.test(text);
