// Timing and memory. Rivals run in turn, so that the machine's moods fall on all of them alike.

import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom, shuffle } from "../src/values/random.js";

export const FOLDER = "build/bench";
export const RAILROAD = [process.execPath, "dist/cli/railroad.cjs"];
export const EMPTY_NODE = [process.execPath, scratchFile("empty.cjs", "")];

const OUTPUT = join(FOLDER, "output");
const PEAK_REPORTER = scratchFile(
  "peak.cjs",
  // Linux carries maxRSS over from the parent, so there the process's own high-water mark is read.
  `process.on("exit", () => {
    const fs = require("node:fs");
    const own = process.platform === "linux" && /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status"));
    fs.writeFileSync(__filename + ".kb", String(own ? own[1] : process.resourceUsage().maxRSS));
  });`,
);

// Reading extra certificates doubles Node's start-up.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

export function scratchFile(name: string, content: string | Uint8Array): string {
  writeFileSync(join(FOLDER, name), content);
  return join(FOLDER, name);
}

/** Runs a whole process, with its output going to a file. */
export function run([program, ...args]: string[]): void {
  const output = openSync(OUTPUT, "w");
  const { status, stderr, error } = spawnSync(program, args, {
    env,
    stdio: ["ignore", output, "pipe"],
  });
  closeSync(output);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error ?? stderr}`);
}

export function outputOf(command: string[]): string {
  run(command);
  return readFileSync(OUTPUT, "utf8");
}

function timeOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Each rival's times in milliseconds, from the shortest up. `round` gives one time for each. */
function timesOf(round: () => number[], rounds: number, warmUps: number): number[][] {
  const rows = Array.from({ length: warmUps + rounds }, round).slice(warmUps);
  return rows[0].map((_, rival) => rows.map((row) => row[rival]).sort((a, b) => a - b));
}

const median = (times: number[]): number => times[times.length >> 1];

export function medians(works: (() => unknown)[], rounds: number, warmUps = 1): number[] {
  return timesOf(() => works.map(timeOf), rounds, warmUps).map(median);
}

/** Each round has an order of its own: in a fixed one, two copies of a program differ by a tenth. */
function processTimes(commands: string[][], rounds: number, warmUps: number): number[][] {
  const random = seededRandom(1);
  const round = (): number[] => {
    const times: number[] = [];
    for (const index of shuffle([...commands.keys()], random)) {
      times[index] = timeOf(() => run(commands[index]));
      // Emptying a large output takes time, which must not fall on the next command.
      writeFileSync(OUTPUT, "");
    }
    return times;
  };
  return timesOf(round, rounds, warmUps);
}

export function processMedians(commands: string[][], rounds: number, warmUps = 1): number[] {
  return processTimes(commands, rounds, warmUps).map(median);
}

/** The mean of the middle half. Where a machine has a quick and a slow mood, a median jumps between them. */
export function processMidmeans(commands: string[][], rounds: number): number[] {
  return processTimes(commands, rounds, 1).map((times) => {
    const middle = times.slice(rounds >> 2, rounds - (rounds >> 2));
    return middle.reduce((sum, time) => sum + time) / middle.length;
  });
}

export function peakBytes([node, ...args]: string[]): number {
  run([node, "--require", `./${PEAK_REPORTER}`, ...args]);
  return 1024 * Number(readFileSync(`${PEAK_REPORTER}.kb`, "utf8"));
}
