import type { Implementation, QueryResult, Results } from "../runner/core/formats/results.ts";
import { type Feature, FEATURES } from "../runner/judge/features.ts";
import { contradictsRfc } from "./analysis/groups.ts";
import { type Score, scoresOf } from "./analysis/scores.ts";
import { type SiteDocument, SiteDocuments } from "./documents.ts";
import type { Sections } from "./page.ts";
import { fileNameOf } from "./text/file-name.ts";
import type { Html } from "./text/html.ts";
import { languageLabel } from "./text/language.ts";
import { shortMessage } from "./text/message.ts";
import { rfcText } from "./text/outcome.ts";
import { shorten } from "./text/shorten.ts";
import { visible, visibleSelector } from "./text/visible.ts";
import { libraryLink, type LibraryName, queryLink, type QueryName } from "./views/parts.ts";

export interface SiteFile {
  path: string;
  content: string;
}

export interface SiteLibrary {
  implementation: Implementation;
  score: Score;
  names: LibraryName;
  version: string;
  /** A link to its page, from a page one folder down. */
  link: Html;
}

export interface SiteQuery {
  query: QueryResult;
  names: QueryName;
  topic: string;
  document: SiteDocument;
  /** The RFC's answer on one short line. */
  rfc: string;
  contradicts: boolean;
  /** A link to its page, from a page one folder down. */
  link: Html;
}

export type SiteFeature = Feature & { id: string };

/** The results, with what several pages need worked out once. */
export interface Site {
  results: Results;
  sections: Sections;
  /** By language, then by name. */
  libraries: SiteLibrary[];
  /** In the order of their rank. */
  ranking: SiteLibrary[];
  queries: SiteQuery[];
  /** Those that some query uses, in display order. */
  features: SiteFeature[];
  documents: SiteDocuments;
  hasConsensus: boolean;
}

/** Prepares results for rendering. */
export function siteOf(results: Results, hasSpeed = false): Site {
  const ranking = scoresOf(results).map((score) => libraryOf(score, results.implementations));
  const sortKey = ({ names }: SiteLibrary) => `${names.language}\0${names.name.toLowerCase()}\0${names.id}`;
  const documents = new SiteDocuments(results);
  return {
    results,
    sections: { results: true, speed: hasSpeed },
    libraries: ranking.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1)),
    ranking,
    queries: results.queries.map((query) => queryOf(query, documents.add(query))),
    features: featuresOf(results),
    documents,
    hasConsensus: results.queries.some((query) => query.consensus.selection !== null),
  };
}

function libraryOf(score: Score, all: Implementation[]): SiteLibrary {
  const { implementation } = score;
  const { id, language, version } = implementation;
  const names = {
    id: visible(id),
    name: visible(distinctName(implementation, all)),
    language: visible(language),
    languageLabel: languageLabel(language),
    file: fileNameOf(id),
  };
  return {
    implementation,
    score,
    names,
    version: shortMessage(version, 60),
    link: libraryLink(names, "../"),
  };
}

// Two versions of a library are told apart by version, and two configurations of one version by id.
function distinctName({ id, name, language, version }: Implementation, all: Implementation[]): string {
  const namesakes = all.filter(
    (other) => other.id !== id && other.language === language && other.name === name,
  );
  if (name === undefined || namesakes.some((other) => other.version === version)) return id;
  return namesakes.length > 0 ? `${name} ${shorten(version, 20)}` : name;
}

function queryOf(query: QueryResult, document: SiteDocument): SiteQuery {
  const names = {
    file: fileNameOf(query.id),
    selector: visibleSelector(shorten(query.selector, 120)),
    title: visible(shorten(query.title ?? query.id.replaceAll("_", " "), 160)),
  };
  return {
    query,
    names,
    topic: visible(query.topic),
    document,
    rfc: rfcText(query.rfc, 120, query.selector),
    contradicts: contradictsRfc(query),
    link: queryLink(names, "../"),
  };
}

function featuresOf(results: Results): SiteFeature[] {
  const used = new Set(results.queries.flatMap((query) => query.features));
  const known = Object.entries(FEATURES).map(([id, feature]) => ({ id, ...feature }));
  return known.filter(({ id }) => used.has(id));
}
