import type { Implementation } from "../../runner/core/formats/results.ts";
import { renderPage } from "../page.ts";
import type { Site, SiteFile, SiteQuery } from "../site.ts";
import { html } from "../text/html.ts";
import { thousands } from "../text/numbers.ts";
import { playgroundLink } from "../text/playground-link.ts";
import { reproduceCommand } from "../text/shell.ts";
import { shorten } from "../text/shorten.ts";
import { visible } from "../text/visible.ts";
import { answersHtml } from "./query-answers.ts";
import { consensusHtml } from "./query-consensus.ts";
import { DocumentPrinter } from "./query-document.ts";
import { pathsHtml } from "./query-paths.ts";
import { expectationOf, rfcHtml, selectorHeading } from "./query-rfc.ts";

/**
 * Gives the page of the query at an index, if it is known already. Whatever a page newly shows must be added to its
 * inputs in runner/commands/site/kept-pages.ts.
 */
export type KeptPage = (index: number, path: string) => Uint8Array | undefined;

export interface KeptFile {
  path: string;
  content: Uint8Array;
}

/** One page for each query. */
export function* queryPages(site: Site, keptPage?: KeptPage): Iterable<SiteFile | KeptFile> {
  const printer = new DocumentPrinter();
  const libraries = new Map(site.libraries.map((library) => [library.implementation, library]));
  const featureLinks = new Map(
    site.features.map(({ id, label }) => [
      id,
      html`<li><a href="../matrix.html?feature=${id}">${label}</a></li>`,
    ]),
  );
  for (const [at, entry] of site.queries.entries()) {
    const { query, names, document, topic } = entry;
    const path = `queries/${names.file}.html`;
    const content = keptPage?.(at, path);
    if (content) {
      yield { path, content };
      continue;
    }
    const context = {
      title: names.title,
      id: visible(shorten(query.id, 200)),
      topic,
      topicHref: `../matrix.html?${new URLSearchParams({ topic })}`,
      previous: site.queries[at - 1]?.names.file,
      next: site.queries[at + 1]?.names.file,
      heading: selectorHeading(query),
      note: query.note && visible(query.note.trim().replace(/\s*\n\s*/g, " ")),
      features: html`${query.features.map((id) => featureLinks.get(id))}`,
      document: printer.print(document, query.rfc.valid && !query.rfc.unspecified ? query.rfc.paths : []),
      documentFile: document.file,
      documentLength: thousands(document.text.length),
      rfc: rfcHtml(query),
      expected: expectationOf(query),
      contradicts: entry.contradicts,
      consensus: consensusHtml(query),
      answers: answersHtml(query, libraries),
      paths: pathsHtml(query, site.libraries),
      command: commandOf(entry, site.results.implementations),
      playground: `../${playgroundLink({ selector: query.selector, ...(document.file ? { documentFile: document.file } : { document: document.text }) })}`,
    };
    yield renderPage(site.sections, {
      path,
      title: names.selector,
      template: "query",
      context,
    });
  }
}

/** The command that runs a query again, on every library or on the one that `only` names. */
export function commandOf(
  { query, document }: SiteQuery,
  implementations: Implementation[],
  only?: string,
): string {
  const folders = [...new Set(implementations.flatMap(({ localPath }) => localPath ?? []))];
  const source = document.file ? { file: document.file } : { text: document.text };
  return reproduceCommand(query.selector, source, { only, folders });
}
