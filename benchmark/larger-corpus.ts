import { writeFileSync } from "node:fs";
import type { NamedQuery } from "../runner/corpus/query.ts";
import { parseJson } from "../runner/core/json/parse.ts";
import { type Json, stringifyJson } from "../runner/core/json/value.ts";

/** Writes `times` copies of the queries. Each copy has other values, so its answers are not those of the first. */
export function writeLargerCorpus(queries: readonly NamedQuery[], times: number, path: string): void {
  const entries = Array.from({ length: times }, (_, copy) =>
    queries.map(({ id, selector, title, tags, document }) => {
      const head = JSON.stringify({ id: `${id}_${copy}`, selector, title, tags }).slice(0, -1);
      return `${head},"document":${copy === 0 ? document : stringifyJson(shifted(parseJson(document), copy))}}`;
    }),
  );
  writeFileSync(path, `{"queries":[\n${entries.flat().join(",\n")}\n]}\n`);
}

function shifted(value: Json, by: number): Json {
  if (typeof value === "string") return value + by;
  if (typeof value === "number") return Math.abs(value) < 1e9 ? value + by : value;
  if (Array.isArray(value)) return value.map((element) => shifted(element, by));
  return value instanceof Map
    ? new Map([...value].map(([name, member]) => [name, shifted(member, by)]))
    : value;
}
