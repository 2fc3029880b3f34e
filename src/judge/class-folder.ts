// The solutions in a class's folder, as a course website or an editor leaves it. Whatever is not graded is named.

import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../base/input-error.js";
import { codeIn } from "./languages/language.js";
import { KNOWN_FILES, languageOf } from "./solution.js";

const BUILD_FOLDER = /^(CMakeFiles|cmake-build-.*|__pycache__|__MACOSX|node_modules)$/;
/** These are build folders only beside a solution. Directly in the class's folder, Bin may be a student. */
const LIKELY_BUILD = /^(build|bin|obj|out|dist|target|debug|release|x64)$/i;
/** Beside the students' folders, no one hands these in. */
const NO_SUBMISSION = /\.(h|hpp|in|ans|out|csv|json|md|html|ini|db)$/i;

const DEFINITION =
  /plan_roller_coaster\s*(\([^()]*\)[\w\s:,>-]*\{|=[^=]|:)|(def|as|function|#define)\s+plan_roller_coaster/;
const CALL = /plan_roller_coaster\s*\(/;

export interface Found {
  solutions: string[];
  /** Build folders, and files that only call the function. */
  passedOver: string[];
  /** Students' folders and files with no solution in them. */
  missing: string[];
}

/** By name, with "2" before "10", and without the hidden ones. */
export function entriesIn(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

/** A file that is named is always graded. */
export function solutionsAt(path: string): Found {
  if (!statSync(path).isDirectory()) {
    if (languageOf(path)) return { solutions: [path], passedOver: [], missing: [] };
    throw new InputError(
      `this is not a ${KNOWN_FILES}. To run any other program, use: railroad grade -- COMMAND`,
    );
  }
  const found = search(path, true);
  if (found.solutions.length > 0) return found;
  throw new InputError(
    `the folder holds no solution in a ${KNOWN_FILES}. Check the path, and unpack any archive.`,
    {
      details: [...found.missing, ...found.passedOver].slice(0, 10),
    },
  );
}

function search(folder: string, isTop: boolean): Found {
  const parts = entriesIn(folder).map((entry) => {
    const path = join(folder, entry.name);
    const isFolder = entry.isDirectory();
    const mayBeBuild =
      isFolder && LIKELY_BUILD.test(entry.name) && (!isTop || entry.name === "build");
    const none: Found = { solutions: [], passedOver: [], missing: [] };
    const isSource =
      !isFolder && languageOf(path) && statSync(path, { throwIfNoEntry: false })?.isFile();
    const isPassed = isFolder
      ? BUILD_FOLDER.test(entry.name) || existsSync(join(path, "pyvenv.cfg"))
      : isSource && onlyCalls(path);
    const found = isPassed
      ? { ...none, passedOver: [path] }
      : isFolder
        ? search(path, false)
        : { ...none, solutions: isSource ? [path] : [] };
    return { ...found, path, isFolder, isPassed, mayBeBuild };
  });

  const hasOwn = parts.some(({ solutions, mayBeBuild }) => solutions.length > 0 && !mayBeBuild);
  const built = parts.filter(({ mayBeBuild }) => mayBeBuild && hasOwn);
  const kept = parts.filter((part) => !built.includes(part));
  // One student's folder may have a "docs" of its own, but a folder of several solutions is a class.
  const isClass =
    isTop || kept.filter(({ isFolder, solutions }) => isFolder && solutions.length > 0).length > 1;
  return {
    solutions: kept.flatMap(({ solutions }) => solutions),
    passedOver: parts.flatMap((part) => (built.includes(part) ? [part.path] : part.passedOver)),
    missing: kept.flatMap(({ path, solutions, missing, isPassed }) => {
      if (solutions.length > 0) return missing;
      return isClass && !isPassed && !NO_SUBMISSION.test(path) ? [path] : [];
    }),
  };
}

/** As the task's sample grader does. A header beside the file may define the function for it. */
function onlyCalls(file: string): boolean {
  const codeOf = (path: string): string => {
    try {
      return codeIn({ file: path, text: readFileSync(path, "latin1") });
    } catch {
      return ""; // Grading it will say why.
    }
  };
  const code = codeOf(file);
  const headers = Array.from(code.matchAll(/#\s*include\s*"([^"]+\.h\w*)"/g), ([, name]) =>
    join(dirname(file), name),
  );
  return CALL.test(code) && ![code, ...headers.map(codeOf)].some((each) => DEFINITION.test(each));
}
