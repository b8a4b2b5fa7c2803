import type { Choose } from "../choices.ts";
import { all, exists } from "../logic.ts";
import {
  CURRENT,
  extended,
  filter,
  keyOf,
  onlySelector,
  type Path,
  type Segment,
  type Selector,
  type Step,
  type Test,
} from "../syntax.ts";
import { keySelectors } from "./keys.ts";
import { readTest } from "./tests.ts";
import { typeTest } from "./types.ts";

/** One meaning that some dialect gives a path, in terms that others can spell. `choose` says which. */
export function readPath(path: Path, choose: Choose): Path {
  const steps: Step[] = [];
  for (const step of path.steps) {
    const read = step.kind === "segment" ? readSegment(step, choose) : step;
    if (!joinToEarlier(steps, read, choose)) steps.push(read);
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

// A step that only tests the node before it can become part of the filter that chose that node.
function joinToEarlier(steps: Step[], step: Step, choose: Choose): boolean {
  const own = step.kind === "segment" && !step.descent ? onlySelector(step) : undefined;
  const child = step.kind === "parent" && keyOf(steps.at(-1)) !== undefined ? steps.at(-1)! : undefined;
  const at = steps.length - (child ? 2 : 1);
  const earlier = onlySelector(steps[at]);
  if (earlier?.kind !== "wildcard" && earlier?.kind !== "filter") return false;

  let test: Test | undefined;
  if (own?.kind === "filter") test = own.test;
  else if (child) test = exists(extended(CURRENT, child));
  else if (step.kind === "type") test = typeTest(CURRENT, step.name);
  if (!test || !choose(`join ${at}`, step.kind === "segment" ? [false, true] : [true, false])) return false;

  const look = earlier.kind === "filter" ? earlier : own?.kind === "filter" ? own : filter(test);
  const joined = { ...look, test: earlier.kind === "filter" ? all([earlier.test, test]) : test };
  steps.splice(at, 2, { ...(steps[at] as Segment), written: "bracket", selectors: [joined] });
  return true;
}
