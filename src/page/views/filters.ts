// Chooses jobs by a column's value, as --only and --except do, and shows what the words in a due column were said to mean.

import { printable, quoted, shortened } from "../../values/text.js";
import type { Preview } from "../state/messages.js";
import { button, create, element, menu, reveal } from "./dom.js";
import { dispatch, options, work } from "./store.js";

const KINDS = { only: "Only", except: "Not" };
const WORDS = { undated: "no date", urgent: "urgent" };
type Kind = keyof typeof KINDS;

export function addFilters(kind: Kind, filters: string[]): void {
  dispatch({
    type: "choose",
    options: { [kind]: [...new Set([...(options()[kind] ?? []), ...filters])] },
  });
}

export function showFilters(preview: Preview | undefined): void {
  const columns = work().model === "coaster" ? [] : (preview?.filters ?? []);
  const chips = (Object.keys(KINDS) as Kind[]).flatMap((kind) => {
    const groups = columns.map(({ title, name, values }) =>
      create(
        "optgroup",
        values.map(
          (value) => new Option(printable(shortened(value)) || "(empty)", `${name}=${value}`),
        ),
        { label: title },
      ),
    );
    menu(kind).replaceChildren(new Option("Choose…", ""), ...groups);
    menu(kind).oninput = (): void => addFilters(kind, [menu(kind).value]);
    reveal(kind, columns.length > 0);

    const chosen = options()[kind] ?? [];
    return chosen.map((filter) => {
      const others = chosen.filter((each) => each !== filter);
      const text = filter.replace(
        /^\d+(?==)/,
        (position) => preview?.titles[Number(position) - 1] ?? position,
      );
      return button(`${KINDS[kind]} ${printable(shortened(text.replace("=", " = "), 60))} ×`, () =>
        dispatch({ type: "choose", options: { [kind]: others.length > 0 ? others : undefined } }),
      );
    });
  });
  for (const [name, meaning] of Object.entries(WORDS) as [keyof typeof WORDS, string][]) {
    const words = options()[name] ?? [];
    for (const word of words) {
      const others = words.filter((each) => each !== word);
      chips.push(
        button(`Due ${quoted(word)} is ${meaning} ×`, () =>
          dispatch({ type: "choose", options: { [name]: others.length > 0 ? others : undefined } }),
        ),
      );
    }
  }
  element("filters").replaceChildren(...chips);
  reveal("filters", chips.length > 0);
}
