// The steps that the user has chosen: those are shown, printed and downloaded.

import type { Steps } from "../../report/steps.js";
import { grouped } from "../../values/text.js";
import type { Result } from "../state/messages.js";
import { button, element, field, reveal } from "./dom.js";
import { dispatch } from "./store.js";

/** Fewer steps than this are taken in at a glance. */
const WORTH_A_WINDOW = 12;

let showing = { from: 0, until: 0, count: 0 };

function choose(steps: Steps | undefined): void {
  showing = { ...showing, ...steps };
  dispatch({ type: "view", steps });
}

export function showWindow({ steps, chosen, count, days, marks }: Result): void {
  showing = { ...(chosen ?? steps), count };
  reveal("steps", count > WORTH_A_WINDOW || !!chosen);
  reveal("window", count > WORTH_A_WINDOW || !!chosen || days.length > 1 || marks.length > 0);
  showBounds();
  element("count").textContent = `of ${grouped(count)}`;
  element<HTMLButtonElement>("earlier").disabled = showing.from === 0;
  element<HTMLButtonElement>("later").disabled = showing.until === count;

  const choices = [{ title: "All steps", steps: undefined }, ...(days.length > 1 ? days : [])];
  const focused = [...element("days").children].indexOf(document.activeElement as Element);
  const buttons = choices.map(({ title, steps: own }) => {
    const isChosen = own ? own.day === chosen?.day : !chosen;
    return Object.assign(
      button(title, () => choose(own)),
      { ariaPressed: String(isChosen) },
    );
  });
  element("days").replaceChildren(...(chosen || days.length > 1 ? buttons : []));
  buttons[focused]?.focus();
}

export function watchWindow(): void {
  field("only-late").oninput = (): void =>
    dispatch({ type: "only late", isOnlyLate: field("only-late").checked });
  const size = (): number => showing.until - showing.from;
  const moveTo = (first: number, length = size()): void => {
    const from = Math.max(0, Math.min(first, showing.count - length));
    choose({ from, until: from + length });
  };
  element("earlier").onclick = (): void => moveTo(showing.from - size());
  element("later").onclick = (): void => moveTo(showing.from + size());
  for (const id of ["from", "until"]) {
    field(id).onblur = showBounds;
    field(id).oninput = (): void => {
      const [from, until] = [field("from").valueAsNumber - 1, field("until").valueAsNumber].map(
        Math.floor,
      );
      if (!(from >= 0 && from < showing.count)) return;
      // A start that passes the end takes the window along.
      if (until > from) moveTo(from, Math.min(until, showing.count) - from);
      else if (id === "from") moveTo(from, Math.min(size(), showing.count - from));
    };
  }
}

/** But for the one that is being typed in. */
function showBounds(): void {
  for (const [id, value] of Object.entries({ from: showing.from + 1, until: showing.until }))
    if (document.activeElement !== field(id)) field(id).value = String(value);
}
