import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** From the bottom up. A folder imports only itself and those on the lines before it. */
const LAYERS = [
  ["engine", "proof", "system", "values"],
  ["schedule"],
  ["assembly", "models"],
  ["base", "index.ts"],
  ["read"],
  ["report"],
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

test("schedule/ knows nothing of the reader, and the library is built on it", () => {
  const foldersOf = (folder) =>
    new Set([...IMPORTS].flatMap(([file, targets]) => (file.startsWith(folder) ? targets : [])).map(posix.dirname));
  expect(foldersOf("schedule/")).toEqual(new Set(["schedule", "values"]));
  expect(foldersOf("models/")).toContain("schedule");
});
