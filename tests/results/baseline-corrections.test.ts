import { expect, test } from "vitest";
import { changesSince } from "../../runner/results/baseline/changes.ts";

const baseline = (rfc, answer, head = {}) => ({
  formatVersion: 1,
  implementation: "go-a",
  version: "1",
  ...head,
  queries: [{ id: "q", selector: "$", documentHash: "0", rfc, answer }],
});
const NEW = { revision: 1 };
const PANIC = { kind: "crash", message: "panic: index out of range" };
const SORTED = { kind: "values", unordered: "members" };
const EITHER = '{"ambiguous":[[1,2],[[1,2]]]}';

test.each([
  ["a panic that passed", baseline("pass", '"error"'), baseline("fail", '"crash"', NEW), PANIC, "changed"],
  ["a new panic", baseline("pass", '"error"', NEW), baseline("fail", '"crash"', NEW), PANIC, "regressions"],
  [
    "an answer that becomes a panic",
    baseline("pass", "[1]"),
    baseline("fail", '"crash"', NEW),
    PANIC,
    "regressions",
  ],
  [
    "a process that dies",
    baseline("pass", '"error"'),
    baseline("fail", '"crash"', NEW),
    { kind: "crash" },
    "regressions",
  ],
  [
    "an order that was not judged",
    baseline("pass", "[1,2]"),
    baseline("wrong-order", "[1,2]", NEW),
    SORTED,
    "changed",
  ],
  [
    "an order that was judged",
    baseline("pass", "[1,2]", NEW),
    baseline("wrong-order", "[1,2]", NEW),
    SORTED,
    "regressions",
  ],
  ["a revised adapter", baseline("pass", "[1]"), baseline("fail", "[2]", { revision: 2 }), {}, "changed"],
  [
    "a new release too",
    baseline("pass", "[1]"),
    baseline("fail", "[2]", { revision: 2, version: "2" }),
    {},
    "regressions",
  ],
  [
    "a narrower reading",
    baseline("pass", EITHER),
    baseline("fail", "[1,2]", { revision: 2, version: "2" }),
    {},
    "changed",
  ],
])("%s", (_, before, after, cell, list) => {
  expect(changesSince(before, after, { cells: new Map([["q", cell]]) })[list]).toHaveLength(1);
});
