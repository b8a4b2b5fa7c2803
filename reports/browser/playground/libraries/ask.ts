import { Observations } from "../../../../runner/adapters/execute/repeats.ts";
import type { Outcome } from "../../../../runner/core/formats/outcome.ts";
import type { Query } from "../../../../runner/corpus/query.ts";
import type { Column } from "../../../../runner/results/compare/cells.ts";
import type { BrowserLibrary } from "./library.ts";

// As in a run, it takes many rounds to see a small hash map change its order.
const REPEATS = { rounds: 48, ms: 500 };
const NOT_SENT: Outcome = { kind: "not-run", message: "the library hung on this selector before" };

/** A library's outcome. One whose order varies is asked again, so that its verdict is not down to chance. */
export async function columnOf(
  library: BrowserLibrary,
  query: Query,
  stale?: AbortSignal,
): Promise<Omit<Column, "implementation">> {
  const seen = new Observations([query], [await library.send(query, stale)]);
  const isVarying = library.implementation.orderProfile?.deterministic === false;
  const mayVary = isVarying && seen.mayVary().length + seen.orderSensitive().length > 0;
  const end = performance.now() + REPEATS.ms;
  for (let round = 0; mayVary && round < REPEATS.rounds && performance.now() < end; round++) {
    seen.add(0, await library.send(query, stale));
  }
  return { outcomes: seen.outcomes, varying: isVarying ? seen.varying : undefined };
}

/** One outcome for each query. A selector on which the library hangs is noted in `hung`, and not sent again. */
export async function askEach(
  library: BrowserLibrary,
  queries: readonly Query[],
  hung: Set<string>,
  stale: AbortSignal,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const query of queries) {
    const key = `${library.implementation.id} ${query.selector}`;
    const outcome = hung.has(key) ? NOT_SENT : await library.send(query, stale);
    if (outcome.kind === "timeout") hung.add(key);
    outcomes.push(outcome);
  }
  return outcomes;
}
