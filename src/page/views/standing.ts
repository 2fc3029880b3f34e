// What the latest change did, whether the plan is in use, and the offer to reorder it.

import { grouped } from "../../values/text.js";
import { changeLine } from "../state/change-line.js";
import type { Result } from "../state/messages.js";
import { element, focusTable, reveal } from "./dom.js";
import { whenSettled } from "./solver.js";
import { dispatch, session, state, work } from "./store.js";

let isAsking = false;
let isWanted = false;

export function showStanding(result: Result | undefined): void {
  const { isInUse = false, kept = 0 } = result?.standing ?? {};
  const steps =
    kept > 1 ? `the first ${grouped(kept)} steps in their order` : "the first step where it is";
  element("in-use-text").textContent =
    `This plan is in use.${kept > 0 ? ` A change keeps ${steps}.` : ""}`;
  reveal("in-use", isInUse);
  const { before } = state();
  const { plan, marks, notice, model } = work();
  const line = before && model !== "coaster" ? changeLine(before, plan, marks) : "";
  element("changed").textContent = result ? `${line} ${notice ?? ""}`.trim() : "";
  reveal("offer", isInUse || kept > 0);
  if (result?.standing) showOffer();
}

export function hideOffer(): void {
  element("offer-text").textContent = "";
  reveal("reorder", false);
}

/** While the worker is busy, only the latest plan waits for its turn. */
async function showOffer(): Promise<void> {
  isWanted = true;
  if (isAsking) return;
  for (isAsking = true; isWanted; ) {
    isWanted = false;
    const asked = work();
    const offer = await session.offer();
    if (isWanted || work() !== asked || session.isOutdated) continue;
    element("offer-text").textContent =
      offer?.text ?? "No gain was found in moving the kept steps.";
    reveal("reorder", !!offer);
  }
  isAsking = false;
}

export function watchStanding(): void {
  const clicked = (id: string, act: () => void): void =>
    element(id).addEventListener("click", () => {
      focusTable();
      act();
    });
  clicked("draft", () => dispatch({ type: "draft" }));
  clicked("reorder", () => {
    hideOffer();
    whenSettled(() => session.reorder());
  });
}
