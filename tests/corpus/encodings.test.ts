import { truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { loadQueries } from "../../runner/corpus/load.ts";
import { MAX_FILE_BYTES, MEGABYTE } from "../../runner/core/files/read-text.ts";
import { MAX_DEPTH } from "../../runner/core/json/value.ts";
import { folderWith, load, refusal, yamlQuery } from "../support/query-files.ts";

const selector = "$.café['🚲']";
const document = '{"café": {"🚲": 1.0}}';
const list = { "list.txt": "$\n" };

// Each sample's first character beyond ASCII is on its third line.
const SAMPLES: [kind: string, name: string, text: string, others: Record<string, string>][] = [
  ["a YAML query file", "my queries.yaml", yamlQuery(selector, document), {}],
  [
    "a JSON query file",
    "my queries.json",
    `{"queries": [\n{"id": "a",\n"selector": "${selector}",\n"document": ${document}}]}\n`,
    {},
  ],
  ["a selector list", "my list.txt", `# one\n# two\n${selector}\n`, { "default.json": document }],
  ["a document", "default.json", `\n\n${document}\n`, { "list.txt": selector }],
];

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const FORMS: Record<string, (text: string) => string | Buffer> = {
  "plain UTF-8": (text) => text,
  "UTF-8 with a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16LE with a byte-order mark and CRLF": (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16BE with a byte-order mark": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16LE without a mark": utf16,
  "UTF-16BE without a mark": (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\n${text.replaceAll("\n", "\n\n  \n")}`,
  "trailing spaces": (text) => text.replaceAll("\n", "  \n"),
  "no final line break": (text) => text.trimEnd(),
};

describe.each(SAMPLES)("%s", (_kind, name, text, others) => {
  const paths = ["list.txt" in others ? "list.txt" : name];
  const refused = (content: string | Buffer) => refusal({ ...others, [name]: content }, paths);

  test.each(Object.keys(FORMS))("is read in %s", async (form) => {
    const { queries } = await load({ ...others, [name]: FORMS[form]!(text) }, paths);
    expect(queries).toMatchObject([{ selector, document }]);
  });

  test("is refused in a legacy code page, at the line", async () => {
    const message = await refused(Buffer.from(text.replaceAll("🚲", "x"), "latin1"));
    expect(message).toMatch(new RegExp(`^${name}:3:\\d+: is not valid UTF-8.*code page`));
  });

  test("is refused when it is not text of its kind", async () => {
    expect(await refused(gzipSync(text))).toContain("is compressed");
    expect(await refused(Buffer.from("fffe000024000000", "hex"))).toContain("UTF-32");
    expect(await refused(utf16(`\uFEFF${text}`).subarray(0, -1))).toContain("not valid UTF-16");
    expect(await refused(`${text}\0`)).toContain("NUL byte");
    expect(await refused("```\n" + text + "```\n")).toContain("Markdown code fence");
  });
});

test.each([
  ['{\n"a": 1 // one\n}', "2:8: JSON does not allow comments"],
  ["/* one */ 1", "1:1: JSON does not allow comments"],
  ["[\n1,\n]", "2:2: JSON does not allow a trailing comma"],
  ['{"a": 1}\n{"a": 2}\n', "2:1: a second value starts here. JSON Lines"],
  ["{'a': 1}", "1:2: JSON strings need straight double quotes"],
  ["[NaN]", '1:2: expected a value, found "NaN"'],
  [`["${"a".repeat(3 * MAX_DEPTH)}`, "1:2: this string is never closed"],
  [" \n", "1:1: is empty"],
])("malformed JSON %# is refused as a document and as a query file", async (text, message) => {
  expect(await refusal({ ...list, "default.json": text })).toContain(`default.json:${message}`);
  expect(await refusal({ "q.json": text })).toContain(`q.json:${message}`);
});

describe("limits", () => {
  const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
  const PLACES: Record<string, (text: string) => Record<string, string>> = {
    "its own file": (text) => ({ ...list, "default.json": text }),
    "a YAML file": (text) => ({ "q.yaml": yamlQuery("$", text) }),
    "a YAML file, on its own line": (text) => ({ "q.yaml": yamlQuery("$", `\n      ${text}`) }),
    "a JSON file": (text) => ({
      "q.json": `{"queries": [{"id": "a", "selector": "$", "document": ${text}}]}`,
    }),
  };

  test.each(Object.keys(PLACES))("a document in %s may nest to the limit and no deeper", async (place) => {
    const { queries } = await load(PLACES[place]!(nested(MAX_DEPTH)));
    expect(queries[0]!.document).toBe(nested(MAX_DEPTH));
    expect(await refusal(PLACES[place]!(nested(MAX_DEPTH + 1)))).toMatch(
      /:\d+:\d+: nesting is deeper than the limit of 2000/,
    );
  });

  test.each(Object.keys(PLACES))("a document in %s may be over 50 MB", async (place) => {
    const text = `["${"x".repeat(51 * MEGABYTE)}"]`;
    const { queries } = await load(PLACES[place]!(text));
    expect(queries[0]!.document.length).toBe(text.length);
  });

  test("a file over the size limit is refused", async () => {
    const path = join(folderWith({ "q.yaml": "" }), "q.yaml");
    truncateSync(path, MAX_FILE_BYTES + 1);
    await expect(loadQueries({ paths: [path] })).rejects.toThrow(
      "q.yaml: is larger than the limit of 100 MB",
    );
  });

  test("too much YAML, or too deep, is refused with advice", async () => {
    expect(await refusal({ "q.yaml": yamlQuery("$", "x".repeat(17 * MEGABYTE)) })).toContain("16 MB of YAML");
    const deep = yamlQuery("$", `\n      ${"- ".repeat(1500)}1`);
    expect(await refusal({ "q.yaml": deep })).toMatch(/^q.yaml:5:\d+: nesting is too deep for YAML/);
  });

  test("aliases cannot expand a document past the size limit", async () => {
    const levels = Array.from(
      { length: 10 },
      (_, n) => `\n      - &a${n + 1} [${`*a${n}, `.repeat(9)}*a${n}]`,
    );
    const text = yamlQuery("$", `\n      - &a0 [1]${levels.join("")}`);
    expect(await refusal({ "q.yaml": text })).toContain("aliases make this document larger than the limit");
  });
});
