import { renameSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { fakeAdapter, workspace } from "../support/commands.ts";

const queries = (selector) =>
  JSON.stringify({ queries: [{ id: "q", selector, documentFile: "data/d.json" }] });
const adapter = (mark) =>
  fakeAdapter("fake-a", `return { kind: "values", values: [selector + document.trim() + "${mark}"] }`);

test("--watch runs again after each kind of edit, and outlives a broken file", async () => {
  const { run, path, read } = workspace({ ...adapter("A"), "q.json": queries("$.a"), "data/d.json": "1" });
  const watching = run("run --watch --implementations adapters --only fake --queries q.json");
  onTestFinished(() => void watching.kill());
  let log = "";
  watching.stderr.on("data", (chunk) => (log += chunk));
  const after = async (edit) => {
    log = "";
    edit();
    await expect.poll(() => log, { timeout: 60_000 }).toMatch(/Ctrl-C stops\.\n$/);
    return JSON.parse(read("site/results.json")).queries[0].results["fake-a"].values[0];
  };
  // As editors save: a new file takes the old one's place.
  const save = (name, text) => () => {
    writeFileSync(path("saving"), text);
    renameSync(path("saving"), path(name));
  };

  expect(await after(() => {})).toBe("$.a1A");
  expect(await after(save("q.json", queries("$.b")))).toBe("$.b1A");
  expect(await after(save("data/d.json", "2"))).toBe("$.b2A");
  const source = "adapters/fake-a/adapter.mjs";
  expect(await after(save(source, adapter("B")[source]))).toBe("$.b2B");
  expect(await after(save("q.json", "{"))).toBe("$.b2B");
  expect(log).toContain("error: q.json:1:2");
  expect(await after(save("q.json", queries("$.c")))).toBe("$.c2B");
});
