import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import * as v from "valibot";
import { afterAll, describe, expect, test } from "vitest";
import { stringify } from "../../implementations/_kits/javascript/stringify.mjs";
import { Reply } from "../../runner/core/formats/protocol.ts";
import { packagePath } from "../../runner/core/package-root.ts";

const scratch = mkdtempSync(join(tmpdir(), "javascript-kit-"));
afterAll(() => rmSync(scratch, { recursive: true }));

async function ask(folder, requests, mode = undefined) {
  const input = requests.map((request, id) => JSON.stringify({ id, document: "{}", ...request })).join("\n");
  const loop = packagePath("implementations/_kits/javascript/loop.mjs");
  const options = { cwd: folder, input, env: { JSONPATH_COMPARE_MODE: mode } };
  const { stdout, stderr } = await execa(process.execPath, [loop, "adapter.mjs"], options);
  const [handshake, ...replies] = stdout.split("\n").map((line) => JSON.parse(line));
  expect(replies.map((reply) => v.parse(Reply, reply).id)).toEqual(requests.map((_, id) => id));
  return { handshake, replies: replies.map(({ id, ...reply }) => reply), stdout, stderr };
}

function adapter(source, files = {}) {
  const folder = mkdtempSync(join(scratch, "adapter-"));
  for (const [name, text] of Object.entries({ "adapter.mjs": source, ...files })) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const versioned = (source) => adapter(`export const version = "1"; ${source}`);
const selectors = (...list) => list.map((selector) => ({ selector }));

describe("stringify", () => {
  test("writes what JSON.stringify writes for any JSON value", () => {
    fc.assert(
      fc.property(
        fc.jsonValue({ stringUnit: "binary" }),
        (value) => stringify(value) === JSON.stringify(value),
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  const cycle = { a: [] };
  cycle.a.push(cycle);
  test.each([
    ["a function", Object],
    ["undefined", undefined],
    ["NaN", NaN],
    ["-Infinity", -Infinity],
    ["a symbol", Symbol()],
    ["a cycle", cycle],
    ["a hole in an array", new Array(1)],
    ["an object of type Map", new Map()],
    ["a built-in prototype", Object.prototype],
  ])("refuses %s at any depth", (what, value) => {
    expect(() => stringify([value])).toThrow(what);
    expect(() => stringify([1, { a: [{ b: value }] }])).toThrow(what);
  });

  test("takes a repeated value, a big integer and a member named __proto__", () => {
    const value = JSON.parse('{"__proto__":1}');
    expect(stringify([value, value, 2n ** 64n])).toBe(
      '[{"__proto__":1},{"__proto__":1},18446744073709551616]',
    );
  });
});

describe("the loop", () => {
  test("reads the version of a package that does not export its package.json", async () => {
    const folder = adapter('export { query } from "library";', {
      "adapter.json": '{"package":"library"}',
      "node_modules/library/package.json": '{"version":"4.5.6","exports":"./index.mjs"}',
      "node_modules/library/index.mjs": "export const query = () => [];",
    });
    expect((await ask(folder, [])).handshake).toEqual({
      protocol: 1,
      version: "4.5.6",
      runtime: `Node.js ${process.versions.node}`,
      features: ["bench", "same-document", "no-paths"],
    });
  });

  test("a mode replaces some exports, and one that the adapter lacks is refused", async () => {
    const folder = versioned(`export const compile = (s) => s + "!", query = (s) => [s];
      export const modes = { twice: { query: (s) => [s, s] } };`);
    const { handshake, replies } = await ask(folder, selectors("a"), "twice");
    expect([handshake.mode, replies[0].values]).toEqual(["twice", ["a!", "a!"]]);
    await expect(ask(folder, [], "constructor")).rejects.toThrow('modes has no "constructor"');
  });

  test("says what an adapter lacks", async () => {
    await expect(ask(versioned(""), [])).rejects.toThrow("must export a function named query");
    await expect(ask(adapter("export const query = () => [];"), [])).rejects.toThrow("export a version");
  });

  test("keeps printing off the protocol stream, and exits despite a timer", async () => {
    const folder = versioned(`console.log("loading"); setInterval(() => {}, 1000);
      export function query() { process.stdout.write("working"); return [1]; }`);
    const { replies, stderr } = await ask(folder, selectors("$"));
    expect(replies).toEqual([{ kind: "values", values: [1], returned: "list" }]);
    expect(stderr).toBe("loading\nworking");
  });

  test("carries awkward text, long lines and deep documents", async () => {
    const text = "\0\u2028\ud800😀é".repeat(30_000);
    const deep = "[".repeat(20_000) + "]".repeat(20_000);
    const folder = versioned("export const query = (selector, document) => [selector, document];");
    const { replies, stdout } = await ask(folder, [
      { selector: text, document: JSON.stringify(text) },
      { selector: "$", document: deep },
    ]);
    expect(replies[0].values).toEqual([text, text]);
    expect(stdout.endsWith(`["$",${deep}],"returned":"list"}`)).toBe(true);
  });

  test("classifies errors by the step that threw", async () => {
    const folder = versioned(`const dive = () => 1 + dive();
      export const compile = (s) => { if (s === "bad") throw new Error("no"); return s === "deep" ? dive() : s; };
      export const query = (s) => { if (s === "dive") dive(); throw s === "odd" ? Object.create(null) : s; };`);
    expect((await ask(folder, selectors("bad", "deep", "dive", "text", "odd"))).replies).toEqual([
      { kind: "syntax-error", message: "no" },
      { kind: "error", message: "stack overflow" },
      { kind: "runtime-error", message: "stack overflow" },
      { kind: "runtime-error", message: "text" },
      { kind: "runtime-error", message: "it threw a value that cannot be shown" },
    ]);
  });

  test("without a compile step, uses classify or says only error", async () => {
    const folder =
      versioned(`export const query = (s) => { throw s === "typed" ? new SyntaxError() : new Error(); };
      export const classify = (error) => (error instanceof SyntaxError ? "syntax-error" : undefined);`);
    const { replies } = await ask(folder, selectors("typed", "plain"));
    expect(replies.map((reply) => reply.kind)).toEqual(["syntax-error", "error"]);
  });

  test("takes iterators and promises, and no other result that is not a list", async () => {
    const folder = versioned(`export const query = (s) =>
      ({ lazy: [1].values(), later: Promise.resolve([2]), text: "ab", outcome: { kind: "not-found" } })[s];`);
    const { replies } = await ask(folder, selectors("lazy", "later", "text", "outcome", "none"));
    expect(replies.map((reply) => reply.values ?? reply.kind)).toEqual([
      [1],
      [2],
      ...Array(3).fill("bad-output"),
    ]);
  });

  test("blames Infinity on the library only when the document has none", async () => {
    const { replies } = await ask(versioned("export const query = () => [Infinity];"), [
      { selector: "$", document: "[1e400]" },
      { selector: "$", document: "[1]" },
    ]);
    expect(replies.map((reply) => reply.kind)).toEqual(["not-run", "bad-output"]);
  });

  test("keeps the values when paths fail or do not match them", async () => {
    const folder = versioned(`export const query = () => [1];
      export const paths = (s) => ({ good: [["a", 0]], short: [], odd: [[null]] })[s].slice();`);
    const { replies } = await ask(folder, selectors("good", "short", "odd", "throws"));
    expect(replies.map((reply) => reply.paths)).toEqual([[["a", 0]], undefined, undefined, undefined]);
    expect(replies.map((reply) => reply.values)).toEqual(Array(4).fill([1]));
  });

  test("samples each step for a bench request", async () => {
    const folder = versioned("export const compile = (s) => s, query = () => [];");
    const { replies } = await ask(folder, [
      { selector: "$", bench: { warmupMs: 1, sampleMs: 0, samples: 3 } },
    ]);
    expect(replies[0].timing.compileNs).toHaveLength(3);
    expect(replies[0].timing.evaluateNs).toHaveLength(3);
  });
});

describe("the bundled adapters", () => {
  const bundled = (name) => packagePath(`implementations/javascript-${name}`);

  test("jsonpath-plus's undefined is not-found, unlike its empty list", async () => {
    const { replies } = await ask(bundled("jsonpath-plus"), [
      { selector: "$", document: "0" },
      { selector: "$.a" },
    ]);
    expect(replies).toEqual([
      { kind: "not-found", returned: "undefined" },
      { kind: "values", values: [], paths: [], returned: "list" },
    ]);
  });

  test("unwrapped, jsonpath-plus's array is told from its list of matches", async () => {
    const requests = selectors("$.a", "$.a[*]", "$.b").map((request) => ({
      ...request,
      document: '{"a":[1,2]}',
    }));
    expect((await ask(bundled("jsonpath-plus"), requests, "no-wrap")).replies).toMatchObject([
      { values: [[1, 2]], returned: "value" },
      { values: [1, 2], returned: "list" },
      { kind: "not-found", returned: "undefined" },
    ]);
  });

  test("without eval, jsonpath-plus refuses a filter that it otherwise answers", async () => {
    const requests = [{ selector: "$[?(@>1)]", document: "[1,2]" }];
    expect((await ask(bundled("jsonpath-plus"), requests)).replies[0].values).toEqual([2]);
    expect((await ask(bundled("jsonpath-plus"), requests, "no-eval")).replies[0].message).toMatch(
      /prevented/,
    );
  });

  test("jsonpath's errors are classified, and leave its parser clean", async () => {
    const { replies } = await ask(bundled("jsonpath"), [
      { selector: "$", document: "1" },
      { selector: "$.x.y[" },
      { selector: "$.a[0]", document: '{"a":[1]}' },
    ]);
    expect(replies.map((reply) => reply.kind)).toEqual(["runtime-error", "syntax-error", "values"]);
    expect(replies[2]).toMatchObject({ values: [1], paths: [["a", 0]] });
  });
});
