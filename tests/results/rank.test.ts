import { expect, test } from "vitest";
import { loadQueries } from "../../runner/corpus/load.ts";
import { standingsOf } from "../../runner/results/rank.ts";
import { compared, except, older } from "../support/dialects.ts";
import { library, nodes, REJECTED, rightOutcome } from "../support/site.ts";

const corpus = await loadQueries({ paths: [] });
const FILTER = /\[\s*\?/;

function standings(dialects, rest = {}) {
  const libraries = Object.entries(dialects).map(([id, dialect]) => [library(id, rest[id]), dialect]);
  return Object.fromEntries(
    standingsOf(compared(corpus, libraries)).map((one) => [one.implementation.id, one]),
  );
}

// It never raises an error, as some of the oldest libraries do not.
const lenient = (query) => (older(query).kind === "values" ? older(query) : nodes(0));

test("what a library answers outranks what it refuses", () => {
  const found = standings({
    nothing: () => nodes(),
    refuses: () => REJECTED,
    toy: except(/^(?!\$(?:\.[a-z]+|\[\d+\]|\.\*|\[\*\])*$)/i, REJECTED),
    filterless: except(FILTER, REJECTED),
    lenient,
    exact: rightOutcome,
  });
  expect(Object.keys(found)).toEqual(["exact", "lenient", "filterless", "toy", "refuses", "nothing"]);
  expect(Object.values(found).map(({ rank }) => rank)).toEqual([1, 2, 3, 4, 5, 6]);
  expect([found.lenient.invalid.passed, found.nothing.valid.passed, found.refuses.valid.passed]).toEqual([
    0, 0, 0,
  ]);
});

test("selecting nothing for syntax that it lacks gains a library nothing over refusing it", () => {
  const { silent, honest } = standings({ silent: except(FILTER, nodes()), honest: except(FILTER, REJECTED) });
  expect(silent.emptyByLuck.size).toBeGreaterThan(10);
  expect([silent.everyday, silent.valid]).toEqual([honest.everyday, honest.valid]);
  expect([honest.rank, silent.rank]).toEqual([1, 2]);
});

test("equals share a rank, and a database or a partial run has none", () => {
  const found = standings(
    {
      database: rightOutcome,
      skips: except(FILTER, { kind: "not-run" }),
      a: rightOutcome,
      b: rightOutcome,
      older,
    },
    { database: { category: "database" } },
  );
  expect(found.a.valid.passed).toBe(found.a.valid.total);
  expect(Object.entries(found).map(([id, { rank }]) => [id, rank])).toEqual([
    ["a", 1],
    ["b", 1],
    ["older", 3],
    ["database", undefined],
    ["skips", undefined],
  ]);
});
