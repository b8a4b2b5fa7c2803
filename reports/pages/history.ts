import type { ReleaseChange, Effect, History, QueryChange } from "../../runner/core/formats/history.ts";
import { documentOf } from "../../runner/core/formats/results.ts";
import { documentHash } from "../../runner/results/baseline/record.ts";
import { isGap, rangesOf, type ReleaseRange } from "../analysis/release-ranges.ts";
import { renderPage } from "../page.ts";
import { fill } from "../templates.ts";
import type { Site, SiteFile, SiteLibrary } from "../site.ts";
import { fileNameOf } from "../text/file-name.ts";
import { byEffect, coverageText, EFFECT_LABELS, gapReason, gapText, rangeText } from "../text/history.ts";
import { type Html, html, selectorHtml } from "../text/html.ts";
import { counted, thousands } from "../text/numbers.ts";
import { visible } from "../text/visible.ts";
import { shareCell, tableHtml } from "../views/parts.ts";
import { historyChart } from "./history-chart.ts";

const LATEST_CHANGES = 6;
const TONES: Record<Effect, string> = {
  broke: "bad",
  changed: "warn",
  reshaped: "warn",
  rejects: "error",
  accepts: "plain",
  fixed: "good",
};

/** Every change between a library's releases, newest first, and the scores of each. */
export function historyPage(site: Site, library: SiteLibrary, history: History): SiteFile {
  const { names } = library;
  const queryHtml = queryLinker(site);
  const rowOf = (query: QueryChange) =>
    html`<tr>
      <th scope="row">
        ${queryHtml(query)}${query.orderOnly && html`<small class="below">Order only</small>`}
      </th>
      <td><code>${visible(query.from)}</code></td>
      <td><code>${visible(query.to)}</code></td>
    </tr>`;
  const changes = history.changes.toReversed().map((change) => {
    const summary = summaryOf(change);
    const groups = byEffect(change).map(({ effect, queries }) => ({
      pill: pillHtml(effect, queries.length),
      table: tableHtml(
        `${summary.after} ${EFFECT_LABELS[effect]}`,
        "data answers",
        ["Query", `In ${summary.before}`, `In ${summary.after}`],
        queries.map(rowOf),
      ),
    }));
    return { ...summary, groups };
  });
  const headings = ["Releases", "Everyday", "Valid", "Invalid"];
  const scores = tableHtml(
    "Scores by release",
    "data",
    headings,
    rangesOf(history).toReversed().map(rangeRow),
  );
  return renderPage(site.sections, {
    path: `history/${names.file}.html`,
    title: `${names.name} (${names.languageLabel}) by release`,
    template: "history",
    context: { ...names, ...overviewOf(library, history), changes, scores },
  });
}

/** The chart and the latest changes, for a library's own page. */
export function libraryHistory(library: SiteLibrary, history: History): Html {
  const changes = history.changes.toReversed().slice(0, LATEST_CHANGES).map(summaryOf);
  return fill("library-history", { file: library.names.file, ...overviewOf(library, history), changes });
}

function overviewOf({ implementation, version }: SiteLibrary, history: History): object {
  const isCovered = history.releases.some((release) => release.version === implementation.version);
  return {
    coverage: `${coverageText(history)}, on ${counted(history.queries, "query", "queries")}.`,
    uncovered: !isCovered && version,
    isComparable: history.releases.filter(({ state }) => state === "ran").length > 1,
    chart: historyChart(history),
  };
}

function summaryOf(
  change: ReleaseChange,
): Record<"before" | "after" | "anchor" | "gap", string> & { pills: Html[] } {
  return {
    before: visible(change.before),
    after: visible(change.after),
    anchor: /^[\w.-]+$/.test(change.after) ? change.after : fileNameOf(change.after),
    gap: visible(gapText(change) ?? ""),
    pills: byEffect(change).map(({ effect, queries }) => pillHtml(effect, queries.length)),
  };
}

function pillHtml(effect: Effect, count: number): Html {
  return html`<span class="pill ${TONES[effect]}">${EFFECT_LABELS[effect]}: ${thousands(count)}</span>`;
}

// A history may have been made from other queries than the site, under the same ids.
function queryLinker({ queries, results }: Site): (change: QueryChange) => Html {
  const byId = new Map(queries.map((entry) => [entry.query.id, entry]));
  return ({ id, selector, documentHash: hash }) => {
    const { query, link } = byId.get(id) ?? {};
    const isSame = query?.selector === selector && documentHash(documentOf(results, query)) === hash;
    return isSame ? link! : html`${selectorHtml(selector)}<small class="below">${visible(id)}</small>`;
  };
}

function rangeRow(range: ReleaseRange): Html {
  const cells = isGap(range)
    ? html`<td class="muted" colspan="3">${gapReason(range)}</td>`
    : (["everyday", "valid", "invalid"] as const).map((figure) => {
        const { passed = 0, of = 0 } = range[0]!.scores?.[figure] ?? {};
        return shareCell(passed, of);
      });
  return html`<tr>
    <th scope="row">${rangeText(range)}</th>
    ${cells}
  </tr>`;
}
