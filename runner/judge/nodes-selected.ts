import type { PreparedDocument } from "./document.ts";
import { Context } from "./evaluate/context.ts";
import { test } from "./evaluate/filter.ts";
import { evaluateQuery } from "./evaluate/segments.ts";
import { LimitReached } from "./limits.ts";
import { writeNodes, type WrittenNodes } from "./node-list.ts";
import { InvalidSelector } from "./parse/invalid-selector.ts";
import { parseSelector } from "./parse/selector.ts";

/** The nodes of `judge`'s answer, without the work that its verdicts need. Undefined where that answer has none. */
export function nodesSelected(selector: string, document: PreparedDocument): WrittenNodes | undefined {
  try {
    const context = new Context(document);
    return writeNodes(evaluateQuery(parseSelector(selector), context.root, context, test), context);
  } catch (error) {
    if (error instanceof InvalidSelector || error instanceof LimitReached) return undefined;
    throw error;
  }
}
