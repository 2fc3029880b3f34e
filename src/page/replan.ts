// A planner's changes from a job's own row: first, last, left out, or done. Each can be taken back.

import { MARK_KINDS, type MarkKind } from "../base/marks.js";
import { grouped, printable, shortened } from "../values/text.js";
import { button, create, element } from "./dom.js";
import type { JobRow, Result } from "./messages.js";
import { ask, whenSettled } from "./solver.js";
import { dispatch, work } from "./store.js";

const FEW_CHIPS = 5;
const MOST_CHIPS = 2000;
const WAITING = "Waiting for its job";

/** The groups whose marks are all shown. */
const unfolded = new Set<string>();

export function markJob(job: JobRow, kind: MarkKind): void {
  whenSettled(async () => {
    const ref = await ask("refer", job);
    if (ref) dispatch({ type: "mark", mark: { ...ref, kind } });
  });
}

function markDone(job: JobRow): void {
  whenSettled(async () => {
    const done = await ask("done", job);
    if (done) dispatch({ type: "done", ...done });
  });
}

export function actionsFor(job: JobRow): HTMLElement[] {
  const { name } = job;
  const isCycle = work().model === "changeover" && !!work().fields.cycle;
  const actions: [text: string, label: string, act: () => void][] = [
    ["First", `Put first: ${name}`, () => markJob(job, "first")],
    ["Last", `Put last: ${name}`, () => markJob(job, "last")],
    ["Leave out", `Leave out: ${name}`, () => markJob(job, "skip")],
    ["Done up to here", `Done up to here: ${name}`, () => markDone(job)],
  ];
  const buttons = actions.slice(isCycle || job.isUnderWay ? 2 : 0).map(([text, ariaLabel, act]) => {
    const click = (): void => {
      element("table").focus({ preventScroll: true }); // The button is about to go.
      act();
    };
    return Object.assign(button(text, click), { ariaLabel });
  });
  // Where the table has no room for all, the first few wait behind one button.
  const opener = button("⋯", () => {
    const wasOpen = opener.ariaExpanded === "true";
    for (const each of document.querySelectorAll(".opener")) each.ariaExpanded = "false";
    opener.ariaExpanded = String(!wasOpen);
  });
  Object.assign(opener, {
    className: "opener",
    ariaLabel: `Change: ${name}`,
    ariaExpanded: "false",
  });
  return [opener, create("div", buttons.slice(0, -1)), ...buttons.slice(-1)];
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
        dispatch({ type: "unmark", job });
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
