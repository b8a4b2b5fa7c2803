import type { QueryResult, Skipped } from "../../runner/core/formats/results.ts";
import type { Snapshot } from "../../runner/results/compare/live-query.ts";
import { contradictionOf } from "../analysis/contradictions.ts";
import { caseMarkdown } from "../exports/case-markdown.ts";
import { type Html, html, selectorHtml } from "../text/html.ts";
import { shortMessage } from "../text/message.ts";
import { counted } from "../text/numbers.ts";
import { hasInvisible, visible } from "../text/visible.ts";
import { libraryLink, libraryName } from "../views/parts.ts";
import type { NamedLibrary, Update } from "../views/playground.ts";
import { answersHtml } from "./query-answers.ts";
import { consensusHtml } from "./query-consensus.ts";
import { rfcHtml } from "./query-rfc.ts";

/** The playground's view of one query's results so far. The server and the browser both draw it. */
export function updateOf({ results, pending }: Snapshot, libraries: readonly NamedLibrary[]): Update {
  const query = results.queries[0]!;
  const isPending = ({ implementation }: NamedLibrary) => pending.includes(implementation.id);
  const answered = libraries.filter((library) => !isPending(library));
  const links = new Map(answered.map((library) => [library.implementation, { link: linkOf(library) }]));
  // The field cannot show such characters, and they are often the point.
  const unseen =
    (hasInvisible(query.selector) || /^ | $/.test(query.selector)) &&
    html`<p class="muted">
      The selector, with unseen characters marked: ${selectorHtml(query.selector, 1000)}
    </p>`;
  const comparison = html`<h2>Answers</h2>
    ${answersHtml(query, links)} ${waitingHtml(libraries.filter(isPending))}
    ${votesHtml(query, pending.length > 0)}`;
  const { markup } = html`<h2>What RFC 9535 says</h2>
    ${unseen} ${rfcHtml(query)} ${libraries.length > 0 && comparison} ${skippedHtml(results.skipped)}`;
  return { pending, html: markup, markdown: caseMarkdown(query, answered) };
}

function linkOf({ names, hasPage }: NamedLibrary): Html {
  return hasPage ? libraryLink(names) : libraryName(names);
}

// It is not the consensus of the site's tables, where every library votes.
function votesHtml(query: QueryResult, isOpen: boolean): Html {
  return html`<h2>Consensus <small>of these libraries${isOpen && ", so far"}</small></h2>
    ${contradictionOf(query) && html`<p class="notice">⚑ The consensus contradicts the RFC.</p>`}
    <div class="cards">${consensusHtml(query)}</div>`;
}

function waitingHtml(libraries: NamedLibrary[]): Html | undefined {
  if (libraries.length === 0) return undefined;
  return html`<section class="card group waiting">
    <header>
      <h3>Waiting</h3>
      <span class="muted">${counted(libraries.length, "library", "libraries")}</span>
    </header>
    <ul class="names">
      ${libraries.map((library) => html`<li>${linkOf(library)}</li>`)}
    </ul>
  </section>`;
}

function skippedHtml(skipped: Skipped[]): Html | undefined {
  if (skipped.length === 0) return undefined;
  const rows = skipped.map(
    ({ id, reason }) =>
      html`<dt>${visible(id)}</dt>
        <dd class="muted">${shortMessage(reason, 200)}</dd>`,
  );
  return html`<h2>Not available here</h2>
    <dl class="messages">${rows}</dl>`;
}
