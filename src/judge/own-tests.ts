// A coach's own test inputs, from a folder.

import { readFileSync, statSync } from "node:fs";
import { extname, join, relative } from "node:path";
import { InputError } from "../base/input-error.js";
import { MAX_VALUE } from "../models/arguments.js";
import { plan_roller_coaster } from "../models/coaster.js";
import { memorySource } from "../read/source.js";
import { scanTask } from "../read/task/scanner.js";
import { counted, grouped, listed, quoted } from "../values/text.js";
import { entriesIn } from "./class-folder.js";
import { SUBTASKS } from "./suite.js";
import type { Test } from "./test.js";

const MOST_SECTIONS = Math.max(...SUBTASKS.map(({ most }) => most));
/** Far more than the largest input that is allowed takes. */
const MOST_BYTES = 50_000_000;

/** `notes` name each file that is not used, and each answer that is not ours. */
export function testsIn(folder: string): { tests: Test[]; notes: string[] } {
  const files = filesIn(folder);
  const endsIn = (...endings: string[]): string[] =>
    files.filter((path) => endings.includes(extname(path).toLowerCase()));
  const stemOf = (path: string): string => path.slice(0, path.length - extname(path).length);
  const [inputs, answers] = [endsIn("", ".in"), endsIn(".ans", ".out")];
  const others = new Set(files.filter((path) => !inputs.includes(path)));
  const [tests, notes]: [Test[], string[]] = [[], []];
  for (const path of inputs) {
    const own = answers.filter((each) => stemOf(each) === stemOf(path) || stemOf(each) === path);
    for (const answer of own) others.delete(answer);
    const sections = sectionsIn(path);
    if (typeof sections === "string") {
      notes.push(`${path} ${sections}, so it is not used.`);
      continue;
    }
    const { s, t } = sections;
    const input: Test["input"] = () => ({ s: [...s], t: [...t] });
    tests.push({
      folder: folder.replace(/[/\\]+$/, ""),
      name: relative(folder, path),
      n: s.length,
      input,
    });
    notes.push(...own.flatMap((answer) => disagreement(answer, plan_roller_coaster(s, t))));
  }
  if (others.size > 0)
    notes.push(
      `Not used: ${listed([...others])}. An input ends in .in or has no extension, and its answer in .ans or .out.`,
    );
  if (tests.length > 0) return { tests, notes };
  const why =
    "the folder has no input within the task's limits, in a .in file or one with no extension.";
  throw new InputError(why, { details: notes.slice(-10) });
}

/** In subfolders too, but for hidden ones. */
function filesIn(folder: string): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(path);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
  });
}

function disagreement(path: string, least: number): string[] {
  const theirs = statSync(path).size > MOST_BYTES ? "" : readFileSync(path, "utf8").trim();
  if (theirs.split(/\s+/).at(-1) === String(least)) return [];
  return [
    `${path} says ${quoted(theirs)}, but the least track is ${least}. Solutions are graded against ours.`,
  ];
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
