import type { Difference } from "../../../reports/analysis/differences.ts";
import { HARM_LABELS, HARMS } from "../../../reports/analysis/harm.ts";
import { markdownCellCode, markdownRow, markdownText } from "../../../reports/text/markdown.ts";
import { counted } from "../../../reports/text/numbers.ts";
import { outcomeText, rfcText } from "../../../reports/text/outcome.ts";
import { shorten } from "../../../reports/text/shorten.ts";
import { visible, visibleJson, visibleSelector } from "../../../reports/text/visible.ts";
import type { Cell, Implementation, QueryResult } from "../../core/formats/results.ts";
import { compact } from "../../core/json/spans.ts";
import { outcomeOf } from "../../results/merge.ts";
import { encodeResults } from "../../results/write.ts";
import { styled } from "../terminal.ts";

/** What changes in going from `a` to `b`. */
export interface Diff {
  a: Implementation;
  b: Implementation;
  total: number;
  /** The queries that either of them could not be asked. */
  notRun: string[];
  differences: Difference[];
}

const WIDTH = 160;

export function diffText(diff: Diff): string[] {
  const lines = [`A: ${visible(nameOf(diff.a))}`, `B: ${visible(nameOf(diff.b))}`];
  for (const [heading, differences] of sections(diff)) {
    lines.push("", styled("bold", heading));
    for (const difference of differences) {
      const { query, a, b } = difference;
      const named = query.id === query.selector ? "" : `  ${styled("dim", visible(query.id))}`;
      lines.push(
        "",
        `  ${styled("bold", visibleSelector(query.selector))}${named}`,
        `    on   ${documentOf(query)}`,
        `    A    ${cellText(a, query)}`,
        `    B    ${cellText(b, query)}`,
        `    RFC  ${supportText(difference)}: ${rfcText(query.rfc, WIDTH, query.selector)}`,
      );
    }
  }
  return [...lines, "", summary(diff)];
}

export function diffMarkdown(diff: Diff): string[] {
  const [a, b] = [markdownText(nameOf(diff.a)), markdownText(nameOf(diff.b))];
  const lines = [`# From ${a} (A) to ${b} (B)`, "", summary(diff)];
  for (const [heading, differences] of sections(diff)) {
    const columns = ["Query", "Selector", "Document", "A", "B", "RFC 9535"];
    lines.push("", `## ${heading}`, "", markdownRow(columns), markdownRow(columns.map(() => "---")));
    for (const difference of differences) {
      const { query } = difference;
      const code = [
        query.selector,
        documentOf(query),
        cellText(difference.a, query),
        cellText(difference.b, query),
      ];
      lines.push(
        markdownRow([markdownText(query.id), ...code.map(markdownCellCode), supportText(difference)]),
      );
    }
  }
  return lines;
}

export function diffJson({ a, b, total, notRun, differences }: Diff): string[] {
  const side = (cell: Cell) => ({ ...outcomeOf(cell), rfc: cell.rfc, unordered: cell.unordered });
  const items = differences.map(({ query: { id, selector, document, rfc }, harm, rfcSupports, ...cells }) =>
    encodeResults({ id, selector, document, harm, rfcSupports, a: side(cells.a), b: side(cells.b), rfc }),
  );
  const head = encodeResults({ formatVersion: 1, a, b, total, notRun }).slice(0, -1);
  return [
    `${head},"differences":[`,
    ...items.map((item, at) => ` ${item}${at + 1 < items.length ? "," : ""}`),
    "]}",
  ];
}

function sections({ differences }: Diff): [string, Difference[]][] {
  return HARMS.map((harm) => differences.filter((difference) => difference.harm === harm))
    .filter((found) => found.length > 0)
    .map((found) => [`${HARM_LABELS[found[0]!.harm]} (${found.length})`, found]);
}

function summary(diff: Diff): string {
  const { total, notRun, differences } = diff;
  const compared = counted(total - notRun.length, "query", "queries");
  const left = notRun.length > 0 ? ` ${notRun.length} more could not be run on both.` : "";
  if (differences.length === 0) return `No differences in ${compared}.${left}`;
  const kinds = sections(diff).map(([heading]) => heading.toLowerCase());
  return `They differ on ${differences.length} of ${compared}: ${kinds.join(", ")}.${left}`;
}

function supportText({ rfcSupports }: Difference): string {
  const texts = { a: "supports A", b: "supports B", both: "allows both", neither: "supports neither" };
  return rfcSupports === "unknown" ? "does not decide" : texts[rfcSupports];
}

function cellText(cell: Cell, { selector }: QueryResult): string {
  return outcomeText(cell, WIDTH, selector) + (cell.unordered ? " in an order that varies" : "");
}

function documentOf({ document }: QueryResult): string {
  return document === undefined ? "a large document" : visibleJson(shorten(compact(document), WIDTH));
}

function nameOf({ id, version }: Implementation): string {
  return id.endsWith(`@${version}`) ? id : `${id} ${version}`;
}
