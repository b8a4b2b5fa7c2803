import { type Located, partsOf, type SyntaxNode } from "../syntax.ts";
import { type Edit, type Editor, replace, textOf } from "./edit.ts";

const BLANKS = /[ \t\n\r]+/g;

/** Drops white space, but for one space on each side of an operator that had any. */
export const dropBlanks: Editor = (node, selector) => {
  if (node.kind === "name" || node.kind === "literal") return [];
  return editGaps(node, selector, (gap) => gap.replace(BLANKS, hasOperators(node) ? " " : ""));
};

/** Gives each comparison and logical operator a space on a side that has none. */
export const spaceOperators: Editor = (node, selector) =>
  hasOperators(node) ? editGaps(node, selector, (gap) => gap.replace(/^(?=\S)|(?<=\S)$/g, " ")) : [];

/** Drops a single space beside an operator. Other white space is a matter for `dropBlanks`. */
export const tightenOperators: Editor = (node, selector) =>
  hasOperators(node) ? editGaps(node, selector, (gap) => gap.replace(/^ ?(\S+) ?$/, "$1")) : [];

function hasOperators({ kind }: SyntaxNode): boolean {
  return kind === "comparison" || kind === "and" || kind === "or";
}

// A gap is a node's own text: what stands before, between and after its parts.
function editGaps(node: SyntaxNode, selector: string, change: (gap: string) => string): Edit[] {
  const parts = partsOf(node);
  const starts = [node.start, ...parts.map(({ end }) => end)];
  return starts
    .map((start, at): Located => ({ start, end: parts[at]?.start ?? node.end }))
    .filter(({ start, end }) => end > start)
    .map((gap) => replace(gap, change(textOf(gap, selector))));
}
