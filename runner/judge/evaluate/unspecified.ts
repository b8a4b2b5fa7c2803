import { type JsonNumber, spellingOf } from "../i-json.ts";

/**
 * A result that the RFC does not determine, with the judge's own reading of it. It is passed on with nodes
 * and through logic, so an answer is unspecified only if it depends on such a result.
 */
export class Unspecified<T> {
  constructor(
    readonly reason: string,
    readonly reading: T,
  ) {}
}

export type MaybeUnspecified<T> = T | Unspecified<T>;

/** The value itself, or the judge's reading of it. */
export function readingOf<T>(value: MaybeUnspecified<T>): T {
  return value instanceof Unspecified ? value.reading : value;
}

/** A result that is unspecified if the thing that it was computed from is. */
export function dependingOn<T>(source: unknown, result: MaybeUnspecified<T>): MaybeUnspecified<T> {
  return source instanceof Unspecified ? new Unspecified(source.reason, readingOf(result)) : result;
}

export function not(value: MaybeUnspecified<boolean>): MaybeUnspecified<boolean> {
  return dependingOn(value, !readingOf(value));
}

/** Conjunction: it is false if one side is certainly false, even where the other is unspecified. */
export function and(
  left: MaybeUnspecified<boolean>,
  right: MaybeUnspecified<boolean>,
): MaybeUnspecified<boolean> {
  if (left === false || right === true) return left;
  if (right === false || left === true) return right;
  return new Unspecified(left.reason, left.reading && right.reading);
}

export function or(
  left: MaybeUnspecified<boolean>,
  right: MaybeUnspecified<boolean>,
): MaybeUnspecified<boolean> {
  return not(and(not(left), not(right)));
}

/** Why a result that depends on a repeated member name is unspecified. */
export function duplicateName(name: string): string {
  return `an object has the name ${JSON.stringify(abridged(name))} more than once (section 1.3)`;
}

/** The same for a number outside I-JSON. */
export function inexactNumber(number: JsonNumber, section: string): string {
  return `the number ${abridged(spellingOf(number))} is beyond I-JSON's range or precision (section ${section})`;
}

/** Whether the reason is that a filter compared such a number. */
export function isInexactComparison(reason: string | undefined): boolean {
  return reason?.endsWith("range or precision (section 2.3.5.2.2)") ?? false;
}

/** Why a result that depends on a string that is not Unicode is unspecified. */
export const LONE_SURROGATE =
  "a string holds a lone surrogate, which is not a Unicode scalar value (section 1.3)";

/** Text from a query or a document, cut to fit in a reason. */
export function abridged(text: string): string {
  return text.length <= 40 ? text : `${text.slice(0, 40).replace(/[\ud800-\udbff]$/, "")}…`;
}
