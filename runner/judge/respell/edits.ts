import { partsOf, type Segment, type SyntaxNode } from "../syntax.ts";
import { dropBlanks, spaceOperators, tightenOperators } from "./blanks.ts";
import { type Editor, replace, textOf } from "./edit.ts";
import { literalLast, plainNumber, requote, unescape } from "./literals.ts";
import type { RuleId } from "./rules.ts";

// With no white space or escape in it, so that one rule changes one thing.
const PLAIN_BRACKET = /^(?:\.\.)?\[(?:(\*)|(['"])([A-Za-z_\x80-\u{10ffff}][\w\x80-\u{10ffff}]*)\2)\]$/u;

/** What each rule does to a node of the syntax tree. */
export const EDITS: Record<RuleId, Editor> = {
  "no-blanks": dropBlanks,
  "plain-characters": unescape,
  "plain-numbers": plainNumber,
  "literal-last": literalLast,
  "no-step": (node, selector) =>
    node.kind === "slice" && (node.step ?? 1) === 1
      ? [replace(node, textOf(node, selector).split(":", 2).join(":"))]
      : [],
  "slice-start": (node) =>
    node.kind === "slice" && node.from === undefined && (node.step ?? 1) > 0
      ? [{ start: node.start, end: node.start, text: "0" }]
      : [],
  "add-parentheses": (node) => {
    if (node.kind !== "filter" || node.expression.kind === "parenthesized") return [];
    const { start, end } = node.expression;
    return [
      { start, end: start, text: "(" },
      { start: end, end, text: ")" },
    ];
  },
  "drop-parentheses": (node) => {
    if (node.kind !== "filter" || node.expression.kind !== "parenthesized") return [];
    const { start, end } = node.expression;
    return [
      { start, end: start + 1, text: "" },
      { start: end - 1, end, text: "" },
    ];
  },
  "spaced-operators": spaceOperators,
  "tight-operators": tightenOperators,
  "bracket-wildcard": toBrackets("wildcard"),
  "dot-wildcard": toDot("wildcard"),
  "bracket-names": toBrackets("name"),
  "dot-names": toDot("name"),
  "double-quotes": requote('"'),
  "single-quotes": requote("'"),
};

function toBrackets(kind: "name" | "wildcard"): Editor {
  return (node, selector) => {
    if (!isSegmentOf(node, kind) || !node.shorthand) return [];
    const text = textOf(node.selectors[0]!, selector);
    return [
      replace(node, `${node.kind === "descendant" ? ".." : ""}[${kind === "name" ? `'${text}'` : text}]`),
    ];
  };
}

function toDot(kind: "name" | "wildcard"): Editor {
  return (node, selector) => {
    const [, wildcard, , name] =
      (isSegmentOf(node, kind) && PLAIN_BRACKET.exec(textOf(node, selector))) || [];
    const text = wildcard ?? name;
    return text === undefined ? [] : [replace(node, (node.kind === "descendant" ? ".." : ".") + text)];
  };
}

function isSegmentOf(node: SyntaxNode, kind: "name" | "wildcard"): node is Segment {
  return (node.kind === "child" || node.kind === "descendant") && partsOf(node)[0]!.kind === kind;
}
