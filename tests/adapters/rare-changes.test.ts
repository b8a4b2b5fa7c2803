import { expect, test } from "vitest";
import { fakeAdapter, queryFile, workspace } from "../support/commands.ts";

test("a library whose answers change is asked long enough to show a rare change too", async () => {
  const body = `
    if (selector === "$..often") return { kind: "values", values: [often++ % 2] };
    if (selector === "$..seldom") return { kind: "values", values: [++seldom === 90 ? 2 : 1] };`;
  const { run } = workspace({
    "q.json": queryFile(["$..often", "$..seldom", "$..never"], '{"a":1,"b":2}'),
    ...fakeAdapter("fake-a", body, { deterministic: false }, "let often = 0, seldom = 0;"),
  });
  const { stdout } = await run("run --only fake --implementations adapters --queries q.json --json --jobs 1");
  const kinds = JSON.parse(stdout).queries.map(({ results }) => results["fake-a"].kind);
  expect(kinds).toEqual(["bad-output", "bad-output", "values"]);
});
