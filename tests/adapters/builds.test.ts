import { existsSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fakeAdapter, isRunning, workspace } from "../support/commands.ts";

const QUERY = "query $.a --implementations adapters --only fake --json";
const LIST = "list --implementations adapters --only fake --json";

// Its set-up copies source.txt to built.txt, and notes each run in the workspace.
function built(extra = "", manifest = {}) {
  const script = `const fs = require("fs"); fs.appendFileSync(process.env.NOTES, process.pid + "\\n"); ${extra};
    fs.copyFileSync("source.txt", "built.txt")`;
  const body = 'return { kind: "values", values: [fs.readFileSync("built.txt", "utf8")] }';
  const space = workspace({
    ...fakeAdapter("fake-a", body, { setup: [[process.execPath, "-e", script]], ...manifest }),
    ...fakeAdapter("fake-b"),
    "adapters/fake-a/source.txt": "one",
    "library/code.txt": "first",
    notes: "",
  });
  const run = (line, env = {}) =>
    space.run(line, { input: "{}", env: { NOTES: space.path("notes"), ...env } });
  const results = async (env = {}) => JSON.parse((await run(QUERY, env)).stdout);
  return {
    ...space,
    run,
    results,
    answer: async () => (await results()).queries[0].results["fake-a"].values[0],
    builds: () => space.read("notes").split("\n").filter(Boolean).map(Number),
    state: async () => JSON.parse((await run(LIST)).stdout)[0].state,
  };
}

test("a build is made once, outside the adapter's folder, and again when an input changes", async () => {
  const space = built("", { include: { library: "../../library" } });
  expect(await space.state()).toBe("needs-build");
  expect([await space.answer(), await space.answer(), await space.state()]).toEqual(["one", "one", "ready"]);
  expect(space.builds()).toHaveLength(1);
  expect(existsSync(space.path("adapters/fake-a/built.txt"))).toBe(false);

  writeFileSync(space.path("adapters/fake-a/source.txt"), "two");
  expect(await space.answer()).toBe("two");
  writeFileSync(space.path("library/code.txt"), "second");
  await space.answer();
  expect(space.builds()).toHaveLength(3);
});

test("a failed build skips that adapter alone, names its log, and is tried again", async () => {
  const space = built('if (process.env.BREAK) { console.log("compiler says no"); process.exit(4); }', {
    requires: [{ tool: process.execPath, hint: "Install a compiler." }],
  });
  const { stdout, stderr, exitCode } = await space.run(QUERY, { BREAK: "1" });
  const { skipped, implementations } = JSON.parse(stdout);
  expect([exitCode, implementations.map(({ id }) => id)]).toEqual([0, ["fake-b"]]);
  expect(skipped[0].reason).toContain("exited with code 4");
  expect(stdout).not.toContain(space.folder);
  expect(stderr).toContain("\n  compiler says no");
  expect(stdout + stderr).not.toContain("Install a compiler");
  expect(space.read(/Log: .*?(\.cache.*)/.exec(stderr)[1])).toContain("compiler says no");
  expect(await space.state()).toBe("build-failed");
  expect((await space.run(`${QUERY} --strict`, { BREAK: "1" })).exitCode).toBe(1);
  expect(await space.answer()).toBe("one");
});

test("a missing tool skips with its hint", async () => {
  const space = built("", { requires: [{ tool: "no-such-compiler", hint: "Get it from your shop." }] });
  const skip = { id: "fake-a", reason: "no-such-compiler is not installed", hint: "Get it from your shop." };
  expect((await space.results()).skipped).toEqual([skip]);
  expect(JSON.parse((await space.run(LIST)).stdout)[0]).toMatchObject({ ...skip, state: "unavailable" });
});

test("concurrent runs share one build", async () => {
  const space = built("Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700)");
  expect(await Promise.all([space.answer(), space.answer(), space.answer()])).toEqual(["one", "one", "one"]);
  expect(space.builds()).toHaveLength(1);
});

test("an interrupted build is stopped and never used", async () => {
  const space = built('if (process.env.STALL) { fs.writeFileSync("built.txt", "half"); for (;;); }');
  const running = space.run(QUERY, { STALL: "1" });
  await expect.poll(() => space.builds().length, { timeout: 60_000 }).toBe(1);
  running.kill("SIGINT");
  await running;
  await expect.poll(() => isRunning(space.builds()[0]), { timeout: 10_000 }).toBe(false);
  expect(await space.answer()).toBe("one");
});

test("ID@VERSION builds that version, which has no vote", async () => {
  const write = 'require("fs").writeFileSync("built.txt", process.argv[1])';
  const space = built("", {
    package: "lib",
    setupVersion: [[process.execPath, "-e", write, "{package}={version}"]],
  });
  const results = JSON.parse((await space.run(QUERY.replace("only fake", "only fake-a@2.0.1"))).stdout);
  expect(results.implementations).toMatchObject([{ id: "fake-a@2.0.1", votes: false }]);
  expect(results.queries[0].results["fake-a@2.0.1"].values).toEqual(["lib=2.0.1"]);
  const refused = await space.run(QUERY.replace("only fake", "only fake-a@file:../x"));
  expect([refused.exitCode, refused.stderr]).toEqual([2, expect.stringContaining("is not a version")]);
});

test("a bad manifest is refused with its place", async () => {
  const space = workspace({
    "adapters/fake-a/adapter.json": '{"name":"a",\n"language":"fake",\n"command":"node x"}',
  });
  const { exitCode, stderr } = await space.run(LIST);
  expect([exitCode, stderr]).toEqual([
    2,
    expect.stringMatching(/adapter\.json:3:11: "command" must be a list/),
  ]);
});

test("a build finds a folder that a path variable names from the working directory", async () => {
  const setup = [[process.execPath, "-e", "require(process.env.FAKE_LIB + '/module.js')"]];
  const { run } = workspace({
    ...fakeAdapter("fake-a", "", { setup, pathVariables: ["FAKE_LIB"] }),
    "lib/module.js": "",
  });
  const { exitCode, stderr } = await run("query $.a {} --implementations adapters --only fake --strict", {
    env: { FAKE_LIB: "lib" },
  });
  expect(exitCode, stderr).toBe(0);
});
