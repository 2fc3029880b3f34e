// Puts a chart on the page, with its details on hover.

import { element } from "./dom.js";

const TIP_OFFSET = 14;

export function showChart(id: string, svg: string | undefined): void {
  element(id).hidden = !svg;
  if (!svg) return;
  const chart = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  // A browser shows titles late, and not on touch, so the page shows them itself.
  for (const title of chart.querySelectorAll("title")) {
    if (title.parentNode !== chart)
      title.parentElement?.setAttribute("data-tip", title.textContent);
    title.remove();
  }
  element(id).replaceChildren(chart);
}

export function showTip({ target, clientX, clientY }: PointerEvent): void {
  const tip = element("tip");
  const text = (target as Element).getAttribute("data-tip");
  tip.hidden = !text;
  if (!text) return;
  tip.textContent = text;
  tip.style.left = "0";
  tip.style.left = `${Math.min(clientX, innerWidth - tip.offsetWidth - 2 * TIP_OFFSET) + TIP_OFFSET}px`;
  tip.style.top = `${Math.max(0, clientY - tip.offsetHeight - TIP_OFFSET)}px`;
}
