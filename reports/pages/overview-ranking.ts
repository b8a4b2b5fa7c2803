import { rankText, type Score, withModesBelow } from "../analysis/scores.ts";
import { fill } from "../templates.ts";
import type { Site, SiteLibrary } from "../site.ts";
import { type Html, html } from "../text/html.ts";
import { shareCell, unmistakableName } from "../views/parts.ts";
import { factsOf, languagesThatCanUse, namesakesOf } from "./library-facts.ts";

/** The table of one category's implementations, or of the libraries proper. Undefined if there are none. */
export function rankingHtml(site: Site, label: string, category?: string): Html | undefined {
  const members = withModesBelow(
    site.ranking.filter(({ implementation }) => implementation.category === category),
  );
  if (members.length === 0) return undefined;
  const hasConsensus = hasConsensusScores(site);
  const rows = members.map((library) => rowOf(site, library, hasConsensus));
  return fill("ranking", {
    label,
    rows,
    isRanked: !category,
    hasEveryday: site.hasEveryday,
    hasConsensus,
  });
}

function rowOf(site: Site, library: SiteLibrary, hasConsensus: boolean): object {
  const { implementation, score, names, version } = library;
  const { mode, votes, category } = implementation;
  const ratios = [score.valid, score.invalid, ...(hasConsensus ? [score.consensus] : [])];
  const cells = ratios.map(({ passed, total }, at) =>
    shareCell(passed, total, at === 0 && !site.hasEveryday ? "lead" : ""),
  );
  return {
    ...names,
    ...factsOf(library),
    version,
    rank: rankText(score),
    rankOrder: score.rank ?? site.ranking.length + 1,
    isBelowLibrary: site.ranking.some((other) => other.implementation.id === mode?.of),
    name: unmistakableName(names),
    usableFrom: languagesThatCanUse(site, library).join(" "),
    showsId: !mode && !names.hasNamesake && namesakesOf(library, site.libraries).length > 0,
    noVote: !votes && !mode && !category,
    partial: score.partial,
    cells: html`${site.hasEveryday && everydayCells(score)}${cells}`,
  };
}

/** Whether any library has a consensus score. In a run of two or three, none has. */
export function hasConsensusScores({ ranking }: Site): boolean {
  return ranking.some(({ score }) => score.consensus.total > 0);
}

function everydayCells({ everyday, silent }: Score): Html {
  return html`${shareCell(everyday.passed, everyday.total, "lead")}
    <td class="silent" data-sort="${silent}">${silent > 0 ? html`<b class="flag">${silent}</b>` : 0}</td>`;
}
