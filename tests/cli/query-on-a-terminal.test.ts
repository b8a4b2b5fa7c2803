import { readFileSync, writeFileSync } from "node:fs";
import { execa } from "execa";
import { describe, expect, test, vi } from "vitest";
import { onTerminal } from "../../benchmark/terminal.ts";
import { packagePath } from "../../runner/core/package-root.ts";
import { fakeAdapter, isRunning, workspace } from "../support/commands.ts";

const QUERY = [
  "query",
  "$.a",
  "doc.json",
  "--only",
  "fake",
  "--implementations",
  "adapters",
  "--no-rewrites",
];

/** Runs `query` on a terminal. Whatever waits for the gate's file goes on once the test has seen `awaited`. */
async function watching(adaptersWith, awaited) {
  const gate = workspace().path("open");
  const wait = `while (!fs.existsSync(${JSON.stringify(gate)}));`;
  const space = workspace({ "doc.json": '{"a":1}', ...adaptersWith(wait) });
  const [program, ...args] = onTerminal([
    ...[process.execPath, packagePath("dist/cli.js"), ...QUERY],
    ...["--timeout", "100", "--jobs", "2"],
  ]);
  const env = { JSONPATH_COMPARE_CACHE: space.path(".cache"), TERM: "xterm", NO_COLOR: "1" };
  const child = execa(program, args, { cwd: space.folder, env, reject: false });
  let shown = "";
  child.stdout.on("data", (chunk) => (shown += chunk));
  await vi
    .waitFor(() => expect(shown).toContain(awaited), { timeout: 60_000 })
    .finally(() => writeFileSync(gate, ""));
  const { exitCode } = await child;
  return { space, shown, exitCode };
}

/** What is left on the screen of a terminal that knows the few codes that we send. */
function screenAfter(output) {
  const rows = [""];
  let row = 0;
  for (const [piece] of output.matchAll(/\x1b\[[?\d]*\w|[^]/g)) {
    if (piece === "\n") rows[++row] ??= "";
    else if (piece === "\x1b[A") row--;
    else if (piece === "\x1b[2K") rows[row] = "";
    else if (!/^[\r\x1b]/.test(piece)) rows[row] += piece;
  }
  return rows.join("\n").trimEnd();
}

describe("on a terminal", () => {
  test("an answer is shown while another library still works, and only the results are left at the end", async () => {
    const { space, shown, exitCode } = await watching(
      (wait) => ({
        ...fakeAdapter("fake-a", wait),
        ...fakeAdapter("fake-b", 'return { kind: "values", values: [2] };'),
        ...fakeAdapter("fake-c", 'return { kind: "syntax-error", message: "no" };'),
        ...fakeAdapter("fake-d", 'return { kind: "values", values: [2] };'),
      }),
      "[2] · 2: fake-d, fake-b",
    );
    expect(shown).toContain("syntax error · 1: fake-c");
    const piped = await space.run(QUERY);
    expect([exitCode, screenAfter(shown)]).toEqual([0, piped.stdout]);
    expect(piped.stderr).toBe("");
  });

  test("a library that needs no build answers while another is built", async () => {
    const { shown } = await watching(
      (wait) => ({
        ...fakeAdapter("fake-a", "", { setup: [[process.execPath, "-e", wait]] }),
        ...fakeAdapter("fake-b"),
      }),
      "[1] · 1: fake-b",
    );
    expect(screenAfter(shown)).toMatch(/RFC: pass.*\n {2}fake-a 1.0.0\n {2}fake-b 1.0.0$/);
  });

  test("answers that differ past the part that is shown do not share a line, and their text stays text", async () => {
    const giving = (last) => `return { kind: "values", values: ["\\x9b2J", ..."x".repeat(200), ${last}] };`;
    const { shown } = await watching(
      () => ({ ...fakeAdapter("fake-a", giving(1)), ...fakeAdapter("fake-b", giving(2)) }),
      "1: fake-b",
    );
    expect(shown).not.toContain("· 2:");
    expect(shown).not.toContain("\x9b");
  });

  test("a line that is too long for the screen shows that it was cut", async () => {
    const { shown } = await watching(() => fakeAdapter(`fake-${"long".repeat(30)}`), "RFC: pass");
    expect(/\[1\] · 1: fake-[a-z]+…/.exec(shown)[0].length).toBeLessThan(80);
  });

  test("a warning of an unconfined library comes before that library runs", async () => {
    const { shown } = await watching(
      () => ({ ...fakeAdapter("fake-a", "", { evaluatesCode: true }), ...fakeAdapter("fake-b") }),
      "fake-a 1.0.0",
    );
    expect(shown).toMatch(/1: fake-b[^]*Warning: fake-a can run a selector as code[^]*2: fake-a/);
    expect(shown.split("Warning:")[0]).not.toContain("fake-a");
  });
});

test("the search for a rewrite goes on in the process that answered, and leaves none running", async () => {
  const log = workspace().path("pids");
  const prelude = `fs.appendFileSync(${JSON.stringify(log)}, process.pid + "\\n");`;
  const lacksNegativeIndex = `
    const { JSONPath } = await import(${JSON.stringify(packagePath("node_modules/jsonpath-plus/dist/index-node-esm.js"))});
    try { return { kind: "values", values: JSONPath({ path: selector, json: JSON.parse(document) }) ?? [] }; }
    catch { return { kind: "error" }; }`;
  const space = workspace({
    "doc.json": '{"tags":["a","b"]}',
    ...fakeAdapter("fake-a", lacksNegativeIndex, {}, prelude),
  });
  const { stdout } = await space.run(
    "query $.tags[-1] doc.json --only fake --implementations adapters --jobs 1",
  );
  expect(stdout).toMatch(/Rewrite \$\.tags\[-1:\] .*\n {2}fake-a +agreed/);
  const pids = readFileSync(log, "utf8").trim().split("\n").map(Number);
  expect(pids).toHaveLength(1);
  await vi.waitFor(() => expect(isRunning(pids[0])).toBe(false), { timeout: 10_000 });
});
