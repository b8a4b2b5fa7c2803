import { Keys } from "../../results/relation/keys.ts";
import { isCaughtPanic } from "../../results/relation/panic.ts";
import { hasOrder } from "../../results/relation/readings.ts";
import { haveSameTexts } from "../../results/relation/same-texts.ts";
import type { Query } from "../../corpus/query.ts";
import { type Outcome, type Reading, readingsOf, UNSTABLE } from "../../core/formats/outcome.ts";
import { hasSeveralMembers } from "../../core/json/spans.ts";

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
      const readings = repliesOf(outcome).filter(({ kind }) => kind !== "syntax-error");
      if (readings.length === 0) return false;
      if (readings.some(hasOrder) && (shuffles || (hasMembers(index) && !isFromOneArray(outcome))))
        return true;
      // After a wildcard or a descent, which member came first can decide even a short answer.
      return /\*|\.\./.test(this.queries[index]!.selector) && hasMembers(index);
    });
  }

  /**
   * If some answer has changed in more than its order: the short answers that may do so too, and have not yet.
   * A library that keeps only the first match of `$..price` gives the same one seven times in eight.
   */
  mayStillChange(): number[] {
    if (!this.outcomes.includes(UNSTABLE)) return [];
    return this.mayVary().filter((index) => !readingsOf(this.outcomes[index]!).some(hasOrder));
  }

  /** Takes another outcome for a query. A timeout or a dead process may be the machine's doing, so it is ignored. */
  add(index: number, again: Outcome): void {
    const known = this.outcomes[index]!;
    if (again === known || known === UNSTABLE || repliesOf(again).length === 0) return;
    if (haveSameTexts(known, again)) return;
    const keys = new Keys();
    const matches = (reading: Reading, key: "selection" | "order") =>
      repliesOf(again).some((other) => keys.of(other)[key] === keys.of(reading)[key]);
    const readings = repliesOf(known);
    if (readings.every((reading) => matches(reading, "order"))) {
      // Equal answers may still differ in a message. The first in the alphabet is kept, so that every run keeps the same.
      const isAlike = again.kind === known.kind || [again, known].some(isCaughtPanic);
      if (isAlike && messageOf(again) < messageOf(known)) this.outcomes[index] = again;
      return;
    }
    // If `[1,2]` may be two matches or one array, and `[2,1]` comes next, it was two matches. The other reading goes.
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

// A panic is a reply too. A library that panics on a query only some of the time has no one answer to it.
function repliesOf(outcome: Outcome): Reading[] {
  return isCaughtPanic(outcome) ? [{ kind: "error" }] : readingsOf(outcome);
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
