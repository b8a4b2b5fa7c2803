import type { Gap, History, RanRelease } from "../../runner/core/formats/history.ts";

/** Neighbouring releases that answer alike, or that are gaps of one kind. */
export type ReleaseRange = RanRelease[] | Gap[];

/** A history's releases in ranges, oldest first. A gap ends a range, since nothing is known of what it answers. */
export function rangesOf({ releases, changes }: History): ReleaseRange[] {
  const changed = new Set(changes.map(({ after }) => after));
  const ranges: History["releases"][] = [];
  for (const release of releases) {
    const range = ranges.at(-1);
    const last = range?.at(-1);
    if (last && !changed.has(release.version) && keyOf(last) === keyOf(release)) range!.push(release);
    else ranges.push([release]);
  }
  return ranges as ReleaseRange[];
}

export function isGap(range: ReleaseRange): range is Gap[] {
  return range[0]!.state !== "ran";
}

// Scores can move with no change in an answer, when a query stops being run.
function keyOf(release: RanRelease | Gap): string {
  return release.state === "ran" ? JSON.stringify([release.scores, release.rfc]) : release.state;
}
