import { describe, expect, test } from "vitest";
import { answer } from "../../implementations/_kits/javascript/answer.mjs";
import { SharingAnswerer } from "../../implementations/_kits/javascript/shared-document.mjs";
import manifest from "../../package.json" with { type: "json" };
import { packagePath } from "../../runner/core/package-root.ts";
import { loadQueries } from "../../runner/corpus/load.ts";

const large = (list = [3, 1, 2]) => JSON.stringify({ list, padding: "x".repeat(600_000) });
const MARK = Symbol("seen");

/** The replies to these selectors, with sharing and from a fresh copy for each. */
async function bothWays(adapter, selectors, document = large()) {
  const answerer = new SharingAnswerer(adapter, "1.0.0");
  const [shared, fresh] = [[], []];
  for (const [id, selector] of selectors.entries())
    shared.push(await answerer.answer({ id, selector, document }, id > 0));
  for (const [id, selector] of selectors.entries())
    fresh.push(await answer(adapter, { id, selector, document }));
  return { shared, fresh };
}

/** How many copies of a document a library is given for these requests. */
async function copiesFor(exports, requests) {
  const copies = new Set();
  const answerer = new SharingAnswerer({ query: (_, json) => (copies.add(json), []), ...exports }, "1.0.0");
  for (const [id, request] of requests.entries())
    await answerer.answer({ id, selector: "$", document: large(), ...request }, id > 0);
  return copies.size;
}

describe("a library that writes gives the answers of fresh copies", () => {
  // A function that is made from text is not in strict mode, so its write to a frozen object would fail in silence.
  const sloppy = new Function("_", "json", "json.list[0] += 10; return json.list;");
  test.each([
    ["in silence", { query: sloppy }],
    ["through Reflect", { query: (_, json) => [Reflect.deleteProperty(json, "list"), "list" in json] }],
    [
      "a mark that JSON cannot show",
      { query: (_, json) => [Boolean(json[MARK]), Reflect.set(json, MARK, 1)] },
    ],
    ["for some selectors", { query: sloppy, onlyReads: (selector) => selector === "$.none" }],
    ["in another release", { query: sloppy, onlyReads: (_, version) => version === "2.0.0" }],
    [
      "and fails, though its adapter says that it only reads",
      { query: (_, json) => json.list.sort(), onlyReads: () => true },
    ],
  ])("%s", async (_name, adapter) => {
    const { shared, fresh } = await bothWays(adapter, ["$.a", "$.a", "$.b", "$.a"]);
    expect(shared).toEqual(fresh);
    expect(shared.map((line) => JSON.parse(line).kind)).toEqual(new Array(4).fill("values"));
  });

  test("and no later query sees its write", async () => {
    const query = (selector, json) => (selector === "$.write" ? json.list.reverse() : json.list);
    const adapter = { query, onlyReads: (selector) => selector !== "$.write" };
    const { shared, fresh } = await bothWays(adapter, ["$.write", "$.read", "$.write", "$.read"]);
    expect(shared).toEqual(fresh);
    expect(JSON.parse(shared[3]).values).toEqual([3, 1, 2]);
  });
});

describe("a library that only reads", () => {
  const onlyReads = () => true;
  const bench = { warmupMs: 0, sampleMs: 0, samples: 1 };
  test.each([
    ["shares one copy after the first query", { onlyReads }, [{}, {}, {}, {}], 2],
    ["is timed on copies of its own", { onlyReads }, [{}, { bench }, { bench }], 3],
    ["keeps its own parser", { onlyReads, parseDocument: JSON.parse }, [{}, {}, {}], 3],
    ["gets a small document afresh", { onlyReads }, new Array(3).fill({ document: "{}" }), 3],
  ])("%s", async (_name, exports, requests, copies) => {
    expect(await copiesFor(exports, requests)).toBe(copies);
  });

  test("gets the next document when that comes", async () => {
    const answerer = new SharingAnswerer({ query: (_, json) => json.list, onlyReads }, "1.0.0");
    const values = [];
    for (const [id, item] of [1, 1, 2, 2].entries()) {
      const line = await answerer.answer({ id, selector: "$", document: large([item]) }, id % 2 === 1);
      values.push(...JSON.parse(line).values);
    }
    expect(values).toEqual([1, 1, 2, 2]);
  });

  test.each([
    ["nested very deeply", `{"list":[1],"deep":${"[".repeat(300_000)}${"]".repeat(300_000)}}`],
    ["not JSON", `{${" ".repeat(600_000)}`],
  ])("has the same reply to a document that is %s", async (_name, document) => {
    const { shared, fresh } = await bothWays(
      { query: (_, json) => json.list, onlyReads },
      ["$", "$"],
      document,
    );
    expect(shared).toEqual(fresh);
  });
});

describe.each(["jsonpath-plus", "jsonpath-rfc9535"])(
  "the adapter of %s says truly when it only reads",
  (name) => {
    const version = manifest.dependencies[name];
    const load = () => import(packagePath(`implementations/javascript-${name}/adapter.mjs`));

    // If this fails after an upgrade, look for writes in the new release's source, and then name it in `onlyReads`.
    test("at the pinned release, and no other", async () => {
      const { onlyReads } = await load();
      expect([version, "1.0.0"].map((one) => onlyReads("$.a", one))).toEqual([true, false]);
    });

    test("on every query of the corpus, in every mode", async () => {
      const { modes = {}, ...plain } = await load();
      const queries = (await loadQueries({ paths: [] })).filter(({ selector }) =>
        plain.onlyReads(selector, version),
      );
      expect(queries.length).toBeGreaterThan(500);
      for (const adapter of [plain, ...Object.values(modes).map((mode) => ({ ...plain, ...mode }))])
        for (const query of queries) expect(await writesOf(adapter, query), query.selector).toEqual([]);
    });
  },
);

test("jsonpath-plus writes when code in a selector does, and gets a copy of its own for that", async () => {
  const adapter = await import(packagePath("implementations/javascript-jsonpath-plus/adapter.mjs"));
  const query = { selector: "$[?(@.pop())]", document: "[[1,2]]" };
  expect(await writesOf(adapter, query)).toContain("deleteProperty");
  expect(adapter.onlyReads(query.selector, manifest.dependencies["jsonpath-plus"])).toBe(false);
});

/** The kinds of change that a library tries to make to a document, whether or not it is in strict mode. */
async function writesOf(adapter, query) {
  const writes = [];
  const traps = ["set", "defineProperty", "deleteProperty", "setPrototypeOf", "preventExtensions"];
  const handler = Object.fromEntries(
    traps.map((trap) => [trap, (...args) => (isParsed && writes.push(trap), Reflect[trap](...args))]),
  );
  let isParsed = false;
  const parseDocument = (text) => {
    const json = JSON.parse(text, (_, value) =>
      value instanceof Object ? new Proxy(value, handler) : value,
    );
    isParsed = true;
    return json;
  };
  await answer({ ...adapter, parseDocument }, { id: 1, ...query });
  return writes;
}
