// The marks above the table. A click takes one back.

import { KEEP_MARK, MARK_KINDS } from "../../base/marks.js";
import { grouped, printable, shortened } from "../../values/text.js";
import type { Result } from "../state/messages.js";
import type { Action } from "../state/work.js";
import { button, create, element, focusTable } from "./dom.js";
import { dispatch } from "./store.js";

const FEW_CHIPS = 5;
const MOST_CHIPS = 2000;
const WAITING = "Waiting for its job";

/** The groups whose marks are all shown. */
const unfolded = new Set<string>();

function chip(name: string, action: Action, more = ""): HTMLElement {
  const click = (): void => {
    focusTable();
    dispatch(action);
  };
  return Object.assign(button(`${printable(shortened(name))}${more} ×`, click), {
    title: "Take this back",
  });
}

const group = (title: string, chips: HTMLElement[]): HTMLElement =>
  create("div", [create("span", `${title}:`, { className: "soft" }), ...chips], {
    className: "buttons",
  });

export function showMarks(result: Result): void {
  const { marks, standing } = result;
  const groups = [...Object.values(MARK_KINDS), WAITING].flatMap((title) => {
    const own = marks.filter(
      ({ kind, isWaiting }) => title === (isWaiting ? WAITING : MARK_KINDS[kind]),
    );
    const chips = own
      .slice(unfolded.has(title) ? -MOST_CHIPS : -FEW_CHIPS)
      .map((mark) =>
        chip(
          mark.name,
          { type: "unmark", mark },
          mark.isWaiting ? ` (${MARK_KINDS[mark.kind].toLowerCase()})` : "",
        ),
      );
    const more = button(
      unfolded.has(title) ? "Show fewer" : `${grouped(own.length - FEW_CHIPS)} more`,
      () => {
        if (!unfolded.delete(title)) unfolded.add(title);
        showMarks(result);
        element(more.id).focus();
      },
    );
    more.id = `more-${title.split(" ")[0]}`;
    return own.length > 0 ? group(title, own.length > FEW_CHIPS ? [...chips, more] : chips) : [];
  });
  if (standing?.keptUpTo)
    groups.push(group(KEEP_MARK, [chip(standing.keptUpTo, { type: "unkeep" })]));
  const clear = button("Clear all marks", () => dispatch({ type: "clear marks" }));
  element("wishes").replaceChildren(...groups, ...(groups.length > 0 ? [clear] : []));
}
