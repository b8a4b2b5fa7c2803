import type { AST } from "@eslint-community/regexpp";
import type { Pattern } from "../syntax.ts";
import { parsePattern } from "./parse.ts";

/** One top-level alternative of a pattern as an I-Regexp (RFC 9485), which has no anchors and no flags. */
export interface Branch {
  body: string;
  atStart: boolean;
  atEnd: boolean;
}

/** Any one character. A dot leaves out line breaks. */
export const ANY_CHARACTER = "(.|[\\n\\r])";

const SETS = { digit: "0-9", space: " \\t\\n\\r", word: "A-Za-z0-9_" };
const CONTROLS: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

class NotPortable extends Error {}

/** Undefined if the pattern needs something that I-Regexp lacks, such as a lookahead. */
export function portableBranches(pattern: Pattern): Branch[] | undefined {
  if (/[^isu]/.test(pattern.flags)) return undefined;
  try {
    return parsePattern(pattern)?.alternatives.map(({ elements }) => {
      const [atStart, atEnd] = [elements[0]?.raw === "^", elements.at(-1)?.raw === "$"];
      const inner = elements.slice(Number(atStart), atEnd ? -1 : undefined);
      const body = inner.map((element) => portable(element, pattern)).join("");
      return { body, atStart: atStart || pattern.whole === true, atEnd: atEnd || pattern.whole === true };
    });
  } catch (error) {
    if (error instanceof NotPortable) return undefined;
    throw error;
  }
}

/** The strings that a pattern matches, if it just lists them, as `^(get|put)$` does. */
export function listedStrings(pattern: Pattern): string[] | undefined {
  const branches = portableBranches(pattern);
  if (!branches?.every(({ atStart, atEnd }) => atStart && atEnd)) return undefined;
  const words = branches.flatMap(({ body }) => body.replace(/^\((.*)\)$/, "$1").split("|"));
  return words.every((word) => /^[\w /-]+$/.test(word)) ? [...new Set(words)] : undefined;
}

function portable(node: AST.Element, pattern: Pattern): string {
  switch (node.type) {
    case "Group":
    case "CapturingGroup": {
      const bodies = node.alternatives.map(({ elements }) =>
        elements.map((part) => portable(part, pattern)).join(""),
      );
      return `(${bodies.join("|")})`;
    }
    case "Quantifier":
      return (
        portable(node.element, pattern) +
        node.raw.slice(node.element.raw.length, node.greedy ? undefined : -1)
      );
    case "Character": {
      const cases = casesOf(node.value, pattern);
      if (cases.length > 1 || cases[0] === "$") return `[${cases.join("")}]`;
      // Other dialects give `\A`, `\Z` and their like a meaning that JavaScript does not know.
      if (/^\\[a-z]$/i.test(node.raw) && node.raw[1] === cases[0]) throw new NotPortable();
      return CONTROLS[cases[0]!] ?? cases[0]!.replace(/[()*+.?[\\\]^{|}]/, "\\$&");
    }
    case "CharacterClass":
      return `[${node.negate ? "^" : ""}${node.elements.map((part) => classPart(part, pattern)).join("")}]`;
    case "CharacterSet":
      if (node.kind === "any") return pattern.flags.includes("s") ? ANY_CHARACTER : ".";
      return node.kind === "property" ? node.raw : `[${node.negate ? "^" : ""}${SETS[node.kind]}]`;
    default:
      throw new NotPortable();
  }
}

function classPart(node: AST.CharacterClassElement, pattern: Pattern): string {
  const escaped = (text: string) => CONTROLS[text] ?? text.replace(/[-[\\\]^]/, "\\$&");
  if (node.type === "Character") return casesOf(node.value, pattern).map(escaped).join("");
  if (node.type === "CharacterClassRange") {
    const [lows, highs] = [casesOf(node.min.value, pattern), casesOf(node.max.value, pattern)];
    if (lows.length !== highs.length) throw new NotPortable();
    return lows.map((low, at) => `${escaped(low)}-${escaped(highs[at]!)}`).join("");
  }
  if (node.type === "CharacterSet" && node.kind === "property") return node.raw;
  if (node.type === "CharacterSet" && !node.negate) return SETS[node.kind];
  throw new NotPortable();
}

function casesOf(code: number, pattern: Pattern): string[] {
  const character = String.fromCodePoint(code);
  const folds = pattern.flags.includes("i") && (code < 0x80 || !pattern.asciiCase);
  const cases = folds ? [character.toLowerCase(), character.toUpperCase()] : [character];
  return [...new Set(cases.filter((text) => text.length === character.length))];
}
