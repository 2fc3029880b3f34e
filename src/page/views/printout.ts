// The shift sheet: a table for each day, so that its heading repeats on every page, and a line for each job.

import { byWorth, NOTES_WORTH, type Printout, type ShownTable } from "../state/messages.js";
import { create, element } from "./dom.js";

/** In CSS pixels: A4 or Letter on its side, less the margins that print.css sets. */
const PAPER_WIDTH = 960;
const [FONT_SIZE, FONT, PADDING] = [12, "Arial, Helvetica, sans-serif", 11];
const MEASURED_TEXTS = 30;
/** A column of the user's wraps, but is no narrower than this unless its texts are. */
const WRAPPED_WIDTH = 95;

let waiting: Printout | undefined;

export function keepPrintout(printout: Printout | undefined): void {
  waiting = printout;
  if (matchMedia("print").matches) preparePrint();
}

/** Its rows may be many, so they are laid out only for printing. */
export function preparePrint(): void {
  if (!waiting) return;
  const { title, part, settings, warnings, leftOff, table } = waiting;
  waiting = undefined;
  const widths = fittedWidths(table);
  const kept = [...widths.keys()].filter((at) => widths[at] > 0);
  const used = widths.reduce((sum, width) => sum + width);
  const missing = [
    ...table.columns.filter((_, at) => !widths[at]).map(({ title }) => title),
    ...leftOff,
  ];
  element("paper-head").replaceChildren(
    create("h2", title),
    create("p", part, { id: "print-limit" }),
    create("p", settings.join(" · ")),
    ...warnings.map((text) => create("p", text, { className: "warning" })),
    create(
      "p",
      missing.length > 0 ? `Columns that are not on this sheet: ${missing.join(", ")}.` : "",
    ),
  );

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
  for (const { heading, cells, isLate } of table.rows) {
    if (heading || tables.length === 0) tables.push(newTable(heading));
    const row = create(
      "tr",
      kept.map((at) => create("td", cells[at], { className: classOf(at) })),
      { className: isLate ? "late" : "" },
    );
    tables[tables.length - 1].tBodies[0].append(row);
  }
  element("printed").style.font = `${FONT_SIZE * Math.min(1, PAPER_WIDTH / used)}px ${FONT}`;
  element("printed").replaceChildren(...tables);
}

/** The user's columns wrap to share the room that is left, and only then give way, to a width of 0. */
function fittedWidths(table: ShownTable): number[] {
  const wanted = widthsOf(table);
  const own = byWorth(table.columns);
  const widths = wanted.map((width, at) =>
    own.includes(at) ? Math.min(width, WRAPPED_WIDTH) : width,
  );
  const room = (): number => widths.reduce((rest, width) => rest - width, PAPER_WIDTH);
  // Notes stay, even if the print must be smaller for them.
  for (const at of own) if (room() < 0 && table.columns[at].worth !== NOTES_WORTH) widths[at] = 0;
  const lacking = widths.map((width, at) => (width > 0 ? wanted[at] - width : 0));
  const share = Math.max(0, Math.min(1, room() / lacking.reduce((sum, each) => sum + each, 1)));
  return widths.map((width, at) => width + share * lacking[at]);
}

/** What each column needs for its longest texts, and for the longest word of its title. */
function widthsOf({ columns, rows }: ShownTable): number[] {
  const ruler = create("canvas").getContext("2d") as CanvasRenderingContext2D;
  const widest = (texts: string[], weight: string): number => {
    ruler.font = `${weight} ${FONT_SIZE}px ${FONT}`;
    return Math.max(...texts.map((text) => ruler.measureText(text).width));
  };
  return columns.map(({ title }, at) => {
    // A late job's step has a sign after it.
    const texts = [
      ...new Set(rows.map(({ cells, isLate }) => cells[at] + (isLate && at === 0 ? " ▲ " : ""))),
    ].sort((a, b) => b.length - a.length);
    return (
      PADDING +
      Math.max(widest(title.split(" "), "bold"), widest(texts.slice(0, MEASURED_TEXTS), "normal"))
    );
  });
}
