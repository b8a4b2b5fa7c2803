import { createHash } from "node:crypto";
import type { NamedQuery } from "../../corpus/query.ts";
import type { Outcome } from "../../core/formats/outcome.ts";
import type {
  Cell,
  Implementation,
  QueryResult,
  Results,
  Skipped,
  Verdicts,
} from "../../core/formats/results.ts";
import { RESULTS_FORMAT_VERSION } from "../../core/formats/results.ts";
import type { RfcVerdicts } from "../../core/formats/rfc.ts";
import type { JsonText } from "../../core/json/value.ts";
import { judge, type Judgement, prepareDocument } from "../../judge/index.ts";
import { consensusOf } from "./consensus.ts";
import { whyUnordered, withSortedNodes } from "./unordered.ts";

/** One implementation's outcomes, one for each query. */
export interface Column {
  implementation: Implementation;
  outcomes: readonly Outcome[];
  /** From a run of a non-deterministic library: the queries whose order was seen to change. */
  varying?: ReadonlySet<number>;
  /** From saved results: the cells that are already known to be unordered. */
  unordered?: ReadonlyMap<number, Verdicts["unordered"]>;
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
      ...compareCells(columns, index, document, judgement),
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
  document: JsonText,
  judgement: Judgement,
): Pick<QueryResult, "consensus" | "results"> {
  const entries = columns.map(({ implementation, outcomes, varying, unordered }) => {
    const given = outcomes[index]!;
    const why = varying
      ? whyUnordered(given, varying.has(index), document, judgement)
      : unordered?.get(index);
    return {
      outcome: why ? withSortedNodes(given) : given,
      votes: implementation.votes,
      unordered: !!why,
      why,
    };
  });
  const { consensus, agreements } = consensusOf(entries);
  const cells = entries.map(({ outcome, why }, column): [string, Cell] => {
    const { selection, order, group, orderGroup } = agreements[column]!;
    const verdicts = rfcVerdicts(judgement, outcome, why);
    const cell = Object.assign({}, outcome, { selection, order }, verdicts, {
      group,
      orderGroup,
      unordered: why,
    });
    return [columns[column]!.implementation.id, cell];
  });
  return { consensus, results: Object.fromEntries(cells) };
}

function rfcVerdicts(judgement: Judgement, outcome: Outcome, unordered: Verdicts["unordered"]): RfcVerdicts {
  if (!unordered) return judgement.verdicts(outcome);
  const verdicts = judgement.verdicts(outcome, { ignoreOrder: true });
  const { answer } = judgement;
  // Of two different orders, at most one is the only order that the RFC allows.
  const breaksFixedOrder =
    unordered === "observed" && answer.valid && answer.orderFixed && verdicts.rfc === "pass";
  return breaksFixedOrder ? { rfc: "wrong-order", rfcPaths: verdicts.rfcPaths } : verdicts;
}

function isSmall(document: JsonText): boolean {
  return document.length <= INLINE_DOCUMENT_BYTES && Buffer.byteLength(document) <= INLINE_DOCUMENT_BYTES;
}

function referenceTo(document: JsonText, references: Map<JsonText, string>): string {
  if (!references.has(document))
    references.set(document, createHash("sha256").update(document).digest("hex"));
  return references.get(document)!;
}
