// Finds a job by any of its texts, and says when it runs. It moves the view, but chooses no steps.

import { grouped } from "../../values/text.js";
import { create, element, field } from "./dom.js";
import { ask } from "./solver.js";

let found: number | undefined;

export const foundStep = (): number | undefined => found;

/** For another order, in which the found job may stand elsewhere. */
export function forgetSearch(): void {
  found = undefined;
  field("search").value = element("matches").textContent = "";
}

export function watchSearch(moved: () => void): void {
  let turn = 0;
  const search = async (): Promise<void> => {
    const text = field("search").value;
    const match = text.trim() ? await ask("find", { text, turn }) : undefined;
    if (text !== field("search").value) return;
    found = match?.step;
    const more =
      match && match.count > 1
        ? ` Match ${match.place + 1} of ${grouped(match.count)}: Enter goes to the next.`
        : "";
    const row = match ? [create("span", match.row, { className: "soft" })] : [];
    element("matches").replaceChildren(
      match ? match.reply + more : text.trim() && "No job has those words.",
      ...row,
    );
    element("matches").scrollIntoView({ block: "nearest" });
    moved();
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
