// The top of a result: its totals, the next job, whether the start has passed, and whether the plan is saved.

import { standingOf } from "../state/kept.js";
import type { Result } from "../state/messages.js";
import { hasUnsaved } from "../state/work.js";
import { button, create, element, reveal } from "./dom.js";
import { now, nowText } from "./now.js";
import { dispatch, state, work } from "./store.js";

const LOOK_MS = 5000;

let shown: Result | undefined;
let shownAs = "";

/** What the clock decides: whether the start has passed, and the next job's finish. */
function passedIn(result: Result | undefined): { start: boolean; finish: boolean } {
  return {
    start: now() > Number(result?.restart?.origin),
    finish: now() > Number(result?.next?.finish),
  };
}

export function showSummary(result: Result | undefined): void {
  const { headline = "", next, restart, hasClock = false } = result ?? {};
  const passed = passedIn(result);
  shown = result;
  shownAs = JSON.stringify(passed);
  const lines = (passed.finish ? next?.summary : result?.summary) ?? [];
  document.body.classList.toggle("planning", hasClock);
  element("headline").textContent = headline;
  element("remarks").replaceChildren(...lines.map((line) => create("p", line)));
  element("next-job").textContent = next?.text ?? "";
  const warning = (passed.start && restart?.warning) || (passed.finish && next?.passed) || "";
  element("passed-text").textContent = warning;
  reveal("passed", !!warning);
  element("restart").replaceChildren(...(passed.start && restart ? restartButtons(restart) : []));
  element(warning ? "passed" : "at-place").append(element("restart"));
}

function restartButtons({ states }: NonNullable<Result["restart"]>): HTMLElement[] {
  const buttons = (states.length > 0 ? states : [undefined]).map((each) =>
    button(`Start from now${states.length > 1 ? `, at ${each?.label}` : ""}`, () => {
      dispatch({ type: "restart", at: nowText(), state: each?.state });
      element("at").focus({ preventScroll: true }); // The button is about to go.
    }),
  );
  buttons[0].id = "from-now";
  return buttons;
}

export function showSaving(): void {
  reveal("saving", work().model !== "coaster");
  reveal("unsaved", hasUnsaved(state()));
}

/** `refresh` draws the result again, when another step has begun or is kept. */
export function watchClock(refresh: () => void): void {
  const look = (): void => {
    const { begun, kept } = standingOf(work().plan, now());
    const { standing } = shown ?? {};
    const isStale = element("result").classList.contains("stale");
    if (standing && !isStale && (begun !== standing.begun || kept !== standing.kept)) refresh();
    else if (JSON.stringify(passedIn(shown)) !== shownAs) showSummary(shown);
  };
  setInterval(look, LOOK_MS);
  addEventListener("visibilitychange", look);
}
