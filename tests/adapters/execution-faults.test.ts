import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { outcomeLabel } from "../../reports/text/outcome.ts";
import { runComparison } from "../../runner/index.ts";
import { fakeAdapter, isRunning, queryFile, workspace } from "../support/commands.ts";

async function run(files, selectors, options = {}) {
  const space = workspace(files);
  const queries = selectors.map((selector, index) => ({ id: `q${index}`, selector, document: '{"a":1}' }));
  const results = await runComparison({
    queries,
    implementations: [space.path("adapters")],
    only: ["fake"],
    timeout: 20,
    ...options,
  });
  const cells = (id = "fake-a") => results.queries.map((query) => query.results[id]);
  return { ...space, results, cells, kinds: (id?) => cells(id).map(({ kind }) => kind) };
}

const AROUND = ["$.a", "$.a", "$.bad", "$.a", "$.a"];
const onBad = (code) => fakeAdapter("fake-a", `if (selector === "$.bad") { ${code} }`);

describe("a fault costs one cell", () => {
  test.each([
    ["a hang", "hang()", "timeout", "no answer in 0.4 s", { timeout: 0.4 }],
    ["a busy loop", "for (;;);", "timeout", "no answer", { timeout: 0.4 }],
    ["a busy loop, by default", "for (;;);", "timeout", "0.5 s of processor time", { timeout: undefined }],
    [
      "an exit",
      'console.error("fatal: boom at 0x7ffc1234abcd"); process.exit(3)',
      "crash",
      "code 3: fatal: boom at 0x…",
    ],
    ["a clean exit", "process.exit(0)", "crash", "code 0"],
    ["a signal", 'process.kill(process.pid, "SIGKILL")', "crash", "SIGKILL"],
    ["half a line", "await say('{\"id\":'); process.exit(1)", "crash", "code 1"],
    ["rubbish before the reply", 'await say("debug: hello\\n")', "bad-output", "debug: hello"],
    ["NaN", 'return `{"id":${id},"kind":"values","values":[NaN]}`', "bad-output", "NaN"],
    ["another id", 'return { id: id + 7, kind: "values", values: [] }', "bad-output", "another request"],
    ["an unknown kind", 'return { kind: "maybe" }', "bad-output", '"kind"'],
    ["values that are no list", 'return { kind: "values", values: 1 }', "bad-output", "must be a list"],
    ["bytes that are not UTF-8", "await say(Buffer.from([0xff, 10]))", "bad-output", "UTF-8"],
    ["a flood", 'for (;;) await say("x".repeat(1 << 16))', "bad-output", "size limit of 32 MB"],
    ["a flood of lines", 'for (;;) await say("y\\n".repeat(1 << 12))', "bad-output", '"y"'],
    [
      "a long reply",
      'return { kind: "values", values: ["x".repeat(2e6)] }',
      "bad-output",
      "1 MB",
      { replyLimit: 1 },
    ],
    [
      "a very deep reply",
      'return `{"id":${id},"kind":"values","values":[${"[".repeat(1e5)}${"]".repeat(1e5)}]}`',
      "bad-output",
      "nested deeper",
    ],
    [
      "memory",
      "globalThis.held = Buffer.alloc(4e8, 1); hang()",
      "crash",
      "memory limit of 200 MB",
      { memory: 200 },
    ],
    [
      "memory in a child that left the process group",
      `spawn(process.execPath, ["-e", "held = Buffer.alloc(4e8, 1); setTimeout(() => {}, 6e4)"], { detached: true });
       hang()`,
      "crash",
      "memory limit of 200 MB",
      { memory: 200 },
    ],
  ])("%s", async (_name, code, kind, message, options = {}) => {
    const { kinds, cells } = await run(onBad(code), AROUND, options);
    expect(kinds()).toEqual(["values", "values", kind, "values", "values"]);
    expect(cells()[2].message).toContain(message);
    expect(cells()[2].rfc).toBe("fail");
  });
});

test.each([
  ["for (;;);", { timeout: undefined }, "processor-time", "timeout (processor time)"],
  ["hang()", { timeout: 0.4 }, "time", "timeout"],
  ["globalThis.held = Buffer.alloc(4e8, 1); hang()", { memory: 200 }, "memory", "crash (memory limit)"],
  [
    'return { kind: "values", values: ["x".repeat(2e6)] }',
    { replyLimit: 1 },
    "reply-size",
    "bad output (size limit)",
  ],
  ["process.exit(1)", {}, undefined, "crash"],
])("a cell names the limit that ended it: %s", async (code, options, limit, label) => {
  const [cell] = (await run(onBad(code), ["$.bad"], options)).cells();
  expect([cell.limit, outcomeLabel(cell)]).toEqual([limit, label]);
});

describe("an innocent query is not blamed", () => {
  test("after an earlier query did the damage", async () => {
    const body = 'if (globalThis.poisoned) process.exit(1); globalThis.poisoned = selector === "$.bad";';
    expect(new Set((await run(fakeAdapter("fake-a", body), AROUND)).kinds())).toEqual(new Set(["values"]));
  });

  test("when it is slow only once", async () => {
    const files = onBad('if (!fs.existsSync("seen")) { fs.writeFileSync("seen", ""); hang(); }');
    const { kinds, path } = await run(files, AROUND, { timeout: 0.4 });
    expect(existsSync(path("adapters/fake-a/seen"))).toBe(true);
    expect(kinds()[2]).toBe("values");
  });

  test("for a slow start, or for the queries before it in the pipe", async () => {
    const pause = (ms) => `await new Promise((resolve) => setTimeout(resolve, ${ms}));`;
    const files = fakeAdapter("fake-a", pause(150), {}, pause(1000));
    expect(new Set((await run(files, AROUND, { timeout: 0.5 })).kinds())).toEqual(new Set(["values"]));
  });

  test("for waiting, which by default has longer than a busy loop", async () => {
    const files = onBad("await new Promise((resolve) => setTimeout(resolve, 1300))");
    expect((await run(files, AROUND, { timeout: undefined })).kinds()[2]).toBe("values");
  });

  test.each([
    ["its first query", "true"],
    ["its first filter", 'selector.includes("?")'],
  ])("for start-up that a library leaves until %s", async (_name, when) => {
    const body = `if (${when} && !globalThis.loaded) {
      for (const start = process.cpuUsage(); process.cpuUsage(start).user < 8e5; ) for (let i = 0; i < 1e6; i++);
      globalThis.loaded = true;
    }`;
    const selectors = ["$.a", "$[?@.b]", "$.a", "$.a", "$.a"];
    const { kinds } = await run(fakeAdapter("fake-a", body), selectors, { timeout: undefined });
    expect(new Set(kinds())).toEqual(new Set(["values"]));
  });

  test("for noise on standard error", async () => {
    const { kinds } = await run(
      onBad('for (let i = 0; i < 200; i++) console.error("z".repeat(1e5))'),
      AROUND,
    );
    expect(kinds()[2]).toBe("values");
  });
});

describe("an adapter that cannot start is skipped", () => {
  test.each([
    ["it dies", fakeAdapter("fake-b", "", {}, 'throw new Error("no such module")'), "no such module"],
    ["it prints a banner", fakeAdapter("fake-b", "", {}, 'console.log("Welcome")'), "Welcome"],
    ["its protocol is newer", fakeAdapter("fake-b", "", {}, `console.log('{"protocol":2}')`), "protocol 2"],
    [
      "its program is missing",
      fakeAdapter("fake-b", "", { command: ["no-such-tool"] }),
      "no-such-tool is not installed",
    ],
    ["its file is missing", fakeAdapter("fake-b", "", { command: ["./absent"] }), "ENOENT"],
  ])("%s", async (_name, files, reason) => {
    const { results, kinds } = await run({ ...fakeAdapter("fake-a"), ...files }, ["$.a"]);
    expect(kinds()).toEqual(["values"]);
    expect(results.skipped).toMatchObject([{ id: "fake-b", reason: expect.stringContaining(reason) }]);
  });
});

describe("giving up", () => {
  test("a library that hangs on everything is given up on, and has no vote on the rest", async () => {
    const files = { ...fakeAdapter("fake-a", "hang()"), ...fakeAdapter("fake-b") };
    const { results, kinds } = await run(files, Array(50).fill("$.b"), { timeout: 0.2 });
    expect(kinds()).toEqual([...Array(3).fill("timeout"), ...Array(47).fill("not-run")]);
    expect(results.implementations[0].gaveUp).toContain("hung on 3 queries in a row");
    expect(results.queries[49].consensus.tally.selection.voters).toBe(1);
  });

  test("one that hangs on a run of queries is not", async () => {
    const { kinds } = await run(onBad("hang()"), [...Array(4).fill("$.bad"), "$.a"], { timeout: 0.3 });
    expect(kinds()).toEqual([...Array(4).fill("timeout"), "values"]);
  });
});

test("`isolate` gives each query its own process", async () => {
  const body = 'return { kind: "values", values: [count] }';
  const { cells } = await run(
    { ...fakeAdapter("fake-a", body, { isolate: true }), ...fakeAdapter("fake-b", body) },
    AROUND,
  );
  expect(cells().map(({ values }) => values[0])).toEqual(["0", "0", "0", "0", "0"]);
  expect(cells("fake-b").map(({ values }) => values[0])).toEqual(["0", "1", "2", "3", "4"]);
});

test("an idle core joins a slow library, and every answer keeps its place", async () => {
  const body = `await new Promise((resolve) => setTimeout(resolve, 15));
    return { kind: "values", values: [{ selector, pid: process.pid }] }`;
  const selectors = Array.from({ length: 300 }, (_, index) => `$[${index}]`);
  const { cells } = await run({ ...fakeAdapter("fake-a", body), ...fakeAdapter("fake-b") }, selectors, {
    jobs: 3,
  });
  const answers = cells().map(({ values }) => JSON.parse(values[0]));
  expect(answers.map(({ selector }) => selector)).toEqual(selectors);
  expect(new Set(answers.map(({ pid }) => pid)).size).toBeGreaterThan(1);
});

test("adapters get a minimal environment", async () => {
  const space = workspace(
    fakeAdapter("fake-a", 'return { kind: "values", values: [process.env] }', { env: { OWN: "1" } }),
  );
  const { stdout } = await space.run("query $ --implementations adapters --only fake --json", {
    input: "1",
    env: { SECRET_TOKEN: "x", NODE_OPTIONS: "--no-warnings" },
  });
  const names = Object.keys(JSON.parse(stdout).queries[0].results["fake-a"].values[0]);
  expect(names).toContain("OWN");
  expect(names.filter((name) => !/^(?:PATH|HOME|TMPDIR|JAVA_HOME|LANG|OWN|__CF\w+)$/.test(name))).toEqual([]);
});

test.each(["SIGINT", "SIGTERM"])("%s leaves no process, and the previous site whole", async (signal) => {
  const stubborn = `process.on("SIGINT", () => {}).on("SIGTERM", () => {});
    const child = spawn(process.execPath, ["-e", "setTimeout(() => {}, 6e4)"]);
    fs.writeFileSync("../../pids.tmp", JSON.stringify([process.pid, child.pid]));
    fs.renameSync("../../pids.tmp", "../../pids");
    hang();`;
  const space = workspace({
    ...onBad(stubborn),
    "good.json": queryFile(["$.a"]),
    "bad.json": queryFile(["$.bad"]),
  });
  const flags = "run --implementations adapters --only fake --timeout 100 --queries";
  await space.run(`${flags} good.json`);
  const before = [space.read("site/index.html"), space.read("site/results.json")];

  const running = space.run(`${flags} bad.json`);
  await expect.poll(() => existsSync(space.path("pids")), { timeout: 60_000 }).toBe(true);
  running.kill(signal);
  expect((await running).signal).toBe(signal);
  await expect.poll(() => JSON.parse(space.read("pids")).filter(isRunning), { timeout: 10_000 }).toEqual([]);
  expect([space.read("site/index.html"), space.read("site/results.json")]).toEqual(before);
});
