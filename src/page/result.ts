// Shows an answer: the totals, the chart with its details on hover, and the head of the table.

import { grouped } from "../values/text.js";
import { create, element } from "./dom.js";
import type { Answer } from "./messages.js";

const TIP_OFFSET = 14;

export function showAnswer(answer: Answer | undefined): void {
  element("answer").hidden = !answer;
  element("no-answer").hidden = !!answer;
  element("verdict").textContent = answer?.verdict ?? "";
  element("download-error").textContent = "";
  if (!answer) return;

  const { headline, remarks, chart, columns, rows, steps } = answer;
  element("headline").textContent = headline;
  element("remarks").textContent = remarks.join("\n");
  showChart(chart);
  const row = (tag: string, texts: string[]): Node =>
    create(
      "tr",
      texts.map((text, index) => create(tag, text, columns[index].isText ? "text" : "")),
    );
  element("table").replaceChildren(
    create("thead", [
      row(
        "th",
        columns.map(({ title }) => title),
      ),
    ]),
    create(
      "tbody",
      rows.map((texts) => row("td", texts)),
    ),
  );
  element("more").textContent =
    rows.length < steps
      ? `The first ${rows.length} of ${grouped(steps)} rows. A download has them all.`
      : "";
}

function showChart(svg: string): void {
  const chart = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  // A browser shows titles late, and not on touch, so the page shows them itself.
  for (const title of chart.querySelectorAll("title")) {
    if (title.parentNode !== chart)
      title.parentElement?.setAttribute("data-tip", title.textContent);
    title.remove();
  }
  element("chart").replaceChildren(chart);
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
