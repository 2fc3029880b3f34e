// Shows a result: the totals, the charts and the table.

import { grouped } from "../../values/text.js";
import { byWorth, MOST_PRINTED, type Result } from "../state/messages.js";
import { showChart } from "./chart.js";
import { cell, create, element, field, fitTable, reveal } from "./dom.js";
import { showAdding } from "./job-form.js";
import { showLesson } from "./lesson.js";
import { showMarks } from "./marks.js";
import { actionsFor, keepingFocus } from "./row-actions.js";
import { foundStep } from "./search.js";
import { showStanding } from "./standing.js";
import { showWindow } from "./step-window.js";
import { state } from "./store.js";
import { showSummary } from "./summary.js";

let hasResult = false;

/** Without a new result, the last one stays, marked as out of date. */
export function showResult(result: Result | undefined): void {
  const isStale = !result && hasResult;
  hasResult ||= !!result;
  for (const id of ["totals", "downloads", "details"]) element(id).hidden = !hasResult;
  element("no-answer").hidden = hasResult;
  element("stale").hidden = !isStale;
  element("details").inert = isStale;
  element("result").classList.toggle("stale", isStale);
  element("download-error").textContent = "";
  for (const each of element("downloads").querySelectorAll("button")) each.disabled = !result;
  if (!result) return;

  keepingFocus(() => draw(result));
}

function draw(result: Result): void {
  const { footnotes, overview, chart, chosen, steps, count, lesson } = result;
  showSummary(result);
  showStanding(result);
  showAdding(result);
  reveal("only-late", result.hasLate || (!!state().isOnlyLate && result.hasClock));
  field("only-late").checked = !!state().isOnlyLate;
  element("footnotes").textContent = footnotes.join(" ");
  // A planner wants the plan first, and a student the picture.
  if (lesson) element("details").append(element("plan"));
  else if (element("window").nextElementSibling !== element("plan"))
    element("window").after(element("plan"));
  showChart("overview", overview);
  showChart("chart", chart);
  // On paper, a chart shows the steps that the table has.
  const { from, until } = chosen ?? { from: 0, until: count };
  element("overview").classList.toggle("on-screen", !!chosen);
  element("chart").classList.toggle("on-screen", steps.from !== from || steps.until !== until);
  showButtons(result);
  showWindow(result);
  showMarks(result);
  showLesson(lesson);
  showTable(result);
}

/** For another model or another file, of which the last result says nothing. */
export function forgetResult(): void {
  hasResult = false;
  showResult(undefined);
  showSummary(undefined);
  showStanding(undefined);
  showAdding(undefined);
  for (const id of ["chart", "table", "printed", "paper-head"]) element(id).replaceChildren();
}

/** Each says so where it holds only a part. */
function showButtons({ chosen, count }: Result): void {
  for (const each of element("downloads").querySelectorAll("button")) {
    const { from, until: last } = (each.value !== "json" && chosen) || { from: 0, until: count };
    const until = each.value ? last : Math.min(last, from + MOST_PRINTED);
    const part =
      until - from < count
        ? `, steps ${grouped(from + 1)}–${grouped(until)}`
        : chosen && each.value
          ? ", all steps"
          : "";
    each.textContent = (each.value.toUpperCase() || "Print") + part;
    if (each.value) each.ariaLabel = `Download ${each.textContent}`;
  }
}

function showTable(result: Result): void {
  const { table, steps, chosen, standing: { begun = 0, kept = 0 } = {} } = result;
  const { columns, rows } = table;
  const classOf = (index: number): string => {
    if (columns[index].worth !== undefined) return "text own";
    return columns[index].isText ? "text" : "";
  };
  const head = columns.map(({ title }, index) =>
    create("th", title, { className: classOf(index) }),
  );
  if (rows.some(({ job }) => job))
    head.push(create("th", [create("span", "Changes", { className: "unseen" })]));
  const wide = (text: string, className: string): HTMLElement =>
    create("tr", [create("td", text, { colSpan: head.length, className })]);
  const body = rows.flatMap(({ step, heading, cells, isLate, job }) => {
    const parts = cells.map((text, at) => cell(text, columns[at].title, classOf(at)));
    const row = create("tr", parts);
    const tag = step < begun ? [create("span", "Begun", { className: "tag" })] : [];
    if (job) row.append(cell([...tag, ...actionsFor(row, job, step, result)], "", "actions"));
    row.classList.toggle("found", step === foundStep());
    row.classList.toggle("late", isLate);
    row.classList.toggle("kept", step < kept);
    return [
      ...(heading ? [wide(heading, "day")] : []),
      row,
      ...(step === kept - 1
        ? [wide("The steps up to here are kept in this order.", "kept-end")]
        : []),
    ];
  });
  if (chosen && !state().isOnlyLate && steps.from === chosen.from && steps.until < chosen.until)
    body.push(
      wide(
        `The other ${grouped(chosen.until - steps.until)} chosen steps are in the printout and the downloads.`,
        "text soft",
      ),
    );
  element("table").hidden = rows.length === 0;
  element("table").replaceChildren(create("thead", [create("tr", head)]), create("tbody", body));
  fitTable(element("table"), byWorth(columns));
}
