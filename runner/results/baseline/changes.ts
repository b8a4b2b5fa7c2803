import type { Baseline, BaselineEntry } from "../../core/formats/baseline.ts";
import { FAULT_KINDS } from "../../core/formats/outcome.ts";
import type { Cell } from "../../core/formats/results.ts";
import { isAdapterRevised, isDueToAdapter, isNarrowed, isRejection, isRejudged } from "./corrections.ts";

export interface Change {
  before: BaselineEntry;
  after: BaselineEntry;
}

export interface Changes {
  regressions: Change[];
  fixes: Change[];
  /** Another answer that is no better and no worse, or the same answer judged differently by this release. */
  changed: Change[];
  /** Queries that the baseline lacks, or has with another selector or document. */
  added: BaselineEntry[];
  removed: BaselineEntry[];
  /** Queries that time out, crash or are not run, as before. What a program would receive is not known. */
  unanswered: BaselineEntry[];
  /** Queries in both. */
  compared: number;
  knownFailures: number;
  /** Queries on which a program receives something else, in whichever list they are. */
  received: number;
  /** Queries whose returned form the baseline lacks. */
  formUnknown: number;
  /** How many of `changed` come from a corrected verdict or adapter, and not from the library. */
  corrected: number;
  adapterRevised: boolean;
}

/** What a baseline's entries do not say about the current run. */
export interface Circumstances {
  /** The queries that a program relies on. To reject one is no fix, even where the RFC asks for it. */
  reliedOn?: ReadonlySet<string>;
  /** By the query's id. */
  cells?: ReadonlyMap<string, Cell>;
}

const NO_ANSWER = [...FAULT_KINDS, "not-run"].map((kind) => `"${kind}"`);

/** What has changed since a baseline. Only a library's own step away from the RFC is a regression. */
export function changesSince(
  baseline: Baseline,
  current: Baseline,
  { reliedOn, cells }: Circumstances = {},
): Changes {
  const recorded = new Map(baseline.queries.map((entry) => [entry.id, entry]));
  const lists = { regressions: [], fixes: [], changed: [], added: [], removed: [], unanswered: [] };
  const changes: Changes = {
    ...lists,
    compared: 0,
    knownFailures: 0,
    received: 0,
    formUnknown: 0,
    corrected: 0,
    adapterRevised: isAdapterRevised(baseline, current),
  };
  for (const after of current.queries) {
    const before = recorded.get(after.id);
    recorded.delete(after.id);
    if (before?.selector !== after.selector || before.documentHash !== after.documentHash) {
      changes.added.push(after);
      continue;
    }
    changes.compared++;
    const cell = cells?.get(after.id);
    const rejudged = cell !== undefined && isRejudged(baseline, before, after, cell);
    let list = listFor(before, after);
    if (list && (rejudged || isDueToAdapter(baseline, current, before, after))) {
      list = "changed";
      changes.corrected++;
    }
    if (list === "fixes" && isRejection(after) && reliedOn?.has(after.id)) list = "changed";
    if (list) changes[list].push({ before, after });
    if (list !== "regressions" && isFailure(after)) changes.knownFailures++;
    const isSameThing = rejudged || (changes.adapterRevised && isNarrowed(before, after));
    if (receivesOther(before, after) && !isSameThing) changes.received++;
    else if (NO_ANSWER.includes(after.answer)) changes.unanswered.push(after);
    else if (after.returned && !before.returned) changes.formUnknown++;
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
    !receivesOther(before, after) && before.rfc === after.rfc && before.rfcPaths === after.rfcPaths;
  return same ? undefined : "changed";
}

function receivesOther(before: BaselineEntry, after: BaselineEntry): boolean {
  if (before.answer !== after.answer) return true;
  return before.returned !== undefined && after.returned !== undefined && before.returned !== after.returned;
}

// NaN, where the RFC gives no verdict, makes no step in either direction. A query no longer run has failed.
function standing({ rfc, answer }: BaselineEntry): number {
  if (answer === '"not-run"') return 0;
  return { pass: 2, "wrong-order": 1, fail: 0, unspecified: NaN, unjudged: NaN }[rfc];
}

function pathStanding({ rfcPaths }: BaselineEntry): number {
  return rfcPaths ? { pass: 2, "not-normalized": 1, fail: 0 }[rfcPaths] : NaN;
}
