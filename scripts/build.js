// Builds dist/: the library as modules, the command as bundles, and the page as one file.

import { execSync } from "node:child_process";
import { appendFileSync, chmodSync, rmSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { compileEngine } from "./compile-engine.js";
import { licenceCollector } from "./licences.js";

/** The oldest that the code allows. index.html tells any older one so. */
const BROWSERS = ["chrome111", "firefox121", "safari16.4"];
const QUIET = { configFile: false, logLevel: "warn" };

rmSync("dist", { recursive: true, force: true });
execSync("tsc -p tsconfig.library.json", { stdio: "inherit" });

// CommonJS starts sooner than a module does, and one file sooner than many.
const command = licenceCollector("node_modules/assemblyscript");
for (const name of ["railroad", "program"]) {
  await build({
    ...QUIET,
    plugins: [command.plugin],
    ssr: { noExternal: true },
    build: {
      ssr: `src/cli/${name}.ts`,
      outDir: "dist/cli",
      emptyOutDir: false,
      minify: !process.env.UNMINIFIED,
      rolldownOptions: {
        output: {
          format: "cjs",
          charset: "ascii", // One byte a character is quicker to read and to compile.
          dynamicImportInCjs: false,
          entryFileNames: "[name].cjs",
          chunkFileNames: "[name].cjs",
        },
      },
    },
  });
}
await compileEngine("dist/cli/engine.wasm");
chmodSync("dist/cli/railroad.cjs", 0o755);
writeFileSync("dist/cli/LICENSES.txt", command.text());

const page = licenceCollector();
await build({
  ...QUIET,
  root: "src/page",
  plugins: [viteSingleFile(), page.plugin],
  worker: { plugins: () => [page.plugin], rolldownOptions: { output: { codeSplitting: false } } },
  build: { outDir: "../../dist/page", emptyOutDir: true, modulePreload: false, target: BROWSERS },
});
appendFileSync("dist/page/index.html", `<!--\n${page.text().replaceAll("--", "- -")}-->\n`);
