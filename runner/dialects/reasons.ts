import { isError, isFault, type Outcome } from "../core/formats/outcome.ts";
import { keySelectors } from "./readings/keys.ts";
import { agreementOf, selectsSomething } from "./search/agreement.ts";
import type { Observation, Trial } from "./search/trial.ts";
import { sideName } from "./side.ts";
import { allAtoms, keyOf, type Path } from "./syntax.ts";
import { portableBranches } from "./patterns/portable.ts";
import { writeSelector } from "./write/path.ts";
import { STANDARD } from "./write/spellings.ts";

/** Why no candidate passes, and what to do in code. `shown` is where the nearest one differs. */
export function manualReason(trial: Trial, path: Path, shown: Observation, testsItself: boolean): string {
  const source = sideName(trial.source.id);
  const at = shown.outcomes.findIndex((outcome) => agreementOf(shown.expected, outcome) === "differ");
  const [target, outcome] = [sideName(trial.targets[at]!.id), shown.outcomes[at]!];
  const isItself =
    shown.note?.includes("test itself") ||
    (shown.given && allAtoms(path).length > 0 && !selectsSomething(outcome) && !isError(outcome));
  if (testsItself && isItself) {
    const sample = shown.given ? "" : " If your data has a list there, give a sample document.";
    return `${source} applies a filter to an object itself, and ${target} to the object's members. Select the object and test it in code, or put it in a list first.${sample}`;
  }
  const missing = missingConstruct(path, shown);
  if (missing) return `No spelling was found in ${target} for ${missing}`;
  if (isFault(outcome) || outcome.kind === "not-run")
    return `${target} gives no answer (${outcome.kind}). Select the parent, and do the last steps in code.`;
  if (
    (isError(outcome) && outcome.kind !== "syntax-error" && shown.expected.kind !== "values") ||
    (isError(outcome) && !selectsSomething(shown.expected))
  )
    return `${target} raises an error where ${source} selects nothing. Catch it, and treat it as no match.`;
  return `No spelling that was tried gives the same nodes in ${target}. ${inCode(path)}`;
}

/** Why the source's answers give nothing to translate. */
export function brokenReason(source: string, outcomes: Outcome[]): string {
  const failure = outcomes.every((outcome) => isError(outcome) || isFault(outcome)) ? outcomes[0] : undefined;
  if (!failure) return `${sideName(source)} selects nothing from any of the ${outcomes.length} documents.`;
  const message = "message" in failure && failure.message ? `: ${failure.message.slice(0, 200)}` : ".";
  return `${sideName(source)} ${isError(failure) ? "rejects it" : `gives no answer (${failure.kind})`}${message}`;
}

function missingConstruct(path: Path, shown: Observation): string | undefined {
  const { steps } = path;
  const before = (at: number) => `\`${writeSelector({ ...path, steps: steps.slice(0, at) }, STANDARD)}\``;
  for (const [at, step] of steps.entries()) {
    if (step.kind === "keys")
      return `\`~\`, which gives names. Ask for the paths of ${before(at)}, and take the last step of each.`;
    if (step.kind === "parent")
      return `\`^\`, which goes up. Ask for the paths of ${before(at)}, and drop the last step of each.`;
    if (step.kind === "type")
      return `\`${step.text}\`. Select ${before(at)}, and test each node's type in code.`;
    if (step.kind === "function") return `\`${step.text}\`. Select ${before(at)}, and compute it in code.`;
    if (keyOf(step) === "length" && at === steps.length - 1)
      return `\`.length\` as a step. Select ${before(at)}, and take its length in code.`;
    const selectors = step.kind === "segment" ? step.selectors : [];
    const script = selectors.find((selector) => selector.kind === "script");
    if (script) return `the script \`${script.text}\`. Select ${before(at)}, and compute the index in code.`;
    const isMerged =
      selectors.length > 1 &&
      shown.expected.kind === "values" &&
      selectors.every(({ kind }) => kind === "name") &&
      at === steps.length - 1;
    if (isMerged && shown.expected.kind === "values" && shown.expected.values[0]?.startsWith("{"))
      return `a union of names that gives one object. Select ${before(at)}, and pick the members in code.`;
    if (
      selectors.some(
        (one) =>
          one.kind === "filter" &&
          !keySelectors(one.test) &&
          JSON.stringify(one.test).includes('"kind":"key"'),
      )
    )
      return `a test on a member's name. Put \`*\` for that filter, ask for the paths too, and test the names in code.`;
  }
  for (const atom of allAtoms(path)) {
    if (atom.kind === "unknown") return `\`${atom.text}\`. ${inCode(path)}`;
    if (atom.kind === "pattern" && !portableBranches(atom))
      return `the pattern \`${atom.source}\`. ${inCode(path)}`;
  }
  return undefined;
}

function inCode(path: Path): string {
  if (allAtoms(path).length > 0) return "Put `*` for the filter, and apply its test in code.";
  return "Select the part before the step that differs, and do the rest in code.";
}
