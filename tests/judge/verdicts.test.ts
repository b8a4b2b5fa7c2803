import { describe, expect, test } from "vitest";
import { judged, outcome } from "./helpers.ts";

const kinds = [
  "not-found",
  "syntax-error",
  "runtime-error",
  "error",
  "timeout",
  "crash",
  "bad-output",
  "not-run",
];
const byKind = ({ verdicts }) => kinds.map((kind) => verdicts({ kind }).rfc).join(" ");
const ambiguous = (...readings) => ({ kind: "ambiguous", readings });

describe("verdicts on outcomes", () => {
  test("an invalid query needs an error from the library itself", () => {
    const invalid = judged("$[");
    expect(byKind(invalid)).toBe("fail pass pass pass fail fail fail unjudged");
    expect(invalid.verdicts(outcome([], []))).toEqual({ rfc: "fail" });
    expect(invalid.verdicts(ambiguous(outcome([null]), { kind: "error" }))).toEqual({ rfc: "pass" });
  });

  test("not-found is an empty list", () => {
    expect(byKind(judged("$.a", {}))).toBe("pass fail fail fail fail fail fail unjudged");
    expect(byKind(judged("$.a", { a: [] }))).toBe("fail fail fail fail fail fail fail unjudged");
  });

  test("duplicates count, and arrays inside a value keep their order", () => {
    const { verdicts } = judged("$[0,0,1]", [[1, 2], 3]);
    const lists = [
      [[1, 2], [1, 2], 3],
      [3, [1, 2], [1, 2]],
      [[1, 2], 3],
      [[1, 2], 3, 3],
      [[2, 1], [2, 1], 3],
    ];
    expect(lists.map((list) => verdicts(outcome(list)).rfc)).toEqual([
      "pass",
      "wrong-order",
      "fail",
      "fail",
      "fail",
    ]);
  });

  test("spelling does not matter", () => {
    const { verdicts } = judged("$.*", '[{"a":1.0,"b":"é"},-0,1e300]');
    const given = (large) => ({ kind: "values", values: ['{"b":"\\u00e9","a":1}', "0", large] });
    expect(verdicts(given("1.0000000000000001e+300"))).toEqual({ rfc: "pass" });
    expect(verdicts(given("1.000000000000001e+300"))).toEqual({ rfc: "fail" });
  });

  test("an ambiguous outcome takes its best reading", () => {
    const { verdicts } = judged("$.*", [1, 2]);
    expect(verdicts(ambiguous(outcome([[2, 1]]), outcome([2, 1]))).rfc).toBe("wrong-order");
    expect(verdicts(ambiguous(outcome([2, 1]), outcome([1, 2]), { kind: "error" })).rfc).toBe("pass");
  });

  test("ignoreOrder compares multisets, and says so where order could matter", () => {
    const ignoring = (document, values) =>
      judged("$.*", document).verdicts(outcome(values), { ignoreOrder: true });
    expect(ignoring([1, 2], [2, 1])).toEqual({ rfc: "pass", orderChecked: false });
    expect(ignoring([1, 2], [1, 2])).toEqual({ rfc: "pass", orderChecked: false });
    expect(ignoring([1, 1], [1, 1])).toEqual({ rfc: "pass" });
    expect(ignoring([1, 2], [1, 1])).toEqual({ rfc: "fail" });
  });

  test("a library may refuse a literal outside I-JSON, but not answer wrongly", () => {
    const { verdicts } = judged("$[?@==1e400]", ["a"]);
    const given = [{ kind: "syntax-error" }, outcome([]), outcome(["a"])];
    expect(given.map((each) => verdicts(each).rfc)).toEqual(["unspecified", "pass", "fail"]);
  });
});

describe("verdicts on paths", () => {
  const onPath = (name, path) => judged("$.*[1]", { [name]: [5, 5] }).verdicts(outcome([5], [path])).rfcPaths;

  test.each([
    ["a", "$['a'][1]", "pass"],
    ["it's\n", "$['it\\'s\\n'][1]", "pass"],
    ...[
      "$.a[1]",
      '$["a"][1]',
      "a.[1]",
      "$['a']['1']",
      "$.a.1",
      "$[a][-1]",
      "$.'a'[ 1 ]",
      "['a'][1]",
      "$.['a'].[1]",
    ].map((path) => ["a", path, "not-normalized"]),
    ["it's\n", "$['it's\n'][1]", "not-normalized"],
    ["\u000b", "$['\\u000B'][1]", "not-normalized"],
    ["a.b[0]", "$.a.b[0][1]", "not-normalized"],
    ["a\\n", "$['a\\n'][1]", "not-normalized"],
    ["$", "$.[1]", "not-normalized"],
    ["", "$.[1]", "not-normalized"],
    ...["$['a'][0]", "$.a[0]", "$.a", "$.b[1]", "$.a[1][0]", "$.*[1]", "$.a[1", ""].map((path) => [
      "a",
      path,
      "fail",
    ]),
  ])("under the name %j, %j is %s", (name, path, verdict) => {
    expect(onPath(name, path)).toBe(verdict);
  });

  test("each path goes with its own value, and each node is named as often as it is selected", () => {
    const { verdicts } = judged("$.*", [1, 2, 2]);
    const on = (values, indices) =>
      verdicts(
        outcome(
          values,
          indices.map((index) => `$[${index}]`),
        ),
      );
    expect(on([2, 2, 1], [2, 1, 0])).toEqual({ rfc: "wrong-order", rfcPaths: "pass" });
    expect(on([1, 2, 2], [1, 0, 2])).toEqual({ rfc: "pass", rfcPaths: "fail" });
    expect(on([1, 2, 2], [0, 1, 1])).toEqual({ rfc: "pass", rfcPaths: "fail" });
    expect(on([1, 2, 2], [0, 1])).toEqual({ rfc: "pass", rfcPaths: "fail" });
  });

  test("there is none for wrong values, or for a node that has no Normalized Path", () => {
    expect(judged("$[0]", [1]).verdicts(outcome([2], ["$[0]"]))).toEqual({ rfc: "fail" });
    expect(judged("$.*", '{"\\ud800":1}').verdicts(outcome([1], ["$['\ufffd']"]))).toEqual({ rfc: "pass" });
  });
});
