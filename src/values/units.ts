// The units that are known, however they are spelled.

export type Dimension =
  "time" | "temperature" | "length" | "speed" | "pressure" | "mass" | "count" | "money" | "share";

export interface Unit {
  /** As a result shows it. */
  symbol: string;
  /** As a message says it. */
  name: string;
  dimension: Dimension;
  /** For a time, its length. */
  seconds?: number;
}

const time = (symbol: string, name: string, seconds: number): Unit => ({
  symbol,
  name,
  dimension: "time",
  seconds,
});
const of = (dimension: Dimension, symbol: string): Unit => ({ symbol, name: symbol, dimension });

const SECONDS = time("s", "seconds", 1);
export const MINUTES = time("min", "minutes", 60);
export const METRES = of("length", "m");
/** These two say how to read 1:30. */
export const HOURS_MINUTES = time("h:mm", "h:mm", 60);
export const MINUTES_SECONDS = time("mm:ss", "mm:ss", 1);

const SPELLINGS: [Unit, string][] = [
  [time("ms", "milliseconds", 0.001), "msec"],
  [SECONDS, "sec secs second seconds seg segundos sek sekunden"],
  [MINUTES, "mins minute minutes minutos minuten"],
  [time("h", "hours", 3600), "hr hrs hour hours hora horas std stunden"],
  [time("d", "days", 86_400), "day days día días dia dias tage"],
  [HOURS_MINUTES, "hh:mm h:m h:min [h]:mm"],
  [MINUTES_SECONDS, "m:ss m:s min:s min:ss min:sec min:seg"],
  [of("temperature", "°C"), "c ℃ degc celsius degreesc °celsius"],
  [of("temperature", "°F"), "f ℉ degf fahrenheit degreesf"],
  [of("temperature", "K"), "°k kelvin"],
  [of("length", "µm"), "μm um microns"],
  [of("length", "mm"), ""],
  [of("length", "cm"), ""],
  [METRES, "metres meters metros"],
  [of("length", "km"), ""],
  [of("length", "inch"), "inches"],
  [of("length", "ft"), "feet"],
  [of("speed", "km/h"), "kmh kph km_h"],
  [of("speed", "mph"), ""],
  [of("speed", "m/s"), ""],
  [of("speed", "rpm"), ""],
  [of("pressure", "bar"), ""],
  [of("pressure", "psi"), ""],
  [of("pressure", "kPa"), ""],
  [of("mass", "kg"), "kgs"],
  [of("mass", "lb"), "lbs"],
  [of("mass", "tonnes"), "tons"],
  [of("count", "pcs"), "pc ea pieces units uds stk"],
  [of("money", "€"), "eur"],
  [of("money", "$"), "usd"],
  [of("money", "£"), "gbp"],
  [of("share", "%"), ""],
];

const BY_SPELLING = new Map(
  SPELLINGS.flatMap(([unit, others]) =>
    `${unit.symbol.toLowerCase()} ${others}`
      .trim()
      .split(" ")
      .map((spelling) => [spelling, unit] as const),
  ),
);

/** The unit that the whole text names, with or without brackets around it. */
export function unitNamed(text: string): Unit | undefined {
  if (text.length > 20) return undefined;
  const bare = text.replace(/[\s.]/g, "").replace(/^[([](.*)[)\]]$/, "$1");
  return BY_SPELLING.get(bare.replace(/[º˚]/g, "°").toLowerCase());
}
