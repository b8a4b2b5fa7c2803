import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { packagePath } from "../../runner/core/package-root.ts";

// That an edited one is compiled afresh is tested in tests/commands/incremental.test.ts.
test("the build has compiled every template", () => {
  const compiled = createRequire(import.meta.url)(packagePath("dist/templates.cjs"));
  const names = readdirSync(packagePath("reports/templates"));
  const texts = names.map((name) => readFileSync(packagePath("reports/templates", name), "utf8"));
  expect([...compiled.keys()]).toEqual(texts);
});
