// The source files in a class's folder that are no solution: those that serve one, and those that only call one.

import { readFileSync } from "node:fs";
import { basename, dirname, extname, join, relative, sep } from "node:path";
import { codeIn } from "./languages/language.js";

const DEFINITION =
  /plan_roller_coaster\s*(\([^()]*\)[\w\s:,>-]*\{|=[^=]|:)|(def|as|function|#define)\s+plan_roller_coaster/;
const CALL = /plan_roller_coaster\s*\(/;

/** Loose in the class's folder, every other file is some student's. */
const SAMPLE_GRADER = /grader/i;
const INCLUDE = /#\s*include\s*"([^"]+)"/g;
const JS_IMPORT = /(?:from|import|require)\s*\(?\s*["'](\.[^"']+)["']/g;
const PYTHON_IMPORT = /^[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?import[ \t]+([^\n;]+)/gm;

interface Source {
  file: string;
  defines: boolean;
  calls: boolean;
  /** What it includes or imports, without extensions. */
  uses: string[];
}

const stemOf = (path: string): string => path.slice(0, path.length - extname(path).length);

/** `root` is the class's folder. */
export function helpersAmong(files: string[], root: string): string[] {
  const sources = files.map(sourceOf);
  const usesFile = (user: Source, { file }: Source): boolean =>
    user.file !== file &&
    familyOf(user.file) === familyOf(file) &&
    user.uses.includes(stemOf(file));
  const isHelper = (source: Source): boolean => {
    const { file, defines, calls } = source;
    if (defines) return false;
    if (!calls) return sources.some((each) => usesFile(each, source) && !usesFile(source, each));
    // A broken signature looks like a call too, so it takes a definition by the same student to tell.
    const isLoose = dirname(relative(root, file)) === ".";
    return sources.some((each) => {
      if (!each.defines) return false;
      if (usesFile(source, each)) return true;
      if (isLoose) return SAMPLE_GRADER.test(basename(stemOf(file)));
      return dirname(relative(root, each.file)) !== "." && isBeside(file, each.file);
    });
  };
  return sources.filter(isHelper).map(({ file }) => file);
}

export function onlyCalls(file: string): boolean {
  const { calls, defines } = sourceOf(file);
  return calls && !defines;
}

/** In one folder, or one of them in a folder below the other's. */
function isBeside(first: string, second: string): boolean {
  const [a, b] = [first, second].map((file) => dirname(file) + sep);
  return a.startsWith(b) || b.startsWith(a);
}

function familyOf(file: string): string {
  return extname(file)
    .toLowerCase()
    .replace(/^\.[mc]?[jt]s$/, "js")
    .replace(/^\.c.*/, "c");
}

function codeOf(file: string): string {
  try {
    return codeIn({ file, text: readFileSync(file, "latin1") });
  } catch {
    return ""; // Grading it will say why.
  }
}

function sourceOf(file: string): Source {
  const code = codeOf(file);
  const beside = (pattern: RegExp): string[] =>
    Array.from(code.matchAll(pattern), ([, name]) => join(dirname(file), name));
  const included = beside(INCLUDE);
  // A header may define the function for it, and "railroad.h" says nothing of railroad.cpp.
  const headers = included.filter((path) => /\.h\w*$/.test(path));
  const modules = [...code.matchAll(PYTHON_IMPORT)].flatMap(([, from = "", names]) =>
    [from, ...names.split(",").map((name) => `${from}.${/[\w.]+/.exec(name)}`)].map((name) =>
      join(dirname(file), ...name.split(".")),
    ),
  );
  return {
    file,
    defines: [code, ...headers.map(codeOf)].some((each) => DEFINITION.test(each)),
    calls: CALL.test(code),
    uses: [
      ...[...included.filter((path) => !headers.includes(path)), ...beside(JS_IMPORT)].map(stemOf),
      ...modules.flatMap((path) => [path, join(path, "__init__"), join(dirname(path), "__init__")]),
    ],
  };
}
