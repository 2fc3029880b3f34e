// What a header says beside the model's own two values: a unit, or some other purpose.

import { splitCamelCase } from "../../values/letters.js";
import { type Dimension, METRES, MINUTES, type Unit, unitNamed } from "../../values/units.js";
import { hasStateWord, type ModelName, roleOf, type Words, words, wordsOf } from "./vocabulary.js";

export type Purpose = "operation" | "rate" | "set-up" | "due date" | "time" | "quantity" | "figure";

/** The first that fits any word, or two neighbouring words, decides. */
const PURPOSES: [Purpose, Words][] = [
  [
    "set-up",
    words(`setup, setups, set up, set ups, changeover, change over, preparacion, rusten,
    rustzeit`),
  ],
  [
    "due date",
    words(`due, deadline, vencimiento, fecha entrega, de entrega, delivery date, ship by,
    termin`),
  ],
  [
    "time",
    words(`time, duration, hold, holding, soak, soaking, dwell, tiempo, duracion, dauer,
    zeit`),
  ],
  [
    "quantity",
    words(`qty, qnty, quantity, quantities, pcs, pieces, units, count, amount, demand,
    lot size, batch size, cantidad, cant, piezas, unidades, menge, stuck,
    stuckzahl, anzahl, quantite, parts, items, pallets, trays, racks, boxes, cartons, bags`),
  ],
  [
    "figure",
    words(`price, cost, margin, revenue, weight, priority, prio, rank, scrap, yield,
    week, year, precio, costo, coste, peso, prioridad, semana, preis, gewicht`),
  ],
];
const OPERATION =
  /^(op|oper|operation|operacion|stage|etapa|phase|fase|seq|machine|maquina|work ?cent(er|re))( no| nr| number)?$/;
const RATE = /(?<!\bk?m ?)(\/|\bper |\bpor ) ?(h|hr|hour|hora|min|minute|s|sec|day|shift)\b/i;
const PER_UNIT =
  /(\/|[ _](per|por|pro|je)[ _]) ?(unit|piece|pcs?|part|item|ea|each|unidad|ud|pieza|stück|stk)\b\.?|\b(each|unit time|piece time)\b/i;

/** Unbracketed words that are a unit and nothing else, unlike "second", "day" or "bar". */
const SURE_WORD =
  /^(secs?|seconds|seg|segundos|mins|minut[eo]s|minuten|hrs?|hours|horas|stunden|days)$/i;
const SURE_ENDING = /^(h|s|[mc]m|kg|lbs?|km\/?h|kph|mph|rpm|psi|celsius|fahrenheit|deg[cf])$/i;

const DIMENSION_WORDS: [Dimension, Words][] = [
  [
    "temperature",
    words(`temp, temperature, temperatura, temperatur, setpoint, deg, degrees, grados`),
  ],
  ["length", words(`width, ancho, anchura, breite, thickness, gauge, espesor, diameter, length`)],
  ["pressure", words("pressure, presion")],
];

/** Compiling a pattern costs more than a small file's whole reading, so these are tried only where they may match. */
const mayBePer = (text: string): boolean =>
  ["/", "per", "por", "pro", "je", "each", "time"].some((sign) =>
    text.toLowerCase().includes(sign),
  );
const isRate = (text: string): boolean => mayBePer(text) && RATE.test(text.slice(0, 200));
const withoutPerUnit = (text: string): string =>
  mayBePer(text) ? text.slice(0, 200).replace(PER_UNIT, "") : text.slice(0, 200);

export function purposeOf(header: string): Purpose | undefined {
  const single = wordsOf(withoutPerUnit(header));
  if (OPERATION.test(single.join(" "))) return "operation";
  if (isRate(header)) return "rate";
  const all = [...single, ...single.slice(1).map((word, index) => `${single[index]} ${word}`)];
  return PURPOSES.find(([, known]) => all.some((word) => known.has(word)))?.[0];
}

export function isPerUnit(header: string): boolean {
  return withoutPerUnit(header) !== header.slice(0, 200);
}

/** What a word such as "width" says is measured. */
export function dimensionOf(header: string): Dimension | undefined {
  if (/(?<!\d ?|\bn)°/i.test(header)) return "temperature";
  const all = wordsOf(header);
  return DIMENSION_WORDS.find(([, known]) => all.some((word) => known.has(word)))?.[0];
}

/** A cell that holds a unit alone, such as "°C" or "[min/piece]". */
export function loneUnit(text: string): Unit | undefined {
  return unitNamed(withoutPerUnit(text));
}

/** On a line, "m" is minutes. A coaster's "(s)" is the task's name for the limit. */
export function unitFor(model: ModelName, unit: Unit | undefined): Unit | undefined {
  if (model === "flowshop" && unit === METRES) return MINUTES;
  return model === "coaster" && unit?.dimension === "time" ? undefined : unit;
}

export function headerUnit(header: string, model: ModelName): Unit | undefined {
  const text = withoutPerUnit(header);
  if (isRate(text)) return undefined;
  const marked = [
    ...(text.split(":").length === 2 ? (text.match(/\w+:\w+/) ?? []) : []),
    ...(text.match(/(?<=[([](in )?)[^()[\]]+(?=[)\]])/g) ?? []).reverse(),
    ...(text.match(/(?<!\d ?)[°º] ?[cfk]\b|[℃℉€$£%]/gi) ?? []),
  ].filter((each) => model === "changeover" || !/^([cfk]|D)$/i.test(each) || each === "d");
  const tokens = splitCamelCase(text)
    .split(/[\s_,.-]+/)
    .filter(Boolean);
  const last = tokens.at(-1) ?? "";
  const isState = model === "changeover" && (hasStateWord(text) || roleOf(text, model) >= 0);
  const endings = [
    // A capital alone is a name, as in "Machine H".
    SURE_ENDING.test(last) && (!/^[HS]$/.test(last) || text === text.toUpperCase()),
    /^[cf]$/i.test(last) && isState,
    // Beside a state, "min" is the least.
    /^min$/i.test(last) && (model !== "changeover" || purposeOf(text) === "time"),
  ];
  const unmarked = [
    ...(tokens.length > 1 && endings.some(Boolean) ? [last] : []),
    ...tokens.filter((token) => SURE_WORD.test(token)),
  ];
  return unitFor(model, [...marked, ...unmarked].map(unitNamed).find(Boolean));
}
