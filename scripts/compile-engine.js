// Compiles src/assembly, with the engine's files that it imports, to WebAssembly.

import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import asc from "assemblyscript/asc";

const FLAGS =
  "-O3 --runtime stub --uncheckedBehavior always --enable simd --importMemory --use abort=";

/** @type {(name: string, folder: string) => string | null} */
function readFile(name, folder) {
  const wanted = resolve(folder, name);
  const path = wanted === resolve("src/engine/int.ts") ? "src/assembly/int.ts" : wanted;
  if (!existsSync(path)) return null;
  // AssemblyScript takes neither `type` nor ".js" in an import.
  return readFileSync(path, "utf8").replace(
    /^(?:im|ex)port (?:type )?\{[^}]*\} from .*/gm,
    (line) => line.replaceAll("type ", "").replace('.js"', '"'),
  );
}

/** @type {(outFile: string) => Promise<void>} */
export async function compileEngine(outFile) {
  const words = ["src/assembly/main.ts", "--outFile", outFile, ...FLAGS.split(" ")];
  const { error } = await asc.main(words, { readFile, stderr: process.stderr });
  if (error) throw error;
}
