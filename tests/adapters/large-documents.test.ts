import { expect, test } from "vitest";
import { CrossCheck } from "../../runner/adapters/execute/cross-check.ts";
import { requestChunks } from "../../runner/adapters/execute/requests.ts";
import { fakeAdapter, workspace } from "../support/commands.ts";

const LARGE = JSON.stringify({ list: [1, 2, 3], filler: "x".repeat(1 << 20) });
const OTHER = LARGE.replace("1,2,3", "4,5,6");

function sent(documents, features) {
  const requests = documents.map((document) => ({ selector: "$", document, paths: false }));
  const chunks = [...requestChunks(requests, 1, { features })].map((chunk) => Buffer.from(chunk));
  return Buffer.concat(chunks)
    .toString()
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

test("an adapter without the features gets every document, and no new member", () => {
  expect(sent([LARGE, LARGE], [])).toEqual([1, 2].map((id) => ({ id, selector: "$", document: LARGE })));
});

test("a document is left out only where it is that of the request before", () => {
  const requests = sent([LARGE, LARGE, OTHER, "1", OTHER, OTHER], ["same-document", "no-paths"]);
  expect(requests.map(({ document }) => document)).toEqual([LARGE, undefined, OTHER, "1", OTHER, undefined]);
  expect(requests[1]).toEqual({ id: 2, selector: "$", paths: false });
});

test("the JavaScript kit gives no query a document that an earlier one changed", async () => {
  const { run } = workspace({
    "adapters/fake-a/adapter.json": '{"name":"a","language":"fake","kit":"javascript","setup":[]}',
    "adapters/fake-a/adapter.mjs":
      'export const version = "1", query = (_, document) => [document.list.pop()];',
    "large.json": LARGE,
    "selectors.txt": "$.a\n$.b\n$.c\n",
  });
  const { stdout } = await run(
    "run --implementations adapters --only fake --queries selectors.txt --document large.json --json",
  );
  expect(JSON.parse(stdout).queries.map(({ results }) => results["fake-a"].values)).toEqual([[3], [3], [3]]);
});

test("the JavaScript kit frees a huge document's copy before the next query", async () => {
  const { run } = workspace({
    "adapters/fake-a/adapter.json": '{"name":"a","language":"fake","kit":"javascript","setup":[]}',
    "adapters/fake-a/adapter.mjs": `
      import { getHeapStatistics } from "node:v8";
      export const version = "1";
      let second;
      export function query(selector) {
        const used = getHeapStatistics().used_heap_size;
        if (selector === "$.b") second ??= used;
        return [[used - (second ?? used) < 12e6, typeof gc]];
      }`,
    "huge.json": JSON.stringify(Array(500_000).fill({ name: "a name that is not shared" })),
    "selectors.txt": "$.a\n$.b\n$.c\n",
  });
  const { stdout } = await run(
    "run --implementations adapters --only fake --queries selectors.txt --document huge.json --jobs 1 --json",
  );
  expect(JSON.parse(stdout).queries.map(({ results }) => results["fake-a"].values)).toEqual(
    Array(3).fill([[true, "undefined"]]),
  );
});

const answering = (reversed) => `
  const values = Array.from({ length: selector.includes("short") ? 2 : 100 }, (_, at) => at);
  const times = ((globalThis.seen ??= {})[selector] = (globalThis.seen[selector] ?? 0) + 1);
  if (${reversed}) values.reverse();
  return { kind: "values", values, returned: "list" };`;

async function diffWith(reversed) {
  const { run } = workspace({
    ...fakeAdapter("fake-a", answering("false")),
    ...fakeAdapter("fake-b", answering(reversed)),
    "large.json": LARGE,
    "selectors.txt": "$.one\n$.two\n$.three\n$.four\n$.short\n",
  });
  const flags = "--implementations adapters --queries selectors.txt --document large.json --jobs 1 --json";
  const { differences } = JSON.parse((await run(`diff fake-a fake-b ${flags}`)).stdout);
  return differences.map(({ selector, b }) => [selector, b.unordered !== undefined]);
}

test.each([
  ["no order", "false", []],
  ["one long answer's fixed order", 'selector === "$.four"', [["$.four", false]]],
  ["one long answer's varying order", 'selector === "$.four" && times % 2', [["$.four", true]]],
  ["a short answer that agreed at first", 'selector === "$.short" && times > 1', [["$.short", true]]],
  [
    "long answers that agreed at first",
    "document.length > 1e6 && values.length > 2 && times > 1",
    ["$.one", "$.two", "$.three", "$.four"].map((selector) => [selector, true]),
  ],
])("diff on a large document finds %s", async (_name, reversed, expected) => {
  expect(await diffWith(reversed)).toEqual(expected);
});

test.each([
  ["many different nodes", (at) => at, [2]],
  ["two nodes by turns", (at) => at % 2, [2]],
  ["two runs of equal nodes, which luck can put in one order", (at) => Math.floor(at / 50), []],
])("which of three agreeing answers need no repeat: %s", async (_name, nodeAt, expected) => {
  const values = Array.from({ length: 100 }, (_, at) => String(nodeAt(at)));
  const check = new CrossCheck(Array(3).fill({ selector: "$", document: LARGE }));
  const answers = Array(3).fill({ kind: "values", values });
  void check.add(answers);
  expect([...(await check.add(answers))]).toEqual(expected);
});

test("diff ends when one of the two cannot start", async () => {
  const { run } = workspace({
    ...fakeAdapter("fake-a"),
    ...fakeAdapter("fake-b", "", {}, "process.exit(1)"),
    "q.txt": "$.a\n",
    "d.json": "1",
  });
  const { exitCode, stderr } = await run(
    "diff fake-a fake-b --implementations adapters --queries q.txt --document d.json",
  );
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("fake-b could not run")]);
});
