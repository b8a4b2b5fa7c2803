import { describe, expect, test } from "vitest";
import { loadQueries } from "../../runner/corpus/load.ts";
import { load, refusal, yamlQuery } from "../support/query-files.ts";

const withoutDocument = "queries:\n  - id: a\n    selector: $\n";
const only = async (files: Record<string, string>) => (await load(files)).queries[0]!;

test("a query has its labels, and its file's name as topic", async () => {
  const text = `${yamlQuery("$.a").replace("id: a", "id: 007")}    title: One\n    note: |\n      document: [1]\n    tags: [x]\n`;
  expect(await load({ "orders.yml": text })).toEqual({
    queries: [
      {
        id: "007",
        topic: "orders",
        selector: "$.a",
        document: "{}",
        title: "One",
        note: "document: [1]\n",
        tags: ["x"],
      },
    ],
    warnings: [],
  });
});

test("a file with an unusual name is told by its content", async () => {
  expect((await only({ queries: yamlQuery("$.a") })).selector).toBe("$.a");
  expect(
    (await only({ queries: '{"queries": [{"id": "a", "selector": "$.b", "document": 1}]}' })).selector,
  ).toBe("$.b");
  expect(await refusal({ queries: '// mine\n{"queries": []}' })).toContain("does not allow comments");
});

describe("a bad query file is refused with file and line", () => {
  test.each([
    ["queries:\n  - id: a\n    document: 1\n", 'q.yaml:2:5: "selector" is missing'],
    ["queries:\n  - selector: $\n    document: 1\n", 'q.yaml:2:5: "id" is missing'],
    [withoutDocument, 'q.yaml:2:5: "document" is missing'],
    [`${yamlQuery("$")}    tags: a\n`, 'q.yaml:5:11: "tags" must be a list'],
    [`${yamlQuery("$")}    selector: $.b\n`, "q.yaml:5:5: invalid YAML: Map keys must be unique"],
    [`${yamlQuery("$")}    documentFile: d.json\n`, 'q.yaml:5:19: give "document" or "documentFile"'],
    [
      `${yamlQuery("$", "[\n1,\n2]")}  - id: a\n    selector: $\n    document: 1\n`,
      'q.yaml:7:9: duplicate id "a", first used at q.yaml:2:9',
    ],
    [`${yamlQuery("$")}---\n${yamlQuery("$")}`, "q.yaml:5:1: a second YAML document"],
    ["queries:\n\t- id: a\n", "q.yaml:2:1: invalid YAML: Tabs"],
    ["queries:\n  - id:\u00a0a\n    selector: $\n", "q.yaml:2:5: this line has a no-break space"],
    ["queries:\n  - $.a\n", "q.yaml:2:5: each query must have"],
    ["b: &b {title: x}\nqueries:\n  - <<: *b\n    id: a\n", "q.yaml:3:5: YAML merge keys are not supported"],
    ["- id: a\n", 'q.yaml:1:1: a query file needs a "queries" list'],
    ["queries: []\n", "q.yaml: holds no queries"],
  ])("YAML %#", async (text, message) => {
    expect(await refusal({ "q.yaml": text })).toContain(message);
  });

  test.each([
    ['{"id": "a", "document": 1}', 'q.json:2:1: "selector" is missing'],
    ['{"id": 1, "selector": "$", "document": 1}', 'q.json:2:8: "id" must be a string'],
    ['{"id": "a", "id": "b"}', 'q.json:2:13: "id" is given twice'],
    ['"$.a"', "q.json:2:1: each query must have"],
  ])("JSON %s", async (entry, message) => {
    expect(await refusal({ "q.json": `{"queries": [\n${entry}]}` })).toContain(message);
  });

  test("an id used in two files", async () => {
    const files = { "a.yaml": yamlQuery("$"), "b.yaml": yamlQuery("$.b") };
    expect(await refusal(files, Object.keys(files))).toBe(
      'b.yaml:2:9: duplicate id "a", first used at a.yaml:2:9',
    );
  });

  test("a file that is not there", async () => {
    expect(await refusal({}, ["q.yaml"])).toBe("q.yaml: no such file or folder");
  });
});

describe("selectors in YAML", () => {
  test.each([
    ["$.a[1:]", "$.a[1:]"],
    ["$['a\\n',\"b\"]", "$['a\\n',\"b\"]"],
    ["'$[''a: #b'']'", "$['a: #b']"],
    ['"$.a\\u0000\\n" # controls', "$.a\0\n"],
    ['""', ""],
    ["|-\n      $['a: #b']", "$['a: #b']"],
  ])("%j is read whole", async (written, selector) => {
    expect((await only({ "q.yaml": yamlQuery(written) })).selector).toBe(selector);
  });

  test.each([
    "$['a #b']",
    "$[?(@.a=='x: y')]",
    "$[1: 2]",
    "[0]",
    "['a'].b",
    "*.a",
    "@.a",
    "#",
    "1",
    "“$.a”",
    "$.a\n      .b",
    "'$['a']'",
    "\"$[\\'a\\']\"",
  ])("%j, which YAML misreads, is refused with advice", async (written) => {
    expect(await refusal({ "q.yaml": yamlQuery(written) })).toMatch(/^q.yaml:3:\d+: .*quotes/);
  });

  test("a selector cut at a comma, or given a line break, is refused", async () => {
    expect(await refusal({ "q.yaml": "queries:\n  - {id: a, selector: $.a,b, document: 1}" })).toContain(
      "at a comma",
    );
    expect(await refusal({ "q.yaml": yamlQuery("|\n      $.a") })).toContain("adds a line break");
  });
});

describe("documents in YAML", () => {
  test.each([
    '{"b": 1.0, "2": 9007199254740993, "b": "\\u0041"}',
    "[\n1e400,\n-0\n]",
    '"a: #b"',
    "1.50",
    "null",
  ])("%j keeps its text", async (text) => {
    expect((await only({ "q.yaml": yamlQuery("$", text) })).document).toBe(text);
    expect((await only({ "q.yaml": yamlQuery("$", `${text} # comment`) })).document).toBe(text);
  });

  test("YAML's own notation becomes JSON with the same order and digits", async () => {
    const text = yamlQuery("$", "\n      b: 1.10\n      2: [no, 2024-01-02, ~]\n      a: 9007199254740993");
    expect((await only({ "q.yaml": text })).document).toBe(
      '{"b":1.10,"2":["no","2024-01-02",null],"a":9007199254740993}',
    );
  });

  test("an alias shares a document", async () => {
    const text = `${yamlQuery("$", "&d [1.0]")}  - id: b\n    selector: $\n    document: *d\n`;
    expect((await load({ "q.yaml": text })).queries.map((query) => query.document)).toEqual([
      "[1.0]",
      "[1.0]",
    ]);
  });

  test.each([
    ["", "is empty"],
    ["[007]", "not a JSON number"],
    ["[NaN]", 'as the string "NaN"'],
    ["{'a': None}", 'as the string "None"'],
    ["[1 2]", 'as the string "1 2"'],
    ["{a:1}", "needs a space after the colon"],
    ['{"a": 1 // one\n      }', "looks like a comment"],
    ['{"a":1}\n      {"a":2}', "more text follows"],
    ['|\n      {"a": 1}', "as one string"],
    ["'[1]'", "as one string"],
    ["!!binary aGk=", "JSON cannot hold"],
    ["&x [*x]", "an alias holds itself"],
  ])("%j is refused", async (text, cause) => {
    const message = await refusal({ "q.yaml": yamlQuery("$", text), "default.json": "1" });
    expect(message).toMatch(/^q.yaml:4:/);
    expect(message).toContain(cause);
  });
});

describe("documents in other files", () => {
  const text = `${withoutDocument}    documentFile: my data.json\n`;

  test("documentFile is relative to the query file, and wins over --document", async () => {
    const files = {
      "sub/q.yaml": text,
      "sub/my data.json": "[1.0]\n",
      "my data.json": "2",
      "default.json": "3",
    };
    expect((await only(files)).document).toBe("[1.0]");
  });

  test("--document serves the queries that name none", async () => {
    expect((await only({ "q.yaml": withoutDocument, "default.json": "3" })).document).toBe("3");
    await expect(loadQueries({ paths: [], document: "d.json" })).rejects.toThrow(
      "--document needs --queries",
    );
  });

  test("a fault names both files", async () => {
    const blame = "q.yaml:4:19: cannot use its documentFile: my data.json";
    expect(await refusal({ "q.yaml": text })).toBe(`${blame}: no such file or folder`);
    expect(await refusal({ "q.yaml": text, "my data.json": "[1,]" })).toContain(
      `${blame}:1:3: JSON does not`,
    );
  });

  test("a misspelled document field is refused, and other unknown fields get one warning", async () => {
    const misspelled = { "q.yaml": text.replace("File", "_file"), "default.json": "3" };
    expect(await refusal(misspelled)).toContain('q.yaml:4:20: unknown field "document_file"');
    const { warnings } = await load({
      "q.yaml": `${yamlQuery("$")}    owner: me\n  - {id: b, selector: $, document: 1, owner: me}`,
    });
    expect(warnings).toEqual(['q.yaml:5:12: ignoring the unknown field "owner"']);
  });

  test("a folder gives its query files in name order, and not their documents", async () => {
    const files = {
      "z.yaml": text,
      "my data.json": "[1]",
      "b.yml": yamlQuery("$").replace("id: a", "id: b"),
      "README.md": "$",
    };
    expect((await load(files, ["."])).queries.map((query) => query.id)).toEqual(["b", "a"]);
    expect(await refusal({ ...files, "stray.json": "[]" }, ["."])).toContain(
      "stray.json:1:1: a query file needs",
    );
  });
});

describe("selector lists", () => {
  const listOf = (text: string) => ({ "list.txt": text, "default.json": "[1]" });

  test("each line is a query, named by its selector", async () => {
    const { queries, warnings } = await load(listOf("# mine\n$['a #b: c']\n\n[0]\n$.a\n$.a\n$.a\n"));
    expect(queries.map((query) => query.id)).toEqual(["$['a #b: c']", "[0]", "$.a", "$.a (2)", "$.a (3)"]);
    expect(queries.at(-1)).toMatchObject({ selector: "$.a", document: "[1]" });
    expect(warnings).toEqual([]);
  });

  test("doubtful lines get a warning, up to ten", async () => {
    const { queries, warnings } = await load(listOf(`$.a\u200b\n"$.b"\n${" $.c\n".repeat(11)}`));
    expect(queries.slice(0, 3).map((query) => query.selector)).toEqual(["$.a\u200b", "$.b", "$.c"]);
    expect(warnings.slice(0, 3)).toEqual([
      "list.txt:1:1: an invisible U+200B is run as part of this selector",
      "list.txt:2:1: ignoring the quotes around this selector",
      "list.txt:3:1: ignoring the space around this selector",
    ]);
    expect(warnings.slice(10)).toEqual(["list.txt: 3 more lines have such warnings"]);
  });

  test("a list needs a document, and other formats are not taken for one", async () => {
    expect(await refusal({ "list.txt": "$.a" })).toContain("needs --document FILE");
    expect(await refusal(listOf("- id: a\n  selector: $.a"))).toContain("list.txt:2:1: this looks like YAML");
    expect(await refusal(listOf('[\n  "$.a"\n]'))).toContain("list.txt:1:1: this looks like YAML or JSON");
  });
});
