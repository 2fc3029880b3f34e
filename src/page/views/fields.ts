// The form's fields, made from the table of options.

import { type Option as Declared, dashed, OPTION_NAMES, OPTIONS } from "../../base/options.js";
import { create, element } from "./dom.js";

/** A field goes first in its group, unless the page has a place for it. All begin hidden. */
export function addFields(): void {
  for (const name of OPTION_NAMES.toReversed()) {
    const option = OPTIONS[name];
    (element(`${name}-place`) ?? element(`${option.group}-fields`)).prepend(
      ...labelsFor(dashed(name), option),
    );
  }
}

function labelsFor(id: string, { label, field, menus = {}, group }: Declared): HTMLElement[] {
  const labelled = (parts: (string | Node)[], className = ""): HTMLElement =>
    create("label", parts, { className, hidden: true });
  const { control, hint = "", choices = {} } = field ?? {};
  switch (control) {
    case "tick":
      return [
        labelled(
          [create("input", [], { id, type: "checkbox" }), `${label}${hint && `: ${hint}`}`],
          "tick",
        ),
      ];
    case "menu": {
      const entries = Object.entries(choices).map(([value, text]) => new Option(text, value));
      return [labelled([`${label} `, create("select", entries, { id })])];
    }
    case "moment": {
      const input = create("input", [], {
        id,
        type: "datetime-local",
        step: "any",
        max: "9999-12-31T23:59",
      });
      return [labelled([`${label} `, input], "wide")];
    }
    case "text":
      return [
        labelled(
          [`${label} `, create("input", [], { id, placeholder: hint })],
          group === "machine" ? "" : "wide",
        ),
      ];
    default:
      return Object.entries(menus).map(([each, title]) =>
        labelled([`${title} column `, create("select", [], { id: each })]),
      );
  }
}
