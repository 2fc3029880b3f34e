// The sheet as it was read. A tick takes a row in, or leaves it out.

import type { Preview } from "../state/messages.js";
import { cell, create, element, fitTable } from "./dom.js";
import { request } from "./row-actions.js";
import { dispatch } from "./store.js";

let wasAsked = false;

export function showPreview(preview: Preview | undefined, needsALook: boolean): void {
  const box = element<HTMLDetailsElement>("preview");
  box.hidden = !preview;
  if (!preview) return;
  // It opens for a question and closes with the answer, unless the user is at work in it.
  if (needsALook !== wasAsked && !box.contains(document.activeElement)) box.open = needsALook;
  wasAsked = needsALook;
  const { summary, columns, rows, ranges } = preview;
  const focused = document.activeElement?.id ?? "";
  element("preview-summary").textContent = `What was read: ${summary}`;

  const head = columns.map(({ title, use }) =>
    create("th", use ? [title, create("small", use)] : title, { className: use ? "used" : "" }),
  );
  const body = rows.flatMap(({ number, role, isJob, isAfterSkip, cells, job, mark }) => {
    const tick = create("input", [], {
      type: "checkbox",
      id: `row-${number}`,
      checked: isJob,
      // Only its filter can bring such a job back.
      disabled: !!job && !isJob && !mark,
      ariaLabel: `Read row ${number}`,
    });
    tick.oninput = (): void => {
      if (mark) dispatch({ type: "unmark", mark });
      else if (job) request({ job, kind: "skip" });
      else
        dispatch({
          type: "choose",
          options: { rows: toggled(ranges, number, tick.checked).join() || undefined },
        });
    };
    const first = cell([create("label", [tick, ` ${number} `, create("b", role)])], "Row");
    const rest = cells.map((text, at) =>
      cell(text, columns[at].title, columns[at].use && isJob ? "used" : ""),
    );
    const row = create("tr", [first, ...rest], { className: isJob ? "" : "left-out" });
    return isAfterSkip
      ? [create("tr", [create("td", "…", { colSpan: cells.length + 1 })]), row]
      : [row];
  });
  element("sheet-table").replaceChildren(
    create("thead", [create("tr", [create("th", "Row"), ...head])]),
    create("tbody", body),
  );
  fitTable(element("sheet-table"));
  if (focused.startsWith("row-")) element(focused)?.focus();
}

function toggled(ranges: string[], row: number, isIn: boolean): string[] {
  if (isIn) return [...ranges, String(row)];
  return ranges.flatMap((range) => {
    const [from, to = from] = range.split("-").map(Number);
    if (row < from || row > to) return [range];
    return [
      ...(from < row ? [`${from}-${row - 1}`] : []),
      ...(row < to ? [`${row + 1}-${to}`] : []),
    ];
  });
}
