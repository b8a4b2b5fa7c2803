import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { judge, prepareDocument } from "../../runner/judge/index.ts";

const suites = process.env.JSONPATH_SUITES;
const title = suites ? "the compliance suite" : "the compliance suite (skipped: JSONPATH_SUITES is not set)";

describe.skipIf(!suites)(title, () => {
  const cases = suites ? JSON.parse(readFileSync(join(suites, "cts", "cts.json"), "utf8")).tests : [];
  const judged = (entry) => judge(entry.selector, prepareDocument(JSON.stringify(entry.document ?? {})));
  const valid = cases.filter((entry) => !entry.invalid_selector);
  const allowed = (entry) =>
    (entry.results ?? [entry.result]).map((values, index) => ({
      values,
      paths: (entry.results_paths ?? [entry.result_paths])[index],
    }));

  test("the judge calls invalid exactly the selectors that the suite does", () => {
    expect(cases.length).toBeGreaterThanOrEqual(703);
    const disputed = cases.filter((entry) => judged(entry).answer.valid === Boolean(entry.invalid_selector));
    expect(disputed.map((entry) => entry.name)).toEqual([]);
  });

  test("the judge gives the suite's values and paths", () => {
    for (const entry of valid) {
      const { values, paths } = judged(entry).answer;
      const own = { values: values.map((text) => JSON.parse(text)), paths };
      expect(allowed(entry), entry.name).toContainEqual(own);
    }
  });

  test("every answer that the suite allows passes", () => {
    for (const entry of valid) {
      for (const { values, paths } of allowed(entry)) {
        const outcome = { kind: "values", values: values.map((value) => JSON.stringify(value)), paths };
        expect(judged(entry).verdicts(outcome), entry.name).toEqual({ rfc: "pass", rfcPaths: "pass" });
      }
    }
  });
});
