import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { EXAMPLE, FOLDER, isInstalled, isMissing, railroad, scratch } from "./harness.js";

const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const COMMANDS = ["", "plan", "check", "sequence", "flowshop", "generate", "grade", "page"];

// Examples write files, so they run beside a copy of examples/.
cpSync("examples", scratch("examples"), { recursive: true });
const results = {};
function run(line) {
  results[line] ??= railroad(
    line
      .match(/"[^"]*"|\S+/g)
      .slice(1)
      .map((word) => word.replaceAll('"', "")),
    { cwd: FOLDER },
  );
  return results[line];
}

const lacksPython = (line) => line.endsWith(".py") && isMissing("python3", isInstalled("python3"));
const textOf = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const untimed = (text) => text.replace(/\d\.\d\d s/g, "0.00 s");

const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`\`{3}${language}\\n(.*?)\`{3}`, "gs"))].map(([, code]) => code);

describe.each(PAGES)("%s", (page) => {
  const text = textOf(page);

  for (const example of blocks(text, "console").flatMap((block) => block.split(/^\$ /m).slice(1))) {
    const [line, ...shown] = example.split("\n");
    test.skipIf(lacksPython(line))(line, () => {
      const { stdout, stderr = "" } = line.startsWith("cat ") ? { stdout: textOf(line.slice(4)) } : run(line);
      expect(untimed(stderr + stdout)).toBe(untimed(shown.join("\n")));
    });
  }

  for (const code of blocks(text, "js")) {
    test(code.split("\n")[0], () => {
      const { stdout } = spawnSync(process.execPath, ["--input-type=module"], { input: code, env: { NO_COLOR: "1" } });
      expect(String(stdout)).toBe(`${code.match(/(?<=\/\/ ).*/g).join("\n")}\n`);
    });
  }

  test("has no example that is passed over", () => {
    expect(blocks(text, "(?:console|js)").length).toBe(text.split(/`{3}(?:console|js)\b/).length - 1);
  });

  test("links to nothing that is missing", () => {
    const isBroken = ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const heading = new RegExp(`^#+ ${anchor?.replaceAll("-", " ")}$`, "im");
      return !existsSync(target) || (anchor && !heading.test(textOf(target).replaceAll("'", "")));
    };
    expect([...text.matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)].filter(isBroken)).toEqual([]);
  });
});

test.each(COMMANDS)("the examples in railroad %s --help run", (command) => {
  const examples = railroad([command, "--help"].filter(Boolean)).stdout.split(/Examples?:\n/)[1];
  for (const line of examples.trim().split(/\n */)) {
    if (lacksPython(line)) continue;
    // The examples of check and grade show work that is found wanting.
    expect([line, run(line).status]).toEqual([line, /check|grade/.test(command) ? 1 : 0]);
  }
});

test("the README's picture is what the command draws", () => {
  expect(textOf("docs/ride.svg")).toBe(railroad(["plan", EXAMPLE, "--format", "svg"]).stdout);
});

test("the README installs this version", () => {
  const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(readFileSync("README.md", "utf8")).toContain(`${name}-${version}.tgz`);
});
