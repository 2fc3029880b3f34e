// The headers that are known, in English and Spanish, whatever their case, accents and units.

import { LETTERS, splitCamelCase } from "../../values/letters.js";

export type ModelName = "coaster" | "changeover" | "flowshop";

interface Vocabulary {
  /** What one row is. */
  noun: string;
  /** What the two values are, as messages say it. */
  roles: [string, string];
  /** Words that say nothing about which of the two values a column holds. */
  fillers: Words;
  /** What is left of a header without them, for each value. */
  names: [Words, Words];
}

export type Words = Set<string>;

export const words = (list: string): Words => new Set(list.split(",").map((word) => word.trim()));

const STATES =
  "temp, temperature, temperatura, width, ancho, anchura, position, posicion, state, estado, level, nivel";

export const VOCABULARY: Record<ModelName, Vocabulary> = {
  coaster: {
    noun: "section",
    roles: ["the entry limit", "the exit speed"],
    fillers: words("speed, velocidad, vel, v, de, km, h, kmh, kph, mph, i"),
    names: [
      words(`s, in, entry, entry limit, entry max, max entry, max entry limit,
    maximum entry, maximum entry limit, entrance, limit, max, maximum, entrada,
    entrada maxima, max entrada, maxima entrada, limite entrada,
    limite entrada maxima, limite, maxima`),
      words("t, out, exit, salida"),
    ],
  },
  changeover: {
    noun: "job",
    roles: ["the state that a job needs", "the state that it leaves"],
    fillers: words(`${STATES}, de, at, deg, degrees, grados, celsius, c, f, k, mm, cm, m`),
    names: [
      words(`a, need, needs, needed, required, start, starts, starting, begin, initial,
    from, in, entry, before, necesita, requiere, inicio, inicial, entrada, desde`),
      words(`b, leave, leaves, end, ends, ending, final, finish, to, out, exit, after,
    unload, discharge, deja, fin, salida, hasta, descarga`),
    ],
  },
  flowshop: {
    noun: "job",
    roles: ["the time on machine 1", "the time on machine 2"],
    fillers: words(`machine, maquina, m, stage, etapa, station, estacion, op, operation,
    operacion, p, t, processing, time, tiempo, duration, duracion, on, en, de, la,
    s, sec, seconds, segundos, min, mins, minutes, minutos, h, hr, hrs, hours,
    horas`),
    names: [
      words("1, a, one, first, primer, primera, primero"),
      words("2, b, two, second, segunda, segundo"),
    ],
  },
};

const STATE = words(STATES);
const MACHINE = words(`a, b, c, d, e, f, one, two, three, first, second, third, primer, primera,
    primero, segunda, segundo, tercer, tercera, tercero`);
const NAME = words("name, nombre");
const ID = words(`id, no, nr, nro, num, number, numero, code, codigo, sku, ref, index, indice,
    po, wo, mo, ticket, serial, ean, invoice, auftrag, nummer`);
const ORDER = words("order, orders, orden, pedido");
const THING = words(`n, job, jobs, order, batch, lot, part, piece, item, product, recipe, task,
    section, step, row, trabajo, pedido, orden, lote, pieza, articulo, producto,
    receta, tarea, seccion, tramo`);

const BRACKETED = /[([][^)\]]*[)\]]/g;

const WORD = new RegExp(`[${LETTERS}]+|\\d+`, "g");

export function wordsOf(header: string): string[] {
  const spaced = splitCamelCase(header.slice(0, 200).replace(/[°º]/g, " "));
  const bare = spaced.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  return bare.toLowerCase().match(WORD) ?? [];
}

export function hasStateWord(header: string): boolean {
  return wordsOf(header).some((word) => STATE.has(word));
}

export function withoutUnit(header: string): string {
  return header
    .slice(0, 200)
    .replace(BRACKETED, "")
    .replace(/[°º].*/, "");
}

/** Which of the model's two values the header names: 0, 1, or -1 for neither. */
export function roleOf(header: string, model: ModelName): number {
  for (const key of keysOf(header, model)) {
    const role = VOCABULARY[model].names.findIndex((name) => name.has(key));
    if (role >= 0) return role;
  }
  return model === "changeover" && isStateHeader(header) ? 0 : -1;
}

/** Some model knows it, and it is more than a letter or a number, which could name a job. */
export function isKnownHeader(header: string): boolean {
  const models = Object.keys(VOCABULARY) as ModelName[];
  return !/^([^st]|\d+)$/i.test(header) && models.some((model) => roleOf(header, model) >= 0);
}

/** It names a state and nothing more, as "Temperature (°C)" does. */
export function isStateHeader(header: string): boolean {
  return keysOf(header, "changeover").includes("") && hasStateWord(header);
}

/** "3" for "Machine 3 (min)", and undefined for a header that names no machine. */
export function machineOf(header: string): string | undefined {
  return keysOf(header, "flowshop").find((key) => MACHINE.has(key) || /^\d\d?$/.test(key));
}

export function isNameHeader(header: string): boolean {
  return wordsOf(header).some((word) => NAME.has(word));
}

/** It says that its column tells the rows apart, so any numbers there are ids. */
export function isLabelHeader(header: string): boolean {
  const all = wordsOf(header);
  if (header.trim().endsWith("#") || all.length === 0) return header.trim().endsWith("#");
  return (
    isNameHeader(header) ||
    all.some((word) => ID.has(word)) ||
    (all.length === 2 && ORDER.has(all[1])) ||
    all.every((word) => THING.has(word))
  );
}

/** The telling words of a header: with what it has in brackets, and without. */
function keysOf(header: string, model: ModelName): string[] {
  const { fillers } = VOCABULARY[model];
  return [header, withoutUnit(header)].map((text) =>
    wordsOf(text)
      .filter((word) => !fillers.has(word))
      .join(" "),
  );
}
