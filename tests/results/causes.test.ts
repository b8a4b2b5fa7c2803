import { describe, expect, test } from "vitest";
import { loadQueries } from "../../runner/corpus/load.ts";
import { judgeQuery } from "../../runner/index.ts";
import { respell, rulesFor } from "../../runner/judge/respell/respell.ts";
import { syntaxOf } from "../../runner/judge/syntax-of.ts";
import { findRespellings } from "../../runner/results/causes/respellings.ts";
import { subjectsOf } from "../../runner/results/causes/subject.ts";
import { compare } from "../../runner/results/compare/compare.ts";
import { mergeResults } from "../../runner/results/merge.ts";
import { filesOf, library } from "../support/site.ts";

const corpus = await loadQueries({ paths: [] });
const REJECTED = { kind: "syntax-error", message: "no" };

describe("respelling", () => {
  test.each([
    ["no-blanks", "$ [ ? ! @ .a\t&&\n@['b c'] ]", "$[?!@.a && @['b c']]"],
    [
      "plain-characters",
      String.raw`$['\u0041\/\\u0041\u0027\n\ud83d\ude00']`,
      String.raw`$['A/\\u0041\u0027\n😀']`,
    ],
    ["plain-numbers", "$[?@==1e2||@==1e400||@==-0]", "$[?@==100||@==1e400||@==0]"],
    ["literal-last", "$[?1 <= count(@[?2>@])]", "$[?count(@[?@<2]) >= 1]"],
    ["no-step", "$[1:2:1,::,::2]", "$[1:2,:,::2]"],
    ["slice-start", "$[:2,::-1]", "$[0:2,::-1]"],
    ["add-parentheses", "$[?(@.a)||@[?@.b]]", "$[?((@.a)||@[?(@.b)])]"],
    ["drop-parentheses", "$[?(@.a),?(@.a)&&(@.b)]", "$[?@.a,?(@.a)&&(@.b)]"],
    ["spaced-operators", "$[?@.a=='=='&& @.b]", "$[?@.a == '==' && @.b]"],
    ["tight-operators", "$[?@.a == ' ' && @.b]", "$[?@.a==' '&&@.b]"],
    ["bracket-wildcard", "$.*..*", "$[*]..[*]"],
    ["dot-wildcard", "$[*]..[*][*,0]", "$.*..*[*,0]"],
    ["bracket-names", "$.a..b", "$['a']..['b']"],
    ["dot-names", `$['a']..["b"]['c d']['1']`, "$.a..b['c d']['1']"],
    ["double-quotes", `$['a','"']`, `$["a",'"']`],
    ["single-quotes", `$["a","'"]`, `$['a',"'"]`],
  ])("%s", (rule, selector, expected) => {
    expect(respell(selector, [rule])).toBe(expected);
  });

  test("no rule changes the answer to any query of the corpus", () => {
    const changed = corpus.flatMap(({ selector, document }) =>
      rulesFor(selector)
        .map((rule) => respell(selector, [rule]))
        .filter(
          (other) =>
            String(judgeQuery(other, document).paths) !== String(judgeQuery(selector, document).paths),
        ),
    );
    expect(changed).toEqual([]);
  });
});

// A library that is right, except where `fault` gives an outcome.
async function examine(fault, queries = corpus) {
  const answer = ({ selector, document }) => {
    const { valid, values } = judgeQuery(selector, document);
    return fault(selector) || (valid ? { kind: "values", values } : REJECTED);
  };
  const sent = [];
  const outcomes = queries.map(answer);
  const respellings = await findRespellings(
    subjectsOf(queries),
    { outcomes, deterministic: true },
    async (more) => {
      sent.push(...more);
      return more.map(answer);
    },
  );
  return {
    sent,
    respellings,
    results: () => compare(queries, [{ implementation: library("go-a"), outcomes, respellings }], []),
  };
}

const own = (...selectors) =>
  selectors.map((selector) => ({ id: selector, topic: "own", selector, document: '[{"n":2},{"n":3}]' }));
const headingsOf = (results) =>
  filesOf(results)
    .get("libraries/go-a.md")
    .match(/^## \d.*/gm);

describe("causes", () => {
  test("two faults make two causes, which survive merging", async () => {
    const lacking = (selector) => syntaxOf(selector).some(({ index }) => index < 0);
    const { results, sent } = await examine(
      (selector) => (lacking(selector) || rulesFor(selector).includes("spaced-operators")) && REJECTED,
    );
    const merged = mergeResults([{ name: "saved", results: results() }]);
    const files = filesOf(merged);
    expect(
      files
        .get("libraries/go-a.md")
        .match(/^## \d.*/gm)
        .slice(0, 2),
    ).toEqual(["## 1. An operator without spaces round it", "## 2. Negative index: never right"]);
    expect(files.get("libraries/go-a.md")).toMatch(/Selector: \S+\n.*\n.*\n.*\nWorks: +\S+ [=<>]+ \S+\n/);
    expect(files.get("libraries/go-a.html")).toContain("<h3>An operator without spaces round it</h3>");
    expect(sent.length).toBeLessThan(corpus.length / 2);
  });

  test("a query that needs two changes gets those two", async () => {
    const needs = (selector) => (!selector.includes("?(") || !selector.includes(" == ")) && REJECTED;
    const { respellings } = await examine(needs, own("$[?@.n==2].n"));
    expect(respellings.get(0)).toEqual({
      selector: "$[?(@.n == 2)].n",
      rules: ["add-parentheses", "spaced-operators"],
    });
  });

  test("a spelling that mostly works is not blamed outright", async () => {
    const { results } = await examine(
      (selector) => selector === "$[*]" && REJECTED,
      own("$[*]", "$[*].n", "$..[*]"),
    );
    expect(headingsOf(results())).toEqual(["## 1. A wildcard in brackets, in some queries"]);
  });

  test("selecting nothing cures no query", async () => {
    const { respellings, results } = await examine(
      (selector) => (selector.includes("?(") ? REJECTED : { kind: "values", values: [] }),
      own("$[?(@.n==9)]", "$[?(@.n==2)]", "$[?(@.n==3)]", "$[?(@.n>0)]"),
    );
    expect(respellings.size).toBe(0);
    expect(headingsOf(results())).toEqual([expect.stringMatching(/: never right$/)]);
  });

  test("a query that hung is not sent again", async () => {
    expect((await examine(() => ({ kind: "timeout" }), own("$[?@.n==2]"))).sent).toEqual([]);
  });
});
