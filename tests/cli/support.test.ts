import { readFileSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { packagePath } from "../../runner/core/package-root.ts";
import { runComparison } from "../../runner/index.ts";
import { BUNDLED, fakeAdapter, queryFile, workspace } from "../support/commands.ts";

const EVERYDAY = packagePath("queries/everyday-lists.yaml");

test("run writes support.json from what the libraries did, and report writes the same from the parts", async () => {
  const space = workspace({
    ...fakeAdapter("fake-refuses", 'return { kind: "syntax-error" }'),
    ...fakeAdapter("fake-nothing", 'return { kind: "values", values: [] }'),
  });
  const run = (only, out) =>
    space.run([
      "run",
      "--queries",
      EVERYDAY,
      ...`--timeout 30 --no-modes --implementations adapters --only ${only} --out ${out}`.split(" "),
    ]);
  const { stdout } = await run(`${BUNDLED},fake`, "site");
  expect(stdout).toMatch(/Rank +Everyday +Valid +Invalid[^]*fake-nothing +1\.0\.0 +4 +0\/\d+/);

  const support = JSON.parse(space.read("site/support.json"));
  const schema = JSON.parse(readFileSync(packagePath("docs/schemas/support.json"), "utf8"));
  expect(new Ajv({ strict: false }).validate(schema, support)).toBe(true);
  const { libraries, features } = support;
  for (const id of ["fake-refuses", "fake-nothing"]) {
    for (const real of BUNDLED.split(",")) expect(libraries[id].rank).toBeGreaterThan(libraries[real].rank);
    expect(features.map((feature) => libraries[id].support[feature.id].level)).toEqual(
      features.map(() => "no"),
    );
  }
  const plus = libraries["javascript-jsonpath-plus"].support;
  expect(plus["negative-index"]).toEqual({ level: "other-spelling", selector: "$.items[-1:]", silent: true });

  const offered = features.filter(({ id }) => plus[id].selector);
  const again = await runComparison({
    only: ["javascript-jsonpath-plus"],
    modes: false,
    fresh: true,
    queries: offered.map(({ id, document }) => ({ id, selector: plus[id].selector, document })),
  });
  expect(again.queries.map(({ results }) => results["javascript-jsonpath-plus"].values.toSorted())).toEqual(
    offered.map(({ values }) => values.map((value) => JSON.stringify(value)).sort()),
  );

  await run(BUNDLED, "a");
  await run("fake", "b");
  await space.run("report a/results.json b/results.json --out merged");
  for (const file of ["results.json", "support.json", "data/support.js"])
    expect(space.read(`merged/${file}`), file).toBe(space.read(`site/${file}`));

  writeFileSync(space.path("bad.json"), space.read("b/results.json").replace('"nodes":["', '"nodes":["oops'));
  expect((await space.run("report bad.json")).stderr).toMatch(
    /bad\.json:\d+:\d+: feature "member" has .* not JSON/,
  );
});

test("without everyday queries, no feature is tested", async () => {
  const space = workspace({ "q.json": queryFile(["$.a"]), ...fakeAdapter("fake-a") });
  const { stdout } = await space.run("run --queries q.json --implementations adapters --only fake");
  expect(stdout).toMatch(/Rank +Valid/);
  expect(() => space.read("site/support.json")).toThrow("ENOENT");
});
