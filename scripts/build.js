// Builds dist/: the library as modules, the command as bundles, and the page as one file.

import { execFileSync, execSync } from "node:child_process";
import { appendFileSync, chmodSync, rmSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { licenceCollector } from "./licences.js";

const QUIET = { configFile: false, logLevel: "warn" };
const USUAL_RUNS = [
  "plan examples/coaster.txt",
  "sequence examples/oven.csv --start 20",
  "flowshop examples/line.csv --format csv",
  "flowshop examples/line.csv --format json",
];

/** Commander loads Node's child processes, and with them its networking, for a feature that we do not use. */
const WITHOUT_CHILD_PROCESS = {
  name: "without-child-process",
  transform: (code, id) =>
    id.includes("commander") ? code.replace("require('node:child_process')", "{}") : undefined,
};

rmSync("dist", { recursive: true, force: true });
execSync("tsc -p tsconfig.library.json", { stdio: "inherit" });

// CommonJS starts sooner than a module does, and one file sooner than many.
const command = licenceCollector();
for (const name of ["railroad", "program"]) {
  await build({
    ...QUIET,
    plugins: [command.plugin, WITHOUT_CHILD_PROCESS],
    ssr: { noExternal: true },
    build: {
      ssr: `src/cli/${name}.ts`,
      outDir: "dist/cli",
      emptyOutDir: false,
      minify: !process.env.UNMINIFIED,
      rolldownOptions: {
        output: {
          format: "cjs",
          dynamicImportInCjs: false,
          entryFileNames: "[name].cjs",
          chunkFileNames: "[name].cjs",
        },
      },
    },
  });
}
chmodSync("dist/cli/railroad.cjs", 0o755);
// Each run adds the functions that it calls to the saved bytecode.
for (const words of USUAL_RUNS) {
  execFileSync(process.execPath, ["dist/cli/railroad.cjs", ...words.split(" ")], {
    env: { ...process.env, RAILROAD_SAVE_BYTECODE: "1" },
  });
}
writeFileSync("dist/cli/LICENSES.txt", command.text());

const page = licenceCollector();
await build({
  ...QUIET,
  root: "src/page",
  plugins: [viteSingleFile(), page.plugin],
  worker: { plugins: () => [page.plugin], rolldownOptions: { output: { codeSplitting: false } } },
  build: { outDir: "../../dist/page", emptyOutDir: true, modulePreload: false },
});
appendFileSync("dist/page/index.html", `<!--\n${page.text().replaceAll("--", "- -")}-->\n`);
