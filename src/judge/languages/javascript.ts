// JavaScript and TypeScript: a module that exports the function, or a program with its own main.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../../base/input-error.js";
import { IS_WINDOWS, runProcess } from "../process.js";
import { STACK_KB } from "../timed-run.js";
import {
  type BuildFailure,
  failureOf,
  type Language,
  noFunction,
  type Program,
  type SourceFile,
} from "./language.js";

const NOT_EXPORTED = 77;

/** Takes the module's URL. With "load" after it, it only sees that the function is there. */
const MAIN = `import { readFileSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
const globals = new Set(Object.keys(globalThis));
async function load(url) {
  // What a module prints as it loads is left over from trying it.
  const { log } = console;
  console.log = () => {};
  const module = await import(url);
  console.log = log;
  return module.plan_roller_coaster ?? module.default?.plan_roller_coaster ?? module.default;
}
// A new URL is a new module, once CommonJS has forgotten it too.
function loadAfresh(copy) {
  const { cache } = createRequire(import.meta.url);
  for (const file in cache) delete cache[file];
  for (const name of Object.keys(globalThis)) if (!globals.has(name)) delete globalThis[name];
  return load(process.argv[2] + "?" + copy);
}
let solve = await load(process.argv[2]);
if (typeof solve !== "function") process.exit(${NOT_EXPORTED});
if (process.argv[3] === "load") process.exit(0);
// Reading counts against the solution's time, so it makes no strings. One byte follows each number.
const bytes = readFileSync(0);
let at = 0;
function nextNumber() {
  let number = 0;
  for (let digit; (digit = bytes[at++] - 48) >= 0; ) number = 10 * number + digit;
  return number;
}
while (at < bytes.length) {
  if (at > 0) solve = await loadAfresh(at);
  const [n, s, t] = [nextNumber(), [], []];
  while (s.length < n) s.push(nextNumber()), t.push(nextNumber());
  writeSync(1, \`\${await (solve.length === 3 ? solve(n, s, t) : solve(s, t))}\\n\`);
}
process.exit(0);
`;
const TYPE_FLAGS = ["--experimental-transform-types", "--experimental-strip-types"];

export const javascript: Language = (source) => programs(source, []);

export const typescript: Language = (source) => {
  const flag = TYPE_FLAGS.find((each) => process.allowedNodeEnvironmentFlags.has(each));
  if (flag || "typescript" in process.features)
    return programs(source, ["--no-warnings", ...(flag ? [flag] : [])]);
  throw new InputError(
    `TypeScript needs Node 22.6 or later, which strips types, and this is ${process.version}. Use a newer Node, or compile the file to JavaScript.`,
  );
};

async function* programs(
  source: SourceFile,
  flags: string[],
): AsyncGenerator<Program | BuildFailure> {
  const { file, text, folder } = source;
  const node = [process.execPath, ...flags, ...(IS_WINDOWS ? [] : [`--stack-size=${stackKb()}`])];
  const main = join(folder, "main.mjs");
  writeFileSync(main, MAIN);
  const command = [...node, main, pathToFileURL(file).href];
  const loaded = await runProcess([...command, "load"], { seconds: 10, folder });
  // A module that hangs as it loads is left for the tests to time out.
  if (loaded.exit === 0 || loaded.stopped) yield { command, entry: "function", takesMany: true };
  else yield loaded.exit === NOT_EXPORTED ? noFunction(source) : failureOf(loaded);
  const readsInput = /stdin|readFileSync|readline/.test(text);
  if (readsInput && !/^SyntaxError(?!.*JSON)/m.test(loaded.errors))
    yield { command: [...node, file], entry: "main" };
}

/** Half of what the system gives, which on macOS is at most 64 MB. */
function stackKb(): number {
  return (process.platform === "darwin" ? 65_000 : STACK_KB) / 2;
}
