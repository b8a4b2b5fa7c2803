import { type AST, RegExpParser } from "@eslint-community/regexpp";
import type { Pattern } from "../syntax.ts";

/** A pattern's tree, read by JavaScript's rules, which most dialects share. Undefined if it breaks them. */
export function parsePattern({ source }: Pattern): AST.Pattern | undefined {
  try {
    return new RegExpParser().parsePattern(source, 0, source.length, { unicode: needsUnicode(source) });
  } catch {
    return undefined;
  }
}

/** The pattern as JavaScript runs it. It must have a tree. */
export function compilePattern({ source, flags, whole }: Pattern): RegExp {
  const known = [..."ims"].filter((flag) => flags.includes(flag)).join("");
  return new RegExp(whole ? `^(?:${source})$` : source, known + (needsUnicode(source) ? "u" : ""));
}

/** A pattern for just this text. */
export function escapePattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

export function needsUnicode(source: string): boolean {
  return /\\[pP]\{|[\ud800-\udbff]/.test(source);
}
