// What it costs to move the state: a rate up and a rate down, in each band of states. A speed is a rate
// in minutes. All rates share one denominator, so that any sum of them is exact.

import { MAX_VALUE, wrongNumber, wrongType } from "./arguments.js";
import { type Amount, checkedMillionths, gcd, lcm, MILLION, nearestNumber } from "./decimals.js";

/** For each direction. */
export const MAX_BANDS = 32;

/** State units a minute, above 0. Bands rise by `from`; the first has none, and each holds up to the next. */
export type Speed = number | readonly { from?: number | undefined; speed: number }[];

export interface Rates {
  /** The cost of raising the state by one unit: 0 or more, and 1 by default. */
  up?: number | undefined;
  /** The cost of lowering the state by one unit: 0 or more, and 1 by default. */
  down?: number | undefined;
  /** Instead of `up`, how fast the state rises. The total is then in minutes, and so is any cost. */
  upSpeed?: Speed | undefined;
  /** Instead of `down`, how fast it falls. With a speed, the other direction must be given too. */
  downSpeed?: Speed | undefined;
}

export type Direction = "up" | "down";

/** From one state to another, in millionths, with the cost of a millionth each way, in 1/`per`. */
export interface Band extends Record<Direction, bigint> {
  from: number;
  until: number;
}

export interface Tariff {
  bands: Band[];
  per: bigint;
  /** Costs are minutes, and `per` need not be a power of ten. */
  isTimed: boolean;
}

type Rate = Amount & { from: number };

export function checkedTariff(rates: Rates): Tariff {
  const isTimed = rates.upSpeed !== undefined || rates.downSpeed !== undefined;
  const [up, down] = (["up", "down"] as const).map((direction) =>
    ratesOf(direction, rates, isTimed),
  );
  const per = [...up, ...down].reduce((common, rate) => lcm(common, rate.per), 1n);
  const at = (list: Rate[], state: number): bigint => {
    const rate = list.findLast(({ from }) => from <= state) as Rate;
    return rate.units * (per / rate.per);
  };
  const edges = [...new Set([...up, ...down].map(({ from }) => from))].sort((a, b) => a - b);
  const bands = edges.map((from, index) => ({
    from,
    until: edges[index + 1] ?? Infinity,
    up: at(up, from),
    down: at(down, from),
  }));
  return { bands, per, isTimed };
}

/** The index of the band in which a move upward from this state begins. */
export function bandOf({ bands }: Tariff, state: number): number {
  let band = 0;
  while (bands[band].until <= state) band++;
  return band;
}

/** How much of the stretch from `low` to `high` lies in a band that it reaches. */
export function overlap({ from, until }: Band, low: number, high: number): number {
  return Math.min(high, until) - Math.max(low, from);
}

/** The cost of crossing from `low` to `high` in this direction, in 1/`per`. */
export function crossing(tariff: Tariff, direction: Direction, low: number, high: number): bigint {
  let cost = 0n;
  for (let band = bandOf(tariff, low); tariff.bands[band]?.from < high; band++) {
    cost += tariff.bands[band][direction] * BigInt(overlap(tariff.bands[band], low, high));
  }
  return cost;
}

export function moveCost(tariff: Tariff, from: number, to: number): bigint {
  return to > from ? crossing(tariff, "up", from, to) : crossing(tariff, "down", to, from);
}

/** Gives the number nearest to a move's cost. Most moves stay in one band, and need no bigint. */
export function nearestCosts(tariff: Tariff): (from: number, to: number) => number {
  const lowestTerms = (rate: bigint): { times: number; over: number } => {
    const common = gcd(rate, tariff.per);
    return { times: Number(rate / common), over: Number(tariff.per / common) };
  };
  const rates = tariff.bands.map(({ up, down }) => [lowestTerms(down), lowestTerms(up)]);
  return (from, to) => {
    const band = bandOf(tariff, Math.min(from, to));
    const { times, over } = rates[band][Number(to > from)];
    const product = times * Math.abs(to - from);
    const isSimple =
      Math.max(from, to) <= tariff.bands[band].until && product <= Number.MAX_SAFE_INTEGER;
    return isSimple
      ? product / over
      : nearestNumber({ units: moveCost(tariff, from, to), per: tariff.per });
  };
}

function ratesOf(direction: Direction, rates: Rates, isTimed: boolean): Rate[] {
  const name = `${direction}Speed` as const;
  const { [direction]: cost, [name]: speed } = rates;
  if (speed === undefined) {
    if (cost === undefined && isTimed)
      throw wrongType(`${direction} or ${name}`, "given beside the other direction's speed", cost);
    const units = BigInt(checkedMillionths(direction, cost === undefined ? 1 : cost, 0));
    return [{ from: -Infinity, units, per: BigInt(MILLION) ** 2n }];
  }
  if (cost !== undefined) throw wrongType(direction, `left out beside ${name}`, cost);
  if (typeof speed === "number") return [{ from: -Infinity, ...timePerMillionth(name, speed) }];
  if (!Array.isArray(speed)) throw wrongType(name, "a number or an array of bands", speed);
  if (speed.length < 1 || speed.length > MAX_BANDS) {
    throw wrongNumber(`the number of bands in ${name}`, `from 1 to ${MAX_BANDS}`, speed.length);
  }
  let below = -Infinity;
  return Array.from(speed, (band, index) => {
    const place = `${name}[${index}]`;
    if (typeof band !== "object" || band === null) throw wrongType(place, "{ from, speed }", band);
    const { from, speed: value, ...others } = band;
    const [unknown] = Object.keys(others);
    if (unknown) throw wrongType(`a key of ${place}`, "from or speed", unknown);
    if (index === 0 && from !== undefined)
      throw wrongType(`${place}.from`, "left out of the first band", from);
    const edge = index === 0 ? below : checkedMillionths(`${place}.from`, from, -MAX_VALUE);
    if (index > 0 && edge <= below)
      throw wrongNumber(
        `${place}.from`,
        `above ${below / MILLION}, where the band before begins`,
        from,
      );
    below = edge;
    return { from: edge, ...timePerMillionth(`${place}.speed`, value) };
  });
}

function timePerMillionth(name: string, speed: unknown): Amount {
  return { units: 1n, per: BigInt(checkedMillionths(name, speed, 1 / MILLION)) };
}
