import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import * as v from "valibot";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Reply } from "../../runner/core/formats/protocol.ts";
import { packagePath } from "../../runner/core/package-root.ts";

const kit = packagePath("implementations/_kits/jvm");
const hasJdk = !(await execa("javac", ["-version"], { reject: false })).failed;

describe.skipIf(!hasJdk)("the JVM kit (skipped without a JDK)", () => {
  const cwd = mkdtempSync(join(tmpdir(), "jvm-kit-"));
  afterAll(() => rmSync(cwd, { recursive: true }));

  // A local jar needs neither Maven nor a network.
  beforeAll(async () => {
    cpSync(kit, join(cwd, "kit"), { recursive: true });
    cpSync(packagePath("tests/fixtures/jvm-kit"), cwd, { recursive: true });
    const folder = join(cwd, "META-INF/maven/org.example/paths");
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "pom.properties"), "version=4.5.6\n");
    await execa("jar", ["--create", "--file", "library", "META-INF"], { cwd });
    await execa("java", ["kit/setup/Fetch.java", "--local"], { cwd });
    await execa("java", ["kit/setup/Build.java"], { cwd });
  }, 120_000);

  const ask = (...requests) => askInMode(undefined, ...requests);

  async function askInMode(mode, ...requests) {
    const { command } = JSON.parse(readFileSync(join(kit, "kit.json"), "utf8"));
    const [program, ...args] = command.map((word) => word.replace("{heapMb}", "64"));
    const input = requests
      .map((request, id) => JSON.stringify({ id, document: "{}", ...request }))
      .join("\n");
    const run = await execa(program, args, {
      cwd,
      input,
      reject: false,
      env: { JSONPATH_COMPARE_MODE: mode },
    });
    const [handshake, ...replies] = run.stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    replies.forEach((reply, id) => expect(v.parse(Reply, reply).id).toBe(id));
    return { ...run, handshake, replies: replies.map(({ id, ...reply }) => reply) };
  }

  test("any document comes back as it was sent", async () => {
    const values = [
      ...fc.sample(fc.jsonValue({ stringUnit: "binary" }), { seed: 1, numRuns: 300 }),
      "\ud800",
    ];
    const documents = [...values, "é😀".repeat(50_000)].map((value) => JSON.stringify(value, null, 1));
    const { handshake, replies } = await ask(...documents.map((document) => ({ selector: "$", document })));
    expect(handshake).toEqual({
      protocol: 1,
      version: "4.5.6",
      runtime: expect.stringMatching(/^Java \d+/),
      features: ["bench"],
    });
    expect(replies).toEqual(
      documents.map((text) => ({
        kind: "values",
        returned: "value",
        values: [JSON.parse(text)],
        paths: [[]],
      })),
    );
  });

  test("member order, big numbers and depth are kept", async () => {
    const document = `{"b":9007199254740993,"1":123456789012345678901234567890,"a":${"[".repeat(2000)}1E+400${"]".repeat(2000)}}`;
    expect((await ask({ selector: "$", document })).stdout).toContain(`"values":[${document}]`);
  });

  test("each failure is classified, and the next query is answered", async () => {
    const cases = [
      ["reject", "syntax-error", "no such syntax"],
      ["overflow while compiling", "error", "stack overflow"],
      ["overflow", "runtime-error", "stack overflow"],
      ["throw", "runtime-error", "IllegalStateException: cannot read java.lang.Object"],
      ["unspeakable", "runtime-error", "Unspeakable: its message cannot be shown"],
      ["nan", "bad-output", "the result holds NaN, which is not JSON"],
      ["infinity", "bad-output", "the result holds Infinity, which is not JSON"],
      ["object", "bad-output", "the result holds an object of type java.lang.Object, which is not JSON"],
      ["cycle", "bad-output", "the result cannot be written: stack overflow"],
    ];
    const { replies } = await ask(...cases.map(([selector]) => ({ selector })));
    expect(replies).toEqual(cases.map(([, kind, message]) => ({ kind, message })));
  });

  test("infinity is not the library's fault when the document overflows a double", async () => {
    expect((await ask({ selector: "infinity", document: "[1e400]" })).replies[0].kind).toBe("not-run");
  });

  test("a result that may be a value or a list keeps both readings", async () => {
    const { replies } = await ask(
      ...["null", "[1]", "1"].map((document) => ({ selector: "value or list", document })),
    );
    const value = (match) => ({ kind: "values", returned: "value", values: [match] });
    expect(replies).toEqual([
      { kind: "ambiguous", readings: [{ kind: "not-found", returned: "null" }, value(null)] },
      { kind: "ambiguous", readings: [{ ...value(1), returned: "list" }, value([1])] },
      { ...value(1), paths: [[]] },
    ]);
  });

  test("a mode replaces the adapter, and one that it lacks is refused", async () => {
    const { handshake, replies } = await askInMode("absent", { selector: "$" });
    expect([handshake.mode, replies]).toEqual(["absent", [{ kind: "not-found", returned: "exception" }]]);
    expect((await askInMode("other")).stderr).toContain('inMode has no "other"');
  });

  test("the library's printing goes to standard error", async () => {
    const { replies, stderr } = await ask({ selector: "print" });
    expect(replies).toEqual([{ kind: "not-found" }]);
    expect(stderr).toContain("chatter");
  });

  test("running out of memory ends the process without a reply", async () => {
    const { replies, failed, stderr } = await ask({ selector: "hoard" }, { selector: "$" });
    expect({ replies, failed }).toEqual({ replies: [], failed: true });
    expect(stderr).toContain("OutOfMemoryError");
  });

  test("only an answer gets timings", async () => {
    const bench = { warmupMs: 1, sampleMs: 1, samples: 3 };
    const { replies } = await ask({ selector: "$", bench }, { selector: "throw", bench });
    const samples = Array(3).fill(expect.any(Number));
    expect(replies.map(({ timing }) => timing)).toEqual([
      { compileNs: samples, evaluateNs: samples },
      undefined,
    ]);
  });

  test("a bad line of dependencies.txt is named", async () => {
    const folder = mkdtempSync(join(cwd, "bad-"));
    writeFileSync(join(folder, "dependencies.txt"), "# the library\njson-path\n");
    await expect(execa("java", [join(kit, "setup/Fetch.java")], { cwd: folder })).rejects.toThrow(
      "dependencies.txt:2: expected group:artifact:version, not json-path",
    );
  });
});
