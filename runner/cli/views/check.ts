import { counted } from "../../../reports/text/numbers.ts";
import { outcomeText, rfcText } from "../../../reports/text/outcome.ts";
import { shorten } from "../../../reports/text/shorten.ts";
import { visible, visibleJson, visibleSelector } from "../../../reports/text/visible.ts";
import { type Change, type Changes, isFailure } from "../../results/baseline/changes.ts";
import { encodeEntry } from "../../results/baseline/file.ts";
import type { Baseline, BaselineEntry } from "../../core/formats/baseline.ts";
import type { Results } from "../../core/formats/results.ts";
import { encodeResults } from "../../results/write.ts";
import { styled } from "../terminal.ts";

const WIDTH = 160;
// Regressions come last, where a CI log is read first.
const SECTIONS = { changed: "Changed answers", fixes: "Fixes", regressions: "Regressions" } as const;

export function changesText(changes: Changes, { queries, implementations }: Results): string[] {
  const { id, version } = implementations[0]!;
  const byId = new Map(queries.map((query) => [query.id, query]));
  const changeLines = ({ before, after }: Change) => {
    const query = byId.get(after.id)!;
    return [
      `  ${styled("bold", visibleSelector(after.selector))}  ${visible(after.id)}`,
      `    was  ${verdictOf(before)}: ${visibleJson(shorten(before.answer, WIDTH)).replace(/^"(.*)"$/, "$1")}`,
      `    now  ${verdictOf(after)}: ${outcomeText(query.results[id]!, WIDTH, query.selector)}`,
      `    RFC  ${rfcText(query.rfc, WIDTH, query.selector)}`,
    ];
  };
  const lines = (["changed", "fixes", "regressions"] as const).flatMap((name) =>
    changes[name].length === 0
      ? []
      : [
          styled("bold", `${SECTIONS[name]} (${changes[name].length})`),
          ...changes[name].flatMap(changeLines),
          "",
        ],
  );

  const { regressions, fixes, changed, added, removed, compared, knownFailures } = changes;
  const counts = [
    counted(regressions.length, "regression"),
    counted(fixes.length, "fix", "fixes"),
    counted(changed.length, "changed answer"),
    counted(knownFailures, "known failure"),
  ];
  lines.push(visible(`${id} ${version} on ${counted(compared, "query", "queries")}: ${counts.join(", ")}.`));
  if (added.length > 0)
    lines.push(`Not in the baseline: ${idsOf(added)}; ${added.filter(isFailure).length} failing.`);
  if (removed.length > 0) lines.push(`Only in the baseline: ${idsOf(removed)}.`);
  if (fixes.length + changed.length + added.length + removed.length > 0)
    lines.push("Add --update to record these.");
  return lines;
}

export function changesJson(changes: Changes, { implementation, version }: Baseline): string {
  const { compared, knownFailures, added, removed } = changes;
  const change = ({ before, after }: Change) =>
    `\n {"id":${encodeResults(after.id)},"before":${encodeEntry(before)},"after":${encodeEntry(after)}}`;
  const lists = [
    ...(["regressions", "fixes", "changed"] as const).map(
      (name) => `"${name}":[${changes[name].map(change).join()}]`,
    ),
    `"added":[${added.map((entry) => `\n ${encodeEntry(entry)}`).join()}]`,
    `"removed":${encodeResults(removed.map(({ id }) => id))}`,
  ];
  const head = encodeResults({ formatVersion: 1, implementation, version, compared, knownFailures });
  return `${head.slice(0, -1)},\n${lists.join(",\n")}}`;
}

function verdictOf({ rfc, rfcPaths }: BaselineEntry): string {
  return rfcPaths && rfcPaths !== "pass" ? `${rfc} (paths: ${rfcPaths})` : rfc;
}

function idsOf(entries: BaselineEntry[]): string {
  const first = entries.slice(0, 3).map(({ id }) => visible(id));
  return `${counted(entries.length, "query", "queries")} (${first.join(", ")}${entries.length > 3 ? ", …" : ""})`;
}
