import { expect, test } from "vitest";
import {
  documentOf,
  InputError,
  judgeOutcome,
  judgeQuery,
  readResults,
  runComparison,
} from "../../runner/index.ts";
import { encodeResults } from "../../runner/results/write.ts";
import { BUNDLED, workspace } from "../support/commands.ts";

test("a query is judged without any library, and nothing is rounded", () => {
  expect(judgeQuery("$.a", '{"a":1.50}')).toMatchObject({ valid: true, values: ["1.50"], paths: ["$['a']"] });
  expect(judgeQuery("$[?(!false)]", "[]")).toMatchObject({ valid: false, section: expect.any(String) });
  expect(judgeOutcome("$[*]", "[1,2]", { kind: "values", values: ["2", "1"] }).rfc).toBe("wrong-order");
});

test("results that a run wrote read back as it returned them", async () => {
  const { path } = workspace();
  const queries = [{ id: "a", selector: "$..*", document: '{"a":[1.0,"\\u0000"]}' }];
  const results = await runComparison({ queries, only: BUNDLED.split(","), out: path("out") });
  const saved = readResults(path("out/results.json"));
  expect(JSON.parse(encodeResults(saved))).toEqual(JSON.parse(encodeResults(results)));
  expect(saved.queries[0].rfc.values).toEqual(results.queries[0].rfc.values);
  expect(documentOf(saved, saved.queries[0])).toBe(queries[0].document);
});

test("bad input is an InputError", async () => {
  expect(() => judgeQuery("$", { a: 1 })).toThrow(/JSON text/);
  expect(() => judgeQuery("$", "{a:1}")).toThrow(InputError);
  const twice = Array(2).fill({ id: "a", selector: "$", document: "1" });
  await expect(runComparison({ queries: twice })).rejects.toThrow('duplicate id "a"');
});
