import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalText } from "../../runner/core/json/canonical.ts";
import { isJson, parseJson } from "../../runner/core/json/parse.ts";
import { compact, elementTexts, hasSeveralMembers } from "../../runner/core/json/spans.ts";
import { stringifyJson } from "../../runner/core/json/value.ts";

const options = { seed: 9535, numRuns: 500 };
const plain = (value) => JSON.parse(JSON.stringify(value));
const json = fc.jsonValue({ stringUnit: "binary", maxDepth: 3 }).map(plain);

// Another text for the same value: members reversed, every character escaped, numbers with exponents, spaces.
function respell(value) {
  if (typeof value === "number") return value.toExponential();
  if (typeof value === "string") {
    return `"${value.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;
  }
  if (Array.isArray(value)) return `[ ${value.map(respell).join(" ,\n")} ]`;
  if (value === null || typeof value !== "object") return String(value);
  const members = Object.entries(value).map(([name, member]) => `${respell(name)} : ${respell(member)}`);
  return `{\t${members.reverse().join(", ")}}`;
}

test.each([
  ["1", "1.0"],
  ["1", "1e0"],
  ["0", "-0"],
  ["0.1", "0.10000000000000001"],
  ["1e22", "10000000000000000000000"],
  ['"\\u00e9"', '"é"'],
  ['{"a":1,"__proto__":2}', '{ "__proto__": 2, "a": 1 }'],
])("%s equals %s", (a, b) => expect(canonicalText(a)).toBe(canonicalText(b)));

test.each([
  ["9007199254740992", "9007199254740993"],
  ["1e400", "2e400"],
  ["1", '"1"'],
  ["1", "true"],
  ["[1,2]", "[2,1]"],
  ['"\\u00e9"', '"e\\u0301"'],
  ['{"__proto__":1}', "{}"],
])("%s differs from %s", (a, b) => expect(canonicalText(a)).not.toBe(canonicalText(b)));

test("spelling never matters", () => {
  const property = fc.property(
    json,
    (value) => canonicalText(respell(value)) === canonicalText(JSON.stringify(value)),
  );
  fc.assert(property, options);
});

test("canonical texts are equal only for equal values", () => {
  const { small } = fc.letrec((tie) => ({
    small: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(0, 1, "1", "", null, true),
      fc.array(tie("small"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("a", "b"), tie("small")),
    ),
  }));
  const property = fc.property(small.map(plain), small.map(plain), (a, b) => {
    expect(canonicalText(JSON.stringify(a)) === canonicalText(respell(b))).toBe(isDeepStrictEqual(a, b));
  });
  fc.assert(property, options);
});

test("the canonical text stands for the same value", () => {
  const property = fc.property(json, (value) => {
    expect(JSON.parse(canonicalText(respell(value)))).toEqual(value);
  });
  fc.assert(property, options);
});

test("parsing loses nothing", () => {
  const text = '{"2":1.0,"1":[9007199254740993,-0,1E+2],"__proto__":{}}';
  expect(stringifyJson(parseJson(text))).toBe(text);
});

test("the parser accepts exactly what JSON.parse does", () => {
  const pieces = fc.constantFrom(...'{}[],:"\\-+.0e1 \nu'.split(""), '"a"', "true", "null", "\u0001");
  const property = fc.property(fc.array(pieces, { maxLength: 7 }), (parts) => {
    let valid = true;
    try {
      JSON.parse(parts.join(""));
    } catch {
      valid = false;
    }
    expect(isJson(parts.join(""))).toBe(valid);
  });
  fc.assert(property, { ...options, numRuns: 5000 });
});

test("scanning agrees with parsing", () => {
  const several = (value) =>
    typeof value === "object" &&
    value !== null &&
    ((!Array.isArray(value) && Object.keys(value).length > 1) || Object.values(value).some(several));
  const property = fc.property(fc.array(json), (list) => {
    const text = JSON.stringify(list, null, 2);
    expect(compact(text)).toBe(JSON.stringify(list));
    expect(elementTexts(text)).toEqual(list.map((value) => JSON.stringify(value)));
    expect(hasSeveralMembers(text)).toBe(several(list));
  });
  fc.assert(property, options);
});
