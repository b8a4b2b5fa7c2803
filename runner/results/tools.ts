import { byId } from "../core/by-id.ts";
import type { Results, Skipped } from "../core/formats/results.ts";

interface Row {
  id: string;
  tool?: object;
}

/**
 * Whether a row of the results is one use of a tool that has a file in tools/. An adapter whose manifest has the
 * category "tool" is not: it has cells and a page, as a database does.
 */
export function isToolUse({ tool }: Row): boolean {
  return tool !== undefined;
}

/** Whether a skip is of one use of a tool. */
export function isSkippedToolUse({ category }: Skipped): boolean {
  return category === "tool";
}

/** The order of rows. Answers are numbered as they are first seen, so tools go last and change no library's numbers. */
export function librariesFirst(a: Row, b: Row): number {
  return Number(isToolUse(a)) - Number(isToolUse(b)) || byId(a, b);
}

/**
 * The results as the tables of libraries show them. After a run of the everyday queries, tools are left out: their
 * pages show what they can do. After a run of other queries, tools stay, since their answers are shown nowhere else.
 */
export function forLibraryTables(results: Results): Results {
  if (!tables.has(results)) tables.set(results, withoutTools(results));
  return tables.get(results)!;
}

// The site and the scoreboard must get the same object, or its scores would be counted twice.
const tables = new WeakMap<Results, Results>();

function withoutTools(results: Results): Results {
  const { implementations, skipped, queries, support } = results;
  if (!support || !(implementations.some(isToolUse) || skipped.some(isSkippedToolUse))) return results;
  const libraries = implementations.filter((row) => !isToolUse(row));
  const ids = new Set(libraries.map(({ id }) => id));
  return {
    ...results,
    implementations: libraries,
    skipped: skipped.filter((skip) => !isSkippedToolUse(skip)),
    queries: queries.map((query) => ({
      ...query,
      results: Object.fromEntries(Object.entries(query.results).filter(([id]) => ids.has(id))),
    })),
  };
}
