// The student's order as a row of sections, to drag or to move with the arrow keys.

import type { Lesson } from "../state/messages.js";
import { create, element, field } from "./dom.js";

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

const row = (): HTMLElement => element("sections");
const all = (): HTMLElement[] => [...row().querySelectorAll("button")];
let separator = " ";
let dragged: HTMLElement | undefined;

export function showSections({ sections, separator: between }: Lesson): void {
  separator = between;
  row().hidden = element("how-to-move").hidden = sections.length === 0;
  if (dragged) return;
  const focused = all().find((each) => each === document.activeElement)?.textContent;
  row().replaceChildren(
    ...sections.map(({ label, isPlaced }) =>
      create("button", label, { type: "button", className: isPlaced ? "" : "waiting" }),
    ),
  );
  all()
    .find(({ textContent }) => textContent === focused)
    ?.focus();
}

export function watchSections(): void {
  let hasMoved = false;
  row().onkeydown = (event): void => {
    const section = event.target as HTMLElement;
    const other = all()[all().indexOf(section) + MOVES[event.key]];
    if (!other) return;
    event.preventDefault();
    move(section, other);
    section.focus();
    type(all());
  };
  row().onpointerdown = ({ target }): void => {
    [dragged, hasMoved] = [all().find((each) => each === target), false];
    dragged?.classList.add("dragged");
  };
  addEventListener("pointermove", ({ clientX, clientY }) => {
    const under = dragged && document.elementFromPoint(clientX, clientY);
    const other = all().find((each) => each === under);
    if (!dragged || !other || other === dragged) return;
    move(dragged, other);
    hasMoved = true;
    type(all());
  });
  for (const ending of ["pointerup", "pointercancel"]) {
    addEventListener(ending, () => {
      dragged?.classList.remove("dragged");
      if (dragged && hasMoved) type(all());
      dragged = undefined;
    });
  }
  // A section that is not placed yet joins the end.
  row().onclick = ({ target }): void => {
    const waiting = all().filter((each) => each.classList.contains("waiting"));
    const section = waiting.find((each) => each === target);
    if (section && !hasMoved) type([...all().filter((each) => !waiting.includes(each)), section]);
    hasMoved = false;
  };
}

function move(section: HTMLElement, other: HTMLElement): void {
  if (all().indexOf(section) < all().indexOf(other)) other.after(section);
  else other.before(section);
}

/** The typed order is the only record, so a move is written there. */
function type(sections: HTMLElement[]): void {
  field("order").value = sections.map(({ textContent }) => textContent).join(separator);
  field("order").dispatchEvent(new Event("input"));
}
