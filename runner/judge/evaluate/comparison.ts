import type { Json } from "../../core/json/value.ts";
import {
  doubleOf,
  exactOrder,
  hasLoneSurrogate,
  interoperates,
  isNumber,
  type JsonNumber,
  spellingOf,
} from "../i-json.ts";
import type { ComparisonOperator } from "../syntax.ts";
import type { Context } from "./context.ts";
import {
  and,
  dependingOn,
  Unspecified,
  type MaybeUnspecified,
  inexactNumber,
  LONE_SURROGATE,
  not,
  or,
  readingOf,
} from "./unspecified.ts";
import type { Value } from "./functions.ts";

/** A comparison (section 2.3.5.2.2), in which every operator is defined by == and <. */
export function compare(
  left: Value,
  operator: ComparisonOperator,
  right: Value,
  context: Context,
): MaybeUnspecified<boolean> {
  switch (operator) {
    case "==":
      return equal(left, right, context);
    case "!=":
      return not(equal(left, right, context));
    case "<":
      return less(left, right, context);
    case ">":
      return less(right, left, context);
    case "<=":
      return or(less(left, right, context), equal(left, right, context));
    case ">=":
      return or(less(right, left, context), equal(left, right, context));
  }
}

function less(left: Value, right: Value, context: Context): MaybeUnspecified<boolean> {
  const order = orderOf(left, right, context);
  return order !== undefined && dependingOn(order, readingOf(order) < 0);
}

// Without recursion: values may be nested thousands deep, under a stack of nested filters.
function equal(left: Value, right: Value, context: Context): MaybeUnspecified<boolean> {
  const waiting: Value[] = [left, right];
  let result: MaybeUnspecified<boolean> = true;
  while (result !== false && waiting.length > 0) {
    const [b, a] = [waiting.pop(), waiting.pop()];
    result = and(result, equalAtTop(a, b, waiting, context));
  }
  return result;
}

// Adds to `waiting` the pairs of children that must be equal too.
function equalAtTop(
  left: Value,
  right: Value,
  waiting: Value[],
  context: Context,
): MaybeUnspecified<boolean> {
  if (Array.isArray(left) && Array.isArray(right)) {
    if (left.length !== right.length) return false;
    context.budget.spend(left.length);
    left.forEach((element: Json, index) => waiting.push(element, right[index]));
    return true;
  }
  if (left instanceof Map && right instanceof Map) {
    // The RFC defines equality only for objects with no duplicate names.
    const distinctNames = and(context.unlessDuplicates(left, true), context.unlessDuplicates(right, true));
    if (left.size !== right.size) return false;
    context.budget.spend(left.size);
    let result = distinctNames;
    for (const [name, member] of left) {
      const other = right.get(name);
      if (other === undefined) return hasLoneSurrogate(name) && new Unspecified(LONE_SURROGATE, false);
      const repeated =
        distinctNames !== true &&
        [left, right].some((side) => context.document.shadowed.get(side)?.has(name));
      if (!repeated) waiting.push(member, other);
      else result = and(result, dependingOn(distinctNames, equal(member, other, context)));
    }
    return result;
  }
  const order = orderOf(left, right, context);
  return order === undefined ? left === right : dependingOn(order, readingOf(order) === 0);
}

// Only two numbers or two strings have an order.
function orderOf(left: Value, right: Value, context: Context): MaybeUnspecified<number> | undefined {
  if (isNumber(left) && isNumber(right)) return numberOrder(left, right, context);
  if (typeof left !== "string" || typeof right !== "string") return undefined;
  context.budget.spend((left.length + right.length) >> 4);
  const order = stringOrder(left, right);
  return hasLoneSurrogate(left) || hasLoneSurrogate(right) ? new Unspecified(LONE_SURROGATE, order) : order;
}

function numberOrder(left: JsonNumber, right: JsonNumber, context: Context): MaybeUnspecified<number> {
  for (const side of [left, right]) if (typeof side !== "number") context.budget.spend(side.text.length);
  const order = exactOrder(left, right);
  let inexact = [left, right].find((side) => !interoperates(side));
  // 0.1 and 0.10000000000000001 differ, and are one double.
  if (order !== 0 && doubleOf(left) === doubleOf(right))
    inexact ??= spellingOf(left).length > spellingOf(right).length ? left : right;
  return inexact === undefined ? order : new Unspecified(inexactNumber(inexact, "2.3.5.2.2"), order);
}

// By scalar value. JavaScript's own < goes by UTF-16 code unit, which puts U+10000 before U+E000.
function stringOrder(left: string, right: string): number {
  if (left === right) return 0;
  let at = 0;
  while (left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}
