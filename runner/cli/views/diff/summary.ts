import { counted, thousands } from "../../../../reports/text/numbers.ts";
import { type Diff, harmSections, OBSTACLE_LABELS, sectionsBy } from "./parts.ts";

/** The closing sentences. "No differences" is kept for when every query was compared and none changed. */
export function summary(diff: Diff): string[] {
  const { formChanges, notCompared, alike } = diff;
  const obstacles = sectionsBy(notCompared, ({ reason }) => OBSTACLE_LABELS[reason]);
  const empty = alike.filter(({ isEmpty }) => isEmpty).length;
  const formUnknown = alike.filter(({ formKnown }) => !formKnown).length;
  return [
    verdict(diff),
    formChanges.length > 0 &&
      `On ${queries(formChanges.length)} a program receives the same answer in another form.`,
    notCompared.length > 0 && `${queries(notCompared.length)} could not be compared: ${headings(obstacles)}.`,
    empty > 0 && `On ${queries(empty)} both select nothing, which another document may change.`,
    formUnknown > 0 &&
      `On ${queries(formUnknown)} only the nodes were compared: an adapter does not say in what form they came.`,
  ].filter((sentence) => sentence !== false);
}

function verdict(diff: Diff): string {
  const { total, differences, notCompared, alike } = diff;
  if (differences.length > 0) {
    const kinds = headings(harmSections(diff)).toLowerCase();
    return `They differ on ${thousands(differences.length)} of ${queries(total)}: ${kinds}.`;
  }
  if (notCompared.length === total) return "Nothing was compared.";
  if (alike.length === total) return `No differences in ${queries(total)}.`;
  return `They agree on ${thousands(alike.length)} of ${queries(total)}.`;
}

function headings(sections: [string, unknown][]): string {
  return sections.map(([heading]) => heading).join(", ");
}

function queries(count: number): string {
  return counted(count, "query", "queries");
}
