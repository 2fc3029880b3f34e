// Installs and builds whatever is missing or out of date, so that a fresh clone needs only Node.

import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @type {(command: string) => void} Its output goes to standard error, clear of the result. */
const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const packages = Object.keys(devDependencies);
if (!packages.every((name) => existsSync(join("node_modules", name)))) {
  // The flags undo what an outer npm command passes down, and keep this script from calling itself.
  run("npm ci --include=dev --no-global --no-dry-run --ignore-scripts --no-audit --no-fund");
}

const sources = ["src", "examples", "scripts"].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
);
const builtAt = changedAt("dist/page/index.html"); // The build writes this last.
if (sources.some((path) => changedAt(path) > builtAt)) run("npm run --silent build");
