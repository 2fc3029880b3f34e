import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** From the bottom up. A folder imports only itself and those on the lines before it. */
const LAYERS = [
  ["engine", "proof", "system", "values"],
  ["schedule"],
  ["assembly", "models"],
  ["base"],
  ["read"],
  ["plan"],
  ["report", "index.ts"],
  ["write", "charts"],
  ["judge", "page"],
  ["cli"],
];

const layerOf = (path) => LAYERS.findIndex((layer) => layer.includes(path.split("/")[0]));
const FILES = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"));
const IMPORTS = new Map(
  FILES.map((file) => {
    const found = readFileSync(`src/${file}`, "utf8").matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g);
    return [file, Array.from(found, ([, path]) => posix.join(file, "..", `${path}.ts`))];
  }),
);

test("imports go only downward", () => {
  const isAllowed = (file, target) =>
    layerOf(target) >= 0 && (layerOf(target) < layerOf(file) || target.split("/")[0] === file.split("/")[0]);
  const pairs = [...IMPORTS].flatMap(([file, targets]) => targets.map((target) => [file, target]));
  expect(pairs.length).toBeGreaterThan(FILES.length);
  expect(pairs.filter(([file, target]) => !isAllowed(file, target))).toEqual([]);
});

/** Without the imports of types alone. */
function reachedFrom(file, reached = new Set()) {
  const source = readFileSync(`src/${file}`, "utf8");
  for (const [, path] of source.matchAll(/^(?:import|export) (?!type )[^;]*? from "(\.[^"]*)\.js"/gm)) {
    const target = posix.join(file, "..", `${path}.ts`);
    if (!reached.has(target)) reachedFrom(target, reached.add(target));
  }
  return reached;
}
const importsOf = (folder) => [...IMPORTS].flatMap(([file, targets]) => (file.startsWith(folder) ? targets : []));
const foldersOf = (files) => [...new Set([...files].map(posix.dirname))].sort();
const filesWith = (pattern) => FILES.filter((file) => pattern.test(readFileSync(`src/${file}`, "utf8")));

test("the library, the command and the page all plan in one place, and the library reads no files", () => {
  for (const entry of ["index.ts", "cli/solve.ts", "page/worker/calls.ts"])
    expect(reachedFrom(entry)).toContain("plan/plan.ts");
  expect(foldersOf(reachedFrom("index.ts"))).toEqual(["engine", "models", "plan", "proof", "schedule", "values"]);
  expect(foldersOf(importsOf("schedule/"))).toEqual(["schedule", "values"]);
});

test("report/ calls no solver, and times nothing", () => {
  const solvers =
    /\b(bestOrder\w*|cheapestOrder|searchOrder|designCoaster|lowerBound|plan(Of|Jobs|Coaster)|timed|timetableOf|latenessOf)\(/;
  expect(foldersOf(filesWith(solvers))).toContain("plan");
  expect(foldersOf(filesWith(solvers)).filter((folder) => /^(report|write|charts)/.test(folder))).toEqual([]);
});

test("the page's state knows neither its views nor its worker, and only the views know the browser", () => {
  const withinPage = (folder) => foldersOf(importsOf(`page/${folder}/`)).filter((each) => each.startsWith("page"));
  expect(["state", "views", "worker"].map(withinPage)).toEqual([
    ["page/state"],
    ["page/state", "page/views"],
    ["page/state", "page/worker"],
  ]);
  expect(foldersOf(filesWith(/\bdocument\.(get|create|query|body|active)|sessionStorage|new Date\(\)/))).toEqual([
    "page/views",
  ]);
});

test("due dates are no priority", () => {
  const shared = (folder) => foldersOf(importsOf(`read/${folder}/`)).filter((each) => /due|priorities/.test(each));
  expect(["due", "priorities"].map(shared)).toEqual([["read/due"], ["read/priorities"]]);
});
