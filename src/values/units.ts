// The units that are known. Their spellings are in words.ts.

import { UNIT_WORDS } from "./words.js";

type UnitSymbol = keyof typeof UNIT_WORDS;

const SYMBOLS = {
  time: ["ms", "s", "min", "h", "d", "h:mm", "mm:ss"],
  temperature: ["°C", "°F", "K"],
  length: ["µm", "mm", "cm", "m", "km", "inch", "ft"],
  speed: ["km/h", "mph", "m/s", "rpm"],
  pressure: ["bar", "psi", "kPa"],
  mass: ["g", "kg", "lb", "tonnes"],
  quantity: ["pcs"],
  money: ["€", "$", "£"],
  share: ["%"],
} satisfies Record<string, UnitSymbol[]>;

const TIMES: Partial<Record<UnitSymbol, Pick<Unit, "name" | "seconds">>> = {
  ms: { name: "milliseconds", seconds: 0.001 },
  s: { name: "seconds", seconds: 1 },
  min: { name: "minutes", seconds: 60 },
  h: { name: "hours", seconds: 3600 },
  d: { name: "days", seconds: 86_400 },
  "h:mm": { name: "h:mm", seconds: 60 },
  "mm:ss": { name: "mm:ss", seconds: 1 },
};

export type Dimension = keyof typeof SYMBOLS;

export interface Unit {
  /** As a result shows it. */
  symbol: string;
  /** As a message says it. */
  name: string;
  dimension: Dimension;
  /** For a time, its length. */
  seconds?: number;
}

const plain = (text: string): string => text.replace(/[º˚]/g, "°").normalize("NFKC").toLowerCase();

const BY_SPELLING = new Map<string, Unit>();
for (const dimension of Object.keys(SYMBOLS) as Dimension[]) {
  for (const symbol of SYMBOLS[dimension]) {
    const unit = { symbol, name: symbol, dimension, ...TIMES[symbol] };
    for (const spelling of plain(`${symbol} ${UNIT_WORDS[symbol]}`).trim().split(/\s+/))
      BY_SPELLING.set(spelling, unit);
  }
}

/** The unit that the whole text names, with or without brackets around it. */
export function unitNamed(text: string): Unit | undefined {
  if (text.length > 20) return undefined;
  return BY_SPELLING.get(
    plain(text)
      .replace(/[\s.]/g, "")
      .replace(/^[([](.*)[)\]]$/, "$1"),
  );
}

export const MINUTES = unitNamed("min") as Unit;
export const METRES = unitNamed("m") as Unit;
/** These two say how to read 1:30. */
export const HOURS_MINUTES = unitNamed("h:mm") as Unit;
export const MINUTES_SECONDS = unitNamed("mm:ss") as Unit;
