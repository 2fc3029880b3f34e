// The top of a result: its totals, the next job, whether the start has passed, and whether the plan is saved.

import { create, element, reveal } from "./dom.js";
import type { Result } from "./messages.js";
import { now, nowText } from "./now.js";
import { dispatch, state, work } from "./store.js";
import { hasUnsaved } from "./work.js";

const MINUTE = 60;

const isPast = (finish: number): boolean => now() > finish + MINUTE;

let shown: Result | undefined;

export function showSummary(result: Result | undefined): void {
  shown = result;
  const { headline = "", next, hasClock = false } = result ?? {};
  const hasPassed = !!next && isPast(next.finish);
  const lines = (hasPassed ? next.summary : result?.summary) ?? [];
  document.body.classList.toggle("planning", hasClock);
  element("headline").textContent = headline;
  element("remarks").replaceChildren(...lines.map((line) => create("p", line)));
  element("next-job").textContent = next?.text ?? "";
  element("passed-text").textContent = hasPassed ? next.passed : "";
  reveal("passed", hasPassed);
}

export function showSaving(): void {
  reveal("saving", work().model !== "coaster");
  reveal("unsaved", hasUnsaved(state()));
}

export function watchClock(): void {
  const look = (): void => {
    if (shown?.next && element("passed").hidden && isPast(shown.next.finish)) showSummary(shown);
  };
  setInterval(look, 1000 * 10);
  addEventListener("visibilitychange", look);
  element("from-now").onclick = (): void => {
    dispatch({ type: "field", id: "at", value: nowText() });
    element("at").focus({ preventScroll: true }); // The button is about to go.
  };
}
