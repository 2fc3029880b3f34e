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

/** Shows or hides a control together with its label. */
export function reveal(id: string, isShown: boolean): void {
  (element(id).closest("label") ?? element(id)).hidden = !isShown;
}

/** A table that would run off to the side folds its buttons away, then wraps its cells, and at last becomes a card for each row. */
export function fitTable(table: HTMLElement): void {
  for (table.className of [
    "",
    "tight",
    "compact",
    "compact tight",
    "compact wrapped",
    "compact stacked",
  ]) {
    if (table.offsetWidth <= (table.parentElement?.clientWidth ?? 0) + 1) return;
  }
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
