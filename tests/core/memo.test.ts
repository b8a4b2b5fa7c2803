import { expect, test } from "vitest";
import { remembering } from "../../runner/core/memo.ts";

test("a result is worked out once, until the texts pass the limit", () => {
  const asked = [];
  const lengthOf = remembering((text) => (asked.push(text), text.length), 5);
  expect(["ab", "", "cde", "ab", "", "f", "ab", "f"].map(lengthOf)).toEqual([2, 0, 3, 2, 0, 1, 2, 1]);
  expect(asked).toEqual(["ab", "", "cde", "f", "ab"]);
});
