import { share } from "../../runner/results/rank.ts";
import type { Site, SiteLibrary } from "../site.ts";
import { cellAt, type SupportData } from "../views/support.ts";

const MAX_EQUALS = 2;
// A library that can do little is seldom wrong, and must not be named for that.
const NEARLY_AS_ABLE = 0.8;

/** How many of the support table's features a library has. */
export interface FeatureCounts {
  /** A selector works on every document, in any spelling. */
  working: number;
  /** A usual spelling of standard syntax gives a wrong answer without an error. */
  silent: number;
  tested: number;
}

/** A library to consider, and what singles it out. */
export interface Recommendation {
  library: SiteLibrary;
  reason: "only" | "best-ranked" | "equal-everyday" | "most-features" | "least-silent";
  features?: FeatureCounts;
}

/** The libraries to consider in a language: the best ranked, its equals on everyday queries, the ablest and the safest. */
export function recommendationsFor(site: Site, language: string): Recommendation[] {
  const ranked = site.ranking
    .filter(
      ({ names, score }) => names.language === language && score.rank !== undefined && score.valid.passed > 0,
    )
    .filter((library, _, all) => !isNeedlessMode(library, all));
  // A library counts once, in its best mode or version.
  const candidates = ranked
    .filter((library) => library === ranked.find((other) => nameOf(other) === nameOf(library)))
    .map((library) => ({
      library,
      features: site.support && featureCounts(site.support, site.libraries.indexOf(library)),
    }));
  const [best, ...others] = candidates;
  if (!best) return [];
  const everyday = ({ library }: typeof best) => share(library.score.everyday);
  const working = ({ features }: typeof best) => features?.working ?? 0;
  const equals = others
    .filter((other) => everyday(other) > 0 && everyday(other) === everyday(best))
    .slice(0, MAX_EQUALS);
  const silent = ({ features }: typeof best) => features?.silent ?? Infinity;
  const [ablest] = candidates.toSorted((a, b) => working(b) - working(a));
  const able = candidates.filter((other) => working(other) >= NEARLY_AS_ABLE * working(best));
  const [safest] = able.sort((a, b) => silent(a) - silent(b));
  const picks: Recommendation[] = [
    { ...best, reason: others.length > 0 ? "best-ranked" : "only" },
    ...equals.map((equal) => ({ ...equal, reason: "equal-everyday" as const })),
    { ...ablest!, reason: "most-features" },
    { ...safest!, reason: "least-silent" },
  ];
  return picks.filter((pick) => pick === picks.find(({ library }) => library === pick.library));
}

/** The counts for the library at this place in the data. Undefined if it was not tested. */
export function featureCounts({ rows }: SupportData, library: number): FeatureCounts | undefined {
  const tested = rows.filter((row) => cellAt(row, library));
  if (tested.length === 0) return undefined;
  return {
    working: tested.filter((row) => cellAt(row, library)!.works.length > 0).length,
    silent: tested.filter((row) => row.feature.standard && cellAt(row, library)!.silent).length,
    tested: tested.length,
  };
}

// Rejecting more invalid queries is too little reason to switch an option on.
function isNeedlessMode({ implementation, score }: SiteLibrary, all: SiteLibrary[]): boolean {
  const plain = all.find((other) => other.implementation.id === implementation.mode?.of)?.score;
  return (
    !!plain && share(score.everyday) <= share(plain.everyday) && share(score.valid) <= share(plain.valid)
  );
}

function nameOf({ implementation }: SiteLibrary): string {
  return implementation.name ?? implementation.mode?.of ?? implementation.id;
}
