import { isContainer } from "../../core/json/value.ts";
import { LimitReached } from "../limits.ts";
import type { Query, Segment } from "../syntax.ts";
import type { Context, Node } from "./context.ts";
import { childrenOf, type FilterTest, select } from "./selectors.ts";

/** What one segment of the outermost query did. */
export interface Stage {
  segment: Segment;
  input: Node[];
  /** For a descent: the nodes that it visited, from each input node. */
  descents?: Node[][];
  output: Node[];
  /** For each output node, the number of the application of a selector to a visited node that gave it. */
  applications: number[];
}

/** The node list of a query (section 2.1.2). If `stages` is given, each segment's work is added to it. */
export function evaluateQuery(
  query: Query,
  start: Node,
  context: Context,
  test: FilterTest,
  stages?: Stage[],
): Node[] {
  let input = [start];
  let room = context.document.limits.nodes - context.rootQueryNodes;
  for (const segment of query.segments) {
    if (input.length === 0) break;
    const output: Node[] = [];
    const applications: number[] = [];
    const descents: Node[][] | undefined = stages && segment.kind !== "child" ? [] : undefined;
    let application = 0;
    for (const node of input) {
      const visited = visitedBy(segment, node, context);
      descents?.push(visited);
      for (const each of visited) {
        for (const selector of segment.selectors) {
          select(selector, each, output, context, test);
          while (stages && applications.length < output.length) applications.push(application);
          application++;
          if (output.length > room)
            throw new LimitReached("the segments select", context.document.limits.nodes, "nodes");
        }
      }
    }
    room -= output.length;
    stages?.push({ segment, input, descents, output, applications });
    input = output;
  }
  return input;
}

/**
 * The nodes to which a segment applies its selectors for one input node (sections 2.5.1.2 and 2.5.2.2).
 * Scalars are left out, since nothing can be selected from them.
 */
function visitedBy(segment: Segment, input: Node, context: Context): Node[] {
  context.budget.spend(1);
  if (!isContainer(input.value)) return [];
  const visited = [input];
  if (segment.kind === "child") return visited;
  if (context.walk.breadthFirst) {
    for (const node of visited) for (const child of structuredChildren(node, context)) visited.push(child);
    return visited;
  }
  const waiting = structuredChildren(input, context).reverse();
  for (let node; (node = waiting.pop());) {
    visited.push(node);
    for (const child of structuredChildren(node, context).reverse()) waiting.push(child);
  }
  return visited;
}

function structuredChildren(node: Node, context: Context): Node[] {
  return childrenOf(node, context).filter((child) => isContainer(child.value));
}
