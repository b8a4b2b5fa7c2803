import { describe, expect, test } from "vitest";
import { normalizedPath } from "../../runner/judge/normalized-path.ts";
import { judged, members, outcome, selected } from "./helpers.ts";

describe("selection", () => {
  test.each([
    ["$[9007199254740991:-9007199254740991:-2]", [1, 2, 3], [3, 1]],
    ["$[-9::-1]", [1, 2, 3], []],
    ["$[1::9007199254740991]", [1, 2, 3], [2]],
    ["$['0',0,'length']", [7], [7]],
    ["$[0,0:1,*]", '"text"', []],
    ["$['__proto__','constructor']", '{"__proto__":1}', [1]],
    ["$['\u00e9']", { "e\u0301": 1 }, []],
    ["$..[1,0]", [[1, 2], 3], [3, [1, 2], 2, 1]],
    ["$..a..b", { a: { a: { b: 1 } } }, [1, 1]],
    ["$[?@.k]", [{ k: false }, { k: null }, { k: 0 }, {}], [{ k: false }, { k: null }, { k: 0 }]],
    [
      "$[?@.a&&@.b&&@.c].c",
      [
        { a: 1, c: 1 },
        { a: 1, b: 1, c: 2 },
      ],
      [2],
    ],
    ["$.a[?@[?@==$.b]]", { a: [[1], [2]], b: 2 }, [[2]]],
  ])("%s on %j", (selector, document, values) => {
    expect(selected(selector, document)).toEqual(values);
  });

  test("values keep their spelling and paths are normalized", () => {
    const { values, paths } = judged(
      "$.*[-1]",
      '{"\\u000b\'\\n\\\\\\"\u007f": [0, {"2": 1.0, "1": -0}]}',
    ).answer;
    expect(values).toEqual(['{"2":1.0,"1":-0}']);
    expect(paths).toEqual(["$['\\u000b\\'\\n\\\\\"\u007f'][1]"]);
    expect(normalizedPath(["0", 0])).toBe("$['0'][0]");
  });
});

describe("comparisons and functions", () => {
  const document = `{"one": [1], "same": [1.0], "ab": {"a":1,"b":[null]}, "ba": {"b":[null],"a":10e-1},
    "ac": {"a":1,"c":[null]}, "empty": [], "none": {}, "null": null}`;

  test.each([
    ["-0==0 && 1e2==100 && 0.10==1E-1", true],
    ["1e300>1e299", true],
    ["'\uffff'<'😀' && '😀'<'😁' && ''<'\\u0000'", true],
    ["'10'<'9'", true],
    ["1=='1' || 1<'2' || 0==false || false<true", false],
    ["$.one==$.same && $.ab==$.ba && $.ab>=$.ba && null<=null", true],
    ["$.ab==$.ac || $.empty==$.none || $.empty<$.one", false],
    ["$.x==$.y && $.x>=length(1) && $.x!=$.null && $.x!=$.empty", true],
    ["$.x<$.y || $.x<=0", false],
    ["length('😀e\u0301')==3 && length($.ab)==2 && length($.empty)==0", true],
    ["count($.one[0,0,-1])==3 && count($.x)==0 && count($.empty)==1", true],
    ["value($.one[0,0])==$.x && value($.one.*)==1 && value($.null)==null", true],
    ["match(1,'1') || search('1',1) || match($.x,'.*')", false],
  ])("%s is %s", (expression, holds) => {
    const { values, unspecified } = judged(`$.one[?${expression}]`, document).answer;
    expect({ values, unspecified }).toEqual({ values: holds ? ["1"] : [] });
  });
});

describe("an empty result says where and why", () => {
  const document = { list: [], pair: [1, "a"], none: {}, null: null };

  test.each([
    ["$.missing[*]", ".missing", 1, 'the object has no member named "missing"'],
    ["$.list[*].a", "[*]", 6, "the array is empty"],
    ["$.none.*", ".*", 6, "the object is empty"],
    ["$.null [0]", "[0]", 7, "null has no children"],
    ["$.pair[2]", "[2]", 6, "index 2 is outside an array of 2 elements"],
    ["$.pair.length", ".length", 6, "a name selects nothing from an array"],
    ["$.pair[::0]", "[::0]", 6, "a slice with step 0 selects nothing"],
    ["$.pair[?@>1]", "[?@>1]", 6, "no element passes the filter"],
    ["$.pair.*.a", ".a", 8, "a number has no children; a string has no children"],
    ["$[0]", "[0]", 1, "an index selects nothing from an object"],
    ["$..x", "..x", 1, 'no object at any depth has a member named "x"'],
  ])("%s", (selector, segment, position, reason) => {
    expect(judged(selector, document).answer.emptyAt).toEqual({ segment, position, reason });
  });

  test("an empty array is a result", () => {
    expect(judged("$.list", document).answer).not.toHaveProperty("emptyAt");
  });
});

describe("an answer is unspecified only if doubt reaches it", () => {
  const big = '[{"n":9007199254740993,"s":"x"}]';
  const twice = '{"o":{"a":{"b":1},"a":2,"c":3}}';

  test.each([
    ["$[0].n", big, "9007199254740993"],
    ["$", "[1e400]", "1e400"],
    ["$", "[1e-400]", "1e-400"],
    ["$", "3.141592653589793238462643383279", "precision"],
    ["$[?@.n==9007199254740992].s", big, "2.3.5.2.2"],
    ["$[?!(@.n>1)].s", big, "2.3.5.2.2"],
    ["$[?count($[?@.n<1])==0].s", big, "2.3.5.2.2"],
    ["$[?@==0.10000000000000001]", "[0.1]", "0.10000000000000001"],
    ["$.o.a", twice, '"a" more than once'],
    ["$.o.a.b", twice, '"a" more than once'],
    ["$..b", twice, '"a" more than once'],
    ["$.o", twice, '"a" more than once'],
    ["$[?length(@)==2].c", twice, '"a" more than once'],
    ["$[?@==@].c", twice, '"a" more than once'],
    ["$[?length(@.s)==1].n", '[{"s":"\\ud800","n":1}]', "surrogate"],
    ["$[0]", '["\\ud800"]', "surrogate"],
  ])("%s on %s is", (selector, document, words) => {
    const { answer, verdicts } = judged(selector, document);
    expect(answer.unspecified).toContain(words);
    for (const given of [outcome([]), { kind: "error" }])
      expect(verdicts(given)).toEqual({ rfc: "unspecified" });
  });

  test.each([
    ["$[0].s", big, ['"x"']],
    ["$[?@.n].s", big, ['"x"']],
    ["$[?@.n=='x'].s", big, []],
    ["$[?@.n>1 || @.s].s", big, ['"x"']],
    ["$[?@.n>1 && @.t].s", big, []],
    ["$[?@.n>1].t", big, []],
    [
      "$.*",
      "[9007199254740991,1e300,0.10000000000000001]",
      ["9007199254740991", "1e300", "0.10000000000000001"],
    ],
    ["$.o.c", twice, ["3"]],
    ["$..c", twice, ["3"]],
    ["$.o.a.x", twice, []],
  ])("%s on %s is not", (selector, document, expected) => {
    const { values, unspecified } = judged(selector, document).answer;
    expect({ values, unspecified }).toEqual({ values: expected });
  });

  test("the judge's own reading takes the last of a repeated name, and numbers exactly", () => {
    expect(selected("$.o.*", twice)).toEqual([2, 3]);
    expect(selected("$[?@.n>9007199254740992].s", big)).toEqual(["x"]);
  });
});

describe("limits", () => {
  const nested = (depth) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;

  test.each([
    [`$${"[*,*,*,*]".repeat(30)}`, nested(30), "nodes"],
    [`$${"..[?@".repeat(8)}.x${"]".repeat(8)}`, nested(100), "steps"],
    [`$[${"0,".repeat(2000)}0]`, `["${"x".repeat(100_000)}"]`, "characters"],
  ])("an exploding query is unevaluated (%#)", (selector, document, unit) => {
    const { answer, verdicts, features } = judged(selector, document);
    expect(answer.unevaluated).toContain(unit);
    expect(answer).not.toHaveProperty("values");
    expect(features).not.toEqual([]);
    expect(verdicts({ kind: "timeout" })).toEqual({ rfc: "unjudged" });
  });

  test("the deepest document is judged", () => {
    expect(judged("$..*", nested(2000)).answer.values).toHaveLength(2000);
    expect(
      judged(`$${".*".repeat(2000)}`, nested(2000)).verdicts(outcome([1], [`$${".a".repeat(2000)}`])),
    ).toEqual({
      rfc: "pass",
      rfcPaths: "not-normalized",
    });
    expect(judged("$[?@==$.a]", nested(2000)).answer.paths).toEqual(["$['a']"]);
  });

  test("a query from the root in a filter is evaluated once", () => {
    const document = members(20_000, (index) => index);
    expect(selected("$[?@==count($..*) || @==value($[?@==7])]", document)).toEqual([7]);
  });
});
