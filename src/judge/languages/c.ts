// C and C++: by today's standard and then older ones, with the file's own main and then its function.

import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Ended, IS_WINDOWS } from "../process.js";
import { STACK_KB } from "../timed-run.js";
import { HEADERS, MAINS } from "./c-harness.js";
import {
  type BuildFailure,
  codeIn,
  failureOf,
  type Language,
  mentionsFunction,
  noFunction,
  type Program,
  runTool,
  type SourceFile,
  type Tool,
  wordsIn,
} from "./language.js";

const compiler = (variable: string, usual: string): Tool => ({
  variable,
  usual,
  from: "GCC or Clang",
  version: ["--version", /\d\.\d/],
});
const DIALECTS = {
  "c++": {
    tool: compiler("CXX", "c++"),
    flags: "CXXFLAGS",
    standards: ["gnu++20", "gnu++17", "gnu++14", "gnu++11"],
  },
  c: { tool: compiler("CC", "cc"), flags: "CFLAGS", standards: ["gnu11"] },
};
type Dialect = keyof typeof DIALECTS;

const SET_MAIN_ASIDE = ["-Dmain=railroad_unused_main", "-fpermissive", "-w"];
const SANITIZE = [
  "-O0",
  "-g",
  "-fsanitize=address,undefined",
  "-D_GLIBCXX_ASSERTIONS",
  "-D_GLIBCXX_SANITIZE_VECTOR",
];

export const cpp: Language = (source) => programs(source, "c++");
export const c: Language = (source) => programs(source, "c");

async function* programs(
  source: SourceFile,
  dialect: Dialect,
): AsyncGenerator<Program | BuildFailure> {
  for (const [name, text] of Object.entries(HEADERS)) {
    mkdirSync(dirname(join(source.folder, name)), { recursive: true });
    writeFileSync(join(source.folder, name), text);
  }
  const { standards, flags, tool } = DIALECTS[dialect];
  const own = [...wordsIn(tool.variable), ...wordsIn(flags)].findLast((flag) =>
    flag.startsWith("-std="),
  );
  for (const standard of own ? [own.slice("-std=".length)] : standards) {
    const usual = await build(source, dialect, standard);
    yield usual;
    const hasMain = "entry" in usual ? usual.entry === "main" : /\bmain\s*\(/.test(source.text);
    if (hasMain && mentionsFunction(source))
      yield await build(source, dialect, standard, SET_MAIN_ASIDE);
  }
}

async function build(
  source: SourceFile,
  dialect: Dialect,
  standard: string,
  solutionFlags: string[] = [],
  checks: string[] = [],
): Promise<Program | BuildFailure> {
  const { tool, flags } = DIALECTS[dialect];
  const folder = mkdtempSync(join(source.folder, "build-"));
  const [object, main, binary] = ["solution.o", "main.txt", "solution.exe"].map((name) =>
    join(folder, name),
  );
  const call = (...args: string[]): Promise<Ended> =>
    runTool(
      tool,
      [
        "-O2",
        `-std=${standard}`,
        "-DONLINE_JUDGE",
        "-DEVAL",
        ...args,
        ...wordsIn(flags),
        ...checks,
      ],
      folder,
      ({ exit }) => exit === 0 && existsSync(object),
    );

  // What the compiler has itself comes before our bits/stdc++.h.
  const includes = ["-idirafter", source.folder];
  const compiled = await call(
    ...includes,
    ...solutionFlags,
    "-x",
    dialect,
    "-c",
    source.file,
    "-o",
    object,
  );
  if (compiled.exit !== 0) return failureOf(compiled);

  const stack = IS_WINDOWS ? [`-Wl,--stack,${1024 * STACK_KB}`] : [];
  const link = (...sources: string[]): Promise<Ended> =>
    call(object, ...sources, "-o", binary, "-lm", ...stack);
  const program = (entry: Program["entry"]): Program => ({
    command: [binary],
    entry,
    builtAs: standard.replace(/^(gnu|c)/, "C"),
    async sanitized() {
      const checked = await build(source, dialect, standard, solutionFlags, SANITIZE);
      return "command" in checked ? checked.command : undefined;
    },
  });
  // The linker knows whether the solution has a main, and which signature it has: ask it.
  const alone = await link();
  if (alone.exit === 0) return program("main");
  const attempts: Ended[] = [];
  for (const text of MAINS[dialect]) {
    writeFileSync(main, text);
    const linked = await link("-x", dialect, main);
    if (linked.exit === 0) return program("function");
    attempts.push(linked);
  }
  // A main that did find its function, or the file's own, failed for another reason.
  const isUndefined = ({ errors }: Ended): boolean =>
    /(undefined (reference to|symbol:)|^ +") ?\W*plan_roller_coaster/im.test(errors);
  const failed = /\bmain\s*\(/.test(codeIn(source)) ? [alone] : attempts;
  const other = failed.find((attempt) => !isUndefined(attempt));
  return other ? failureOf(other) : noFunction(source);
}
