import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import * as v from "valibot";
import { afterAll, describe, expect, test } from "vitest";
import { Reply } from "../../runner/core/formats/protocol.ts";
import { packagePath } from "../../runner/core/package-root.ts";

const probe = "import sys; assert sys.version_info >= (3, 9); print(sys.executable)";
const { stdout: python, failed } = await execa("python3", ["-c", probe], { reject: false });

const scratch = mkdtempSync(join(tmpdir(), "python-kit-"));
afterAll(() => rmSync(scratch, { recursive: true }));

// The stand-in library takes a Python expression as its selector.
const EXPRESSIONS = `from adapter_kit import *
adapter = Adapter(
    version="1",
    compile=lambda text: compile(text, "selector", "eval"),
    evaluate=lambda code, document: eval(code, {**globals(), "document": document}),
)`;

function serve(source, requests, manifest = {}, mode = undefined) {
  const cwd = mkdtempSync(join(scratch, "adapter-"));
  writeFileSync(join(cwd, "adapter.py"), source);
  writeFileSync(join(cwd, "adapter.json"), JSON.stringify(manifest));
  const input = requests.map((request, id) => JSON.stringify({ id, document: "{}", ...request })).join("\n");
  const loop = packagePath("implementations/_kits/python/loop.py");
  return execa(python, ["-B", loop, "adapter.py"], {
    cwd,
    input,
    reject: false,
    env: { JSONPATH_COMPARE_MODE: mode },
  });
}

async function ask(requests, source = EXPRESSIONS) {
  const { stdout } = await serve(source, requests);
  const lines = stdout.split("\n").slice(1);
  return lines.map((line) => v.parse(Reply, JSON.parse(line))).map(({ id, ...reply }) => reply);
}

const selectors = (...list) => list.map((selector) => ({ selector }));

describe.skipIf(failed)("the Python kit (needs Python 3.9 or later)", () => {
  test("keeps member order, big integers, lone surrogates and deep nesting", async () => {
    const deep = "[".repeat(1000) + "]".repeat(1000);
    const document = `{"z":${"9".repeat(5000)},"1":"\\ud800","a":${deep}}`;
    const { stdout } = await serve(EXPRESSIONS, [{ selector: "[document]", document }]);
    expect(stdout).toContain(`"values":[${document}]`);
  });

  test("classifies failures by the step that raised them, and goes on", async () => {
    const replies = await ask(
      selectors("(", "1 / 0", "exit()", "(lambda f: f(f))(lambda f: f(f))", "[len]", "[1e999]", "3", "[1]"),
    );
    expect(replies.map(({ kind }) => kind)).toEqual([
      "syntax-error",
      ...Array(3).fill("runtime-error"),
      ...Array(3).fill("bad-output"),
      "values",
    ]);
    expect(replies[3].message).toBe("stack overflow");
  });

  test("without a compile step, only the listed exceptions are syntax errors", async () => {
    const source = `from adapter_kit import Adapter
adapter = Adapter(version="1", evaluate=lambda text, _: eval(text), syntax_errors=(SyntaxError,))`;
    const replies = await ask(selectors("(", "{}[object()]"), source);
    expect(replies[0].kind).toBe("syntax-error");
    expect(replies[1]).toEqual({ kind: "error", message: "KeyError: <object object>" });
  });

  test("passes on a library's JSON text as it is spelled, if it is JSON", async () => {
    const results = [
      "[JsonText('1.10'), JsonText('[\\n1e400]')]",
      "JsonText('[2.0]')",
      "Value(JsonText('NaN'))",
    ];
    const [, ...lines] = (await serve(EXPRESSIONS, selectors(...results))).stdout.split("\n");
    expect(lines[0]).toContain('"values":[1.10,[ 1e400]]');
    expect(lines[1]).toContain('"values":[2.0]');
    expect(JSON.parse(lines[2]).kind).toBe("bad-output");
  });

  test("lets an adapter take the document's text, refuse it, and classify an error", async () => {
    const source = `from adapter_kit import *
def parse(text):
    int(text)
    return text
def evaluate(selector, text):
    if selector != "$":
        raise ClassifiedError("syntax-error", "code 7")
    return [text]
adapter = Adapter(version="1", parse=parse, evaluate=evaluate)`;
    const bench = { warmupMs: 1, sampleMs: 1, samples: 1 };
    const requests = [
      { selector: "$", document: "10", bench },
      { selector: "?", document: "1" },
      { selector: "$" },
    ];
    expect(await ask(requests, source)).toMatchObject([
      { values: ["10"], timing: { includesParsing: true } },
      { kind: "syntax-error", message: "code 7" },
      { kind: "not-run" },
    ]);
  });

  test("writes each shape of result, and drops only the paths when they fail", async () => {
    const replies = await ask(
      selectors(
        "iter([1])",
        "Nodes([1], lambda: [['a', 0]])",
        "Nodes([1], lambda: 1 / 0)",
        "Ambiguous([Value(None), NotFound('null')])",
        "NotFound()",
      ),
    );
    expect(replies).toEqual([
      { kind: "values", values: [1], returned: "list" },
      { kind: "values", values: [1], returned: "list", paths: [["a", 0]] },
      { kind: "values", values: [1], returned: "list" },
      {
        kind: "ambiguous",
        readings: [
          { kind: "values", values: [null], returned: "value" },
          { kind: "not-found", returned: "null" },
        ],
      },
      { kind: "not-found" },
    ]);
  });

  test("an exception whose str() raises keeps its kind", async () => {
    const raise = "(_ for _ in ()).throw(type('Odd', (Exception,), {'__str__': lambda _: 1 / 0}))";
    expect(await ask(selectors(raise))).toEqual([
      { kind: "runtime-error", message: "Odd: its message cannot be shown" },
    ]);
  });

  test("switches on the mode that is asked for, and refuses one that it lacks", async () => {
    const source = `from adapter_kit import Adapter
adapter = Adapter(version="1", evaluate=lambda *_: [1], modes={"two": lambda: Adapter(lambda *_: [2])})`;
    const { stdout } = await serve(source, selectors("$"), {}, "two");
    expect(stdout.split("\n").map((line) => JSON.parse(line))).toMatchObject([
      { version: "1", mode: "two", runtime: expect.stringMatching(/^Python 3\.\d+/) },
      { values: [2] },
    ]);
    expect((await serve(source, [], {}, "three")).stderr).toContain('`modes` has no "three"');
  });

  test("a number beyond floats is not run only where it reaches the answer", async () => {
    const replies = await ask(
      selectors("document[:1]", "document[1:]").map((request) => ({ ...request, document: "[1, 1e400]" })),
    );
    expect(replies.map(({ kind }) => kind)).toEqual(["values", "not-run"]);
  });

  test("keeps the library's printing off standard output", async () => {
    const { stdout, stderr } = await serve(EXPRESSIONS, selectors("[print('noise', flush=True)]"));
    expect(stdout).not.toContain("noise");
    expect(stderr).toBe("noise");
  });

  test("times both steps, unless a repeated call fails", async () => {
    const bench = { warmupMs: 1, sampleMs: 1, samples: 2 };
    const [steady, draining] = await ask([
      { selector: "[1]", bench },
      { selector: "[document.pop()]", document: "[1]", bench },
    ]);
    expect([steady.timing.compileNs.length, steady.timing.evaluateNs.length]).toEqual([2, 2]);
    expect(draining).toEqual({ kind: "values", values: [1], returned: "list" });
  });

  test("dies when it runs out of memory", async () => {
    const { stdout, exitCode } = await serve(EXPRESSIONS, selectors("[' ' * 2**62]"));
    expect([stdout.split("\n").length, exitCode]).toEqual([1, 1]);
  });

  test.each([
    ["adapter = 1", "must set `adapter = Adapter(...)`"],
    ["from adapter_kit import Adapter\nadapter = Adapter(evaluate=max)", "absent-library is not installed"],
  ])("explains a broken adapter: %j", async (source, message) => {
    const { stderr, exitCode } = await serve(source, [], { package: "absent-library" });
    expect(stderr).toContain(message);
    expect(exitCode).toBe(1);
  });
});
