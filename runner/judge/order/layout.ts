import { isContainer } from "../../core/json/value.ts";
import type { Node } from "../evaluate/context.ts";
import { readingOf } from "../evaluate/unspecified.ts";
import type { Stage } from "../evaluate/segments.ts";

/**
 * A run of the judge's own result that stays together in every allowed order. It is a sequence of `parts`,
 * or a choice among `turns`, or, with neither, fixed.
 */
export interface Block {
  start: number;
  end: number;
  parts?: Block[];
  turns?: Turn[];
  /** How deeply sequences and choices are nested in it. */
  depth: number;
}

/** A block that may come at any time once it is open, and that then opens the turns in `next`. */
export interface Turn {
  block: Block;
  next: Turn[];
}

/** Every order that the RFC allows for a result. */
export interface Layout {
  whole: Block | undefined;
  /** For each object that a selector takes several members from, what each member leads to. */
  selectedMembers: Block[][];
  /** For each object that a descent finds results in several members of, the run of those results. */
  visitedMembers: { start: number; end: number }[];
}

/** The layout of a depth-first evaluation's result, built from the last segment back to the first. */
export function layoutOf(stages: Stage[], found: Node[]): Layout {
  const layout: Layout = { whole: undefined, selectedMembers: [], visitedMembers: [] };
  let placed = 0;
  // Each segment asks once for the block of each of its output nodes, in order.
  let blockAt = (index: number): Block | undefined =>
    readingOf(found[index]!.present) ? { start: placed, end: ++placed, depth: 0 } : undefined;
  for (const stage of stages.toReversed()) {
    const blocks = blocksOfInputs(stage, blockAt, layout);
    blockAt = (index) => blocks[index];
  }
  layout.whole = blockAt(0);
  return layout;
}

// For each input node of a segment, the block of the results that come from it.
function blocksOfInputs(
  { segment, input, descents, applications }: Stage,
  blockOfOutput: (index: number) => Block | undefined,
  layout: Layout,
): (Block | undefined)[] {
  let application = 0;
  let output = 0;
  // Sections 2.3.2.2 and 2.3.5.2: each selector may order an object's members anew.
  const ofSelector = ({ value }: Node): Block | undefined => {
    const blocks: Block[] = [];
    for (; applications[output] === application; output++) {
      const block = blockOfOutput(output);
      if (block) blocks.push(block);
    }
    application++;
    if (Array.isArray(value) || blocks.length < 2) return sequence(blocks);
    layout.selectedMembers.push(blocks);
    return choice(
      blocks.map((block) => ({ block, next: [] })),
      blocks,
    );
  };
  return input.map((node, at) => {
    const visited = descents?.[at] ?? (isContainer(node.value) ? [node] : []);
    const blocks = visited.map((each) => sequence(segment.selectors.map(() => ofSelector(each))));
    return visited.length > 1 ? descent(visited, blocks, layout) : blocks[0];
  });
}

// What the children of one visited node lead to. `branches` counts those that lead to anything.
interface Below {
  turns: Turn[];
  branches: number;
  start: number;
  end: number;
}

// Section 2.5.2.2: a node waits for the element before it, or else for its parent, and for nothing more.
function descent(visited: Node[], blocks: (Block | undefined)[], layout: Layout): Block | undefined {
  const below = new Map<Node | undefined, Below>();
  let forks = false;
  for (let index = visited.length - 1; index >= 0; index--) {
    const [node, block] = [visited[index]!, blocks[index]];
    const inner = below.get(node);
    const first = block ?? inner;
    if (!first) continue;
    below.delete(node);
    if (inner && inner.branches > 1 && node.value instanceof Map)
      layout.visitedMembers.push({ start: inner.start, end: inner.end });
    const later = below.get(node.parent) ?? { turns: [], branches: 0, start: 0, end: (inner ?? first).end };
    const isElement = typeof node.step === "number";
    const next = merge(inner?.turns ?? [], isElement ? later.turns : []);
    const turns = merge(block ? [{ block, next }] : next, isElement ? [] : later.turns);
    forks ||= next.length > 1 || turns.length > 1;
    below.set(node.parent, { turns, branches: later.branches + 1, start: first.start, end: later.end });
  }
  if (!forks) return sequence(blocks);
  return choice(
    below.get(visited[0]!.parent)!.turns,
    blocks.filter((block) => block !== undefined),
  );
}

// Into the longer list, so that a long array does not take quadratic time.
function merge(left: Turn[], right: Turn[]): Turn[] {
  const [longer, shorter] = left.length > right.length ? [left, right] : [right, left];
  for (const turn of shorter) longer.push(turn);
  return longer;
}

function sequence(blocks: (Block | undefined)[]): Block | undefined {
  const parts = blocks.filter((block) => block !== undefined);
  if (parts.length < 2) return parts[0];
  const extent = extentOf(parts);
  return extent.depth === 1 ? { ...extent, depth: 0 } : { ...extent, parts };
}

function choice(turns: Turn[], blocks: Block[]): Block {
  return { ...extentOf(blocks), turns };
}

function extentOf(blocks: Block[]): Block {
  const depth = blocks.reduce((deepest, block) => Math.max(deepest, block.depth), 0) + 1;
  return { start: blocks[0]!.start, end: blocks.at(-1)!.end, depth };
}
