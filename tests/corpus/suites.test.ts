import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { loadQueries } from "../../runner/corpus/load.ts";
import type { NamedQuery } from "../../runner/corpus/query.ts";
import { load, refusal } from "../support/query-files.ts";

const values = (...texts: string[]) => ({ kind: "values", values: texts });

test("the compliance suite's form gives expectations, and {} where there is no document", async () => {
  const tests = [
    {
      name: "group, one",
      selector: "$.*",
      document: { a: 1, b: 2 },
      results: [
        [1, 2],
        [2, 1],
      ],
    },
    { name: "group, one", selector: "$\0\r\n", invalid_selector: true, tags: ["x"] },
    { name: "other", selector: "$.a", document: null, result: [] },
  ];
  expect((await load({ "cts.json": JSON.stringify({ tests }) })).queries).toMatchObject([
    {
      id: "group, one",
      topic: "cts: group",
      expected: { source: "cts", answers: [values("1", "2"), values("2", "1")] },
    },
    {
      id: "group, one (2)",
      selector: "$\0\r\n",
      document: "{}",
      tags: ["x"],
      expected: { answers: [{ kind: "error" }] },
    },
    { id: "other", document: "null", expected: { answers: [values()], ordered: true } },
  ]);
});

test("the regression suite's form gives its consensus, and {} where there is no document", async () => {
  const text = `queries:
  - {id: a, selector: "$.*", document: [1.0, 2], consensus: [2, 1.0], ordered: false, scalar-consensus: 1}
  - {id: b, selector: "$[", consensus: NOT_SUPPORTED}
  - {id: c, selector: "$", document: 1}`;
  const { queries, warnings } = await load({ "suite.yaml": text });
  expect(queries).toMatchObject([
    { expected: { source: "json-path-comparison", answers: [values("2", "1.0")], ordered: false } },
    { document: "{}", expected: { answers: [{ kind: "error" }], ordered: true } },
    { expected: undefined },
  ]);
  expect(warnings).toEqual([]);
});

describe("case folders", () => {
  const files = {
    "cases/b_two/selector": " $.b \r\n",
    "cases/a_one/selector": "$.a\n",
    "cases/a_one/document.json": '{"a": 1.0}\n',
    "cases/notes/README.md": "no case",
  };

  test("each folder with a selector is a query, and only its last line break is dropped", async () => {
    expect((await load(files, ["cases"])).queries).toEqual([
      { id: "a_one", topic: "a", selector: "$.a", document: '{"a": 1.0}' },
      { id: "b_two", topic: "b", selector: " $.b ", document: "{}" },
    ]);
  });

  test("one case can be named alone", async () => {
    expect((await load(files, ["cases/a_one/"])).queries).toMatchObject([{ id: "a_one" }]);
  });

  test("a broken document is refused", async () => {
    const message = await refusal({ ...files, "cases/b_two/document.json": "{" }, ["cases"]);
    expect(message).toContain("document.json:1:2: the text ends");
  });
});

const suites = process.env.JSONPATH_SUITES;

describe.skipIf(!suites)("the public suites (skipped unless JSONPATH_SUITES is set)", () => {
  type Case = Record<string, unknown>;

  async function both(file: string, key: string) {
    const path = join(suites!, file);
    const cases = (file.endsWith(".json") ? JSON.parse : parse)(readFileSync(path, "utf8"))[key] as Case[];
    const queries = await loadQueries({ paths: [path], warn: (text) => expect.fail(text) });
    expect(new Set(queries.map((query) => query.id)).size).toBe(cases.length);
    expect(queries.map((query) => [query.selector, JSON.parse(query.document)])).toEqual(
      cases.map(({ selector, document = {} }) => [selector, document]),
    );
    return { cases, queries };
  }

  const answersOf = ({ expected }: NamedQuery) =>
    expected?.answers.map((answer) =>
      answer.kind === "error" ? "error" : answer.values.map((text) => JSON.parse(text)),
    );

  test("cts.json is read as a plain JSON parser reads it", async () => {
    const { cases, queries } = await both("cts/cts.json", "tests");
    expect(queries).toHaveLength(703);
    expect(queries.map(answersOf)).toEqual(
      cases.map(({ result, results }) => results ?? [result ?? "error"]),
    );
  });

  test("regression_suite.yaml is read as a plain YAML parser reads it", async () => {
    const { cases, queries } = await both("json-path-comparison/regression_suite.yaml", "queries");
    expect(queries).toHaveLength(258);
    expect(queries.map(answersOf)).toEqual(
      cases.map(({ consensus }) => consensus && [consensus === "NOT_SUPPORTED" ? "error" : consensus]),
    );
  });
});
