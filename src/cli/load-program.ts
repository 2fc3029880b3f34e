// Loads the bundle of all commands together with the bytecode that the build saved for it, because
// compiling it takes longer than a small job does. Another Node rejects that bytecode, and compiles.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Program from "./program.js";

// As built, this code is CommonJS in dist/cli.
const BUNDLE = join(__dirname, "program.cjs");
const BYTECODE = join(__dirname, "program.bytecode");

export function loadProgram(): typeof Program {
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(BUNDLE, "utf8")}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData: savedBytecode() });
  const bundle = { exports: {}, loaded: true } as NodeJS.Module;
  // The parts that are loaded later share this one's classes.
  require.cache[BUNDLE] = bundle;
  script.runInThisContext()(bundle.exports, require, bundle, BUNDLE, __dirname);
  if (process.env.RAILROAD_SAVE_BYTECODE)
    process.on("exit", () => writeFileSync(BYTECODE, script.createCachedData()));
  return bundle.exports;
}

function savedBytecode(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}
