import {
  appendFileSync,
  chmodSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { trimKept } from "../../runner/adapters/reuse/kept-files.ts";
import { readStored, writeStored } from "../../runner/adapters/reuse/store.ts";
import { fakeAdapter, queryFile, workspace } from "../support/commands.ts";
import { canConfine } from "../support/sandbox.ts";

const BUILT = { setup: [[process.execPath, "-e", ""]] };
const ANSWERS = `
  if (selector === "$.loop") for (;;);
  if (selector === "$.wait") hang();
  if (selector === "$.exit") process.exit(3);
  if (selector === "$.error") return { kind: "syntax-error", message: "no" };
  if (selector === "$.vary.*") return { kind: "values", values: count % 2 ? [1, 2] : [2, 1] };
  if (selector === "$.big") return '{"id":' + id + ',"kind":"values","values":[1.0,123456789012345678901234567890,"\\\\ud800"]}';`;

/** An adapter that notes each selector it is asked. `run` gives those of ours, which the probes are not. */
function noting(selectors, manifest = BUILT) {
  const space = workspace({ "q.json": queryFile(selectors, '{"a":1,"b":2}'), asked: "", version: "1.0.0" });
  const body = `fs.appendFileSync(${JSON.stringify(space.path("asked"))}, selector + "\\n"); ${ANSWERS}`;
  const files = fakeAdapter("fake-a", body, manifest);
  const version = `' + fs.readFileSync(${JSON.stringify(space.path("version"))}) + '`;
  const adapters = workspace({
    ...files,
    "adapters/fake-a/adapter.mjs": files["adapters/fake-a/adapter.mjs"].replace("1.0.0", version),
  });
  const run = async (flags = "", options = {}) => {
    writeFileSync(space.path("asked"), "");
    const line = `run --only fake --queries q.json --json ${flags}`.trim().split(" ");
    const { stdout, stderr, exitCode } = await space.run(
      [...line, "--implementations", adapters.path("adapters")],
      options,
    );
    expect(exitCode, stderr).toBe(0);
    const asked = space.read("asked").split("\n");
    return {
      stdout,
      stderr,
      asked: [...new Set(asked.filter((line) => /^\$\.[a-z]{3,}(?:\.\*)?$/.test(line)))],
    };
  };
  const stored = () =>
    readdirSync(space.path(".cache/outcomes"))
      .filter((name) => !name.endsWith(".stage"))
      .map((name) => space.path(`.cache/outcomes/${name}`));
  return { ...space, run, adapter: (name) => adapters.path(`adapters/fake-a/${name}`), stored };
}

test("a reused run asks nothing, and has the bytes of a fresh one", async () => {
  const selectors = ["$.one", "$.vary.*", "$.error", "$.big", "$.exit", "$.loop"];
  const { run, read } = noting(selectors);
  const site = () => ["index.html", "results.json", "matrix.html"].map((name) => read(`site/${name}`));
  const first = await run();
  const firstSite = site();
  expect(first.stderr).not.toContain("Reused");
  expect(JSON.parse(first.stdout).queries[1].results["fake-a"].unordered).toBe("members");

  const second = await run();
  expect(read("asked")).toBe("");
  expect(second.stderr).toContain("Reused 6 of 6 outcomes");
  expect([second.stdout, ...site()]).toEqual([first.stdout, ...firstSite]);

  const fresh = await run("--fresh");
  // The query that hung is asked in a process of its own, beside the others.
  expect(fresh.asked.toSorted()).toEqual(selectors.toSorted());
  expect(fresh.stdout).toBe(first.stdout);
});

describe("a query is asked again after a change to", () => {
  test("its selector or its document, and the others are not", async () => {
    const { run, path } = noting(["$.one", "$.two", "$.three"]);
    await run();
    const edited = queryFile(["$.one", "$.other", "$.three"], '{"a":1,"b":2}').replace(/2\}\}\n/, "2.0}}\n");
    writeFileSync(path("q.json"), edited);
    const { asked, stderr } = await run();
    expect(asked).toEqual(["$.other", "$.three"]);
    expect(stderr).toContain("Reused 1 of 3");
  });

  test.each([
    ["the time limit", "--timeout 9"],
    ["the memory limit", "--memory 900"],
    ["the size of a reply", "--reply-limit 9"],
  ])("%s", async (_name, flags) => {
    const { run } = noting(["$.one"]);
    await run();
    expect((await run(flags)).asked).toEqual(["$.one"]);
    expect((await run()).asked).toEqual([]);
  });

  test.each([
    ["the adapter's source", ({ adapter }) => appendFileSync(adapter("adapter.mjs"), "\n")],
    [
      "its manifest",
      ({ adapter }) =>
        writeFileSync(
          adapter("adapter.json"),
          readFileSync(adapter("adapter.json"), "utf8").replace("{", '{"env":{"A":"1"},'),
        ),
    ],
    ["a library outside the build", ({ path }) => writeFileSync(path("version"), "1.0.1")],
  ])("%s", async (_name, change) => {
    const space = noting(["$.one"]);
    await space.run();
    change(space);
    expect((await space.run()).asked).toEqual(["$.one"]);
    expect((await space.run()).asked).toEqual([]);
  });

  test("its runtime", async () => {
    const script = `#!/bin/sh\nexec "${process.execPath}" "$@"\n`;
    const runtime = workspace({ runtime: script }).path("runtime");
    chmodSync(runtime, 0o755);
    const { run } = noting(["$.one"], { ...BUILT, command: [runtime, "adapter.mjs"] });
    await run();
    expect((await run()).asked).toEqual([]);
    appendFileSync(runtime, "\n");
    expect((await run()).asked).toEqual(["$.one"]);
  });

  test.runIf(canConfine())("its confinement", async () => {
    const space = workspace({ ...fakeAdapter("fake-a", "", BUILT), "q.json": queryFile(["$.a"]) });
    const run = (flag) => space.run(`run --implementations adapters --only fake --queries q.json ${flag}`);
    await run("--no-sandbox");
    const confined = await run("--sandbox");
    expect(confined.exitCode).toBe(0);
    expect(confined.stderr).not.toContain("Reused");
    expect((await run("--sandbox")).stderr).toContain("Reused 1 of 1");
  });

  test("its mode", async () => {
    const space = noting(["$.one"], { ...BUILT, modes: { strict: { options: ["strict"] } } });
    const source = readFileSync(space.adapter("adapter.mjs"), "utf8");
    const mode = `"protocol":1,"mode":"' + process.env.JSONPATH_COMPARE_MODE + '"`;
    writeFileSync(space.adapter("adapter.mjs"), source.replace('"protocol":1', mode));
    await space.run("--no-modes");
    const { asked, stderr } = await space.run();
    expect(asked).toEqual(["$.one"]);
    expect(stderr).toContain("Reused 1 of 2");
  });
});

describe("an adapter of an npm package that runs in place", () => {
  function installed(skip) {
    const space = workspace({
      "adapters/fake-a/adapter.json":
        '{"name":"a","language":"fake","kit":"javascript","setup":[],"package":"lib","sandbox":true}',
      "adapters/fake-a/adapter.mjs": 'import n from "lib"; export const query = () => [n + 0];',
      "node_modules/lib/package.json": '{"version":"1.0.0","dependencies":{"inner":"1"}}',
      "node_modules/lib/index.js": 'module.exports = require("inner") + 0;',
      "node_modules/inner/package.json": "{}",
      "node_modules/inner/index.js": "module.exports = 1 + 0;",
      "q.json": queryFile(["$.a"]),
    });
    const run = async (flag = "--sandbox") => {
      const { stdout, stderr } = await space.run(
        `run --implementations adapters --only fake --queries q.json --json ${flag}`,
      );
      if (stderr.includes("cannot be confined") && !canConfine()) skip(stderr);
      return [JSON.parse(stdout).queries[0].results["fake-a"].values, stderr.includes("Reused")];
    };
    return { ...space, run };
  }

  test.for(["adapters/fake-a/adapter.mjs", "node_modules/lib/index.js", "node_modules/inner/index.js"])(
    "is reused until %s changes, even with its size and date kept",
    async (file, { skip }) => {
      const { run, path, read } = installed(skip);
      utimesSync(path(file), 1, 1);
      expect([await run(), await run()]).toEqual([
        [[1], false],
        [[1], true],
      ]);
      writeFileSync(path(file), read(file).replace("+ 0", "+ 1"));
      utimesSync(path(file), 1, 1);
      expect(await run()).toEqual([[2], false]);
    },
  );

  test("is not reused unconfined, as it could then load any file", async ({ skip }) => {
    const { run } = installed(skip);
    await run("--no-sandbox");
    expect(await run("--no-sandbox")).toEqual([[1], false]);
  });
});

describe("never reused", () => {
  test("an adapter that runs in place", async () => {
    const { run } = noting(["$.one"], {});
    await run();
    expect((await run()).asked).toEqual(["$.one"]);
  });

  test("an adapter that loads code from a folder of the user's", async () => {
    const { run, folder } = noting(["$.one"], { ...BUILT, pathVariables: ["FAKE_LIB"] });
    await run("", { env: { FAKE_LIB: folder } });
    expect((await run("", { env: { FAKE_LIB: folder } })).asked).toEqual(["$.one"]);
  });

  test("an adapter with a read path, from the time that the path exists", async () => {
    const { path } = workspace();
    const { run } = noting(["$.one"], { ...BUILT, readPaths: [path("gems")] });
    await run();
    expect((await run()).asked).toEqual([]);
    writeFileSync(path("gems"), "");
    expect((await run()).asked).toEqual(["$.one"]);
    expect((await run()).asked).toEqual(["$.one"]);
  });

  test("a timeout by the clock, which a busy machine can cause", async () => {
    const { run } = noting(["$.one", "$.wait"]);
    await run("--timeout 0.5");
    expect((await run("--timeout 0.5")).asked).toEqual(["$.wait"]);
  });

  test.each([
    ["cut short", (text) => text.slice(0, -20)],
    ["altered", (text) => text.replace('["1"]', '["7"]')],
    ["empty", () => ""],
  ])("a file that is %s", async (_name, damage) => {
    const { run, stored } = noting(["$.one"]);
    const first = await run();
    for (const file of stored()) writeFileSync(file, damage(readFileSync(file, "utf8")));
    const second = await run();
    expect([second.asked, second.stdout]).toEqual([["$.one"], first.stdout]);
  });
});

test("runs at the same time give one result, and leave files that the next can use", async () => {
  const { run, stored } = noting(["$.one", "$.big"]);
  const runs = await Promise.all(["a", "b", "c"].map((out) => run(`--out ${out}`)));
  expect(new Set(runs.map(({ stdout }) => stdout)).size).toBe(1);
  expect((await run()).stderr).toContain("Reused 2 of 2");
  // One has the answers to the queries, and the other those to the follow-up queries.
  expect(stored()).toHaveLength(2);
});

describe("the store's size", () => {
  afterEach(() => void vi.unstubAllEnvs());
  const handshake = { protocol: 1, version: "1" };
  const entry = (characters) => ({
    ms: 1,
    answers: [{ kind: "values", values: [`"${"x".repeat(characters)}"`] }],
  });

  test("a file leaves out what does not fit", () => {
    vi.stubEnv("JSONPATH_COMPARE_CACHE", workspace().folder);
    const entries = new Map(Object.entries({ small: entry(10), large: entry(5000), last: entry(10) }));
    writeStored("key", { handshake, entries }, 1000);
    expect([...readStored("key").entries.keys()]).toEqual(["small", "last"]);
  });

  test("the files used longest ago go first", () => {
    const { folder, path } = workspace();
    vi.stubEnv("JSONPATH_COMPARE_CACHE", folder);
    for (const [age, key] of ["a", "b", "c"].entries()) {
      writeStored(key, { handshake, entries: new Map([["q", entry(100)]]) });
      utimesSync(path(`outcomes/${key}.jsonl`), 100 - age, 100 - age);
    }
    readStored("c");
    trimKept(2 * statSync(path("outcomes/a.jsonl")).size);
    expect(readdirSync(path("outcomes"))).toEqual(["a.jsonl", "c.jsonl"]);
  });
});
