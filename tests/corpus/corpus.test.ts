import { expect, test } from "vitest";
import { loadQueries } from "../../runner/corpus/load.ts";
import { canonicalText } from "../../runner/core/json/canonical.ts";
import { compact } from "../../runner/core/json/spans.ts";
import { FEATURES } from "../../runner/judge/features.ts";
import { judge, prepareDocument } from "../../runner/judge/index.ts";
import { EVERYDAY } from "../../runner/results/everyday.ts";

const warnings: string[] = [];
const loaded = await loadQueries({ paths: [], warn: (text) => warnings.push(text) });
const queries = loaded.map((query) => ({
  ...query,
  tags: (query.tags ?? []).filter((tag) => tag !== EVERYDAY),
  ...judge(query.selector, prepareDocument(query.document)),
}));
type Judged = (typeof queries)[number];

const idsWhere = (holds: (query: Judged) => unknown) => queries.filter(holds).map(({ id }) => id);
const saysWhyInvalid = (tag: string) => /^(?:malformed|ill-typed|literal-predicate|ext-.*)$/.test(tag);

function repeats(keyOf: (query: Judged) => string) {
  const seen = new Set<string>();
  return idsWhere((query) => seen.size === seen.add(keyOf(query)).size);
}

test("the corpus loads without a warning and has at least 680 queries, most of them valid", () => {
  expect(warnings).toEqual([]);
  expect(queries.length).toBeGreaterThanOrEqual(680);
  expect(idsWhere(({ answer }) => answer.valid).length / queries.length).toBeGreaterThan(0.65);
});

test("no two queries have the same selector and document", () => {
  expect(repeats(({ selector, document }) => JSON.stringify([selector, canonicalText(document)]))).toEqual(
    [],
  );
});

test("ids are snake_case, and each query has a title that is its own within its topic", () => {
  expect(idsWhere(({ id, title }) => !/^[a-z]+(?:_[a-z\d]+)+$/.test(id) || !title)).toEqual([]);
  expect(repeats(({ topic, title }) => `${topic}: ${title}`)).toEqual([]);
});

test("every tag is a feature", () => {
  expect(idsWhere(({ tags }) => tags.some((tag) => !Object.hasOwn(FEATURES, tag)))).toEqual([]);
});

test("every invalid query has a tag that says why", () => {
  expect(idsWhere(({ answer, tags }) => !answer.valid && !tags.some(saysWhyInvalid))).toEqual([]);
});

// `.length` is the one dialect that is spelled as a valid query.
test("no valid query is tagged, except with ext-length", () => {
  expect(idsWhere(({ answer, tags }) => answer.valid && tags.some((tag) => tag !== "ext-length"))).toEqual(
    [],
  );
});

test("every feature has at least three queries", () => {
  const covering = (id: string) =>
    idsWhere(({ answer, features, tags }) => (answer.valid ? features : tags).includes(id));
  expect(Object.keys(FEATURES).filter((id) => covering(id).length < 3)).toEqual([]);
});

test("the judge evaluates every valid query, and four in five select something", () => {
  expect(idsWhere(({ answer }) => answer.valid && answer.unevaluated)).toEqual([]);
  const selecting = idsWhere(({ answer }) => answer.valid && answer.values?.length);
  expect(selecting.length / idsWhere(({ answer }) => answer.valid).length).toBeGreaterThan(0.8);
});

test.each([
  "$..*",
  "$..key",
  "$[::-1]",
  "$.store.book[*].author",
  "$..book[(@.length-1)]",
  "$..book[?(@.price<10)]",
  "$[?(true)]",
  "$[?(false)]",
  "$[?(!false)]",
  "$[?(null)]",
  "$[?(1 != 2)]",
  "$[?(@.key==42 && true)]",
  "$[?((@.key<44)==false)]",
])("the well-known selector %s is there", (text) => {
  expect(queries.map(({ selector }) => selector)).toContain(text);
});

test.each([
  ["$[*]", "{"],
  ["$[?(@.key)]", '[{"key":false}'],
  ["$[?(@.key)]", '[{"key":null}'],
  ["$[?(@.key)]", '[{"key":0}'],
])("%s is run on a document that starts with %s", (text, start) => {
  expect(
    idsWhere(({ selector, document }) => selector === text && compact(document).startsWith(start)),
  ).not.toEqual([]);
});
