// Shows a result: the totals, the charts and the table. On paper the table has every row.

import { grouped } from "../values/text.js";
import { showChart } from "./chart.js";
import { cell, create, element, fitTable } from "./dom.js";
import { showLesson } from "./lesson.js";
import type { Result, ShownTable } from "./messages.js";
import { foundStep, showWindow } from "./step-window.js";

let shown: Result | undefined;

/** Without a new result, the last one stays, marked as out of date. */
export function showResult(result: Result | undefined): void {
  const isStale = !result && !!shown;
  shown = result ?? shown;
  for (const id of ["totals", "details"]) element(id).hidden = !shown;
  element("no-answer").hidden = !!shown;
  element("stale").hidden = !isStale;
  element("details").inert = isStale;
  element("result").classList.toggle("stale", isStale);
  element("download-error").textContent = "";
  for (const each of element("downloads").querySelectorAll("button")) each.disabled = !result;
  if (!result) return;

  const { headline, remarks, overview, chart, table, steps, lesson } = result;
  element("headline").textContent = headline;
  element("remarks").textContent = remarks.join("\n");
  showChart("overview", overview);
  showChart("chart", chart);
  showWindow(result);
  showLesson(lesson);
  fillTable("table", table, (foundStep() ?? -1) - steps.from);
  fitTable(element("table"));
}

/** For another model or another file, of which the last result says nothing. */
export function forgetResult(): void {
  shown = undefined;
  showResult(undefined);
  for (const id of ["headline", "remarks", "chart", "table", "printed"])
    element(id).replaceChildren();
}

export function preparePrint(): void {
  if (!shown) return;
  const { table, printedRows: rows, count } = shown;
  fillTable("printed", { ...table, rows });
  element("print-limit").textContent =
    rows.length < count
      ? `This printout has the first ${grouped(rows.length)} of ${grouped(count)} rows. A download has them all.`
      : "";
}

function fillTable(id: string, { columns, rows }: ShownTable, marked = -1): void {
  const classOf = (index: number): string => (columns[index].isText ? "text" : "");
  const head = columns.map(({ title }, index) =>
    create("th", title, { className: classOf(index) }),
  );
  const body = rows.map((texts, row) =>
    create(
      "tr",
      texts.map((text, index) => cell(text, columns[index].title, classOf(index))),
      { className: row === marked ? "found" : "" },
    ),
  );
  element(id).replaceChildren(create("thead", [create("tr", head)]), create("tbody", body));
}
