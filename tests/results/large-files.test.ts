import { appendFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../runner/core/package-root.ts";
import { compare } from "../../runner/results/compare/compare.ts";
import { MAX_RESULTS_BYTES, readResults, readResultsInPieces } from "../../runner/results/read.ts";
import { resultsChunks } from "../../runner/results/write.ts";
import { workspace } from "../support/commands.ts";
import { describeFull } from "../support/full.ts";

const FIXTURE = packagePath("tests/fixtures/format-1/results.json");

function written(libraries, node) {
  const outcome = { kind: "values", values: [node] };
  const columns = Array.from({ length: libraries }, (_, at) => ({
    implementation: { id: `library-${at}`, language: "fake", version: "1", votes: true },
    outcomes: [outcome],
  }));
  const results = compare([{ id: "q", topic: "t", selector: "$", document: node }], columns, []);
  const path = workspace().path("results.json");
  for (const chunk of resultsChunks(results)) appendFileSync(path, chunk);
  return { results, path };
}

test("reading in pieces gives what reading at once gives", () => {
  expect(readResultsInPieces(FIXTURE)).toEqual(readResults(FIXTURE));
  // Escapes and characters of several bytes lie across the ends of pieces.
  const { results, path } = written(
    3,
    JSON.stringify({ values: ['é\\"]😀'.repeat(150_001)] }).replace("}", ',"n":1.0}'),
  );
  expect(readResultsInPieces(path)).toEqual(results);
  expect(readResults(path)).toEqual(results);
});

test.each([
  ["cut short", (text) => text.slice(0, text.indexOf('"queries"') + 40), /results\.json:\d+: /],
  [
    "with a bad node",
    (text) => text.replace('"values":[', '"values":[nul,'),
    /:\d+: "nul" is not valid JSON/,
  ],
  ["with more text", (text) => `${text}{}`, /more text/],
  [
    "of another format",
    (text) => text.replace('"formatVersion": 1', '"formatVersion": 2'),
    /"formatVersion" must be 1/,
  ],
])("a file %s is refused", (_name, damage, message) => {
  const path = workspace().path("results.json");
  writeFileSync(path, damage(readFileSync(FIXTURE, "utf8")));
  expect(() => readResultsInPieces(path)).toThrow(message);
});

describeFull("a file longer than a string", () => {
  test("is read back", () => {
    const node = JSON.stringify("x".repeat(10 << 20));
    const { path } = written(50, node);
    expect(statSync(path).size).toBeGreaterThan(Math.max(MAX_RESULTS_BYTES, 2 ** 29));
    const cells = Object.values(readResults(path).queries[0].results);
    expect(cells.filter(({ values }) => values[0] === node)).toHaveLength(50);
  });
});
