// Chooses jobs by a column's value, as --only and --except do.

import { printable, shortened } from "../values/text.js";
import { button, create, element, menu, reveal } from "./dom.js";
import type { Preview } from "./messages.js";
import { dispatch, options, work } from "./store.js";

const KINDS = { only: "Only", except: "Not" };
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
  element("filters").replaceChildren(...chips);
  reveal("filters", chips.length > 0);
}
