// The solutions in a class's folder, as a course website or an editor leaves it. Whatever is not graded is named.

import { type Dirent, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../base/input-error.js";
import { helpersAmong, onlyCalls } from "./helpers.js";
import { KNOWN_FILES, languageOf } from "./solution.js";

const BUILD_FOLDER = /^(CMakeFiles|cmake-build-.*|__pycache__|__MACOSX|node_modules)$/;
/** These are build folders only beside a solution. Directly in the class's folder, Bin may be a student. */
const LIKELY_BUILD = /^(build|bin|obj|out|dist|target|debug|release|x64)$/i;
/** Beside the students' folders, no one hands these in. */
const NO_SUBMISSION = /\.(h|hpp|in|ans|out|csv|json|md|html|ini|db)$/i;

export interface Found {
  solutions: string[];
  /** Build folders, and the files beside a solution that only call it or serve it. */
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
  const helpers = helpersAmong(found.solutions, path);
  const solutions = found.solutions.filter((each) => !helpers.includes(each));
  if (solutions.length > 0)
    return { ...found, solutions, passedOver: [...found.passedOver, ...helpers].sort() };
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
    const isPassed =
      isFolder && (BUILD_FOLDER.test(entry.name) || existsSync(join(path, "pyvenv.cfg")));
    const found = isPassed
      ? { ...none, passedOver: [path] }
      : isFolder
        ? search(path, false)
        : { ...none, solutions: isSource ? [path] : [] };
    return { ...found, path, isFolder, isPassed, mayBeBuild };
  });

  const hasOwn = parts.some(
    ({ solutions, mayBeBuild }) => !mayBeBuild && !solutions.every(onlyCalls),
  );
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
