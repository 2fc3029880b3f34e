// How far the search for due dates is from the best orders known. Its seed is fixed, so each list is also shuffled, which
// leads the search another way.

import { scheduleFlowShop, sequenceJobs } from "../src/index.js";
import { seededRandom, shuffle } from "../src/values/random.js";
import { type DueList, dueLists, KINDS, OVEN, simulate } from "./due-lists.js";
import { printHead, printRow, within } from "./print.js";

const SHUFFLES = 5;
/** For the mean excess, in per cent. */
const LIMITS = { lateness: 2, changeovers: 6 };

/** Total lateness and changeovers, in minutes. Each is the best of three searches with at least ten times the steps. */
const BEST_KNOWN: Record<string, [number, number]> = {
  "50, oven, light": [0, 1370],
  "50, oven, full": [2100, 1760],
  "50, line, full": [135, 95],
  "50, line, light": [0, 75],
  "100, oven, light": [0, 927],
  "100, oven, full": [0, 1233],
  "100, line, full": [0, 335],
  "100, line, light": [0, 330],
  "200, oven, light": [0, 1853],
  "200, oven, full": [6203, 3720],
  "200, line, full": [5930, 1095],
  "200, line, light": [0, 730],
};

function searched(list: DueList, seed: number): [number, number] {
  const jobs = shuffle([...list.due.keys()], seededRandom(seed));
  const picked = (values: number[]): number[] => jobs.map((job) => values[job]);
  const [first, second, due] = [list.first, list.second, list.due].map(picked);
  const { order } = list.isLine
    ? scheduleFlowShop(first, second, { due })
    : sequenceJobs(first, second, { ...OVEN, durations: picked(list.run), due });
  return simulate(
    list,
    order.map((job) => jobs[job]),
  );
}

export function benchExcess(): void {
  printHead(
    "The search against the best orders known",
    "List",
    "Aim",
    "Best known",
    "Searched",
    "Excess",
  );
  const excesses = { lateness: [] as number[], changeovers: [] as number[] };
  const lists = [50, 100, 200].flatMap((count) => dueLists(count, [...KINDS, ["line", "light"]]));
  for (const list of lists) {
    const [leastLateness, leastChangeovers] = BEST_KNOWN[list.name];
    const aim = leastLateness > 0 ? "lateness" : "changeovers";
    const scores = Array.from({ length: SHUFFLES }, (_, seed) => {
      const [lateness, changeovers] = searched(list, seed);
      if (aim === "lateness") return lateness;
      return lateness > 0 ? Infinity : changeovers;
    });
    const best = leastLateness || leastChangeovers;
    const excess = 100 * (mean(scores) / best - 1);
    excesses[aim].push(excess);
    printRow(list.name, aim, String(best), mean(scores).toFixed(0), `${excess.toFixed(1)}%`);
  }
  for (const aim of ["lateness", "changeovers"] as const)
    printRow("Mean", aim, "", "", within(LIMITS[aim], mean(excesses[aim]), "%"));
}

const mean = (values: number[]): number => values.reduce((sum, each) => sum + each) / values.length;
