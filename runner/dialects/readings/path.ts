import type { Choose } from "../choices.ts";
import type { Path, Segment, Selector, Step } from "../syntax.ts";
import { joinedEnd } from "./joins.ts";
import { keySelectors } from "./keys.ts";
import { readTest } from "./tests.ts";

/** One meaning that some dialect gives a path, in terms that others can spell. `choose` says which. */
export function readPath(path: Path, choose: Choose): Path {
  let steps: Step[] = [];
  for (const step of path.steps) {
    steps.push(step.kind === "segment" ? readSegment(step, choose) : step);
    const joined = joinedEnd(steps);
    // Only a filter after a filter has a plain meaning of its own.
    const options = step.kind === "segment" ? [false, true] : [true, false];
    if (joined && choose(`join ${steps.length}`, options)) steps = joined;
  }
  return { ...path, steps };
}

function readSegment(step: Segment, choose: Choose): Segment {
  const selectors = step.selectors.flatMap((selector) => readSelector(selector, choose));
  if (step.written !== "dot-bracket") return { ...step, selectors };
  return { ...step, selectors, written: "bracket", descent: choose("dot-bracket", [false, true]) };
}

function readSelector(selector: Selector, choose: Choose): Selector[] {
  if (selector.kind === "filter") {
    const keys = keySelectors(selector.test);
    if (keys && choose("keys", [true, false])) return keys.flatMap((key) => readSelector(key, choose));
    return [{ ...selector, test: readTest(selector.test, choose) }];
  }
  if (selector.kind === "name" && selector.name === "*" && choose("star", [false, true]))
    return [{ kind: "wildcard" }];
  // Many dialects let a number stand for an index or a name, whichever the data has.
  const key =
    selector.kind === "name" ? selector.name : selector.kind === "index" ? String(selector.index) : "";
  if (!/^(?:0|-?[1-9]\d{0,8})$/.test(key)) return [selector];
  const other: Selector =
    selector.kind === "name" ? { kind: "index", index: Number(key) } : { kind: "name", name: key };
  return choose(`number ${selector.kind} ${key}`, [[selector], [other], [selector, other]] as Selector[][]);
}
