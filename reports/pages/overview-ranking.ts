import { withModesBelow } from "../analysis/scores.ts";
import { fill } from "../page.ts";
import type { Site, SiteLibrary } from "../site.ts";
import { type Html, html } from "../text/html.ts";
import { shareCell } from "../views/parts.ts";
import { factsOf, namesakesOf } from "./library-facts.ts";

/** The table of one category's implementations, or of the libraries proper. Undefined if there are none. */
export function rankingHtml(site: Site, label: string, category?: string): Html | undefined {
  const members = withModesBelow(
    site.ranking.filter(({ implementation }) => implementation.category === category),
  );
  if (members.length === 0) return undefined;
  const rows = members.map((library) => rowOf(site, library));
  return fill("ranking", { label, rows, isRanked: !category, hasEveryday: site.hasEveryday });
}

function rowOf(site: Site, library: SiteLibrary): object {
  const { implementation, score, names, version } = library;
  const { mode, votes, category } = implementation;
  const ratios = [...(site.hasEveryday ? [score.everyday] : []), score.valid, score.invalid, score.consensus];
  return {
    ...names,
    ...factsOf(library),
    version,
    rank: score.rank ?? "–",
    rankOrder: score.rank ?? site.ranking.length + 1,
    isBelowLibrary: site.ranking.some((other) => other.implementation.id === mode?.of),
    hasNamesake: !mode && namesakesOf(library, site.libraries).length > 0,
    noVote: !votes && !mode && !category,
    partial: score.partial,
    cells: html`${ratios.map(({ passed, total }, at) => shareCell(passed, total, at === 0 ? "lead" : ""))}`,
  };
}
