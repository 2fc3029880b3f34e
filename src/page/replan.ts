// A planner's changes from a job's own row: first, last, left out, or done. Each can be undone.

import type { ReadOptions } from "../base/input-error.js";
import { grouped } from "../values/text.js";
import { button, create, element } from "./dom.js";
import type { JobRow, Result, Wish } from "./messages.js";
import { ask } from "./solver.js";
import { options, state } from "./work.js";

const WISHES: Record<Wish, string> = { first: "First", last: "Last", skip: "Left out" };
const MOST_CHIPS = 12;

let changed: () => void;

export function watchReplanning(onChange: () => void): void {
  changed = onChange;
}

export function actionsFor({ line, name }: JobRow, step: number): HTMLElement[] {
  const isCycle = state.work.model === "changeover" && !!state.work.fields.cycle;
  const actions: [text: string, label: string, act: () => void][] = [
    ["First", `Put first: ${name}`, () => wish([line], "first")],
    ["Last", `Put last: ${name}`, () => wish([line], "last")],
    ["Leave out", `Leave out: ${name}`, () => wish([line], "skip")],
    ["Done up to here", `Done up to here: ${name}`, () => markDone(step)],
  ];
  const buttons = actions
    .slice(isCycle ? 2 : 0)
    .map(([text, ariaLabel, act]) => Object.assign(button(text, act), { ariaLabel }));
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

export function showWishes({ wishes }: Result): void {
  const groups = Object.entries(WISHES).flatMap(([kind, title]) => {
    const jobs = wishes[kind as Wish];
    const chips = jobs.slice(0, MOST_CHIPS).map(({ line, name }) =>
      Object.assign(
        button(`${name} ×`, () => wish([line], undefined)),
        { title: "Take this back" },
      ),
    );
    const rest = jobs.slice(MOST_CHIPS).map(({ line }) => line);
    if (rest.length > 0)
      chips.push(button(`${grouped(rest.length)} more ×`, () => wish(rest, undefined)));
    return chips.length > 0 ? [create("span", `${title}:`, { className: "soft" }), ...chips] : [];
  });
  const undo =
    state.undo && groups.length > 0
      ? [button("Undo the last change", () => element("undo").click())]
      : [];
  element("wishes").replaceChildren(...groups, ...undo);
}

/** The job that was put first most recently runs first, and likewise last. */
function wish(
  lines: number[],
  wanted: Wish | undefined,
  fields: Record<string, string> = {},
): void {
  state.undo = structuredClone(state.work);
  const chosen: ReadOptions = options();
  const isMoved = new Set<unknown>(lines);
  for (const kind of Object.keys(WISHES) as Wish[]) {
    const others = chosen[kind]?.filter((line) => !isMoved.has(line)) ?? [];
    const own = kind === wanted ? lines : [];
    const all = kind === "first" ? [...own, ...others] : [...others, ...own];
    chosen[kind] = all.length > 0 ? all : undefined;
  }
  Object.assign(state.work.fields, fields);
  element("table").focus({ preventScroll: true }); // The button is about to go.
  changed();
}

async function markDone(step: number): Promise<void> {
  const done = await ask("done", step);
  if (!done) return;
  wish(done.lines, "skip", done.fields);
  state.work.steps = undefined;
  changed();
}
