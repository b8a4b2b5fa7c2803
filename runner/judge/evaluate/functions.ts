import type { Json } from "../../core/json/value.ts";
import { hasLoneSurrogate } from "../i-json.ts";
import type { FunctionName } from "../syntax.ts";
import type { Context, Node } from "./context.ts";
import { Unspecified, type MaybeUnspecified, LONE_SURROGATE } from "./unspecified.ts";

/** An instance of ValueType (section 2.4.1). `undefined` is the special result Nothing. */
export type Value = Json | undefined;

/** An instance of ValueType or of NodesType, as the parameter declares. */
export type Argument = Value | Node[];

/** A function extension's declared types (section 2.4.1) and its meaning. */
export interface FunctionExtension {
  parameters: ("ValueType" | "NodesType")[];
  result: "ValueType" | "LogicalType";
  apply(given: Argument[], context: Context): MaybeUnspecified<Value>;
}

/** The functions of sections 2.4.4 to 2.4.8. */
export const FUNCTIONS: Record<FunctionName, FunctionExtension> = {
  length: {
    parameters: ["ValueType"],
    result: "ValueType",
    apply: ([value], context) => lengthOf(value as Value, context),
  },
  count: {
    parameters: ["NodesType"],
    result: "ValueType",
    apply: ([nodes]) => (nodes as Node[]).length,
  },
  match: {
    parameters: ["ValueType", "ValueType"],
    result: "LogicalType",
    apply: (given, context) => matches(given, "whole", context),
  },
  search: {
    parameters: ["ValueType", "ValueType"],
    result: "LogicalType",
    apply: (given, context) => matches(given, "substring", context),
  },
  value: {
    parameters: ["NodesType"],
    result: "ValueType",
    apply: ([nodes]) => onlyValue(nodes as Node[]),
  },
};

/** The value of a list's single node, or Nothing. */
export function onlyValue(nodes: Node[]): Value {
  return nodes.length === 1 ? nodes[0]!.value : undefined;
}

function lengthOf(value: Value, context: Context): MaybeUnspecified<Value> {
  if (Array.isArray(value)) return value.length;
  if (value instanceof Map) return context.unlessDuplicates(value, value.size);
  if (typeof value !== "string") return undefined;
  context.budget.spend(value.length >> 2);
  let scalars = 0;
  for (let at = 0; at < value.length; at += value.codePointAt(at)! > 0xffff ? 2 : 1) scalars++;
  return hasLoneSurrogate(value) ? new Unspecified(LONE_SURROGATE, scalars) : scalars;
}

function matches(
  [text, pattern]: Argument[],
  extent: "whole" | "substring",
  context: Context,
): MaybeUnspecified<boolean> {
  if (typeof text !== "string" || typeof pattern !== "string") return false;
  context.budget.spend((text.length + pattern.length) >> 4);
  const found = context.patterns.test(pattern, text, extent);
  return hasLoneSurrogate(text) || hasLoneSurrogate(pattern) ? new Unspecified(LONE_SURROGATE, found) : found;
}
