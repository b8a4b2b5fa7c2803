import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { judged } from "./helpers.ts";

const answer = (name, pattern, text) =>
  judged(`$.texts[?${name}(@,$.pattern)]`, { pattern, texts: [text] }).answer;
const holds = (name, pattern, text) => answer(name, pattern, text).values.length === 1;

describe("I-Regexp", () => {
  test.each([
    ["", "", "a"],
    ["a|", "", "b"],
    ["a|bc", "bc", "ac"],
    [".", "\u2028", "\r"],
    ["..", "😀😀", "😀"],
    ["[^a]", "\n", "a"],
    ["[😀-😂]", "😁", "😃"],
    ["[-a][a-][--][^-]", "---a", "----"],
    ["[a^$.(|]+", "^$.(|", "b"],
    ["[^^]", "a", "^"],
    ["[\\t-\\r\\]]+", "\n]", "t"],
    ["\\p{Lu}\\P{L}[\\p{Nd}x]", "É-٣", "é-٣"],
    ["[^\\P{Sc}€]", "$", "€"],
    ["\\^\\-\\{[$],", "^-{$,", "-{,"],
    ["(ab){02,3}", "ababab", "abababab"],
    ["a{0}b", "b", "ab"],
    ["^a$", "a", "^a$"],
  ])("%j matches %j and not %j", (pattern, yes, no) => {
    expect([holds("match", pattern, yes), holds("match", pattern, no)]).toEqual([true, false]);
  });

  test("^ and $ anchor a search to the ends of the whole text", () => {
    const found = ["^b", "b$", "^a", "c\n$", "c$"].map((pattern) => holds("search", pattern, "a\nb\nc\n"));
    expect(found).toEqual([false, false, true, true, false]);
  });

  test.each(
    String.raw`\d \w \s \b \$ \/ \1 \u0061 \ (?:a) (?i)a a*? a++ a{1}{2} a{,2} a{2,1} a{ } ] ( ) * [] [^] [a [z-a]
      [a-c-e] [--a] [[a] [a-z-[b]] [a-\p{L}] [\p{L}-a] \p{Cs} \p{Letter} \p{IsBasicLatin} \pL`.split(/\s+/),
  )("%s is not an I-Regexp, so nothing matches", (pattern) => {
    // The first branch alone would match, if the second were accepted.
    expect(holds("search", `a|${pattern}`, "a")).toBe(false);
  });

  test("agrees with JavaScript's engine on patterns that both read alike", () => {
    const quantifier = fc.constantFrom("", "", "*", "+", "?", "{2}", "{0,2}", "{2,}", "{1,5}", "{6}");
    const { pattern } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom("a", "b", ".", "[^a]", "(^)", "($)"),
        tie("pattern").map((inner) => `(${inner})`),
      ),
      branch: fc
        .array(fc.tuple(tie("atom"), quantifier), { maxLength: 2 })
        .map((pieces) => pieces.flat().join("")),
      pattern: fc.array(tie("branch"), { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|")),
    }));
    const text = fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 5 });
    const property = fc.property(pattern, text, (source, subject) => {
      expect(holds("match", source, subject)).toBe(new RegExp(`^(?:${source})$`, "u").test(subject));
      expect(holds("search", source, subject)).toBe(new RegExp(source, "u").test(subject));
    });
    fc.assert(property, { seed: 9485, numRuns: 2000 });
  });

  test("patterns that make other engines hang are answered", () => {
    expect(holds("match", "(a*)*b", "a".repeat(50_000))).toBe(false);
    expect(holds("search", "(a|aa)+$", `${"a".repeat(50_000)}b`)).toBe(false);
    expect(holds("match", "((a{1,9999999999}){1,99999}){2,99999}", "aaa")).toBe(true);
    expect(holds("match", "(a?){9999999999}", "aaa")).toBe(true);
    expect(holds("match", "a{9999999999}", "a".repeat(4))).toBe(false);
  });

  test.each([
    ["((a{999}){999}){999}", "states"],
    ["(((){999}){999}){999}", "steps"],
    [`${"(".repeat(9999)}a${")".repeat(9999)}`, "levels"],
  ])("a pattern beyond a limit leaves the query unevaluated (%#)", (pattern, unit) => {
    expect(answer("match", pattern, "a".repeat(1000)).unevaluated).toContain(unit);
  });
});
