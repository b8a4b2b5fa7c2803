import { expect, test } from "vitest";
import { loadQueries } from "../../runner/corpus/load.ts";
import { judge, prepareDocument } from "../../runner/judge/index.ts";
import { nodesSelected } from "../../runner/judge/nodes-selected.ts";

test("nodesSelected gives the judge's values and paths, or nothing where the judge has none", async () => {
  const pastLimits = [`$${"[0,0,0,0]".repeat(20)}`, `$[?${"(".repeat(5000)}@${")".repeat(5000)}]`].map(
    (selector) => ({ selector, document: `${"[".repeat(21)}1${"]".repeat(21)}` }),
  );
  for (const { selector, document } of [...(await loadQueries({ paths: [] })), ...pastLimits]) {
    const prepared = prepareDocument(document);
    const { values, paths } = judge(selector, prepared).answer;
    const nodes = nodesSelected(selector, prepared);
    expect([nodes?.values, nodes?.paths], selector).toEqual([values, paths]);
  }
  for (const { selector, document } of pastLimits)
    expect(nodesSelected(selector, prepareDocument(document))).toBeUndefined();
});
