// Turns a solution's file into a command.

import { readFileSync, writeFileSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../base/input-error.js";
import { HEADERS, MAINS, MODULE_MAIN } from "./harness.js";
import { type Ended, runProcess } from "./process.js";

const BUILD_SECONDS = 60;
const STACK_KB = 512 * 1024;
const IS_WINDOWS = process.platform === "win32";

const LANGUAGES = {
  cpp: { variable: "CXX", compiler: "c++", flags: ["-O2", "-std=gnu++20", "-x", "c++"] },
  c: { variable: "CC", compiler: "cc", flags: ["-O2", "-std=gnu11", "-x", "c"] },
};

export type Built = { command: string[] } | { compileError: string };

export function build(file: string, folder: string): Promise<Built> {
  const extension = extname(file).toLowerCase();
  const source = readFileSync(file, "latin1");
  if ([".cpp", ".cc", ".cxx"].includes(extension))
    return compile(resolve(file), "cpp", folder, source);
  if (extension === ".c") return compile(resolve(file), "c", folder, source);
  if ([".js", ".mjs", ".cjs"].includes(extension)) return loadModule(file, folder);
  throw new InputError(
    "this is not a .cpp, .c or .js file. To run any other program, use: railroad grade -- COMMAND",
  );
}

async function compile(
  file: string,
  language: keyof typeof LANGUAGES,
  folder: string,
  source: string,
): Promise<Built> {
  const { variable, compiler, flags } = LANGUAGES[language];
  const program = process.env[variable] || compiler;
  const call = (...args: string[]): Promise<Ended> =>
    runProcess([program, ...args], BUILD_SECONDS).catch(() => {
      throw new InputError(
        `the compiler ${program} was not found. Install one, or name yours in ${variable}.`,
      );
    });
  const [object, main, binary] = ["solution.o", "main.txt", "solution.exe"].map((name) =>
    join(folder, name),
  );
  for (const [name, text] of Object.entries(HEADERS)) writeFileSync(join(folder, name), text);

  const compiled = await call(...flags, "-I", folder, "-c", file, "-o", object);
  if (compiled.exit !== 0) return failure(compiled);

  // The linker knows which signature the solution has, if it has no main of its own: ask it.
  const link = (...sources: string[]): Promise<Ended> =>
    call(
      object,
      ...sources,
      "-o",
      binary,
      "-lm",
      ...(IS_WINDOWS ? [`-Wl,--stack,${1024 * STACK_KB}`] : []),
    );
  const alone = await link();
  if (alone.exit === 0) return { command: withLargeStack([binary]) };
  const attempts: Ended[] = [];
  for (const text of MAINS[language]) {
    writeFileSync(main, text);
    const linked = await link(...flags, main);
    if (linked.exit === 0) return { command: withLargeStack([binary]) };
    attempts.push(linked);
  }
  return failure(/\bmain\s*\(/.test(source) ? alone : attempts[0]);
}

async function loadModule(file: string, folder: string): Promise<Built> {
  const main = join(folder, "main.mjs");
  writeFileSync(main, MODULE_MAIN);
  const stack = IS_WINDOWS ? [] : [`--stack-size=${STACK_KB / 2}`];
  const command = withLargeStack([process.execPath, ...stack, main, pathToFileURL(file).href]);
  const loaded = await runProcess([...command, "load"], 5);
  // A module that hangs as it loads is left for the tests to time out.
  return loaded.exit === 0 || loaded.stopped ? { command } : failure(loaded);
}

/** Judges give deep recursion room. Only a shell can raise the limit; the command is never its text. */
function withLargeStack(command: string[]): string[] {
  if (IS_WINDOWS) return command;
  const raise = `ulimit -s ${STACK_KB} 2>/dev/null || ulimit -s "$(ulimit -H -s)"; exec "$@"`;
  return ["/bin/sh", "-c", raise, "sh", ...command];
}

function failure({ stopped, errors }: Ended): Built {
  return {
    compileError: stopped ? `The compiler was stopped after ${BUILD_SECONDS} s.` : errors.trim(),
  };
}
