// Kinds of input, each aimed at a mistake. The tests, the benchmark and the graded suite share them.

import { MAX_VALUE as TOP } from "../models/arguments.js";
import { type Random, seededRandom, shuffle } from "../values/random.js";

export interface Input {
  s: number[];
  t: number[];
}

type Section = [s: number, t: number];
type Family = (n: number, random: Random) => Section[];

/** Several times as quick as `Array.from`, and the graded suite has millions of sections. */
function repeat<Item = Section>(n: number, make: (index: number) => Item): Item[] {
  const items = new Array<Item>(Math.max(0, n));
  for (let index = 0; index < n; index++) items[index] = make(index);
  return items;
}

const around = (speed: number, reach: number, random: Random): number =>
  random(Math.max(1, speed - reach), Math.min(TOP, speed + reach));

const uniform: Family = (n, random) => repeat(n, () => [random(1, TOP), random(1, TOP)]);

const near: Family = (n, random) =>
  repeat(n, () => {
    const s = random(1, TOP);
    return [s, around(s, Math.ceil(TOP / n), random)];
  });

const bySpeed = (a: Section, b: Section): number => a[0] - b[0] || a[1] - b[1];

/** One section over the whole axis cancels the start's free climb, so that every join must be paid. */
const spanned = (n: number, rest: Section[]): Section[] =>
  [[1, TOP] as Section, ...rest].slice(0, n);

/** Each section leaves at the next one's limit, from 1 to the top. All speeds between are even. */
function exactChain(n: number, random: Random): Section[] {
  let speed = 1;
  return repeat(n, (index) => {
    const s = speed;
    speed = index === n - 1 ? TOP : 2 * random(1, TOP / 2 - 1);
    return [s, speed];
  });
}

/** Rungs tie the two halves of the axis in mirror image, so that late joins look deep into a set. */
function ladder(n: number, widens: boolean): Section[] {
  const rungs = Math.ceil(n / 2);
  const mean = Math.max(1, Math.floor(TOP / 4 / rungs));
  const sections: Section[] = [];
  for (let rung = 0, low = 1, high = TOP; rung < rungs; rung++) {
    low += 1 + Math.floor(((widens ? rung : rungs - rung) * mean) / rungs);
    high -= mean + 2;
    sections.push([low, high], [high, low]);
  }
  return spanned(n, [...sections.slice(0, 2 * rungs - 2), [TOP, TOP]]);
}

/** 2n speeds that all differ, rising, with neither 1 nor the top among them. */
function distinctSpeeds(n: number, random: Random): number[] {
  const slot = Math.floor((TOP - 2) / (2 * n));
  return repeat(2 * n, (index) => 2 + index * slot + random(0, slot - 1));
}

const paired = (speeds: number[]): Section[] =>
  repeat(speeds.length / 2, (index) => [speeds[2 * index], speeds[2 * index + 1]]);

/** With 1 and the top, a solution meets 2n + 2 speeds in these, which is the most that there can be. */
const DISTINCT = {
  distinct: (n, random) => paired(shuffle(distinctSpeeds(n, random), random)),
  // The first section cancels the start's free climb, and all others speed up or slow down a little.
  "distinct-near": (n, random) => {
    const speeds = distinctSpeeds(n, random);
    const inner = paired(speeds.slice(1, -1)).map(
      (pair) => (random(0, 1) ? pair : pair.toReversed()) as Section,
    );
    return [[speeds[0], speeds[2 * n - 1]] as Section, ...inner].slice(0, n);
  },
  "distinct-chain": (n, random) => paired(distinctSpeeds(n, random)),
} satisfies Record<string, Family>;

/** In the order of the file. Any other family is shuffled. */
const ORDERED = {
  sorted: (n, random) => near(n, random).sort(bySpeed),
  reversed: (n, random) => near(n, random).sort(bySpeed).reverse(),
} satisfies Record<string, Family>;

const FAMILIES = {
  uniform,
  near,
  equal: (n, random) => uniform(n, random).map(([s]) => [s, s]),
  islands: (n, random) => {
    const centres = repeat(Math.ceil(n / 3), () => random(1, TOP));
    const islands = repeat(n, (index): Section => {
      const centre = centres[index % centres.length];
      return [around(centre, 20, random), around(centre, 20, random)];
    });
    return spanned(n, islands);
  },
  ties: (n, random) => {
    const most = 2 + Math.floor(Math.sqrt(n)) + random(0, 5);
    return repeat(n, () => [random(1, most), random(1, most)]);
  },
  extremes: (n, random) =>
    repeat(n, () => (random(0, 7) ? [random(1, 2), TOP - random(0, 1)] : [TOP, random(1, 2)])),
  groups: (n, random) => {
    const there = uniform(Math.floor((n - 1) / 2), random);
    const back = there.map(([s, t]): Section => [t, s]);
    const alone = random(1, TOP);
    return spanned(n, [...there, ...back, [alone, alone]]);
  },
  "ladder-up": (n) => ladder(n, true),
  "ladder-down": (n) => ladder(n, false),
  "same-entry": (n, random) => repeat(n, () => [TOP / 2, random(1, TOP)]),
  "same-exit": (n, random) => repeat(n, () => [random(1, TOP), TOP / 2]),
  chain: exactChain,
  "loose-chain": (n, random) =>
    exactChain(n, random).map(([s, t]) => [Math.min(TOP, s + random(0, 2)), t]),
  "chain-off-by-one": (n, random) => {
    const chain = exactChain(n, random);
    if (n > 1) chain[random(0, n - 2)][1]++;
    return chain;
  },
  "chain-stranded": (n, random) => {
    const chain = exactChain(n - 1, random);
    const odd = n > 2 ? chain[random(0, n - 3)][1] + 1 : 2;
    return [...chain, [odd, odd] as Section].slice(0, n);
  },
  ...ORDERED,
  ...DISTINCT,
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export function generate(family: FamilyName, n: number, seed: number): Input {
  const random = seededRandom(seed);
  const sections = FAMILIES[family](n, random);
  const [s, t] = [0, 1].map((side) => repeat(n, (at) => sections[at][side]));
  const order = repeat(n, (index) => index);
  // Shuffling numbers is far quicker than following shuffled pairs through memory.
  if (!(family in ORDERED)) shuffle(order, random);
  return { s: repeat(n, (at) => s[order[at]]), t: repeat(n, (at) => t[order[at]]) };
}
