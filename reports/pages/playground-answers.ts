import type { Results } from "../../runner/core/formats/results.ts";
import { contradictionOf } from "../analysis/contradictions.ts";
import { fill } from "../page.ts";
import { type SiteLibrary, siteOf } from "../site.ts";
import { type Html, html, selectorHtml } from "../text/html.ts";
import { shortMessage } from "../text/message.ts";
import { counted } from "../text/numbers.ts";
import { hasInvisible, visible } from "../text/visible.ts";
import { libraryLink, libraryName } from "../views/parts.ts";
import { answersHtml } from "./query-answers.ts";
import { consensusHtml } from "./query-consensus.ts";
import { rfcHtml } from "./query-rfc.ts";

/** The playground's view of one query's results so far. It links to the library pages that `exists` finds. */
export function liveAnswersHtml(
  results: Results,
  pending: readonly string[],
  exists: (path: string) => boolean,
): Html {
  const query = results.queries[0]!;
  const libraries = siteOf({ ...results, queries: [] }).libraries.map((library) => {
    const { names } = library;
    return {
      ...library,
      link: exists(`libraries/${names.file}.html`) ? libraryLink(names) : libraryName(names),
    };
  });
  const isPending = ({ names }: SiteLibrary) => pending.includes(names.id);
  const answered = libraries.filter((library) => !isPending(library));
  const waiting = libraries.filter(isPending).map(({ link }) => html`<li>${link}</li>`);
  return fill("live-answers", {
    // The field cannot show such characters, and they are often the point.
    selector:
      (hasInvisible(query.selector) || /^ | $/.test(query.selector)) && selectorHtml(query.selector, 1000),
    rfc: rfcHtml(query),
    consensus: consensusHtml(query),
    isOpen: pending.length > 0,
    contradicts: contradictionOf(query),
    answers: answersHtml(query, new Map(answered.map((library) => [library.implementation, library]))),
    waiting: html`${waiting}`,
    waitingCount: counted(pending.length, "library", "libraries"),
    skipped: results.skipped.map(({ id, reason }) => ({
      id: visible(id),
      reason: shortMessage(reason, 200),
    })),
  });
}
