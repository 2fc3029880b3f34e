// Seeded lists with due dates, for the benchmark and for the rival. Times are minutes from the start.

import { seededRandom } from "../src/values/random.js";

export interface DueList {
  name: string;
  isLine: boolean;
  /** An oven's temperatures twice, or the times on two machines. */
  first: number[];
  second: number[];
  /** On the oven, or on machine 2. */
  run: number[];
  due: number[];
}

export const OVEN = { start: 20, upSpeed: 3, downSpeed: 1.5 };
/** The share of the time up to the last due date that the work takes, with few changeovers. */
const LOADS = { light: 0.7, full: 1 };

export type Kind = ["oven" | "line", keyof typeof LOADS];
export const KINDS: Kind[] = [
  ["oven", "light"],
  ["oven", "full"],
  ["line", "full"],
];

export function dueLists(count: number, kinds = KINDS): DueList[] {
  return kinds.map(([model, load]) => {
    const random = seededRandom(count);
    const each = (value: () => number): number[] => Array.from({ length: count }, value);
    const isLine = model === "line";
    const first = each(() => (isLine ? 5 * random(2, 24) : 10 * random(15, 90)));
    const second = isLine ? each(() => 5 * random(2, 24)) : first;
    const run = isLine ? second : each(() => 30 * random(2, 6));
    const days = Math.ceil((count * (isLine ? 72 : 145)) / LOADS[load] / 1440);
    return {
      name: `${count}, ${model}, ${load}`,
      isLine,
      first,
      second,
      run,
      due: each(() => 1440 * random(1, days)),
    };
  });
}

/** The total lateness, and the changeovers or machine 2's idle time, by a simulation of its own. */
export function simulate(
  { isLine, first, second, run, due }: DueList,
  order: Iterable<number>,
): [number, number] {
  let state = isLine ? 0 : OVEN.start;
  let [now, lateness, gaps] = [0, 0, 0];
  for (const job of order) {
    const rise = first[job] - state;
    const gap = isLine ? Math.max(0, rise) : Math.max(rise / OVEN.upSpeed, -rise / OVEN.downSpeed);
    gaps += gap;
    now += gap + run[job];
    lateness += Math.max(0, now - due[job]);
    state = second[job];
  }
  return [Math.round(lateness), Math.round(gaps)];
}
