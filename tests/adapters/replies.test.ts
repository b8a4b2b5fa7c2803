import { expect, test } from "vitest";
import { parseReply } from "../../runner/adapters/execute/parse-reply.ts";

test("a lone surrogate in a path is written as an escape, so that jq can read the results", () => {
  const line = JSON.stringify({ id: 1, kind: "values", values: [1, 2], paths: ["$['\ud83d']", "$['😀']"] });
  expect(parseReply(line, 1, String).paths).toEqual(["$['\\ud83d']", "$['😀']"]);
});
