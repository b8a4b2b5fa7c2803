import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadQueries } from "../runner/corpus/load.ts";
import { isEveryday } from "../runner/results/everyday.ts";
import type { Benchmark } from "./benchmark.ts";
import { measureCommand, type Measures } from "./ours.ts";

const COUNT = 200;
const SIDES = ["--from", "javascript-jsonpath-plus", "--to", "javascript-jsonpath-rfc9535"];
const NAMES = ["paths", "schemas", "servers", "channels", "webhooks"];
/** What rulesets use that is not RFC 9535. Each is tried with every name. */
const DIALECT = [
  "$.NAME.['id']",
  "$.NAME[*].responses[?(@property == '404')]",
  "$.NAME[?(@property.match(/^x-/))]",
  "NAME[*].name",
  "$.NAME[*][get,put,post].tags",
  "$.NAME.*.x-internal",
  "$..NAME[?(@.in === 'query' && @.required !== true)].name",
  "$.NAME[*]~",
  "$.NAME[?(@.tags.length > 1)]",
  "$.NAME[(@.length-1)].url",
  "$.NAME[?(@.deprecated)]^",
  "$.NAME.*.responses.200.content",
];

/** `migrate` on a ruleset of 200 distinct selectors, against a full run. */
export async function migrate(benchmark: Benchmark): Promise<void> {
  const { totalMs, treeMb } = await benchmark.medians(() => measureMigration(benchmark.scratch));
  const full = await benchmark.fullRun();
  benchmark.figures.ratio(`migrate ${COUNT} selectors, against a full run`, totalMs, full.totalMs, 1);
  benchmark.figures.amount("its peak memory, adapters included", treeMb, 1024, "MB");
}

/** One migration of 60 selectors in a dialect and 140 everyday ones. */
export async function measureMigration(scratch: string): Promise<Measures> {
  const dialect = DIALECT.flatMap((form) => NAMES.map((name) => form.replace("NAME", name)));
  const everyday = (await loadQueries({ paths: [] })).filter(isEveryday).map(({ selector }) => selector);
  const selectors = [...new Set([...dialect, ...everyday])].slice(0, COUNT);
  if (selectors.length < COUNT) throw new Error(`there are only ${selectors.length} distinct selectors`);
  const rules = selectors.map((given, index) => `  rule-${index}:\n    given: ${JSON.stringify(given)}\n`);
  const ruleset = join(scratch, "ruleset.yaml");
  writeFileSync(ruleset, `rules:\n${rules.join("")}`);
  return measureCommand(["migrate", ruleset, ...SIDES], scratch, 1);
}
