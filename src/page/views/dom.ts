export function element<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

export const field = element<HTMLInputElement>;
export const menu = element<HTMLSelectElement>;

/** Text goes in as text, never as markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  content: string | (Node | string)[] = [],
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...(typeof content === "string" ? [content] : content));
  return node;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return create("button", label, { type: "button", onclick });
}

/** For a button that is about to go, and would take the focus with it. */
export function focusTable(): void {
  element("table").focus({ preventScroll: true });
}

/** Shows or hides a control together with its label. */
export function reveal(id: string, isShown: boolean): void {
  (element(id).closest("label") ?? element(id)).hidden = !isShown;
}

/**
 * A table that would run off to the side is set tighter, hides the `spare` columns in turn, and wraps its
 * cells. At last it becomes a card for each row, which has room for all.
 */
export function fitTable(table: HTMLElement, spare: number[] = []): void {
  const fitsAs = (className: string): boolean => {
    table.className = className;
    return table.offsetWidth <= (table.parentElement?.clientWidth ?? 0) + 1;
  };
  const hide = (column: number, isHidden: boolean): void => {
    for (const each of table.querySelectorAll<HTMLElement>(`tr > :nth-child(${column + 1})`))
      each.hidden = isHidden;
  };
  if (fitsAs("") || fitsAs("tight")) return;
  for (const column of spare) {
    hide(column, true);
    if (fitsAs("tight")) return;
  }
  if (fitsAs("wrapped")) return;
  for (const column of spare) hide(column, false);
  table.className = "stacked";
}

/** A cell that names its column when its table is stacked. */
export function cell(content: string | Node[], title: string, className = ""): HTMLElement {
  const node = create("td", content, { className });
  node.dataset.title = title;
  return node;
}

/** Fills a menu. Its first choice is the blank one. */
export function offer(
  id: string,
  choices: [label: string, value: string][],
  chosen: string,
  blank: string,
): void {
  menu(id).replaceChildren(
    new Option(blank, ""),
    ...choices.map(([label, value]) => new Option(label, value)),
  );
  menu(id).value = chosen;
}

/** Unfolds what hides a field, and puts the cursor in it. */
export function pointTo(id: string): void {
  const fold = element(id).closest("details");
  if (fold) fold.open = true;
  element(id).focus();
}
