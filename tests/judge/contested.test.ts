import { expect, test } from "vitest";
import { judgeOutcome, judgeQuery } from "../../runner/index.ts";

const DOCUMENT = '["^a","a","1",["a"]]';

test.each([
  ["$[?match(@,'^a')]", "anchors"],
  ["$[?search(@,'(a$)+')]", "anchors"],
  [String.raw`$[?match(@,'\\d')]`, "not an I-Regexp"],
  ["$[?match(@,'(?i)A')]", "not an I-Regexp"],
  ["$[?@[ 0]=='a']", "singular"],
  ["$[?length(@[0 ])==1]", "singular"],
])("%s is contested", (selector, reason) => {
  expect(judgeQuery(selector, DOCUMENT).contested).toContain(reason);
});

test.each(["$[?match(@,'[^a]')]", "$[?match(@,'(')]", "$[?@[ 0]]", "$[?@[ *]==1]", "$['[\n']", "$[ 01]"])(
  "%j is not",
  (selector) => {
    expect(judgeQuery(selector, DOCUMENT).contested).toBeUndefined();
  },
);

test("a contested query is scored as the compliance suite has it", () => {
  const verdictOn = (value) =>
    judgeOutcome("$[?match(@,'^a')]", DOCUMENT, { kind: "values", values: [value] }).rfc;
  expect([verdictOn('"a"'), verdictOn('"^a"')]).toEqual(["pass", "fail"]);
});
