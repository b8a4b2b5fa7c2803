import { readFileSync } from "node:fs";
import { execaSync } from "execa";
import { expect, test } from "vitest";
import { runComparison } from "../../runner/index.ts";
import { workspace } from "../support/commands.ts";
import { describeFull } from "../support/full.ts";

const list = (...values) => ({
  kind: "values",
  values: values.map((value) => JSON.stringify(value)),
  returned: "list",
});
const bare = (value) => ({ ...list(value), returned: "value" });
const none = (returned) => ({ kind: "not-found", returned });
const refused = { kind: expect.stringMatching(/error$/) };

const JSON_EXTRACT = [
  ["$.a", { a: [1, 1] }, bare([1, 1])],
  ["$.a", { a: [] }, bare([])],
  ["$.a[*]", { a: [[1]] }, list([1])],
  ["$.a[*]", { a: [1, 1] }, list(1, 1)],
  [`$."it's *?"`, { "it's *?": ["'"] }, bare(["'"])],
];

// For each id: a selector, a document and the outcome.
const CASES = {
  "csharp-json-net": [
    ["$.a", { a: "2020-01-01T00:00:00.000+01:00" }, list("2020-01-01T00:00:00.000+01:00")],
    ["$[?(@)]", { a: 1 }, list(1)],
    ["$[", [1], { kind: "syntax-error" }],
    ["$[::0]", [1], { kind: "runtime-error" }],
  ],
  "csharp-json-net+parse-dates": [["$.a", { a: "2020-01-01T00:00:00.000Z" }, list("2020-01-01T00:00:00Z")]],
  "go-client-go": [
    ["{.tags[*]}", { tags: ["a", "b"] }, list("a", "b")],
    [
      ".i[*].a",
      {
        i: [
          { a: 2, b: 0 },
          { a: 1, b: 0 },
        ],
      },
      list(2, 1),
    ],
    ["$.x", {}, list()],
  ],
  "go-client-go+require-keys": [["$.x", {}, none("exception")]],
  "go-oliveagle-jsonpath": [
    ["$.a", { a: [] }, bare([])],
    ["$.a", [1], list()],
    ["$.a[*]", { a: [1] }, list(1)],
    ["$.a[*].b[0]", { a: [{ b: [1] }] }, bare([1])],
  ],
  "go-paesslerag-jsonpath": [["$[?(@>1)]", [1, 2], list(2)]],
  "go-paesslerag-jsonpath+plain": [["$[?(@>1)]", [1, 2], refused]],
  "java-fastjson": [["$.a", { a: [1] }, bare([1])]],
  "java-fastjson2": [
    ["$..b", { a: { b: [1, 2] } }, { ...list(1, 2), rfc: "fail" }],
    ["$[3,1]", [0, 1, 2, 3], list(3, 1)],
    ["$['a'].b", { a: { b: [1, 2] } }, bare([1, 2])],
    ["$.a[*]", { a: [1, 2] }, list(1, 2)],
    ["$.a.b", { a: [{ b: 1 }, { b: 2 }] }, list(1, 2)],
    ["$[?(@.k==1)][0].b", [{ k: 1, b: [2] }], bare([2])],
  ],
  "java-fastjson2+extract": [["$..b", { a: { b: [1, 2] } }, list(1, 2)]],
  "java-jayway-json-path": [
    ["$.a", { a: 1 }, bare(1)],
    ["$.x", {}, none("exception")],
  ],
  "java-jayway-json-path+always-list": [["$.a", { a: [1] }, list([1])]],
  "java-jayway-json-path+leaf-to-null": [["$.x", {}, bare(null)]],
  "java-jayway-json-path+suppress-exceptions": [["$.x", {}, { readings: [none("null"), bare(null)] }]],
  "java-snack4": [
    ["$.a", { a: [1] }, bare([1])],
    ["$.*", { a: [1] }, list([1])],
  ],
  "perl-json-path": [
    ["$.a", 42, list()],
    ["$[?(@.a==1)]", [{ a: 1 }], refused],
  ],
  "perl-json-path+evaluator": [["$[?(@.a==1)]", [{ a: 1 }, { a: 2 }], list({ a: 1 })]],
  "python-jsonpath": [["$.x", { a: 1 }, none("false")]],
  "python-jsonpath-ng+base": [["$[?(@.a)]", [{ a: 1 }], refused]],
  "python-python-jsonpath": [
    ["a", { a: 1 }, list(1)],
    [String.raw`$[?match(@,'\\p{Lu}')]`, ["A"], list()],
  ],
  "python-python-jsonpath+strict": [
    ["a", { a: 1 }, refused],
    [String.raw`$[?match(@,'\\p{Lu}')]`, ["A"], list("A")],
  ],
  "ruby-jsonpath+leaf-to-null": [["$.x", {}, list(null)]],
  "ruby-jsonpath+no-send": [["$.a.length", { a: "abc" }, list()]],
  "rust-jsonpath-lib": [["$.a", { a: 1 }, list(1)]],
  "cpp-simdjson": [
    ["$.a[*].b", { a: [{ b: [1] }, {}] }, list([1])],
    ["$.x", {}, none("exception")],
  ],
  "go-goccy-go-json": [["$.a[*]", { a: ["x", [1]] }, list("x", [1])]],
  "go-goccy-go-yaml": [
    ["$.'a..b'", { "a..b": [1] }, bare([1])],
    ["$.a[*].b", { a: [{ b: "1" }, {}] }, list("1", null)],
  ],
  "go-pb33f-jsonpath": [["$[?(@property == 'a')]", { a: 1.5, b: 2 }, list(1.5)]],
  "go-pb33f-jsonpath+strict": [["$[?(@property == 'a')]", { a: 1 }, refused]],
  "go-yalp-jsonpath": [
    ["$.a", { a: [] }, bare([])],
    ["$.a[0:1]", { a: [1, 2] }, list(1)],
  ],
  "java-openrewrite": [["$.a[*].b", { a: [{ b: "x" }, { b: [] }] }, list("x", [])]],
  "python-polars": [
    ["$.*", { a: "x", b: "y" }, bare("x")],
    ["$.a", { a: "1" }, { readings: [bare(1), bare("1")] }],
  ],
  "rust-hurl": [
    ["$.*", { a: [1] }, bare([1])],
    ["$.*", { b: 1, a: 2 }, list(2, 1)],
    ["$.x", {}, none("null")],
  ],
  "sql-clickhouse": [
    ["$.a", { a: ["\\'"] }, list(["\\'"])],
    ["$.x", {}, { kind: "not-found" }],
  ],
  "sql-databend": [["$[*] ? (@ > 1)", [1, 2], list(2)]],
  "sql-duckdb": [
    ["$.a", { a: [1] }, bare([1])],
    ["$.a[*]", { a: [1] }, list(1)],
  ],
  "sql-mariadb": [...JSON_EXTRACT, ["$[", [1], none("null")]],
  "sql-mysql": [...JSON_EXTRACT, ["$[", [1], { kind: "syntax-error" }]],
  "sql-postgresql": [
    [`$."it's %s"`, { "it's %s": "'" }, list("'")],
    ["$.a", [{ a: 1 }], list(1)],
    ["$.a", { a: "\0" }, { kind: "not-run" }],
  ],
  "sql-postgresql+strict": [
    ["$.a", [{ a: 1 }], { kind: "runtime-error" }],
    ["$.x", {}, none("exception")],
    ["lax $.x", {}, list()],
  ],
  "sql-spark": [
    ["$.a", { a: "1 apple" }, bare("1 apple")],
    ["$[*]", ["x"], bare("x")],
    ["$[*]", [1, 2], { readings: [list(1, 2), bare([1, 2])] }],
  ],
  "sql-sqlite": [
    ["$.a", { a: true }, bare(true)],
    ["$.a", { a: null }, bare(null)],
    ["$.x", {}, none("null")],
  ],
  "c-json-glib": [["$.a", { a: 1 }, list(1)]],
};

describeFull("how each library is called", () => {
  test.each(Object.entries(CASES))("%s", async (id, cases) => {
    const queries = cases.map(([selector, document], index) => ({
      id: `q${index}`,
      selector,
      document: JSON.stringify(document),
    }));
    const results = await runComparison({ queries, only: [id], strict: true });
    expect(results.queries.map((query) => query.results[id])).toMatchObject(cases.map((entry) => entry[2]));
    expect(results.implementations[0].runtime).toMatch(/^\.?\w+ \d+/);
  });

  test.each([
    [
      "perl-json-path",
      "PERL5LIB",
      "JSON/Path.pm",
      ["perl", "-MJSON::Path", "-e", 'print $INC{"JSON/Path.pm"}'],
    ],
    [
      "ruby-jsonpath",
      "RUBYLIB",
      "jsonpath/version.rb",
      ["ruby", "-rjsonpath", "-e", 'print $".grep(/jsonpath.version/)[0]'],
    ],
  ])("%s finds a copy on %s", async (id, variable, name, [program, ...args]) => {
    const source = readFileSync(execaSync(program, args).stdout, "utf8");
    const space = workspace({ [`lib/${name}`]: source.replace(/(?<=VERSION = )['"].*?['"]/, "'9.9.9'") });
    const { stdout } = await space.run(`query $.a --only ${id} --json`, {
      input: "{}",
      env: { [variable]: space.path("lib") },
    });
    expect(JSON.parse(stdout).implementations).toMatchObject([{ version: "9.9.9" }]);
  });
});
