import { allSyntax, type PreparedDocument, type Query, type SyntaxNode } from "../../judge/index.ts";
import { nodesSelected } from "../../judge/nodes-selected.ts";
import type { Surroundings } from "./catalogue/definition.ts";

/** What the tests of the causes may know of one valid query. `root` is its syntax tree. */
export function surroundingsOf(selector: string, root: Query, document: PreparedDocument): Surroundings {
  const answers = new Map<string, string[]>();
  const select = (text: string) => {
    if (!answers.has(text)) answers.set(text, nodesSelected(text, document)?.values ?? []);
    return answers.get(text)!;
  };
  const filters = allSyntax(root).filter(({ kind }) => kind === "filter");
  const filtersRound = (node: SyntaxNode) =>
    filters.filter((filter) => filter !== node && holds(filter, node));
  // The selector up to the outer child segment in which a piece of syntax stands.
  const leadingTo = (node: SyntaxNode) => {
    const segment = root.segments.find((outer) => holds(outer, node));
    return segment?.kind === "child" ? selector.slice(0, segment.start).trimEnd() : undefined;
  };
  return {
    selector,
    matches: select(selector).length,
    isInFilter: (node) => filtersRound(node).length > 0,
    isLast: (node) => node === root.segments.at(-1),
    inputsOf(node) {
      const lead = filtersRound(node).length === 0 && leadingTo(node);
      return lead ? select(lead) : [];
    },
    valuesOf(node, length) {
      if (node.kind !== "query" || node.identifier !== "@" || filtersRound(node).length !== 1) return [];
      const lead = leadingTo(node);
      const segments = node.segments.slice(0, length).map(({ start, end }) => selector.slice(start, end));
      return lead ? select(`${lead}[*]${segments.join("")}`) : [];
    },
  };
}

/**
 * Whether a right answer shows that the library understood the query. An empty one does not, and neither does one
 * in which the filters let everything through: a library that ignores them gives the same.
 */
export function isTelling(
  { selector, matches }: Surroundings,
  root: Query,
  document: PreparedDocument,
): boolean {
  const filters = root.segments.flatMap(({ selectors }) => selectors.filter(({ kind }) => kind === "filter"));
  if (matches === 0 || filters.length === 0) return matches > 0;
  const unfiltered = filters.reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}*${text.slice(end)}`,
    selector,
  );
  return nodesSelected(unfiltered, document)?.values.length !== matches;
}

function holds(outer: SyntaxNode, inner: SyntaxNode): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
