import type { Pattern } from "./iregexp/parse.ts";
import { syntaxOf } from "./syntax-of.ts";

// Telling strings from the rest of an invalid selector takes quadratic time at worst.
const MAX_LENGTH = 2000;

const ANCHORS =
  "RFC 9485's grammar makes ^ and $ ordinary characters, while its mappings to other dialects and the compliance " +
  "suite make them anchors. This answer follows the suite.";
const NOT_I_REGEXP =
  "The pattern is not an I-Regexp, so RFC 9535 makes the function false. But RFC 9485 does not require a library " +
  "to check patterns, and the usual engines accept this one.";
const PADDED_SINGULAR =
  "The grammar allows no white space inside the brackets of a singular query, though it does in every other " +
  "bracket. This answer follows the grammar, and most libraries accept the query.";

/** Why careful readers disagree on what a pattern does, if they do. `tree` is absent if it is no I-Regexp. */
export function contestedPattern(pattern: string, tree: Pattern | undefined): string | undefined {
  if (tree) return hasAnchor(tree) ? ANCHORS : undefined;
  return isUsualPattern(pattern) ? NOT_I_REGEXP : undefined;
}

/** The same for an invalid selector: its only fault is white space inside a singular query's brackets. */
export function contestedRejection(selector: string): string | undefined {
  if (selector.length > MAX_LENGTH) return undefined;
  const unpadded = selector.replace(
    /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[ \t\n\r]+/gs,
    (piece, at: number) =>
      /^\s/.test(piece) && (selector[at - 1] === "[" || selector[at + piece.length] === "]") ? "" : piece,
  );
  return unpadded !== selector && syntaxOf(unpadded).length > 0 ? PADDED_SINGULAR : undefined;
}

function hasAnchor(tree: Pattern): boolean {
  if ("parts" in tree) return tree.parts.some(hasAnchor);
  return tree.kind === "repeat" ? hasAnchor(tree.part) : tree.kind !== "character";
}

// Leading flags, as in (?i), are usual everywhere but in JavaScript. The pattern is only parsed, never run.
function isUsualPattern(pattern: string): boolean {
  try {
    new RegExp(pattern.replace(/^\(\?[imsx]+\)/, ""), "u");
    return true;
  } catch {
    return false;
  }
}
