import type { Outcome } from "../../core/formats/outcome.ts";
import type { RespellableQuery } from "./subject.ts";
import { isWorthRespelling } from "./trials.ts";
import type { CauseUsage } from "./usage.ts";

/**
 * All that the search for causes knows of one library's answers. A query that passes counts only for the syntax in it,
 * so one more passing `$.a[*]` changes nothing here, and the search need not be made again.
 */
export interface Summary {
  /** The queries with the verdict `fail` or `wrong-order`, but for those that hung the library or ended its process. */
  failures: { subject: RespellableQuery; verdict: string }[];
  /** The ids of the features in the queries that passed and selected something, sorted. */
  working: string[];
  /** The ids of the causes in the queries that passed by more than luck, sorted. The library has none of those. */
  refuted: string[];
  deterministic: boolean;
}

export function summaryOf(
  subjects: readonly RespellableQuery[],
  { outcomes, deterministic }: { outcomes: readonly Outcome[]; deterministic: boolean },
  usage: CauseUsage,
): Summary {
  const failures: Summary["failures"] = [];
  const [working, refuted] = [new Set<string>(), new Set<string>()];
  for (const subject of subjects) {
    const outcome = outcomes[subject.index]!;
    if (!isWorthRespelling(outcome)) continue;
    const verdict = subject.verdictOn(outcome, deterministic);
    if (verdict === "fail" || verdict === "wrong-order") failures.push({ subject, verdict });
    if (verdict !== "pass" || !subject.selectsNodes) continue;
    for (const id of subject.features) working.add(id);
    if (usage.isTelling(subject.query)) for (const id of usage.of(subject.query)) refuted.add(id);
  }
  return { failures, working: [...working].sort(), refuted: [...refuted].sort(), deterministic };
}
