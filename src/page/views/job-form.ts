// The form that adds or edits a job, and the added jobs that a new list lacks.

import type { AddedJob } from "../../base/marks.js";
import { printable, shortened } from "../../values/text.js";
import type { JobField, JobRow, Refusal, Result } from "../state/messages.js";
import { button, create, element, field, focusTable, reveal } from "./dom.js";
import { ask, whenSettled } from "./solver.js";
import { dispatch, session, work } from "./store.js";

const dialog = element<HTMLDialogElement>("job");
const idOf = (column: number | undefined): string => `cell-${column}`;

/** Without a job, it adds one. */
export function openForm(job?: JobRow): void {
  whenSettled(async () => {
    const fields = await ask("fields", job);
    if (fields) showForm(fields, job);
  });
}

function showForm(fields: JobField[], job?: JobRow): void {
  element("job-title").textContent = job ? `Edit ${job.name}` : "Add a job";
  element("job-error").textContent = "";
  element("job-fields").replaceChildren(
    ...fields.map(({ column, title, text, hint }) => {
      const input = create("input", [], { id: idOf(column), value: text });
      input.setAttribute("aria-describedby", `hint-${column}`);
      return create("div", [
        create("label", title, { htmlFor: input.id }),
        input,
        create("small", hint, { id: `hint-${column}`, className: "soft" }),
      ]);
    }),
  );
  // An input drops a cell's line ends, so a cell counts as changed only against what the input made of it.
  const before = fields.map(({ column }) => (job ? field(idOf(column)).value.trim() : undefined));
  element("job-form").onsubmit = (event): void => {
    event.preventDefault();
    const typed = fields.map(({ column }) => [column, field(idOf(column)).value.trim()] as const);
    const texts = Object.fromEntries(typed.filter(([, text], at) => text !== before[at]));
    whenSettled(async () => {
      // Enter may have been pressed twice.
      if (!dialog.open) return;
      const refusal =
        Object.keys(texts).length > 0 ? await session.save({ job, texts }) : undefined;
      if (refusal) refuse(refusal);
      else dialog.close();
    });
  };
  dialog.showModal();
}

function refuse({ error, column }: Refusal): void {
  element("job-error").textContent = error;
  for (const input of dialog.querySelectorAll("input"))
    input.ariaInvalid = String(input.id === idOf(column));
  element(idOf(column))?.focus();
}

/** Its cells go by their headers. Where the new list does not take them as they are, the form opens. */
function addAgain({ cells }: AddedJob): void {
  focusTable();
  whenSettled(async () => {
    const fields = (await ask("fields", undefined))?.map((each) => ({
      ...each,
      text:
        cells.find(([title], at) =>
          title ? shortened(title) === each.title : at === each.column,
        )?.[1] ?? each.text,
    }));
    const refusal =
      fields &&
      (await session.save({
        job: undefined,
        texts: Object.fromEntries(fields.map(({ column, text }) => [column, text])),
      }));
    if (!fields || !refusal) return;
    showForm(fields);
    refuse(refusal);
  });
}

export function showAdding(result: Result | undefined): void {
  reveal("add", !!result?.isList);
  const lost = result?.isList ? work().lost : [];
  reveal("lost", lost.length > 0);
  element("lost").replaceChildren(
    ...lost.map((job) => {
      const name = printable(shortened(job.name));
      const named = (text: string, click: () => void): HTMLElement =>
        Object.assign(button(text, click), { ariaLabel: `${text}: ${name}` });
      const parts = [
        create("p", `${name} was added on this page, and is not in this list.`),
        named("Add it again", () => addAgain(job)),
        named("Dismiss", () => dispatch({ type: "dismiss", name: job.name })),
      ];
      return create("div", parts, { className: "card" });
    }),
  );
}

export function watchForm(): void {
  element("add").onclick = (): void => openForm();
  element("job-cancel").onclick = (): void => dialog.close();
}
