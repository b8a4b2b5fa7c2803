import type { Located, SyntaxNode } from "../syntax.ts";

/** New text for a part of a selector. */
export interface Edit extends Located {
  text: string;
}

/** A rule's edits for one node. They leave the text of the nodes inside it alone, or else those have no edits. */
export type Editor = (node: SyntaxNode, selector: string) => Edit[];

export function replace({ start, end }: Located, text: string): Edit {
  return { start, end, text };
}

export function textOf({ start, end }: Located, selector: string): string {
  return selector.slice(start, end);
}
