import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { queryFile, workspace } from "../support/commands.ts";

// Only shell built-ins, so that it runs with nothing but Node on the PATH.
const SCRIPT = `#!/bin/sh
read -r document < /dev/stdin
case "$1" in
  '$.a' | '$.*' | 'a') echo "$document" ;;
  '$.null' | '$..null') echo null ;;
  '$[') echo "unexpected end" >&2; exit 2 ;;
  '$.missing') exit 3 ;;
  '$.text') echo "not json" ;;
  *) exit 1 ;;
esac
`;

async function outcomes(selectors, markers = [], script = SCRIPT) {
  const space = workspace({
    "old/PHP_some-lib/run.sh": script,
    "q.json": queryFile(selectors, "[9007199254740993]"),
    ...Object.fromEntries(markers.map((name) => [`old/PHP_some-lib/${name}`, ""])),
  });
  chmodSync(space.path("old/PHP_some-lib/run.sh"), 0o755);
  const run = await space.run("run --implementations old --only php --queries q.json --timeout 30 --json");
  const results = run.exitCode === 0 ? JSON.parse(run.stdout) : undefined;
  return { ...run, results, cells: results?.queries.map((query) => query.results["PHP_some-lib"]) };
}

test("exit codes become outcomes, under the folder's name", async () => {
  const { cells, results, stdout } = await outcomes(["$.*", "$[", "$.missing", "$.other", "$.text", "$.a\0"]);
  expect(results.implementations).toMatchObject([{ id: "PHP_some-lib", language: "php", name: "some-lib" }]);
  expect(cells.map(({ kind }) => kind)).toEqual([
    "values",
    "syntax-error",
    "not-found",
    "error",
    "bad-output",
    "not-run",
  ]);
  expect(cells[1].message).toBe("unexpected end");
  expect(stdout).toContain('"PHP_some-lib":{"kind":"values","values":[9007199254740993]');
});

test("the scalar marker wraps the answer to a singular query", async () => {
  const { cells } = await outcomes(
    ["$.a", "$.*", "a", "$.null", "$..null"],
    ["SINGLE_POSSIBLE_MATCH_RETURNED_AS_SCALAR"],
  );
  expect(cells).toMatchObject([
    { values: [[expect.any(Number)]] },
    { values: [expect.any(Number)] },
    { kind: "ambiguous" },
    { kind: "ambiguous", readings: [{ kind: "not-found" }, { values: [null] }] },
    { kind: "not-found" },
  ]);
});

test.each(["NOT_FOUND_RETURNED_AS_ERROR", "NOT_FOUND_RETURNED_AS_ERROR_FOR_SCALAR"])(
  "with %s, null is a value",
  async (marker) => {
    const { cells } = await outcomes(
      ["$.null", "$.missing"],
      ["SINGLE_POSSIBLE_MATCH_RETURNED_AS_SCALAR", marker],
    );
    expect(cells).toMatchObject([{ kind: "values", values: [null] }, { kind: "not-found" }]);
  },
);

test.each([
  [1, "ModuleNotFoundError: No module named 'some_lib'"],
  [2, "python3: can't open file 'main.py'"],
  [0, "Warning: require(vendor/autoload.php): Failed to open stream"],
])("a script without its dependencies is skipped with its own words: exit %i, %s", async (code, words) => {
  const { exitCode, stderr } = await outcomes(["$.a"], [], `#!/bin/sh\necho "${words}" >&2\nexit ${code}\n`);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(words)]);
});

test("a library that refuses dotted names still runs", async () => {
  const script = `#!/bin/sh\n[ "$1" = "\\$['a']" ] && echo [1] || exit 2\n`;
  expect((await outcomes(["$.a"], [], script)).cells).toMatchObject([{ kind: "syntax-error" }]);
});

test("a script whose toolchain is missing is skipped, not shown as failing", async () => {
  const { exitCode, stderr } = await outcomes(["$.a"], [], "#!/bin/sh\nno-such-interpreter main.php\n");
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("no-such-interpreter")]);
});
