// The window of steps that the chart and the table share, and the search that moves it.

import type { Steps } from "../report/steps.js";
import { grouped } from "../values/text.js";
import { element, field, reveal } from "./dom.js";
import { MOST_SHOWN, type Result } from "./messages.js";
import { ask } from "./solver.js";

/** Fewer steps than this are taken in at a glance. */
const WORTH_A_WINDOW = 20;

let asked: Steps | undefined;
let found: number | undefined;
let showing = { from: 0, until: 0, count: 0 };

export const askedSteps = (): Steps | undefined => asked;
export const foundStep = (): number | undefined => found;

/** For another order, in which the found job may stand elsewhere. */
export function forgetSearch(): void {
  found = undefined;
  field("search").value = element("matches").textContent = "";
}

export function forgetWindow(): void {
  asked = undefined;
  forgetSearch();
}

export function showWindow({ steps, count }: Result): void {
  showing = { ...steps, count };
  reveal("window", count > WORTH_A_WINDOW || !!asked);
  showBounds();
  element("count").textContent = `of ${grouped(count)}`;
  element<HTMLButtonElement>("earlier").disabled = steps.from === 0;
  element<HTMLButtonElement>("later").disabled = steps.until === count;
}

export function watchWindow(changed: () => void): void {
  const size = (): number => showing.until - showing.from;
  const moveTo = (first: number, length = size()): void => {
    const from = Math.max(0, Math.min(first, showing.count - length));
    asked = { from, until: from + length };
    showing = { ...showing, ...asked };
    changed();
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
      if (until > from) moveTo(from, Math.min(until - from, showing.count - from, MOST_SHOWN));
      else if (id === "from") moveTo(from, Math.min(size(), showing.count - from));
    };
  }

  let turn = 0;
  const search = async (): Promise<void> => {
    const text = field("search").value;
    const steps = text.trim() ? await ask("find", text) : undefined;
    if (text !== field("search").value) return;
    const match = steps?.length ? turn % steps.length : 0;
    found = steps?.[match];
    const more =
      steps && steps.length > 1
        ? `, match ${match + 1} of ${grouped(steps.length)}. Enter goes to the next`
        : "";
    element("matches").textContent =
      found === undefined
        ? steps
          ? "No name holds that."
          : ""
        : `Step ${grouped(found + 1)}${more}.`;
    if (found === undefined) changed();
    else moveTo(found - (size() >> 1));
  };
  field("search").oninput = (): Promise<void> => {
    turn = 0;
    return search();
  };
  field("search").onkeydown = ({ key }): void => {
    if (key !== "Enter") return;
    turn++;
    search();
  };
}

/** But for the one that is being typed in. */
function showBounds(): void {
  for (const [id, value] of [
    ["from", showing.from + 1],
    ["until", showing.until],
  ] as const) {
    if (document.activeElement !== field(id)) field(id).value = String(value);
  }
}
