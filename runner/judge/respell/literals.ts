import { interoperates, isNumber } from "../i-json.ts";
import type { SyntaxNode } from "../syntax.ts";
import { type Editor, replace, textOf } from "./edit.ts";

const SWAPPED = { "==": "==", "!=": "!=", "<": ">", ">": "<", "<=": ">=", ">=": "<=" };

/** Puts strings in this kind of quote. One that holds a quote stays, as its escaping would change too. */
export function requote(quote: "'" | '"'): Editor {
  return (node, selector) => {
    const inside = insideQuotes(node, selector);
    return inside === undefined || /['"]/.test(inside) ? [] : [replace(node, quote + inside + quote)];
  };
}

/** Writes out the escaped characters that need no escape. */
export const unescape: Editor = (node, selector) => {
  if (insideQuotes(node, selector) === undefined) return [];
  const plain = textOf(node, selector).replace(/\\ud[89ab]..\\u....|\\u....|\\./gi, (escape) => {
    const character: string = /^\\[u/]/.test(escape) ? JSON.parse(`"${escape}"`) : "\\";
    return /[\0-\x1f'"\\]/.test(character) ? escape : character;
  });
  return [replace(node, plain)];
};

/** Writes a number as JavaScript prints it, unless that takes an exponent. */
export const plainNumber: Editor = (node, selector) => {
  if (node.kind !== "literal" || !isNumber(node.value) || !interoperates(node.value)) return [];
  const value = Number(textOf(node, selector));
  return Math.abs(value) > Number.MAX_SAFE_INTEGER || String(value).includes("e")
    ? []
    : [replace(node, String(value))];
};

/** Turns `1<@.a` into `@.a>1`. */
export const literalLast: Editor = (node, selector) => {
  if (node.kind !== "comparison" || node.left.kind !== "literal" || node.right.kind === "literal") return [];
  const { left, right, operator } = node;
  const between = selector.slice(left.end, right.start).replace(operator, SWAPPED[operator]);
  return [
    { start: left.start, end: right.start, text: "" },
    { start: right.end, end: right.end, text: between + textOf(left, selector) },
  ];
};

function insideQuotes(node: SyntaxNode, selector: string): string | undefined {
  const isQuoted = (node.kind === "name" || node.kind === "literal") && `'"`.includes(selector[node.start]!);
  return isQuoted ? selector.slice(node.start + 1, node.end - 1) : undefined;
}
