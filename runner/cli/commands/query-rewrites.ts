import type { ReadyAdapter } from "../../adapters/adapter.ts";
import type { Settings } from "../../commands/pipeline.ts";
import type { AskedLibraries, QueryRewrite } from "../../commands/query/rewrites.ts";
import type { TriedOffer } from "../../commands/query/try-offers.ts";
import { isFault, type Outcome } from "../../core/formats/outcome.ts";
import { documentOf, type Results } from "../../core/formats/results.ts";
import type { Query } from "../../corpus/query.ts";
import { judge, prepareDocument } from "../../judge/index.ts";
import { selectsSomething } from "../../results/relation/readings.ts";
import { print } from "../terminal.ts";

const MAX_DOCUMENT = 1_000_000;

/** A test of one library's outcome, which needs no other: whether `printRewrites` is likely to ask that library more. */
export function mayNeedRewrite({ selector, document }: Query): (outcome: Outcome) => boolean {
  if (document.length > MAX_DOCUMENT) return () => false;
  const { answer, verdicts } = judge(selector, prepareDocument(document));
  return (outcome) =>
    !isFault(outcome) && (answer.valid || selectsSomething(outcome)) && verdicts(outcome).rfc === "fail";
}

/**
 * After `query`: a selector that works, for each library that contradicts the RFC. Where the RFC selects nothing
 * and a library does, the library is taken to show what was meant. Otherwise the RFC is.
 */
export async function printRewrites(
  results: Results,
  libraries: AskedLibraries,
  settings: Settings,
): Promise<void> {
  const query = results.queries[0]!;
  const { selector, rfc } = query;
  const rfcSelects = rfc.valid && Boolean(rfc.values?.length);
  const cells = Object.entries(query.results).filter(([, cell]) => !isFault(cell));
  const wanted = cells
    .filter(([, cell]) => cell.rfc === "fail")
    .map(([id, cell]) => ({ id, toRfc: !rfcSelects && selectsSomething(cell) }))
    .filter(({ toRfc }) => toRfc || rfc.valid);
  if (rfc.valid && wanted.length === 0) return;
  const document = documentOf(results, query);
  if (document.length > MAX_DOCUMENT)
    return print([
      "",
      "No rewrite was looked for, because the document is large. `jsonpath-compare translate` can look for one.",
    ]);

  const [{ rewritesFor }, { rewritesView }] = await Promise.all([
    import("../../commands/query/rewrites.ts"),
    import("../views/query-rewrites.ts"),
  ]);
  const rewrites = await rewritesFor({ selector, document }, wanted, libraries, settings);
  const stuck = cells.filter(([, cell]) => !rfc.valid && !selectsSomething(cell)).map(([id]) => id);
  const offers = await triedOffers(
    { selector, document },
    rewrites,
    libraries.ready.filter(({ id }) => cells.some(([other]) => other === id)),
    stuck,
    settings,
  );
  const lines = rewritesView(rewrites, offers, stuck);
  if (lines.length > 0) print(lines);
}

// A rewrite for the RFC, or else a guess, has so far been run in no library.
async function triedOffers(
  query: Query,
  rewrites: QueryRewrite[],
  all: ReadyAdapter[],
  stuck: string[],
  settings: Settings,
): Promise<TriedOffer[]> {
  const forRfc = new Set(rewrites.flatMap(({ toRfc, translation }) => (toRfc && translation.rewrite) || []));
  if (forRfc.size === 0 && stuck.length === 0) return [];
  const [{ tryOffers }, { guessesFor, withRfcNodes }] = await Promise.all([
    import("../../commands/query/try-offers.ts"),
    import("../../dialects/guess.ts"),
  ]);
  const { selector, document } = query;
  const offers = forRfc.size > 0 ? withRfcNodes([...forRfc], document) : await guessesFor(selector, document);
  return tryOffers(query, offers, { all, stuck }, settings);
}
