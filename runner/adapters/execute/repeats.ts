import { hasOrder, haveSameTexts, Keys } from "../../results/compare/keys.ts";
import type { Query } from "../../corpus/query.ts";
import { type Outcome, type Reading, readingsOf } from "../../core/formats/outcome.ts";
import { hasSeveralMembers } from "../../core/json/spans.ts";

const UNSTABLE: Outcome = {
  kind: "bad-output",
  message: "its answer changes from run to run, and not only in order",
};

/** What one library said to each query, over all the times that it was asked. */
export class Observations {
  readonly outcomes: Outcome[];
  /** For each query whose order was seen to change, the outcomes with another order than the first. */
  readonly varying = new Map<number, Outcome[]>();
  /** Whether any answer changed. */
  changed = false;

  constructor(
    private readonly queries: readonly Query[],
    first: readonly Outcome[],
  ) {
    this.outcomes = [...first];
  }

  /** The queries whose answer has an order. */
  orderSensitive(): number[] {
    return this.indices((outcome) => readingsOf(outcome).some(hasOrder));
  }

  /**
   * For a non-deterministic library: the queries whose answer may vary, in order or in more than that.
   * The usual cause is the order of object members. If it shuffled anything else, every list may vary.
   */
  mayVary(): number[] {
    const hasMembers = (index: number) => hasSeveralMembers(this.queries[index]!.document);
    const shuffles = [...this.varying.keys()].some((index) => !hasMembers(index));
    return this.indices((outcome, index) => {
      const readings = readingsOf(outcome).filter(({ kind }) => kind !== "syntax-error");
      if (readings.length === 0) return false;
      if (readings.some(hasOrder) && (shuffles || (hasMembers(index) && !isFromOneArray(outcome))))
        return true;
      // After a wildcard or a descent, which member came first can decide even a short answer.
      return /\*|\.\./.test(this.queries[index]!.selector) && hasMembers(index);
    });
  }

  /** Takes another outcome for a query. A fault says nothing about order, so it is left aside. */
  add(index: number, again: Outcome): void {
    const known = this.outcomes[index]!;
    if (again === known || known === UNSTABLE || readingsOf(again).length === 0) return;
    if (haveSameTexts(known, again)) return;
    const keys = new Keys();
    const matches = (reading: Reading, key: "selection" | "order") =>
      readingsOf(again).some((other) => keys.of(other)[key] === keys.of(reading)[key]);
    const readings = readingsOf(known);
    if (readings.every((reading) => matches(reading, "order"))) {
      // Equal answers may still differ in a message. Either will do, as long as it is always the same one.
      if (again.kind === known.kind && messageOf(again) < messageOf(known)) this.outcomes[index] = again;
      return;
    }
    // An array that reorders itself is a list of matches and not one value, so that reading drops out.
    const stable = readings.filter((reading) => matches(reading, "selection"));
    this.changed = true;
    if (!this.varying.has(index)) this.varying.set(index, []);
    this.varying.get(index)!.push(again);
    if (stable.length === readings.length) return;
    this.outcomes[index] =
      stable.length > 1 ? { kind: "ambiguous", readings: stable } : (stable[0] ?? UNSTABLE);
  }

  private indices(test: (outcome: Outcome, index: number) => boolean): number[] {
    return this.outcomes.flatMap((outcome, index) => (test(outcome, index) ? [index] : []));
  }
}

// Its own paths show that no object's members gave it its order.
function isFromOneArray(outcome: Outcome): boolean {
  if (outcome.kind !== "values" || outcome.paths?.length !== outcome.values.length) return false;
  const arrays = new Set(outcome.paths.map((path) => /^(.*)\[\d+\]$/s.exec(path)?.[1]));
  return arrays.size === 1 && !arrays.has(undefined);
}

function messageOf(outcome: Outcome): string {
  return outcome.kind === "values" ? "" : (outcome.message ?? "");
}
