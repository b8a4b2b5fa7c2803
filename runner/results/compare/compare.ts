import { createHash } from "node:crypto";
import type { NamedQuery, Query } from "../../corpus/query.ts";
import type { Outcome } from "../../core/formats/outcome.ts";
import type { Cell, Implementation, QueryResult, Results, Skipped } from "../../core/formats/results.ts";
import { RESULTS_FORMAT_VERSION } from "../../core/formats/results.ts";
import type { RfcVerdicts } from "../../core/formats/rfc.ts";
import type { JsonText } from "../../core/json/value.ts";
import { judge, type Judgement, prepareDocument } from "../../judge/index.ts";
import { withPanicAsCrash } from "../../judge/panic.ts";
import { consensusOf } from "./consensus.ts";
import { differsByRounding } from "./rounding.ts";
import { judgeUnordered, type Unordered, type Variations, withSortedNodes } from "./unordered.ts";

/** One implementation's outcomes, one for each query. */
export interface Column {
  implementation: Implementation;
  outcomes: readonly Outcome[];
  /** From a run of a non-deterministic library. */
  varying?: Variations;
  /** From saved results: the cells that are already known to be unordered. */
  unordered?: ReadonlyMap<number, Unordered>;
}

const INLINE_DOCUMENT_BYTES = 64_000;

/** Outcomes in, verdicts out. It is pure, so saved results give the same verdicts again. */
export function compare(
  queries: readonly NamedQuery[],
  columns: readonly Column[],
  skipped: Skipped[],
): Results {
  const references = new Map<JsonText, string>();
  let prepared: { text: JsonText; document: ReturnType<typeof prepareDocument> } | undefined;
  const compared = queries.map((query, index): QueryResult => {
    const { id, title, note, topic, tags, selector, document, expected } = query;
    if (prepared?.text !== document) prepared = { text: document, document: prepareDocument(document) };
    const judgement = judge(selector, prepared.document);
    return {
      id,
      title,
      note,
      topic,
      tags,
      features: judgement.answer.valid ? judgement.features : (tags ?? []),
      selector,
      ...(isSmall(document) ? { document } : { documentRef: referenceTo(document, references) }),
      expected,
      rfc: judgement.answer,
      ...compareCells(columns, index, query, judgement),
    };
  });
  const documents = [...references].map(([text, key]) => [key, text]);
  return {
    formatVersion: RESULTS_FORMAT_VERSION,
    implementations: columns.map((column) => column.implementation),
    skipped,
    ...(documents.length > 0 && { documents: Object.fromEntries(documents) }),
    queries: compared,
  };
}

/** The consensus and the cells of the query at `index`. */
export function compareCells(
  columns: readonly Column[],
  index: number,
  query: Query,
  judgement: Judgement,
): Pick<QueryResult, "consensus" | "results"> {
  const entries = columns.map(({ implementation, outcomes, varying, unordered }) => {
    const given = withPanicAsCrash(outcomes[index]!);
    const order = varying
      ? judgeUnordered(given, varying.get(index) ?? [], query, judgement)
      : unordered?.get(index);
    return {
      outcome: order ? withSortedNodes(given) : given,
      votes: implementation.votes,
      unordered: !!order,
      order,
    };
  });
  const { consensus, agreements } = consensusOf(entries);
  const cells = entries.map(({ outcome, order }, column): [string, Cell] => {
    const { group, orderGroup, ...standing } = agreements[column]!;
    if (
      standing.selection === "differ" &&
      differsByRounding(outcome, consensus.selection, query.document, judgement.answer)
    ) {
      standing.selection = standing.order = "open";
    }
    const cell = Object.assign({}, outcome, standing, rfcVerdicts(judgement, outcome, order), {
      group,
      orderGroup,
      unordered: order?.unordered,
    });
    return [columns[column]!.implementation.id, cell];
  });
  return { consensus, results: Object.fromEntries(cells) };
}

// Sorted nodes show the selection and the paths. Their order was judged before they were sorted.
function rfcVerdicts(judgement: Judgement, outcome: Outcome, order: Unordered | undefined): RfcVerdicts {
  if (!order) return judgement.verdicts(outcome);
  const verdicts = judgement.verdicts(outcome, { ignoreOrder: true });
  if (verdicts.rfc !== "pass") return verdicts;
  const { rfcPaths } = verdicts;
  if (order.rfc === "wrong-order") return { rfc: "wrong-order", rfcPaths };
  return { rfc: "pass", orderChecked: order.orderChecked, rfcPaths };
}

function isSmall(document: JsonText): boolean {
  return document.length <= INLINE_DOCUMENT_BYTES && Buffer.byteLength(document) <= INLINE_DOCUMENT_BYTES;
}

function referenceTo(document: JsonText, references: Map<JsonText, string>): string {
  if (!references.has(document))
    references.set(document, createHash("sha256").update(document).digest("hex"));
  return references.get(document)!;
}
