import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FEATURES } from "../../runner/judge/features.ts";
import { allSyntax, InvalidSelector, parseSelector, partsOf } from "../../runner/judge/index.ts";
import { judged, outcome } from "./helpers.ts";

describe("valid selectors", () => {
  test.each([
    "$ \t\r\n.a [0] ..b",
    "$[ 1 : 2 : ]",
    "$[: :\n-1 , ::]",
    "$[-9007199254740991:9007199254740991]",
    "$._1.é.😀.\u0080.true",
    "$['\u007f\"', \"'\", '\\uD83d\\uDe00', '\\u0000', '\\/']",
    "$[?@ .a [0]==$ ['b']]",
    "$[?@[ 'a' ]]",
    "$[?count(@[ 0 ])==1]",
    "$[?! ( ! @.a )]",
    "$[?!match(@,'a')]",
    "$[?-0==-0.0E-0]",
    "$[?@==1e007]",
    "$[?@<-1]",
    "$[?@==123456789012345678901234567890]",
    "$[?null<true]",
    "$[?length( length( 1 ) )==value($)]",
    "$[?match(1,null)]",
    "$[?match(@,'(')]",
    "$[?@.a,?@.b||$,*]",
  ])("%j", (selector) => {
    expect(parseSelector(selector)).toMatchObject({ kind: "query", start: 0, end: selector.length });
  });
});

describe("an invalid selector has a position, a section and a reason", () => {
  test.each([
    ["", 0, "2.2.1", "root identifier"],
    ["@.a", 0, "2.2.1", "only inside a filter"],
    ["\n$", 0, "2.1.1", "start with white space"],
    ["$.a \t", 3, "2.1.1", "end with white space"],
    ["$\f.a", 1, "2.1.1", "U+000C"],
    ["$a", 1, "2.1.1", "a segment"],
    ["$.\ta", 2, "2.5.1.1", "a name or *"],
    ["$.. [0]", 3, "2.5.2.1", "a space"],
    ["$...a", 3, "2.5.2.1", 'after ".."'],
    ["$.a.[0]", 3, "2.5.1.1", "before a bracket"],
    ["$.a-b", 3, "2.5.1.1", "brackets and quotes"],
    ["$.2a", 2, "2.5.1.1", "digit"],
    ["$.\ud83d", 2, "2.5.1.1", "U+D83D"],
    ["$.a.length()", 10, "2.4", "only inside a filter"],
    ["$[abc]", 2, "2.3.1.1", "needs quotes"],
    ["$[(@.length-1)]", 2, "2.3", "script"],
    ["$[1,,2]", 4, "2.3", "a selector"],
    ["$['a'", 5, "2.5.1.1", "ends"],
    ["$['a\\", 2, "2.3.1.1", "never closed"],
    ["$['\\\"']", 3, "2.3.1.1", "kind of quote"],
    ["$['\\U0041']", 3, "2.3.1.1", "not an escape"],
    ["$['\\ud83d\\Ude00']", 3, "2.3.1.1", "high surrogate"],
    ["$['\\ud83d\ude00']", 3, "2.3.1.1", "high surrogate"],
    ["$['\\ude00']", 3, "2.3.1.1", "low surrogate"],
    ["$['a\ude00']", 4, "2.3.1.1", "lone surrogate"],
    ["$['😀\t']", 5, "2.3.1.1", "control character"],
    ["$[-0]", 2, "2.3.3.1", "-0"],
    ["$[-0:]", 2, "2.3.4.1", "-0"],
    ["$[1e1]", 2, "2.3.3.1", "integer"],
    ["$[::007]", 4, "2.3.4.1", "leading zeros"],
    ["$[::1:]", 5, "2.3.4.1", "three parts"],
    ["$[?@[-9007199254740992]]", 5, "2.1", "2^53"],
    ["$[?(!false)]", 5, "2.3.5.1", "literal"],
    ["$[?(@.a==42 && true)]", 15, "2.3.5.1", "literal"],
    ["$[?(@.a<44)==false]", 3, "2.3.5.1", "parentheses"],
    ["$[?@.a==(1==1)]", 8, "2.3.5.1", "parentheses"],
    ["$[?!@.a==1]", 3, "2.3.5.1", "negation"],
    ["$[?!!@.a]", 4, "2.3.5.1", "second !"],
    ["$[?1<@<3]", 3, "2.3.5.1", "chained"],
    ["$[?@[ 0]==1]", 3, "2.3.5.1", "white space"],
    ["$[?1==@[0:1]]", 6, "2.3.5.1", "singular"],
    ["$[?@.a===1]", 6, "2.3.5.1", '"===" is not an operator'],
    ["$[?(@.a in [1])]", 8, "2.3.5.1", '"in" is not an operator'],
    ["$[?1+1==2]", 4, "2.3.5.1", '"+" is not an operator'],
    ["$[?@==0x10]", 6, "2.3.5.1", "decimal"],
    ["$[?@=~/a/]", 4, "2.3.5.1", "not an operator"],
    ["$[?@==[1]]", 6, "2.3.5.1", "array"],
    ["$[?@==1.e1]", 8, "2.3.5.1", "decimal point"],
    ["$[?@==-01]", 6, "2.3.5.1", "leading zeros"],
    ["$[?@==NULL]", 6, "2.3.5.1", "lower case"],
    ["$[?@==truest]", 6, "2.3.5.1", "bare word"],
    ["$[?@property]", 4, "2.3.5.1", "no variables such as @property"],
    ["$[?@.x-on]", 6, "2.5.1.1", "stands in brackets and quotes"],
    ["$[?count (@)==1]", 8, "2.4", "white space"],
    ["$[?constructor(@)]", 3, "2.4", "not one of"],
    ["$[?Length(@)==1]", 3, "2.4", "not one of"],
    ["$[?!count(@)]", 4, "2.4.3", "not a test"],
    ["$[?@.a&&(value(@))]", 9, "2.4.3", "not a test"],
    ["$[?search(@,'a')==true]", 3, "2.4.3", "logical result"],
    ["$[?match(@)]", 3, "2.4.3", "2 arguments, not 1"],
    ["$[?length((@))==1]", 10, "2.4.3", "parentheses"],
    ["$[?length(@['a' ])==1]", 10, "2.4.3", "white space"],
    ["$[?length(@==1)==1]", 10, "2.4.3", "logical expression"],
    ["$[?length(match(@,'a'))==1]", 10, "2.4.3", "logical result"],
    ["$[?count(value(@))==1]", 9, "2.4.3", "needs a query"],
    ["$[?count(!@)==1]", 9, "2.4.3", "needs a query"],
  ])("%j", (selector, position, section, words) => {
    const reason = expect.stringContaining(words);
    // White space in a singular query's brackets is the one contested rejection.
    const contested = words === "white space" && selector.includes("@[") ? expect.any(String) : undefined;
    expect(judged(selector).answer).toEqual({ valid: false, position, section, reason, contested });
  });
});

describe("the syntax tree", () => {
  test("&& binds more tightly than ||, and each piece knows its text", () => {
    const selector = "$[? @.a || !(@.b) && @[1: ] ]";
    const shown = (node) => `${node.kind} ${selector.slice(node.start, node.end)}`;
    const [, , filter, or] = allSyntax(parseSelector(selector));
    expect(shown(filter)).toBe("filter ? @.a || !(@.b) && @[1: ]");
    expect(partsOf(or).map(shown)).toEqual(["query @.a", "and !(@.b) && @[1: ]"]);
    expect(allSyntax(or).map(shown)).toContain("slice 1:");
  });

  test.each([
    ["$", "root"],
    ["$.a['b c']", "name-shorthand name-selector"],
    ["$..[-1, ::-1]", "index negative-index slice slice-step negative-step union descent whitespace"],
    ["$[?count(@.*)>1]", "wildcard filter comparison count"],
    [
      "$[?!$[?@=='é\\n']]",
      "filter existence comparison logical root-in-filter nested-filter escape non-ascii",
    ],
  ])("the features of %s", (selector, features) => {
    expect(judged(selector).features).toEqual(features.split(" "));
  });

  test("each feature's example has that feature, or is invalid", () => {
    const ids = Object.keys(FEATURES);
    for (const [index, id] of ids.entries()) {
      const { answer, features } = judged(FEATURES[id].example);
      if (index < ids.indexOf("malformed")) expect(features).toContain(id);
      else expect(answer.valid, id).toBe(false);
    }
  });

  test("singular and sections", () => {
    expect(judged("$.a[-1]['b']").answer).toMatchObject({
      singular: true,
      sections: ["2.3.1", "2.3.3", "2.5.1"],
    });
    for (const selector of ["$..a", "$[0,0]", "$[0:1]", "$[ 0]"])
      expect(judged(selector).answer.singular).toBe(false);
  });
});

describe("any text", () => {
  const tokens = [
    ..."$@.[]()?*:,!'\"\\ \n-01ea<=\ud83d\ude00",
    "..",
    "&&",
    "||",
    "==",
    "\\u",
    "true",
    "length(",
    "match(",
  ];
  const soup = fc.array(fc.constantFrom(...tokens), { maxLength: 12 }).map((parts) => parts.join(""));
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    soup.map((inner) => `$${inner}`),
    soup.map((inner) => `$[?@${inner}]`),
    soup.map((inner) => `$[?${inner}]`),
  );

  test("gives a tree or an InvalidSelector that points into it", () => {
    let trees = 0;
    const property = fc.property(text, (selector) => {
      try {
        parseSelector(selector);
        trees++;
      } catch (error) {
        return error instanceof InvalidSelector && error.position >= 0 && error.position <= selector.length;
      }
    });
    fc.assert(property, { seed: 9535, numRuns: 20_000 });
    expect(trees).toBeGreaterThan(500);
  });

  const nestings = [
    (depth) => `$[?${"(".repeat(depth)}@${")".repeat(depth)}]`,
    (depth) => `$${"[?@".repeat(depth)}${"]".repeat(depth)}`,
    (depth) => `$${"[?1>0&&!(@.x||count(@".repeat(depth / 3)}${")<1)]".repeat(depth / 3)}`,
  ];

  test.each(nestings)(
    "nested 255 deep is judged, and much deeper is neither judged nor invalid (%#)",
    (nested) => {
      const document = `${"[".repeat(2000)}${"]".repeat(2000)}`;
      expect(judged(nested(255), document).answer.values).toHaveLength(1);
      const { answer, verdicts } = judged(nested(60_000));
      expect(answer).toEqual({ valid: true, unevaluated: expect.stringContaining("256 levels") });
      expect(verdicts(outcome([]))).toEqual({ rfc: "unjudged" });
    },
  );

  test("that is long but flat is judged", () => {
    expect(judged(`$[?${"@.x||".repeat(20_000)}@]${".a".repeat(20_000)}`, [1]).answer.values).toEqual([]);
  });
});
