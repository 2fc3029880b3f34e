// How the input was read: the question or the notes, with a button for each answer, and the menus that
// show the choices made. Each menu appears only where it has something to settle.

import type { Answer, ColumnChoice, Note, ReadOptions, Setting } from "../base/input-error.js";
import { capitalized, printable, shortened } from "../values/text.js";
import { button, create, element, field, menu, reveal } from "./dom.js";
import { COLUMN_MENUS, type View } from "./messages.js";
import { options, state } from "./work.js";

/** Adds to the user's choices, or with undefined forgets them all. */
export type Choose = (choice: ReadOptions | undefined) => void;

const ADVICE: Partial<Record<Setting, string>> = {
  columns: "Choose the columns below.",
  encoding: "Choose its encoding below.",
  priorityOrder: "Type them below, from first to last.",
  setups: "To count set-ups, choose their columns below.",
};
const PLAIN_MENUS = ["sheet", "decimal", "encoding", "unit", "duration", "quantity"] as const;

export function showReading(view: View, choose: Choose): void {
  const { error, notes } = view;
  const withAdvice = (note: Note): string =>
    `${note.text} ${(answersTo(note).length === 0 && note.setting && ADVICE[note.setting]) || ""}`;
  const buttons = (note: Note): Node[] =>
    answersTo(note).map(({ action, options: choice }) =>
      button(capitalized(action), () => {
        choose(choice);
        element("result").focus({ preventScroll: true }); // The button is about to go.
      }),
    );
  const { details = [], columns } = error ?? {};
  const lines =
    columns?.isOneEnough === false ? columns.choices.map(columnText) : details.map(capitalized);
  element("error").textContent = error ? [withAdvice(error).trim(), ...lines].join("\n") : "";
  element("answers").replaceChildren(...(error ? buttons(error) : []));
  element("text").ariaInvalid = String(!!error);
  element("notes").replaceChildren(
    ...notes.map((note) => create("li", [withAdvice(note), ...buttons(note)])),
  );
  showMenus(view);
}

/** Where one column is enough, each is an answer. A pair is chosen from the menus. */
function answersTo({ answers = [], columns }: Note): Answer[] {
  if (!columns?.isOneEnough) return answers;
  return columns.choices.map((choice) => ({
    action: columnText(choice),
    options: { columns: [String(choice.position)] },
  }));
}

function columnText({ title, position, values }: ColumnChoice["choices"][number]): string {
  return `${title || `Column ${position}`}: ${values}`;
}

export function watchMenus(choose: Choose): void {
  const pair = (first: string, second: string): string[] | undefined => {
    const values = [menu(first).value, menu(second).value];
    return values.some(Boolean) ? values : undefined;
  };
  const watch = (ids: readonly string[], choice: (id: string) => ReadOptions): void => {
    for (const id of ids) element(id).addEventListener("input", () => choose(choice(id)));
  };
  watch(PLAIN_MENUS, (id) => ({ [id]: menu(id).value || undefined }));
  watch(["first", "second"], () => ({ columns: pair("first", "second") }));
  watch(["setup1", "setup2"], () => ({ setups: pair("setup1", "setup2") }));
  watch(["priority"], () => ({
    priority: menu("priority").value || undefined,
    priorityOrder: undefined,
    dates: undefined,
  }));
  watch(["priority-order"], (id) => ({
    priorityOrder: field(id).value.trim()
      ? field(id)
          .value.split(",")
          .map((each) => each.trim())
      : undefined,
  }));
  watch(["visible"], () => ({ visible: field("visible").checked || undefined }));
  element("forget").addEventListener("click", () => choose(undefined));
}

function showMenus({ error, preview, sheets, isEncodingGuessed }: View): void {
  const chosen = options();
  const { model } = state.work;
  const names = sheets?.names ?? [];
  const labels = names.map((name): [string, string] => [printable(shortened(name)), name]);
  offer("sheet", labels, sheets?.chosen ?? "", "Choose…");
  reveal("sheet", names.length > 1);

  const titles =
    preview?.titles.map((title, index): [string, string] => [title, String(index + 1)]) ?? [];
  for (const id of COLUMN_MENUS) {
    const isPair = id === "first" || id === "second";
    const applies = id === "duration" ? model === "changeover" : model === "flowshop";
    offer(id, titles, preview?.chosen[id] ?? "", isPair ? "Choose…" : "None");
    reveal(id, isPair ? titles.length > 1 : applies && !!preview?.hasSpareNumbers);
  }
  reveal("priority", model !== "coaster" && titles.length > 1);
  reveal("priority-order", !!chosen.priority && (!preview?.hasDays || !!chosen.priorityOrder));
  if (document.activeElement !== field("priority-order"))
    field("priority-order").value = chosen.priorityOrder?.join(", ") ?? "";
  for (const id of ["decimal", "encoding", "unit"] as const) menu(id).value = chosen[id] ?? "";
  reveal("decimal", !!chosen.decimal || error?.setting === "decimal");
  reveal("encoding", !!chosen.encoding || isEncodingGuessed || error?.setting === "encoding");
  reveal(
    "unit",
    !!chosen.unit || (preview?.hasUnit === false && (!!state.work.fields.at || !!chosen.duration)),
  );
  field("visible").checked = !!chosen.visible;
  reveal("visible", !!preview?.hasHiddenRows);
  reveal(
    "forget",
    Object.values(chosen).some((value) => value !== undefined),
  );
}

function offer(
  id: string,
  choices: [label: string, value: string][],
  chosen: string,
  blank: string,
): void {
  menu(id).replaceChildren(
    new Option(blank, ""),
    ...choices.map(([label, value]) => new Option(label, value)),
  );
  menu(id).value = chosen;
}
