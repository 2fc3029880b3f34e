// The licences of the libraries in a bundle, which must travel with it.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @type {(folder: string) => string} */
function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

/** @type {(...alsoHeld: string[]) => { plugin: import("vite").Plugin, text: () => string }} */
export function licenceCollector(...alsoHeld) {
  const folders = new Set([".", ...alsoHeld]);
  return {
    plugin: {
      name: "collect-licences",
      generateBundle(_, bundle) {
        for (const id of Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds)) {
          const folder = /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];
          if (folder) folders.add(folder);
        }
      },
    },
    text: () =>
      [...folders]
        .sort()
        .map(licenceOf)
        .join(`\n${"=".repeat(80)}\n\n`),
  };
}
