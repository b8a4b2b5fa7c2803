import type { Pair } from "../../../../reports/analysis/differences.ts";
import type { Cell } from "../../../core/formats/results.ts";
import { outcomeOf } from "../../../results/merge.ts";
import { encodeResults } from "../../../results/write.ts";
import type { Diff } from "./parts.ts";

/** A diff as JSON, with a line for each query. */
export function diffJson({ a, b, total, differences, formChanges, notCompared, alike }: Diff): string {
  const head = {
    formatVersion: 1,
    a,
    b,
    total,
    notRun: idsOf(notCompared.filter(({ reason }) => reason === "not-run")),
    bothEmpty: idsOf(alike.filter(({ isEmpty }) => isEmpty)),
    formUnknown: idsOf(alike.filter(({ formKnown }) => !formKnown)),
  };
  const lists = {
    differences: differences.map(({ firstMismatch, ...found }) =>
      item({ ...found, firstMismatch: firstMismatch?.index }),
    ),
    formChanges: formChanges.map(item),
    notCompared: notCompared.map(item),
  };
  const members = Object.entries(lists).map(([name, items]) => `"${name}":[${items.join(",")}\n]`);
  return `${encodeResults(head).slice(0, -1)},${members.join(",")}}`;
}

function item<Found extends Pair>({
  query: { id, selector, document, rfc },
  a,
  b,
  ...finding
}: Found): string {
  return `\n ${encodeResults({ id, selector, document, ...finding, a: side(a), b: side(b), rfc })}`;
}

function side(cell: Cell): object {
  return { ...outcomeOf(cell), rfc: cell.rfc, unordered: cell.unordered };
}

function idsOf(pairs: Pair[]): string[] {
  return pairs.map(({ query }) => query.id);
}
