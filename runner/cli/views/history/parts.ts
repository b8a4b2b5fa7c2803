import type { ReleaseRange } from "../../../../reports/analysis/release-ranges.ts";
import { GAP_LABELS, spanText } from "../../../../reports/text/history.ts";
import { counted } from "../../../../reports/text/numbers.ts";
import { visible } from "../../../../reports/text/visible.ts";
import type { Gap, History } from "../../../core/formats/history.ts";

/** The library, and how many of its releases ran. */
export function coverageLine({ implementation, releases }: History): string {
  const ran = releases.filter(({ state }) => state === "ran").length;
  return `${visible(implementation)}: ${ran} of ${counted(releases.length, "release")} ran.`;
}

/** A range's first and last release, and its size. */
export function rangeCell(range: ReleaseRange): string {
  const span = visible(
    spanText(range.map(({ version, withdrawn }) => version + (withdrawn ? " (withdrawn)" : ""))),
  );
  return range.length > 1 ? `${span} (${range.length})` : span;
}

/** Why a range did not run, in the words of its last release. */
export function gapCell(range: Gap[]): string {
  const { state, reason, version } = range.at(-1)!;
  const whose = range.some((other) => other.reason !== reason) ? ` (${version})` : "";
  return visible(`gap: ${GAP_LABELS[state]}${whose}: ${reason}`);
}
