import type { Answer, QueryResult } from "../../runner/core/formats/results.ts";
import type { Site, SiteQuery } from "../site.ts";
import { counted } from "../text/numbers.ts";
import { shorten } from "../text/shorten.ts";
import { visible } from "../text/visible.ts";
import { MARK_CODES, VIEW_NAMES } from "../views/legend.ts";
import type { MatrixData, MatrixRow } from "../views/matrix.ts";
import { cellOf } from "./cells.ts";
import { markOf } from "./marks.ts";

/** Every cell's mark in every view: the source of the matrix page and of its exports. */
export function matrixOf(site: Site): MatrixData {
  const topics = new Map<string, number>();
  const rows = site.queries.map((entry) => {
    if (!topics.has(entry.topic)) topics.set(entry.topic, topics.size);
    return rowOf(site, entry, topics.get(entry.topic)!);
  });
  return {
    libraries: site.libraries.map((library) => library.names),
    topics: [...topics.keys()],
    defaultView: site.hasConsensus ? "selection" : "rfc",
    rows: rows.sort((a, b) => a.topic - b.topic),
  };
}

function rowOf(site: Site, { query, names, contradicts }: SiteQuery, topic: number): MatrixRow {
  const cells = site.libraries.map((library) => cellOf(query, library.implementation.id));
  const [selection, order, rfc] = VIEW_NAMES.map((view) =>
    cells.map((cell) => MARK_CODES[markOf(view, query, cell)]).join(""),
  ) as [string, string, string];
  return {
    ...names,
    id: visible(query.id),
    topic,
    features: query.features,
    search: query.selector === names.selector ? undefined : shorten(query.selector, 2000),
    contradicts,
    reference: {
      selection: answerSummary(query.consensus.selection),
      order: answerSummary(query.consensus.order),
      rfc: rfcSummary(query),
    },
    marks: { selection, order, rfc },
  };
}

function answerSummary(answer: Answer | null): string {
  if (answer === null) return "";
  return answer.kind === "error" ? "error" : counted(answer.values.length, "node");
}

function rfcSummary({ rfc }: QueryResult): string {
  if (!rfc.valid) return "invalid";
  if (rfc.unspecified) return "unspecified";
  return rfc.values ? counted(rfc.values.length, "node") : "not judged";
}
