import type { QueryResult } from "../../runner/core/formats/results.ts";
import { compact } from "../../runner/core/json/spans.ts";
import { rfcMark } from "../analysis/marks.ts";
import {
  markdownBlock,
  markdownCellCode,
  markdownCode,
  markdownRow,
  markdownText,
} from "../text/markdown.ts";
import { thousands } from "../text/numbers.ts";
import { outcomeText, rfcText } from "../text/outcome.ts";
import { reproduceCommand } from "../text/shell.ts";
import { visibleJson, visibleSelector } from "../text/visible.ts";
import { MARKS } from "../views/legend.ts";
import type { NamedLibrary } from "../views/playground.ts";

const MAX_DOCUMENT = 4000;
const MAX_ANSWER = 200;

/** One query and these libraries' answers, to paste into a bug report. */
export function caseMarkdown(query: QueryResult, libraries: readonly NamedLibrary[]): string {
  const { selector, rfc } = query;
  const text = query.document!;
  const isShort = text.length <= MAX_DOCUMENT;
  const rows = libraries.map(({ implementation: { id, version }, names }) => {
    const cell = query.results[id]!;
    return [
      markdownText(`${names.name} (${names.languageLabel})`),
      markdownText(version),
      markdownCellCode(outcomeText(cell, MAX_ANSWER, selector)),
      MARKS[rfcMark(query, cell)].label,
    ];
  });
  const table = [["Library", "Version", "Answer", "RFC 9535"], Array<string>(4).fill("---"), ...rows];
  const parts = [
    `Selector: ${markdownCode(visibleSelector(selector))}`,
    isShort
      ? `Document:\n\n${markdownBlock([visibleJson(compact(text))], "json")}`
      : `Document: ${thousands(text.length)} characters, too long to include. Attach it as \`document.json\`.`,
    `RFC 9535: ${markdownCode(rfcText(rfc, 2 * MAX_ANSWER, selector))}`,
    rows.length > 0 && table.map(markdownRow).join("\n"),
    "To run it again:",
    markdownBlock([reproduceCommand(selector, isShort ? { text } : { file: "document.json" })], "sh"),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
