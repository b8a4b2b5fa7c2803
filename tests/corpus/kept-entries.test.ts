import { deserialize, serialize } from "node:v8";
import { expect, test } from "vitest";
import { loadQueries } from "../../runner/corpus/load.ts";
import { workspace } from "../support/commands.ts";

/** Loads queries as `run` does, and gives all that a user could be told. */
function loader() {
  const kept = new Map();
  const keep = async (inputs, work) => {
    const key = JSON.stringify(inputs);
    if (!kept.has(key)) kept.set(key, serialize(await work()));
    return deserialize(kept.get(key));
  };
  const load = async (paths, more = {}) => {
    const warnings = [];
    const loaded = await loadQueries({ paths, warn: (text) => warnings.push(text), ...more }).catch(String);
    return { loaded, warnings };
  };
  return { plain: load, keeping: (paths) => load(paths, { keep }), kept };
}

test("the bundled corpus is the same from kept entries, and every file of it is kept", async () => {
  const { plain, keeping, kept } = loader();
  const expected = await plain([]);
  expect([await keeping([]), await keeping([])]).toEqual([expected, expected]);
  expect([...kept.values()].map((bytes) => deserialize(bytes)?.key)).toEqual([...kept].map(() => "queries"));
  expect(kept.size).toBeGreaterThan(5);
});

test.each([
  ["an unknown field", "- { id: a, selector: $, document: 1, colour: red }", /q.yaml:2:\d+: ignoring/],
  ["an empty document", "- id: a\n  selector: $\n  document:", /q.yaml:4:\d+: "document" is empty/],
  ["no document", "- { id: a, selector: $ }", /q.yaml:2:3: "document" is missing/],
  [
    "a repeated id",
    "- { id: a, selector: $, document: 1 }\n".repeat(2),
    /q.yaml:3:9: duplicate id "a", first used at .*:2:9/,
  ],
  ["a missing document file", "- { id: a, selector: $, documentFile: x.json }", /q.yaml:2:\d+: cannot use/],
  [
    "a fault after a JSON document",
    '- id: a\n  selector: $\n  document: {"a":\n1}\n- { id: b, selector: 7 }',
    /q.yaml:6:/,
  ],
  ["a title that is a list", '- document: {"a":\n1}\n  id: a\n  selector: $\n  title: [x]', /q.yaml:6:10/],
  [
    "a consensus",
    "- { id: a, selector: $, document: 1, consensus: [1.0], ordered: false }",
    /1\.0.*"ordered":false/,
  ],
])("a file with %s gives the same in every run", async (_name, entries, said) => {
  const { plain, keeping } = loader();
  const paths = [workspace({ "q.yaml": `queries:\n${entries}\n` }).path("q.yaml")];
  const expected = await plain(paths);
  expect(typeof expected.loaded === "string" ? expected.loaded : JSON.stringify(expected)).toMatch(said);
  expect([await keeping(paths), await keeping(paths)]).toEqual([expected, expected]);
});
