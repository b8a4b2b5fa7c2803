import type { Stage } from "../evaluate/segments.ts";
import type { Block, Layout } from "./layout.ts";

/** Whether the results at two places of the judge's own list have equal values. */
export type SameValue = (left: number, right: number) => boolean;

/**
 * Whether the order in which a library iterates over objects can change the sequence of values. Under a
 * descent that depends on the walk too, so there any two different values count.
 */
export function memberOrderMatters(layout: Layout, same: SameValue): boolean {
  return (
    layout.selectedMembers.some((blocks) =>
      blocks.some((block, index) => index > 0 && !commute(blocks[index - 1]!, block, same)),
    ) || layout.visitedMembers.some(({ start, end }) => !isUniform(start, end, same))
  );
}

/** The commonest way for member order to matter: the last segment selects two unequal members of one object. */
export function endsInUnequalMembers(stages: Stage[], same: SameValue): boolean {
  const { output = [], applications = [] } = stages.at(-1) ?? {};
  return output.some(
    ({ step }, at) =>
      typeof step === "string" && applications[at] === applications[at - 1] && !same(at - 1, at),
  );
}

/** Whether the results from `start` up to `end` all have one value. */
export function isUniform(start: number, end: number, same: SameValue): boolean {
  for (let at = start + 1; at < end; at++) if (!same(start, at)) return false;
  return true;
}

// Whether two neighbouring blocks spell the same values when they change places.
function commute(left: Block, right: Block, same: SameValue): boolean {
  const length = right.end - left.start;
  const shift = left.end - left.start;
  for (let at = 0; at < length; at++)
    if (!same(left.start + at, left.start + ((at + shift) % length))) return false;
  return true;
}
