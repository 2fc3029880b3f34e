export function element<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

export const field = element<HTMLInputElement>;
export const menu = element<HTMLSelectElement>;

/** Text goes in as text, never as markup. */
export function create(tag: string, content: string | Node[], className = ""): HTMLElement {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...(typeof content === "string" ? [content] : content));
  return node;
}
