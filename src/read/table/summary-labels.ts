// The words that label a summary, in the languages that spreadsheets most often write them in.

import { cellText } from "../../values/cell.js";
import type { Figure } from "./blocks.js";
import type { Body } from "./body.js";
import { type Words, words, wordsOf } from "./vocabulary.js";

/** Each with whether it is sure. No job is called just "Total", but one may be called "Max". */
const LABELS: [Figure | "sum", boolean, Words][] = [
  [
    "sum",
    true,
    words(`total, totals, totales, totale, subtotal, subtotals, subtotales, grandtotal,
    totaal, sum, summe, zwischensumme, gesamtsumme, suma, soma, somme, somma,
    gesamt, ergebnis, gesamtergebnis, итого, всего, 合计, 合計, 总计, 总計, 總计, 總計, 小计, 小計`),
  ],
  ["mean", true, words("average, avg, promedio, mittelwert, durchschnitt, moyenne")],
  ["sum", false, words("overall, result, resultado")],
  ["mean", false, words("mean, media, median, mediana, std, stdev")],
  ["greatest", false, words("max, maximum, maximo, highest")],
  ["least", false, words("min, minimum, minimo, lowest")],
  ["size", false, words("count")],
];
const QUALIFIER = words("grand, gran, sub, sous, general, geral, dev");
/** Finds every row that may hold one of those words, in one pass over the text. */
const MAY_BE_LABEL =
  /tota|sum|som[am]|gesamt|ergebnis|av(?:g|er)|m[eé](?:an|di)|mittel|durchs|moyen|m[aá]x|m[ií]n(?<![a-z]...|\d ...)|count|std|overall|result|highest|lowest|итого|всего|[计計]/gi;

export interface Label {
  figure: Figure | "sum";
  isSure: boolean;
  /** Its cell has no other word. */
  isWhole: boolean;
  /** No text stands before it in the row. */
  isFirst: boolean;
  /** Nothing else names the row. */
  isAlone: boolean;
}

export function labelledRows(body: Body): Map<number, Label> {
  const labels = new Map<number, Label>();
  for (const row of body.grid.cells.rowsWith(MAY_BE_LABEL)) {
    const label = row >= body.start && labelOf(body, row);
    if (label) labels.set(row, label);
  }
  return labels;
}

function labelOf(body: Body, row: number): Label | undefined {
  const cells = body.textsOf(row);
  if (cells.every((text) => text.search(MAY_BE_LABEL) < 0)) return undefined;
  const texts = body.grid.kind === "spaces" ? [cells.join(" ")] : cells;
  const hasId = body.labels.some((column) =>
    /^\s*\d+\s*$/.test(cellText(body.grid.cells.at(row, column))),
  );
  for (const [index, text] of texts.entries()) {
    const telling = wordsOf(text.replace(/(\bper |\/)min\b/i, "")).filter(
      (word) => !QUALIFIER.has(word),
    );
    const found = LABELS.find(([, , known]) => telling.some((word) => known.has(word)));
    const [figure, isSure] = found ?? [];
    const isAlone = texts.length === 1 && !hasId;
    if (!figure || !(isSure || isAlone)) continue;
    return {
      figure,
      isSure: !!isSure,
      isWhole: telling.length === 1,
      isFirst: index === 0 && !hasId,
      isAlone,
    };
  }
  return undefined;
}
