// How the input was read: the question or the notes, with a button for each answer.

import type { Answer, ColumnChoice, Note, Setting } from "../../base/input-error.js";
import type { Options } from "../../base/options.js";
import { capitalized, printable, shortened } from "../../values/text.js";
import type { View } from "../state/messages.js";
import { button, create, element, pointTo, reveal } from "./dom.js";
import { addFilters } from "./filters.js";
import { MODELS } from "./models.js";
import { nowText } from "./now.js";
import { whenSettled } from "./solver.js";
import { dispatch, work } from "./store.js";

const MOST_RANKED = 60;
const ADVICE: Partial<Record<Setting, string>> = {
  columns: "Choose the columns below.",
  encoding: "Choose its encoding below.",
  priorityOrder: "Click them in turn, from first to last.",
  setups: "To count set-ups, choose their columns below.",
};

/** `staying` is for a list that has only been offered to other models, and is called if it is a coaster after all. */
export function showReading(
  { error, notes, offers = [] }: Pick<View, "error" | "notes" | "offers">,
  staying?: () => void,
): void {
  const withAdvice = (note: Note): string =>
    `${note.text} ${(answersTo(note).length === 0 && note.setting && ADVICE[note.setting]) || ""}`;
  const buttons = (note: Note): Node[] =>
    answersTo(note).map(({ action, options, lacks }) =>
      button(capitalized(action), () =>
        answer(
          lacks?.includes("at") && !work().fields.at ? { ...options, at: nowText() } : options,
        ),
      ),
    );
  const { details = [], columns, unranked } = error ?? {};
  const lines =
    columns?.isOneEnough === false ? columns.choices.map(columnText) : details.map(capitalized);
  element("error").textContent = error ? [withAdvice(error).trim(), ...lines].join("\n") : "";
  element("answers").replaceChildren(
    ...(unranked ? rankingButtons(unranked) : error ? buttons(error) : []),
  );
  reveal("offers", offers.length > 0);
  element("offered").replaceChildren(
    ...offers.map((model) => button(MODELS[model].offer, () => dispatch({ type: "model", model }))),
    ...(staying ? [button(MODELS.coaster.offer, staying)] : []),
  );
  element("text").ariaInvalid = String(!!error);
  element("problems").textContent = work().problems.join("\n");
  element("notes").replaceChildren(
    ...notes.map((note) => create("li", [withAdvice(note), ...buttons(note)])),
  );
}

function answer({ only, except, ...options }: Options): void {
  if (only || except) addFilters(only ? "only" : "except", only ?? except ?? []);
  else dispatch({ type: "choose", options });
  element("result").focus({ preventScroll: true }); // The button is about to go.
  // A timetable is only as good as the oven's speeds, but a question about the due dates comes first.
  if (!(options.due || options.undated || options.urgent)) return;
  whenSettled(async () => {
    const { model, fields } = work();
    if (element("error").textContent) element("answers").scrollIntoView({ block: "nearest" });
    else if (model === "changeover" && !fields.up && !fields.down) pointTo("up");
  });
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

/** Each click gives the next place, and a second click takes it back. */
function rankingButtons(values: string[]): HTMLElement[] {
  let order: string[] = [];
  const buttons = values.slice(0, MOST_RANKED).map((value) => {
    const label = printable(shortened(value));
    const click = (): void => {
      order = order.includes(value) ? order.filter((each) => each !== value) : [...order, value];
      buttons.forEach((each, at) => {
        each.ariaPressed = String(order.includes(values[at]));
        each.dataset.place = String(order.indexOf(values[at]) + 1);
      });
      if (order.length === values.length) answer({ priorityOrder: order });
    };
    return Object.assign(button(label, click), { ariaLabel: label, ariaPressed: "false" });
  });
  return buttons;
}
