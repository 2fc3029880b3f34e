// The page from disk in WebKit, which Safari is built on, through its WebDriver.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { FOLDER, isMissing, railroad, read, scratch } from "../harness.js";

const isFound = spawnSync("sh", ["-c", "command -v WebKitWebDriver && command -v xvfb-run"]).status === 0;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

describe.skipIf(isMissing("WebKitWebDriver", isFound))("in WebKit", () => {
  let [driver, address] = [];
  async function call(path, body, method = "POST") {
    const { value } = await (await fetch(address + path, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  const run = (script, ...args) => call("/execute/sync", { script, args });
  const find = async (value) => Object.values(await call("/element", { using: "css selector", value }))[0];
  const click = async (selector) => call(`/element/${await find(selector)}/click`, {});
  const type = async (selector, text) => call(`/element/${await find(selector)}/value`, { text });
  const soon = (look) => expect.poll(look, { timeout: 60_000 });
  const textOf = (selector) => run("return document.querySelector(arguments[0])?.textContent", selector);
  const names = () =>
    run("return [...document.querySelectorAll('#table .job td:nth-child(2)')].map((cell) => cell.textContent)");

  beforeAll(async () => {
    const port = await freePort();
    const env = { ...process.env, HOME: FOLDER };
    driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore", env });
    address = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => call("/status", undefined, "GET"), 60_000);
    address += `/session/${(await call("/session", { capabilities: {} })).sessionId}`;
  });
  afterAll(async () => {
    await call("", undefined, "DELETE").catch(() => {});
    process.kill(-driver.pid);
  });

  test("a workbook is opened, a job is marked and another added, and the plan is reloaded and downloaded", async () => {
    railroad(["page", "-o", scratch("railroad.html")]);
    await call("/url", { url: pathToFileURL(scratch("railroad.html")).href });
    await soon(() => textOf("#headline")).toBe("Total track: 3 m");
    await type("#file", resolve("test/samples/saved/a873d88-oven.xlsx"));
    await soon(names).toEqual(["Hubs", "Jaws", "Bushings", "Gears", "Axles", "Dies", "Flanges"]);
    await click('[aria-label="Done up to here: Jaws"]');
    await soon(() => textOf("#next-job")).toContain("Bushings, from Tue 3 Mar 15:13");

    await click("#add");
    await soon(() => textOf("#job-fields")).toContain("Customer");
    for (const [column, text] of Object.entries({ 0: "R-17", 2: "500", 3: "30", 4: "ASAP" }))
      await type(`#cell-${column}`, text);
    await click("#job [type=submit]");
    const planned = ["R-17", "Bushings", "Gears", "Axles", "Dies", "Flanges"];
    await soon(names).toEqual(planned);
    await soon(() => textOf("#offer-text")).not.toBe("");

    // The driver cannot answer the warning about unsaved work, nor say where a download went.
    await run(`const create = URL.createObjectURL;
      URL.createObjectURL = (blob) => {
        blob.arrayBuffer().then((bytes) => { window.saved = [...new Uint8Array(bytes)]; });
        return create(blob);
      };`);
    await click('[aria-label="Download XLSX"]');
    await soon(() => run("return window.saved?.length ?? 0")).toBeGreaterThan(0);
    const saved = Buffer.from(await run("return window.saved"));
    expect((await read(saved, "changeover", { columns: ["3"] })).names).toEqual(planned);
    await call("/refresh", {});
    await soon(names).toEqual(planned);
    expect(await textOf("#failure")).toBe("");
  });
});
