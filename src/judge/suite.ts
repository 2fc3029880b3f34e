// The task's subtasks, and our tests.

import { FAMILY_NAMES, type FamilyName, generate } from "./families.js";
import type { Test } from "./test.js";
import { tinyTests } from "./tiny-tests.js";

export interface Subtask {
  id: number;
  points: number;
  most: number;
  /** Any positive integer is right for an answer that is not 0. */
  isZeroOrNot: boolean;
  batches: { sizes: number[]; families: FamilyName[] }[];
}

const DISTINCT = FAMILY_NAMES.filter((family) => family.startsWith("distinct"));
const USUAL = FAMILY_NAMES.filter((family) => !DISTINCT.includes(family));
const CHAINS = USUAL.filter((family) => family.includes("chain"));
const everyFamily = (...sizes: number[]): Subtask["batches"][number] => ({
  sizes,
  families: USUAL,
});
const smallest: Subtask["batches"][number] = {
  sizes: [2],
  families: ["ties", "extremes", "chain", "chain-stranded"],
};

export const SUBTASKS: Subtask[] = [
  {
    id: 1,
    points: 11,
    most: 8,
    isZeroOrNot: false,
    batches: [everyFamily(2, 4, 8), { sizes: [3, 5, 6, 7, 8], families: ["ties", "groups"] }],
  },
  { id: 2, points: 23, most: 16, isZeroOrNot: false, batches: [smallest, everyFamily(12, 16)] },
  {
    id: 3,
    points: 30,
    most: 200_000,
    isZeroOrNot: true,
    batches: [
      smallest,
      { sizes: [6, 50, 2000], families: [...CHAINS, "ties", "equal"] },
      {
        sizes: [200_000],
        families: [...CHAINS, "ties", "equal", "groups", "ladder-up", "extremes"],
      },
    ],
  },
  {
    id: 4,
    points: 36,
    most: 200_000,
    isZeroOrNot: false,
    batches: [smallest, everyFamily(300, 200_000)],
  },
];

/** Smallest first, but the few that are aimed at a mistake before the hundreds of tiny ones. */
export function allTests(more: Test[] = []): Test[] {
  const aimed = [...SUBTASKS.flatMap(testsOf), ...more].sort((a, b) => a.n - b.n);
  return aimed.toSpliced(
    aimed.findIndex(({ n }) => n > SUBTASKS[0].most),
    0,
    ...tinyTests().sort((a, b) => a.n - b.n),
  );
}

function testsOf({ id, most, batches }: Subtask): Test[] {
  // Every subtask ends at its very edge.
  const cases = [...batches, { sizes: [most], families: DISTINCT }].flatMap(({ sizes, families }) =>
    sizes.flatMap((n) => families.map((family) => ({ n, family }))),
  );
  return cases
    .sort((a, b) => a.n - b.n)
    .map(({ n, family }, index) => {
      const seed = 1000 * id + index + 1;
      return {
        folder: `subtask${id}`,
        name: `${String(index + 1).padStart(2, "0")}-${family}-${n}`,
        n,
        generate: `railroad generate --n ${n} --family ${family} --seed ${seed}`,
        input: () => generate(family, n, seed),
      };
    });
}

export function isAccepted({ isZeroOrNot }: Subtask, expected: number, answer: bigint): boolean {
  return isZeroOrNot && expected > 0 ? answer > 0n : answer === BigInt(expected);
}
