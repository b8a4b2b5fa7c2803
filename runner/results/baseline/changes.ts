import type { Baseline, BaselineEntry } from "../../core/formats/baseline.ts";

export interface Change {
  before: BaselineEntry;
  after: BaselineEntry;
}

export interface Changes {
  regressions: Change[];
  fixes: Change[];
  /** Another answer with the same standing, or the same answer judged differently by this release. */
  changed: Change[];
  /** Queries that the baseline lacks, or has with another selector or document. */
  added: BaselineEntry[];
  removed: BaselineEntry[];
  /** Queries in both. */
  compared: number;
  knownFailures: number;
}

/** What has changed since a baseline. Only a library's own step away from the RFC is a regression. */
export function changesSince(baseline: Baseline, current: Baseline): Changes {
  const recorded = new Map(baseline.queries.map((entry) => [entry.id, entry]));
  const changes: Changes = {
    regressions: [],
    fixes: [],
    changed: [],
    added: [],
    removed: [],
    compared: 0,
    knownFailures: 0,
  };
  for (const after of current.queries) {
    const before = recorded.get(after.id);
    recorded.delete(after.id);
    if (before?.selector !== after.selector || before.documentHash !== after.documentHash) {
      changes.added.push(after);
      continue;
    }
    changes.compared++;
    const list = listFor(before, after);
    if (list) changes[list].push({ before, after });
    if (list !== "regressions" && isFailure(after)) changes.knownFailures++;
  }
  changes.removed = [...recorded.values()];
  return changes;
}

export function isFailure({ rfc }: BaselineEntry): boolean {
  return rfc === "fail" || rfc === "wrong-order";
}

function listFor(
  before: BaselineEntry,
  after: BaselineEntry,
): "regressions" | "fixes" | "changed" | undefined {
  // A varying order is stored sorted, so a change of order alone can leave the answer as it was.
  const ofOrder = [before.rfc, after.rfc].includes("wrong-order");
  const step = before.answer !== after.answer || ofOrder ? standing(after) - standing(before) : 0;
  const direction = step || pathStanding(after) - pathStanding(before);
  if (direction) return direction < 0 ? "regressions" : "fixes";
  const same =
    before.answer === after.answer && before.rfc === after.rfc && before.rfcPaths === after.rfcPaths;
  return same ? undefined : "changed";
}

// NaN, where the RFC gives no verdict, makes no step in either direction. A query no longer run has failed.
function standing({ rfc, answer }: BaselineEntry): number {
  if (answer === '"not-run"') return 0;
  return { pass: 2, "wrong-order": 1, fail: 0, unspecified: NaN, unjudged: NaN }[rfc];
}

function pathStanding({ rfcPaths }: BaselineEntry): number {
  return rfcPaths ? { pass: 2, "not-normalized": 1, fail: 0 }[rfcPaths] : NaN;
}
