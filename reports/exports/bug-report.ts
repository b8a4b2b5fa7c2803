import type { Cell } from "../../runner/core/formats/results.ts";
import type { RfcAnswer } from "../../runner/core/formats/rfc.ts";
import { compact } from "../../runner/core/json/spans.ts";
import { type Breach, BREACHES, type Deviation, type Deviations } from "../analysis/deviations.ts";
import { nodeChange } from "../analysis/node-lists.ts";
import { commandOf } from "../pages/query.ts";
import type { SiteFile, SiteLibrary, SiteQuery } from "../site.ts";
import { cellText } from "../text/cell.ts";
import { markdownBlock, markdownCode, markdownText } from "../text/markdown.ts";
import { shortMessage } from "../text/message.ts";
import { counted, thousands } from "../text/numbers.ts";
import { rfcText } from "../text/outcome.ts";
import { shorten, shortNodeList } from "../text/shorten.ts";
import { visibleJson, visibleSelector } from "../text/visible.ts";

const MAX_CASES = 8;
// Six sections of this length stay under the 65,536 characters that a GitHub issue can hold.
const MAX_SECTION_LENGTH = 10_000;
const MAX_TEXT = 400;

/** A report for a library's issue tracker: the smallest cases of each way in which it departs from the RFC. */
export function bugReport(library: SiteLibrary, { breaches }: Deviations): SiteFile {
  const { implementation, score, names, version } = library;
  const { note, gaveUp, name = implementation.id } = implementation;
  const [failed, total] = [score.rfc.total - score.rfc.passed, counted(score.rfc.total, "query", "queries")];
  const paragraphs = [
    `# ${markdownText(`${name} ${version}`)} compared with RFC 9535`,
    `jsonpath-compare judged this library's answers to ${total} by [RFC 9535](https://www.rfc-editor.org/rfc/rfc9535). ` +
      (failed === 0 ? "It found no difference." : `It found a difference in ${thousands(failed)}.`),
    failed > 0 &&
      "If the library does not aim to follow the RFC, some differences may be intended. Several may share one cause.",
    score.notRun > 0 && `${counted(score.notRun, "more query was", "more queries were")} not run.`,
    gaveUp !== undefined && `The run stopped early: ${markdownText(shortMessage(gaveUp, 300))}`,
    note && `How the library was called: ${markdownText(shortMessage(note, 1000))}`,
    ...breaches.map(([breach, list]) => sectionOf(breach, list, implementation.id)),
  ];
  return { path: `libraries/${names.file}.md`, content: `${paragraphs.filter(Boolean).join("\n\n")}\n` };
}

function sectionOf(breach: Breach, list: Deviation[], id: string): string {
  const cases: string[] = [];
  let length = 0;
  for (const deviation of smallestFirst(list).slice(0, MAX_CASES)) {
    const text = caseOf(deviation, id);
    if ((length += text.length) > MAX_SECTION_LENGTH) break;
    cases.push(text);
  }
  const { heading, meaning } = BREACHES[breach];
  const part =
    cases.length < list.length
      ? ` Shown: ${cases.length} of ${thousands(list.length)}, small cases first.`
      : "";
  return [`## ${heading} (${thousands(list.length)})`, meaning + part, ...cases].join("\n\n");
}

// The smallest case of each topic comes before any second case, so that the few shown are not all alike.
function smallestFirst(list: Deviation[]): Deviation[] {
  const sizeOf = ({ entry }: Deviation) => entry.query.selector.length + entry.document.text.length;
  const seen = new Set<string>();
  const [firsts, others]: [Deviation[], Deviation[]] = [[], []];
  for (const deviation of list.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
    (seen.has(deviation.entry.topic) ? others : firsts).push(deviation);
    seen.add(deviation.entry.topic);
  }
  return [...firsts, ...others];
}

function caseOf({ entry, cell }: Deviation, id: string): string {
  const { query, document } = entry;
  const lines = [
    `Selector: ${visibleSelector(shorten(query.selector, MAX_TEXT))}`,
    `Document: ${document.file ? `${document.file}, in the site's documents folder` : visibleJson(compact(document.text))}`,
    `Expected: ${expectedText(entry)}`,
    `Actual:   ${cellText(cell, MAX_TEXT, query.selector)}`,
    ...changeLines(query.rfc, cell),
  ];
  const command = markdownBlock([commandOf(entry, id)], "sh");
  return `### ${markdownCode(entry.names.selector)}\n\n${markdownBlock(lines, "text")}\n\n${command}`;
}

// Where a list is cut short, the nodes that differ may not be among those shown.
function changeLines(rfc: RfcAnswer, cell: Cell): string[] {
  if (!rfc.valid || !rfc.values || cell.kind !== "values") return [];
  if ([rfc.values, cell.values].every((values) => values.join(", ").length <= MAX_TEXT)) return [];
  const { missing, extra } = nodeChange(rfc.values, cell.values);
  return [`Missing:  ${shortNodeList(missing, MAX_TEXT)}`, `Extra:    ${shortNodeList(extra, MAX_TEXT)}`];
}

function expectedText({ query: { rfc, selector } }: SiteQuery): string {
  const text = rfcText(rfc, MAX_TEXT, selector);
  if (!rfc.valid) return `an error, as the query is ${text}`;
  const order = rfc.orderFixed === false ? ", or another order that the RFC allows" : "";
  return text + order + (rfc.sections?.length ? ` (§${rfc.sections.join(", §")})` : "");
}
