// Builds dist/: the library and commands as modules, the fast path as one bundle, and the page.

import { execSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

rmSync("dist", { recursive: true, force: true });
execSync("tsc", { stdio: "inherit" });

// CommonJS starts sooner than a module does.
await build({
  configFile: false,
  logLevel: "warn",
  build: {
    ssr: "src/cli/railroad.ts",
    outDir: "dist/cli",
    emptyOutDir: false,
    rolldownOptions: {
      external: ["./program.js"],
      makeAbsoluteExternalsRelative: false,
      output: { format: "cjs", entryFileNames: "railroad.cjs" },
    },
  },
});
rmSync("dist/cli/railroad.js");
rmSync("dist/cli/railroad.d.ts");
chmodSync("dist/cli/railroad.cjs", 0o755);

await build({
  configFile: false,
  logLevel: "warn",
  root: "src/page",
  plugins: [viteSingleFile()],
  worker: { rolldownOptions: { output: { codeSplitting: false } } },
  build: { outDir: "../../dist/page", emptyOutDir: true, modulePreload: false },
});
