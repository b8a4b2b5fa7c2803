import type { Baseline, BaselineEntry } from "../../core/formats/baseline.ts";
import type { Cell } from "../../core/formats/results.ts";
import { elementSpans, memberSpans } from "../../core/json/spans.ts";
import { isCaughtBreakdown } from "../../judge/panic.ts";

/** Whether the adapter now calls or reads the library otherwise than when the baseline was recorded. */
export function isAdapterRevised(baseline: Baseline, current: Baseline): boolean {
  return (baseline.revision ?? 1) !== (current.revision ?? 1);
}

/** Whether the library does as it did, and only the release that recorded the baseline judged that more kindly. */
export function isRejudged(
  baseline: Baseline,
  before: BaselineEntry,
  after: BaselineEntry,
  cell: Cell,
): boolean {
  if (baseline.revision !== undefined) return false;
  if (cell.kind === "crash") return isRejection(before) && isCaughtBreakdown(cell.message);
  return cell.unordered !== undefined && before.answer === after.answer && before.rfcPaths === after.rfcPaths;
}

/**
 * Whether a revised adapter explains a change. It explains all of them if the library's version is the same, and
 * otherwise only an ambiguous answer that has become one of its readings.
 */
export function isDueToAdapter(
  baseline: Baseline,
  current: Baseline,
  before: BaselineEntry,
  after: BaselineEntry,
): boolean {
  if (!isAdapterRevised(baseline, current)) return false;
  return baseline.version === current.version || isNarrowed(before, after);
}

/** Whether an ambiguous answer has become one of its readings, which tells more of the same returned thing. */
export function isNarrowed(before: BaselineEntry, after: BaselineEntry): boolean {
  const list = before.answer.startsWith("{") && memberSpans(before.answer).get("ambiguous");
  const readings = list ? elementSpans(before.answer, list.start) : [];
  return readings.some(({ start, end }) => before.answer.slice(start, end) === after.answer);
}

export function isRejection({ answer }: BaselineEntry): boolean {
  return answer.endsWith('error"');
}
