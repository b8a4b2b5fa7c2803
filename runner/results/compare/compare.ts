import { createHash } from "node:crypto";
import type { NamedQuery } from "../../corpus/query.ts";
import type { Results, QueryResult, Skipped } from "../../core/formats/results.ts";
import { RESULTS_FORMAT_VERSION } from "../../core/formats/results.ts";
import type { JsonText } from "../../core/json/value.ts";
import { judge, prepareDocument } from "../../judge/index.ts";
import { type Column, compareCells } from "./cells.ts";

export { type Column, compareCells };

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

function isSmall(document: JsonText): boolean {
  return document.length <= INLINE_DOCUMENT_BYTES && Buffer.byteLength(document) <= INLINE_DOCUMENT_BYTES;
}

function referenceTo(document: JsonText, references: Map<JsonText, string>): string {
  if (!references.has(document))
    references.set(document, createHash("sha256").update(document).digest("hex"));
  return references.get(document)!;
}
