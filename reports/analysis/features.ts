import type { QueryResult } from "../../runner/core/formats/results.ts";

const FUNCTIONS = ["length", "count", "match", "search", "value"];
const FILTERS = ["filter", "existence", "comparison", "logical", "root-in-filter", "nested-filter"];
const SPELLINGS = ["escape", "non-ascii", "whitespace"];

/**
 * The features that a query's verdict counts for: only its most advanced kind of syntax, and its spelling.
 * Otherwise a library without filters would seem to fail at names, since `$[?@.a]` has a name in it.
 */
export function scoredFeatures({ features, rfc }: QueryResult): string[] {
  const level = [FUNCTIONS, FILTERS].find((ids) => features.some((id) => ids.includes(id)));
  return rfc.valid && level
    ? features.filter((id) => level.includes(id) || SPELLINGS.includes(id))
    : features;
}
