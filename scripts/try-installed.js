// Installs the packed tarball in an empty folder, and uses it as a new user would.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const EXAMPLES = "node_modules/roller-coaster-railroad/examples";
const folder = mkdtempSync(join(tmpdir(), "railroad-installed-"));

/** @type {(command: string, cwd?: string) => string} */
const run = (command, cwd = folder) => execSync(command, { cwd, encoding: "utf8" }).trim();
/** @type {(words: string) => string} */
const railroad = (words) => run(`npx --no -- railroad ${words}`);

try {
  const tarball = run(`npm pack --silent --pack-destination "${folder}"`, ".");
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --no-audit --no-fund ./${tarball}`);

  assert.equal(railroad(`${EXAMPLES}/coaster.txt`), "3");
  railroad(`flowshop ${EXAMPLES}/line.csv -o line.xlsx`);
  assert.match(railroad("flowshop line.xlsx --format svg"), /Makespan: 5:10/);
  assert.deepEqual(
    readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== "."),
    ["roller-coaster-railroad"],
  );
  railroad("page");
  assert.match(
    readFileSync(join(folder, "railroad.html"), "utf8"),
    /<title>railroad.*Apache License/s,
  );

  writeFileSync(
    join(folder, "use.mjs"),
    `import { plan_roller_coaster } from "roller-coaster-railroad";
    process.stdout.write(String(plan_roller_coaster([1, 4, 5, 6], [7, 3, 8, 6])));`,
  );
  assert.equal(run("node use.mjs"), "3");
  console.log(`The installed command and import work on Node ${process.version}.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
