import { expect, test } from "vitest";
import { loadQueries } from "../../runner/corpus/load.ts";
import { judge, prepareDocument } from "../../runner/judge/index.ts";
import { isEveryday } from "../../runner/results/everyday.ts";

const everyday = (await loadQueries({ paths: [] })).filter(isEveryday);
const selectors = everyday.map(({ selector }) => selector);

function valuesOf(selector: string, document: string): string[] {
  const { answer } = judge(selector, prepareDocument(document));
  return (answer.valid && !answer.unspecified && answer.values) || [];
}

const withoutStrings = (selector: string) => selector.replace(/'[^']*'|"[^"]*"/g, "''");

test("there are at least 150 everyday queries, and the RFC selects something for each", () => {
  expect(everyday.length).toBeGreaterThanOrEqual(150);
  expect(everyday.filter(({ selector, document }) => valuesOf(selector, document).length === 0)).toEqual([]);
});

test.each([
  ["spaces round operators", /[=<>]/, / [=!<>]/],
  ["single quotes", /''/, undefined],
  ["a filter's parentheses", /\[\?/, /\[\?\(.*\)\]/],
])("about half of those that could have %s do", (_, could, does) => {
  const able = selectors.filter((selector) => could.test(withoutStrings(selector)));
  const using = able.filter((selector) => (does ? does.test(selector) : selector.includes("'")));
  expect(able.length).toBeGreaterThan(40);
  expect(Math.abs(using.length / able.length - 0.5)).toBeLessThan(0.06);
});

test("a library that ignored a filter's test would get another answer", () => {
  const filters = everyday.filter(({ selector }) => selector.includes("[?"));
  const lucky = filters.filter(({ selector, document }) => {
    const ignored = selector.replace(/\[\?(?:[^[\]]|\[[^\]]*\])*\]/g, "[*]");
    return valuesOf(ignored, document).join() === valuesOf(selector, document).join();
  });
  expect(lucky.map(({ id }) => id)).toEqual([]);
});
