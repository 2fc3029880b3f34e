// The shift sheet: a table for each day, so that its heading repeats on every page, and a line for each job.

import { create, element } from "./dom.js";
import type { Printout, ShownTable } from "./messages.js";

/** In CSS pixels: A4 or Letter on its side, less the margins that print.css sets. */
const PAPER_WIDTH = 960;
const [FONT_SIZE, FONT, PADDING] = [12, "Arial, Helvetica, sans-serif", 11];
const MEASURED_TEXTS = 30;

let waiting: Printout | undefined;

export function keepPrintout(printout: Printout | undefined): void {
  waiting = printout;
  if (matchMedia("print").matches) preparePrint();
}

/** Its rows may be many, so they are laid out only for printing. */
export function preparePrint(): void {
  if (!waiting) return;
  const { title, part, settings, warnings, table } = waiting;
  waiting = undefined;
  element("paper-head").replaceChildren(
    create("h2", title),
    create("p", part, { id: "print-limit" }),
    create("p", settings.join(" · ")),
    ...warnings.map((text) => create("p", text, { className: "warning" })),
  );

  const widths = widthsOf(table);
  let room =
    PAPER_WIDTH - widths.reduce((sum, width, at) => sum + (table.columns[at].isOwn ? 0 : width), 0);
  const kept = [...widths.keys()].filter((at) => {
    const { isOwn } = table.columns[at];
    if (isOwn && widths[at] > room) return false;
    if (isOwn) room -= widths[at];
    return true;
  });
  const used = PAPER_WIDTH - room;
  const classOf = (at: number): string => (table.columns[at].isText ? "text" : "");
  const newTable = (heading: string | undefined): HTMLTableElement =>
    create("table", [
      create(
        "colgroup",
        kept.map((at) =>
          Object.assign(create("col"), { style: `width: ${(100 * widths[at]) / used}%` }),
        ),
      ),
      create("thead", [
        ...(heading
          ? [create("tr", [create("th", heading, { colSpan: kept.length, className: "day" })])]
          : []),
        create(
          "tr",
          kept.map((at) => create("th", table.columns[at].title, { className: classOf(at) })),
        ),
      ]),
      create("tbody"),
    ]);

  const tables: HTMLTableElement[] = [];
  for (const { heading, cells } of table.rows) {
    if (heading || tables.length === 0) tables.push(newTable(heading));
    const row = create(
      "tr",
      kept.map((at) => create("td", cells[at], { className: classOf(at) })),
    );
    tables[tables.length - 1].tBodies[0].append(row);
  }
  element("printed").style.font = `${FONT_SIZE * Math.min(1, PAPER_WIDTH / used)}px ${FONT}`;
  element("printed").replaceChildren(...tables);
}

/** What each column needs for its longest texts, and for the longest word of its title. */
function widthsOf({ columns, rows }: ShownTable): number[] {
  const ruler = create("canvas").getContext("2d") as CanvasRenderingContext2D;
  const widest = (texts: string[], weight: string): number => {
    ruler.font = `${weight} ${FONT_SIZE}px ${FONT}`;
    return Math.max(...texts.map((text) => ruler.measureText(text).width));
  };
  return columns.map(({ title }, at) => {
    const texts = [...new Set(rows.map(({ cells }) => cells[at]))].sort(
      (a, b) => b.length - a.length,
    );
    return (
      PADDING +
      Math.max(widest(title.split(" "), "bold"), widest(texts.slice(0, MEASURED_TEXTS), "normal"))
    );
  });
}
