import { canonicalText } from "../../runner/core/json/canonical.ts";
import type { JsonText } from "../../runner/core/json/value.ts";

export interface NodeChange {
  missing: JsonText[];
  extra: JsonText[];
}

/** The nodes that an answer lacks and has too many of, as multisets. */
export function nodeChange(reference: readonly JsonText[], answer: readonly JsonText[]): NodeChange {
  // Most nodes are spelled alike on both sides, so only the rest is parsed.
  const { missing, extra } = subtract(reference, answer, (text) => text);
  return missing.length > 0 && extra.length > 0
    ? subtract(missing, extra, canonicalText)
    : { missing, extra };
}

/** Whether two node lists are equal as multisets. */
export function sameNodes(a: readonly JsonText[], b: readonly JsonText[]): boolean {
  return a.length === b.length && nodeChange(a, b).extra.length === 0;
}

/** Whether two node lists are equal as sequences. */
export function sameSequence(a: readonly JsonText[], b: readonly JsonText[]): boolean {
  return a.length === b.length && firstMismatch(a, b) < 0;
}

/** The first index at which two node lists of one length differ, or -1. */
export function firstMismatch(a: readonly JsonText[], b: readonly JsonText[]): number {
  return a.findIndex((text, at) => text !== b[at] && canonicalText(text) !== canonicalText(b[at]!));
}

function subtract(
  reference: readonly JsonText[],
  answer: readonly JsonText[],
  keyOf: (text: JsonText) => string,
): NodeChange {
  const unmatched = new Map<string, JsonText[]>();
  for (const text of reference) {
    const key = keyOf(text);
    const equals = unmatched.get(key);
    if (equals) equals.push(text);
    else unmatched.set(key, [text]);
  }
  const extra = answer.filter((text) => unmatched.get(keyOf(text))?.pop() === undefined);
  return { missing: [...unmatched.values()].flat(), extra };
}
