import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import Handlebars from "handlebars";
import * as v from "valibot";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Handshake, Reply } from "../../runner/core/formats/protocol.ts";
import { packagePath } from "../../runner/core/package-root.ts";

const kitFolder = packagePath("implementations/_kits/go");
const kit = JSON.parse(readFileSync(join(kitFolder, "kit.json"), "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "go-kit-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Builds the template for a local library, with the fixture's main.go or its own. */
async function build(name, { filledIn }) {
  const folder = join(scratch, name);
  cpSync(packagePath("tests/fixtures/go-kit"), folder, { recursive: true });
  cpSync(kitFolder, join(folder, "kit"), { recursive: true });
  for (const file of readdirSync(join(kitFolder, "template"))) {
    if (filledIn && file === "main.go.tmpl") continue;
    const source = readFileSync(join(kitFolder, "template", file), "utf8");
    const text = Handlebars.compile(source, { noEscape: true })(
      { package: "example.com/faulty", name: "faulty", local: true },
      { helpers: { json: (value) => JSON.stringify(value) } },
    );
    writeFileSync(join(folder, file.replace(/\.tmpl$/, "")), text);
  }
  const { setup, setupEnv } = JSON.parse(readFileSync(join(folder, "adapter.json"), "utf8"));
  const env = { ...kit.setupEnv, GOWORK: setupEnv.GOWORK.replace("{dir}", folder) };
  for (const [program, ...args] of setup) await execa(program, args, { cwd: folder, env });
  return folder;
}

const ask = (folder, ...requests) => askInMode("", folder, ...requests);

async function askInMode(mode, folder, ...requests) {
  const input = requests.map((request, id) => JSON.stringify({ id, document: "1", ...request })).join("\n");
  const env = { ...kit.env, GOMEMLIMIT: "32MiB", JSONPATH_COMPARE_MODE: mode };
  const ended = await execa(join(folder, "adapter"), { cwd: folder, input, env, reject: false });
  const [handshake, ...replies] = ended.stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  replies.forEach((reply, id) => expect(v.parse(Reply, reply).id).toBe(id));
  return { ...ended, handshake, replies: replies.map(({ id, ...reply }) => reply) };
}

describe.skipIf(spawnSync("go", ["version"]).status !== 0)("the Go kit (needs go)", () => {
  let scaffold, adapter;
  beforeAll(async () => {
    scaffold = await build("scaffold", { filledIn: false });
    adapter = await build("adapter", { filledIn: true });
  }, 120_000);

  test("the template builds, and answers with an error until it is filled in", async () => {
    const { handshake, replies } = await ask(scaffold, { selector: "$" });
    expect(v.parse(Handshake, handshake)).toEqual({
      protocol: 1,
      version: "local",
      runtime: expect.stringMatching(/^Go 1\.\d+/),
      features: ["bench"],
    });
    expect(replies).toMatchObject([{ kind: "error" }]);
  });

  test.each([
    ["nil", { kind: "values", returned: "list", values: [] }],
    ["print", { kind: "values", returned: "list", values: [1] }],
    ["one path", { kind: "values", returned: "list", values: [1], paths: [["a", 0]] }],
    ["two paths", { kind: "values", returned: "list", values: [1] }],
    ["absent", { kind: "not-found", returned: "exception", message: "no match" }],
    ["reject", { kind: "syntax-error", message: "rejected" }],
    ["fail", { kind: "runtime-error", message: "failed" }],
    ["unspeakable", { kind: "runtime-error", message: expect.stringContaining("cannot be shown") }],
    ["panic early", { kind: "error", message: "panic: early" }],
    ["panic late", { kind: "runtime-error", message: "panic: late" }],
    ["nan", { kind: "bad-output", message: expect.stringContaining("NaN") }],
  ])("answers %s, and then the next query", async (selector, outcome) => {
    const { replies } = await ask(adapter, { selector }, { selector: "$" });
    expect(replies).toEqual([outcome, { kind: "values", returned: "list", values: [1] }]);
  });

  test.each([
    ["not-run", { selector: "\ud800" }],
    ["not-run", { document: '"\udc00"' }],
    ["not-run", { document: String.raw`"\ud83d\ud83d\ude00"` }],
    ["not-run", { document: '{"a":[1e400]}' }],
    ["values", { document: String.raw`"\ud83d\ude00 \\ud83d"` }],
    ["values", { selector: "\ufffd \\ud800 😀" }],
  ])("gives %s for %j", async (kind, request) => {
    expect((await ask(adapter, { selector: "$", ...request })).replies).toMatchObject([{ kind }]);
  });

  test("a mode replaces some fields, and one that the adapter lacks is refused", async () => {
    const { handshake, replies } = await askInMode(
      "bare",
      adapter,
      { selector: "$" },
      { selector: "reject" },
    );
    expect([handshake.mode, replies[0].returned, replies[1].kind]).toEqual(["bare", "value", "syntax-error"]);
    expect((await askInMode("other", adapter)).stderr).toContain('Modes has no "other"');
  });

  test("keeps big integers, and writes a map's members in one order", async () => {
    const { stdout } = await ask(adapter, { selector: "$", document: '{"b":[-9007199254740993],"a":1.0}' });
    expect(stdout).toContain('[{"a":1,"b":[-9007199254740993]}]');
  });

  test("times answers, but not errors", async () => {
    const bench = { warmupMs: 0, sampleMs: 1, samples: 2 };
    const { replies } = await ask(adapter, { selector: "$", bench }, { selector: "fail", bench });
    const samples = [expect.any(Number), expect.any(Number)];
    expect(replies.map((reply) => reply.timing)).toEqual([
      { compileNs: samples, evaluateNs: samples },
      undefined,
    ]);
  });

  test.each([
    ["recurse", "exceeds 8388608-byte limit"],
    ["hoard", "out of memory"],
  ])("dies within its memory limit on %s", async (selector, cause) => {
    const { replies, failed, stderr } = await ask(adapter, { selector });
    expect({ replies, failed }).toEqual({ replies: [], failed: true });
    expect(stderr).toContain(cause);
  });

  test("the format check passes the template and fails unformatted code", async () => {
    const [program, ...args] = kit.lint.at(-1);
    const check = async () => (await execa(program, args, { cwd: scaffold, reject: false })).exitCode;
    expect(await check()).toBe(0);
    writeFileSync(join(scaffold, "kit", "untidy.go"), "package   kit\n");
    expect(await check()).toBe(1);
  });
});
