#!/usr/bin/env node
// The command. Plain `railroad FILE` on the task's format is answered here, from one small CommonJS
// bundle, because loading modules would take as long as solving. All else goes to program.ts.

import { fstatSync, readFileSync, writeSync } from "node:fs";
import { leastTrack } from "../models/coaster.js";
import { startCompiled } from "../read/task/compiled.js";
import { type Compiled, scanTask } from "../read/task/scanner.js";
import { openSource, type Started } from "./file-source.js";
import type * as Program from "./program.js";

const COMMAND_OR_FLAG = /^(plan|check|sequence|flowshop|generate|grade|page|help|-.+)$/;

/** Below this many sections, JavaScript is done before WebAssembly has started. */
const COMPILED_FROM = 2000;

/** As built, this code is CommonJS in dist/cli, beside a bundle of the whole program. */
const loadProgram = (): typeof Program => require(`${__dirname}/program.cjs`);

function compiledFor(count: number): Compiled | undefined {
  if (count < COMPILED_FROM) return undefined;
  try {
    return startCompiled(readFileSync(`${__dirname}/engine.wasm`), count);
  } catch {
    return undefined; // The same source then runs as JavaScript.
  }
}

function start(args: string[]): Started | undefined {
  const [path = "-"] = args;
  if (args.length > 1 || COMMAND_OR_FLAG.test(path)) return undefined;
  try {
    if (path === "-" && fstatSync(0).isCharacterDevice()) return undefined;
    const source = openSource(path);
    return { source, scan: scanTask(source, compiledFor) };
  } catch {
    return undefined; // The program meets the same failure, and explains it.
  }
}

function tryToWrite(text: string): number {
  try {
    return writeSync(1, text);
  } catch {
    return 0;
  }
}

const args = process.argv.slice(2);
const started = start(args);
if (started?.scan.kind === "sections") {
  const { compiled, sections } = started.scan;
  const answer = `${compiled ? compiled.leastTrack() : leastTrack(sections)}\n`;
  const written = tryToWrite(answer);
  // Leaving at once spares the few milliseconds that Node takes to tidy up.
  if (written === answer.length) process.exit();
  loadProgram().print(answer.slice(written));
} else {
  loadProgram().run(args, started);
}
