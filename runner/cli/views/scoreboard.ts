import { type Ratio, scoresOf } from "../../../reports/analysis/scores.ts";
import { counted, percent } from "../../../reports/text/numbers.ts";
import { visible } from "../../../reports/text/visible.ts";
import type { Results } from "../../core/formats/results.ts";
import { styled, table } from "../terminal.ts";

/** Each library's scores, best first, and a line on the run. */
export function scoreboard(results: Results): string[] {
  const rows = scoresOf(results).map(({ implementation, rfc, consensus }) => [
    visible(implementation.id),
    visible(implementation.version),
    ...ratio(rfc),
    ...ratio(consensus),
    implementation.gaveUp ? "given up on" : implementation.votes ? "" : "no vote",
  ]);
  const [heading, ...lines] = table(
    [["Library", "Version", "RFC 9535", "", "Consensus", "", ""], ...rows],
    [2, 3, 4, 5],
  );
  const { queries, implementations, skipped } = results;
  const agreed = queries.filter(({ consensus }) => consensus.selection !== null).length;
  const ran = counted(implementations.length, "library", "libraries");
  const skips = skipped.length > 0 ? ` ${skipped.length} skipped.` : "";
  const summary = `${counted(queries.length, "query", "queries")} on ${ran}; ${agreed} with a consensus.${skips}`;
  return [styled("bold", heading!), ...lines, "", summary];
}

function ratio({ passed, total }: Ratio): string[] {
  return [`${passed}/${total}`, percent(passed, total)];
}
