// Installs the packed tarball in an empty folder, and runs each command there as a new user would:
// under the oldest Node that is promised, and the latest of each later line.

import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";

const NODES = ["20.19.0", "22", "24"];
const EXAMPLES = "node_modules/roller-coaster-railroad/examples";
const SOLUTION = `export { plan_roller_coaster } from "roller-coaster-railroad";`;
/** Says when the WebAssembly module has started. */
const WATCHER = `WebAssembly.Instance = class extends WebAssembly.Instance {
  said = require("fs").writeSync(1, "compiled ");
};`;
const root = mkdtempSync(join(tmpdir(), "railroad-installed-"));

/** @type {(name: string, wanted: string) => string} Gives the new folder. */
function install(name, wanted) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ allowScripts: { node: true } }));
  execSync(`npm install --no-audit --no-fund "${wanted}"`, { cwd: folder });
  return folder;
}

/** @type {(version: string) => string} */
const installNode = (version) =>
  join(install(version, `node@${version}`), "node_modules/node/bin/node");

/** @type {(node: string, cwd: string) => void} */
function tryCommands(node, cwd) {
  // The grader starts Node hundreds of times, and reading extra certificates doubles its start-up.
  const PATH = dirname(node) + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, NODE_EXTRA_CA_CERTS: "" };
  const command = join(cwd, "node_modules/.bin/railroad");
  /** @type {(program: string, args: string[]) => string} */
  const run = (program, args) =>
    execFileSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: Infinity });
  /** @type {(words: string, expected: RegExp) => void} */
  const railroad = (words, expected) =>
    assert.match(run(command, words.split(" ")), expected, words);

  railroad("--help", /^Usage: railroad/);
  railroad(`${EXAMPLES}/coaster.txt`, /^3\n$/);
  railroad(`plan ${EXAMPLES}/coaster.txt -o plan.xlsx`, /^$/);
  railroad(`check ${EXAMPLES}/coaster.txt plan.xlsx`, /Valid and optimal/);
  railroad(`sequence ${EXAMPLES}/oven.csv --start 20`, /Total changeover cost: 390/);
  railroad(`flowshop ${EXAMPLES}/line.csv --format svg`, /Makespan: 5:10/);
  railroad("flowshop table.xls", /Größe.*Makespan: 7/s);
  railroad("generate --n 3 --family ties --seed 7", /^3\n2 3\n2 3\n3 2\n$/);
  railroad("generate --n 200000 --family near -o large.txt", /^$/);
  const { total } = JSON.parse(run(command, "plan large.txt --format json".split(" ")));
  assert.equal(
    run("node", ["--require", "./watch.cjs", command, "large.txt"]),
    `compiled ${total}\n`,
  );
  railroad("grade solution.mjs", /Score: 100 of 100/);
  railroad("page -o -", /<title>railroad.*Permission is hereby granted/s);
  console.log(`Every command and the import work on Node ${run("node", ["--version"]).trim()}.`);
}

try {
  const tarball = String(execSync(`npm pack --silent --pack-destination "${root}"`)).trim();
  const folder = install("user", join(root, tarball));
  const installed = readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== ".");
  assert.deepEqual(installed, ["roller-coaster-railroad"]);
  writeFileSync(join(folder, "solution.mjs"), SOLUTION);
  writeFileSync(join(folder, "watch.cjs"), WATCHER);
  const table = "<table><tr><td>Job<td>M1<td>M2<tr><td>Gr&ouml;\xdfe<td>5<td>2</table>";
  writeFileSync(join(folder, "table.xls"), table, "latin1");
  for (const version of NODES) tryCommands(installNode(version), folder);
} finally {
  rmSync(root, { recursive: true, force: true });
}
