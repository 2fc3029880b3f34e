// A planner's changes from a job's own row: done, first, last or left out. Each can be taken back.

import { MARK_KINDS, type MarkKind } from "../base/marks.js";
import { grouped, printable, shortened } from "../values/text.js";
import { button, create, element } from "./dom.js";
import type { JobRow, Result } from "./messages.js";
import { whenSettled } from "./solver.js";
import { dispatch, mark, work } from "./store.js";

const FEW_CHIPS = 5;
const MOST_CHIPS = 2000;
const WAITING = "Waiting for its job";

/** The groups whose marks are all shown. */
const unfolded = new Set<string>();

type Kind = MarkKind | "doneUpTo";

export function markJob(job: JobRow, kind: Kind): void {
  whenSettled(() => mark({ job, kind }));
}

/** "Done up to here", and a menu with the rest. */
export function actionsFor(job: JobRow): HTMLElement[] {
  const action = (kind: Kind, text: string): HTMLElement => {
    const click = (): void => {
      element("table").focus({ preventScroll: true }); // The button is about to go.
      markJob(job, kind);
    };
    return Object.assign(button(text, click), { ariaLabel: `${text}: ${job.name}` });
  };
  const isCycle = work().model === "changeover" && !!work().fields.cycle;
  const pins =
    isCycle || job.isUnderWay ? [] : [action("first", "Put first"), action("last", "Put last")];
  const opener = button("⋯", () => {
    opener.ariaExpanded = String(opener.ariaExpanded !== "true");
  });
  Object.assign(opener, {
    className: "opener",
    ariaLabel: `Change: ${job.name}`,
    ariaExpanded: "false",
  });
  const menu = create("div", [action("done", "Done"), ...pins, action("skip", "Leave out")]);
  return [action("doneUpTo", "Done up to here"), opener, menu];
}

/** A click elsewhere closes a row's menu, and so does Escape. */
export function watchRowMenus(): void {
  const open = (): HTMLElement[] => [
    ...document.querySelectorAll<HTMLElement>('.opener[aria-expanded="true"]'),
  ];
  addEventListener("click", ({ target }) => {
    for (const each of open()) if (each !== target) each.ariaExpanded = "false";
  });
  addEventListener("keydown", ({ key }) => {
    for (const each of key === "Escape" ? open() : []) {
      each.ariaExpanded = "false";
      each.focus();
    }
  });
}

export function showMarks(result: Result): void {
  const { marks } = result;
  const groups = [...Object.values(MARK_KINDS), WAITING].flatMap((title) => {
    const own = marks.filter(
      ({ kind, isWaiting }) => title === (isWaiting ? WAITING : MARK_KINDS[kind]),
    );
    const chips = own.slice(unfolded.has(title) ? -MOST_CHIPS : -FEW_CHIPS).map((job) => {
      const kind = job.isWaiting ? ` (${MARK_KINDS[job.kind].toLowerCase()})` : "";
      const chip = button(`${printable(shortened(job.name))}${kind} ×`, () => {
        element("table").focus({ preventScroll: true });
        dispatch({ type: "unmark", mark: job });
      });
      return Object.assign(chip, { title: "Take this back" });
    });
    const more = button(
      unfolded.has(title) ? "Show fewer" : `${grouped(own.length - FEW_CHIPS)} more`,
      () => {
        if (!unfolded.delete(title)) unfolded.add(title);
        showMarks(result);
        element(more.id).focus();
      },
    );
    more.id = `more-${title.split(" ")[0]}`;
    const parts = [
      create("span", `${title}:`, { className: "soft" }),
      ...chips,
      ...(own.length > FEW_CHIPS ? [more] : []),
    ];
    return own.length > 0 ? [create("div", parts, { className: "buttons" })] : [];
  });
  const clear = button("Clear all marks", () => dispatch({ type: "afresh" }));
  element("wishes").replaceChildren(...groups, ...(groups.length > 0 ? [clear] : []));
}
