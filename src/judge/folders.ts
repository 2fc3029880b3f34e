// What a coach brings in folders: the solutions of a class, and test inputs of their own.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join, relative } from "node:path";
import { InputError } from "../base/input-error.js";
import { MAX_VALUE } from "../models/arguments.js";
import { memorySource } from "../read/source.js";
import { scanTask } from "../read/task/scanner.js";
import { counted, grouped } from "../values/text.js";
import { KNOWN_FILES, languageOf } from "./solution.js";
import { SUBTASKS } from "./suite.js";
import type { Test } from "./test.js";

const MOST_SECTIONS = Math.max(...SUBTASKS.map(({ most }) => most));
/** Far more than the largest input that is allowed takes. */
const MOST_BYTES = 50_000_000;

/** In subfolders too, but for hidden ones and those of packages. "2" comes before "10". */
function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(path);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
  });
}

/** The file itself, or the source files in a folder. */
export function solutionsAt(path: string): string[] {
  if (!statSync(path).isDirectory()) {
    if (languageOf(path)) return [path];
    throw new InputError(
      `this is not a ${KNOWN_FILES}. To run any other program, use: railroad grade -- COMMAND`,
    );
  }
  const files = filesIn(path).filter(languageOf);
  if (files.length > 0) return files;
  throw new InputError(`the folder holds no ${KNOWN_FILES}. Check the path.`);
}

/** `unused` has a sentence for each file that is no input within the task's limits. */
export function testsIn(folder: string): { tests: Test[]; unused: string[] } {
  const [tests, unused]: [Test[], string[]] = [[], []];
  for (const path of filesIn(folder).filter((each) =>
    ["", ".in"].includes(extname(each).toLowerCase()),
  )) {
    const sections = sectionsIn(path);
    if (typeof sections === "string") unused.push(`${path} ${sections}`);
    else {
      const { s, t } = sections;
      tests.push({
        folder: folder.replace(/[/\\]+$/, ""),
        name: relative(folder, path),
        n: s.length,
        input: () => ({ s: [...s], t: [...t] }),
      });
    }
  }
  if (tests.length > 0) return { tests, unused };
  const why =
    "the folder has no input within the task's limits, in a .in file or one with no extension.";
  throw new InputError(why, { details: unused.slice(0, 10) });
}

/** Or else what is wrong with the file. */
function sectionsIn(path: string): { s: Int32Array; t: Int32Array } | string {
  if (statSync(path).size > MOST_BYTES) return "is far too large";
  const scan = scanTask(memorySource(readFileSync(path)));
  if (scan.kind === "other format") return "does not begin with the number of sections";
  if (scan.kind === "odd line")
    return `does not have two speeds from 1 to ${grouped(MAX_VALUE)} on line ${scan.line}`;
  if (scan.kind === "wrong count")
    return `declares ${counted(scan.head.count, "section")}, but has ${grouped(scan.rows)}`;
  const n = scan.sections.s.length;
  return n >= 2 && n <= MOST_SECTIONS
    ? scan.sections
    : `has ${counted(n, "section")}, and the task allows 2 to ${grouped(MOST_SECTIONS)}`;
}
