import { isDeepStrictEqual } from "node:util";
import type { FeatureSupport, History } from "../../runner/core/formats/history.ts";
import type { Evidence, Level, Since, SupportFeature } from "../../runner/core/formats/support.ts";
import { featureHash, featureSupportOf } from "../../runner/results/history/features.ts";
import { LEVELS } from "../views/support.ts";

/**
 * The release at which a library's support for a feature became what it is in `version`. There is none unless an
 * earlier release was seen at another level, and the history agrees with the evidence about `version` itself.
 */
export function sinceOf(
  history: History | undefined,
  version: string,
  feature: SupportFeature,
  evidence: Evidence,
): Since {
  if (history?.features?.[feature.id] !== featureHash(feature)) return {};
  const releases = history.releases
    .filter((release) => release.version === version || !(release.prerelease || release.withdrawn))
    .map((release) => ({
      ...release,
      support: release.state === "ran" ? release.support?.[feature.id] : undefined,
    }));
  const upToNow = releases.slice(0, releases.findIndex((release) => release.version === version) + 1);
  const now = featureSupportOf(feature, evidence);
  if (!upToNow.at(-1)?.support) return {};

  const last = upToNow.findLastIndex(({ support }) => support && !isSame(support, now));
  const later = upToNow.slice(last + 1);
  const before = upToNow[last];
  if (!before || later.length === 0 || before.support!.level === now.level) return {};
  const gaps = later.filter(({ support }) => !support).map((release) => release.version);
  const untested = gaps.length > 0 ? gaps : undefined;
  return isBetter(before.support!.level, now.level)
    ? { betterIn: before.version, untested }
    : { since: later.find(({ support }) => support)!.version, untested };
}

function isSame(a: FeatureSupport, b: FeatureSupport): boolean {
  return a.level === b.level && a.selector === b.selector && isDeepStrictEqual(a.except, b.except);
}

function isBetter(a: Level, b: Level): boolean {
  return Object.keys(LEVELS).indexOf(a) < Object.keys(LEVELS).indexOf(b);
}
