// What a planner can do from a job's own row: mark it, or move it by its menu, the keyboard or dragging.

import { KEEP_MARK } from "../../base/marks.js";
import type { JobRequest, JobRow, Result } from "../state/messages.js";
import { button, create, element, focusTable } from "./dom.js";
import { openForm } from "./job-form.js";
import { whenSettled } from "./solver.js";
import { session, work } from "./store.js";

const ARROWS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
/** A job that is dragged this near to the window's edge scrolls the page. */
const EDGE = 50;

const jobs = new WeakMap<Element, JobRow>();

const rowOf = (node: unknown): HTMLElement | undefined =>
  (node instanceof Element && node.closest<HTMLElement>("#table tr.job")) || undefined;
const jobOf = (node: unknown): JobRow | undefined => jobs.get(rowOf(node) ?? document.body);
export const focusedJob = (): JobRow | undefined => jobOf(document.activeElement);

export function request(wanted: JobRequest): void {
  whenSettled(() => session.mark(wanted));
}

/** Gives the row's buttons: "Done up to here", a menu with the rest, and a handle. */
export function actionsFor(
  row: HTMLElement,
  job: JobRow,
  step: number,
  { standing, count }: Result,
): HTMLElement[] {
  jobs.set(row, job);
  row.classList.add("job");
  const named = (text: string, click: () => void, className = "", title = text): HTMLElement =>
    Object.assign(button(text, click), { ariaLabel: `${title}: ${job.name}`, className });
  const mark = (kind: Exclude<JobRequest["kind"], "move">, text: string): HTMLElement =>
    named(text, () => {
      focusTable();
      request({ job, kind });
    });
  // One that leads nowhere stays, so that it keeps the focus.
  const move = (to: number, text: string): HTMLElement =>
    Object.assign(
      named(text, () => request({ job, kind: "move", to }), "move"),
      {
        ariaDisabled: String(
          step + to < 0 || step + to >= Math.min(count, work().plan.steps.length),
        ),
      },
    );
  const isCycle = work().model === "changeover" && !!work().fields.cycle;
  const menu = create("div", [
    ...(standing ? [move(-1, "Move up"), move(1, "Move down"), mark("keep", KEEP_MARK)] : []),
    named("Edit", () => {
      opener.focus(); // The form gives the focus back to it.
      openForm(job);
    }),
    mark("done", "Done"),
    ...(isCycle || job.isUnderWay ? [] : [mark("first", "Put first"), mark("last", "Put last")]),
    mark("skip", "Leave out"),
  ]);
  const opener = named(
    "⋯",
    () => {
      opener.ariaExpanded = String(opener.ariaExpanded !== "true");
    },
    "opener",
    "Change",
  );
  opener.ariaExpanded = "false";
  const handle = named("↕", () => {}, "handle", "Drag, or press the up and down keys");
  handle.title = "Drag, or press the up and down keys";
  return [mark("doneUpTo", "Done up to here"), opener, menu, ...(standing ? [handle] : [])];
}

/** The focus stays with its job, and at the same place on the screen, so that a move can be repeated. */
export function keepingFocus(redraw: () => void): void {
  const before = document.activeElement as HTMLElement;
  const job = jobOf(before);
  const isOpen = rowOf(before)?.querySelector(".opener")?.ariaExpanded;
  const { top } = before.getBoundingClientRect();
  redraw();
  const rows = job ? [...element("table").querySelectorAll("tr.job")] : [];
  const row = rows.find((each) => jobs.get(each)?.place === job?.place);
  const opener = row?.querySelector(".opener");
  if (!row || !opener) return;
  opener.ariaExpanded = isOpen ?? "false";
  const after = [...row.querySelectorAll("button")].find(
    ({ textContent }) => textContent === before.textContent,
  );
  after?.focus({ preventScroll: true });
  if (after?.className === "move") scrollBy(0, after.getBoundingClientRect().top - top);
  after?.scrollIntoView({ block: "nearest" });
}

export function watchRows(): void {
  const open = (): HTMLElement[] => [
    ...document.querySelectorAll<HTMLElement>('.opener[aria-expanded="true"]'),
  ];
  // A click elsewhere closes a row's menu, and so does Escape.
  addEventListener("click", ({ target }) => {
    const isMove = (target as Element).matches(".move");
    // Safari gives no focus to a button that is clicked.
    if (isMove) (target as HTMLElement).focus();
    for (const each of isMove ? [] : open()) if (each !== target) each.ariaExpanded = "false";
  });
  addEventListener("keydown", (event) => {
    for (const each of event.key === "Escape" ? open() : []) {
      each.ariaExpanded = "false";
      each.focus();
    }
    const job = (event.target as Element).matches(".handle") && jobOf(event.target);
    if (!job || !ARROWS[event.key]) return;
    event.preventDefault();
    request({ job, kind: "move", to: ARROWS[event.key] });
  });
  element("table").addEventListener("pointerdown", drag);
}

/** A mouse may take a row anywhere. A finger takes its handle, and elsewhere scrolls. */
function drag({ target, pointerType, button: pressed }: PointerEvent): void {
  const row = rowOf(target);
  const handle = row?.querySelector<HTMLElement>(".handle");
  const job = jobOf(row);
  const isTaken =
    target === handle || (pointerType === "mouse" && !(target as Element).closest("button"));
  if (!row || !job || !handle || !isTaken || pressed !== 0) return;
  let over: HTMLElement | undefined;
  const point = (next: HTMLElement | undefined): void => {
    over?.classList.remove("drop-above", "drop-below");
    over = next === row ? undefined : next;
    over?.classList.add(over.offsetTop < row.offsetTop ? "drop-above" : "drop-below");
    row.classList.toggle("dragged", !!over);
    if (over) getSelection()?.removeAllRanges();
  };
  const dragging = new AbortController();
  const { signal } = dragging;
  const follow = ({ clientX, clientY }: PointerEvent): void => {
    const under = document.elementFromPoint(clientX, clientY);
    // Over a day's heading, the last row still holds.
    point(rowOf(under) ?? (under?.closest("#table") ? over : undefined));
    if (over && (clientY < EDGE || clientY > innerHeight - EDGE))
      scrollBy(0, clientY < EDGE ? -EDGE / 3 : EDGE / 3);
  };
  const drop = ({ type }: Event): void => {
    const to = type === "pointerup" && jobOf(over);
    point(undefined);
    dragging.abort();
    if (!to) return;
    handle.focus({ preventScroll: true });
    request({ job, kind: "move", to });
  };
  addEventListener("pointermove", follow, { signal });
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, drop, { signal });
}
