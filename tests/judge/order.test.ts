import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allResults, keyOf, SELECTORS } from "./brute-force.ts";
import { judged, members, outcome, seeded, shuffled } from "./helpers.ts";

const verdictOn = (selector, document, values) => judged(selector, document).verdicts(outcome(values));

describe("order", () => {
  const tree = [
    { x: 1, y: { x: 2 } },
    { x: 3, y: { x: 4 } },
  ];

  test.each([
    ["$[*,*]", { a: 1, b: 2 }, [2, 1, 1, 2], "pass"],
    ["$[*,*]", { a: 1, b: 2 }, [1, 1, 2, 2], "wrong-order"],
    ["$['b','a']", { a: 1, b: 2 }, [1, 2], "wrong-order"],
    ["$[::-1]", [1, 2], [1, 2], "wrong-order"],
    ["$[?@>0]", { a: 1, b: 2 }, [2, 1], "pass"],
    ["$.*.*", { a: [1, 2], b: [3] }, [3, 1, 2], "pass"],
    ["$.*.*", { a: [1, 2], b: [3] }, [1, 3, 2], "wrong-order"],
    ["$..x", tree, [1, 2, 3, 4], "pass"],
    ["$..x", tree, [1, 3, 2, 4], "pass"],
    ["$..x", tree, [1, 3, 4, 2], "pass"],
    ["$..x", tree, [3, 4, 1, 2], "wrong-order"],
    ["$..x", { y: { x: 1 }, x: 2 }, [1, 2], "wrong-order"],
    ["$..*", [[1], 2], [[1], 1, 2], "wrong-order"],
    [
      "$..['a','b']",
      [
        { a: 1, b: 2 },
        { a: 3, b: 4 },
      ],
      [1, 3, 2, 4],
      "wrong-order",
    ],
  ])("%s on %j giving %j is %s", (selector, document, values, rfc) => {
    expect(verdictOn(selector, document, values)).toEqual({ rfc });
  });

  test.each([
    ["$.*", [1, 2], true, false],
    ["$.*", { a: 1, b: 2 }, false, true],
    ["$.*", '{"a":1,"b":1.0}', false, false],
    ["$.*.x", { a: { x: 1 }, b: 2 }, true, false],
    ["$.*.*", { a: [1, 2], b: [1, 2, 1, 2] }, false, false],
    ["$..x", { x: 1, y: { x: 2 } }, true, false],
    ["$..x", tree, false, false],
    ["$..x", { a: { x: 1 }, b: { x: 2 } }, false, true],
  ])("%s on %j: orderFixed is %s and memberOrderMatters is %s", (selector, document, fixed, matters) => {
    const { answer, memberOrderMatters } = judged(selector, document);
    expect([answer.orderFixed, memberOrderMatters]).toEqual([fixed, matters]);
  });
});

describe("hundreds of members with repeated values", () => {
  test("in a wildcard", () => {
    const document = members(600, (index) => [index % 2, 2 + (index % 5)]);
    const values = shuffled(Object.values(document), seeded(1)).flat();
    expect(verdictOn("$.*.*", document, values)).toEqual({ rfc: "pass" });
    values.push(...values.splice(-2).reverse());
    expect(verdictOn("$.*.*", document, values)).toEqual({ rfc: "wrong-order" });
  });

  test("in a descent, where only later values tell the members apart", () => {
    const document = members(300, (index) => ({ a: "same", b: { a: index } }));
    const inner = shuffled([...Array(300).keys()], seeded(2));
    const same = (count) => Array(count).fill("same");
    const inHalves = (first) => [...same(150), ...inner.slice(0, first), ...same(150), ...inner.slice(first)];
    expect(verdictOn("$..a", document, inHalves(150))).toEqual({ rfc: "pass" });
    expect(verdictOn("$..a", document, inHalves(151))).toEqual({ rfc: "wrong-order" });
  });

  test("at the work limit the order is not checked, unless it is a usual walk", () => {
    const random = seeded(3);
    const document = members(300, () => Array.from({ length: 1 + random(3) }, () => random(5)));
    const { verdicts } = judged("$.*.*", document);
    const inOrderOf = (names) => verdicts(outcome(names.flatMap((name) => document[name])));
    expect(inOrderOf(shuffled(Object.keys(document), random))).toEqual({ rfc: "pass", orderChecked: false });
    expect(inOrderOf(Object.keys(document).sort())).toEqual({ rfc: "pass" });
  });
});

test("a choice of orders among more than a million nodes is not checked", () => {
  const { answer, verdicts } = judged("$.*.*", { a: Array(1_000_000).fill(0), b: [1] });
  const values = answer.values.toReversed();
  expect(verdicts({ kind: "values", values })).toEqual({ rfc: "pass", orderChecked: false });
});

describe("against brute force", () => {
  const { document } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(0, 1, 2), tie("document"), tie("document")),
    document: fc.oneof(
      fc.array(tie("value"), { minLength: 1, maxLength: 3 }),
      fc.dictionary(fc.constantFrom("a", "b", "c"), tie("value"), { minKeys: 1, maxKeys: 3 }),
    ),
  }));
  const selector = fc.constantFrom(...Object.keys(SELECTORS));
  const segment = fc.record({
    descends: fc.boolean(),
    selectors: fc.array(selector, { minLength: 1, maxLength: 2 }),
  });
  const small = document.filter((value) => JSON.stringify(value).length < 70);

  test("the order check allows exactly the orders that enumeration finds", () => {
    const random = seeded(4);
    const seen = { pass: 0, "wrong-order": 0 };
    const property = fc.property(
      small,
      fc.array(segment, { minLength: 1, maxLength: 2 }),
      (root, segments) => {
        const text = segments
          .map(({ descends, selectors }) => `${descends ? ".." : ""}[${selectors}]`)
          .join("");
        const { answer, verdicts, memberOrderMatters } = judged(`$${text}`, root);
        fc.pre(answer.values.length >= 2 && answer.values.length <= 7);
        const allowed = allResults(root, segments);
        const keys = new Set(allowed.map(keyOf));
        if (answer.orderFixed) expect(keys.size).toBe(1);
        if (!text.includes("..")) expect(memberOrderMatters).toBe(keys.size > 1);
        const some = Array.from({ length: 8 }, () => allowed[random(allowed.length)]);
        const swapped = some.map((values) => values.toSpliced(1, 0, ...values.slice(-1)).slice(0, -1));
        for (const values of [...some, ...swapped, ...some.map((each) => shuffled(each, random))]) {
          const rfc = keys.has(keyOf(values)) ? "pass" : "wrong-order";
          expect(verdicts(outcome(values))).toEqual({ rfc });
          seen[rfc]++;
        }
      },
    );
    fc.assert(property, { seed: 9535, numRuns: 500 });
    expect(Math.min(seen.pass, seen["wrong-order"])).toBeGreaterThan(2000);
  });
});
